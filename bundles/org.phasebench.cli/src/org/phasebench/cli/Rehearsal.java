package org.phasebench.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;

/** Goes through the usual commands and prints nothing, so that Java can record the classes for the class cache. */
public final class Rehearsal {
    private Rehearsal() {}

    /** @param args project files to run */
    public static void main(String[] args) {
        Main.spareTheParser();
        run("", "--help");
        run("", "list");
        String last = "";
        for (TaskEntry task : Catalogue.builtIn().tasks()) {
            last = task.id();
            run("", "calc", last);
        }
        run("", "list", last);
        run("", "calc", last, "--format", "json");
        run("", "calc", last, "--format", "csv", "--units", "us");
        run("", "calc", last, "unknown=1");
        run("{\"task\": \"" + last + "\", \"inputs\": {}}\n", "batch");
        for (String project : args) {
            run("", "run", project);
        }
        System.exit(0);
    }

    private static void run(String input, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(args, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), nowhere, nowhere);
    }
}
