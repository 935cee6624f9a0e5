package org.phasebench.io.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Catalogue;

class ReferencePagesTest {
    @Test
    void theManualIsCurrent() throws IOException {
        Path docs = Path.of(System.getProperty("phasebench.root"), "docs");
        assertEquals(
                List.of(),
                new ReferencePages(Catalogue.builtIn(), docs).stale(),
                "These pages no longer describe the product. Rewrite them with " + ReferencePages.COMMAND);
    }

    @Test
    void rewritingMendsAnEditedPageAndRemovesOnlyGeneratedOnes(@TempDir Path docs) throws IOException {
        ReferencePages pages = new ReferencePages(Catalogue.of(List.of()), docs);
        pages.rewrite();
        Path index = docs.resolve("methods/README.md");
        Path gone = Files.copy(index, docs.resolve("methods/gone.md"));
        Path own = Files.writeString(docs.resolve("methods/own.md"), "Our notes");
        Files.writeString(index, "edited");
        assertEquals(List.of(index, gone), pages.stale());
        pages.rewrite();
        assertEquals(List.of(), pages.stale());
        assertFalse(Files.exists(gone));
        assertTrue(Files.exists(own));
    }

    @Test
    void aTieRoundsAlikeFromEitherSide() {
        assertEquals("6.3 %", Scores.percent(0.0625 - 1e-14));
        assertEquals("6.3 %", Scores.percent(0.0625 + 1e-14));
        assertEquals("0.0 %", Scores.percent(-1e-14));
    }

    @Test
    void textCannotBecomeMarkup() {
        assertEquals("\\|T_w\\| \\* x < 2 \\<b> (a)\\_b", Markdown.plain("|T_w| * x < 2\n<b> (a)_b"));
    }
}
