package org.phasebench.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Origin;
import org.phasebench.engine.TaskEntry;

/** The lines that say what a formula is for and where it comes from. */
final class Heading {
    private static final List<Keyword> REQUIRED =
            List.of(Keyword.TASK, Keyword.METHOD, Keyword.VERSION, Keyword.AUTHOR, Keyword.SOURCE);

    private final Map<Keyword, Piece> lines = new EnumMap<>(Keyword.class);
    private final List<String> notes = new ArrayList<>();

    Heading(String text, List<Statement> statements, List<Diagnostic> diagnostics) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Directive line && line.keyword().compareTo(Keyword.NOTE) <= 0) {
                Mistake.collect(diagnostics, () -> add(line));
            }
        }
        for (Keyword keyword : REQUIRED) {
            if (!lines.containsKey(keyword)) {
                diagnostics.add(new Piece(text, 0, 0)
                        .diagnostic(Diagnostic.Severity.ERROR, "the line '" + keyword.word() + ": ...' is missing"));
            }
        }
    }

    private void add(Statement.Directive line) {
        if (line.keyword() == Keyword.NOTE) {
            notes.add(line.body().words());
        } else if (lines.putIfAbsent(line.keyword(), line.body()) != null) {
            throw line.whole()
                    .mistake("'" + line.keyword().word() + "' is already given on line "
                            + lines.get(line.keyword()).line() + "; a file holds one method");
        }
    }

    Piece piece(Keyword keyword) {
        return Optional.ofNullable(lines.get(keyword)).orElseThrow(Mistake::new);
    }

    private String text(Keyword keyword, String otherwise) {
        return lines.containsKey(keyword) ? lines.get(keyword).words() : otherwise;
    }

    Origin origin(String fileName) {
        return new Origin(fileName, text(Keyword.VERSION, ""), text(Keyword.AUTHOR, ""), true);
    }

    static TaskEntry task(Catalogue catalogue, Piece id) {
        try {
            return catalogue.task(id.plain());
        } catch (InvalidInput e) {
            throw id.mistake(e.reason().toString());
        }
    }

    Method.Builder description() {
        Piece id = piece(Keyword.METHOD);
        try {
            Method.Builder description = Method.named(id.plain(), text(Keyword.NAME, id.plain()))
                    .source(text(Keyword.SOURCE, ""), Provenance.IN_HOUSE)
                    .accuracy(text(Keyword.ACCURACY, ""));
            notes.forEach(description::note);
            return description;
        } catch (IllegalArgumentException e) {
            throw id.mistake("a method's id is lower-case letters, digits and hyphens, such as office-2024");
        }
    }
}
