package org.phasebench.units;

import java.util.Locale;
import java.util.Optional;
import org.phasebench.api.Amount;
import org.phasebench.api.Kind;

/** The units in which values are shown. */
public enum UnitSet {
    SI,
    METRIC,
    TECHNICAL,
    US;

    public static Optional<UnitSet> find(String id) {
        for (UnitSet set : values()) {
            if (set.id().equals(id.strip().toLowerCase(Locale.ROOT))) {
                return Optional.of(set);
            }
        }
        return Optional.empty();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Unit unit(Kind kind) {
        return Units.parse(DisplayUnits.of(kind).get(ordinal()), kind);
    }

    /** As {@link #number}, with the unit, such as "6.35 mm". */
    public String format(Amount amount) {
        String symbol = unit(amount.kind()).symbol();
        return number(amount) + (symbol.isEmpty() || symbol.equals("°") ? "" : " ") + symbol;
    }

    /** Four significant digits, or all of a value that has only a few more; without the unit. */
    public String number(Amount amount) {
        Unit unit = unit(amount.kind());
        return Numbers.forReading(unit.fromSi(amount.value()), unit.text().isEmpty());
    }
}
