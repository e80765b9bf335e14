package dev.tappet.lang.source;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SyntaxError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads source files, in whichever encoding they were saved. */
public final class SourceFiles {
    private static final int LARGEST_MEGABYTES = 64;

    private SourceFiles() {}

    /**
     * Reads a file.
     *
     * @param name what messages call it
     * @param blamed where a failure to read it is reported
     */
    public static SourceFile read(Path file, String name, Position blamed) {
        int largest = LARGEST_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > largest ? null : in.readNBytes(largest + 1);
            if (bytes == null || bytes.length > largest) {
                throw new SyntaxError(
                        blamed, name + " is larger than " + LARGEST_MEGABYTES + " MB, the limit for source");
            }
            return decode(name, file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new SyntaxError(blamed, "cannot read " + name + ": there is no such file");
        } catch (AccessDeniedException e) {
            throw new SyntaxError(blamed, "cannot read " + name + ": permission denied");
        } catch (IOException e) {
            String cause = Files.isDirectory(file) ? "it is a folder" : e.getMessage();
            throw new SyntaxError(blamed, "cannot read " + name + ": " + cause);
        }
    }

    /** Decodes a file, and refuses one that is not text. */
    public static SourceFile decode(String name, String fullName, byte[] bytes) {
        String text = TextEncoding.read(bytes);
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\0') {
            end--;
        }
        text = text.substring(0, end);
        if (text.indexOf('\0') >= 0 || (end == 0 && bytes.length > 3)) {
            throw new SyntaxError(
                    new SourceFile(name, fullName, "").at(1, 1),
                    "this is a binary file, not a script",
                    "a compiled script (.exe or .a3x) cannot be run; run its .au3 source");
        }
        return new SourceFile(name, fullName, text);
    }
}
