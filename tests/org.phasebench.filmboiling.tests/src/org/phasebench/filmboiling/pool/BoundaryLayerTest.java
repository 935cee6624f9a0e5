package org.phasebench.filmboiling.pool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.filmboiling.pool.BoundaryLayer.Groups;
import org.phasebench.filmboiling.pool.BoundaryLayer.Interface;

class BoundaryLayerTest {
    /** The grid error of about 0.1 %, and the rounding of the expected values to four figures. */
    private static final double TOLERANCE = 0.002;

    /** Expected values from a separate collocation solution. */
    @ParameterizedTest
    @CsvSource({
        "MOVING, 0.5, 1, 0.1, 2, 0.005, 1e-5, 2.706, 0.3698",
        "AT_REST, 0.5, 1, 0.1, 2, 0.005, 1e-5, 1.198, 0.8507",
        "MOVING, 0.7, 0.8, 0.2, 10, 0.015, 1e-4, 1.227, 0.8275",
        "AT_REST, 0.7, 0.8, 0.2, 10, 0.015, 1e-4, 0.8719, 1.218"
    })
    void agreesWithCollocation(ArgumentsAccessor row) {
        Groups groups = new Groups(
                row.getDouble(1),
                row.getDouble(2),
                row.getDouble(3),
                row.getDouble(4),
                row.getDouble(5),
                row.getDouble(6));
        BoundaryLayer layer = BoundaryLayer.solve(Interface.valueOf(row.getString(0)), groups);
        assertEquals(1, layer.wallGradient() / row.getDouble(7), TOLERANCE);
        assertEquals(1, layer.thickness() / row.getDouble(8), TOLERANCE);
    }

    /** Sparrow and Cess give Nu = (2/3) (Gr (0.84 + 1/Sp))^(1/4) as a fit to their own solution. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2})
    void givesTheClosedFormInSaturatedLiquid(double superheat) {
        BoundaryLayer layer = BoundaryLayer.solve(Interface.AT_REST, new Groups(superheat, 1, 0, 2, 0.005, 0));
        double nusselt = 4.0 / 3 * Math.pow(0.25, 0.25) * layer.wallGradient();
        assertEquals(1, nusselt / (2.0 / 3 * Math.pow(0.84 + 1 / superheat, 0.25)), 0.003);
    }
}
