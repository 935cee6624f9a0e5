package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasebench.units.Spelling;
import org.phasebench.units.expression.Compiled.Comparison;
import org.phasebench.units.expression.Syntax.Binary;
import org.phasebench.units.expression.Syntax.Reference;
import org.phasebench.units.expression.Type.Level;
import org.phasebench.units.expression.Value.Choice;
import org.phasebench.units.expression.Value.Condition;

/** Binds the names of a syntax tree, checks its types and builds its nodes. */
final class Compiler {
    private final Scope scope;
    private final Levels levels;
    private final Arithmetic arithmetic;
    private final List<Reference> bound = new ArrayList<>();
    private int depth;

    Compiler(Scope scope) {
        this.scope = scope;
        levels = new Levels(scope);
        arithmetic = new Arithmetic(levels, scope.atmosphere());
    }

    static ExpressionException tooDeep(Span span) {
        return new ExpressionException(
                span, "the expression is more than " + Expression.DEEPEST + " steps deep; split it into parts");
    }

    /** @param expected null if any type will do */
    Compiled compile(Syntax root, Type expected) {
        Value value = value(root, expected);
        List<Comparison> comparisons = value instanceof Condition condition ? condition.comparisons() : List.of();
        if (expected != null) {
            return new Compiled(as(value, expected), expected, bound, comparisons);
        }
        return switch (value) {
            case Condition condition -> new Compiled(condition.node(), Type.TRUTH, bound, comparisons);
            case Choice choice -> new Compiled(choice.node(), choice.type(), bound, comparisons);
            case Term term -> compiled(term, levels.settle(term));
        };
    }

    private Compiled compiled(Term term, Reading reading) {
        Level level = Levels.hasZero(term.dimension()) || reading.weight() == 0 ? reading.level() : Level.UNKNOWN;
        Span span = term.source().span();
        List<Reference> within = bound.stream()
                .filter(name ->
                        name.span().start() >= span.start() && name.span().end() <= span.end())
                .toList();
        return new Compiled(reading.node(), new Type.Quantity(term.dimension(), level), within, List.of());
    }

    private Node as(Value value, Type expected) {
        if (value instanceof Term term && expected instanceof Type.Quantity quantity) {
            return levels.settle(term, quantity).node();
        } else if (value instanceof Choice choice && expected instanceof Type.Words words) {
            return choice.within(words);
        } else if (value instanceof Condition condition && expected instanceof Type.Truth) {
            return condition.node();
        }
        throw mismatch(value, expected.describe());
    }

    /** @param hint the type that its place expects, by which a bare word is known; may be null */
    private Value value(Syntax syntax, Type hint) {
        if (depth > Expression.DEEPEST) {
            throw tooDeep(syntax.span());
        }
        depth++;
        try {
            return check(syntax, hint);
        } catch (ArithmeticException e) {
            throw new ExpressionException(
                    syntax.span(), "this power of a unit is no simple fraction; take its number(value, unit) first");
        } finally {
            depth--;
        }
    }

    private Value check(Syntax syntax, Type hint) {
        return switch (syntax) {
            case Syntax.Literal literal -> literal(literal);
            case Syntax.Word word -> Choice.of(word, word.word());
            case Syntax.Truth truth -> new Condition(truth, new Node.Constant(truth.value() ? 1 : 0), List.of());
            case Reference reference -> reference(reference, hint);
            case Syntax.Call call -> call(call);
            case Syntax.NumberIn in -> arithmetic.numberIn(in, term(in.quantity()), in.unit());
            case Syntax.WithUnit with ->
                arithmetic.withUnit(with, levels.settle(term(with.number()), Type.NUMBER), with.unit());
            case Syntax.Negation minus ->
                arithmetic.product(minus, Operator.TIMES, Term.constant(minus, -1), term(minus.operand()));
            case Syntax.Not not -> {
                Node truth = condition(not.operand()).node();
                yield new Condition(not, Nodes.binary(Operator.MINUS, new Node.Constant(1), truth), List.of());
            }
            case Binary binary -> binary(binary);
            case Syntax.Conditional conditional -> conditional(conditional, hint);
        };
    }

    private Term term(Syntax syntax) {
        Value value = value(syntax, null);
        if (value instanceof Term term) {
            return term;
        }
        throw mismatch(value, "a quantity");
    }

    private Condition condition(Syntax syntax) {
        Value value = value(syntax, null);
        if (value instanceof Condition condition) {
            return condition;
        }
        throw mismatch(value, Type.TRUTH.describe());
    }

    private Term literal(Syntax.Literal literal) {
        for (List<String> names : literal.lookalikes()) {
            if (!names.isEmpty() && names.stream().allMatch(name -> isBound(literal.span(), name))) {
                throw new ExpressionException(
                        literal.span(),
                        "'" + names.getFirst() + "' is ambiguous here; for the unit write ["
                                + literal.unit().text() + "], and for the name put spaces around the operator");
            }
        }
        Reading number = Reading.of(new Node.Constant(literal.number()), literal.number(), Level.RELATIVE);
        return arithmetic.withUnit(literal, number, literal.unit());
    }

    private boolean isBound(Span span, String name) {
        return scope.find(new Reference(span, Optional.empty(), Optional.empty(), name))
                .isPresent();
    }

    private Value reference(Reference reference, Type hint) {
        boolean plain = reference.caseName().isEmpty();
        if (plain && (reference.name().equals("pi") || reference.name().equals("π"))) {
            return Term.constant(reference, Math.PI);
        }
        Optional<Scope.Slot> slot = scope.find(reference);
        if (slot.isPresent()) {
            if (bound.isEmpty() || bound.getLast() != reference) {
                bound.add(reference);
            }
            int index = slot.get().index();
            double constant = scope.constant(slot.get());
            Node node = Double.isNaN(constant) ? new Node.Slot(index) : new Node.Constant(constant);
            return typed(reference, node, slot.get().type(), index);
        }
        if (plain && hint instanceof Type.Words) {
            return Choice.of(reference, reference.name());
        }
        throw new ExpressionException(
                reference.span(),
                "'" + reference.text() + "' is unknown" + hint(reference.name(), scope.names(reference)));
    }

    private static Value typed(Syntax source, Node node, Type type, int seed) {
        return switch (type) {
            case Type.Quantity quantity -> Term.variable(source, node, quantity, seed);
            case Type.Words words -> new Choice(source, node, words);
            case Type.Truth truth -> new Condition(source, node, List.of());
        };
    }

    private Value binary(Binary binary) {
        Operator operator = binary.operator();
        return switch (operator) {
            case PLUS, MINUS -> arithmetic.sum(binary, operator, term(binary.left()), term(binary.right()));
            case TIMES, OVER -> arithmetic.product(binary, operator, term(binary.left()), term(binary.right()));
            case POWER -> arithmetic.power(binary, term(binary.left()), term(binary.right()));
            case AND, OR -> {
                Condition left = condition(binary.left());
                Condition right = condition(binary.right());
                List<Comparison> all = new ArrayList<>(left.comparisons());
                all.addAll(right.comparisons());
                Node node = Nodes.binary(operator, left.node(), right.node());
                yield new Condition(binary, node, operator == Operator.AND ? all : List.of());
            }
            default -> comparison(binary);
        };
    }

    private Condition comparison(Binary binary) {
        Operator operator = binary.operator();
        Value left = value(binary.left(), null);
        if (left instanceof Term term) {
            return comparison(binary, term, term(binary.right()));
        }
        if (operator != Operator.EQUAL && operator != Operator.UNEQUAL) {
            throw mismatch(left, "a quantity");
        }
        Type type = left instanceof Choice choice ? choice.type() : Type.TRUTH;
        Value right = value(binary.right(), type);
        if (left instanceof Choice a && right instanceof Choice b && !(b.node() instanceof Node.Constant)) {
            type = a.node() instanceof Node.Constant ? b.type() : a.with(b);
        }
        return new Condition(binary, Nodes.binary(operator, as(left, type), as(right, type)), List.of());
    }

    private Condition comparison(Binary binary, Term left, Term right) {
        List<Levels.Pair> pairs = levels.match(left, right, binary, "compare");
        Reading a =
                levels.certain(Term.merge(pairs.stream().map(Levels.Pair::left).toList()));
        Reading b =
                levels.certain(Term.merge(pairs.stream().map(Levels.Pair::right).toList()));
        return new Condition(
                binary,
                Nodes.binary(binary.operator(), a.node(), b.node()),
                List.of(new Comparison(binary, compiled(left, a), compiled(right, b))));
    }

    private Value conditional(Syntax.Conditional syntax, Type hint) {
        Node test = condition(syntax.condition()).node();
        Value then = value(syntax.then(), hint);
        if (then instanceof Term term) {
            return arithmetic.either(syntax, term, term(syntax.otherwise()), (a, b) -> Nodes.choose(test, a, b));
        }
        Value otherwise = value(syntax.otherwise(), hint);
        Type type = Type.TRUTH;
        if (then instanceof Choice a) {
            type = otherwise instanceof Choice b ? a.with(b) : a.type();
        }
        return typed(syntax, Nodes.choose(test, as(then, type), as(otherwise, type)), type, 0);
    }

    private Value call(Syntax.Call call) {
        List<Syntax> arguments = call.arguments();
        Builtin builtin = Builtin.find(call.name());
        if (builtin != null) {
            requireArguments(call, arguments.size() == 1, "one argument");
            return arithmetic.function(call, builtin, term(arguments.getFirst()));
        }
        boolean largest = call.name().equals("max");
        if (!largest && !call.name().equals("min")) {
            return hostCall(call);
        }
        requireArguments(call, arguments.size() > 1, "two or more arguments");
        Term result = term(arguments.getFirst());
        for (Syntax argument : arguments.subList(1, arguments.size())) {
            result = arithmetic.either(call, result, term(argument), (a, b) -> Nodes.extreme(largest, a, b));
        }
        return result;
    }

    private Value hostCall(Syntax.Call call) {
        int count = call.arguments().size();
        Scope.Function function = scope.function(call.name(), count).orElseThrow(() -> unknownFunction(call));
        List<Type> parameters = function.parameters();
        requireArguments(call, count == parameters.size(), parameters.size() + " argument(s)");
        Node[] nodes = {new Node.Constant(Double.NaN), new Node.Constant(Double.NaN)};
        for (int i = 0; i < count; i++) {
            nodes[i] = as(value(call.arguments().get(i), parameters.get(i)), parameters.get(i));
        }
        return typed(call, Nodes.call(function.id(), nodes[0], nodes[1]), function.result(), -1 - function.id());
    }

    private ExpressionException unknownFunction(Syntax.Call call) {
        requireArguments(call, !scope.functionNames().contains(call.name()), "another number of arguments");
        List<String> names = new ArrayList<>(scope.functionNames());
        names.addAll(List.of("min", "max", "number", "quantity"));
        for (Builtin builtin : Builtin.values()) {
            names.add(builtin.id());
        }
        boolean log = List.of("log", "lg").contains(call.name().toLowerCase(Locale.ROOT));
        return new ExpressionException(
                call.span(),
                "the function '" + call.name() + "' is unknown"
                        + (log ? "; write ln or log10" : hint(call.name(), names)));
    }

    private static void requireArguments(Syntax.Call call, boolean satisfied, String wanted) {
        if (!satisfied) {
            throw new ExpressionException(call.span(), call.name() + " takes " + wanted);
        }
    }

    private static String hint(String name, Collection<String> names) {
        return Spelling.nearest(name, names)
                .map(nearest -> "; did you mean " + nearest + "?")
                .orElse("");
    }

    private static ExpressionException mismatch(Value found, String expected) {
        return new ExpressionException(
                found.source().span(), "this is " + found.describe() + ", but " + expected + " is expected");
    }
}
