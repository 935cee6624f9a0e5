package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;

@ExtendWith(Driver.class)
class PageViewTest {
    private static Page page(String value) {
        Page page = new Page().add(value, Look.warning(), Look.bold()).end().heading("Values");
        return page.table(() -> {
            page.add(value).tab().symbol("P_go").end();
            page.add("1").tab().add(value, Look.faint()).end();
        });
    }

    private static List<Object> looks(PageView view) {
        List<String> lines = IntStream.range(0, view.getLineCount())
                .mapToObj(line -> Arrays.toString(view.getLineTabStops(line)) + view.getLineVerticalIndent(line) + " "
                        + view.getLineWrapIndent(line))
                .toList();
        return List.of(view.getText(), List.of(view.getStyleRanges()), lines);
    }

    @Test
    void aPageThatReplacesAnotherLooksAsItWouldAlone() {
        Driver.run(() -> {
            Shell shell = new Shell();
            PageView reused = new PageView(shell);
            for (String value : List.of("1 bar", "12345.6 kW/m²", "", "2 bar", "2 bar")) {
                for (boolean stale : List.of(true, false)) {
                    PageView fresh = new PageView(shell);
                    fresh.show(page(value), stale);
                    reused.show(page(value), stale);
                    assertEquals(looks(fresh), looks(reused), value);
                }
            }
            shell.dispose();
        });
    }
}
