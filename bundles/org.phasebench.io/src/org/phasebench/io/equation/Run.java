package org.phasebench.io.equation;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of an equation in one type, for media that can only raise and lower text.
 *
 * @param rise above the base line, in heights of the ordinary type
 */
public record Run(String text, boolean slanted, boolean small, double rise) {
    private static final double DOWN = -0.22;
    private static final double UP = 0.42;
    private static final double NESTED = 0.7;

    public static List<Run> of(Node node) {
        List<Run> runs = new ArrayList<>();
        new Line(runs, false, 0).add(node);
        return runs;
    }

    private record Line(List<Run> runs, boolean small, double rise) {
        void add(Node node) {
            switch (node) {
                case Node.Row row -> row.parts().forEach(this::add);
                case Node.Name name -> add(name.text(), name.slanted());
                case Node.Numeral numeral -> add(numeral.text(), false);
                case Node.Operator operator -> add(operator.text(), false);
                case Node.Words words -> add(words.text(), false);
                case Node.Bracketed group -> enclose(group.open(), group.inside(), group.close());
                case Node.Root root -> enclose("√(", root.inside(), ")");
                case Node.Scripted scripted -> {
                    add(scripted.base());
                    shifted(DOWN).add(scripted.below());
                    shifted(UP).add(scripted.above());
                }
            }
        }

        private Line shifted(double by) {
            return new Line(runs, true, rise + (small ? NESTED * by : by));
        }

        private void enclose(String open, Node inside, String close) {
            add(open, false);
            add(inside);
            add(close, false);
        }

        private void add(String text, boolean slanted) {
            Run last = runs.isEmpty() ? null : runs.getLast();
            boolean alike = last != null && last.slanted == slanted && last.small == small && last.rise == rise;
            runs.add(new Run(alike ? runs.removeLast().text + text : text, slanted, small, rise));
        }
    }
}
