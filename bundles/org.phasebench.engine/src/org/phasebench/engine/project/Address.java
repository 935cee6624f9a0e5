package org.phasebench.engine.project;

/**
 * A value in a project.
 *
 * @param ownerId the id of a case or a parameter
 * @param field the name of an input or output; empty for a parameter
 * @param method whose output is meant; empty for the chosen method
 */
public record Address(String ownerId, String field, String method) {
    public static Address of(String caseId, String field) {
        return new Address(caseId, field, "");
    }

    public static Address ofParameter(String id) {
        return new Address(id, "", "");
    }
}
