package org.phasebench.ui.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasebench.engine.TaskEntry;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.editor.results.ResultsPane;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.CriteriaPane;
import org.phasebench.ui.widgets.Look;

/** One case: its inputs on the left, and on the right what every method makes of them. */
public final class CaseEditor extends PlainEditor {
    public static final String ID = "org.phasebench.ui.caseEditor";

    private Composite body;
    private LiveCase live;
    private Optional<TaskEntry> builtFor = Optional.empty();
    private Optional<InputForm> form = Optional.empty();
    private Optional<ResultsPane> results = Optional.empty();
    private Optional<CriteriaPane> criteria = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        CaseInput input = (CaseInput) getEditorInput();
        body = Look.panel(parent);
        body.setLayout(new FillLayout());
        live = new LiveCase(body, input.project(), input.model());
        build();
        OpenProjects.get().onChange().add(body, this::followModel);
        OpenProjects.get().onResults().add(body, this::followCatalogue);
        body.addListener(SWT.Activate, event -> OpenProjects.get().setCurrent(live.project()));
    }

    private void build() {
        for (Control old : body.getChildren()) {
            old.dispose();
        }
        builtFor = live.task();
        form = Optional.empty();
        results = Optional.empty();
        criteria = Optional.empty();
        if (builtFor.isPresent()) {
            SashForm sides = Look.panes(new SashForm(body, SWT.HORIZONTAL));
            form = Optional.of(new InputForm(sides, live, builtFor.get()));
            Composite right = Look.panel(sides);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
            results = Optional.of(new ResultsPane(right, live, builtFor.get()));
            GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(results.get());
            criteria = Optional.of(new CriteriaPane(right, live));
            GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).applyTo(criteria.get());
            sides.setWeights(31, 69);
        } else {
            ReadOnlyCase.show(body, live);
        }
        body.layout();
    }

    private void followCatalogue() {
        if (!builtFor.equals(live.task())) {
            build();
        }
    }

    private void followModel() {
        if (OpenProjects.get()
                .ownerOf(live.model())
                .filter(live.project()::equals)
                .isEmpty()) {
            getSite().getPage().closeEditor(this, false);
        } else if (!getPartName().equals(live.model().getName())) {
            setPartName(live.model().getName());
        }
    }

    @Override
    public void setFocus() {
        OpenProjects.get().setCurrent(live.project());
        form.ifPresentOrElse(InputForm::takeFocus, body::setFocus);
    }

    public LiveCase live() {
        return live;
    }

    /** Empty if the case is read-only. */
    public Optional<InputForm> form() {
        return form;
    }

    /** Empty if the case is read-only. */
    public Optional<ResultsPane> results() {
        return results;
    }

    /** Empty if the case is read-only. */
    public Optional<CriteriaPane> criteria() {
        return criteria;
    }
}
