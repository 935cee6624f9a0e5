package org.phasebench.engine.validation;

/**
 * What a method gave for one measurement.
 *
 * @param measured in SI; NaN for a word
 * @param calculated in SI; NaN for a word
 * @param calculatedWord for an output that is a word, or yes or no; otherwise empty
 * @param deviation calculated less measured, over the size of the measured; for a word, 0 if it matches and else 1
 */
public record Prediction(
        Measurement measurement,
        double measured,
        double calculated,
        String calculatedWord,
        double deviation,
        boolean inRange) {}
