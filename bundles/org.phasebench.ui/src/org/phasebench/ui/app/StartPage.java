package org.phasebench.ui.app;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.phasebench.engine.Product;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.files.Example;
import org.phasebench.ui.files.Memory;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;

/** Offers the examples and the ways to begin, for as long as no project is open. */
public final class StartPage extends PlainEditor {
    private static final String ID = "org.phasebench.ui.startPage";
    private static final int MOST_RECENT = 3;
    private static final IEditorInput INPUT = new StartInput();

    private Composite column;

    static void showWheneverNothingIsOpen() {
        IWorkbenchPage page = CaseEditors.page();
        var shell = page.getWorkbenchWindow().getShell();
        Runnable update = () -> {
            if (!shell.isDisposed()) {
                update(page);
            }
        };
        // Later, because the change may have come from a link on this very page.
        OpenProjects.get().onChange().add(shell, () -> shell.getDisplay().asyncExec(update));
        update.run();
    }

    private static void update(IWorkbenchPage page) {
        IEditorPart shown = page.findEditor(INPUT);
        boolean wanted = OpenProjects.get().all().isEmpty();
        try {
            if (wanted && shown == null) {
                page.openEditor(INPUT, ID);
            } else if (!wanted && shown != null) {
                page.closeEditor(shown, false);
            }
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Look.panel(parent);
        GridLayoutFactory.swtDefaults().applyTo(body);
        column = Look.panel(body);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
        label(Product.NAME).setFont(Look.font(2.2, SWT.BOLD));
        label("Phase-change heat transfer and gas-liquid hydraulics, with the published methods side by side.")
                .setForeground(Look.faint());
        if (!Example.all().isEmpty()) {
            heading("Look at an example");
            Example.all().forEach(example -> link(example.title(), example::open));
        }
        if (!Memory.recentFiles().isEmpty()) {
            heading("Carry on");
            Memory.recentFiles().stream()
                    .limit(MOST_RECENT)
                    .forEach(file -> link(file.getFileName().toString(), () -> ProjectFiles.open(file)));
        }
        heading("Begin your own");
        link("Your first project, step by step", () -> run("org.phasebench.ui.openManual"));
        link("New case…", () -> run("org.phasebench.ui.newCase"));
        link("Open a project…", () -> run("org.phasebench.ui.open"));
    }

    private Label label(String text) {
        Label label = Look.onPaper(new Label(column, SWT.NONE));
        label.setText(text);
        return label;
    }

    private void heading(String text) {
        Label heading = label(text);
        heading.setFont(Look.font(1.1, SWT.BOLD));
        GridDataFactory.swtDefaults().indent(0, 18).applyTo(heading);
    }

    private void link(String text, Runnable action) {
        Link link = Look.onPaper(new Link(column, SWT.NONE));
        link.setText("<a>" + Look.literal(text) + "</a>");
        link.setFont(Look.font(1.1, SWT.NORMAL));
        link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(action));
    }

    private void run(String command) {
        try {
            getSite().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void setFocus() {
        column.setFocus();
    }

    private static final class StartInput implements PlainInput {
        @Override
        public String getName() {
            return "Start";
        }
    }
}
