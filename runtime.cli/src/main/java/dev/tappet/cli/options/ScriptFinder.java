package dev.tappet.cli.options;

import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Turns the files and folders of a command line into files. */
public final class ScriptFinder {
    private ScriptFinder() {}

    /**
     * Each file that is named, and for each folder the files within it whose names end in a suffix, in any case. Hidden
     * folders are passed over. The paths start as they were given.
     */
    public static List<Path> find(Path workingDirectory, List<Path> paths, String suffix) {
        Set<Path> found = new LinkedHashSet<>();
        for (Path path : paths) {
            Path start = workingDirectory.resolve(path);
            try {
                if (Files.readAttributes(start, BasicFileAttributes.class).isDirectory()) {
                    Path real = start.toRealPath();
                    within(real, suffix)
                            .forEach(file -> found.add(
                                    path.resolve(real.relativize(file)).normalize()));
                } else {
                    found.add(path);
                }
            } catch (IOException e) {
                throw Problems.cannot("read " + path, e);
            }
        }
        return List.copyOf(found);
    }

    private static Set<Path> within(Path start, String suffix) throws IOException {
        Set<Path> files = new TreeSet<>();
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean hidden = !folder.equals(start)
                        && String.valueOf(folder.getFileName()).startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(suffix) && Files.isRegularFile(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }
}
