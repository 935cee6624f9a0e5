package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    private static final String EXAMPLES = "--plugins=" + Ran.file("examples/plugins");
    private static final String CREDIT = "in-house, office-rods.formula 1.0";

    @Test
    void listsWhatEachAdds() {
        Ran.of("plugins", EXAMPLES).exits(0).prints("fluid Cyclohexane", "method office-rods of " + Ran.TASK);
        assertEquals(
                List.of("fluid", "formula"),
                Ran.texts(Ran.of("plugins", EXAMPLES, "--format=json").array(), "kind"));
        Ran.of("plugins", "--plugins", Ran.file("no such folder")).exits(2).tells("there is no folder");
    }

    @Test
    void marksAnInHouseMethodEverywhere() {
        for (String command : List.of("calc", "list", "validate")) {
            Ran.of(command, Ran.TASK, EXAMPLES, "--method=office-rods", "--format=csv")
                    .exits(0)
                    .prints(CREDIT);
            Ran.of(command, Ran.TASK, EXAMPLES, "--method=office-rods")
                    .exits(0)
                    .prints("in-house", "office-rods.formula");
            Ran.of(command, Ran.TASK, EXAMPLES, "--format=json").exits(0).prints("\"author\": \"Phasebench examples\"");
        }
    }

    @Test
    void marksAnInHouseFluidAndAnOverride() {
        String request = """
                {"task": "%s", "inputs": {"fluid": "Cyclohexane with surfaceTension = 15 mN/m", "wallSuperheat": 300}}
                """.formatted(Ran.TASK);

        JsonObject outcome = Ran.fed(request, "batch", EXAMPLES)
                .exits(0)
                .prints("is overridden", "is in-house")
                .lines()
                .getFirst();

        assertEquals(List.of("cyclohexane.csv"), Ran.texts(Ran.objects(outcome.get("inHouse")), "id"));
    }

    @Test
    void aBrokenOneGoesToStandardErrorAndTheRestRuns(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bad.formula"), "task: nowhere.nothing");

        Ran.of("calc", Ran.TASK, "--plugins", folder.toString(), EXAMPLES)
                .exits(0)
                .tells("bad.formula: line 1, column 7")
                .prints("office-rods");
        Ran.of("--plugins", folder.toString(), "plugins").exits(1);
    }

    @Test
    void aStudySaysSoToo() {
        String fluid = "fluid=Cyclohexane with latentHeat = 300 kJ/kg";
        Ran.of("sweep", Ran.TASK, EXAMPLES, "--method=office-rods", fluid, "--vary=wallSuperheat=200..300:2")
                .exits(0)
                .prints(CREDIT)
                .tells("is overridden", "cyclohexane.csv 1.0");
    }
}
