package org.phasebench.units.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phasebench.units.expression.Syntax.Reference;

/** A link, a criterion or a formula, read but not yet checked. Bad text throws {@link ExpressionException}. */
public final class Expression {
    /** The most characters. */
    public static final int LONGEST = 10_000;
    /** The most brackets, branches and operations within one another. */
    public static final int DEEPEST = 200;

    private final String text;
    private final Syntax root;
    private final List<Reference> references;

    private Expression(String text, Syntax root, List<Reference> references) {
        this.text = text;
        this.root = root;
        this.references = List.copyOf(references);
    }

    public static Expression parse(String text) {
        if (text.length() > LONGEST) {
            throw new ExpressionException(
                    new Span(LONGEST, text.length()), "the expression is longer than " + LONGEST + " characters");
        }
        Parser parser = new Parser(text);
        return new Expression(text, parser.parse(), parser.references());
    }

    /** The text of a reference to a case, whatever characters its name holds. */
    public static String reference(String caseName, Optional<String> method, String name) {
        return "[" + CaseNames.escape(caseName) + (method.isEmpty() ? "" : " : " + CaseNames.escape(method.get()))
                + "]." + name;
    }

    /** Whether a parameter or a variable may be called this. */
    public static boolean isName(String name) {
        return !name.isEmpty()
                && new Cursor(name).nameEnd(0) == name.length()
                && !Cursor.KEYWORDS.contains(name)
                && !name.equals("pi");
    }

    public String text() {
        return text;
    }

    public Syntax root() {
        return root;
    }

    /** Every name, in the order of the text, with repeats. Only a scope can tell which are bare words, or pi. */
    public List<Reference> references() {
        return references;
    }

    /** The reference, if the expression is nothing more. */
    public Optional<Reference> asReference() {
        return root instanceof Reference reference ? Optional.of(reference) : Optional.empty();
    }

    /** The text with each reference replaced. All else, and any reference that is returned equal, stays as typed. */
    public String rewrite(UnaryOperator<Reference> change) {
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (Reference reference : references) {
            Reference changed = change.apply(reference);
            if (changed != reference && !changed.text().equals(reference.text())) {
                result.append(text, from, reference.span().start()).append(changed.text());
                from = reference.span().end();
            }
        }
        return result.append(text, from, text.length()).toString();
    }

    public String renameCase(String from, String to) {
        return rewrite(
                reference -> reference.caseName().equals(Optional.of(from)) ? reference.withCase(to) : reference);
    }

    /** Checks it and finds its type. */
    public Compiled compile(Scope scope) {
        return new Compiler(scope).compile(root, null);
    }

    /** Checks that it gives this type, which also settles what {@code 40 °C} means in it. */
    public Compiled compile(Scope scope, Type expected) {
        return new Compiler(scope).compile(root, expected);
    }

    @Override
    public String toString() {
        return text;
    }
}
