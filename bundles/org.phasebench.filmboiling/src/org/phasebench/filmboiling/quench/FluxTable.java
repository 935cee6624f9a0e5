package org.phasebench.filmboiling.quench;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Part;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.curve.CurveTask;
import org.phasebench.filmboiling.model.CurveInputs;
import org.phasebench.filmboiling.model.CurveOutputs;
import org.phasebench.filmboiling.model.QuenchInputs;

/** The chosen boiling curve, tabulated once from the bath to the initial temperature, with nodes at both crises. */
final class FluxTable {
    private static final int POINTS_ON_A_BRANCH = 100;
    private static final Variable FIRST_CRISIS =
            new Variable("T_s + ΔT_c", "Wall at the first crisis", Kind.TEMPERATURE);
    private static final Variable SECOND_CRISIS =
            new Variable("T_s + ΔT_m", "Wall at the second crisis", Kind.TEMPERATURE);

    private final double firstCrisis;
    private final double secondCrisis;
    private final double[] temperatures;
    private final double[] fluxes;
    private int lastFound;

    private FluxTable(double firstCrisis, double secondCrisis, double[] temperatures, double[] fluxes) {
        this.firstCrisis = firstCrisis;
        this.secondCrisis = secondCrisis;
        this.temperatures = temperatures;
        this.fluxes = fluxes;
    }

    static FluxTable of(QuenchInputs in, Context context) {
        Part<CurveInputs, CurveOutputs> curve = context.part(
                        CurveTask.ID, in.getBoilingCurve(), CurveInputs.class, CurveOutputs.class)
                .needing("criticalWallSuperheat", "minimumWallSuperheat");
        double boiling = context.saturation(in.getFluid(), in.getPressure()).temperature();
        double bath = Quench.bathTemperature(in);
        CurveInputs surface = surface(in, curve.newInputs());
        surface.setSubcooling(boiling - bath);
        surface.setWallSuperheat(in.getInitialTemperature() - boiling);
        CurveOutputs crises = curve.result(surface);
        double first = context.note(FIRST_CRISIS, boiling + crises.getCriticalWallSuperheat());
        double second = context.note(SECOND_CRISIS, boiling + crises.getMinimumWallSuperheat());
        double[] temperatures = Stream.of(
                        closerAtTheStart(bath, boiling),
                        closerAtTheStart(boiling, first),
                        Arrays.stream(Sweep.steps(first - boiling, second - boiling, POINTS_ON_A_BRANCH, true))
                                .map(superheat -> boiling + superheat),
                        closerAtTheStart(second, Math.max(second, in.getInitialTemperature())),
                        DoubleStream.of(first, second, in.getTargetTemperature(), in.getInitialTemperature()))
                .flatMapToDouble(branch -> branch)
                .filter(temperature -> temperature <= in.getInitialTemperature())
                .sorted()
                .distinct()
                .toArray();
        double[] fluxes = new double[temperatures.length];
        for (int i = 1; i < fluxes.length; i++) {
            surface.setWallSuperheat(temperatures[i] - boiling);
            fluxes[i] = curve.trial(surface).getHeatFlux();
        }
        return new FluxTable(first, second, temperatures, fluxes);
    }

    private static CurveInputs surface(QuenchInputs in, CurveInputs surface) {
        surface.setFluid(in.getFluid());
        surface.setPressure(in.getPressure());
        surface.setShape(in.getShape());
        surface.setDiameter(in.getDiameter());
        surface.setEmissivity(in.getEmissivity());
        surface.setSurfaceFluidConstant(in.getSurfaceFluidConstant());
        surface.setWallDensity(in.getWallDensity());
        surface.setWallSpecificHeat(in.getWallSpecificHeat());
        surface.setWallConductivity(in.getWallConductivity());
        return surface;
    }

    /** The flux is least at the start of a rising branch, so the time spent there needs the closest nodes. */
    private static DoubleStream closerAtTheStart(double from, double to) {
        return Arrays.stream(Sweep.steps(0, 1, POINTS_ON_A_BRANCH, false))
                .limit(POINTS_ON_A_BRANCH - 1)
                .map(share -> from + (to - from) * share * share);
    }

    double firstCrisis() {
        return firstCrisis;
    }

    double secondCrisis() {
        return secondCrisis;
    }

    int lastNode() {
        return temperatures.length - 1;
    }

    double temperature(int node) {
        return temperatures[node];
    }

    double flux(int node) {
        return fluxes[node];
    }

    /** The node at the lower end of the step that holds this temperature. */
    int nodeBelow(double temperature) {
        // A cooling wall is nearly always in the step where it was last.
        if (!(temperature >= temperatures[lastFound] && temperature < temperatures[lastFound + 1])) {
            int found = Arrays.binarySearch(temperatures, temperature);
            lastFound = Math.clamp(found >= 0 ? found : -found - 2, 0, lastNode() - 1);
        }
        return lastFound;
    }

    double slope(int node) {
        return (fluxes[node + 1] - fluxes[node]) / (temperatures[node + 1] - temperatures[node]);
    }
}
