package org.phasebench.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.GoalEdits;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.study.Span;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.table.TableReader;
import org.phasebench.model.Case;
import org.phasebench.model.Distribution;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

class ReportTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();
    private static final BundledData DATA = new BundledData(TableReader::bundled);
    private static final String ROD = "rod000000000";
    private static final String DRUM = "drum00000000";
    private static final String ODD_TEXT = "=1+1 \"</style><script>a & b</script>' [x]/\u0007";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void open() throws Exception {
        Path file = folder.resolve("bath.phasebench");
        try (InputStream in = ReportTest.class.getResourceAsStream("bath.phasebench")) {
            Files.copy(in, file);
        }
        project = ProjectFile.open(file).project();
    }

    private Report report(UnitSet units) {
        return new Report("bath.phasebench", project, units).using(DATA);
    }

    private Path write(Report report, String name) throws IOException {
        report.write(ProjectResults.of(project, CATALOGUE), folder.resolve(name), Progress.NONE);
        return folder.resolve(name);
    }

    /** What a reader sees, with a bar after each cell. */
    private static String visible(Path page) throws IOException {
        String html = Files.readString(page);
        return html.substring(html.indexOf("<body>")).replace("</td>", "|").replaceAll("<[^>]*>", "");
    }

    private static void assertHolds(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), () -> part + " is not in the report"));
    }

    private static List<Row> rows(Path file) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                rows.addAll(sheet.read());
            }
        }
        return rows;
    }

    @Test
    void theSummaryTellsAllThatIsWrong() throws IOException {
        String page = visible(write(report(UnitSet.METRIC), "r.html"));
        assertHolds(
                page.substring(0, page.indexOf("2 Basis")),
                "Thermal design",
                "FAILED: 2 cases have no result; 1 criterion is not met; 1 case is out of range",
                "CRITERION NOT MET\nOUT OF RANGE",
                "met, IN DOUBT",
                "INVALID INPUT",
                "needs the plug-in com.example.coils",
                "Checked byCD|Signature");
        assertHolds(
                page,
                "pitch|40 mm|",
                "Diameter|300 mm|3.2 mm to 13 mm|OUT OF RANGE",
                "not validated against measurements");
    }

    @Test
    void theSourceOfABuiltInFluidIsStatedOnce() throws IOException {
        String page = visible(write(report(UnitSet.METRIC), "r.html"));
        assertHolds(page, "Sources of fluid properties", "The built-in tables; see the Basis.");
        assertEquals(1, page.split("Tables generated from CoolProp").length - 1);
    }

    @Test
    void aChosenCaseShowsItsLinksAndOwnsUpToTheRest() throws IOException {
        String page = visible(write(report(UnitSet.METRIC).only(List.of(ROD)), "r.html"));
        assertHolds(
                page,
                "only 1 of the project&#39;s 5 cases; of those left out, 3 have failed",
                "= 1.5 * [Bath].pressure|1.51988|bar|",
                "[Bath].pressure|Bath (not in this report)|1.01325|bar|",
                "rating|a parameter|200|",
                "1/4 in|6.35|mm|0.00635|m|",
                "CoolProp");
        assertFalse(page.contains("Drum"));
    }

    @Test
    void anInputIsShownAsItWasCalculatedAndNotAsItWasSaved() throws IOException {
        ProjectSnapshot changed = ProjectSnapshot.of(project, CATALOGUE).with("Heater rod.pressure=2 bar");
        Path file = folder.resolve("r.html");
        report(UnitSet.METRIC).only(List.of(ROD)).write(ProjectResults.of(changed, Progress.NONE), file, Progress.NONE);
        assertHolds(visible(file), "2 bar|2|bar|200000|Pa|");
        assertFalse(visible(file).contains("[Bath]"));
    }

    /** The last number in the first row that has this label: in SI, and of the vapour film if it is a property. */
    private static double printed(String page, String label) {
        Matcher row =
                Pattern.compile("\n" + label + "\\|.*\\|([\\d.e−]+)\\|[^|]*\\|").matcher(page);
        assertTrue(row.find(page.indexOf("Inputs")), label);
        return Double.parseDouble(row.group(1).replace('−', '-'));
    }

    @Test
    void aResultCanBeRedoneFromThePrintedDigits() throws IOException {
        String page = visible(write(report(UnitSet.US).only(List.of(ROD)), "r.html"));
        double group = printed(page, "Film Grashof number")
                * printed(page, "Prandtl number")
                * (0.5 + 1 / printed(page, "Superheat number"));
        double bromley = 0.62
                * Math.pow(group, 0.25)
                * printed(page, "Conductivity")
                * printed(page, "Wall superheat")
                / printed(page, "Diameter");
        assertEquals(1, bromley / printed(page, "Film heat flux"), 2e-5);
    }

    @Test
    void aNarrowMissHasEnoughDigitsToBeSeen() throws IOException {
        double flux = ProjectResults.of(project, CATALOGUE)
                .findCase(DRUM)
                .orElseThrow()
                .value("heatFlux")
                .number();
        Projects.findCase(project, DRUM).orElseThrow().getCriteria().getFirst().setValue(Double.toString(flux - 0.01));
        Matcher row = Pattern.compile("([\\d.]+)\\|kW/m²\\|&lt;\\|([\\d.]+)")
                .matcher(visible(write(report(UnitSet.METRIC).only(List.of(DRUM)), "r.html")));
        assertTrue(row.find());
        assertTrue(Double.parseDouble(row.group(1)) > Double.parseDouble(row.group(2)), row.group());
    }

    @Test
    void aWorkbookHasEveryDigitAndItsUnit() throws IOException {
        Row row = rows(write(report(UnitSet.US).only(List.of(ROD)), "r.xlsx")).stream()
                .filter(each -> each.getCellText(0).equals("Heat flux"))
                .findFirst()
                .orElseThrow();
        double flux = ProjectResults.of(project, CATALOGUE)
                .findCase(ROD)
                .orElseThrow()
                .value("heatFlux")
                .number();
        assertEquals(flux / 3.154590745, row.getCell(2).asNumber().doubleValue(), 1e-3);
        assertEquals("Btu/(h·ft²)", row.getCellText(3));
        assertEquals(flux, row.getCell(4).asNumber().doubleValue());
    }

    @Test
    void whatAUserWroteStaysText() throws IOException {
        Case drum = Projects.findCase(project, DRUM).orElseThrow();
        drum.setName(ODD_TEXT);
        drum.setNotes(ODD_TEXT);
        drum.getCriteria().getFirst().setDescription(ODD_TEXT);
        drum.getCriteria().getLast().setValue(ODD_TEXT);
        project.getTitleBlock().setJob(ODD_TEXT);
        String html = Files.readString(write(report(UnitSet.SI), "r.html"));
        assertHolds(html, "&lt;script&gt;a &amp; b");
        assertEquals(html.indexOf("</style>"), html.lastIndexOf("</style>"));
        assertFalse(Pattern.compile("<script|<link|<img|url\\(|src=|href=\"[^#]")
                .matcher(html)
                .find());
        List<Cell> cells = rows(write(report(UnitSet.SI), "r.xlsx")).stream()
                .flatMap(Row::stream)
                .filter(cell -> cell != null)
                .toList();
        assertTrue(cells.stream().anyMatch(cell -> cell.getText().startsWith("=1+1 \"</style>")));
        assertTrue(cells.stream().noneMatch(cell -> cell.getType() == CellType.FORMULA));
    }

    @Test
    void cancellingLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("r.html"), "earlier");
        ProjectResults results = ProjectResults.of(project, CATALOGUE);
        assertThrows(CancellationException.class, () -> report(UnitSet.SI).write(results, file, () -> true));
        assertEquals("earlier", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void aSolvedInputIsNotPassedOffAsTyped() throws IOException {
        Case rod = Projects.findCase(project, ROD).orElseThrow();
        GoalEdits.solveFor(rod, CATALOGUE, "wallSuperheat", "heatFlux", Entry.link("rating"), GoalEdits.Search.ONLY)
                .execute();
        String page = visible(write(report(UnitSet.METRIC).only(List.of(ROD)), "r.html"));
        assertHolds(page, "solved so that heatFlux = rating|", "Solved for Wall superheat", "Heat flux: 200 kW/m²");
        assertFalse(page.contains("600 K|"));
    }

    @Test
    void studiesAreRunAndOneWithoutAnAnswerIsInTheSummary() throws IOException {
        Address flux = Address.of(ROD, "heatFlux");
        Address diameter = Address.of(ROD, "diameter");
        List<StudyPlan> plans = List.of(
                new StudyPlan.OfSweep(
                        flux, List.of(), List.of(new StudyPlan.Vary(diameter, new Span("1 mm", "201 mm"), 201, false))),
                new StudyPlan.OfUncertainty(
                        flux, "", List.of(new StudyPlan.Tolerate(diameter, "5 %", Distribution.NORMAL)), 500, 1),
                new StudyPlan.OfSolve(flux, List.of("bromley"), diameter, "-1 W/m2", Span.OPEN));
        plans.forEach(plan -> StudyEdits.add(project, "Check", plan.toModel()).execute());
        assertHolds(
                visible(write(report(UnitSet.METRIC).only(List.of(ROD)), "r.html")),
                "FAILED: 1 study has no answer",
                "Heater rod: Diameter from 1 mm to 201 mm, at 201 points",
                "One row in 2 is listed, of 201.",
                "* out of range",
                "± 5 %, normal");
        assertTrue(
                rows(write(report(UnitSet.METRIC).only(List.of(ROD)), "r.xlsx")).size() > 201);
        assertFalse(visible(write(report(UnitSet.METRIC).only(List.of(DRUM)), "r.html"))
                .contains("Sweep"));
    }

    @Test
    void everyTaskCanBeReported() throws IOException {
        project = Projects.empty();
        for (TaskEntry task : CATALOGUE.tasks()) {
            CaseEdits.create(project, task, task.id(), UnitSet.METRIC).execute();
        }
        String html = Files.readString(write(report(UnitSet.TECHNICAL), "r.html"));
        assertEquals(CATALOGUE.tasks().size(), html.split("<h3>Results</h3>").length - 1);
        Pattern flaw = Pattern.compile("NaN|Infinity|\\{}|cannot be shown");
        assertEquals(List.of(), html.lines().filter(flaw.asPredicate()).toList());
    }
}
