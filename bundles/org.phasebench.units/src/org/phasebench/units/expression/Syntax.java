package org.phasebench.units.expression;

import java.util.List;
import java.util.Optional;
import org.phasebench.units.Unit;

/** A part of an expression as it was written. */
public sealed interface Syntax {
    Span span();

    /**
     * A number with its unit, which may be none.
     *
     * @param lookalikes runs of the unit's symbols that could also be read as names, as h in {@code 5 kg/h}
     */
    record Literal(Span span, double number, Unit unit, List<List<String>> lookalikes) implements Syntax {}

    /** A word in quotes. */
    record Word(Span span, String word) implements Syntax {}

    /** Yes or no. */
    record Truth(Span span, boolean value) implements Syntax {}

    /** {@code name}, {@code dotted.name}, {@code [case].name} or {@code [case : method].name}. */
    record Reference(Span span, Optional<String> caseName, Optional<String> method, String name) implements Syntax {
        public Reference withCase(String other) {
            return new Reference(span, Optional.of(other), method, name);
        }

        public Reference withName(String other) {
            return new Reference(span, caseName, method, other);
        }

        /** As it is written. */
        public String text() {
            return caseName.isEmpty() ? name : Expression.reference(caseName.get(), method, name);
        }
    }

    /** {@code sqrt(x)}; or {@code vapour(T).density}, whose name is {@code vapour.density}. */
    record Call(Span span, String name, List<Syntax> arguments) implements Syntax {}

    /** {@code number(quantity, unit)}. */
    record NumberIn(Span span, Syntax quantity, Unit unit) implements Syntax {}

    /** {@code quantity(number, unit)}. */
    record WithUnit(Span span, Syntax number, Unit unit) implements Syntax {}

    record Negation(Span span, Syntax operand) implements Syntax {}

    record Not(Span span, Syntax operand) implements Syntax {}

    record Binary(Span span, Operator operator, Syntax left, Syntax right) implements Syntax {}

    record Conditional(Span span, Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}
}
