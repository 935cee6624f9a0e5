package org.phasebench.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Method;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Origin;
import org.phasebench.engine.TaskEntry;

/** The text of a formula file, read and checked. No text makes it throw, and it touches no file. */
public final class FormulaFile {
    public static final String EXTENSION = ".formula";

    /** In characters: a hundred times a long correlation. */
    public static final int LONGEST = 100_000;

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Statement> statements;
    private final Heading heading;
    private final Origin origin;
    private TaskEntry task;
    private Body body;
    private Method<EObject, EObject> method;

    private FormulaFile(String fileName, String text, Catalogue catalogue) {
        boolean tooLong = text.length() > LONGEST;
        statements = tooLong ? List.of() : StatementReader.read(text, diagnostics);
        heading = new Heading(text, statements, tooLong ? new ArrayList<>() : diagnostics);
        origin = heading.origin(fileName);
        if (tooLong) {
            diagnostics.add(new Piece(text, 0, 0)
                    .diagnostic(Diagnostic.Severity.ERROR, "the file is longer than " + LONGEST + " characters"));
        }
        Mistake.collect(diagnostics, () -> {
            task = Heading.task(catalogue, heading.piece(Keyword.TASK));
            body = new Body(task, statements, diagnostics);
            body.checkOutputs(heading.piece(Keyword.TASK));
        });
        Mistake.collect(diagnostics, heading::description);
        if (isSound()) {
            method = description().formula(body.formula());
        }
    }

    /**
     * Checks all that the text alone can tell; {@link #verify} does the rest.
     *
     * @param fileName what the method's origin is called
     * @param catalogue has the tasks and fluids that the text may name
     */
    public static FormulaFile read(String fileName, String text, Catalogue catalogue) {
        return new FormulaFile(fileName, text, catalogue);
    }

    /**
     * Reads and verifies a text as it is being edited. If it can be calculated but is not sound, as when a worked
     * example fails, it still has a contribution, whose method is marked as not for design.
     *
     * @param catalogue may hold the saved form of this same file, which is then left out
     */
    public static FormulaFile check(String fileName, String text, Catalogue catalogue) {
        FormulaFile file = read(fileName, text, catalogue);
        if (file.method != null) {
            file.diagnostics.addAll(file.verify(file.addedTo(catalogue)));
            if (!file.isSound()) {
                file.method = file.description()
                        .unsafeForDesign("its formula file has errors.")
                        .formula(file.body.formula());
            }
        }
        return file;
    }

    private Method.Builder description() {
        return heading.description()
                .equations(String.join("\n", body.equations()))
                .range(body.range());
    }

    /** Runs the worked examples and looks for the methods that it uses, in a catalogue that has its contribution. */
    public List<Diagnostic> verify(Catalogue all) {
        List<Diagnostic> found = new ArrayList<>();
        MethodEntry entry = all.task(task.id()).method(method.id());
        if (!entry.origin().equals(origin)) {
            String cause = "the method id " + method.id() + " is taken by "
                    + entry.origin().id();
            return List.of(heading.piece(Keyword.METHOD).diagnostic(Diagnostic.Severity.ERROR, cause));
        }
        body.uses().forEach(use -> Mistake.collect(found, () -> use.requireMethod(all, task.id(), method.id())));
        if (found.isEmpty()) {
            examples().forEach(example -> Mistake.collect(found, () -> Example.run(example, entry)));
        }
        return found;
    }

    private List<Piece> examples() {
        List<Piece> examples = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Directive line && line.keyword() == Keyword.EXAMPLE) {
                examples.add(line.body());
            }
        }
        return examples;
    }

    public int exampleCount() {
        return examples().size();
    }

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.stream()
                .sorted(Comparator.comparingInt(Diagnostic::start))
                .toList();
    }

    public boolean isSound() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }

    /** Its version and author are empty if the text lacks them. */
    public Origin origin() {
        return origin;
    }

    /** Present as soon as the text names a task that exists. */
    public Optional<String> taskId() {
        return Optional.ofNullable(task).map(TaskEntry::id);
    }

    /** Present if it can be calculated, as is the contribution. */
    public Optional<String> methodId() {
        return Optional.ofNullable(method).map(Method::id);
    }

    public Optional<Contribution> contribution() {
        return Optional.ofNullable(method)
                .map(made -> new Contribution(
                        origin, registry -> registry.method(task.id(), EObject.class, EObject.class, made)));
    }

    /** A catalogue with this method in place of any from a file of the same name, for drawing a draft. */
    public Catalogue addedTo(Catalogue catalogue) {
        List<Contribution> all = new ArrayList<>(catalogue.contributions());
        all.removeIf(each -> each.origin().inHouse() && each.origin().id().equals(origin.id()));
        contribution().ifPresent(all::add);
        return Catalogue.of(all);
    }
}
