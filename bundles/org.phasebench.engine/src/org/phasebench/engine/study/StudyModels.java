package org.phasebench.engine.study;

import java.util.List;
import java.util.stream.Stream;
import org.phasebench.engine.project.Address;
import org.phasebench.model.Pointer;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.Study;
import org.phasebench.model.SweepStudy;
import org.phasebench.model.Tolerance;
import org.phasebench.model.UncertaintyStudy;
import org.phasebench.model.Variation;

/** Turns the studies of a project's model into plans, and back. */
final class StudyModels {
    private static final ProjectFactory FACTORY = ProjectFactory.eINSTANCE;

    private StudyModels() {}

    static StudyPlan read(Study study) {
        Address watched = address(study.getWatched());
        List<String> methods = Stream.of(study.getMethods().split("\\s+"))
                .filter(id -> !id.isEmpty())
                .toList();
        return switch (study) {
            case SweepStudy sweep ->
                new StudyPlan.OfSweep(
                        watched,
                        methods,
                        sweep.getVariations().stream()
                                .map(each -> new StudyPlan.Vary(
                                        address(each),
                                        new Span(each.getFrom(), each.getTo()),
                                        each.getPoints(),
                                        each.isLogarithmic()))
                                .toList());
            case SolveStudy solve ->
                new StudyPlan.OfSolve(
                        watched,
                        methods,
                        address(solve.getUnknown()),
                        solve.getTarget(),
                        new Span(solve.getFrom(), solve.getTo()));
            case UncertaintyStudy sampled ->
                new StudyPlan.OfUncertainty(
                        watched,
                        methods.isEmpty() ? "" : methods.getFirst(),
                        sampled.getTolerances().stream()
                                .map(each -> new StudyPlan.Tolerate(
                                        address(each), each.getPlusMinus(), each.getDistribution()))
                                .toList(),
                        sampled.getSamples(),
                        sampled.getSeed());
            default ->
                throw new IllegalArgumentException(
                        "There is no plan for " + study.eClass().getName());
        };
    }

    /** A file may lack the element, and the study then names nothing. */
    private static Address address(Pointer pointer) {
        return pointer == null ? Address.ofParameter("") : Address.of(pointer.getOwnerId(), pointer.getField());
    }

    static Study write(StudyPlan plan) {
        Study study = switch (plan) {
            case StudyPlan.OfSweep sweep -> write(sweep);
            case StudyPlan.OfSolve solve -> write(solve);
            case StudyPlan.OfUncertainty uncertainty -> write(uncertainty);
        };
        study.setWatched(pointing(FACTORY.createPointer(), plan.watched()));
        return study;
    }

    private static <T extends Pointer> T pointing(T pointer, Address address) {
        pointer.setOwnerId(address.ownerId());
        pointer.setField(address.field());
        return pointer;
    }

    private static Study write(StudyPlan.OfSweep plan) {
        SweepStudy study = FACTORY.createSweepStudy();
        study.setMethods(String.join(" ", plan.methods()));
        for (StudyPlan.Vary each : plan.varied()) {
            Variation variation = pointing(FACTORY.createVariation(), each.address());
            variation.setFrom(each.span().from());
            variation.setTo(each.span().to());
            variation.setPoints(each.points());
            variation.setLogarithmic(each.logarithmic());
            study.getVariations().add(variation);
        }
        return study;
    }

    private static Study write(StudyPlan.OfSolve plan) {
        SolveStudy study = FACTORY.createSolveStudy();
        study.setMethods(String.join(" ", plan.methods()));
        study.setUnknown(pointing(FACTORY.createPointer(), plan.unknown()));
        study.setTarget(plan.target());
        study.setFrom(plan.range().from());
        study.setTo(plan.range().to());
        return study;
    }

    private static Study write(StudyPlan.OfUncertainty plan) {
        UncertaintyStudy study = FACTORY.createUncertaintyStudy();
        study.setMethods(plan.method());
        study.setSamples(plan.samples());
        study.setSeed(plan.seed());
        for (StudyPlan.Tolerate each : plan.tolerances()) {
            Tolerance tolerance = pointing(FACTORY.createTolerance(), each.address());
            tolerance.setPlusMinus(each.plusMinus());
            tolerance.setDistribution(each.distribution());
            study.getTolerances().add(tolerance);
        }
        return study;
    }
}
