package org.phasebench.io.equation;

import java.util.List;

/** A part of an equation. */
public sealed interface Node {
    Node NOTHING = new Row(List.of());

    record Row(List<Node> parts) implements Node {}

    /** @param slanted true for a variable, false for a function or a word */
    record Name(String text, boolean slanted) implements Node {}

    record Numeral(String text) implements Node {}

    record Operator(String text) implements Node {}

    /** Prose, or the space that stands for a product. */
    record Words(String text) implements Node {}

    record Bracketed(String open, Node inside, String close) implements Node {}

    record Root(Node inside) implements Node {}

    /** Either script may be {@link #NOTHING}. */
    record Scripted(Node base, Node below, Node above) implements Node {}
}
