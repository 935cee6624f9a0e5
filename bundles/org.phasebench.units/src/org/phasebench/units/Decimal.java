package org.phasebench.units;

/**
 * The shortest decimal digits of a double. BigDecimal would do, but merely loading it takes 30 ms or more on Java 25.
 *
 * @param digits with no zero at either end, or empty for zero
 * @param power of ten, of the first digit
 */
record Decimal(boolean negative, String digits, int power) {
    static Decimal of(double finite) {
        String text = Double.toString(Math.abs(finite));
        int point = text.indexOf('.');
        int e = text.indexOf('E');
        int exponent = e < 0 ? 0 : Integer.parseInt(text.substring(e + 1));
        String digits = text.substring(0, point).concat(text.substring(point + 1, e < 0 ? text.length() : e));
        return trimmed(finite < 0, digits, exponent + point - 1);
    }

    private static Decimal trimmed(boolean negative, String digits, int power) {
        int from = 0;
        int to = digits.length();
        while (from < to && digits.charAt(from) == '0') {
            from++;
        }
        while (from < to && digits.charAt(to - 1) == '0') {
            to--;
        }
        return new Decimal(negative, digits.substring(from, to), from == to ? 0 : power - from);
    }

    /** A half goes away from zero. */
    Decimal rounded(int significant) {
        if (digits.length() <= significant) {
            return this;
        }
        long kept = Long.parseLong(digits.substring(0, significant)) + (digits.charAt(significant) >= '5' ? 1 : 0);
        String text = Long.toString(kept);
        return trimmed(negative, text, power + text.length() - significant);
    }

    String plain() {
        StringBuilder text = new StringBuilder(negative ? "-" : "");
        if (power < 0) {
            text.append("0.").repeat('0', -power - 1).append(digits);
        } else if (digits.length() <= power + 1) {
            text.append(digits).repeat('0', power + 1 - digits.length());
        } else {
            text.append(digits, 0, power + 1).append('.').append(digits, power + 1, digits.length());
        }
        return text.toString();
    }

    String scientific() {
        return new Decimal(negative, digits, 0).plain() + "e" + power;
    }
}
