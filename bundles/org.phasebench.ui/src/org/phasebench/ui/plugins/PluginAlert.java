package org.phasebench.ui.plugins;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.phasebench.ui.widgets.Look;

/** Says in the toolbar, for as long as it is so, that a plug-in or its folder cannot be used. */
public final class PluginAlert extends WorkbenchWindowControlContribution {
    private static final int CHARACTERS = 28;

    @Override
    protected Control createControl(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(line);
        Label icon = new Label(line, SWT.NONE);
        icon.setImage(Look.icon("error"));
        Link link = new Link(line, SWT.NONE);
        GridDataFactory.swtDefaults()
                .grab(false, true)
                .hint(Look.characters(CHARACTERS), SWT.DEFAULT)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(PluginsDialog::show));
        Runnable follow = () -> {
            var problems = PluginLibrary.get().plugins().problems();
            int count = problems.size();
            icon.setVisible(count > 0);
            link.setVisible(count > 0);
            link.setText("<a>" + count + (count == 1 ? " problem" : " problems") + " with plug-ins</a>");
            link.setToolTipText(Look.literal(problems.stream().findFirst().orElse("")));
        };
        follow.run();
        PluginLibrary.get().onChange().add(line, follow);
        return line;
    }
}
