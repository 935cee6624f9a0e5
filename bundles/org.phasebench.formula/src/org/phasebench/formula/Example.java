package org.phasebench.formula;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.Working;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.UnitSet;
import org.phasebench.units.Units;

/** {@code example: INPUT = VALUE; ... gives OUTPUT = VALUE [within TOLERANCE]; ...}, or {@code gives no result}. */
final class Example {
    private static final Pattern GIVES = Piece.word("gives");
    private static final Pattern WITHIN = Piece.word("within|±|\\+-");
    private static final double USUAL_SHARE = 0.01;
    /** A share of an absolute temperature would let several kelvins pass. */
    private static final double USUAL_KELVINS = 0.5;

    private Example() {}

    static void run(Piece body, MethodEntry method) {
        Piece.Halves halves = body.split(GIVES);
        Piece expected = halves.after()
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> body.mistake("write it as 'example: input = value; ... gives output = value'"));
        Outcome outcome = method.calculate(inputs(halves.before(), method), Detail.WORKING);
        if (expected.words().equals("no result") && outcome.status() != Status.INVALID) {
            if (outcome.status().hasNumbers()) {
                throw expected.mistake("the worked example fails: there is a result");
            }
            return;
        }
        if (!outcome.status().hasNumbers()) {
            throw body.mistake(
                    "the worked example fails: " + outcome.notices().getFirst().text(UnitSet.SI));
        }
        List<Piece.Setting> settings = expected.settings();
        if (settings.isEmpty()) {
            throw expected.mistake("name = value is expected here");
        }
        settings.forEach(setting -> compare(setting, outcome));
    }

    private static Inputs inputs(Piece text, MethodEntry method) {
        InputReader reader = method.task().reader();
        List<Piece.Setting> settings = text.settings();
        for (Piece.Setting setting : settings) {
            String typed = setting.value().words();
            reader.text(
                    setting.name().text(),
                    typed.matches("[\"“'‘].*") ? setting.value().plain() : typed);
        }
        Inputs inputs = reader.done();
        if (!inputs.faults().isEmpty()) {
            InvalidInput fault = inputs.faults().getFirst();
            throw settings.stream()
                    .map(Piece.Setting::name)
                    .filter(name -> name.text().equalsIgnoreCase(fault.input()))
                    .findFirst()
                    .orElse(text)
                    .mistake(fault.getMessage());
        }
        return inputs;
    }

    private static void compare(Piece.Setting setting, Outcome outcome) {
        String name = setting.name().text();
        Optional<Field> output = outcome.givenOutputs().stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
        if (output.isEmpty()) {
            Working.Step step = outcome.working().steps().stream()
                    .filter(each -> each.variable().symbol().equals(name))
                    .findFirst()
                    .orElseThrow(() -> setting.name().mistake("the formula gives no number called '" + name + "'"));
            compare(setting, step.variable().kind(), step.value());
        } else if (output.get().isNumeric()) {
            compare(setting, output.get().kind(), outcome.number(output.get()));
        } else {
            String word = output.get().word(outcome.outputs());
            if (!word.equalsIgnoreCase(setting.value().plain())) {
                throw failure(setting, word, setting.value());
            }
        }
    }

    private static void compare(Piece.Setting setting, Kind kind, double found) {
        Piece.Halves halves = setting.value().split(WITHIN);
        Piece stated = halves.before();
        double expected = parse(stated, kind);
        double tolerance = halves.after()
                .map(text -> tolerance(text, kind, expected))
                .orElse(kind.equals(Kind.TEMPERATURE) ? USUAL_KELVINS : USUAL_SHARE * Math.abs(expected));
        if (!(Math.abs(found - expected) <= tolerance)) {
            String unit = Quantities.split(stated.words()).unit();
            double shown = unit.isEmpty() ? found : Units.parse(unit, kind).fromSi(found);
            throw failure(
                    setting, (Numbers.format(shown, 5) + " " + (unit.isEmpty() ? kind.unit() : unit)).strip(), stated);
        }
    }

    private static double tolerance(Piece text, Kind kind, double expected) {
        if (text.text().endsWith("%")) {
            return parse(text, Kind.PERCENTAGE) * Math.abs(expected);
        }
        Kind difference = kind.equals(Kind.PRESSURE) ? Kind.PRESSURE_DIFFERENCE : kind;
        return parse(text, kind.equals(Kind.TEMPERATURE) ? Kind.TEMPERATURE_DIFFERENCE : difference);
    }

    private static double parse(Piece text, Kind kind) {
        try {
            return Quantities.parse(text.words(), kind);
        } catch (QuantityException e) {
            throw text.mistake(e.getMessage());
        }
    }

    private static Mistake failure(Piece.Setting setting, String found, Piece stated) {
        return stated.mistake("the worked example fails: " + setting.name() + " is " + found + ", not " + stated);
    }
}
