package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Product;
import org.phasebench.engine.TaskEntry;

class MainTest {
    @Test
    void helpAndVersionAreResults() {
        Ran.of("--version").exits(0).prints(Product.VERSION);
        Ran.of("--help").exits(0).prints("phasebench calc TASK", "phasebench validate");
        Ran.of("help", "table").exits(0).prints("--out FILE", "--units SET");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clac|Did you mean calc?",
                "calc|TASK is missing",
                "calc filmboiling.horizontal-cilinder|" + Ran.TASK,
                "calc fluid.state --unit us|Did you mean --units?",
                "calc fluid.state --units metres|si, metric, technical, us",
                "calc fluid.state --method|--method",
                "calc fluid.state --method x|no method 'x'",
                "calc fluid.state pressure|name=value",
                "list a b|too many",
                "batch absent.jsonl|no such file",
                "run absent.phasebench|absent.phasebench",
                "--units si|A command is needed",
                "calc fluid.state --format csv --format json|more than once",
                "validate --sheet A|needs --data",
                "validate rig.csv|--data rig.csv",
                "batch --method all|one answer a line",
                "list filmboiling|filmboiling.sphere, ",
                "calc filmboiling.sphere emissivity=1.00001|1.00001 is not allowed"
            })
    void badUsageIsExplained(String line, String hint) {
        assertEquals("", Ran.of(line.split(" ")).exits(2).tells(hint).out());
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        Ran.of("--debug", "calc", "absent.task", "--format", "x").tells("\tat ");
    }

    @Test
    void aClosedPipeIsNoErrorButAFullDiskIs() {
        assertEquals(new Ran(0, "", ""), listInto("Broken pipe"));
        assertEquals(new Ran(0, "", ""), listInto("Relais brisé (pipe)"));
        listInto("No space left on device").exits(1).tells("No space left");
    }

    private static Ran listInto(String fault) {
        OutputStream refusing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(fault);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new String[] {"list"}, InputStream.nullInputStream(), refusing, err);
        return new Ran(exit, "", err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void listNamesEveryTaskWithOneDefaultMethod() {
        List<JsonObject> tasks = Ran.of("list", "--format", "json").exits(0).array();
        assertEquals(Catalogue.builtIn().tasks().stream().map(TaskEntry::id).toList(), Ran.texts(tasks, "task"));
        for (JsonObject task : tasks) {
            List<JsonObject> methods = Ran.objects(task.get("methods"));
            assertEquals(
                    1,
                    methods.stream()
                            .filter(each -> each.get("default").getAsBoolean())
                            .count());
            String id = task.get("task").getAsString();
            Ran.of("list", id, "--method", "all")
                    .exits(0)
                    .prints(Ran.texts(methods, "provenance").getFirst());
            Ran.of("list", id, "--format", "json").exits(0).prints("\"inputs\"");
        }
    }

    @Test
    void aTaskIsListedInTheChosenUnits() {
        Ran.of("list", Ran.TASK, "--units", "us")
                .exits(0)
                .prints("0.25 in", "Must be above 0 in", "siviour (default)", "Not for design");
    }
}
