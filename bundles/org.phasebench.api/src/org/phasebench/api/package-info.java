/**
 * What a plug-in sees of Phasebench. Start at {@link org.phasebench.api.Plugin}. Every number is SI.
 *
 * @since 1.0
 */
package org.phasebench.api;
