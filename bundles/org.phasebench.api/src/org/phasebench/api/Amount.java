package org.phasebench.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** An SI value that knows its kind, so that it can be shown in any units. */
public record Amount(Kind kind, double value) {
    private static final MathContext DIGITS = new MathContext(6);

    @Override
    public String toString() {
        String number = Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : Double.toString(value);
        return kind.unit().isEmpty() ? number : number + " " + kind.unit();
    }
}
