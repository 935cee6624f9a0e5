package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

class CatalogueTest {
    /** Scripts and projects refer to these ids and rely on these defaults, so none may go or change. */
    @Test
    void holdsExactlyThePromisedMethods() throws IOException {
        List<String> held = Catalogue.builtIn().tasks().stream()
                .flatMap(task -> task.methods().stream())
                .map(method -> String.join(
                        ",",
                        method.task().id(),
                        method.id(),
                        method.isDefault() ? "yes" : "",
                        method.definition().provenance().id()))
                .sorted()
                .toList();
        try (InputStream in = CatalogueTest.class.getResourceAsStream("/checks/catalogue.csv")) {
            assertEquals(
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .skip(1)
                            .sorted()
                            .toList(),
                    held);
        }
    }

    @TestFactory
    Stream<DynamicTest> readsInputsAsPeopleTypeThem() {
        return Checks.in(CatalogueTest.class, "inputs");
    }

    @Test
    void aNewSprayCaseOpensInAirThoughAnOmittedGasIsNone() {
        TaskEntry task = Catalogue.builtIn().task("spray.drop-fall");
        Project project = Projects.empty();
        CaseEdits.create(project, task, "", UnitSet.METRIC).execute();
        Case made = project.getCases().getFirst();
        assertEquals("Air", Projects.findInput(made, "gas").orElseThrow().getValue());
        assertEquals(Field.NONE, task.input("gas").word(task.defaults()));
    }
}
