package org.phasebench.engine.project;

/** What a {@link Step} gives. */
sealed interface Cell permits Value, CaseInputs, Solution, Answer {}
