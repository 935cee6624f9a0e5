package org.phasebench.units.expression;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.units.Dimension;
import org.phasebench.units.Units;

/** What a value is. Every value is held as a double. */
public sealed interface Type {
    Quantity NUMBER = new Quantity(Dimension.NONE, Level.RELATIVE);
    Type TRUTH = new Truth();

    static Quantity of(Kind kind) {
        boolean absolute = kind.equals(Kind.TEMPERATURE) || kind.equals(Kind.PRESSURE);
        return new Quantity(Units.dimension(kind), absolute ? Level.ABSOLUTE : Level.RELATIVE);
    }

    static Words words(List<String> words) {
        return new Words(words);
    }

    /** In words for a message, such as "a length". */
    String describe();

    /** How a quantity stands to the zero of the temperature or pressure scale. */
    enum Level {
        /** A temperature or an absolute pressure. */
        ABSOLUTE,
        /** A difference, and every other kind of quantity. */
        RELATIVE,
        /** Could be either, as {@code 300 K} could. */
        UNKNOWN
    }

    /** Held in SI. */
    record Quantity(Dimension dimension, Level level) implements Type {
        /** A kind in which to show it. */
        public Kind kind() {
            if (level == Level.RELATIVE && dimension.equals(Dimension.TEMPERATURE)) {
                return Kind.TEMPERATURE_DIFFERENCE;
            }
            if (level == Level.RELATIVE && dimension.equals(Dimension.PRESSURE)) {
                return Kind.PRESSURE_DIFFERENCE;
            }
            if (level != Level.UNKNOWN || !dimension.equals(Dimension.TEMPERATURE)) {
                for (Kind kind : Kind.all()) {
                    if (Units.dimension(kind).equals(dimension)) {
                        return kind;
                    }
                }
            }
            return Kind.ofUnit(dimension.toString());
        }

        @Override
        public String describe() {
            return dimension.describe() + (level == Level.RELATIVE && Levels.hasZero(dimension) ? " difference" : "");
        }
    }

    /** Held as 1 for yes and 0 for no. */
    record Truth() implements Type {
        @Override
        public String describe() {
            return "a yes-or-no condition";
        }
    }

    /** One of these words, held as its index. */
    record Words(List<String> words) implements Type {
        public Words {
            words = List.copyOf(words);
        }

        /** Ignores case; -1 if it is not among them. */
        public int indexOf(String word) {
            for (int i = 0; i < words.size(); i++) {
                if (words.get(i).equalsIgnoreCase(word)) {
                    return i;
                }
            }
            return -1;
        }

        @Override
        public String describe() {
            return "a word";
        }
    }
}
