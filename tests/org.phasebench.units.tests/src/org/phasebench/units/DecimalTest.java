package org.phasebench.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecimalTest {
    @Test
    void roundsAndWritesAsBigDecimalDoes() {
        DoubleStream edges = DoubleStream.of(0, -0.0, 1, 0.5, -2.5, 9.9995, 0.00099995, 1e7, 1e-3, Double.MIN_VALUE);
        DoubleStream spread = new Random(1).doubles(2000, -30, 30).map(power -> Math.sin(power) * Math.exp(power));

        DoubleStream.concat(edges, spread).forEach(value -> {
            for (int digits = 1; digits <= 17; digits++) {
                BigDecimal expected = BigDecimal.valueOf(value).round(new MathContext(digits));
                Decimal rounded = Decimal.of(value).rounded(digits);

                assertEquals(expected.stripTrailingZeros().toPlainString(), rounded.plain());
                assertEquals(0, expected.compareTo(new BigDecimal(rounded.scientific())));
            }
        });
    }
}
