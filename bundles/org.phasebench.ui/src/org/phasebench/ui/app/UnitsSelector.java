package org.phasebench.ui.app;

import java.util.Arrays;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.units.UnitSet;

/** Switches the unit set from the toolbar. */
public final class UnitsSelector extends WorkbenchWindowControlContribution {
    private static final int CHARACTERS = 32;

    public static String label(UnitSet units) {
        return switch (units) {
            case SI -> "SI (K, Pa, m, W)";
            case METRIC -> "Metric (°C, bar, mm, kW)";
            case TECHNICAL -> "Technical (°C, at, kcal/h)";
            case US -> "US (°F, psia, in, Btu/h)";
        };
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(line);
        new Label(line, SWT.NONE).setText("Units");
        Combo sets = new Combo(line, SWT.READ_ONLY);
        sets.setItems(Arrays.stream(UnitSet.values()).map(UnitsSelector::label).toArray(String[]::new));
        sets.setToolTipText("Changes what is shown, never what is stored");
        GridDataFactory.swtDefaults()
                .hint(Look.characters(CHARACTERS), SWT.DEFAULT)
                .applyTo(sets);
        Runnable follow = () -> sets.select(Environment.get().units().ordinal());
        follow.run();
        Environment.get().onUnits().add(sets, follow);
        sets.addListener(
                SWT.Selection, event -> Environment.get().setUnits(UnitSet.values()[sets.getSelectionIndex()]));
        return line;
    }

    /** The same from a menu. */
    public static final class Items extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Arrays.stream(UnitSet.values()).map(Items::item).toArray(IContributionItem[]::new);
        }

        private static IContributionItem item(UnitSet units) {
            Action choice = new Action("&" + label(units), IAction.AS_RADIO_BUTTON) {
                @Override
                public void run() {
                    if (isChecked()) {
                        Environment.get().setUnits(units);
                    }
                }
            };
            choice.setChecked(units == Environment.get().units());
            return new ActionContributionItem(choice);
        }
    }
}
