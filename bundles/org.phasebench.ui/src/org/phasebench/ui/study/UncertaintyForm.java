package org.phasebench.ui.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.Kinds;
import org.phasebench.model.Distribution;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.Tolerance;
import org.phasebench.model.UncertaintyStudy;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Words;

/** The tolerances, and how they are sampled. */
final class UncertaintyForm extends StudyForm<UncertaintyStudy> {
    static final String TOLERATE = "Value with a Tolerance";

    UncertaintyForm(Composite parent, OpenProject project, UncertaintyStudy study) {
        super(parent, project, study);
    }

    @Override
    int parts() {
        return study.getTolerances().size();
    }

    @Override
    void fill() {
        heading("Watch");
        watchedPicker(Spot.Use.WATCHED_NUMBER, (copy, spot) -> {});
        heading("Tolerances");
        IntStream.range(0, parts()).forEach(this::tolerance);
        button(
                "Add a Tolerance…",
                () -> pick(TOLERATE, plan().watched(), Spot.Use.TOLERATED, (copy, spot) -> {
                    if (copy.getTolerances().stream()
                            .noneMatch(each -> address(each).equals(spot.address()))) {
                        copy.getTolerances()
                                .add(Suggestions.tolerance(spot, ProjectFactory.eINSTANCE.createTolerance()));
                    }
                }));
        heading("Sampling");
        List<String> ids = Stream.concat(Stream.of(""), methods().stream().map(MethodEntry::id))
                .toList();
        choice(
                "Method",
                Stream.concat(
                                Stream.of("As chosen in the case"),
                                methods().stream()
                                        .map(method -> method.definition().label()))
                        .toList(),
                each -> ids.indexOf(each.getMethods().strip()),
                (copy, index) -> copy.setMethods(ids.get(index)));
        count("Samples", UncertaintyStudy::getSamples, UncertaintyStudy::setSamples);
        count("Seed", UncertaintyStudy::getSeed, UncertaintyStudy::setSeed)
                .setToolTipText("The same seed gives the same samples");
    }

    private void tolerance(int index) {
        Function<UncertaintyStudy, Tolerance> of = each -> each.getTolerances().get(index);
        Supplier<Address> varied = () -> address(of.apply(study));
        Button picker = picker(TOLERATE, varied, Spot.Use.TOLERATED, (copy, spot) -> {
            if (!spot.address().equals(varied.get())) {
                Suggestions.tolerance(spot, of.apply(copy));
            }
        });
        Button remove =
                button("Remove", () -> change(copy -> copy.getTolerances().remove(index)));
        remove.moveBelow(picker);
        beside(picker, remove);
        Text size = quantity(
                "±",
                () -> spot(varied.get(), Spot.Use.TOLERATED)
                        .flatMap(Spot::kind)
                        .map(Kinds::differenceOf)
                        .map(Words::unit)
                        .orElse(""),
                of.andThen(Tolerance::getPlusMinus),
                (copy, text) -> of.apply(copy).setPlusMinus(text));
        size.setToolTipText("A difference, such as 2 K, or a share of the value, such as 5 %");
        Combo distribution = choice(
                "",
                Distribution.VALUES.stream().map(Distribution::getLiteral).toList(),
                of.andThen(each -> each.getDistribution().getValue()),
                (copy, chosen) -> of.apply(copy).setDistribution(Distribution.get(chosen)));
        distribution.setToolTipText("Uniform: anywhere within the tolerance. Normal: within it 95 times in 100.");
        beside(size, distribution);
    }
}
