package org.phasebench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.units.UnitSet;

/** Values and messages in the words and units of a table for people. */
record Shown(UnitSet units) {
    static final String ABSENT = "\u2014";
    static final String NOT_FOR_DESIGN = "not for design";

    /** Without its unit. */
    String value(Field field, EObject values) {
        if (!field.isSet(values)) {
            return ABSENT;
        }
        return field.isNumeric()
                ? units.number(field.kind().of(field.number(values)))
                : FieldValues.word(field, values);
    }

    String valueWithUnit(Field field, EObject values) {
        return field.isNumeric() && field.isSet(values)
                ? units.format(field.kind().of(field.number(values)))
                : value(field, values);
    }

    String unit(Field field) {
        return field.isNumeric() ? units.unit(field.kind()).symbol() : "";
    }

    /** With its sign. */
    String difference(Amount amount) {
        String text = amount.kind().equals(Kind.PERCENTAGE) ? percent(amount.value()) : units.format(amount);
        return amount.value() > 0 && !text.startsWith("0.0 ") ? "+" + text : text;
    }

    /** To one decimal. */
    static String percent(double fraction) {
        if (!Double.isFinite(fraction)) {
            return ABSENT;
        }
        if (Math.abs(fraction) >= 100) {
            return UnitSet.METRIC.format(Kind.PERCENTAGE.of(fraction));
        }
        long tenths = Math.round(Math.abs(fraction) * 1000);
        return (fraction < 0 && tenths > 0 ? "-" : "") + tenths / 10 + "." + tenths % 10 + " %";
    }

    static String status(Outcome outcome) {
        String status = outcome.status().id().replace('-', ' ');
        if (outcome.unsafeForDesign()) {
            return outcome.status() == Status.OK ? NOT_FOR_DESIGN : NOT_FOR_DESIGN + ", " + status;
        }
        return status;
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Of the headline; empty if that is a word, or there is only one method. */
    String spread(Comparison comparison) {
        Field headline = comparison.inputs().task().definition().headline();
        if (comparison.outcomes().size() == 1 || !headline.isNumeric()) {
            return "";
        }
        Optional<Comparison.Spread> found = comparison.spread(headline);
        if (found.isEmpty()) {
            return "No method that is in range and fit for design gives " + headline.name() + ".";
        }
        Comparison.Spread spread = found.get();
        if (spread.methods() == 1) {
            return "Only one method is in range and fit for design.";
        }
        return "Spread of the " + spread.methods() + " methods in range: " + headline.name() + " from "
                + units.number(headline.kind().of(spread.min())) + " to "
                + units.format(headline.kind().of(spread.max()));
    }

    /** Each message once, under the methods that gave it. */
    String messages(List<Outcome> outcomes) {
        Map<String, List<String>> methodsByText = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            for (Notice notice : outcome.notices()) {
                methodsByText
                        .computeIfAbsent(notice.text(units), text -> new ArrayList<>())
                        .add(outcome.method().id());
            }
        }
        Map<String, String> textsByMethods = new LinkedHashMap<>();
        methodsByText.forEach((text, methods) -> textsByMethods.merge(
                outcomes.size() > 1 && methods.size() == outcomes.size() ? "all methods" : String.join(", ", methods),
                TextTable.wrap("    - ", text),
                String::concat));
        StringBuilder lines = new StringBuilder();
        textsByMethods.forEach(
                (methods, texts) -> lines.append(TextTable.wrap("  ", methods)).append(texts));
        return lines.toString();
    }
}
