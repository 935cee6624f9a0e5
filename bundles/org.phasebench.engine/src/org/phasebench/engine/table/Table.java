package org.phasebench.engine.table;

import java.util.List;
import java.util.stream.Stream;

/** A text file, a sheet of a workbook or pasted text, as rows that can be read any number of times. */
public interface Table {
    /** What parts the cells, which is a hint to the decimal mark. */
    enum Separator {
        COMMA,
        SEMICOLON,
        OTHER
    }

    /** The name of the file, for messages. */
    String name();

    /** The name of the sheet; empty for text. */
    String sheet();

    Separator separator();

    /** What the reader had to guess, in sentences for the user. */
    List<String> notes();

    /**
     * Every row from the top, titles and comments included, read as it is asked for. The caller closes the stream.
     *
     * @throws TableException also while the stream is read
     */
    Stream<Row> rows();
}
