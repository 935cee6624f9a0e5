package org.phasebench.ui.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.project.Address;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.SweepStudy;
import org.phasebench.model.Variation;
import org.phasebench.ui.session.OpenProject;

/** What a sweep watches, and the one or two values that it varies. */
final class SweepForm extends StudyForm<SweepStudy> {
    static final String VARY = "Value to Vary";
    private static final int SECOND_POINTS = 5;

    SweepForm(Composite parent, OpenProject project, SweepStudy study) {
        super(parent, project, study);
    }

    @Override
    int parts() {
        return study.getVariations().size();
    }

    @Override
    void fill() {
        for (int i = 0; i < parts(); i++) {
            heading(i == 0 ? "Vary" : "And vary");
            variation(i);
        }
        if (parts() > 1) {
            button(
                    "Remove the Second",
                    () -> change(copy -> copy.getVariations().removeLast()));
        } else {
            button(
                    "Vary a Second Value…",
                    () -> pick(VARY, plan().watched(), Spot.Use.VARIED, (copy, spot) -> {
                        Variation added = ProjectFactory.eINSTANCE.createVariation();
                        added.setPoints(SECOND_POINTS);
                        copy.getVariations().add(Suggestions.variation(spot, added));
                    }));
        }
        heading("Watch");
        watchedPicker(Spot.Use.WATCHED, (copy, spot) -> {});
        methodList();
    }

    private void variation(int index) {
        Function<SweepStudy, Variation> of = sweep -> sweep.getVariations().get(index);
        Supplier<Address> varied = () -> address(of.apply(study));
        Supplier<String> unit =
                () -> spot(varied.get(), Spot.Use.VARIED).map(Spot::unit).orElse("");
        picker(VARY, varied, Spot.Use.VARIED, (copy, spot) -> {
            if (!spot.address().equals(varied.get())) {
                Suggestions.variation(spot, of.apply(copy));
            }
        });
        quantity(
                "From",
                unit,
                of.andThen(Variation::getFrom),
                (copy, text) -> of.apply(copy).setFrom(text));
        quantity(
                "To",
                unit,
                of.andThen(Variation::getTo),
                (copy, text) -> of.apply(copy).setTo(text));
        beside(
                count(
                        "Points",
                        of.andThen(Variation::getPoints),
                        (copy, points) -> of.apply(copy).setPoints(points)),
                choice(
                        "",
                        List.of("linear", "logarithmic"),
                        of.andThen(each -> each.isLogarithmic() ? 1 : 0),
                        (copy, chosen) -> of.apply(copy).setLogarithmic(chosen == 1)));
    }
}
