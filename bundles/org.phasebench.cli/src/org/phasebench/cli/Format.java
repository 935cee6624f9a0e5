package org.phasebench.cli;

/** The form of the results. */
enum Format {
    TABLE,
    CSV,
    JSON
}
