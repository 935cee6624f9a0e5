/**
 * Charts and sketches, described without a user interface so that the workbench and the report draw the same thing.
 *
 * @since 1.0
 */
package org.phasebench.api.chart;
