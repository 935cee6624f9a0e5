package org.phasebench.units.expression;

import java.util.Locale;

/** The functions of one argument that every expression has. */
enum Builtin {
    SQRT,
    CBRT,
    ABS,
    LN,
    LOG10,
    EXP,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    FLOOR,
    CEIL,
    ROUND;

    /** Null if there is none of this name. */
    static Builtin find(String name) {
        for (Builtin function : values()) {
            if (function.id().equals(name)) {
                return function;
            }
        }
        return null;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    double apply(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case CBRT -> Math.cbrt(x);
            case ABS -> Math.abs(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case EXP -> Math.exp(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            // Rounding in a quotient must not add or lose a whole tube.
            case FLOOR -> Math.floor(x + 4 * Math.ulp(x));
            case CEIL -> Math.ceil(x - 4 * Math.ulp(x));
            case ROUND -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
        };
    }
}
