package org.phasebench.ui.overview;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.overview.CaseComparison.Line;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.RowTable;

/** A table of cases of one task, from any of the open projects. It follows their edits. */
public final class CompareEditor extends PlainEditor {
    private static final String ID = "org.phasebench.ui.compareEditor";
    private static final String TITLE = "Compare Cases";
    private static final int MOST_CASES = 50;

    private record CompareInput(List<Case> cases) implements PlainInput {
        @Override
        public String getName() {
            return "Comparison";
        }
    }

    private Composite body;
    private Button onlyDifferences;
    private Label remark;
    private RowTable<Line> table;
    private List<String> headings = List.of();

    /** A single case is compared with the others of its task in its project, in the order of the tree. */
    public static void open(List<Case> selected) {
        Case first = selected.getFirst();
        Set<Case> cases = new LinkedHashSet<>(selected);
        if (cases.size() == 1) {
            cases.clear();
            Projects.cases(Projects.enclosing(first, Project.class).orElseThrow()).stream()
                    .filter(each -> each.getTask().equals(first.getTask()))
                    .forEach(cases::add);
        }
        Optional<String> refusal = refusal(first, cases);
        try {
            if (refusal.isPresent()) {
                Prompts.inform(TITLE, refusal.get());
            } else {
                CaseEditors.page().openEditor(new CompareInput(List.copyOf(cases)), ID);
            }
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<String> refusal(Case first, Set<Case> cases) {
        if (cases.size() == 1) {
            return Optional.of("'" + first.getName()
                    + "' is the only case of its task in this project. Duplicate it to try a variant.");
        } else if (cases.size() > MOST_CASES) {
            return Optional.of("Select " + MOST_CASES + " cases at most; these are " + cases.size() + ".");
        }
        return cases.stream()
                .filter(each -> !each.getTask().equals(first.getTask()))
                .findFirst()
                .map(other -> "'" + first.getName() + "' and '" + other.getName()
                        + "' have different tasks. Select cases of one task.");
    }

    @Override
    public void createPartControl(Composite parent) {
        body = Look.panel(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        onlyDifferences = Buttons.check(body, "Only differences", this::refresh);
        remark = Look.onPaper(new Label(body, SWT.NONE));
        remark.setForeground(Look.faint());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .indent(12, 0)
                .applyTo(remark);
        Buttons.push(body, "Copy", () -> Clip.copy(table));
        createTable();
        OpenProjects.get().onResults().add(body, this::refresh);
        Environment.get().onUnits().add(body, this::refresh);
        OpenProjects.get().onChange().add(body, () -> {
            if (cases().size() < 2) {
                getSite().getPage().closeEditor(this, false);
            } else if (cases().size() != headings.size()) {
                refresh();
            }
        });
        refresh();
    }

    private List<Case> cases() {
        return ((CompareInput) getEditorInput())
                .cases().stream()
                        .filter(each -> OpenProjects.get().ownerOf(each).isPresent())
                        .toList();
    }

    private static OpenProject owner(Case model) {
        return OpenProjects.get().ownerOf(model).orElseThrow();
    }

    private void refresh() {
        List<Case> cases = cases();
        boolean oneProject = cases.stream().map(CompareEditor::owner).distinct().count() == 1;
        List<String> names = cases.stream()
                .map(each -> (oneProject ? "" : owner(each).name() + ": ") + each.getName())
                .toList();
        if (!names.equals(headings)) {
            headings = names;
            table.dispose();
            createTable();
            body.layout();
        }
        List<CaseResult> results = cases.stream()
                .filter(each -> !owner(each).isStale())
                .flatMap(each -> owner(each).results().flatMap(all -> all.findCase(each.getId())).stream())
                .toList();
        Optional<TaskEntry> task = results.stream().findFirst().flatMap(CaseResult::task);
        if (results.size() < cases.size() || task.isEmpty()) {
            remark.setText(results.size() < cases.size() ? "Calculating…" : "The plug-in of these cases is missing.");
            table.show(List.of());
            return;
        }
        remark.setText(Look.literal(
                task.get().definition().label() + ". ≠ marks what differs from " + names.getFirst() + "."));
        table.show(CaseComparison.of(task.get(), results).stream()
                .filter(line ->
                        !onlyDifferences.getSelection() || line.entries().isEmpty() || line.differs())
                .toList());
    }

    private void createTable() {
        table = new RowTable<Line>(body, SWT.BORDER).column("", 32, Line::label);
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            table.column(
                    headings.get(i),
                    28,
                    line -> line.entries().stream()
                            .skip(column)
                            .map(entry -> (entry.differs() ? "≠ " : "") + entry.text())
                            .findFirst()
                            .orElse(""));
        }
        table.styleWith((item, line) -> {
            item.setFont(0, line.entries().isEmpty() ? Look.bold() : null);
            for (int i = 0; i < line.entries().size(); i++) {
                item.setFont(i + 1, line.entries().get(i).differs() ? Look.bold() : null);
                item.setForeground(i + 1, line.entries().get(i).colour());
            }
        });
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 0).applyTo(table);
    }

    public Table table() {
        return table.table();
    }

    @Override
    public void setFocus() {
        table.table().setFocus();
    }
}
