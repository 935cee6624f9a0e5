package org.phasebench.ui.method;

import java.util.stream.Stream;
import org.phasebench.api.Amount;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.RangeCheck;
import org.phasebench.engine.Working;
import org.phasebench.engine.validation.Coverage;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.Words;

/** A method in one case: its range with the verdicts, its intermediate values and the properties that it used. */
record WorkingPage(Inputs inputs, Outcome outcome, Coverage coverage) {
    Page write(boolean stale) {
        Page page = new Page().heading("This case: " + (stale ? "calculating…" : Words.of(outcome.status())));
        boolean answered = outcome.status().hasNumbers();
        for (Notice notice : outcome.notices()) {
            if (notice.level().compareTo(Notice.Level.FAILURE) <= 0) {
                page.paragraph(Words.of(notice), Look.error());
            }
        }
        page.gap().table(() -> outcome.method().range().forEach(check -> limit(page, check, answered)));
        page.paragraph(outcome.method().definition().rangeNote());
        if (answered) {
            outcome.notices().forEach(notice -> page.paragraph(Words.of(notice), Look.of(notice.level())));
            coverage(page);
            working(page, outcome.working());
        }
        return page;
    }

    private void limit(Page page, RangeCheck check, boolean answered) {
        RangeCheck.Finding finding = check.examine(inputs.values(), outcome);
        RangeCheck.Verdict verdict = answered ? finding.verdict() : RangeCheck.Verdict.NOT_APPLICABLE;
        switch (verdict) {
            case MET -> page.add("✓");
            case BROKEN -> page.add("✗", Look.warning(), Look.bold());
            case NOT_APPLICABLE -> page.add(Words.NOTHING, Look.faint());
        }
        page.tab();
        page.add(
                verdict == RangeCheck.Verdict.NOT_APPLICABLE ? "" : Words.of(finding.value()),
                verdict == RangeCheck.Verdict.BROKEN ? Look.warning() : Look.ink());
        page.tab()
                .prose(check.subject())
                .add(": " + Words.of(check.allowed()), Look.faint())
                .end();
    }

    private void coverage(Page page) {
        if (coverage.verdict() == Coverage.Verdict.AMONG_THE_DATA) {
            page.paragraph("It lies among the measurements of " + coverage.table() + ".");
        } else if (coverage.verdict() == Coverage.Verdict.OUTSIDE_THE_DATA) {
            page.paragraph("It lies outside the measurements. The nearest are " + coverage.table() + ":");
            coverage.gaps().forEach(gap -> page.add(Words.of(gap), Look.faint()).end());
        }
    }

    private static void working(Page page, Working working) {
        if (!working.steps().isEmpty()) {
            page.heading("Intermediate values")
                    .table(() -> working.steps()
                            .forEach(step -> page.symbol(step.variable().symbol())
                                    .tab()
                                    .add(Words.of(step.variable().kind().of(step.value())))
                                    .tab()
                                    .add(step.variable().label(), Look.faint())
                                    .end()));
        }
        working.saturations().forEach(used -> saturation(page, used.fluid(), used.saturation()));
        for (Working.StateUsed used : working.states()) {
            page.heading(used.fluid().name() + (used.liquid() ? ", liquid" : ", vapour") + " at " + at(used.state()));
            page.table(() -> properties(page, used.state()));
        }
        Stream.concat(
                        working.saturations().stream().map(Working.SaturationUsed::fluid),
                        working.states().stream().map(Working.StateUsed::fluid))
                .distinct()
                .forEach(fluid -> page.heading("Source for " + fluid.name()).paragraph(fluid.source(), Look.faint()));
    }

    private static String at(State state) {
        return Words.of(Kind.PRESSURE.of(state.pressure())) + " and "
                + Words.of(Kind.TEMPERATURE.of(state.temperature()));
    }

    private static void saturation(Page page, Fluid fluid, Saturation saturation) {
        page.heading(fluid.name() + ", saturated at " + at(saturation.liquid())).table(() -> {
            row(page, "Latent heat", Stream.of(Kind.SPECIFIC_ENERGY.of(saturation.latentHeat())));
            row(page, "Surface tension", Stream.of(Kind.SURFACE_TENSION.of(saturation.surfaceTension())));
            page.tab()
                    .add("liquid", Look.faint())
                    .tab()
                    .add("vapour", Look.faint())
                    .end();
            properties(page, saturation.liquid(), saturation.vapour());
        });
    }

    private static void properties(Page page, State... states) {
        row(page, "Density", Stream.of(states).map(state -> Kind.DENSITY.of(state.density())));
        row(page, "Specific heat", Stream.of(states).map(state -> Kind.SPECIFIC_HEAT.of(state.specificHeat())));
        row(page, "Viscosity", Stream.of(states).map(state -> Kind.VISCOSITY.of(state.viscosity())));
        row(page, "Conductivity", Stream.of(states).map(state -> Kind.CONDUCTIVITY.of(state.conductivity())));
        row(
                page,
                "Expansion",
                Stream.of(states).map(state -> Kind.EXPANSION_COEFFICIENT.of(state.expansionCoefficient())));
        row(page, "Prandtl number", Stream.of(states).map(state -> Kind.NUMBER.of(state.prandtlNumber())));
    }

    private static void row(Page page, String label, Stream<Amount> values) {
        page.add(label);
        values.forEach(value -> page.tab().add(Double.isNaN(value.value()) ? Words.NOTHING : Words.of(value)));
        page.end();
    }
}
