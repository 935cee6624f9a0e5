package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Field;
import org.phasebench.api.Form;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.CalibrationFit;
import org.phasebench.engine.study.calibration.Multiplier;
import org.phasebench.engine.table.Comments;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Measurement;
import org.phasebench.model.Case;

class CalibrationTest {
    private final Bench bench = new Bench();
    private final Form<EObject> outputs = bench.task.definition().outputs();

    /** Row n has a flow of 5n kg/s, and a measured value that is this many times the calculated one. */
    private CalibrationFit fit(String name, double... ratios) {
        Field output = outputs.field(name);
        List<Measurement> rows = new ArrayList<>();
        for (double ratio : ratios) {
            Inputs inputs = bench.task
                    .reader()
                    .number("massFlow", 5.0 * (rows.size() + 1))
                    .done();
            EObject measured = outputs.empty();
            outputs.field("duty").setNumber(measured, ratio * 200e3 * (rows.size() + 1));
            rows.add(new Measurement(rows.size() + 1, "", inputs, measured, List.of()));
        }
        MeasuredTable table =
                new MeasuredTable(bench.task, "rig.csv", new Comments(List.of()), List.of(), List.of(output), rows);
        return CalibrationFit.of(table, output, bench.task.defaultMethod(), 2, Progress.NONE);
    }

    private Case calibratedCase(Bench target, double ratio) {
        target.run(StudyEdits.addCalibration(
                target.project,
                target.catalogue,
                fit("duty", ratio, ratio, ratio, ratio, ratio).method()));
        Case owner = target.add("Rig", "massFlow: 20");
        target.run(CaseEdits.chooseMethod(
                owner, target.snapshot().catalogue().task(Heater.TASK).method("plain-calibrated")));
        return owner;
    }

    @Test
    void fitsTheGeometricMeanWithStudentsInterval() {
        CalibrationFit fit = fit("duty", 1, 2, 2, 2, 4, -1);
        Multiplier multiplier = fit.method().multiplier();
        assertEquals(2, multiplier.value(), 1e-12);
        // The logarithms have a variance of (ln 2)²/2, and t is 2.7764 with four degrees of freedom.
        assertEquals(2 * Math.pow(2, 2.776445 / Math.sqrt(10)), multiplier.high(), 1e-5);
        assertEquals((Math.pow(2, 1.25) - Math.pow(2, -1.25)) / 5, multiplier.error(), 1e-12);
        assertEquals(0.45, fit.errorBefore(), 1e-12);
        assertEquals(1, fit.leftOut().size());
    }

    @Test
    void refusesFewRowsTemperaturesAndWords() {
        assertTrue(assertThrows(InvalidInput.class, () -> fit("duty", 1, 1, 1, 1))
                .getMessage()
                .contains("at least 5"));
        assertTrue(assertThrows(InvalidInput.class, () -> fit("outlet", 1, 1, 1, 1, 1))
                .getMessage()
                .contains("absolute temperature"));
        assertTrue(assertThrows(InvalidInput.class, () -> fit("hot", 1, 1, 1, 1, 1))
                .getMessage()
                .contains("word"));
    }

    @Test
    void becomesAMethodWithOneOutputAndTheRangeOfTheData() {
        Case owner = calibratedCase(bench, 1.5);
        Outcome outcome = bench.result(owner).outcome().orElseThrow();
        assertEquals(Status.OK, outcome.status(), "beyond the original's range, but among the data");
        assertEquals(Provenance.CALIBRATED, outcome.method().definition().provenance());
        assertEquals("[duty]", outcome.givenOutputs().toString());
        assertEquals(1.2e6, bench.number(owner, "duty"), 1e-6);
        assertSame(bench.snapshot().catalogue(), bench.snapshot().catalogue());

        bench.set(owner, "massFlow: 4", "fluid: Ethanol");
        bench.assertProblem("Rig.massFlow", "5 kg/s to 25 kg/s");
        bench.assertProblem("Rig.fluid", "Water");
        bench.set(owner, "duty: 1 kW");
        bench.assertProblem("Rig", "is an input here");
    }

    @Test
    void goesWithAPastedCaseAndIsNotMistakenForANamesake() {
        Case owner = calibratedCase(bench, 1.5);
        Bench other = new Bench();
        Case namesake = calibratedCase(other, 2);
        Case pasted = (Case)
                other.run(CaseClipboard.paste(CaseClipboard.copy(List.of(owner), bench.results()), other.project))
                        .subjects()
                        .getFirst();
        assertEquals(1.2e6, other.number(pasted, "duty"), 1e-6);
        assertEquals(1.6e6, other.number(namesake, "duty"), 1e-6);

        Edit deletion = bench.run(
                StudyEdits.deleteCalibration(bench.project.getCalibrations().getFirst()));
        assertEquals(List.of("'Rig' is calculated by it."), deletion.notices());
        assertEquals(Status.NO_RESULT, bench.result(owner).status());
    }

    @Test
    void isReportedWhenItsOriginalIsGone() {
        Case owner = calibratedCase(bench, 1.5);
        bench.project.getCalibrations().getFirst().setBase("gone");
        assertEquals(Status.NO_RESULT, bench.result(owner).status());
        assertTrue(bench.snapshot().catalogue().problems().toString().contains("no method 'gone'"));
    }
}
