package org.phasebench.fluids;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads a file written by releng/property-tables/storage.py, from first to last. */
final class TableFile {
    private final ByteBuffer content;

    TableFile(String name) {
        content = ByteBuffer.wrap(read(name + ".bin"));
    }

    static String text(String fileName) {
        return new String(read(fileName), StandardCharsets.UTF_8);
    }

    private static byte[] read(String fileName) {
        try (InputStream stream = TableFile.class.getResourceAsStream("tables/" + fileName)) {
            if (stream == null) {
                throw new IllegalStateException(
                        "The property table " + fileName + " is missing from the installation.");
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("The property table " + fileName + " cannot be read.", e);
        }
    }

    double number() {
        return content.getDouble();
    }

    boolean flag() {
        return content.get() != 0;
    }

    String sentences() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    byte[] bytes() {
        byte[] values = new byte[content.getInt()];
        content.get(values);
        return values;
    }

    double[] doubles() {
        double[] values = new double[content.getInt()];
        content.asDoubleBuffer().get(values);
        content.position(content.position() + values.length * Double.BYTES);
        return values;
    }

    float[] floats() {
        float[] values = new float[content.getInt()];
        content.asFloatBuffer().get(values);
        content.position(content.position() + values.length * Float.BYTES);
        return values;
    }
}
