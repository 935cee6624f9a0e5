package org.phasebench.formula;

import java.util.Optional;

/** One line of a formula file, with the lines that continue it. */
sealed interface Statement {
    /** {@code name = expression # label}. */
    record Definition(Piece name, Piece expression, String label) implements Statement {}

    /** {@code keyword: body}, or {@code keyword if condition: body}. */
    record Directive(Keyword keyword, Piece whole, Optional<Piece> condition, Piece body, String label)
            implements Statement {}
}
