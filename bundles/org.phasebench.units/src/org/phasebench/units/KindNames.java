package org.phasebench.units;

import org.phasebench.api.Kind;

/** Kinds and dimensions in the words of a message. */
final class KindNames {
    private KindNames() {}

    static String describe(Dimension dimension) {
        for (Kind kind : Kind.all()) {
            if (Units.dimension(kind).equals(dimension)) {
                return describe(kind);
            }
        }
        return "a quantity in " + dimension;
    }

    static String describe(Kind kind) {
        if (kind.unit().isEmpty()) {
            return "a pure number";
        }
        if (Kind.find(kind.id()).isEmpty()) {
            return "a quantity in " + kind.unit();
        }
        if (kind.equals(Kind.SIZE) || kind.equals(Kind.FINE_SIZE)) {
            return describe(Kind.LENGTH);
        }
        if (kind.equals(Kind.LONG_TIME)) {
            return describe(Kind.TIME);
        }
        if (kind.equals(Kind.SMALL_VOLUME)) {
            return describe(Kind.VOLUME);
        }
        StringBuilder words = new StringBuilder("aeiou".indexOf(kind.id().charAt(0)) < 0 ? "a " : "an ");
        for (char letter : kind.id().toCharArray()) {
            words.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
        }
        return words.toString();
    }
}
