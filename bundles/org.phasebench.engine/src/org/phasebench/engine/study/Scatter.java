package org.phasebench.engine.study;

import org.hipparchus.random.RandomGenerator;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.project.Kinds;
import org.phasebench.model.Distribution;

/**
 * How far one factor may lie from its value. Uniform means anywhere within the tolerance. Normal means within it 95
 * times in 100.
 *
 * @param plusMinus in SI
 */
public record Scatter(Factor factor, double plusMinus, Distribution distribution) {
    /** The standard deviations that hold 95 % of a normal distribution. */
    private static final double COVERAGE = 1.959963984540054;

    /**
     * @param text a difference, or with {@code %} a share of the value; a plus-minus sign may go before it
     * @throws InvalidInput if it does not suit the factor
     */
    public static Scatter of(Factor factor, String text, Distribution distribution) {
        String size = text.strip().replaceFirst("^(\u00b1|\\+/?-)", "").strip();
        boolean relative = size.endsWith("%");
        String name = factor.called();
        if (factor.derived()) {
            throw new InvalidInput(
                    name,
                    "it is linked or solved for, and a tolerance would cut it off from its source. Put the tolerance on the source, or on a parameter in the link.");
        } else if (Double.isNaN(factor.value())) {
            throw new InvalidInput(name, "it needs a value for the tolerance to lie around.");
        } else if (relative && factor.kind().equals(Kind.TEMPERATURE)) {
            throw new InvalidInput(name, "a share of a temperature depends on its scale. Give the tolerance in K.");
        } else if (relative && factor.value() == 0) {
            throw new InvalidInput(name, "it is zero, so any share of it is too. Give the tolerance as a difference.");
        }
        double typed = Response.read(
                name, size, relative ? Kind.PERCENTAGE : Kinds.differenceOf(factor.kind()), factor.atmosphere());
        double plusMinus = relative ? typed * Math.abs(factor.value()) : typed;
        if (typed < 0 || !Double.isFinite(plusMinus)) {
            throw new InvalidInput(
                    name, "the tolerance '{}' is not allowed: it must be a finite size, as in \u00b15 %.", text);
        }
        return new Scatter(factor, plusMinus, distribution);
    }

    double draw(RandomGenerator random) {
        if (distribution == Distribution.NORMAL) {
            return factor.rounded(factor.value() + plusMinus / COVERAGE * random.nextGaussian());
        }
        // The half gives the outermost whole numbers as good a chance as the others.
        double reach = factor.whole() ? Math.floor(plusMinus) + 0.5 : plusMinus;
        return factor.rounded(factor.value() + reach * (2 * random.nextDouble() - 1));
    }

    /** One end of the tolerance, but not beyond what is possible. */
    double end(int sign) {
        double reach = factor.whole() ? Math.floor(plusMinus) : plusMinus;
        return Math.clamp(
                factor.value() + sign * reach,
                factor.bounds().min(),
                factor.bounds().max());
    }

    Message describe() {
        return Message.of(
                "{} \u00b1 {}, {}",
                factor.kind().of(factor.value()),
                Kinds.differenceOf(factor.kind()).of(plusMinus),
                distribution.getLiteral());
    }
}
