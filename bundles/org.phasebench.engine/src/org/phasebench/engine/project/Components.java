package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The strongly connected components of a graph, by Tarjan (1972). It keeps its own stack, since a chain of links may be
 * far deeper than a thread's.
 */
final class Components {
    private final int[][] edges;
    private final int[] visit;
    private final int[] lowest;
    private final int[] nextEdge;
    private final int[] path;
    private final int[] waiting;
    private final List<int[]> found = new ArrayList<>();
    private int visits;
    private int depth;
    private int waitingCount;

    private Components(int[][] edges) {
        this.edges = edges;
        visit = new int[edges.length];
        lowest = new int[edges.length];
        nextEdge = new int[edges.length];
        path = new int[edges.length];
        waiting = new int[edges.length];
    }

    /** Each component comes after all that its edges lead to. */
    static List<int[]> of(int[][] edges) {
        Components search = new Components(edges);
        for (int node = 0; node < edges.length; node++) {
            if (search.visit[node] == 0) {
                search.from(node);
            }
        }
        return search.found;
    }

    static boolean isLoop(int[] component, int[][] edges) {
        if (component.length == 1) {
            for (int target : edges[component[0]]) {
                if (target == component[0]) {
                    return true;
                }
            }
        }
        return component.length > 1;
    }

    private void from(int root) {
        enter(root);
        while (depth > 0) {
            int node = path[depth - 1];
            if (nextEdge[node] < edges[node].length) {
                int target = edges[node][nextEdge[node]++];
                if (visit[target] == 0) {
                    enter(target);
                } else {
                    lowest[node] = Math.min(lowest[node], visit[target]);
                }
            } else {
                leave(node);
            }
        }
    }

    private void enter(int node) {
        visit[node] = ++visits;
        lowest[node] = visits;
        path[depth++] = node;
        waiting[waitingCount++] = node;
    }

    private void leave(int node) {
        depth--;
        if (lowest[node] < visit[node]) {
            lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
            return;
        }
        int end = waitingCount;
        do {
            // A finished node can no longer lower any other.
            visit[waiting[--waitingCount]] = Integer.MAX_VALUE;
        } while (waiting[waitingCount] != node);
        found.add(Arrays.copyOfRange(waiting, waitingCount, end));
    }
}
