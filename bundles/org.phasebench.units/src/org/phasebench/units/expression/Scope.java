package org.phasebench.units.expression;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.phasebench.units.Quantities;
import org.phasebench.units.expression.Syntax.Reference;

/** What the names in an expression mean. An expression can reach nothing else. */
public interface Scope {
    /** A value, by its index in the array that is handed to {@link Compiled#evaluate}. */
    record Slot(int index, Type type) {}

    /** A function of at most two arguments, which the {@link Host} knows by its id. */
    record Function(int id, List<Type> parameters, Type result) {
        public Function {
            if (parameters.size() > 2) {
                throw new IllegalArgumentException("a host function takes at most two arguments");
            }
        }
    }

    /**
     * Empty if there is no such name. Plain names are also asked about to tell them from words and units, so throw an
     * {@link ExpressionException} of your own only for a name that exists or that names a case.
     */
    Optional<Slot> find(Reference reference);

    /** The value of a slot that never changes, which may then be the power of a unit; otherwise NaN. */
    default double constant(Slot slot) {
        return Double.NaN;
    }

    /** The names that could stand in place of an unknown one, for a hint. */
    default Collection<String> names(Reference unknown) {
        return List.of();
    }

    /** @param name such as {@code vapour.density} for {@code vapour(T).density} */
    default Optional<Function> function(String name, int arguments) {
        return Optional.empty();
    }

    /** For a hint. */
    default Collection<String> functionNames() {
        return List.of();
    }

    /** The zero of gauge pressures, in pascals. */
    default double atmosphere() {
        return Quantities.STANDARD_ATMOSPHERE;
    }

    /**
     * Whether a multiple of a temperature, such as {@code 0.84 * Tc}, is taken in kelvins. That suits a correlation;
     * in a link it is more likely a slip by someone who thinks in °C.
     */
    default boolean scalesTemperatures() {
        return false;
    }
}
