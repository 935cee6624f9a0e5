package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Who links to whom, among cases and parameters. It needs no calculation. */
public final class LinkGraph {
    /**
     * @param from what is read
     * @param to the input, criterion or parameter that reads it
     * @param limit whether it is read by a criterion, and so has no bearing on results
     */
    public record Edge(Address from, Address to, boolean iterate, boolean limit) {}

    /** @param layer 0 if it reads nothing, and else one more than the highest that it reads; a loop shares one */
    public record Node(String id, String name, boolean parameter, int layer) {}

    private final ProjectSnapshot snapshot;
    private final List<Edge> edges = new ArrayList<>();

    private LinkGraph(ProjectSnapshot snapshot) {
        this.snapshot = snapshot;
        snapshot.parameters().forEach(each -> add(each.setting(), Address.ofParameter(each.id()), false));
        for (CaseText owner : snapshot.cases()) {
            owner.inputs().forEach(input -> add(input, Address.of(owner.id(), input.name()), false));
            owner.goal().ifPresent(goal -> add(goal.target(), Address.of(owner.id(), goal.input()), false));
            owner.criteria()
                    .forEach(each -> add(
                            each.limit(), Address.of(owner.id(), each.limit().name()), true));
        }
    }

    /** Includes the links of cases whose plug-in is missing. */
    public static LinkGraph of(ProjectSnapshot snapshot) {
        return new LinkGraph(snapshot);
    }

    private void add(SettingText setting, Address to, boolean limit) {
        setting.link().ifPresent(link -> {
            for (Mention mention : LinkExpression.mentionsIn(link.expression())) {
                snapshot.names()
                        .findOwner(mention, link.sources())
                        .ifPresent(owner -> edges.add(new Edge(mention.address(owner), to, link.iterate(), limit)));
            }
        });
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The links that deleting these cases or parameters would break. */
    public List<Edge> readersOf(Set<String> ids) {
        return edges.stream()
                .filter(edge -> ids.contains(edge.from().ownerId())
                        && !ids.contains(edge.to().ownerId()))
                .toList();
    }

    /** Such as "[Heater rod].wallSuperheat", or a parameter's name. */
    public String label(Address address) {
        Names names = snapshot.names();
        return names.isParameter(address)
                ? names.parameterWithId(address.ownerId()).name()
                : Mention.text(names.caseWithId(address.ownerId()).name(), address.method(), address.field());
    }

    /** The parameters, then the cases. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        snapshot.parameters().forEach(each -> nodes.add(new Node(each.id(), each.name(), true, 0)));
        snapshot.cases().forEach(each -> nodes.add(new Node(each.id(), each.name(), false, 0)));
        int[][] reads = readsOf(nodes);
        int[] layers = new int[nodes.size()];
        Arrays.fill(layers, -1);
        for (int[] component : Components.of(reads)) {
            int layer = 1
                    + Arrays.stream(component)
                            .flatMap(node -> Arrays.stream(reads[node]))
                            .map(read -> layers[read])
                            .max()
                            .orElse(-1);
            for (int member : component) {
                Node node = nodes.get(member);
                layers[member] = layer;
                nodes.set(member, new Node(node.id(), node.name(), node.parameter(), layer));
            }
        }
        return nodes;
    }

    private int[][] readsOf(List<Node> nodes) {
        Map<String, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node.id(), numbers.size()));
        Map<String, List<Edge>> byReader = edges.stream()
                .filter(edge -> !edge.limit() && !edge.iterate())
                .collect(Collectors.groupingBy(edge -> edge.to().ownerId()));
        return nodes.stream()
                .map(node -> byReader.getOrDefault(node.id(), List.of()).stream()
                        .mapToInt(edge -> numbers.get(edge.from().ownerId()))
                        .toArray())
                .toArray(int[][]::new);
    }
}
