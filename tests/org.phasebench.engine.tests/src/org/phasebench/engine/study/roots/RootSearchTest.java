package org.phasebench.engine.study.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;

class RootSearchTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final Domain ANY = new Domain(Interval.between(-ENDLESS, ENDLESS), false, 1);
    private static final Domain POSITIVE = new Domain(new Interval(0, false, ENDLESS, true), false, 100);
    private static final Domain COUNT = new Domain(Interval.between(1, ENDLESS), true, 10);

    private static Roots assertRoots(DoubleUnaryOperator function, double target, Domain domain, double... expected) {
        Roots roots = RootSearch.find(function, target, domain);
        assertEquals(expected.length, roots.found().size(), roots::toString);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], roots.found().get(i).value(), 2e-6 * Math.abs(expected[i]), roots::toString);
            assertFalse(roots.found().get(i).isStretch(), roots::toString);
        }
        assertTrue(roots.complete());
        return roots;
    }

    @Test
    void findsNegativeZeroAndPositiveRoots() {
        assertRoots(x -> x * (x + 3) * (x - 70), 0, ANY, -3, 0, 70);
        assertRoots(x -> 5 + x, 5, ANY, 0);
    }

    @Test
    void findsRootsManyDecadesFromTheUsualValue() {
        assertRoots(x -> Math.pow(Math.log10(x) - 2, 2), 64, POSITIVE, 1e-6, 1e10);
        assertRoots(x -> x * x, 4e-20, new Domain(POSITIVE.bounds(), false, Double.NaN), 2e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-3, 1e-6, 1e-9})
    void tellsApartTwoRootsBesideACusp(double depth) {
        DoubleUnaryOperator peak = x -> x < 21.7 ? Math.pow(x / 21.7, 3) : Math.pow(x / 21.7, -2);
        double target = 1 - depth;
        Roots roots = assertRoots(peak, target, POSITIVE, 21.7 * Math.cbrt(target), 21.7 / Math.sqrt(target));
        assertTrue(roots.found().get(0).value() < 21.7 && roots.found().get(1).value() > 21.7);
    }

    @Test
    void findsATangentRootOnceAndNoneJustBeyondIt() {
        assertRoots(x -> 3 + (x - 7.3) * (x - 7.3), 3, ANY, 7.3);
        assertRoots(x -> (x - 7.3) * (x - 7.3), 0, ANY, 7.3);
        Roots none = assertRoots(x -> 3 + (x - 7.3) * (x - 7.3), 2.9999, ANY);
        assertEquals(3, none.reach().orElseThrow().min(), 1e-7);
    }

    @Test
    void takesNeitherAJumpNorAPoleForARoot() {
        Roots roots = assertRoots(x -> x < 2300 ? x : 2 * x, 3000, POSITIVE);
        assertEquals(1, roots.jumps().size());
        assertEquals(2300, roots.jumps().getFirst().to(), 1e-9);
        assertEquals(4600, roots.jumps().getFirst().after(), 1e-9);
        assertRoots(x -> 1 / (x - 2.2), 0, ANY);
    }

    @Test
    void findsTheRootsOnBothSidesOfASmallJumpBack() {
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            double edge = Math.pow(10, 4 * random.nextDouble());
            assertRoots(x -> x < edge ? x : x - 0.002 * edge, 0.999 * edge, POSITIVE, 0.999 * edge, 1.001 * edge);
        }
    }

    @Test
    void findsRootsAtTheEdgeOfResultsAndOfTheDomain() {
        assertRoots(x -> x > 55.5 ? Double.NaN : x, 55.4999, POSITIVE, 55.4999);
        assertRoots(x -> x > 55.5 ? Double.NaN : x, 55.5, POSITIVE, 55.5);
        assertRoots(x -> x, 1, new Domain(Interval.between(0, 1), false, 0.5), 1);
        assertRoots(
                x -> Math.abs(x - 100) > 0.4 ? Double.NaN : Math.cos(10 * (x - 100)),
                0,
                POSITIVE,
                100 - Math.PI / 20,
                100 + Math.PI / 20);
    }

    @Test
    void takesNoLimitThatIsOnlyApproachedForARoot() {
        assertRoots(x -> 1 - 1 / x, 1, POSITIVE);
        assertRoots(x -> x * x, 0, POSITIVE);
    }

    @Test
    void givesAFlatStretchByItsEnds() {
        List<Roots.Root> found = RootSearch.find(x -> x < 3 ? x : Math.max(3, x - 5), 3, POSITIVE)
                .found();
        assertEquals(1, found.size());
        assertEquals(3, found.getFirst().value(), 1e-9);
        assertEquals(8, found.getFirst().upTo(), 1e-9);
    }

    @Test
    void triesOnlyWholeNumbersOfACount() {
        DoubleUnaryOperator square = x -> {
            assertEquals(Math.rint(x), x);
            return x * x;
        };
        assertRoots(square, 1234 * 1234, COUNT, 1234);
        assertEquals(
                List.of(new Roots.Jump(12, 13, 144, 169)),
                assertRoots(square, 150, COUNT).jumps());
    }

    @Test
    void takesTheNoiseOfAnIterationForOneRootAndStaysCheap() {
        AtomicInteger calls = new AtomicInteger();
        assertRoots(
                x -> {
                    calls.incrementAndGet();
                    return x * (1 + 1e-8 * Math.sin(1e12 * x));
                },
                42,
                POSITIVE,
                42);
        assertTrue(calls.get() < 600, calls::toString);
    }

    @Test
    void saysSoWhenItGivesUp() {
        assertFalse(RootSearch.find(x -> Math.sin(1e6 * x), 0.5, POSITIVE).complete());
    }

    @Test
    void keepsToANarrowedRange() {
        assertRoots(Math::sin, 0, ANY.narrowed("x", 3, 10), Math.PI, 2 * Math.PI, 3 * Math.PI);
        assertThrows(InvalidInput.class, () -> POSITIVE.narrowed("x", -5, -1));
        assertThrows(InvalidInput.class, () -> POSITIVE.narrowed("x", 5, 1));
    }

    @Test
    void closesInOnASmoothRootInFewSteps() {
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger batches = new AtomicInteger();
        Roots roots = RootSearch.findInBatches(
                values -> {
                    calls.addAndGet(values.length);
                    batches.incrementAndGet();
                    return Arrays.stream(values).map(Math::sqrt).toArray();
                },
                Math.PI,
                POSITIVE);
        assertEquals(Math.PI * Math.PI, roots.found().getFirst().value(), 1e-10);
        assertTrue(calls.get() < 280 && batches.get() < 30, calls + " in " + batches);
    }
}
