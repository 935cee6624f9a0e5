package org.phasebench.jet.profile;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.heating.Cylinder;
import org.phasebench.jet.heating.Jets;
import org.phasebench.jet.heating.Mixing;
import org.phasebench.jet.model.JetPackage;
import org.phasebench.jet.model.ProfileInputs;
import org.phasebench.jet.model.ProfileOutputs;

/** The task {@code jet.profile} and its methods. */
public final class ProfileTask {
    private ProfileTask() {}

    public static Task<ProfileInputs, ProfileOutputs> define() {
        return Task.define("jet.profile", JetPackage.eINSTANCE, ProfileInputs.class, ProfileOutputs.class)
                .label("Temperature inside a jet")
                .question(
                        "What is the temperature at a point inside a falling jet, and how wide and fast is the jet there?")
                .check(Feed::check)
                .advice(Feed::advise)
                .method(method(
                        Method.named("kutateladze-series", "Kutateladze (full series)")
                                .source(Mixing.SERIES_SOURCE, Provenance.RESTORED),
                        Mixing.TURBULENT))
                .method(method(Method.named("laminar", "Laminar jet"), Mixing.LAMINAR))
                .chart(Sweep.of("localTemperature", "relativeRadius")
                        .<ProfileInputs, ProfileOutputs>family(
                                "Temperature across the jet",
                                in -> Interval.between(0, 1),
                                "length",
                                ProfileTask::distances)
                        .plus(Feed::saturationLine))
                .chart(new Chart<>("Temperature along the jet", ProfileTask::alongTheJet).plus(Feed::saturationLine))
                .sketch(Jets.sketch())
                .note(Jets.LOST_MEASUREMENTS)
                .withDefault("kutateladze-series");
    }

    private static Method<ProfileInputs, ProfileOutputs> method(Method.Builder description, Mixing mixing) {
        return mixing.describe(description.equations("""
                        T = T_s − θ (T_s − T_1)
                        θ = Σ 2 J_0(b_n s) exp(−b_n^2 F) / (b_n J_1(b_n)) -- for F from 0.0001, over the zeros b_n of J_0
                        θ = 1 − erfc((1 − s) / (2 sqrt(F))) / sqrt(s) -- for F below 0.0001; it is 1 for s below 0.5
                        """)).equations("""
                        u = sqrt((w / φ)^2 + 2 g L)
                        d_j = d sqrt(w / u)
                        t = (u − w / φ) / g
                        -- Properties of the liquid are at (T_1 + T_s)/2. The mean is that of the heating of a jet.
                        """).formula((in, out, context) -> {
            Feed feed = Feed.of(in, context);
            double fourier = mixing.fourierNumber(feed, in, in.getLength(), context);
            double local = Cylinder.local(fourier, in.getRelativeRadius());
            double start = in.getLiquidVelocity() / in.getContractionCoefficient();
            double velocity = Math.sqrt(square(start) + 2 * GRAVITY * in.getLength());
            out.setLocalTemperature(feed.temperature(local));
            out.setLocalSubcooling(feed.subcooling() * local);
            out.setAxisSubcooling(feed.subcooling() * Cylinder.local(fourier, 0));
            out.setMeanSubcooling(feed.subcooling() * Math.exp(-Cylinder.transferUnits(fourier)));
            out.setJetVelocity(velocity);
            out.setJetDiameter(in.getDiameter() * Math.sqrt(in.getLiquidVelocity() / velocity));
            out.setContactTime(2 * in.getLength() / (velocity + start));
        });
    }

    private static List<Double> distances(ProfileInputs in) {
        return List.of(in.getLength() / 20, in.getLength() / 4, in.getLength() / 2, in.getLength());
    }

    private static Plot alongTheJet(Plotter<ProfileInputs, ProfileOutputs> plotter) {
        ProfileInputs in = plotter.inputs();
        double saturation = Feed.saturationTemperature(in);
        List<Point> axis = new ArrayList<>();
        List<Point> mean = new ArrayList<>();
        for (double distance : Jets.stations(in.getLength())) {
            in.setLength(distance);
            Sample<ProfileOutputs> sample = plotter.calculate(plotter.chosen(), in);
            axis.add(new Point(distance, saturation - sample.number("axisSubcooling"), sample.inRange()));
            mean.add(new Point(distance, saturation - sample.number("meanSubcooling"), sample.inRange()));
        }
        return new Plot(
                Axis.of(plotter.task().inputs().field("length")),
                Axis.of("Temperature", Kind.TEMPERATURE),
                List.of(Series.of("Mean", Series.Style.LINE, mean), Series.of("On the axis", Series.Style.LINE, axis)));
    }
}
