package org.phasebench.pipeflow.pattern;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The geometry of a stratified layer in a tube of unit bore.
 *
 * @param liquidScale the liquid's Reynolds number over its superficial one
 * @param liquidPower that scale to the power −0.2
 */
record Level(
        double depth,
        double liquidWall,
        double gasWall,
        double surface,
        double liquidArea,
        double gasArea,
        double liquidScale,
        double liquidPower,
        double gasScale,
        double gasPower) {
    static final double AREA = Math.PI / 4;

    /** The depths at which a root is looked for. They are the same in every case, and a map has thousands of cases. */
    static final List<Level> SCAN = IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> at(Math.clamp(i / 1000.0, 1e-6, 1 - 1e-6)))
            .toList();

    static Level at(double depth) {
        double y = 2 * depth - 1;
        double gasWall = Math.acos(y);
        double liquidWall = Math.acos(-y);
        double surface = 2 * Math.sqrt(depth * (1 - depth));
        double liquidScale = Math.PI / liquidWall;
        double gasScale = Math.PI / (gasWall + surface);
        return new Level(
                depth,
                liquidWall,
                gasWall,
                surface,
                (liquidWall + y * surface) / 4,
                (gasWall - y * surface) / 4,
                liquidScale,
                Math.pow(liquidScale, -0.2),
                gasScale,
                Math.pow(gasScale, -0.2));
    }
}
