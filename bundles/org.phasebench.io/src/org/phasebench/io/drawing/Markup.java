package org.phasebench.io.drawing;

/** Keeps text as text in SVG, MathML and HTML. */
public final class Markup {
    private Markup() {}

    /** Fit for an element or a quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]", " ");
    }
}
