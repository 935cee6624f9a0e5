package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static final String START = "{\"task\": \"" + Ran.TASK + "\"";
    private static final String GOOD = START + ", \"origin\": [{}], \"inputs\": {\"diameter\": \"1/4 in\"}}\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "null|JSON object",
                "[1]|JSON object",
                "{|not valid JSON",
                "{}|task",
                "{\"task\": 5}|task",
                "{\"task\": \"no.such\"}|no.such",
                START + "} x|not valid JSON",
                START + ", \"task\": \"a\"}|twice",
                START + ", \"method\": \"bromly\"}|bromley",
                START + ", \"inputs\": []}|inputs",
                START + ", \"inputs\": {\"diameter\": 1, \"diameter\": 2}}|twice",
                START + ", \"inputs\": {\"diameter\": null}}|diameter",
                START + ", \"inputs\": {\"diameter\": [1]}}|diameter",
                START + ", \"inputs\": {\"diameter\": true}}|diameter",
                START + ", \"inputs\": {\"diameter\": NaN}}|diameter",
                START + ", \"inputs\": {\"diameter\": 1e999}}|diameter",
                START + ", \"inputs\": {\"fluid\": 3}}|fluid"
            })
    void aBadLineIsAnsweredAndTheRestGoOn(String line, String word) {
        List<JsonObject> answers =
                Ran.fed(GOOD + line + "\n" + GOOD, "batch").exits(0).lines();
        assertEquals(List.of("ok", "invalid", "ok"), Ran.texts(answers, "status"));
        assertEquals(new JsonObject(), answers.get(1).get("outputs"));
        assertTrue(answers.get(1).get("messages").toString().contains(word), answers.get(1)::toString);
    }

    @Test
    void hugeAndDeepLinesAreSurvived() {
        String input = "x".repeat(3_000_000) + "\n{\"a\": " + "[".repeat(100_000) + "\n" + GOOD;
        assertEquals(
                List.of("invalid", "invalid", "ok"),
                Ran.texts(Ran.fed(input, "batch").exits(0).lines(), "status"));
    }

    @Test
    void filesFromWindowsGiveTheSameAnswers() {
        Ran clean = Ran.fed(GOOD + GOOD, "batch").exits(0);
        String saved = "\ufeff" + GOOD.strip() + "\r\n \r\n" + GOOD.strip();
        assertEquals(clean, Ran.fed(saved, "batch"));
        assertEquals(clean, Ran.fed(saved.getBytes(StandardCharsets.UTF_16LE), "batch", "-"));
        assertEquals(List.of("siviour", "siviour"), Ran.texts(clean.lines(), "method"));
    }

    @Test
    void answersKeepTheirOrder() {
        String input = IntStream.range(0, 3000)
                .mapToObj(i -> START + ", \"inputs\": {\"wallSuperheat\": " + (300 + i * 0.1) + "}}\n")
                .collect(Collectors.joining());
        List<Double> fluxes = Ran.fed(input, "batch", "--method", "bromley").lines().stream()
                .map(Ran::heatFlux)
                .toList();
        assertEquals(3000, fluxes.size());
        assertEquals(fluxes.stream().sorted().toList(), fluxes);
    }

    @Test
    void nothingCalculatedExitsWithOne() {
        assertEquals(1, Ran.fed("null\n", "batch").exits(1).lines().size());
        assertEquals(new Ran(0, "", ""), Ran.fed("", "batch"));
    }

    @Test
    void itAnswersBeforeItWaitsForMore() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Long> answeredWhenAsked = new ArrayList<>();
        InputStream slow = new ByteArrayInputStream((GOOD + GOOD).getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                answeredWhenAsked.add(
                        out.toString(StandardCharsets.UTF_8).lines().count());
                // The first piece ends in the middle of the second request.
                return super.read(bytes, offset, Math.min(length, GOOD.length() + 5));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertEquals(0, Main.run(new String[] {"batch"}, slow, out, OutputStream.nullOutputStream()));
        assertEquals(List.of(0L, 1L, 2L), answeredWhenAsked);
    }
}
