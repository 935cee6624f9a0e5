package org.phasebench.formula;

import org.phasebench.api.Variable;
import org.phasebench.units.expression.Type;

/**
 * A name with a value.
 *
 * @param definition null unless the file gives a formula for it
 * @param variable null unless it is noted for the report
 */
record Symbol(String name, int slot, Type type, Term definition, Variable variable) {}
