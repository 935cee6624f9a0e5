package org.phasebench.io.report.content;

import java.util.List;

/**
 * All that a report says, in the units that it is shown in, and nothing of how it looks.
 *
 * @param footer names the document on every printed page
 * @param titleBlock stands above the first chapter
 */
public record Document(String title, String footer, List<Block> titleBlock, List<Chapter> chapters) {}
