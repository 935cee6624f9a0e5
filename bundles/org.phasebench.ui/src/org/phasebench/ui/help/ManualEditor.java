package org.phasebench.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.io.FileFaults;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.files.Example;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.RowTable;

/** The installation's manual: its topics, the page in use, and the way back. */
public final class ManualEditor extends PlainEditor {
    private static final String ID = "org.phasebench.ui.manual";
    private static final String TITLE = "Manual";
    /** In the order in which a user needs them. The other pages follow by name. */
    private static final List<String> FIRST_TOPICS = List.of(
            "first-project.md",
            "../examples/README.md",
            "units.md",
            "links.md",
            "studies.md",
            "tables.md",
            "report.md",
            "methods/README.md",
            "validation.md",
            "fluids.md",
            "plug-ins.md",
            "formula-files.md",
            "project-file.md",
            "command-line.md",
            "../README.md");

    private record Topic(Path file, String title) {}

    private record Place(Path file, int topPixel) {}

    private record Manual(List<Topic> topics) implements PlainInput {
        @Override
        public String getName() {
            return TITLE;
        }
    }

    private final Deque<Place> visited = new ArrayDeque<>();
    private List<Topic> topics;
    private RowTable<Topic> contents;
    private Button back;
    private ManualView view;
    private Path shown;

    @Override
    public void createPartControl(Composite parent) {
        topics = ((Manual) getEditorInput()).topics();
        SashForm sides = Look.panes(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = Look.panel(sides);
        GridLayoutFactory.swtDefaults().applyTo(left);
        back = Buttons.push(left, "Back", this::goBack);
        back.setToolTipText("Alt+Left");
        back.setEnabled(false);
        contents = new RowTable<Topic>(left, SWT.NONE).column("Topic", 20, Topic::title);
        contents.table().setHeaderVisible(false);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(contents);
        view = new ManualView(sides, this::follow);
        view.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.ALT && event.keyCode == SWT.ARROW_LEFT) {
                goBack();
            }
        });
        sides.setWeights(21, 79);
        contents.table()
                .addListener(
                        SWT.Selection,
                        event -> contents.selected()
                                .filter(topic -> !topic.file().equals(shown))
                                .ifPresent(topic -> visit(topic.file(), "")));
        contents.show(topics);
        topics.stream().findFirst().ifPresent(first -> show(first.file()));
    }

    private void follow(String target) {
        String[] parts = target.split("#", 2);
        if (target.startsWith("https://")) {
            if (!Program.launch(target)) {
                Prompts.inform(TITLE, "No program on this computer offers to open " + target);
            }
            return;
        }
        Path file = parts[0].isEmpty() ? shown : shown.resolveSibling(parts[0]).normalize();
        if (parts[0].isEmpty() || parts[0].endsWith(".md")) {
            visit(file, parts.length > 1 ? parts[1] : "");
        } else if (parts[0].endsWith(ProjectFile.EXTENSION)) {
            new Example(file).open();
        } else if (Files.exists(file)) {
            Prompts.launch(file);
        } else {
            Prompts.inform(TITLE, file + " is not part of this installation.");
        }
    }

    private void visit(Path file, String anchor) {
        Place left = new Place(shown, view.getTopPixel());
        show(file).ifPresent(page -> {
            visited.push(left);
            back.setEnabled(true);
            page.lineOf(anchor).ifPresent(view::setTopIndex);
        });
    }

    private void goBack() {
        if (!visited.isEmpty()) {
            Place place = visited.pop();
            show(place.file()).ifPresent(page -> view.setTopPixel(place.topPixel()));
            view.setFocus();
            back.setEnabled(!visited.isEmpty());
        }
    }

    private Optional<ManualPage> show(Path file) {
        try {
            ManualPage page = new ManualPage(Files.readString(file));
            view.show(page, file.getParent());
            shown = file;
            int topic = topics.stream().map(Topic::file).toList().indexOf(file);
            if (topic < 0) {
                contents.table().deselectAll();
            } else {
                contents.table().select(topic);
            }
            return Optional.of(page);
        } catch (IOException e) {
            explain(file, e);
            return Optional.empty();
        }
    }

    private static void explain(Path file, IOException fault) {
        Prompts.error(TITLE, file + " cannot be read: " + FileFaults.describe(fault));
    }

    @Override
    public void setFocus() {
        view.setFocus();
    }

    private static List<Topic> topics(Path docs) throws IOException {
        List<Topic> topics = new ArrayList<>();
        try (Stream<Path> others = Files.list(docs)) {
            for (Path file : Stream.concat(FIRST_TOPICS.stream().map(docs::resolve), others.sorted())
                    .map(Path::normalize)
                    .distinct()
                    .filter(each -> each.toString().endsWith(".md") && Files.exists(each))
                    .toList()) {
                Files.readString(file)
                        .lines()
                        .filter(line -> line.startsWith("# "))
                        .findFirst()
                        .ifPresent(line -> topics.add(new Topic(file, line.substring(2))));
            }
        }
        return topics;
    }

    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Path docs = Environment.installation().resolve("docs");
            try {
                CaseEditors.open(new Manual(topics(docs)), ID, ManualEditor.class);
            } catch (IOException e) {
                explain(docs, e);
            }
            return null;
        }
    }
}
