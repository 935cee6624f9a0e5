package org.phasebench.ui.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.LinkGraph;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.overview.LinkMap.Box;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Mark;
import org.phasebench.ui.widgets.SearchDialog;
import org.phasebench.ui.widgets.Words;

/** The cases of the current project as a graph, each to the right of what it reads. */
public final class LinksView extends ResultsView {
    public static final String ID = "org.phasebench.ui.linksView";
    private static final int MOST_NAMED = 5;

    private final Background layout = new Background();
    private LinkCanvas canvas;
    private Button parameters;
    private Button neighbours;
    private String centre = "";

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Look.panel(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        canvas = new LinkCanvas(body, LinksView::mark, LinksView::describe, LinksView::open);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        Composite side = Look.panel(body);
        GridDataFactory.fillDefaults().applyTo(side);
        GridLayoutFactory.swtDefaults().applyTo(side);
        parameters = Buttons.check(side, "Parameters", this::refresh);
        neighbours = Buttons.check(side, "Only neighbours", this::refresh);
        neighbours.setToolTipText("Only the case in front, what it reads and what reads it");
        Buttons.push(side, "Find…", this::find);
        body.addListener(SWT.Dispose, event -> layout.cancel());
        CaseEditors.follow(
                getSite().getPage(),
                body,
                live -> live.map(shown -> shown.model().getId())
                        .filter(id -> !id.equals(centre))
                        .ifPresent(this::centreOn));
        followResults(body);
    }

    private void centreOn(String id) {
        centre = id;
        canvas.select(id);
        if (neighbours.getSelection()) {
            refreshIfShown();
        }
    }

    private static Optional<ProjectResults> results() {
        return OpenProjects.get().current().flatMap(OpenProject::results);
    }

    @Override
    void refresh() {
        Optional<ProjectSnapshot> snapshot = results().map(ProjectResults::snapshot);
        boolean withParameters = parameters.getSelection();
        Optional<String> only = Optional.of(centre).filter(id -> neighbours.getSelection());
        canvas.redraw();
        layout.start(
                progress -> snapshot.map(now -> new LinkMap(LinkGraph.of(now), withParameters, only))
                        .orElseGet(LinkMap::new),
                canvas::show);
    }

    private static List<Problem> problems(Box box) {
        String id = box.node().id();
        return results().stream()
                .flatMap(all -> box.node().parameter()
                        ? all.parameters().stream()
                                .filter(each -> each.id().equals(id))
                                .map(ParameterResult::problems)
                        : all.findCase(id).stream().map(CaseResult::problems))
                .findFirst()
                .orElse(List.of());
    }

    private static Mark mark(Box box) {
        boolean known =
                OpenProjects.get().current().filter(each -> !each.isStale()).isPresent();
        if (known && box.node().parameter()) {
            return Mark.of(problems(box));
        }
        return results()
                .filter(all -> known)
                .flatMap(all -> all.findCase(box.node().id()))
                .map(Mark::of)
                .orElse(Mark.PENDING);
    }

    private static String describe(Box box) {
        return box.node().name()
                + names("Reads", box.sources())
                + names("Read by", box.readers())
                + problems(box).stream()
                        .limit(MOST_NAMED)
                        .map(problem -> "\n" + Words.sentence(Words.of(problem.message())))
                        .collect(Collectors.joining());
    }

    private static String names(String heading, List<Box> boxes) {
        String more = boxes.size() > MOST_NAMED ? " and " + (boxes.size() - MOST_NAMED) + " more" : "";
        return boxes.isEmpty()
                ? ""
                : boxes.stream()
                        .limit(MOST_NAMED)
                        .map(box -> box.node().name())
                        .collect(Collectors.joining(", ", "\n" + heading + " ", more));
    }

    private static void open(Box box) {
        OpenProjects.get()
                .current()
                .ifPresent(project -> Jump.to(project, box.node().id(), ""));
    }

    private void find() {
        List<SearchDialog.Option<String>> options = results().stream()
                .flatMap(all -> all.cases().stream())
                .map(each -> new SearchDialog.Option<>(each.id(), "Cases", each.name(), Words.of(each.status()), ""))
                .toList();
        new SearchDialog<>("Find Case", options, "There is no case.").pick().ifPresent(this::centreOn);
        canvas.setFocus();
    }

    public LinkCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
