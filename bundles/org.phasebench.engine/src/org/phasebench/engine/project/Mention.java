package org.phasebench.engine.project;

import java.util.Optional;
import org.phasebench.units.expression.Expression;

/**
 * One name in a link, and where it stands.
 *
 * @param caseName empty for a parameter
 * @param method empty for the case's chosen method
 */
record Mention(String caseName, String method, String name, int start, int end) {
    static String text(String caseName, String method, String field) {
        return Expression.reference(caseName, Optional.of(method).filter(id -> !id.isEmpty()), field);
    }

    boolean isParameter() {
        return caseName.isEmpty();
    }

    String text() {
        return isParameter() ? name : text(caseName, method, name);
    }

    Address address(String ownerId) {
        return isParameter() ? Address.ofParameter(ownerId) : new Address(ownerId, name, method);
    }
}
