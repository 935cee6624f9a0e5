package org.phasebench.engine.project;

import java.util.List;

/**
 * What a parameter comes to.
 *
 * @param typed as it was entered; empty if it is a link
 */
public record ParameterResult(String id, String name, String typed, Value value) {
    public List<Problem> problems() {
        Problem.Severity severity = value instanceof Value.Missing ? Problem.Severity.ERROR : Problem.Severity.WARNING;
        return value.causes().stream()
                .map(cause -> new Problem(
                        id, name, "", severity, cause.isAt(id, "") ? cause.reason() : cause.downstream(name)))
                .toList();
    }
}
