package org.phasebench.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.phasebench.io.FileFaults;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.RowTable;

/** The pages of the installation's manual, without their pictures. */
public final class ManualEditor extends PlainEditor {
    private static final String ID = "org.phasebench.ui.manual";

    private record Topic(String text) {
        String title() {
            return text.lines()
                    .filter(line -> line.startsWith("# "))
                    .findFirst()
                    .orElse("# ")
                    .substring(2);
        }
    }

    private record Manual(List<Topic> topics) implements PlainInput {
        @Override
        public String getName() {
            return "Manual";
        }
    }

    private RowTable<Topic> contents;

    @Override
    public void createPartControl(Composite parent) {
        SashForm sides = Look.panes(new SashForm(parent, SWT.HORIZONTAL));
        contents = new RowTable<Topic>(sides, SWT.NONE).column("Topic", 20, Topic::title);
        PageView view = new PageView(sides);
        view.setMargins(16, 8, 16, 8);
        sides.setWeights(24, 76);
        Runnable follow = () -> contents.selected().ifPresent(topic -> {
            view.show(ManualPage.of(topic.text()), false);
            view.setTopPixel(0);
        });
        contents.table().addListener(SWT.Selection, event -> follow.run());
        contents.show(((Manual) getEditorInput()).topics());
        contents.table().select(0);
        follow.run();
    }

    @Override
    public void setFocus() {
        contents.table().setFocus();
    }

    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            Path docs = Environment.installation().resolve("docs");
            try (Stream<Path> files = Files.list(docs)) {
                List<Topic> topics = new ArrayList<>();
                for (Path file : Stream.concat(Stream.of(docs.resolveSibling("README.md")), files.sorted())
                        .toList()) {
                    if (file.toString().endsWith(".md") && Files.exists(file)) {
                        topics.add(new Topic(Files.readString(file)));
                    }
                }
                CaseEditors.page().openEditor(new Manual(topics), ID);
            } catch (IOException e) {
                Prompts.error("Manual", "The manual in " + docs + " cannot be read: " + FileFaults.describe(e));
            } catch (PartInitException e) {
                throw new ExecutionException("The manual failed to open", e);
            }
            return null;
        }
    }
}
