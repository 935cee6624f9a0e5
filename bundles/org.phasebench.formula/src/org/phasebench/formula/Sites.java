package org.phasebench.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.State;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.Dimension;
import org.phasebench.units.expression.Expression;
import org.phasebench.units.expression.ExpressionException;
import org.phasebench.units.expression.Syntax;
import org.phasebench.units.expression.Type;

/** Reads the lines that say whose properties are meant, and at what state. */
final class Sites {
    static final Pattern AS = Piece.word("as");
    private static final Pattern AT = Piece.word("at");
    private static final Pattern COMMA = Pattern.compile("[,;]");
    private static final Pattern ABSOLUTE_TEMPERATURE = Pattern.compile("[-−\\d.]+\\s*(°|º|deg)[CF]");
    private static final ToDoubleFunction<Frame> UNSTATED = frame -> Double.NaN;

    private final TaskEntry task;
    private final Names names;
    private final Map<String, Site> byName = new HashMap<>();
    private int count;

    Sites(TaskEntry task, Names names) {
        this.task = task;
        this.names = names;
    }

    int count() {
        return count;
    }

    static Optional<Field> ownFluid(TaskEntry task) {
        return task.definition().inputs().find("fluid").filter(field -> field.type() == Field.Type.FLUID);
    }

    static Optional<Field> ownPressure(TaskEntry task) {
        return task.definition().inputs().find("pressure");
    }

    /** The input {@code fluid} at the input {@code pressure}, or at the temperature that is given in its place. */
    Optional<Step> usual() {
        if (ownFluid(task).isEmpty() || ownPressure(task).isEmpty()) {
            return Optional.empty();
        }
        Field pressure = ownPressure(task).get();
        ToDoubleFunction<Frame> temperature = UNSTATED;
        for (Field other : task.definition().inputs().fields()) {
            if (other.kind().equals(Kind.TEMPERATURE)
                    && other.either().isPresent()
                    && other.either().equals(pressure.either())) {
                temperature = frame -> other.number(frame.inputs());
            }
        }
        Site.Place place = new Site.Place(frame -> pressure.number(frame.inputs()), temperature);
        Site site = add("", fluidIn(ownFluid(task).get()), place);
        return Optional.of(SecondGas.isIn(task) ? new SecondGas(task, names, site) : site);
    }

    /** {@code FLUID at PRESSURE-OR-TEMPERATURE [as NAME]}. */
    Step stated(Piece body) {
        Piece.Halves named = body.split(AS);
        Piece.Halves halves = named.before().split(AT);
        Piece where = halves.after().orElseThrow(() -> body.mistake("write it as 'properties: Water at 2 bar'"));
        Term term =
                names.compile(where, ABSOLUTE_TEMPERATURE.matcher(where.text()).matches() ? Site.TEMPERATURE : null);
        boolean thermal = term.compiled().type() instanceof Type.Quantity quantity
                && quantity.dimension().equals(Dimension.TEMPERATURE);
        Term checked = names.compile(where, thermal ? Site.TEMPERATURE : Site.PRESSURE);
        Site.Place place =
                thermal ? new Site.Place(UNSTATED, checked::value) : new Site.Place(checked::value, UNSTATED);
        return add(named.after().map(Body::checkedName).orElse(""), fluid(halves.before()), place);
    }

    private Site add(String name, Function<Frame, Fluid> fluid, Site.Place place) {
        Site site = new Site(names, name, count++, fluid, place);
        byName.put(name.isEmpty() ? "" : name + ".", site);
        return site;
    }

    /** An input that is a fluid, or a fluid by its name. */
    Function<Frame, Fluid> fluid(Piece name) {
        Optional<Field> input = task.definition().inputs().find(name.plain());
        if (input.isPresent() && input.get().type() == Field.Type.FLUID) {
            return fluidIn(input.get());
        }
        try {
            String typed = name.plain();
            task.catalogue().fluids().get(typed);
            return frame -> frame.context().fluid(typed);
        } catch (InvalidInput e) {
            throw name.mistake(e.reason().toString());
        }
    }

    static Function<Frame, Fluid> fluidIn(Field input) {
        return frame -> input.isSet(frame.inputs()) ? (Fluid) input.get(frame.inputs()) : null;
    }

    /** {@code film = vapour(T)}, after which {@code film.density} is known. Empty for any other definition. */
    Optional<Step> state(Statement.Definition line) {
        Piece text = line.expression();
        if (!(parsed(text) instanceof Syntax.Call call) || !call.name().matches("(.*\\.)?(liquid|vapour)")) {
            return Optional.empty();
        }
        boolean liquid = call.name().endsWith("liquid");
        Site site = byName.get(call.name().substring(0, call.name().lastIndexOf('.') + 1));
        List<Syntax> arguments = call.arguments();
        if (site == null || arguments.isEmpty() || arguments.size() > 2) {
            throw text.mistake(
                    site == null
                            ? "say whose properties these are in a line above, such as 'properties: Water at 1 atm'"
                            : call.name() + " takes a temperature, and then perhaps a pressure");
        }
        Piece inside = text.part(
                text.text().indexOf('(', call.span().start()) + 1, call.span().end() - 1);
        int cut = inside.text().length();
        if (arguments.size() == 2) {
            int firstEnd = text.start() + arguments.getFirst().span().end() - inside.start();
            cut = inside.part(firstEnd, cut).split(COMMA).after().orElseThrow().start() - inside.start();
            cut = Math.max(inside.text().lastIndexOf(',', cut), inside.text().lastIndexOf(';', cut));
        }
        Term temperature = names.compile(inside.part(0, cut), Site.TEMPERATURE);
        ToDoubleFunction<Frame> pressure = arguments.size() == 1
                ? site::pressure
                : names.compile(inside.part(cut + 1, inside.text().length()), Site.PRESSURE)::value;
        Group<State> group = names.group(line.name().text() + ".", Member.OF_STATE);
        return Optional.of(frame ->
                group.fill(site.state(frame, liquid, temperature.value(frame), pressure.applyAsDouble(frame)), frame));
    }

    private static Syntax parsed(Piece text) {
        try {
            return Expression.parse(text.text()).root();
        } catch (ExpressionException e) {
            throw text.part(e.span().start(), e.span().end()).mistake(e.reason());
        }
    }
}
