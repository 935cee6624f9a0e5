package org.phasebench.engine.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.TaskEntry;

/**
 * Something that a link picker offers.
 *
 * @param expression the link to it
 * @param ownerName the name of its case or parameter
 * @param downstream whether its case or parameter already depends on the case being linked, so that a loop may arise
 */
public record LinkCandidate(
        Role role, String expression, String ownerName, String label, Value value, boolean downstream) {
    /** In the order of the list. */
    public enum Role {
        PARAMETER,
        OUTPUT,
        INPUT
    }

    /**
     * The parameters, and the other cases' outputs and inputs, that can stand for a field as they are.
     *
     * @param ownerId the id of the case that is being linked
     * @param field its input, or what its criterion tests
     */
    public static List<LinkCandidate> forField(ProjectResults results, String ownerId, Field field) {
        Catalogue catalogue = results.snapshot().catalogue();
        return find(results, ownerId, value -> fits(value, field, catalogue), source -> fits(source, field));
    }

    /** @param kind empty to offer everything */
    public static List<LinkCandidate> forParameter(ProjectResults results, String ownerId, Optional<Kind> kind) {
        return find(
                results,
                ownerId,
                value -> kind.isEmpty() || fits(value, kind.get()),
                source -> kind.isEmpty() || source.isNumeric() && Kinds.fit(source.kind(), kind.get()));
    }

    private static List<LinkCandidate> find(
            ProjectResults results, String ownerId, Predicate<Value> valueFits, Predicate<Field> fieldFits) {
        Set<String> downstream = downstreamOf(results.snapshot(), ownerId);
        List<LinkCandidate> found = new ArrayList<>();
        for (ParameterResult each : results.parameters()) {
            if (!each.id().equals(ownerId) && valueFits.test(each.value())) {
                String name = each.name();
                found.add(new LinkCandidate(
                        Role.PARAMETER, name, name, name, each.value(), downstream.contains(each.id())));
            }
        }
        Map<TaskEntry, List<Field>> fitting = new HashMap<>();
        for (CaseResult source : results.cases()) {
            if (!source.id().equals(ownerId) && source.task().isPresent()) {
                List<Field> fields = fitting.computeIfAbsent(
                        source.task().get(),
                        task -> Names.fieldsOf(task.definition()).stream()
                                .filter(fieldFits)
                                .toList());
                fields.forEach(field -> found.add(of(source, field, downstream.contains(source.id()))));
            }
        }
        found.removeIf(each -> each.value() instanceof Value.Word word && FieldValues.isBlank(word.word()));
        found.sort(Comparator.comparing(LinkCandidate::role));
        return found;
    }

    private static LinkCandidate of(CaseResult source, Field field, boolean downstream) {
        boolean output =
                source.task().orElseThrow().definition().outputs().fields().contains(field);
        return new LinkCandidate(
                output ? Role.OUTPUT : Role.INPUT,
                Mention.text(source.name(), "", field.name()),
                source.name(),
                field.label(),
                source.value(field.name()),
                downstream);
    }

    private static Set<String> downstreamOf(ProjectSnapshot snapshot, String ownerId) {
        Map<String, List<LinkGraph.Edge>> readers = LinkGraph.of(snapshot).edges().stream()
                .filter(edge -> !edge.limit())
                .collect(Collectors.groupingBy(edge -> edge.from().ownerId()));
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(ownerId));
        while (!waiting.isEmpty()) {
            for (LinkGraph.Edge edge : readers.getOrDefault(waiting.pop(), List.of())) {
                if (reached.add(edge.to().ownerId())) {
                    waiting.push(edge.to().ownerId());
                }
            }
        }
        return reached;
    }

    private static boolean fits(Field source, Field target) {
        if (target.isNumeric()) {
            return source.isNumeric() && Kinds.fit(source.kind(), target.kind());
        }
        return source.type() == target.type()
                && source.methodOf().equals(target.methodOf())
                && wordsOf(target).containsAll(wordsOf(source));
    }

    private static List<String> wordsOf(Field field) {
        return field.choices().stream().map(Field.Choice::word).toList();
    }

    private static boolean fits(Value value, Kind kind) {
        return value instanceof Value.Quantity quantity
                && Kinds.fit(quantity.amount().kind(), kind);
    }

    private static boolean fits(Value value, Field target, Catalogue catalogue) {
        if (target.isNumeric()) {
            return fits(value, target.kind());
        }
        return value instanceof Value.Word word
                && Names.attempt(() -> FieldValues.parse(catalogue, target, word.word(), InputReader.ATMOSPHERE))
                        .isPresent();
    }
}
