package org.phasebench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** Picks one thing from a grouped list. Typing narrows the list, the arrow keys move in it, and Enter takes it. */
public class SearchDialog<T> extends TitledDialog {
    private static final int MOST_LISTED = 500;

    /** @param detail stands beside the label, and the description below the list */
    public record Option<T>(T value, String group, String label, String detail, String description) {}

    private final String whenEmpty;
    private final List<Option<T>> options;
    private final List<TreeItem> listed = new ArrayList<>();
    private Tree tree;
    private Label description;
    private Optional<Option<T>> picked = Optional.empty();

    /** @param options those of a group must follow one another */
    public SearchDialog(String title, List<Option<T>> options, String whenEmpty) {
        super(Prompts.shell(), title);
        this.options = options;
        this.whenEmpty = whenEmpty;
    }

    public Optional<T> pick() {
        return open() == OK ? picked.map(Option::value) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Text search = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.BORDER);
        search.setMessage("Type to search");
        GridDataFactory.fillDefaults().applyTo(search);
        tree = new Tree(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        new TreeColumn(tree, SWT.LEFT).setWidth(Look.characters(60));
        new TreeColumn(tree, SWT.LEFT).setWidth(Look.characters(26));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Look.characters(88), convertHeightInCharsToPixels(22))
                .applyTo(tree);
        description = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(0, convertHeightInCharsToPixels(3)).applyTo(description);
        search.addModifyListener(event -> list(search.getText()));
        search.addListener(SWT.KeyDown, event -> {
            if (!listed.isEmpty() && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)) {
                int at = tree.getSelectionCount() == 0 ? -1 : listed.indexOf(tree.getSelection()[0]);
                select(Math.clamp(at + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), 0, listed.size() - 1));
                event.doit = false;
            }
        });
        tree.addListener(SWT.Selection, event -> describe());
        tree.addListener(SWT.DefaultSelection, event -> picked.ifPresent(option -> okPressed()));
        createBelowList(area);
        return area;
    }

    /** For more controls. */
    protected void createBelowList(Composite area) {}

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        list("");
        return contents;
    }

    private void list(String search) {
        tree.setRedraw(false);
        tree.removeAll();
        listed.clear();
        TreeItem group = null;
        int best = -1;
        for (int i = 0; i < options.size() && listed.size() < MOST_LISTED; i++) {
            Option<T> option = options.get(i);
            if (Words.matches(
                    String.join(" ", option.group(), option.label(), option.detail(), option.description()), search)) {
                if (group == null || !group.getText().equals(option.group())) {
                    group = new TreeItem(tree, SWT.NONE);
                    group.setText(option.group());
                    group.setFont(Look.bold());
                }
                best = best < 0 && Words.matches(option.label(), search) ? listed.size() : best;
                TreeItem item = new TreeItem(group, SWT.NONE);
                item.setText(new String[] {option.label(), option.detail()});
                item.setData(i);
                listed.add(item);
                group.setExpanded(true);
            }
        }
        if (listed.size() == MOST_LISTED) {
            new TreeItem(tree, SWT.NONE).setText("Type to find the rest");
        }
        tree.setRedraw(true);
        select(Math.max(0, best));
    }

    private void select(int index) {
        if (index < listed.size()) {
            tree.setSelection(listed.get(index));
        }
        describe();
    }

    private void describe() {
        picked = tree.getSelectionCount() > 0 && tree.getSelection()[0].getData() instanceof Integer index
                ? Optional.of(options.get(index))
                : Optional.empty();
        String otherwise = options.isEmpty() ? whenEmpty : listed.isEmpty() ? "Nothing matches." : "";
        description.setText(Look.literal(picked.map(Option::description).orElse(otherwise)));
        Button ok = getButton(IDialogConstants.OK_ID);
        ok.setEnabled(picked.isPresent());
    }
}
