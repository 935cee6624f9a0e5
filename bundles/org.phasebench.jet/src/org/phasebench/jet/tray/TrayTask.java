package org.phasebench.jet.tray;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import java.util.stream.IntStream;
import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Profile;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.heating.HeatingMethods;
import org.phasebench.jet.heating.Jets;
import org.phasebench.jet.model.JetPackage;
import org.phasebench.jet.model.TrayInputs;
import org.phasebench.jet.model.TrayOutputs;

/** The task {@code jet.tray}. */
public final class TrayTask {
    private static final String AFTER_EACH_TRAY = "Temperature after each tray";

    private TrayTask() {}

    public static Task<TrayInputs, TrayOutputs> define() {
        return Task.define("jet.tray", JetPackage.eINSTANCE, TrayInputs.class, TrayOutputs.class)
                .label("Tray column of a deaerator or mixing heater")
                .question(
                        "How many holes does a column of perforated trays need, how hot does the liquid leave, and how much steam does it take?")
                .check(TrayTask::check)
                .advice(TrayTask::advise)
                .methods(HeatingMethods.forTrays().stream().map(Column::method).toList())
                .chart(new Chart<>(AFTER_EACH_TRAY, TrayTask::afterEachTray).plus(Feed::saturationLine))
                .chart(Sweep.of("outletSubcooling", "height").logY().over("Underheating against the free fall", 0.1, 1))
                .sketch(Sketch.blank()
                        .box(VAPOUR, 20, 4, 200, 112)
                        .box(LIQUID, 50, 20, 120, 16)
                        .box(SOLID, 50, 36, 120, 4)
                        .box(LIQUID, 72, 36, 6, 52)
                        .box(LIQUID, 107, 36, 6, 52)
                        .box(LIQUID, 142, 36, 6, 52)
                        .box(LIQUID, 50, 88, 120, 16)
                        .box(SOLID, 50, 104, 120, 4)
                        .dimension(180, 20, 180, 36, "h_0")
                        .dimension(180, 40, 180, 88, "L")
                        .dimension(75, 66, 110, 66, "s")
                        .label(156, 50, "d"))
                .note(
                        "The defaults of the head, the pitch and the discharge coefficient are ordinary design values, not Zinger's.")
                .note(Jets.LOST_MEASUREMENTS)
                .withDefault("kutateladze-series");
    }

    /** The trays are categories, so that no tick falls between two of them. */
    private static Plot afterEachTray(Plotter<TrayInputs, TrayOutputs> plotter) {
        List<String> trays = IntStream.rangeClosed(0, plotter.inputs().getStageCount())
                .mapToObj(Integer::toString)
                .toList();
        return Profile.<TrayInputs, TrayOutputs>ofEachMethod(
                        AFTER_EACH_TRAY, Axis.ofCategories("Trays passed", trays), Column.TEMPERATURE)
                .drawing()
                .apply(plotter);
    }

    private static void check(TrayInputs in, Context context) {
        Feed.check(in, context);
        if (in.getPitch() <= in.getDiameter()) {
            throw new InvalidInput(
                    "pitch",
                    "{} is not allowed: it must be above the diameter of the holes, {}.",
                    Kind.SIZE.of(in.getPitch()),
                    Kind.SIZE.of(in.getDiameter()));
        }
        if (in.getDischargeCoefficient() > in.getContractionCoefficient()) {
            throw new InvalidInput(
                    "dischargeCoefficient",
                    "{} is not allowed: it must be at most the contractionCoefficient, {}.",
                    in.getDischargeCoefficient(),
                    in.getContractionCoefficient());
        }
    }

    private static void advise(TrayInputs in, TrayOutputs out, Context context) {
        Feed.advise(in, out, context);
        if (!Interval.between(3, Double.POSITIVE_INFINITY).contains(in.getHead() / in.getDiameter())) {
            context.warn("The head is less than three hole diameters, so the holes may not run full.");
        }
        context.remark(
                "A thermal design only, in which every jet sees pure steam. Gas removal, cross-flow, starved inner jets and the pressure drop between trays are left out.");
    }
}
