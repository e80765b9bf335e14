package dev.tappet.plugin.doc.read;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file, and where its faults are told.
 *
 * @param name what messages call it
 * @param file {@code null} if it lies within a plugin
 */
public record Document(String name, @Nullable Path file, List<String> lines, Consumer<String> warnings) {
    private static final int LARGEST_MEGABYTES = 16;

    /** Reads a file in whichever encoding it was saved. */
    public static Document read(String name, Path file, Consumer<String> warnings) throws IOException {
        if (Files.size(file) > LARGEST_MEGABYTES << 20) {
            throw new IOException("it is larger than " + LARGEST_MEGABYTES + " MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        Document document = new Document(name, file, lines(bytes), warnings);
        if (TextEncoding.detect(bytes, bytes.length, true) == TextEncoding.ANSI) {
            IntStream.range(0, document.lines.size())
                    .filter(index -> document.lines.get(index).chars().anyMatch(unit -> unit > 0x7F))
                    .findFirst()
                    .ifPresent(index -> document.warn(
                            index, "this is not UTF-8, so it is read in the code page that " + Ansi.SETTING + " sets"));
        }
        return document;
    }

    static List<String> lines(byte[] bytes) {
        // Joined files have byte order marks within them, and old editors end a file with Ctrl+Z.
        return TextEncoding.read(bytes)
                .replaceAll("[\\x00\\x1A\\uFEFF]", "")
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    /** {@code index} counts from 0. */
    void warn(int index, String message) {
        warnings.accept(name + ":" + (index + 1) + ": warning: " + message);
    }

    /** Lines as one text, without the blank ones at its ends or the indentation that all share. */
    static String dedented(List<String> lines) {
        List<String> spaced =
                lines.stream().map(line -> line.replace("\t", "    ")).toList();
        int margin = spaced.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(Document::indent)
                .min()
                .orElse(0);
        return spaced.stream()
                .dropWhile(String::isBlank)
                .map(line -> line.isBlank() ? "" : line.substring(margin))
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
