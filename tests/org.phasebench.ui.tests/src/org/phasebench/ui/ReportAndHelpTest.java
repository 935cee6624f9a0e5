package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Product;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.help.ManualPage;

@ExtendWith(Driver.class)
class ReportAndHelpTest {
    @Test
    void theSelectedCaseIsReportedAndAFailureIsTold(@TempDir Path folder) throws IOException {
        CaseDriver.add("fluid.state", "Feed");
        CaseDriver.add("fluid.state", "Drain");
        report(folder.resolve("missing/job.html"), "is not written", false);
        report(folder.resolve("job.html"), "The report is written", false);
        String page = Files.readString(folder.resolve("job.html"));
        assertTrue(page.contains("Drain") && page.contains("unsaved changes"));
        assertFalse(page.contains("Feed"));
    }

    private static void report(Path file, String ending, boolean allCharts) {
        Driver.begin(() -> Driver.command("report"));
        Shell dialog = Driver.awaitDialog("Report");
        run(() -> {
            all(dialog, Combo.class).getFirst().select(1);
            all(dialog, Button.class).stream()
                    .filter(each -> each.getText().contains("charts"))
                    .forEach(each -> each.setSelection(allCharts));
            all(dialog, Text.class).getFirst().setText(file.toString());
        });
        Driver.press(dialog, "Write");
        Shell progress = Driver.awaitDialog("Report " + file.getFileName());
        await(ending, () -> all(progress, Label.class).getFirst().getText().contains(ending));
        Driver.press(progress, "Close");
    }

    @Test
    void helpShowsTheManualAndTheVersions() {
        run(() -> Driver.command("openManual"));
        Shell window = Driver.shell();
        StyledText page = get(() -> all(window, StyledText.class).stream()
                .filter(each -> each.getText().startsWith("Your first project"))
                .findFirst()
                .orElseThrow());
        assertTrue(get(() -> Arrays.stream(page.getStyleRanges()).anyMatch(style -> style.data instanceof Image)));
        follow(page, "Links and criteria");
        follow(page, "expression");
        assertTrue(get(page::getText).startsWith("Units"));
        assertEquals("Expressions", get(() -> page.getLine(page.getTopIndex())));
        Widgets.click(window, "Back");
        await("the earlier page is back", () -> page.getText().startsWith("Links and criteria"));
        run(() -> CaseEditors.page().closeEditor(CaseEditors.page().getActiveEditor(), false));
        Driver.begin(() -> Driver.command("about"));
        Shell about = Driver.awaitDialog("About Phasebench");
        Driver.awaitText(about, Product.VERSION);
        Driver.awaitText(about, Runtime.version().toString());
    }

    private static void follow(StyledText page, String words) {
        run(() -> {
            StyleRange link = Arrays.stream(page.getStyleRanges())
                    .filter(style -> style.underline
                            && page.getTextRange(style.start, style.length).equals(words))
                    .findFirst()
                    .orElseThrow();
            page.setSelectionRange(link.start, link.length);
            Job.key(page, SWT.CR);
        });
    }

    @Test
    void everyLinkAndPictureOfTheManualLeadsSomewhere() throws IOException {
        Map<Path, ManualPage> pages = new HashMap<>();
        try (Stream<Path> docs = Files.walk(Driver.checkout().resolve("docs"))) {
            Stream<Path> others = Stream.of("README.md", "examples/README.md").map(Driver.checkout()::resolve);
            for (Path file : Stream.concat(docs, others)
                    .filter(each -> each.toString().endsWith(".md"))
                    .toList()) {
                pages.put(file.normalize(), new ManualPage(Files.readString(file)));
            }
        }
        List<String> broken = new ArrayList<>();
        pages.forEach((file, page) -> page.spans().stream()
                .map(ManualPage.Span::target)
                .filter(target ->
                        !target.isEmpty() && !target.startsWith("https://") && !leadsSomewhere(file, target, pages))
                .forEach(target -> broken.add(file.getFileName() + ": " + target)));
        assertEquals(List.of(), broken);
        assertTrue(pages.values().stream().noneMatch(page -> page.text().contains(".md)")));
    }

    private static boolean leadsSomewhere(Path from, String target, Map<Path, ManualPage> pages) {
        String[] parts = target.split("#");
        Path file = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
        return Files.exists(file)
                && (parts.length == 1 || pages.get(file).lineOf(parts[1]).isPresent());
    }

    @Test
    void aReportCanHoldEveryChart(@TempDir Path folder) throws IOException {
        CaseDriver.add("pipeflow.friction", "Line");
        report(folder.resolve("first.html"), "The report is written", false);
        report(folder.resolve("all.html"), "The report is written", true);
        assertTrue(drawings(folder.resolve("all.html")) > drawings(folder.resolve("first.html")));
    }

    private static int drawings(Path page) throws IOException {
        return Files.readString(page).split("<svg").length - 1;
    }
}
