package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.model.Distribution;
import org.phasebench.model.Study;

/** What a study of a project asks, with every value as typed. It cannot change, so any thread may run it. */
public sealed interface StudyPlan {
    Address watched();

    /** @throws InvalidInput if it cannot be run on this project */
    StudyResult run(ProjectSnapshot snapshot, int threads, Progress progress);

    /** For {@code StudyEdits}. */
    default Study toModel() {
        return StudyModels.write(this);
    }

    record Vary(Address address, Span span, int points, boolean logarithmic) {}

    /** @param plusMinus as for {@link Scatter#of} */
    record Tolerate(Address address, String plusMinus, Distribution distribution) {}

    /** @param methods ids of methods of the watched case; empty for all */
    record OfSweep(Address watched, List<String> methods, List<Vary> varied) implements StudyPlan {
        public OfSweep {
            methods = List.copyOf(methods);
            varied = List.copyOf(varied);
        }

        @Override
        public SweepResult run(ProjectSnapshot snapshot, int threads, Progress progress) {
            Response response = Response.ofProject(
                    snapshot, varied.stream().map(Vary::address).toList(), watched, methods, progress::isCancelled);
            List<Steps> steps = new ArrayList<>();
            for (Vary each : varied) {
                steps.add(
                        Steps.of(response.factors().get(steps.size()), each.span(), each.points(), each.logarithmic()));
            }
            return new Sweep(response, steps).run(threads, progress);
        }
    }

    /** @param methods ids of methods of the watched case; empty for all */
    record OfSolve(Address watched, List<String> methods, Address unknown, String target, Span range)
            implements StudyPlan {
        public OfSolve {
            methods = List.copyOf(methods);
        }

        @Override
        public SolveResult run(ProjectSnapshot snapshot, int threads, Progress progress) {
            Response response = Response.ofProject(snapshot, List.of(unknown), watched, methods, progress::isCancelled);
            return new Solve(response, response.readTarget(target), range).run(threads, progress);
        }
    }

    /** @param method the id of the watched case's method that is sampled; empty for the chosen one */
    record OfUncertainty(Address watched, String method, List<Tolerate> tolerances, int samples, int seed)
            implements StudyPlan {
        public OfUncertainty {
            tolerances = List.copyOf(tolerances);
        }

        @Override
        public UncertaintyResult run(ProjectSnapshot snapshot, int threads, Progress progress) {
            Response response = Response.ofProject(
                    snapshot,
                    tolerances.stream().map(Tolerate::address).toList(),
                    watched,
                    List.of(),
                    progress::isCancelled);
            Variant sampled = response.variants().stream()
                    .filter(variant -> method.isEmpty() || variant.id().equals(method))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInput(
                            "method",
                            "{} has no method '{}'.",
                            response.watched().called(),
                            method));
            List<Scatter> scatters = new ArrayList<>();
            for (Tolerate each : tolerances) {
                scatters.add(
                        Scatter.of(response.factors().get(scatters.size()), each.plusMinus(), each.distribution()));
            }
            return new Uncertainty(response, sampled, scatters, samples, seed).run(threads, progress);
        }
    }
}
