package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.units.Spelling;
import org.phasebench.units.Typography;

/** Cuts a text into statements. Comments become spaces, so that every character keeps its place. */
final class StatementReader {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
    private static final Pattern DEFINITION = Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\d_.]*+)\\s*+=(?!=)");
    private static final Pattern DIRECTIVE =
            Pattern.compile("\\s*+((?i:no[ -]++)?\\p{L}++)(?:\\s++(?i:if)\\b([^:#]*+))?\\s*+:");
    private static final Pattern COMMENT_IN_TEXT = Pattern.compile("(?<!\\S)#(?!\\S)");
    private static final Pattern OPEN_END = Pattern.compile("(?:[;,]|\\bwith|\\bgives)\\s*$");

    /** A statement's lines, and the comment on the first of them. */
    private record Extent(int start, int end, String label, boolean freeText, boolean open) {}

    private final StringBuilder clean;
    private final List<Extent> extents = new ArrayList<>();

    private StatementReader(String text) {
        clean = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (Typography.plain(letter) == ' ' && letter != '\n' && letter != '\r') {
                clean.setCharAt(i, ' ');
            }
        }
    }

    static List<Statement> read(String text, List<Diagnostic> diagnostics) {
        StatementReader reader = new StatementReader(text);
        for (Matcher line = LINE.matcher(reader.clean.toString()); line.find(); ) {
            reader.take(line.group(), line.start());
        }
        String file = reader.clean.toString();
        List<Statement> statements = new ArrayList<>();
        for (Extent extent : reader.extents) {
            Piece whole = new Piece(file, extent.start(), extent.end());
            Mistake.collect(diagnostics, () -> statements.add(statement(whole, extent.label())));
        }
        return statements;
    }

    private void take(String line, int start) {
        Matcher directive = DIRECTIVE.matcher(line);
        Optional<Keyword> keyword = directive.lookingAt() ? Keyword.find(directive.group(1)) : Optional.empty();
        Extent last = extents.isEmpty() ? null : extents.getLast();
        boolean continues = last != null
                && line.startsWith(" ")
                && keyword.isEmpty()
                && (last.open() || !DEFINITION.matcher(line).lookingAt())
                && (last.freeText() || !directive.lookingAt());
        boolean freeText = continues
                ? last.freeText()
                : keyword.filter(Keyword::takesFreeText).isPresent();
        int comment = commentStart(line, freeText);
        clean.replace(start + comment, start + line.length(), " ".repeat(line.length() - comment));
        String code = line.substring(0, comment);
        if (code.isBlank()) {
            return;
        }
        String label = line.substring(Math.min(comment + 1, line.length())).strip();
        boolean open = !freeText && OPEN_END.matcher(code).find();
        if (continues) {
            extents.removeLast();
            label = last.label().isEmpty() ? label : last.label();
        }
        extents.add(new Extent(continues ? last.start() : start, start + comment, label, freeText, open));
    }

    /** In free text, "Report #12" is no comment. */
    private static int commentStart(String line, boolean freeText) {
        if (freeText && !line.strip().startsWith("#")) {
            Matcher comment = COMMENT_IN_TEXT.matcher(line);
            return comment.find() ? comment.start() : line.length();
        }
        return line.contains("#") ? line.indexOf('#') : line.length();
    }

    private static Statement statement(Piece whole, String label) {
        String text = whole.text();
        Matcher found = DEFINITION.matcher(text);
        if (found.lookingAt()) {
            return new Statement.Definition(whole.part(0, found.end(1)), whole.part(found.end(), text.length()), label);
        }
        found = DIRECTIVE.matcher(text);
        if (!found.lookingAt()) {
            throw whole.mistake("a line is 'name = formula' or 'keyword: text'; indent it if it continues the last");
        }
        Piece word = whole.part(0, found.end(1));
        Keyword keyword = Keyword.find(word.text())
                .orElseThrow(() -> word.mistake("'" + word + "' is no keyword; "
                        + Spelling.nearest(word.text(), Keyword.words())
                                .map(nearest -> "did you mean " + nearest + "?")
                                .orElse("they are " + String.join(", ", Keyword.words()))));
        Optional<Piece> condition =
                found.group(2) == null ? Optional.empty() : Optional.of(whole.part(found.start(2), found.end(2)));
        if (condition.isPresent() && !keyword.takesCondition()) {
            throw condition.get().mistake("'" + keyword.word() + "' takes no condition");
        }
        Piece body = whole.part(found.end(), text.length());
        if (body.isEmpty()) {
            throw whole.mistake("something must follow '" + keyword.word() + ":'");
        }
        return new Statement.Directive(keyword, whole, condition, body, label);
    }
}
