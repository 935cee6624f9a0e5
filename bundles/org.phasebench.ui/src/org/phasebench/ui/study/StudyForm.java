package org.phasebench.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.model.Pointer;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.Study;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Look;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/** The left of a study's editor. Each control reads the study, and changes it by an undoable edit. */
abstract class StudyForm<S extends Study> {
    private static final int COLUMNS = 3;

    final OpenProject project;
    final S study;
    private final ScrolledComposite scroller;
    private final List<Runnable> followers = new ArrayList<>();
    private Composite grid;
    private List<Object> builtFor = List.of();
    private boolean following;

    StudyForm(Composite parent, OpenProject project, S study) {
        this.project = project;
        this.study = study;
        scroller = Look.onPaper(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    /** Adds the controls. */
    abstract void fill();

    /** How many of its repeated parts the study has. */
    abstract int parts();

    final void refresh() {
        List<Object> shape = List.of(parts(), methods());
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            build();
        }
        following = true;
        followers.forEach(Runnable::run);
        following = false;
    }

    private void build() {
        int focus = grid == null ? -1 : placeOf(grid.getDisplay().getFocusControl());
        followers.clear();
        if (grid != null) {
            grid.dispose();
        }
        grid = Look.panel(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .extendedMargins(8, 6, 0, 8)
                .spacing(5, 3)
                .applyTo(grid);
        fill();
        heading("Notes");
        Text notes = new Text(grid, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        wide(COLUMNS)
                .align(SWT.FILL, SWT.FILL)
                .grab(true, true)
                .hint(1, 2 * notes.getLineHeight())
                .applyTo(notes);
        notes.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        bind(notes, study::getNotes, typed -> TreeEdits.setNotes(study, typed));
        scroller.setContent(grid);
        scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        if (focus >= 0) {
            focusFrom(focus);
        }
    }

    private int placeOf(Control control) {
        return Arrays.asList(grid.getChildren()).indexOf(control);
    }

    /** The keyboard carries on from where it was before the form was rebuilt. */
    private void focusFrom(int place) {
        Control[] controls = grid.getChildren();
        int next = Math.min(place, controls.length - 1);
        while (next < controls.length && !controls[next].setFocus()) {
            next++;
        }
    }

    final void takeFocus() {
        grid.setFocus();
    }

    final StudyPlan plan() {
        return SavedStudy.of(study).plan();
    }

    /** Those of the watched case. */
    final List<MethodEntry> methods() {
        return Projects.findCase(project.model(), plan().watched().ownerId())
                .flatMap(owner -> project.catalogue().findTask(owner.getTask()))
                .map(TaskEntry::methods)
                .orElse(List.of());
    }

    final Optional<Spot> spot(Address address, Spot.Use use) {
        return project.results().flatMap(results -> Spot.at(results, address, use));
    }

    static Address address(Pointer pointer) {
        return Address.of(pointer.getOwnerId(), pointer.getField());
    }

    private Edit edit(Consumer<S> change) {
        S copy = EcoreUtil.copy(study);
        change.accept(copy);
        return StudyEdits.change(study, copy);
    }

    final void change(Consumer<S> change) {
        project.execute(edit(change));
    }

    /** @param suggested to be offered first */
    final void pick(String title, Address suggested, Spot.Use use, BiConsumer<S, Spot> change) {
        Spot.pick(title, project.currentResults(), suggested, use)
                .ifPresent(spot -> change(copy -> change.accept(copy, spot)));
    }

    private static GridDataFactory wide(int columns) {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT);
    }

    private Label label(String text) {
        Label label = Look.onPaper(new Label(grid, SWT.NONE));
        label.setText(text);
        return label;
    }

    final void heading(String text) {
        Label heading = label(text);
        heading.setFont(Look.bold());
        wide(COLUMNS).indent(0, 5).applyTo(heading);
    }

    /** A button that shows what is picked, with its case and its present value below. */
    final Button picker(String title, Supplier<Address> address, Spot.Use use, BiConsumer<S, Spot> change) {
        Button button = button(
                "",
                () -> pick(title, address.get().ownerId().isEmpty() ? plan().watched() : address.get(), use, change));
        button.setToolTipText(title);
        wide(COLUMNS).applyTo(button);
        Label detail = label("");
        detail.setFont(Look.font(0.9, SWT.NORMAL));
        wide(COLUMNS).indent(6, 0).applyTo(detail);
        followers.add(() -> {
            Optional<Spot> spot = spot(address.get(), use);
            String text = Look.literal(spot.map(Spot::label).orElse("Pick a value")) + " ▾";
            if (!button.getText().equals(text)) {
                button.setText(text);
            }
            detail.setForeground(spot.isPresent() ? Look.faint() : Look.error());
            detail.setText(Look.literal(spot.map(this::describe)
                    .orElse(project.results().isEmpty() ? "" : "It is no longer in the project")));
        });
        return button;
    }

    private String describe(Spot spot) {
        String now = project.isStale() || !spot.hasValue() ? "" : ", now " + spot.shownValue();
        return (spot.owner().isEmpty() ? "Parameter" : spot.owner()) + now;
    }

    /** Picks what is watched. The choice of methods belongs to its case, and goes with it. */
    final void watchedPicker(Spot.Use use, BiConsumer<S, Spot> more) {
        picker("Value to Watch", () -> plan().watched(), use, (copy, spot) -> {
            if (!spot.address().ownerId().equals(plan().watched().ownerId())) {
                copy.setMethods("");
            }
            copy.setWatched(spot.pointing(ProjectFactory.eINSTANCE.createPointer()));
            more.accept(copy, spot);
        });
    }

    /** The action comes later, since it may rebuild the form that the button is in. */
    final Button button(String text, Runnable action) {
        Button button = new Button(grid, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            int place = placeOf(button);
            button.getDisplay().asyncExec(() -> {
                action.run();
                if (button.isDisposed() && !scroller.isDisposed()) {
                    focusFrom(place);
                }
            });
        });
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(button);
        return button;
    }

    private Text field(String name) {
        label(name);
        Text text = new Text(grid, SWT.BORDER);
        wide(COLUMNS - 1).applyTo(text);
        text.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return text;
    }

    /** A bare number takes the unit of the text that it replaces, or else this one. */
    final Text quantity(String name, Supplier<String> unit, Function<S, String> stored, BiConsumer<S, String> change) {
        Text text = field(name);
        AtomicReference<String> replaced = new AtomicReference<>("");
        bind(text, () -> stored.apply(study), typed -> {
                    String bare = unitOf(replaced.get()).orElseGet(unit);
                    return edit(copy -> change.accept(copy, ((Entry.Typed) Entry.typed(typed, bare)).text()));
                })
                .onShown(replaced::set);
        return text;
    }

    private static Optional<String> unitOf(String text) {
        try {
            return Optional.of(Quantities.split(text).unit()).filter(unit -> !unit.isEmpty());
        } catch (QuantityException notANumber) {
            return Optional.empty();
        }
    }

    /** Only digits can be typed, since the project cannot keep anything else. */
    final Text count(String name, Function<S, Integer> stored, BiConsumer<S, Integer> change) {
        Text text = field(name);
        text.addVerifyListener(event -> event.doit = following
                || (text.getText().substring(0, event.start)
                                + event.text
                                + text.getText().substring(event.end))
                        .matches("\\d{0,9}"));
        bind(
                text,
                () -> stored.apply(study).toString(),
                typed -> edit(copy -> change.accept(copy, typed.isEmpty() ? 0 : Integer.parseInt(typed))));
        return text;
    }

    private BoundText bind(Text text, Supplier<String> stored, Function<String, Edit> edit) {
        BoundText bound = new BoundText(text, project, stored, edit);
        followers.add(bound::follow);
        return bound;
    }

    /** Moves a control to the end of the line of the field before it. */
    final void beside(Control field, Control control) {
        ((GridData) field.getLayoutData()).horizontalSpan--;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(Look.characters(16), SWT.DEFAULT)
                .applyTo(control);
    }

    /** @param name empty for one that goes {@linkplain #beside beside} a field */
    final Combo choice(String name, List<String> labels, Function<S, Integer> stored, BiConsumer<S, Integer> change) {
        if (!name.isEmpty()) {
            label(name);
        }
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(labels.toArray(String[]::new));
        wide(COLUMNS - 1).applyTo(combo);
        combo.addListener(SWT.Selection, event -> change(copy -> change.accept(copy, combo.getSelectionIndex())));
        // Scrolling the form must not change a value in passing.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        followers.add(() -> combo.select(stored.apply(study)));
        return combo;
    }

    /** A tick for each method of the watched case. */
    final void methodList() {
        if (methods().size() > 1) {
            heading("Methods");
            MethodTicks ticks = new MethodTicks(grid, methods(), ids -> change(copy -> copy.setMethods(ids)));
            wide(COLUMNS).hint(1, ticks.height()).applyTo(ticks.control());
            followers.add(() -> ticks.show(study.getMethods()));
        }
    }
}
