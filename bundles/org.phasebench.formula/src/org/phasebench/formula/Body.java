package org.phasebench.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Formula;
import org.phasebench.api.Limit;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.Spelling;
import org.phasebench.units.expression.Expression;
import org.phasebench.units.expression.Type;

/** Turns the calculating lines of a file, from the top down, into steps. */
final class Body {
    private static final Pattern FROM = Piece.word("from");
    private static final Pattern TO = Piece.word("to");
    /** Each further unknown multiplies the work by some tens. */
    private static final int DEEPEST_UNKNOWN = 2;

    /** An {@code unknown:} that waits for its {@code solve:}; null if its line was wrong. */
    private record Block(Implicit.Unknown unknown, List<Step> outer) {}

    private final TaskEntry task;
    private final List<Diagnostic> diagnostics;
    private final Names names = new Names();
    private final Sites sites;
    private final Map<String, Piece> defined = new HashMap<>();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<String> equations = new ArrayList<>();
    private final List<Limit> range = new ArrayList<>();
    private List<Step> steps = new ArrayList<>();

    Body(TaskEntry task, List<Statement> statements, List<Diagnostic> diagnostics) {
        this.task = task;
        this.diagnostics = diagnostics;
        sites = new Sites(task, names);
        Group<Frame> constants = names.group("", Names.CONSTANTS);
        Group<EObject> inputs =
                names.group("", Member.ofFields(task.definition().inputs().fields(), task.catalogue()));
        steps.add(frame -> {
            constants.fill(frame, frame);
            inputs.fill(frame.inputs(), frame);
        });
        sites.usual().ifPresent(steps::add);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Definition line) {
                names.expect(line.name());
            }
        }
        statements.forEach(statement -> Mistake.collect(diagnostics, () -> read(statement)));
        for (Block block : blocks) {
            if (block.unknown() != null) {
                report(block.unknown().line(), Diagnostic.Severity.ERROR, "no 'solve:' line follows this unknown");
            }
        }
        // A range may stand above the variables that it limits.
        Ranges ranges = new Ranges(task, names, steps);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Directive line && line.keyword() == Keyword.RANGE) {
                Mistake.collect(diagnostics, () -> range.addAll(ranges.read(line)));
            }
        }
    }

    private void report(Piece place, Diagnostic.Severity severity, String cause) {
        diagnostics.add(place.diagnostic(severity, cause));
    }

    private void read(Statement statement) {
        switch (statement) {
            case Statement.Definition line -> giving(line.name().text(), () -> define(line));
            case Statement.Directive line -> {
                switch (line.keyword()) {
                    case PROPERTIES -> show(line, sites.stated(line.body()));
                    case USE ->
                        giving(Use.nameIn(line.body()), () -> {
                            uses.add(new Use(line.body(), task, names, sites));
                            show(line, uses.getLast());
                        });
                    case UNKNOWN -> open(line);
                    case SOLVE -> close(line);
                    case WARNING, REMARK, NO_RESULT -> steps.add(message(line));
                    default -> {}
                }
            }
        }
    }

    private void giving(String name, Runnable reading) {
        try {
            reading.run();
        } catch (Mistake e) {
            names.fail(name);
            throw e;
        }
    }

    private void show(Statement.Directive line, Step step) {
        steps.add(step);
        equations.add("-- " + line.whole().words());
    }

    static String checkedName(Piece name) {
        if (!Expression.isName(name.text()) || name.text().equals("π")) {
            throw name.mistake("'" + name + "' cannot be a name; use letters, digits and _, and no reserved word");
        }
        return name.text();
    }

    /** Claims a name, and gives the output that it is. */
    private Optional<Field> claim(Piece name) {
        Piece earlier = defined.putIfAbsent(checkedName(name), name);
        if (earlier != null) {
            throw name.mistake("'" + name + "' already has a value from line " + earlier.line()
                    + "; for branches write 'if ... then ... else ...'");
        }
        Optional<Field> output = task.definition().outputs().find(name.text());
        if (output.isEmpty() && task.definition().inputs().find(name.text()).isPresent()) {
            throw name.mistake("'" + name + "' is an input, which a formula cannot change; choose another name");
        }
        if (output.filter(field -> field.type() == Field.Type.FLUID).isPresent()) {
            throw name.mistake("a formula cannot give a fluid");
        }
        return output;
    }

    private void define(Statement.Definition line) {
        Optional<Field> output = claim(line.name());
        Optional<Step> state = output.isEmpty() ? sites.state(line) : Optional.empty();
        if (state.isPresent()) {
            steps.add(state.get());
        } else {
            Term term =
                    names.compile(line.expression(), output.map(this::typeOf).orElse(null));
            Symbol symbol = symbol(line.name(), line.label(), term.compiled().type(), term, output);
            int slot = symbol.slot();
            Step adopt = adopt(symbol, output);
            steps.add(frame -> {
                frame.slots()[slot] = term.value(frame);
                adopt.run(frame);
            });
        }
        equations.add(line.name() + " = " + line.expression() + (line.label().isEmpty() ? "" : " -- " + line.label()));
    }

    private Type typeOf(Field field) {
        return Member.typeOf(field, task.catalogue());
    }

    private Symbol symbol(Piece name, String label, Type type, Term definition, Optional<Field> output) {
        Variable variable = output.isEmpty() && type instanceof Type.Quantity quantity
                ? new Variable(name.text(), label.isEmpty() ? "Variable" : label, quantity.kind())
                : null;
        return names.define(name.text(), type, definition, variable);
    }

    /** Gives a value out, or notes it. */
    private static Step adopt(Symbol symbol, Optional<Field> output) {
        int slot = symbol.slot();
        if (output.isEmpty()) {
            Variable variable = symbol.variable();
            return variable == null ? frame -> {} : frame -> frame.note(variable, frame.slots()[slot]);
        }
        Field field = output.get();
        return frame -> {
            if (!frame.isTrial()) {
                if (!Double.isFinite(frame.slots()[slot])) {
                    throw symbol.definition().failure(frame);
                }
                store(field, symbol.type(), frame.slots()[slot], frame.outputs());
            }
        };
    }

    static void store(Field field, Type type, double value, EObject values) {
        if (type instanceof Type.Words(List<String> words)) {
            if (value < 0) {
                throw new NoResult("The formula gives {} a word that it cannot have.", field.name());
            }
            String word = words.get((int) value);
            if (field.isOptional() && word.equals(Field.NONE)) {
                field.unset(values);
            } else if (field.type() == Field.Type.CHOICE) {
                field.setWord(values, word);
            } else {
                field.set(values, word);
            }
        } else if (field.isNumeric()) {
            field.setNumber(values, value);
        } else {
            field.set(values, value != 0);
        }
    }

    /** {@code NAME from LOW to HIGH}. */
    private void open(Statement.Directive line) {
        Piece.Halves from = line.body().split(FROM);
        List<Step> outer = steps;
        steps = new ArrayList<>();
        blocks.push(new Block(null, outer));
        giving(from.before().text().split("\\s")[0], () -> {
            if (blocks.size() > DEEPEST_UNKNOWN) {
                throw line.whole().mistake("at most " + DEEPEST_UNKNOWN + " unknowns can be sought within each other");
            }
            Piece.Halves ends = from.after()
                    .map(rest -> rest.split(TO))
                    .filter(halves -> halves.after().isPresent())
                    .orElseThrow(() -> line.body().mistake("write it as 'unknown: x from 1 K to 50 K'"));
            Optional<Field> output = claim(from.before());
            Piece high = ends.after().orElseThrow();
            Type type = output.map(this::typeOf).orElseGet(() -> bracketType(ends.before(), high));
            if (!(type instanceof Type.Quantity)) {
                throw from.before().mistake("an unknown must be a quantity");
            }
            Term lowest = names.compile(ends.before(), type);
            Term highest = names.compile(high, type);
            Symbol symbol = symbol(from.before(), line.label(), type, null, output);
            blocks.pop();
            blocks.push(new Block(
                    new Implicit.Unknown(line.whole(), symbol, lowest, highest, adopt(symbol, output)), outer));
            equations.add("-- " + line.whole().words());
        });
    }

    /** A bare 0 at one end suits any quantity, so the other end says which. */
    private Type bracketType(Piece low, Piece high) {
        return names.compile(high.text().equals("0") ? low : high, null)
                .compiled()
                .type();
    }

    private void close(Statement.Directive line) {
        if (blocks.isEmpty()) {
            throw line.whole().mistake("a line such as 'unknown: x from 0 to 1' must come before 'solve:'");
        }
        Block block = blocks.pop();
        List<Step> inner = steps;
        steps = block.outer();
        Term equation = names.compile(line.body(), Type.TRUTH);
        if (block.unknown() != null) {
            steps.add(new Implicit(block.unknown(), inner, equation));
            equations.add(
                    line.body() + " -- solved for " + block.unknown().symbol().name());
        }
    }

    private Step message(Statement.Directive line) {
        Term condition =
                line.condition().map(text -> names.compile(text, Type.TRUTH)).orElse(null);
        String text = line.body().words();
        if (line.keyword() == Keyword.NO_RESULT) {
            equations.add("-- " + line.whole().words());
        }
        return frame -> {
            if (frame.isTrial() || condition != null && !holds(condition, frame)) {
                return;
            }
            switch (line.keyword()) {
                case NO_RESULT -> throw new NoResult("{}", text);
                case WARNING -> frame.context().warn(text);
                default -> frame.context().remark(text);
            }
        };
    }

    /** As with a range, a condition on a blank does not apply. */
    private static boolean holds(Term condition, Frame frame) {
        double truth = condition.value(frame);
        if (Double.isNaN(truth) && !condition.failsForBlank(frame)) {
            throw condition.failure(frame);
        }
        return truth == 1;
    }

    /** @param place where a fault of the whole file is shown */
    void checkOutputs(Piece place) {
        List<String> outputs =
                task.definition().outputs().fields().stream().map(Field::name).toList();
        List<String> empty =
                outputs.stream().filter(name -> !defined.containsKey(name)).toList();
        defined.forEach((name, piece) -> {
            if (!outputs.contains(name) && !names.isRead(name) && name.length() > 3) {
                Spelling.nearest(name, empty)
                        .ifPresent(nearest -> report(
                                piece,
                                Diagnostic.Severity.WARNING,
                                "'" + name + "' is no output and is never used; did you mean " + nearest + "?"));
            }
        });
        if (empty.size() == outputs.size()) {
            report(place, Diagnostic.Severity.ERROR, "no output is given; they are " + String.join(", ", outputs));
        } else if (empty.contains(outputs.getFirst())) {
            report(
                    place,
                    Diagnostic.Severity.WARNING,
                    outputs.getFirst() + " is not given, and it is what methods are compared by");
        }
    }

    List<Use> uses() {
        return uses;
    }

    List<String> equations() {
        return equations;
    }

    List<Limit> range() {
        return range;
    }

    Formula<EObject, EObject> formula() {
        Step[] all = steps.toArray(new Step[0]);
        Frame.Function[] calls = names.calls();
        int slotCount = names.slotCount();
        int fluidCount = sites.count();
        return (in, out, context) -> new Frame(slotCount, fluidCount, calls, in, out, context).run(all);
    }
}
