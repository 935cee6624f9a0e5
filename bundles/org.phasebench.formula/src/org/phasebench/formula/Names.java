package org.phasebench.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;
import org.phasebench.physics.Constants;
import org.phasebench.units.expression.Compiled;
import org.phasebench.units.expression.Expression;
import org.phasebench.units.expression.ExpressionException;
import org.phasebench.units.expression.Scope;
import org.phasebench.units.expression.Syntax;
import org.phasebench.units.expression.Type;

/** What the names of a file mean at the line being read. The file's own come first, then the latest group's. */
final class Names implements Scope {
    /** They are no part of a calculation's object, so they are read from any. */
    static final List<Member<Frame>> CONSTANTS = List.of(
            constant("g", "m/s2", Constants.GRAVITY),
            constant("stefanBoltzmann", "W/(m2*K4)", Constants.STEFAN_BOLTZMANN),
            constant("gasConstant", "J/(mol*K)", Constants.GAS_CONSTANT));

    private final List<Symbol> slots = new ArrayList<>();
    private final Map<String, Symbol> own = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> failed = new HashSet<>();
    private final Map<String, Piece> definitions = new HashMap<>();
    private final List<Group<?>> groups = new ArrayList<>();
    private final Map<String, Scope.Function> functions = new HashMap<>();
    private final List<Frame.Function> calls = new ArrayList<>();

    private static Member<Frame> constant(String name, String unit, double value) {
        return new Member<>(name, Type.of(Kind.ofUnit(unit)), frame -> value);
    }

    Symbol allocate(String name, Type type, Term definition, Variable variable) {
        slots.add(new Symbol(name, slots.size(), type, definition, variable));
        return slots.getLast();
    }

    Symbol define(String name, Type type, Term definition, Variable variable) {
        own.put(name, allocate(name, type, definition, variable));
        return slots.getLast();
    }

    <T> Group<T> group(String prefix, List<Member<T>> members) {
        Group<T> group = new Group<>(prefix, members);
        groups.addFirst(group);
        return group;
    }

    void function(String name, List<Type> parameters, Type result, Frame.Function call) {
        functions.put(name + "/" + parameters.size(), new Scope.Function(calls.size(), parameters, result));
        calls.add(call);
    }

    /** Lets a name that is used too early be told from one that is misspelt. */
    void expect(Piece name) {
        definitions.putIfAbsent(name.text(), name);
    }

    /** Keeps the lines that use this name from repeating its mistake. */
    void fail(String name) {
        failed.add(name);
    }

    boolean isRead(String name) {
        return read.contains(name);
    }

    int slotCount() {
        return slots.size();
    }

    Frame.Function[] calls() {
        return calls.toArray(new Frame.Function[0]);
    }

    Optional<Symbol> symbol(String name) {
        Optional<Symbol> found = Optional.ofNullable(own.get(name));
        for (int i = 0; found.isEmpty() && i < groups.size(); i++) {
            found = groups.get(i).find(name, this);
        }
        return found;
    }

    /** @param expected null if any type will do */
    Term compile(Piece source, Type expected) {
        try {
            Expression expression = Expression.parse(source.text());
            for (Syntax.Reference reference : expression.references()) {
                String owner = reference.name().split("\\.")[0];
                read.add(owner);
                if (failed.contains(owner)) {
                    throw new Mistake();
                }
            }
            Compiled compiled = expected == null ? expression.compile(this) : expression.compile(this, expected);
            List<Symbol> reads = compiled.references().stream()
                    .map(reference -> symbol(reference.name()).orElseThrow())
                    .distinct()
                    .toList();
            return new Term(source, expression.root(), compiled, reads);
        } catch (ExpressionException e) {
            Piece place = source.part(e.span().start(), e.span().end());
            throw place.mistake(explain(place.text(), e.reason()));
        }
    }

    private String explain(String name, String reason) {
        if (definitions.containsKey(name) && reason.contains("is unknown")) {
            return "'" + name + "' has no value before the end of line "
                    + definitions.get(name).line()
                    + "; move that line up, or make it an 'unknown:' if the equation is implicit";
        }
        boolean property = name.matches("(?s)(liquid|vapour|saturation|fluid)[.(].*");
        return property && symbol("saturation.pressure").isEmpty()
                ? "this task has no fluid and pressure of its own; first write, say, 'properties: Water at 1 atm'"
                : reason;
    }

    @Override
    public Optional<Slot> find(Syntax.Reference reference) {
        if (reference.caseName().isPresent()) {
            throw new ExpressionException(reference.span(), "a formula cannot refer to a case");
        }
        return symbol(reference.name()).map(symbol -> new Slot(symbol.slot(), symbol.type()));
    }

    @Override
    public double constant(Slot slot) {
        Term definition = slots.get(slot.index()).definition();
        return definition != null && definition.compiled().isConstant()
                ? definition.compiled().evaluate(new double[0])
                : Double.NaN;
    }

    @Override
    public Collection<String> names(Syntax.Reference unknown) {
        Set<String> names = new TreeSet<>(own.keySet());
        groups.forEach(group -> names.addAll(group.names()));
        return names;
    }

    @Override
    public Optional<Scope.Function> function(String name, int arguments) {
        return Optional.ofNullable(functions.get(name + "/" + arguments));
    }

    @Override
    public Collection<String> functionNames() {
        return functions.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('/')))
                .sorted()
                .toList();
    }

    @Override
    public boolean scalesTemperatures() {
        return true;
    }
}
