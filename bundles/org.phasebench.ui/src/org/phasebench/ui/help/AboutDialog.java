package org.phasebench.ui.help;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasebench.engine.Phenomenon;
import org.phasebench.engine.Product;
import org.phasebench.model.file.StateFolder;
import org.phasebench.ui.plugins.PluginLibrary;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.TitledDialog;

/** The versions and places that a fault report needs, as text that can be copied. */
public final class AboutDialog extends TitledDialog {
    private AboutDialog() {
        super(Prompts.shell(), "About " + Product.NAME);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        PageView view = new PageView(parent);
        view.setMargins(16, 12, 16, 12);
        GridDataFactory.fillDefaults()
                .hint(Look.characters(90), 18 * view.getLineHeight())
                .applyTo(view);
        view.show(page(), false);
        return view;
    }

    private static Page page() {
        Page page = new Page()
                .add(Product.NAME + " " + Product.VERSION, Look.ink(), Look.font(1.8, SWT.BOLD))
                .end();
        page.add("Phase-change heat transfer and gas-liquid hydraulics.", Look.faint())
                .end();
        page.gap().table(() -> {
            row(page, "Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
            row(page, "System", System.getProperty("os.name") + ", " + System.getProperty("os.arch"));
            row(page, "Third-party licences", licences());
            row(page, "Your settings", StateFolder.path());
            row(page, "Error log", Platform.getLogFileLocation().toOSString());
        });
        page.heading("Phenomena");
        page.add(Environment.get().catalogue().phenomena().stream()
                        .map(Phenomenon::label)
                        .collect(Collectors.joining("; ")))
                .end();
        page.heading("In-house plug-ins");
        var found = PluginLibrary.get().plugins().found();
        found.forEach(each -> page.add(each.origin().credit())
                .add(each.problems().isEmpty() ? "" : " (has a problem)", Look.error())
                .end());
        return found.isEmpty() ? page.add("None").end() : page;
    }

    /** A checkout has them in the product that it has built. */
    private static Path licences() {
        Path beside = Environment.installation().resolve("licences");
        return Files.isDirectory(beside) || Platform.getInstallLocation() == null
                ? beside
                : new File(Platform.getInstallLocation().getURL().getPath(), "licences").toPath();
    }

    private static void row(Page page, String name, Object value) {
        page.add(name, Look.faint()).tab().add(value.toString()).end();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            new AboutDialog().open();
            return null;
        }
    }
}
