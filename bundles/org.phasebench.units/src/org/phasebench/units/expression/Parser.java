package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.units.Typography;
import org.phasebench.units.Unit;
import org.phasebench.units.expression.Syntax.Binary;
import org.phasebench.units.expression.Syntax.Literal;
import org.phasebench.units.expression.Syntax.Reference;

/** Text to syntax, by recursive descent from the loosest operator to the tightest. */
final class Parser {
    private final Cursor cursor;
    private final LiteralReader literals;
    private final List<Reference> references = new ArrayList<>();
    private int depth;

    Parser(String text) {
        cursor = new Cursor(text);
        literals = new LiteralReader(cursor);
    }

    Syntax parse() {
        Syntax root = either();
        if (cursor.next() < cursor.length()) {
            throw cursor.unexpected("an operator");
        }
        return root;
    }

    List<Reference> references() {
        return references;
    }

    private Syntax either() {
        int outer = descend();
        Syntax left = both();
        while (cursor.takeWord("or")) {
            descend();
            left = binary(Operator.OR, left, both());
        }
        depth = outer;
        return left;
    }

    private Syntax both() {
        Syntax left = denial();
        while (cursor.takeWord("and")) {
            descend();
            left = binary(Operator.AND, left, denial());
        }
        return left;
    }

    private Syntax denial() {
        int start = cursor.next();
        if (!cursor.takeWord("not")) {
            return comparison();
        }
        descend();
        Syntax operand = denial();
        return new Syntax.Not(cursor.from(start), operand);
    }

    private Syntax comparison() {
        Syntax left = sum();
        Operator first = relation();
        if (first == null) {
            return left;
        }
        Syntax middle = sum();
        Operator second = relation();
        if (second == null) {
            return binary(first, left, middle);
        }
        if (!(middle instanceof Reference)) {
            throw new ExpressionException(
                    middle.span(), "only a name may stand between two comparisons; join them with 'and'");
        }
        return binary(Operator.AND, binary(first, left, middle), binary(second, middle, sum()));
    }

    private Operator relation() {
        if (cursor.take("!=") || cursor.take("<>") || cursor.take("≠")) {
            return Operator.UNEQUAL;
        } else if (cursor.take("<=") || cursor.take("≤")) {
            return Operator.AT_MOST;
        } else if (cursor.take(">=") || cursor.take("≥")) {
            return Operator.AT_LEAST;
        } else if (cursor.take("==") || cursor.take("=")) {
            return Operator.EQUAL;
        }
        return cursor.take("<") ? Operator.LESS : cursor.take(">") ? Operator.GREATER : null;
    }

    private Syntax sum() {
        int outer = depth;
        Syntax left = product();
        for (Operator sign = take(Operator.PLUS, Operator.MINUS);
                sign != null;
                sign = take(Operator.PLUS, Operator.MINUS)) {
            descend();
            left = binary(sign, left, product());
        }
        depth = outer;
        return left;
    }

    private Syntax product() {
        int outer = depth;
        Syntax left = signed(true);
        for (Operator sign = take(Operator.TIMES, Operator.OVER);
                sign != null;
                sign = take(Operator.TIMES, Operator.OVER)) {
            descend();
            left = binary(sign, left, signed(sign == Operator.TIMES));
        }
        depth = outer;
        return left;
    }

    private Operator take(Operator one, Operator other) {
        return cursor.take(one.symbol()) ? one : cursor.take(other.symbol()) ? other : null;
    }

    private Syntax signed(boolean fractions) {
        int start = cursor.next();
        Operator sign = take(Operator.PLUS, Operator.MINUS);
        if (sign == null) {
            return power(fractions);
        }
        descend();
        boolean direct = startsNumber(cursor.next());
        Syntax operand = signed(fractions);
        if (sign == Operator.PLUS) {
            return operand;
        }
        // The sign belongs to the number: -10 °C is 263.15 K, not -283.15 K.
        return direct && operand instanceof Literal literal
                ? new Literal(cursor.from(start), -literal.number(), literal.unit(), literal.lookalikes())
                : new Syntax.Negation(cursor.from(start), operand);
    }

    private Syntax power(boolean fractions) {
        Syntax base = primary(fractions);
        if (cursor.take("^") || cursor.take("**")) {
            descend();
            return binary(Operator.POWER, base, signed(false));
        }
        int start = cursor.at();
        StringBuilder raised = new StringBuilder();
        while (Typography.lowered(cursor.raw(cursor.at())) != 0) {
            raised.append(Typography.lowered(cursor.raw(cursor.at())));
            cursor.moveTo(cursor.at() + 1);
        }
        if (raised.isEmpty()) {
            return base;
        }
        if (!raised.toString().matches("[-+]?\\d{1,3}")) {
            throw new ExpressionException(cursor.from(start), "the raised power is not a small whole number");
        }
        int exponent = Integer.parseInt(raised.toString());
        return binary(
                Operator.POWER, base, new Literal(cursor.from(start), exponent, LiteralReader.NO_UNIT, List.of()));
    }

    private Syntax primary(boolean fractions) {
        int start = cursor.next();
        if (startsNumber(start)) {
            return literals.read(fractions);
        } else if (cursor.take("(")) {
            Syntax inner = either();
            cursor.expect(")");
            return inner;
        } else if (cursor.take("[")) {
            return caseReference(start);
        } else if (cursor.take("\"") || cursor.take("'")) {
            return word(start);
        } else if (cursor.takeWord("if")) {
            return conditional(start);
        } else if (cursor.takeWord("yes") || cursor.takeWord("true")) {
            return new Syntax.Truth(cursor.from(start), true);
        } else if (cursor.takeWord("no") || cursor.takeWord("false")) {
            return new Syntax.Truth(cursor.from(start), false);
        } else if (Cursor.KEYWORDS.contains(cursor.slice(start, cursor.nameEnd(start)))) {
            throw cursor.unexpected("a value");
        }
        String name = dottedName("a value");
        return cursor.take("(") ? call(start, name) : reference(start, Optional.empty(), Optional.empty(), name);
    }

    private boolean startsNumber(int at) {
        return cursor.isDigit(at) || cursor.raw(at) == '.' && cursor.isDigit(at + 1);
    }

    private Syntax conditional(int start) {
        Syntax condition = either();
        cursor.expect("then");
        Syntax then = either();
        cursor.expect("else");
        Syntax otherwise = either();
        return new Syntax.Conditional(cursor.from(start), condition, then, otherwise);
    }

    private Syntax word(int start) {
        for (int end = start + 1; end < cursor.length(); end++) {
            if (cursor.plain(end) == cursor.plain(start)) {
                cursor.moveTo(end + 1);
                return new Syntax.Word(cursor.from(start), cursor.slice(start + 1, end));
            }
        }
        throw new ExpressionException(new Span(start, cursor.length()), "the closing quote is missing");
    }

    private Syntax caseReference(int start) {
        String caseName = CaseNames.read(cursor);
        Optional<String> method = cursor.take(":") ? Optional.of(CaseNames.read(cursor)) : Optional.empty();
        cursor.expect("]");
        if (!cursor.take(".")) {
            throw cursor.unexpected("a point and the name of an input or output");
        }
        return reference(start, Optional.of(caseName), method, dottedName("the name of an input or output"));
    }

    private Reference reference(int start, Optional<String> caseName, Optional<String> method, String name) {
        references.add(new Reference(cursor.from(start), caseName, method, name));
        return references.getLast();
    }

    private String dottedName(String wanted) {
        int start = cursor.next();
        int end = cursor.nameEnd(start);
        if (end == start) {
            throw cursor.unexpected(wanted);
        }
        while (cursor.raw(end) == '.' && cursor.nameEnd(end + 1) > end + 1) {
            end = cursor.nameEnd(end + 1);
        }
        cursor.moveTo(end);
        return cursor.slice(start, end);
    }

    private Syntax call(int start, String name) {
        if (name.equals("number") || name.equals("quantity")) {
            Syntax value = either();
            cursor.expect(",");
            Unit unit = literals.argument();
            cursor.expect(")");
            return name.equals("number")
                    ? new Syntax.NumberIn(cursor.from(start), value, unit)
                    : new Syntax.WithUnit(cursor.from(start), value, unit);
        }
        int outer = depth;
        List<Syntax> arguments = new ArrayList<>();
        if (!cursor.take(")")) {
            do {
                arguments.add(either());
                descend();
            } while (cursor.take(",") || cursor.take(";"));
            cursor.expect(")");
        }
        depth = outer;
        String member = cursor.take(".") ? "." + dottedName("a name") : "";
        return new Syntax.Call(cursor.from(start), name + member, List.copyOf(arguments));
    }

    /** Counts one level down, and gives the level before. */
    private int descend() {
        if (depth == Expression.DEEPEST) {
            throw Compiler.tooDeep(cursor.from(cursor.at()));
        }
        return depth++;
    }

    private static Binary binary(Operator operator, Syntax left, Syntax right) {
        return new Binary(left.span().to(right.span()), operator, left, right);
    }
}
