package org.phasebench.formula;

/** One thing that a formula does when it is calculated. */
@FunctionalInterface
interface Step {
    void run(Frame frame);
}
