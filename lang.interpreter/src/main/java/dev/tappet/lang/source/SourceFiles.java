package dev.tappet.lang.source;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Finds and reads source files, in whichever encoding they were saved. */
public final class SourceFiles {
    private static final int LARGEST_MEGABYTES = 64;

    private SourceFiles() {}

    /** The file that a path on a command line means. */
    public static Path locate(Path script, RunSettings settings) {
        Path found = ScriptPaths.resolve(settings.workingDirectory(), script.toString());
        return found == null ? settings.workingDirectory().resolve(script) : found;
    }

    /** Reads a script that a command line names, without its includes. */
    static SourceFile read(Path script, RunSettings settings) {
        Path file = locate(script, settings);
        String name = script.toString();
        return read(file, name, new SourceFile(name, file.toString(), "").at(1, 1));
    }

    /** What messages call an included file. */
    static String nameOf(Path file, RunSettings settings) {
        Path base = settings.workingDirectory();
        return (file.startsWith(base) ? base.relativize(file) : file).toString();
    }

    /** What tells two files apart, by whichever path they are reached. */
    static String identity(Path file) {
        try {
            return file.toRealPath().toString();
        } catch (IOException e) {
            // A pipe has no real path, and cannot be met twice.
            return file.toString();
        }
    }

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
