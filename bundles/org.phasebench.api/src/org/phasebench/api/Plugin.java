package org.phasebench.api;

/**
 * The entry point of a bundle. Name the implementing class, which needs a public constructor without arguments, in
 * {@code META-INF/services/org.phasebench.api.Plugin}.
 */
public interface Plugin {
    /** Called once at every start, so it should only register, and leave the work to the suppliers. */
    void contribute(Registry registry);
}
