package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.units.Numbers;
import org.phasebench.units.expression.Compiled;
import org.phasebench.units.expression.Expression;
import org.phasebench.units.expression.ExpressionException;
import org.phasebench.units.expression.Scope;
import org.phasebench.units.expression.Syntax.Reference;
import org.phasebench.units.expression.Type;

/** The expression of a link. Its faults are {@link InvalidInput}s. Any thread may use it. */
final class LinkExpression {
    private static final Pattern QUOTED = Pattern.compile("[\"']([^\"']*)[\"']");

    /**
     * All that compiling depends on.
     *
     * @param sorts for each mention its {@link Kind}; or its {@link Type}, if it is a word
     */
    private record Signature(List<Object> sorts, Optional<Kind> wanted, double atmosphere) {}

    /** @param kind of the result, if that is a quantity */
    private record Checked(Compiled code, Optional<Kind> kind) {}

    private final Expression expression;
    private final List<Mention> mentions = new ArrayList<>();
    private final Map<Signature, Checked> checked = new ConcurrentHashMap<>(2);

    private LinkExpression(Expression expression) {
        this.expression = expression;
        for (Reference each : expression.references()) {
            if (each.caseName().isPresent() || !List.of("pi", "π").contains(each.name())) {
                mentions.add(new Mention(
                        each.caseName().orElse(""),
                        each.method().orElse(""),
                        each.name(),
                        each.span().start(),
                        each.span().end()));
            }
        }
    }

    static LinkExpression parse(String text) {
        try {
            return new LinkExpression(Expression.parse(text));
        } catch (ExpressionException e) {
            throw fault(e, text);
        }
    }

    /** None if the text cannot be read. */
    static List<Mention> mentionsIn(String text) {
        return Names.attempt(() -> parse(text).mentions()).orElse(List.of());
    }

    static boolean isParameterName(String name) {
        return Expression.isName(name) && !mentionsIn(name).isEmpty();
    }

    /** In SI, where no unit has a zero of its own that the place in an expression would have to settle. */
    static String literal(Amount amount) {
        String unit = amount.kind().unit();
        return (Numbers.shortest(amount.value()) + " " + (unit.startsWith("1") ? "[" + unit + "]" : unit)).strip();
    }

    /** In the order of the text, with repeats. */
    List<Mention> mentions() {
        return mentions;
    }

    /**
     * @param given a quantity or a word for each mention
     * @param sources the field of each mention, unless it is a parameter
     */
    Value evaluate(List<Value> given, List<Optional<Field>> sources, Slot slot) {
        if (given.size() == 1 && expression.asReference().isPresent()) {
            if (given.get(0) instanceof Value.Word || slot.kind().isEmpty()) {
                return given.get(0);
            }
        }
        List<Object> sorts = new ArrayList<>(given.size());
        double[] numbers = new double[given.size()];
        List<Cause> causes = List.of();
        for (int i = 0; i < numbers.length; i++) {
            causes = Cause.merge(causes, given.get(i).causes());
            if (given.get(i) instanceof Value.Quantity quantity) {
                sorts.add(quantity.amount().kind());
                numbers[i] = quantity.number();
            } else {
                String word = ((Value.Word) given.get(i)).word();
                Type type = typeOf(mentions.get(i), word, sources.get(i), slot.catalogue());
                sorts.add(type);
                numbers[i] = type instanceof Type.Words words ? words.indexOf(word) : word.equals("yes") ? 1 : 0;
            }
        }
        Checked link = checked.computeIfAbsent(new Signature(sorts, slot.kind(), slot.atmosphere()), this::check);
        double result = link.code().evaluate(numbers);
        if (!Double.isFinite(result)) {
            throw new InvalidInput("link", "the link does not come to a finite number.");
        } else if (link.code().type() instanceof Type.Words(List<String> words)) {
            return new Value.Word(words.get((int) result), causes);
        }
        return link.kind().isPresent()
                ? new Value.Quantity(link.kind().get().of(result), causes)
                : new Value.Word(result == 1 ? "yes" : "no", causes);
    }

    /** @param kinds of each mention */
    void requireFit(List<Kind> kinds, Slot slot) {
        checked.computeIfAbsent(new Signature(List.copyOf(kinds), slot.kind(), slot.atmosphere()), this::check);
    }

    /** With all the words that it could be, so that comparing it with a misspelt one is a fault and not a "no". */
    private Type typeOf(Mention mention, String word, Optional<Field> source, Catalogue catalogue) {
        if (word.equals(Field.NONE)
                && source.filter(field -> !field.choices().isEmpty()).isEmpty()) {
            throw new InvalidInput("link", "{} is blank, and cannot be calculated with.", mention.text());
        }
        Set<String> words = new LinkedHashSet<>(List.of(word));
        Field.Type type = source.map(Field::type)
                .orElse(word.equals("yes") || word.equals("no") ? Field.Type.YES_NO : Field.Type.METHOD);
        switch (type) {
            case YES_NO -> {
                return Type.TRUTH;
            }
            case CHOICE -> source.orElseThrow().choices().forEach(choice -> words.add(choice.word()));
            case FLUID -> words.addAll(catalogue.fluids().names());
            default -> QUOTED.matcher(expression.text()).results().forEach(quoted -> words.add(quoted.group(1)));
        }
        return Type.words(List.copyOf(words));
    }

    private Checked check(Signature signature) {
        Scope scope = new Scope() {
            @Override
            public Optional<Scope.Slot> find(Reference reference) {
                String wanted = reference.text();
                return IntStream.range(0, mentions.size())
                        .filter(i -> mentions.get(i).text().equals(wanted))
                        .mapToObj(i -> {
                            Object sort = signature.sorts().get(i);
                            return new Scope.Slot(i, sort instanceof Kind kind ? Kinds.typeOf(kind) : (Type) sort);
                        })
                        .findFirst();
            }

            @Override
            public double atmosphere() {
                return signature.atmosphere();
            }
        };
        try {
            if (signature.wanted().isPresent()) {
                return new Checked(
                        expression.compile(
                                scope, Kinds.typeOf(signature.wanted().get())),
                        signature.wanted());
            }
            Compiled code = expression.compile(scope);
            return new Checked(
                    code, code.type() instanceof Type.Quantity type ? Optional.of(Kinds.of(type)) : Optional.empty());
        } catch (ExpressionException e) {
            throw fault(e, expression.text());
        }
    }

    private static InvalidInput fault(ExpressionException e, String text) {
        String reason = e.reason() + (e.reason().endsWith("?") ? "" : ".");
        return e.span().start() == 0 && e.span().end() >= text.length()
                ? new InvalidInput("link", "in the link, {}", reason)
                : new InvalidInput("link", "at character {} of the link, {}", e.column(), reason);
    }
}
