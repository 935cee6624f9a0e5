package org.phasebench.ui.tree;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.phasebench.model.Case;
import org.phasebench.model.Item;
import org.phasebench.model.Project;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.ProjectEditor;
import org.phasebench.ui.study.StudyItems;

/** The open projects. Its elements, and so its selection, are the model's projects, folders, cases and studies. */
public final class ProjectsView extends ViewPart {
    public static final String ID = "org.phasebench.ui.projectsView";
    /** Keys, such as Delete, that mean something else in a text field. */
    private static final String KEYS = "org.phasebench.ui.inTree";

    /** Spares a large project from being gone through at every keystroke. */
    private static final int REFRESH_MILLIS = 20;
    /** Long enough for a keystroke's results to be painted first. */
    private static final int TYPING_PAUSE_MILLIS = 120;

    private final OpenProjects projects = OpenProjects.get();
    private final Runnable refreshing = this::refresh;
    private TreeViewer viewer;
    private TreeUpdater updater;
    private List<OpenProject> listed = List.of();
    private Optional<LiveCase> inFront = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(parent, SWT.MULTI) {
            /** Keeping a moved element selected may have made its new item already. */
            @Override
            public void insert(Object container, Object element, int position) {
                if (findItem(element) == null) {
                    super.insert(container, element, position);
                }
            }
        };
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new ProjectContent());
        viewer.setLabelProvider(new ProjectLabels());
        viewer.getTree().addListener(SWT.MouseMove, this::explain);
        // It would stand over the menu or dialog that a click or a key opens.
        for (int type : new int[] {SWT.MouseDown, SWT.MenuDetect, SWT.FocusOut}) {
            viewer.getTree().addListener(type, event -> viewer.getTree().setToolTipText(null));
        }
        viewer.setInput(projects);
        updater = new TreeUpdater(viewer);
        TreeDragging.install(viewer);
        getSite().getService(IContextService.class).activateContext(KEYS);
        viewer.addSelectionChangedListener(event -> followSelection());
        viewer.getTree().addListener(SWT.FocusIn, event -> followSelection());
        viewer.addDoubleClickListener(event -> selected().ifPresent(this::open));
        getSite().setSelectionProvider(viewer);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> manager.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS)));
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        getSite().registerContextMenu(menu, viewer);
        Runnable soon = () -> {
            boolean typing = projects.all().stream().anyMatch(OpenProject::isTyping);
            parent.getDisplay().timerExec(typing ? TYPING_PAUSE_MILLIS : REFRESH_MILLIS, refreshing);
        };
        projects.onChange().add(viewer.getTree(), soon);
        projects.onResults().add(viewer.getTree(), soon);
        CaseEditors.follow(getSite().getPage(), viewer.getTree(), live -> {
            if (!live.equals(inFront)) {
                inFront = live;
                live.ifPresent(shown -> reveal(shown.model()));
            }
        });
        refresh();
    }

    public TreeViewer viewer() {
        return viewer;
    }

    /** The first of the selection. */
    public Optional<EObject> selected() {
        return Optional.ofNullable((EObject) viewer.getStructuredSelection().getFirstElement());
    }

    public void reveal(EObject element) {
        reveal(List.of(element));
    }

    public void reveal(List<? extends EObject> elements) {
        refresh();
        viewer.setSelection(new StructuredSelection(elements), true);
    }

    /** The system's own tip. JFace's is a window, and a dialog that opens while it shows loses Tab and Escape on GTK. */
    private void explain(Event mouse) {
        TreeItem item = viewer.getTree().getItem(new Point(mouse.x, mouse.y));
        String tip = item == null || item.getData() == null
                ? null
                : ((ProjectLabels) viewer.getLabelProvider()).getToolTipText(item.getData());
        if (!Objects.equals(tip, viewer.getTree().getToolTipText())) {
            viewer.getTree().setToolTipText(tip);
        }
    }

    private void followSelection() {
        if (viewer.getTree().isFocusControl()) {
            selected().flatMap(projects::ownerOf).ifPresent(projects::setCurrent);
        }
    }

    private void open(EObject element) {
        if (element instanceof Case model) {
            projects.ownerOf(model).ifPresent(project -> CaseEditors.open(project, model));
        } else if (StudyItems.isOne(element)) {
            StudyItems.open((Item) element);
        } else if (element instanceof Project) {
            projects.ownerOf(element).ifPresent(ProjectEditor::open);
        } else {
            viewer.setExpandedState(element, !viewer.getExpandedState(element));
            refresh();
        }
    }

    private void refresh() {
        if (viewer.getTree().isDisposed()) {
            return;
        }
        updater.update();
        for (OpenProject project : projects.all()) {
            if (!listed.contains(project)) {
                viewer.expandToLevel(project.model(), 2);
            }
        }
        listed = projects.all();
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }
}
