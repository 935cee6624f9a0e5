package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Kinds;
import org.phasebench.engine.project.Place;
import org.phasebench.engine.project.Probe;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.Value;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/**
 * How one value answers to some numbers, by each of some methods. Any thread may use it.
 *
 * @param atmosphere what a gauge pressure is measured over
 */
public record Response(List<Factor> factors, Watched watched, List<Variant> variants, double atmosphere) {
    private static final Interval ANY = Interval.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Response {
        factors = List.copyOf(factors);
        variants = List.copyOf(variants);
    }

    /**
     * Within one case. A varied input leaves its either-or alternatives blank.
     *
     * @throws InvalidInput if the case has a fault, or an input cannot be varied
     */
    public static Response ofCase(Inputs inputs, List<Field> varied, Field output, List<MethodEntry> methods) {
        if (!inputs.faults().isEmpty()) {
            throw inputs.faults().getFirst();
        }
        requireApart(varied);
        List<Field> fields = List.copyOf(varied);
        return new Response(
                fields.stream()
                        .map(field -> factor(
                                field,
                                field.name(),
                                field.label(),
                                field.name(),
                                field.number(inputs.values()),
                                false,
                                InputReader.ATMOSPHERE))
                        .toList(),
                new Watched(output.name(), output.label(), output.name(), output.kind(), output.isNumeric()),
                methods.stream()
                        .map(method -> new Variant(
                                Optional.of(method), method.id(), () -> new CaseGauge(method, inputs, fields, output)))
                        .toList(),
                InputReader.ATMOSPHERE);
    }

    /**
     * Through a project's links. A varied input loses its link, and every other case keeps its chosen method.
     *
     * @param methodIds of the watched case; empty for all, the chosen one first
     * @throws InvalidInput if an address names nothing, or what it names cannot be varied
     */
    public static Response ofProject(
            ProjectSnapshot snapshot,
            List<Address> varied,
            Address watched,
            List<String> methodIds,
            Progress progress) {
        Map<String, List<Field>> fieldsByCase = new LinkedHashMap<>();
        List<Factor> factors = new ArrayList<>();
        for (Address address : varied) {
            Place place = Place.ofInput(snapshot, address);
            String label = address.ownerId().equals(watched.ownerId()) ? place.labelInItsCase() : place.label();
            if (varied.indexOf(address) < factors.size()) {
                throw new InvalidInput(label, "it is varied twice.");
            }
            place.field().ifPresent(fieldsByCase.computeIfAbsent(address.ownerId(), id -> new ArrayList<>())::add);
            factors.add(factor(place, label, snapshot.atmosphere()));
        }
        fieldsByCase.values().forEach(Response::requireApart);
        Place seen = Place.ofOutput(snapshot, watched);
        requireValueOfParameter(seen);
        List<Variant> variants = new ArrayList<>();
        for (Optional<MethodEntry> method : methodsOf(seen, methodIds)) {
            ProjectSnapshot chosen = method.map(entry -> snapshot.withMethod(watched.ownerId(), entry.id()))
                    .orElse(snapshot);
            Gauge gauge =
                    new ProjectGauge(Probe.of(chosen, varied, List.of(watched), progress), snapshot, watched.ownerId());
            variants.add(Variant.byLabel(method, gauge));
        }
        Watched value = new Watched(
                seen.name(),
                seen.labelInItsCase(),
                seen.labelInItsCase(),
                seen.kind().orElse(Kind.NUMBER),
                seen.kind().isPresent());
        return new Response(factors, value, variants, snapshot.atmosphere());
    }

    private static List<Optional<MethodEntry>> methodsOf(Place seen, List<String> ids) {
        if (seen.chosen().isEmpty()) {
            return List.of(Optional.empty());
        }
        TaskEntry task = seen.chosen().get().task();
        Stream<MethodEntry> methods = ids.isEmpty()
                ? Stream.concat(seen.chosen().stream(), task.methods().stream())
                : ids.stream().map(task::method);
        return methods.distinct().map(Optional::of).toList();
    }

    private static void requireValueOfParameter(Place place) {
        if (place.field().isEmpty() && place.value() instanceof Value.Missing(Cause cause)) {
            throw new InvalidInput(place.name(), "it has no value: {}", cause.reason());
        }
    }

    private static Factor factor(Place place, String label, double atmosphere) {
        double value = place.value().number();
        if (place.field().isPresent()) {
            return factor(place.field().get(), place.name(), label, label, value, place.derived(), atmosphere);
        }
        requireValueOfParameter(place);
        Kind kind = place.kind().orElseThrow(() -> notANumber(place.name()));
        return new Factor(place.name(), label, label, kind, ANY, false, value, place.derived(), atmosphere);
    }

    private static Factor factor(
            Field field, String name, String label, String called, double value, boolean derived, double atmosphere) {
        if (!field.isNumeric()) {
            throw notANumber(called);
        }
        return new Factor(
                name,
                label,
                called,
                field.kind(),
                field.bounds(),
                field.type() == Field.Type.WHOLE_NUMBER,
                value,
                derived,
                atmosphere);
    }

    private static InvalidInput notANumber(String name) {
        return new InvalidInput(name, "it is not a number, so it cannot be varied.");
    }

    private static void requireApart(List<Field> varied) {
        for (int i = 0; i < varied.size(); i++) {
            Field field = varied.get(i);
            for (Field other : varied.subList(0, i)) {
                if (other == field) {
                    throw new InvalidInput(field.name(), "it is varied twice.");
                } else if (field.either().isPresent() && field.either().equals(other.either())) {
                    throw new InvalidInput(field.name(), "vary either {} or {}, not both.", other.name(), field.name());
                }
            }
        }
    }

    /**
     * A value of what is watched, as typed.
     *
     * @throws InvalidInput if it is unreadable, or what is watched is a word
     */
    public double readTarget(String text) {
        watched.requireNumber("solving");
        return read(watched.called(), text, watched.kind(), atmosphere);
    }

    static double read(String name, String text, Kind kind, double atmosphere) {
        try {
            return Quantities.parse(text, Kinds.narrowed(kind, text), "", atmosphere);
        } catch (QuantityException e) {
            throw new InvalidInput(name, "{}", e.getMessage());
        }
    }

    /** One for each variant, for the calling thread. */
    public List<Gauge> gauges() {
        return variants.stream().map(variant -> variant.gauges().get()).toList();
    }
}
