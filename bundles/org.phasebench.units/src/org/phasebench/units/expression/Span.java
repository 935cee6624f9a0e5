package org.phasebench.units.expression;

/** The characters of an expression from {@code start}, counted from 0, to just before {@code end}. */
public record Span(int start, int end) {
    Span to(Span last) {
        return new Span(start, last.end);
    }
}
