/**
 * Sweep, solve, uncertainty and calibration. The first three ask a {@link org.phasebench.engine.study.Response}, which
 * stands for one case or for a path through a project's links. Each gives a
 * {@link org.phasebench.engine.study.StudyResult} that every front shows alike. A study that is kept in a project is
 * read and run by {@link org.phasebench.engine.study.SavedStudy}.
 */
package org.phasebench.engine.study;
