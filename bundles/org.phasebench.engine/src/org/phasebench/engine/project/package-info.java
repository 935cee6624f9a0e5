/**
 * Calculates and edits projects of linked cases.
 *
 * <p>The editing thread changes the EMF model by {@link Edit}s and takes a {@link ProjectSnapshot}. Any thread turns
 * that into {@link ProjectResults}, which never change. Inside, a {@link Planner} breaks the project into {@link Step}s,
 * and a {@link Plan} orders and runs them.
 */
package org.phasebench.engine.project;
