package org.phasebench.ui.overview;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.engine.project.LinkGraph;

/**
 * A project's links laid out on a grid, flowing from left to right. A box keeps its row clear as far as its last
 * reader, so that no link runs behind a box, at a cost that grows only with the number of links.
 */
public final class LinkMap {
    /** Groups that have nothing to do with each other stand side by side up to this many columns. */
    private static final int SHELF_COLUMNS = 4;

    /** A case or a parameter, and its place. */
    public static final class Box {
        private final LinkGraph.Node node;
        private final int order;
        private final List<Box> sources = new ArrayList<>();
        private final List<Box> readers = new ArrayList<>();
        private int column;
        private int row;
        private boolean iterates;

        private Box(LinkGraph.Node node, int order) {
            this.order = order;
            this.node = node;
        }

        public LinkGraph.Node node() {
            return node;
        }

        public int column() {
            return column;
        }

        public int row() {
            return row;
        }

        /** Whether one of its own links is marked to iterate. */
        boolean iterates() {
            return iterates;
        }

        List<Box> sources() {
            return sources;
        }

        List<Box> readers() {
            return readers;
        }
    }

    /** @param indirect whether it only iterates or sets a limit */
    public record Arrow(Box from, Box to, boolean indirect) {}

    private final Map<String, Box> boxes = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private int columns;
    private int rows;

    LinkMap() {}

    /**
     * @param parameters false to draw a link that passes through parameters from case to case
     * @param centre the id of the only box to show with its neighbours; empty for all
     */
    LinkMap(LinkGraph graph, boolean parameters, Optional<String> centre) {
        graph.nodes().stream()
                .filter(node -> parameters || !node.parameter())
                .forEach(node -> boxes.put(node.id(), new Box(node, boxes.size())));
        connect(graph.edges());
        centre.map(boxes::get).ifPresent(this::keepAround);
        for (Arrow arrow : arrows) {
            arrow.to().sources.add(arrow.from());
            arrow.from().readers.add(arrow.to());
        }
        shelve();
    }

    private void connect(List<LinkGraph.Edge> edges) {
        Map<String, List<LinkGraph.Edge>> byReader =
                edges.stream().collect(Collectors.groupingBy(edge -> edge.to().ownerId()));
        for (Box box : boxes.values()) {
            Map<Box, Boolean> indirect = new LinkedHashMap<>();
            Set<String> passed = new HashSet<>();
            Deque<LinkGraph.Edge> waiting = new ArrayDeque<>(byReader.getOrDefault(box.node.id(), List.of()));
            while (!waiting.isEmpty()) {
                LinkGraph.Edge edge = waiting.pop();
                String source = edge.from().ownerId();
                box.iterates |= edge.iterate();
                if (boxes.containsKey(source)) {
                    indirect.merge(boxes.get(source), edge.iterate() || edge.limit(), Boolean::logicalAnd);
                } else if (passed.add(source)) {
                    byReader.getOrDefault(source, List.of())
                            .forEach(further -> waiting.add(new LinkGraph.Edge(
                                    further.from(), edge.to(), edge.iterate() || further.iterate(), edge.limit())));
                }
            }
            indirect.remove(box);
            indirect.forEach((source, only) -> arrows.add(new Arrow(source, box, only)));
        }
    }

    private void keepAround(Box centre) {
        arrows.removeIf(arrow -> arrow.from() != centre && arrow.to() != centre);
        Set<Box> kept = new HashSet<>(List.of(centre));
        arrows.forEach(arrow -> kept.addAll(List.of(arrow.from(), arrow.to())));
        boxes.values().retainAll(kept);
    }

    private void shelve() {
        Set<Box> placed = new HashSet<>();
        int left = 0;
        int top = 0;
        for (Box first : boxes.values()) {
            if (placed.add(first)) {
                List<Box> group = groupOf(first, placed);
                int width = arrange(group);
                if (left > 0 && left + width > SHELF_COLUMNS) {
                    left = 0;
                    top = rows;
                }
                for (Box box : group) {
                    box.column += left;
                    box.row += top;
                    rows = Math.max(rows, box.row + 1);
                }
                left += width;
                columns = Math.max(columns, left);
            }
        }
    }

    private static List<Box> groupOf(Box first, Set<Box> placed) {
        List<Box> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            Box box = group.get(i);
            Stream.concat(box.sources.stream(), box.readers.stream())
                    .filter(placed::add)
                    .forEach(group::add);
        }
        return group;
    }

    /** @return how many columns the group takes */
    private static int arrange(List<Box> group) {
        group.sort(Comparator.comparingInt(box -> box.node.layer()));
        for (Box box : group) {
            box.column = box.sources.stream()
                    .filter(source -> source.node.layer() < box.node.layer())
                    .mapToInt(source -> source.column + 1)
                    .max()
                    .orElse(0);
        }
        Map<Integer, List<Box>> byColumn = group.stream().collect(Collectors.groupingBy(Box::column));
        TreeSet<Integer> free = IntStream.range(0, group.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, List<Integer>> freedAt = new HashMap<>();
        for (int column = 0; column < byColumn.size(); column++) {
            free.addAll(freedAt.getOrDefault(column, List.of()));
            List<Box> stack = byColumn.get(column);
            stack.sort(Comparator.comparingInt(LinkMap::wantedRow).thenComparingInt(box -> box.order));
            for (Box box : stack) {
                box.row = nearest(free, wantedRow(box));
                free.remove(box.row);
                int lastReader =
                        box.readers.stream().mapToInt(Box::column).max().orElse(0);
                freedAt.computeIfAbsent(Math.max(lastReader, column + 1), key -> new ArrayList<>())
                        .add(box.row);
            }
        }
        return byColumn.size();
    }

    /** Level with the nearest of its sources, so that a chain runs straight. */
    private static int wantedRow(Box box) {
        return (int) box.sources.stream()
                .filter(source -> source.column == box.column - 1)
                .mapToInt(Box::row)
                .average()
                .orElse(0);
    }

    private static int nearest(TreeSet<Integer> free, int row) {
        Integer above = free.floor(row);
        Integer below = free.ceiling(row);
        return above == null || below != null && below - row < row - above ? below : above;
    }

    public List<Box> boxes() {
        return List.copyOf(boxes.values());
    }

    Optional<Box> find(String id) {
        return Optional.ofNullable(boxes.get(id));
    }

    public List<Arrow> arrows() {
        return Collections.unmodifiableList(arrows);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }
}
