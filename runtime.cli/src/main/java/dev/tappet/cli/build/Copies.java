package dev.tappet.cli.build;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Copies files with their times and permissions, and what links lead to in place of the links. */
final class Copies {
    private Copies() {}

    static void file(Path source, Path copy) throws IOException {
        Files.createDirectories(copy.resolveSibling(""));
        Files.copy(source, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
    }

    static void tree(Path source, Path copy) throws IOException {
        try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                file(file, copy.resolve(source.relativize(file)));
            }
        }
    }
}
