package org.phasebench.engine.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;
import org.phasebench.units.UnitSet;

class ValidationTest {
    /** The plain method is 0, +25, -20 and +100 % off. */
    private static final String RIG = """
            # source: The rig, 2026
            # measured: force
            # note: Cold, and dry
            stretch [m],force [N],run
            1,100,a
            2,160,b
            2,250,c
            4,200,d
            """;

    private final Spring spring = new Spring();

    private MeasuredTable read(String text) {
        List<Table> table = List.of(new PlainTable("data/rig.csv", text));
        return MeasuredTable.read(
                ColumnMapping.guess(spring.task(), table, ColumnMapping.Purpose.MEASUREMENTS), Progress.NONE);
    }

    private Validation validate(String text) {
        return Validation.of(read(text), spring.task().methods(), 2, Progress.NONE)
                .getFirst();
    }

    private static Score plain(Validation validation) {
        return validation.score("plain").orElseThrow();
    }

    @Test
    void figuresAreThoseWorkedByHand() {
        Score score = plain(validate(RIG));
        assertEquals(4, score.all().rows());
        assertEquals(1.05 / 4, score.all().bias(), 1e-12);
        assertEquals(1.45 / 4, score.all().meanAbsoluteDeviation(), 1e-12);
        assertEquals(Math.sqrt(1.1025 / 4), score.all().rms(), 1e-12);
        assertEquals(0.75, score.all().within25());
        assertEquals(3, score.inRange().rows());
        assertEquals(0.15, score.inRange().meanAbsoluteDeviation(), 1e-12);
    }

    @Test
    void decliningTheHardRowsDoesNotWin() {
        Validation validation = validate(RIG);
        assertEquals(
                List.of("plain", "soft", "choosy"),
                validation.ranking().stream().map(score -> score.method().id()).toList());
        Score choosy = validation.ranking().getLast();
        assertEquals(0, choosy.all().meanAbsoluteDeviation());
        assertEquals(
                List.of("rows 6, 7, 8, such as: It snaps at 2 m."),
                choosy.failures().stream()
                        .map(reason -> reason.text(UnitSet.SI))
                        .toList());
    }

    @Test
    void creditCaveatsAndFittingAreKept() {
        Validation validation = validate(RIG);
        assertEquals("The rig, 2026", validation.table().comments().credit());
        assertEquals(List.of("Cold, and dry"), validation.table().comments().caveats());
        assertTrue(plain(validation).fitted());
        assertFalse(validation.score("soft").orElseThrow().fitted());
    }

    @Test
    void unusableRowsAreCountedWithTheirReasons() {
        Validation validation = validate(RIG + "1,0,e\n1,,f\n1,n/a,g\nlong,5,h\n1,big,i\n");
        assertEquals(4, plain(validation).all().rows());
        List<String> reasons = validation.unusable().stream()
                .map(reason -> reason.text(UnitSet.SI))
                .toList();
        assertEquals("rows 10, 11: force was not measured.", reasons.get(0));
        assertTrue(reasons.get(1).startsWith("row 9: The measured force is zero"), reasons.get(1));
        assertTrue(reasons.get(2).startsWith("row 12: stretch:"), reasons.get(2));
        assertTrue(reasons.get(3).startsWith("row 13: force:"), reasons.get(3));
    }

    @Test
    void yesAndNoAreScoredByMatches() {
        Validation validation = validate("stretch,taut\n1,0\n2,yes\n3,TRUE\n4,no\n");
        assertTrue(validation.byMatches());
        assertEquals(0.75, plain(validation).all().within25());
        assertEquals(Double.NaN, plain(validation).all().bias());
        assertEquals("plain", validation.ranking().getFirst().method().id());
    }

    @Test
    void aColumnThatIsInputAndOutputIsDecidedAndTold() {
        MeasuredTable table = read("stretch,force\n1,100\n");
        assertEquals("[force]", table.outputs().toString());
        assertTrue(table.notes().toString().contains("'force' was taken as measured"), table.notes()::toString);
        MeasuredTable stated = read("# measured: taut\nforce,taut\n100,no\n");
        assertEquals("[taut]", stated.outputs().toString());
        assertEquals(100, stated.rows().getFirst().number("force"));
    }

    @Test
    void rowsMayFillEitherOfTwoAlternatives() {
        MeasuredTable table = read("# measured: taut\nbore,stretch,force,taut\n1,2,,no\n1,,50,no\n1,,,no\n");
        assertEquals(
                List.of(2.0, Double.NaN, 1.0),
                table.rows().stream().map(row -> row.number("stretch")).toList());
        assertTrue(table.notes().toString().contains("default stretch = 1 m: row 5."), table.notes()::toString);
    }

    @Test
    void aTableWithNothingMeasuredIsRefused() {
        TableException fault = assertThrows(TableException.class, () -> read("stretch,bore\n1,1\n"));
        assertTrue(fault.getMessage().contains("no column holds a measured output"), fault.getMessage());
    }

    @Test
    void anyNumberOfThreadsGivesTheSameDigits() {
        MeasuredTable table = read(IntStream.rangeClosed(1, 3000)
                .mapToObj(i -> i * 0.01 + "," + (i + 7 * Math.cos(i) + 9))
                .collect(Collectors.joining("\n", "stretch,force\n", "")));
        List<MethodEntry> methods = spring.task().methods();
        assertEquals(
                plain(Validation.of(table, methods, 1, Progress.NONE).getFirst())
                        .all(),
                plain(Validation.of(table, methods, 7, Progress.NONE).getFirst())
                        .all());
    }

    @Test
    void itCanBeCancelled() {
        MeasuredTable table = read(RIG);
        assertThrows(
                CancellationException.class,
                () -> Validation.of(table, spring.task().methods(), 1, () -> spring.calls() >= 2));
        assertEquals(2, spring.calls());
    }

    @Test
    void aPlottedPointLeadsBackToItsRow() {
        Validation validation = validate(RIG);
        List<Score> scores = List.of(plain(validation));
        Series parity = ValidationPlots.parity(validation, scores).series().getLast();
        assertEquals(new Point(200, 400, false), parity.points().get(3));
        Field stretch = spring.task().input("stretch");
        assertEquals(List.of(stretch, validation.output()), ValidationPlots.abscissas(validation));
        Series residuals =
                ValidationPlots.residuals(validation, scores, stretch).series().getLast();
        assertEquals(new Point(2, 0.25, true), residuals.points().get(1));
        Measurement row =
                ValidationPlots.measurementAt(validation, residuals, 1).orElseThrow();
        assertEquals("run: b", row.remark());
        assertEquals(2, stretch.number(row.inputs().values()));
    }
}
