package org.phasebench.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** The two steps of a save that can fail half-way. Tests put faults into them. */
class Disk {
    /** Fills an empty file, and returns when the bytes are on the disk. */
    void write(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    void replace(Path target, Path with) throws IOException {
        Files.move(with, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
