package org.phasebench.ui.editor.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Unit;
import org.phasebench.units.Units;

/** A number with its unit. Picking another unit converts what is shown, and leaves what is stored. */
public final class QuantityRow extends InputRow {
    private static final int CONVERTED_DIGITS = 6;
    private static final int LEAST_UNIT_CHARACTERS = 3;
    private static final int ARROW_CHARACTERS = 6;

    private final Text text;
    private final Combo unitList;
    private final List<Unit> offered = new ArrayList<>();
    private final boolean hasUnit;
    /** What a bare number is in. */
    private Unit shown;
    /** Empty to show the value in the unit that it was typed in. */
    private Optional<Unit> picked = Optional.empty();

    QuantityRow(InputForm form, Field field, String label) {
        super(form, field, label);
        hasUnit = !field.kind().equals(Kind.NUMBER);
        text = new Text(form.grid(), SWT.BORDER);
        text.setMessage(field.blankMeans().orElse(""));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        unitList = new Combo(form.grid(), SWT.READ_ONLY);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(unitList);
        Units.choices(field.kind()).forEach(this::offer);
        unitList.addListener(SWT.Selection, event -> {
            picked = Optional.of(offered.get(unitList.getSelectionIndex()));
            super.finishTyping();
        });
        // Scrolling the form must not change a unit in passing.
        unitList.addListener(SWT.MouseWheel, event -> event.doit = false);
        shown = Environment.get().units().unit(field.kind());
        if (Environment.get().wereUnitsSwitched()) {
            picked = Optional.of(shown);
        }
        complete();
    }

    private void offer(Unit unit) {
        offered.add(unit);
        unitList.add(unit.symbol().isEmpty() ? Words.NOTHING : unit.symbol());
    }

    @Override
    public Text control() {
        return text;
    }

    public Combo unitList() {
        return unitList;
    }

    @Override
    public String text() {
        return text.getText();
    }

    @Override
    void setText(String typed) {
        text.setText(typed);
        text.setSelection(text.isFocusControl() && !isExpression() ? typed.length() : 0);
    }

    @Override
    void select(boolean all) {
        text.setSelection(0, all ? text.getCharCount() : 0);
    }

    @Override
    Entry entryOf(String typed) {
        return Entry.typed(typed, shown.text());
    }

    @Override
    void switchUnits() {
        picked = Optional.of(Environment.get().units().unit(field().kind()));
        super.finishTyping();
    }

    @Override
    void finishTyping() {
        if (isTyping() && namesUnit()) {
            picked = Optional.empty();
        }
        super.finishTyping();
    }

    private boolean namesUnit() {
        return parts(text()).filter(parts -> !parts.unit().isEmpty()).isPresent();
    }

    private static Optional<Quantities.Parts> parts(String typed) {
        try {
            return Optional.of(Quantities.split(typed));
        } catch (QuantityException notANumber) {
            return Optional.empty();
        }
    }

    @Override
    String display(String stored) {
        shown = picked.orElse(shown);
        Optional<Quantities.Parts> parts = parts(stored);
        if (!hasUnit || parts.isEmpty()) {
            return stored;
        }
        Unit own;
        try {
            own = Units.parse(parts.get().unit(), field().kind());
        } catch (QuantityException shownAsItsFault) {
            return stored;
        }
        shown = picked.orElse(own);
        double number = parts.get().number();
        return shown.equals(own) ? numberAsTyped(stored, number) : converted(number, own);
    }

    /** Keeps a fraction or a decimal comma. */
    private static String numberAsTyped(String stored, double number) {
        for (int end = stored.length(); end > 0; end--) {
            String start = stored.substring(0, end).strip();
            if (parts(start).filter(new Quantities.Parts(number, "")::equals).isPresent()) {
                return start;
            }
        }
        return Numbers.shortest(number);
    }

    private String converted(double number, Unit own) {
        double atmosphere = own.zero() == Unit.Zero.GAUGE || shown.zero() == Unit.Zero.GAUGE
                ? ProjectSnapshot.of(live().project().model(), Environment.get().catalogue())
                        .atmosphere()
                : Quantities.STANDARD_ATMOSPHERE;
        return Numbers.format(shown.fromSi(own.toSi(number, atmosphere), atmosphere), CONVERTED_DIGITS);
    }

    /** The list gives way to text that has its own unit, so that two units never stand side by side. */
    @Override
    boolean arrange() {
        if (offered.stream().noneMatch(shown::equals)) {
            offer(shown);
        }
        List<String> symbols = offered.stream().map(Unit::symbol).toList();
        int index = symbols.contains(shown.symbol()) ? symbols.indexOf(shown.symbol()) : offered.indexOf(shown);
        if (unitList.getSelectionIndex() != index) {
            unitList.select(index);
        }
        boolean wide = !hasUnit || isExpression() || namesUnit();
        GridData place = (GridData) unitList.getLayoutData();
        int width = Look.characters(ARROW_CHARACTERS)
                + Math.max(Look.characters(LEAST_UNIT_CHARACTERS), Look.width(shown.symbol()));
        if (place.exclude == wide && place.widthHint == width) {
            return false;
        }
        place.widthHint = width;
        unitList.requestLayout();
        place.exclude = wide;
        unitList.setVisible(!wide);
        ((GridData) text.getLayoutData()).horizontalSpan = wide ? 2 : 1;
        return true;
    }
}
