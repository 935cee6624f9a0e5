package org.phasebench.io.report.content;

import java.util.List;

/** Begins a page, or a sheet. Chapters are numbered from 1 in their document's order. */
public record Chapter(String title, List<Block> blocks) {}
