package org.phasebench.units.expression;

/** Names between square brackets. A backslash makes the next character part of the name, whatever it is. */
final class CaseNames {
    private CaseNames() {}

    static String escape(String name) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            boolean outerSpace = Character.isWhitespace(letter) && (i == 0 || i == name.length() - 1);
            text.append(outerSpace || "\\[]:".indexOf(letter) >= 0 ? "\\" : "").append(letter);
        }
        return text.toString();
    }

    /** Reads up to the colon or closing bracket, and drops the spaces around the name. */
    static String read(Cursor cursor) {
        StringBuilder name = new StringBuilder();
        int kept = 0;
        int at = cursor.at();
        for (; at < cursor.length() && cursor.raw(at) != ']' && cursor.raw(at) != ':'; at++) {
            if (cursor.raw(at) == '\\' && at + 1 < cursor.length()) {
                at++;
                kept = name.append(cursor.raw(at)).length();
            } else if (!Character.isWhitespace(cursor.raw(at))) {
                kept = name.append(cursor.raw(at)).length();
            } else if (kept > 0) {
                name.append(cursor.raw(at));
            }
        }
        cursor.moveTo(at);
        if (kept == 0) {
            throw cursor.unexpected("a name");
        }
        return name.substring(0, kept);
    }
}
