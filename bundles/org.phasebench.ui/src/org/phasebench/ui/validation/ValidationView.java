package org.phasebench.ui.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.Validation;
import org.phasebench.model.Case;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.session.OwnMeasurements;
import org.phasebench.ui.study.StudyEditor;
import org.phasebench.ui.table.TableImport;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Menus;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.work.Waiting;
import org.phasebench.ui.work.WorkBar;

/** Ranks the methods of the case in front against measurements: those that ship with its task, or the user's. */
public final class ValidationView extends ViewPart {
    public static final String ID = "org.phasebench.ui.validationView";

    private static final String ENLARGE = "Enlarge, with Charts";

    private static final List<String> NO_DATA = List.of("No measurements");

    /** All that the choice of data rests on. */
    private record Basis(Optional<TaskEntry> task, List<OwnMeasurements.Loaded> own) {}

    private PaneBar bar;
    private RankingPane pane;
    private WorkBar work;
    private Optional<Case> inFront = Optional.empty();
    private Optional<String> taskId = Optional.empty();
    private Optional<Basis> basis = Optional.empty();
    private List<DataChoice> choices = List.of();

    /** Brings it up at the size of the window, which its charts need on a laptop. */
    public static ValidationView open() {
        try {
            ValidationView view = (ValidationView) CaseEditors.page().showView(ID);
            view.enlarge(true);
            return view;
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Look.panel(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        bar = new PaneBar(body, "The measurements to rank against", List.of(), this::validate);
        Menu data = new Menu(body);
        Menus.item(
                data,
                "Load from a &File…",
                () -> TableImport.fromFile(ColumnMapping.Purpose.MEASUREMENTS, taskId)
                        .ifPresent(this::load));
        Menus.item(
                data,
                "&Paste from a Spreadsheet…",
                () -> TableImport.fromClipboard(ColumnMapping.Purpose.MEASUREMENTS, taskId)
                        .ifPresent(this::load));
        MenuItem unload = Menus.item(
                data, "&Unload", () -> chosen().flatMap(DataChoice::own).ifPresent(OwnMeasurements.get()::remove));
        data.addListener(
                SWT.Show,
                event -> unload.setEnabled(chosen().flatMap(DataChoice::own).isPresent()));
        bar.menuButton("Your Data ▾", "Rank the methods against your own measurements", () -> data);
        bar.button("Calibrate…", "Fit a multiplier to the selected method", button -> calibrate());
        Button size = bar.button(
                ENLARGE,
                "Enlarge or restore this pane (Ctrl+M)",
                button -> enlarge(!getSite().getPage().isPageZoomed()));
        body.addListener(SWT.Resize, event -> {
            size.setText(getSite().getPage().isPageZoomed() ? "Back to the Case" : ENLARGE);
            size.requestLayout();
        });
        pane = new RankingPane(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pane);
        work = new WorkBar(body, pane::outdate);
        Menus.item(pane.ranking().control().getMenu(), "Ca&librate…", this::calibrate);
        followCase();
        CaseEditors.follow(getSite().getPage(), body, live -> followCase());
        OpenProjects.get().onChange().add(body, this::follow);
        OpenProjects.get().onResults().add(body, this::follow);
        OwnMeasurements.get().onChange().add(body, this::follow);
    }

    private void enlarge(boolean large) {
        IWorkbenchPage page = getSite().getPage();
        if (page.isPageZoomed() != large) {
            page.setPartState(
                    page.getReference(this), large ? IWorkbenchPage.STATE_MAXIMIZED : IWorkbenchPage.STATE_RESTORED);
        }
    }

    /** While no case or study is in front, it stays with the last. */
    private void followCase() {
        Optional<Case> now = StudyEditor.caseInView();
        if (now.isPresent() && !now.equals(inFront)) {
            inFront = now;
            taskId = now.map(Case::getTask);
            pane.select(now.get().getMethod());
        }
        follow();
    }

    /** Turns to the task of these measurements. */
    public void load(ColumnMapping mapping) {
        taskId = Optional.of(mapping.task().id());
        bar.offer(List.of());
        OwnMeasurements.get().add(mapping);
    }

    private void follow() {
        Basis wanted = new Basis(
                taskId.flatMap(OpenProjects.get().catalogue()::findTask),
                taskId.map(OwnMeasurements.get()::of).orElse(List.of()));
        if (basis.equals(Optional.of(wanted))) {
            return;
        }
        boolean visible = getSite().getPage().isPartVisible(this);
        basis = Optional.of(wanted).filter(each -> visible);
        choices = List.of();
        work.drop();
        pane.ranking().show(Grid.EMPTY);
        bar.say(wanted.task().map(task -> task.definition().label()).orElse(""));
        if (wanted.task().isEmpty()) {
            bar.offer(NO_DATA);
            pane.outdate(
                    "Open a case to see how its methods fare against measurements, or load your own under Your Data.");
            return;
        }
        pane.outdate(Waiting.CALCULATING);
        if (visible) {
            BundledData bundled = Environment.get().measurements();
            work.start(progress -> DataChoice.all(wanted.task().get(), wanted.own(), bundled, progress), found -> {
                choices = found;
                bar.offer(
                        found.isEmpty()
                                ? NO_DATA
                                : found.stream().map(DataChoice::label).toList());
                validate();
            });
        }
    }

    private Optional<DataChoice> chosen() {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(bar.chosen()));
    }

    private void validate() {
        chosen().ifPresentOrElse(
                        data -> work.start(
                                progress -> Validation.of(
                                        data.table(),
                                        data.output(),
                                        data.table().task().methods(),
                                        Work.allCores(),
                                        progress),
                                pane::show),
                        () -> pane.outdate(
                                "This task is " + Validation.NOT_VALIDATED + ". Load your own under Your Data."));
    }

    /** For the selected method. */
    public void calibrate() {
        pane.selected()
                .ifPresentOrElse(
                        score -> CalibrationDialog.ask(pane.validation().orElseThrow(), score.method())
                                .ifPresent(pane::select),
                        () -> Prompts.inform(
                                CalibrationDialog.TITLE,
                                "Load measurements first, and select a method in their ranking."));
    }

    public GridView ranking() {
        return pane.ranking();
    }

    @Override
    public void setFocus() {
        pane.ranking().control().setFocus();
    }
}
