package org.phasebench.io.report.content;

import java.util.List;

/** A case, a study or a part of the front matter. Chapters are numbered from 1 in their document's order. */
public record Chapter(String title, List<Block> blocks) {}
