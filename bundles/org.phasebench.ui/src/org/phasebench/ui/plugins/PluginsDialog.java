package org.phasebench.ui.plugins;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.plugins.Plugins;
import org.phasebench.ui.correlation.FormulaEditor;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.RowTable;
import org.phasebench.ui.widgets.TitledDialog;

/** Lists the in-house plug-ins, broken ones first, and installs, removes and reloads them. */
public final class PluginsDialog extends TitledDialog {
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int EDIT = INSTALL + 1;
    private static final int REMOVE = INSTALL + 2;
    private static final int RELOAD = INSTALL + 3;

    private final PluginLibrary library = PluginLibrary.get();
    private RowTable<FoundPlugin> table;
    private PageView details;
    private PageView folders;

    private PluginsDialog() {
        super(Prompts.shell(), PluginLibrary.TITLE);
    }

    static void show() {
        new PluginsDialog().open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        table = new RowTable<FoundPlugin>(area, SWT.BORDER)
                .column("Plug-in", 28, each -> each.origin().id())
                .column("Kind", 13, PluginPages::type)
                .column("Version", 10, each -> each.origin().version())
                .column("Author", 24, each -> each.origin().author())
                .column("Folder", 11, PluginPages::place)
                .column("State", 14, PluginPages::state);
        table.styleWith((item, each) -> item.setImage(Look.icon(each.problems().isEmpty() ? "ok" : "error")));
        table.table().addListener(SWT.Selection, event -> describe());
        table.onOpen(this::edit);
        table.onDelete(this::remove);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Look.characters(108), convertHeightInCharsToPixels(11))
                .applyTo(table);
        details = text(area, 9);
        folders = text(area, 4);
        return area;
    }

    private static PageView text(Composite area, int lines) {
        PageView view = new PageView(area);
        GridDataFactory.fillDefaults().hint(0, lines * view.getLineHeight()).applyTo(view);
        return view;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, INSTALL, "&Install…", false);
        createButton(parent, EDIT, "&Edit", false);
        createButton(parent, REMOVE, "Re&move…", false);
        createButton(parent, RELOAD, "&Reload", false);
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
        library.onChange().add(table, this::list);
        list();
    }

    private void list() {
        Plugins plugins = library.plugins();
        Optional<Path> selected = table.selected().map(FoundPlugin::file);
        table.show(plugins.found().stream()
                .sorted(Comparator.comparing(each -> each.problems().isEmpty()))
                .toList());
        if (!table.focusOn(each -> selected.equals(Optional.of(each.file())))) {
            table.focusOn(each -> true);
        }
        folders.show(PluginPages.folders(plugins), false);
        describe();
    }

    private void describe() {
        Optional<FoundPlugin> selected = table.selected();
        details.show(
                selected.map(each -> PluginPages.of(each, library.plugins().catalogue()))
                        .orElseGet(() -> new Page()
                                .paragraph("Install a formula file, a fluid table or a bundle, "
                                        + "or write your own with File > New Correlation.")),
                false);
        getButton(EDIT).setEnabled(selected.filter(PluginsDialog::isEditable).isPresent());
        getButton(REMOVE).setEnabled(selected.filter(PluginsDialog::isRemovable).isPresent());
    }

    private static boolean isEditable(FoundPlugin plugin) {
        return plugin.type() == FoundPlugin.Type.FORMULA;
    }

    private static boolean isRemovable(FoundPlugin plugin) {
        return plugin.place() == FoundPlugin.Place.PERSONAL;
    }

    @Override
    protected void buttonPressed(int id) {
        switch (id) {
            case INSTALL ->
                Prompts.fileToOpen("Install Plug-in", ".formula", ".csv", ".tsv", ".xlsx", ".jar")
                        .ifPresent(this::install);
            case EDIT -> table.selected().ifPresent(this::edit);
            case REMOVE -> table.selected().ifPresent(this::remove);
            case RELOAD -> library.reload();
            default -> super.buttonPressed(id);
        }
    }

    private void install(Path file) {
        List<FoundPlugin> replaced = library.plugins().replacedBy(file);
        String doubts = replaced.stream()
                .map(old -> "It replaces " + old.origin().credit() + ".\n")
                .collect(Collectors.joining());
        if (FoundPlugin.Type.of(file).equals(Optional.of(FoundPlugin.Type.BUNDLE))) {
            doubts += "A bundle is a program, and can do all that you can. Install it only if you trust its author.";
        }
        if (doubts.isEmpty()
                || Prompts.ask("Install Plug-in", "Install " + file.getFileName() + "?\n\n" + doubts, "&Install")
                        == 0) {
            library.install(file);
            table.focusOn(each -> each.file().getFileName().equals(file.getFileName()));
            describe();
        }
    }

    private void edit(FoundPlugin plugin) {
        if (isEditable(plugin)) {
            close();
            FormulaEditor.open(plugin.file());
        }
    }

    private void remove(FoundPlugin plugin) {
        String question = "Delete " + plugin.file() + "?\n\nCases that rest on it have no result until it is back.";
        if (isRemovable(plugin) && Prompts.ask("Remove Plug-in", question, "&Delete") == 0) {
            library.remove(plugin);
        }
    }

    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            show();
            return null;
        }
    }
}
