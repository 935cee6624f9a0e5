package org.phasebench.engine.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.api.Measurements;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.Table;

/** Lines cut at every comma, which is all that the engine's tests need of a reader. */
record PlainTable(String name, String text) implements Table {
    static Table of(Measurements bundled) {
        try (InputStream in = bundled.location().openStream()) {
            return new PlainTable(bundled.id(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public Separator separator() {
        return Separator.COMMA;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public Stream<Row> rows() {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(
                        i + 1,
                        Stream.of(lines.get(i).split(",", -1)).map(Cell::of).toList()));
    }
}
