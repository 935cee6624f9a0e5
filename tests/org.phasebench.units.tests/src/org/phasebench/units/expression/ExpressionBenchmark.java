package org.phasebench.units.expression;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Times three correlations as expressions and as Java, in turn, and keeps the best round of each. */
final class ExpressionBenchmark {
    private static final int ROUND = 10_000;
    private static double sink;

    private record Formula(String name, String text, ToDoubleFunction<double[]> java) {}

    private ExpressionBenchmark() {}

    public static void main(String[] arguments) {
        SampleScope scope = new SampleScope(true);
        List<String> names = List.of("a", "b", "c", "d", "e", "f", "g");
        int first = scope.names(null).size();
        names.forEach(name -> scope.add(name, Type.NUMBER, 0.7 - 0.05 * names.indexOf(name)));
        double[] slots = scope.values();
        List<Formula> formulas = formulas(first);
        List<Compiled> compiled = formulas.stream()
                .map(formula -> Expression.parse(formula.text).compile(scope))
                .toList();
        double[][] best = new double[formulas.size()][2];
        for (int round = 0; round < 1000; round++) {
            for (int i = 0; i < formulas.size(); i++) {
                best[i][0] = Math.max(best[i][0], rate(compiled.get(i)::evaluate, slots, first));
                best[i][1] = Math.max(best[i][1], rate(formulas.get(i).java, slots, first));
            }
        }
        for (int i = 0; i < formulas.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f ns, Java %.1f ns, ratio %.1f%n",
                    formulas.get(i).name,
                    1 / best[i][0],
                    1 / best[i][1],
                    best[i][1] / best[i][0]);
        }
        System.out.println("sum " + sink);
    }

    private static List<Formula> formulas(int a) {
        String bromley = "0.62 * (9.81 * b * (a - b) * c^3 * (d + 0.4 * e * f) / (g * e * f))^0.25";
        return List.of(
                new Formula("Bromley, with Math.pow in Java", bromley, s -> 0.62 * Math.pow(bromleyGroup(s, a), 0.25)),
                new Formula(
                        "Bromley, with square roots in Java",
                        bromley,
                        s -> 0.62 * Math.sqrt(Math.sqrt(bromleyGroup(s, a)))),
                new Formula(
                        "Cooper",
                        "55 * a^(0.12 - 0.2 * log10(b)) * (-log10(a))^-0.55 * c^-0.5 * d^0.67",
                        s -> 55
                                * Math.pow(s[a], 0.12 - 0.2 * Math.log10(s[a + 1]))
                                * Math.pow(-Math.log10(s[a]), -0.55)
                                / Math.sqrt(s[a + 2])
                                * Math.pow(s[a + 3], 0.67)),
                new Formula(
                        "Dittus-Boelter, with a laminar branch",
                        "if a * b / c < 0.1 then 3.66 * d / b else 0.023 * (a * b / c)^0.8 * e^0.4 * d / b",
                        s -> s[a] * s[a + 1] / s[a + 2] < 0.1
                                ? 3.66 * s[a + 3] / s[a + 1]
                                : 0.023
                                        * Math.pow(s[a] * s[a + 1] / s[a + 2], 0.8)
                                        * Math.pow(s[a + 4], 0.4)
                                        * s[a + 3]
                                        / s[a + 1]));
    }

    private static double bromleyGroup(double[] s, int a) {
        double cube = s[a + 2] * s[a + 2] * s[a + 2];
        double heat = s[a + 3] + 0.4 * s[a + 4] * s[a + 5];
        return 9.81 * s[a + 1] * (s[a] - s[a + 1]) * cube * heat / (s[a + 6] * s[a + 4] * s[a + 5]);
    }

    private static double rate(ToDoubleFunction<double[]> formula, double[] slots, int varied) {
        double sum = 0;
        long start = System.nanoTime();
        for (int i = 0; i < ROUND; i++) {
            slots[varied] = 0.7 + 1e-7 * i;
            sum += formula.applyAsDouble(slots);
        }
        sink += sum;
        return (double) ROUND / (System.nanoTime() - start);
    }
}
