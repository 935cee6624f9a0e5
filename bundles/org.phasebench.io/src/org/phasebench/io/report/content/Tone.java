package org.phasebench.io.report.content;

/** How much attention a statement needs. Its words always say the same, since a print may be black and white. */
public enum Tone {
    PLAIN,
    FAINT,
    STRONG,
    GOOD,
    DOUBTFUL,
    BAD
}
