package org.phasebench.ui.widgets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.ui.session.Environment;
import org.phasebench.units.Numbers;

/** How values and states are put into words, in the current units. */
public final class Words {
    public static final String NOTHING = "–";
    public static final String NOT_FOR_DESIGN = "not for design";

    private Words() {}

    public static String of(Amount amount) {
        return Environment.get().units().format(amount);
    }

    public static String of(Message message) {
        return message.format(Words::of);
    }

    public static String of(Notice notice) {
        return notice.text(Environment.get().units());
    }

    public static String of(Status status) {
        return switch (status) {
            case OK -> "in range";
            case OUT_OF_RANGE -> "out of range";
            case NO_RESULT -> "no result";
            case INVALID -> "invalid input";
        };
    }

    public static String unit(Kind kind) {
        return Environment.get().units().unit(kind).symbol();
    }

    /** A number without its unit, or a choice by its label. */
    public static String value(Field field, EObject values) {
        if (!field.isSet(values)) {
            return NOTHING;
        }
        if (field.type() == Field.Type.WHOLE_NUMBER) {
            return field.word(values);
        }
        return field.isNumeric()
                ? Environment.get().units().number(field.kind().of(field.number(values)))
                : label(field, field.word(values));
    }

    public static String label(Field field, String word) {
        return field.choices().stream()
                .filter(choice -> choice.word().equals(word))
                .map(Field.Choice::label)
                .findFirst()
                .orElse(word);
    }

    /** Whatever comes from an office's plug-in says so, whatever it claims for itself. */
    public static String provenance(MethodEntry method) {
        String own = method.definition().provenance().id();
        return method.origin().inHouse()
                        && !own.equals("in-house")
                        && !method.origin().equals(Calibrations.ORIGIN)
                ? "in-house, " + own
                : own;
    }

    /** As closely as a comparison deserves: "2.9 %", "26 %". */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NOTHING;
        }
        double percent = Math.abs(100 * share);
        return (percent >= 1e6
                        ? Numbers.format(percent, 2)
                        : BigDecimal.valueOf(percent)
                                .setScale(percent < 9.95 || percent > 99 && percent < 100 ? 1 : 0, RoundingMode.HALF_UP)
                                .toPlainString())
                + " %";
    }

    public static String signed(Amount difference) {
        String size = difference.kind().equals(Kind.PERCENTAGE)
                ? percent(difference.value())
                : of(difference.kind().of(Math.abs(difference.value())));
        return (size.equals("0.0 %") || difference.value() == 0 ? "" : difference.value() < 0 ? "−" : "+") + size;
    }

    /** The mean absolute deviation; in kelvin for a temperature, and the share of misses for a word. */
    public static String error(Field output, Statistics statistics) {
        if (statistics.rows() == 0) {
            return NOTHING;
        }
        if (output.kind().equals(Kind.TEMPERATURE)) {
            return of(Kind.TEMPERATURE_DIFFERENCE.of(
                    Double.parseDouble(Numbers.format(statistics.meanAbsoluteError(), 2))));
        }
        return percent(statistics.error()) + (output.isNumeric() ? "" : " missed");
    }

    public static String sentence(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Whether the text holds every word of a search, in any order and letter case. */
    public static boolean matches(String text, String search) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String word : search.toLowerCase(Locale.ROOT).split("\\s+")) {
            if (!lower.contains(word)) {
                return false;
            }
        }
        return true;
    }
}
