package org.phasebench.engine;

/** Why a plug-in, or a part of one, is not in the catalogue. */
public record PluginProblem(Origin origin, String cause) {
    static PluginProblem of(Origin origin, Throwable fault) {
        boolean explained = fault instanceof IllegalArgumentException && fault.getMessage() != null;
        return new PluginProblem(origin, explained ? fault.getMessage() : fault.toString());
    }

    @Override
    public String toString() {
        return "Plug-in " + origin.id() + ": " + cause;
    }
}
