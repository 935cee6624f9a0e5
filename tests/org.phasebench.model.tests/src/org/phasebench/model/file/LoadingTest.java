package org.phasebench.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.model.Case;
import org.phasebench.model.Link;
import org.phasebench.model.Project;
import org.phasebench.model.Relation;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.phasebench.model.tree.Projects;

class LoadingTest {
    private static final String ROOT = "<phasebench:Project xmlns:phasebench='urn:phasebench:project' format='1'>";

    @TempDir
    Path folder;

    @Test
    void readsFormatOne() throws IOException {
        Project project = ProjectFile.open(Samples.formatOneIn(folder)).project();
        Case rod = project.getCases().get(0);
        Link link = Projects.findInput(rod, "wallSuperheat").orElseThrow().getLink();
        assertEquals("0.98 bar", project.getAtmosphere());
        assertEquals("Rods leave the furnace at 800 °C.\nThe bath is open & stirred.", project.getNotes());
        assertEquals("150 K", link.getStart());
        assertEquals(
                "Film collapse",
                Projects.findCase(project, link.getSources().get(0).getCaseId())
                        .orElseThrow()
                        .getName());
        assertEquals(Relation.BELOW, rod.getCriteria().get(0).getMustBe());
    }

    @Test
    void writesCasesOfAMissingPluginBackByteForByte() throws IOException {
        assertEquals(
                Samples.formatOne(),
                ProjectText.format(ProjectText.parse(Samples.formatOne()).project()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileThatAnEditorGaveAByteOrderMarkAndCrLf(String charset) throws IOException {
        String saved = Character.toString(0xFEFF) + Samples.formatOne().replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("a.phasebench"), saved, Charset.forName(charset));
        assertEquals(
                Samples.formatOne(), ProjectText.format(ProjectFile.open(file).project()));
    }

    @Test
    void refusesACodePageRatherThanGuess() throws IOException {
        UnreadableProject refusal = refused(Samples.formatOne().getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(4, refusal.line());
        assertTrue(refusal.getMessage().contains("not UTF-8"));
    }

    @Test
    void refusesAFileCutOffAnywhere() throws IOException {
        byte[] whole = Samples.formatOne().stripTrailing().getBytes(StandardCharsets.UTF_8);
        for (int length = 1; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            UnreadableProject refusal =
                    assertThrows(UnreadableProject.class, () -> ProjectText.parse(ProjectText.decode(part)));
            assertTrue(refusal.line() > 0 && refusal.getMessage().contains("cut off"), refusal.getMessage());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,b\n1,2\n", "<html><body/></html>", "<Project format='1'/>", "PK\3\4\377\376"})
    void refusesForeignFiles(String content) throws IOException {
        assertEquals(
                Fault.NOT_A_PROJECT,
                refused(content.getBytes(StandardCharsets.ISO_8859_1)).fault());
    }

    @Test
    void refusesANewerFormatBeforeLookingAtItsContent() throws IOException {
        UnreadableProject refusal = refused(ROOT.replace("'1'", "'2' novel='x'") + "<novel/></phasebench:Project>");
        assertEquals(Fault.NEWER_FORMAT, refusal.fault());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    <drawing/>                                   | cannot hold <drawing>
                    <folder name='a' colour='red'/>              | attribute colour
                    <folder name='a' notes='b'/>                 | attribute notes
                    <folder name='a'>words</folder>              | cannot hold text
                    <notes>a <b>b</b></notes>                    | cannot hold <b>
                    <notes>a</notes><notes>b</notes>             | more than one <notes>
                    <case name='a' method='m'/>                  | has no task
                    <folder id='a' name='a'/><folder id='a' name='b'/> | already used on line 2
                    <study name='a'/>                            | which type
                    <parameter name='a'><link expression='b' iterate='maybe'/></parameter> | cannot be 'maybe'
                    <case name='a' task='t' method='m'><input name='x'/><input name='x'/></case> | x is given twice
                    <<<<<<< HEAD                                 | merge conflict
                    """)
    void refusesWhatItWouldOtherwiseDrop(String content, String cause) throws IOException {
        UnreadableProject refusal = refused(inProject(content));
        assertTrue(refusal.getMessage().contains("bad.phasebench, line 2: "), refusal.getMessage());
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }

    @Test
    void saysThatACommentWillBeLost() throws IOException {
        assertEquals(
                List.of("The XML comment on line 2 will not be kept when the project is saved."),
                ProjectText.parse(inProject("<!-- check this -->")).notices());
    }

    @Test
    void completesAFileWrittenByAScript() throws IOException {
        Project project = ProjectText.parse(inProject("<case name='a' task='t' method='m'/>"))
                .project();
        assertNotNull(project.getCases().get(0).getId());
        assertNotNull(project.getTitleBlock());
    }

    @Test
    void followsNothingToAnotherFile() throws IOException {
        String other = Samples.formatOneIn(folder).toUri().toString();
        String schema = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='a " + other + "' ";
        for (String doctype : List.of(" SYSTEM '" + other + "'", " [<!ENTITY e SYSTEM '" + other + "'>]")) {
            String text = "<!DOCTYPE p" + doctype + ">" + inProject("<notes>&e;</notes>");
            assertTrue(refused(text).getMessage().contains("DOCTYPE"));
        }
        assertTrue(refused(inProject("<case href='" + other + "#/'/>"))
                .getMessage()
                .contains("href"));
        assertTrue(refused(inProject("<x:case xmlns:x='" + other + "'/>"))
                .getMessage()
                .contains("namespace"));
        assertTrue(refused(inProject("").replace("format", schema + "format"))
                .getMessage()
                .contains("schemaLocation"));
    }

    @Test
    void refusesWhatIsBeyondTheLimits() throws IOException {
        String cases = "<case name='' task='' method=''/>".repeat(Projects.MAX_CASES + 1);
        assertEquals(Fault.TOO_LARGE, refused(inProject(cases)).fault());
        assertEquals(
                Fault.TOO_LARGE,
                refused(inProject("<folder name=''>".repeat(Projects.MAX_FOLDER_DEPTH + 1)))
                        .fault());
        Path huge = folder.resolve("huge.phasebench");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((ProjectFile.MAX_MEGABYTES << 20) + 1L);
        }
        assertEquals(
                Fault.TOO_LARGE,
                assertThrows(UnreadableProject.class, () -> ProjectFile.open(huge))
                        .fault());
    }

    @Test
    void namesAMissingFileAndPointsToItsBackup() throws IOException {
        Files.writeString(folder.resolve("gone.phasebench.bak"), "");
        String message = assertThrows(
                        UnreadableProject.class, () -> ProjectFile.open(folder.resolve("gone.phasebench")))
                .getMessage();
        assertTrue(message.contains("no such file") && message.contains("gone.phasebench.bak"), message);
    }

    @Test
    void migratesAnOlderFormatAndSaysSo() throws IOException {
        assertEquals(Projects.FORMAT, Migration.CURRENT.newestFormat());
        Migration toTwo = new Migration(List.of(root -> root.setAttribute("atmosphere", "1 bar")));
        ProjectText.Parsed parsed = ProjectText.parse(Samples.formatOne(), toTwo);
        assertEquals(
                Samples.formatOne().replace("\"1\" atmosphere=\"0.98 bar", "\"2\" atmosphere=\"1 bar"),
                ProjectText.format(parsed.project()));
        assertTrue(parsed.notices().get(0).contains("format 1"));
    }

    private static String inProject(String content) {
        return ROOT + "\n" + content + "\n</phasebench:Project>\n";
    }

    private UnreadableProject refused(String text) throws IOException {
        return refused(text.getBytes(StandardCharsets.UTF_8));
    }

    private UnreadableProject refused(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("bad.phasebench"), bytes);
        UnreadableProject refusal = assertThrows(UnreadableProject.class, () -> ProjectFile.open(file));
        assertArrayEquals(bytes, Files.readAllBytes(file));
        return refusal;
    }
}
