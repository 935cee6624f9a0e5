package org.phasebench.bubbling.rise;

import static org.phasebench.physics.Powers.square;

/** How much the wall of a vessel slows a bubble. */
enum Wall {
    CONTINUITY("W = 1 − λ^2 -- Kutateladze and Styrikovich, Eq. 2-16; they say that real walls slow a bubble more") {
        @Override
        double factor(double ratio) {
            return 1 - square(ratio);
        }
    },
    COLLINS("""
            W = 1 -- for λ up to 0.125 (Collins, in the form of Wallis; the constants are unconfirmed)
            W = 1.13 exp(−λ) -- for λ up to 0.6
            W = 0.496 / sqrt(λ) -- for λ above 0.6
            """) {
        @Override
        double factor(double ratio) {
            if (ratio <= 0.125) {
                return 1;
            }
            return ratio <= 0.6 ? 1.13 * Math.exp(-ratio) : 0.496 / Math.sqrt(ratio);
        }
    };

    private final String equations;

    Wall(String equations) {
        this.equations = equations;
    }

    /** Takes the diameter of the bubble over that of the vessel. */
    abstract double factor(double ratio);

    String equations() {
        return equations;
    }
}
