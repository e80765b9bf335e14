package dev.tappet.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads {@code /proc} and {@code /sys}, whose entries can go at any moment. */
final class KernelFiles {
    private KernelFiles() {}

    /** A file's text, or nothing if it cannot be read. */
    static String text(Path file) {
        return new String(start(file, Integer.MAX_VALUE), UTF_8).strip();
    }

    /** Up to {@code length} bytes of a file, or none if it cannot be read. */
    static byte[] start(Path file, int length) {
        // A channel would fail on the interrupt that stops a script.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return in.readNBytes(length);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** A folder's entries by name, so that sdz comes before sdaa. */
    static List<Path> entries(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted(Comparator.<String, String>comparing(name -> name.substring(0, Math.min(2, name.length())))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .map(folder::resolve)
                .toList();
    }

    /** Where links lead, or the path itself if they lead nowhere. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
