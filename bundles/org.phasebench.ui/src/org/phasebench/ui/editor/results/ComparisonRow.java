package org.phasebench.ui.editor.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.validation.MeasuredError;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** One method's line of the comparison, in words. */
record ComparisonRow(LiveCase live, Outcome outcome, Optional<Outcome> chosen, Field output) {
    private static final int DIGITS = 4;
    private static final Pattern PLAIN = Pattern.compile("-?[\\d.]+");

    static List<ComparisonRow> of(LiveCase live, Field output) {
        return live.answers().stream()
                .flatMap(answers -> answers.comparison().outcomes().stream()
                        .map(outcome -> new ComparisonRow(live, outcome, answers.chosen(), output)))
                .toList();
    }

    MethodEntry method() {
        return outcome.method();
    }

    boolean isChosen() {
        return chosen.filter(each -> each.method() == method()).isPresent();
    }

    String value() {
        String value = Words.value(output, outcome.outputs());
        return output.type() == Field.Type.NUMBER && PLAIN.matcher(value).matches()
                ? padded(new BigDecimal(value))
                : value;
    }

    /** With its trailing zeros, so that the digits of a column line up. */
    private static String padded(BigDecimal number) {
        int missing = number.signum() == 0 ? 0 : Math.max(0, DIGITS - number.precision());
        return number.setScale(number.scale() + missing).toPlainString();
    }

    /** It stands beside the number. */
    String verdict() {
        return outcome.unsafeForDesign() ? Words.NOT_FOR_DESIGN : Words.of(outcome.status());
    }

    /** A method that declines is no fault of the case, unless it is the chosen one. */
    Color colour() {
        if (outcome.unsafeForDesign()) {
            return Look.error();
        }
        return outcome.status() == Status.NO_RESULT && !isChosen() ? Look.faint() : Look.of(outcome.status());
    }

    String difference() {
        if (isChosen() || chosen.isEmpty() || !output.isSet(outcome.outputs())) {
            return "";
        }
        if (!output.isNumeric()) {
            Outcome other = chosen.get();
            boolean differs = output.isSet(other.outputs())
                    && !output.word(other.outputs()).equals(output.word(outcome.outputs()));
            return differs ? "differs" : "";
        }
        return Comparison.difference(outcome, chosen.get(), output)
                .map(gap -> gap.kind().equals(Kind.PERCENTAGE) ? gap : toHundredths(gap))
                .map(Words::signed)
                .orElse("");
    }

    private static Amount toHundredths(Amount kelvins) {
        return kelvins.kind().of(Math.rint(100 * kelvins.value()) / 100);
    }

    String measuredError() {
        if (!live.isScored(method())) {
            return "…";
        }
        return live.measuredError(method())
                .map(error -> {
                    String figure = Words.error(error.output(), error.shown()) + (error.fitted() ? " fit" : "");
                    return error.ownFluid() ? figure : "(" + figure + ")";
                })
                .orElse("no data");
    }

    String aboutMeasuredError() {
        return !live.isScored(method())
                ? "It is being scored."
                : live.measuredError(method())
                        .map(ComparisonRow::describe)
                        .orElse(Words.sentence(Validation.NOT_VALIDATED) + ".");
    }

    private static String describe(MeasuredError error) {
        return error.output().label() + " against " + error.shown().rows() + " measurements"
                + (error.inRange().rows() > 0 ? " in the method's range." : ", all outside the method's range.")
                + (error.ownFluid() ? "" : "\nIn brackets, because they are all of other fluids.")
                + (error.fitted() ? "\nThe method was fitted to such data, so this is no independent test." : "");
    }

    String messages() {
        return outcome.notices().stream().map(Words::of).collect(Collectors.joining("\n"));
    }
}
