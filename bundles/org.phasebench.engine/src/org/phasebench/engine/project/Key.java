package org.phasebench.engine.project;

/**
 * Names a {@link Step}.
 *
 * @param name a field's name, or for a limit the criterion's position
 */
record Key(Role role, String ownerId, String name, String method) {
    /** Within one case, each needs only those before it. */
    enum Role {
        PARAMETER,
        INPUT,
        TARGET,
        GIVEN_INPUTS,
        SOLUTION,
        ALL_INPUTS,
        ANSWER,
        OUTPUT,
        LIMIT
    }

    static Key parameter(String id) {
        return new Key(Role.PARAMETER, id, "", "");
    }

    static Key input(String caseId, String name) {
        return new Key(Role.INPUT, caseId, name, "");
    }

    static Key target(String caseId) {
        return new Key(Role.TARGET, caseId, "", "");
    }

    /** All but the one that is solved for. */
    static Key givenInputs(String caseId) {
        return new Key(Role.GIVEN_INPUTS, caseId, "", "");
    }

    static Key solution(String caseId, String input) {
        return new Key(Role.SOLUTION, caseId, input, "");
    }

    static Key allInputs(String caseId) {
        return new Key(Role.ALL_INPUTS, caseId, "", "");
    }

    static Key answer(String caseId, String method) {
        return new Key(Role.ANSWER, caseId, "", method);
    }

    static Key output(String caseId, String name, String method) {
        return new Key(Role.OUTPUT, caseId, name, method);
    }

    static Key limit(String caseId, int criterion) {
        return new Key(Role.LIMIT, caseId, Integer.toString(criterion), "");
    }
}
