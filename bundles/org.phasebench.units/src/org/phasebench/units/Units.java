package org.phasebench.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasebench.api.Kind;
import org.phasebench.units.Unit.Zero;

/** Reads units, and lists those to offer. */
public final class Units {
    /** One entry a hash slot, so it cannot grow. Entries are immutable, so a race only repeats a parse. */
    private static final Known[] CACHE = new Known[1024];

    private record Known(String text, Kind kind, Unit unit) {}

    private Units() {}

    /**
     * The unit for a quantity of this kind. No text means SI.
     *
     * @throws QuantityException if it is unknown or does not suit the kind
     */
    public static Unit parse(String text, Kind kind) {
        int hash = 31 * text.hashCode() + kind.hashCode();
        int slot = (hash ^ hash >>> 16) & (CACHE.length - 1);
        Known known = CACHE[slot];
        if (known == null || !known.text.equals(text) || !known.kind.equals(kind)) {
            known = new Known(text, kind, suited(text.isBlank() ? kind.unit() : text, kind));
            CACHE[slot] = known;
        }
        return known.unit;
    }

    /**
     * A unit of any dimension. A lone °C or °F is a temperature.
     *
     * @throws QuantityException if it is unknown or can be read in two ways
     */
    public static Unit parse(String text) {
        try {
            return new UnitParser(text, null).parse();
        } catch (UnitReader.UnknownSymbol e) {
            throw unknown(text, e.getMessage(), List.of());
        }
    }

    /** The units for a drop-down, without repeats. Those of every unit set are among them. */
    public static List<Unit> choices(Kind kind) {
        List<Unit> units = new ArrayList<>();
        for (String text : DisplayUnits.of(kind)) {
            Unit unit = parse(text, kind);
            if (units.stream().noneMatch(other -> other.text().equals(unit.text()))) {
                units.add(unit);
            }
        }
        return List.copyOf(units);
    }

    public static Dimension dimension(Kind kind) {
        return parse(kind.unit()).dimension();
    }

    private static Unit suited(String text, Kind kind) {
        Dimension expected = dimension(kind);
        Unit unit;
        try {
            unit = new UnitParser(text, expected).parse();
        } catch (UnitReader.UnknownSymbol e) {
            throw unknown(text, e.getMessage(), examples(kind));
        }
        if (!unit.dimension().equals(expected)) {
            throw mismatch(text, unit.dimension().describe(), kind);
        }
        boolean level = kind.equals(Kind.TEMPERATURE) || kind.equals(Kind.PRESSURE);
        if (level && unit.zero() == Zero.DIFFERENCE) {
            throw mismatch(text, "a difference", kind);
        }
        if (level || unit.zero() == Zero.UNSTATED || unit.zero() == Zero.DIFFERENCE) {
            return unit;
        }
        if (kind.equals(Kind.TEMPERATURE_DIFFERENCE)) {
            return unit.asDifference();
        }
        String found = switch (unit.zero()) {
            case GAUGE -> "a gauge pressure";
            case ABSOLUTE -> "an absolute pressure";
            default -> "a temperature on a shifted scale";
        };
        throw mismatch(text, found, kind);
    }

    private static List<String> examples(Kind kind) {
        return DisplayUnits.of(kind).stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static QuantityException mismatch(String text, String found, Kind kind) {
        return new QuantityException(
                text,
                "this is " + found + ", but " + KindNames.describe(kind) + " is expected; use "
                        + (kind.unit().isEmpty() ? "no unit or %" : some(examples(kind))));
    }

    private static String some(List<String> examples) {
        int last = Math.min(examples.size(), 4) - 1;
        return (last == 0 ? "" : String.join(", ", examples.subList(0, last)) + " or ") + examples.get(last);
    }

    private static QuantityException unknown(String text, String word, List<String> examples) {
        String advice = switch (word.toLowerCase(Locale.ROOT)) {
            case "ton", "tons" -> "; write t for 1000 kg, or TR for a ton of refrigeration";
            case "mbtu" -> "; write kBtu for a thousand Btu, or MMBtu for a million";
            case "mil", "mils" -> "; write mm, or thou for 0.001 in";
            case "mw" -> "; write MW for a megawatt, or mW for a milliwatt";
            case "mj" -> "; write MJ for a megajoule, or mJ for a millijoule";
            default -> hint(text, word, examples);
        };
        return new QuantityException(text, "the unit " + QuantityException.quote(word) + " is unknown" + advice);
    }

    private static String hint(String text, String word, List<String> examples) {
        Optional<String> nearest = Spelling.nearest(text.strip(), examples);
        if (nearest.isEmpty()) {
            nearest = Spelling.nearest(word, Symbols.all());
        }
        if (nearest.isPresent()) {
            return "; did you mean " + nearest.get() + "?";
        }
        return examples.isEmpty() ? "" : "; use " + some(examples);
    }
}
