package org.phasebench.ui.tree;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.study.StudyItems;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Mark;
import org.phasebench.ui.widgets.Words;

/** Names and status marks. A folder bears the worst mark within it, so that closing it hides no trouble. */
final class ProjectLabels extends ColumnLabelProvider {
    private static final int MOST_PROBLEMS_TOLD = 5;
    private static final int LONGEST_NOTES = 400;

    private static Optional<OpenProject> owner(Object element) {
        return OpenProjects.get().ownerOf((EObject) element);
    }

    private static Optional<CaseResult> result(Case model) {
        return owner(model)
                .filter(project -> !project.isStale())
                .flatMap(OpenProject::results)
                .flatMap(all -> all.findCase(model.getId()));
    }

    private static Mark mark(Case model) {
        return result(model).map(Mark::of).orElse(Mark.PENDING);
    }

    @Override
    public String getText(Object element) {
        return element instanceof Item item
                ? item.getName()
                : owner(element).map(ProjectFiles::title).orElse("");
    }

    @Override
    public Font getFont(Object element) {
        return element instanceof Project
                        && owner(element).equals(OpenProjects.get().current())
                ? Look.bold()
                : null;
    }

    @Override
    public Image getImage(Object element) {
        if (element instanceof Case model) {
            return mark(model).icon();
        } else if (StudyItems.isOne(element)) {
            return StudyItems.icon((Item) element);
        }
        List<Mark> marks = Projects.cases((Container) element).stream()
                .map(ProjectLabels::mark)
                .toList();
        if (marks.contains(Mark.ERROR) || marks.contains(Mark.LOCKED)) {
            return Look.icon("folder-error");
        }
        return Look.icon(marks.contains(Mark.WARNING) ? "folder-warning" : "folder");
    }

    @Override
    public String getToolTipText(Object element) {
        if (element instanceof Case model) {
            return result(model)
                    .map(found -> describe(found) + notes(model))
                    .map(Look::literal)
                    .orElse("Calculating…");
        } else if (StudyItems.isOne(element)) {
            return Look.literal(StudyItems.describe((Item) element));
        }
        return element instanceof Folder folder
                ? Look.literal(folder.getName() + notes(folder))
                : owner(element)
                        .map(ProjectLabels::whereabouts)
                        .map(Look::literal)
                        .orElse(null);
    }

    private static String whereabouts(OpenProject project) {
        return project.file().path().map(Path::toString).orElse("Not saved yet")
                + (ProjectFiles.isReadOnly(project)
                        ? "\nThe file is read-only. To keep any changes, use Save As."
                        : "");
    }

    /** A long form has them out of sight. */
    private static String notes(Item item) {
        String notes = item.getNotes().strip();
        return notes.isEmpty()
                ? ""
                : "\n\n" + (notes.length() > LONGEST_NOTES ? notes.substring(0, LONGEST_NOTES) + "…" : notes);
    }

    private static String describe(CaseResult result) {
        return result.name() + "\n"
                + result.task().map(task -> task.definition().label()).orElse(result.taskId())
                + result.problems().stream()
                        .limit(MOST_PROBLEMS_TOLD)
                        .map(problem -> "\n" + Words.of(problem.message()))
                        .collect(Collectors.joining());
    }
}
