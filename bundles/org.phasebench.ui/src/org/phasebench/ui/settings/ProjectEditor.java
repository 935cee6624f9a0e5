package org.phasebench.ui.settings;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectEdits;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.TitleBlock;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.ModelText;
import org.phasebench.ui.widgets.Words;

/** What holds for a whole project: title block, atmosphere, notes and parameters. */
public final class ProjectEditor extends PlainEditor {
    public static final String ID = "org.phasebench.ui.projectEditor";

    /** What it is opened on. */
    public record ProjectInput(OpenProject project) implements PlainInput {
        @Override
        public String getName() {
            return project.name();
        }
    }

    private OpenProject project;
    private Composite body;
    private Text atmosphere;
    private Label atmosphereNote;
    private String storedAtmosphere;
    private ParametersPane parameters;

    public static ProjectEditor open(OpenProject project) {
        try {
            return (ProjectEditor) CaseEditors.page().openEditor(new ProjectInput(project), ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        project = ((ProjectInput) getEditorInput()).project();
        body = Look.panel(parent);
        body.setLayout(new FillLayout());
        SashForm sides = Look.panes(new SashForm(body, SWT.HORIZONTAL));
        Composite form = Look.panel(sides);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 8)
                .spacing(8, 3)
                .applyTo(form);
        createTitleBlock(form);
        createAtmosphere(form);
        createNotes(form);
        parameters = new ParametersPane(sides, project);
        ((GridLayout) parameters.getLayout()).marginWidth = 8;
        ((GridLayout) parameters.getLayout()).marginHeight = 4;
        sides.setWeights(28, 72);
        OpenProjects.get().onChange().add(body, this::followModel);
        body.addListener(SWT.Activate, event -> OpenProjects.get().setCurrent(project));
        followModel();
    }

    static Label heading(Composite parent, String text) {
        Label heading = Look.onPaper(new Label(parent, SWT.NONE));
        heading.setText(text);
        heading.setFont(Look.bold());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
        return heading;
    }

    private static Text line(Composite form, String label) {
        Look.onPaper(new Label(form, SWT.NONE)).setText(label);
        Text text = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> text.traverse(SWT.TRAVERSE_TAB_NEXT));
        return text;
    }

    private void createTitleBlock(Composite form) {
        heading(form, "Title block");
        Project model = project.model();
        for (EAttribute entry : ProjectPackage.Literals.TITLE_BLOCK.getEAllAttributes()) {
            ModelText.bind(
                    line(form, Words.sentence(Values.spaced(entry.getName()))),
                    project,
                    () -> (String) model.getTitleBlock().eGet(entry),
                    typed -> {
                        TitleBlock changed = EcoreUtil.copy(model.getTitleBlock());
                        changed.eSet(entry, typed);
                        return ProjectEdits.setTitleBlock(model, changed);
                    });
        }
    }

    private void createAtmosphere(Composite form) {
        heading(form, "Site");
        atmosphere = line(form, "Atmosphere");
        atmosphereNote = Look.onPaper(new Label(form, SWT.WRAP));
        atmosphereNote.setFont(Look.font(0.9, SWT.NORMAL));
        GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(atmosphereNote);
        atmosphere.addModifyListener(event -> typedAtmosphere());
        atmosphere.addListener(SWT.FocusOut, event -> project.endTyping());
    }

    private void typedAtmosphere() {
        String unit = Environment.get().units().unit(Kind.PRESSURE).text();
        String typed = atmosphere.getText().equals(storedAtmosphere)
                ? storedAtmosphere
                : ((Entry.Typed) Entry.typed(atmosphere.getText(), unit)).text();
        try {
            Edit edit = ProjectEdits.setAtmosphere(project.model(), typed);
            if (!typed.equals(storedAtmosphere)) {
                storedAtmosphere = typed.isBlank() ? Projects.STANDARD_ATMOSPHERE : typed;
                project.type(atmosphere, edit);
            }
            sayOfAtmosphere("Gauge pressures are over " + storedAtmosphere + ".", Look.faint());
        } catch (RefusedEdit e) {
            sayOfAtmosphere(Words.sentence(e.getMessage()) + " It is still " + storedAtmosphere + ".", Look.error());
        }
    }

    private void sayOfAtmosphere(String text, Color colour) {
        atmosphereNote.setText(Look.literal(text));
        atmosphereNote.setForeground(colour);
        atmosphereNote.requestLayout();
    }

    private void createNotes(Composite form) {
        heading(form, "Notes");
        Text notes = new Text(form, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(notes);
        ModelText.bind(
                notes, project, project.model()::getNotes, typed -> ProjectEdits.setNotes(project.model(), typed));
    }

    private void followModel() {
        if (!OpenProjects.get().all().contains(project)) {
            getSite().getPage().closeEditor(this, false);
            return;
        }
        setPartName(project.name());
        if (!project.model().getAtmosphere().equals(storedAtmosphere)) {
            storedAtmosphere = project.model().getAtmosphere();
            atmosphere.setText(storedAtmosphere);
        }
    }

    /** @param parameterId empty for the atmosphere */
    public void focusOn(String parameterId) {
        if (!parameters.focusOn(parameterId)) {
            atmosphere.setFocus();
        }
    }

    @Override
    public void setFocus() {
        OpenProjects.get().setCurrent(project);
        body.setFocus();
    }

    public Composite body() {
        return body;
    }
}
