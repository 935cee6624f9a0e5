package org.phasebench.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.Svg;
import org.phasebench.io.equation.Equation;
import org.phasebench.io.equation.MathMl;
import org.phasebench.units.UnitSet;

class PrintingTest {
    @Test
    void aFormulaCanBreakAtEachSpaceAndKeepsItsPowers() {
        String html = MathMl.breakable(Equation.symbols("D^* = (a * b)^2"));
        assertEquals(5, html.split("<wbr>").length);
        assertEquals("D*=(a·b)2", html.replaceAll("<[^>]*>", ""));
        assertTrue(html.contains(")</mo><mn>2</mn></msup>"), html);
    }

    @Test
    void aLongCategoryTakesTwoLinesAndADashedBarIsExplained() {
        Plot plot = new Plot(
                Axis.ofCategories("Method", Collections.nCopies(7, "Lockhart-Martinelli")),
                Axis.of("Drop", Kind.NUMBER),
                List.of(Series.of("Friction", Series.Style.BARS, List.of(new Point(0, 1, false)))));
        String svg = Svg.forPrint("Parts", new Figure(plot, UnitSet.SI, List.of(), ""));
        assertTrue(svg.contains(">Lockhart-<") && svg.contains(">Martinelli<") && svg.contains("out of range"), svg);
        assertFalse(svg.contains("…"));
    }
}
