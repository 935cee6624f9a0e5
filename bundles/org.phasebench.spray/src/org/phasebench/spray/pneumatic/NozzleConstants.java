package org.phasebench.spray.pneumatic;

import org.phasebench.spray.model.PneumaticInputs;

/** The two constants that tell one design of pneumatic nozzle from another. */
record NozzleConstants(double size, double spreadExponent) {
    /** Table 8-1 of Kutateladze and Styrikovich 1958. */
    static NozzleConstants of(PneumaticInputs in) {
        return switch (in.getNozzleType()) {
            case OTHER -> new NozzleConstants(in.getNozzleConstant(), in.getSpreadExponent());
            case STS_FDB_1 -> new NozzleConstants(1.20, 2.3);
            case STS_FOB_2 -> new NozzleConstants(0.90, 2.8);
            case STS_FDM_1 -> new NozzleConstants(0.78, 2.8);
            case GLUSHAKOV -> new NozzleConstants(0.75, 2.3);
            case TWO_STAGE -> new NozzleConstants(0.61, 2.8);
        };
    }
}
