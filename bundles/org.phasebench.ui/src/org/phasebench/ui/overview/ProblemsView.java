package org.phasebench.ui.overview;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.phasebench.api.Field;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.RowTable;
import org.phasebench.ui.widgets.Words;

/** Every error and warning in the open projects, errors first. A row leads to its field, or to where it began. */
public final class ProblemsView extends ResultsView {
    public static final String ID = "org.phasebench.ui.problemsView";

    private record Row(OpenProject project, ProjectResults results, Problem problem) {
        boolean isError() {
            return problem.severity() == Problem.Severity.ERROR;
        }

        String field() {
            return results.findCase(problem.ownerId())
                    .flatMap(CaseResult::task)
                    .map(TaskEntry::definition)
                    .flatMap(task -> task.inputs()
                            .find(problem.field())
                            .or(() -> task.outputs().find(problem.field())))
                    .map(Field::label)
                    .orElse(problem.field());
        }

        /** One that begins with a name, as links have it, keeps its letter case. */
        String message() {
            String text = Words.of(problem.message());
            String name = problem.field().isEmpty() ? problem.ownerName() : problem.field();
            return text.startsWith(name + " ") ? text : Words.sentence(text);
        }

        /** Empty if it began where it is reported. */
        Optional<Cause> origin() {
            Stream<Cause> causes = results.findCase(problem.ownerId())
                    .map(result -> result.linkedValue(problem.field()).stream())
                    .orElseGet(() -> results.parameters().stream()
                            .filter(each -> each.id().equals(problem.ownerId()))
                            .map(ParameterResult::value))
                    .flatMap(value -> value.causes().stream());
            return causes.filter(cause -> !cause.ownerId().equals(problem.ownerId())
                            && problem.message().arguments().contains(cause.ownerName()))
                    .findFirst();
        }
    }

    private RowTable<Row> table;

    @Override
    public void createPartControl(Composite parent) {
        table = new RowTable<Row>(parent, SWT.NONE)
                .column("Case", 22, row -> row.problem().ownerName())
                .column("Field", 22, Row::field)
                .column("Problem", 100, Row::message)
                .column(
                        "Began in",
                        16,
                        row -> row.origin().map(Cause::ownerName).orElse(""))
                .column("Project", 14, row -> row.project().name());
        table.styleWith((item, row) -> {
            boolean stale = row.project().isStale();
            item.setImage(Look.icon(stale ? "pending" : row.isError() ? "error" : "warning"));
            item.setForeground(stale ? Look.faint() : Look.ink());
        });
        table.onOpen(ProblemsView::open);
        table.offer("&Go to the Field\tEnter", row -> true, ProblemsView::open);
        table.offer(
                "Go to Where It &Began",
                row -> row.origin().isPresent(),
                row -> row.origin().ifPresent(cause -> Jump.to(row.project(), cause.ownerId(), cause.field())));
        table.offer("&Copy All\tCtrl+C", row -> true, row -> Clip.copy(table));
        followResults(table);
        refreshTab();
    }

    private static void open(Row row) {
        Jump.to(row.project(), row.problem().ownerId(), row.problem().field());
    }

    private static Stream<Row> rows() {
        return OpenProjects.get().all().stream()
                .flatMap(project -> project.results().stream()
                        .flatMap(results -> results.problems().stream().map(each -> new Row(project, results, each))));
    }

    @Override
    void refreshTab() {
        long count = rows().count();
        setPartName(count == 0 ? "Problems" : "Problems (" + count + ")");
    }

    @Override
    void refresh() {
        table.show(rows().sorted(Comparator.comparing(row -> row.problem().severity()))
                .toList());
    }

    public Table table() {
        return table.table();
    }

    @Override
    public void setFocus() {
        table.table().setFocus();
    }
}
