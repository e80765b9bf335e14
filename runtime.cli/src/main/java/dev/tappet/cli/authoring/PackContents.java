package dev.tappet.cli.authoring;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.JarCheck;
import dev.tappet.core.plugins.LockFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the files of a library's folder into source, data and what is left out. Paths use {@code /}. */
final class PackContents {
    private static final String TRIAL = "(?:example|sample|demo|(?:unit)?test(?:ing)?|benchmark|beispiel)(?:e?s|e)?";
    private static final Pattern TRIAL_FOLDER =
            Pattern.compile("(?i)(?:.*/)?(?:[^/]*[ _.-])?" + TRIAL + "[ _.\\d-]*/.*");
    /** The word stands by itself in the file's name, as in {@code wd_demo} and {@code JsonTest2}, but not {@code Attest}. */
    private static final Pattern TRIAL_FILE =
            Pattern.compile("(?:.*/)?(?:[^/]*(?:[ _.(-]|[a-z](?=[A-Z])))?(?i:" + TRIAL + ")(?:[^a-z/][^/]*)?\\.[^/]*");

    private static final Pattern DOCUMENT =
            Pattern.compile("(?i)(?:docs?|documentation)/.*|.*\\.(?:md|chm)|(?:.*/)?(?:readme|changelog)[^/]*");
    private static final Pattern BUILT = Pattern.compile("(?i).*(?:\\.(?:jar|jar\\.sha256|bak|a3x)|~|_stripped\\.au3)");
    private static final Pattern LICENCE = Pattern.compile("(?i)(?:.*/)?(?:licen[cs]e|copying|notice)[^/]*");

    private final Path root;
    private final PackManifest manifest;
    private final Map<String, Path> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, byte[]> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, SourceOutline> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> leftOut = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long size;

    private PackContents(Path root, PackManifest manifest) {
        this.root = root;
        this.manifest = manifest;
    }

    static PackContents of(Path folder, PackManifest manifest) {
        try {
            if (!Files.isDirectory(folder.toRealPath())) {
                throw new IOException("it is not a folder");
            }
            PackContents contents = new PackContents(folder.toRealPath(), manifest);
            contents.list();
            contents.choose();
            return contents;
        } catch (IOException | CommandException e) {
            throw Problems.cannot("pack " + folder, e);
        }
    }

    /** Source and data. */
    Map<String, byte[]> taken() {
        return taken;
    }

    Map<String, SourceOutline> sources() {
        return sources;
    }

    /** Each with the reason. */
    Map<String, String> leftOut() {
        return leftOut;
    }

    /** The file that a source means by a path: beside it, or else from a folder above it, or {@code null}. */
    @Nullable
    String find(String source, String spelled, boolean orAbove) {
        String folder = source;
        do {
            folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')));
            Deque<String> parts = new ArrayDeque<>();
            for (String part : (folder + "/" + spelled.replace('\\', '/')).split("/", -1)) {
                if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                    parts.removeLast();
                } else if (!part.isEmpty() && !part.equals(".")) {
                    parts.add(part);
                }
            }
            Path file = all.get(String.join("/", parts));
            if (file != null) {
                return nameOf(file);
            }
        } while (orAbove && !folder.isEmpty());
        return null;
    }

    private void list() throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(root) || !isHidden(folder)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (!isHidden(file) && Files.isRegularFile(file) && all.put(nameOf(file), file) != null) {
                    throw new IOException(nameOf(file) + " differs from another file only in case");
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void choose() throws IOException {
        for (String name : all.keySet()) {
            String reason = reasonToLeave(name);
            if (reason == null) {
                take(name);
            } else {
                leftOut.put(name, reason);
            }
        }
        if (sources.isEmpty()) {
            // A library for writing tests or demos is named like one.
            for (String name : List.copyOf(leftOut.keySet())) {
                if (isSource(name) && !TRIAL_FOLDER.matcher(name).matches() && !manifest.lists("exclude", name)) {
                    take(name);
                }
            }
        }
        leftOut.keySet().removeIf(taken::containsKey);
        if (sources.isEmpty()) {
            throw new IOException("it has no .au3 file"
                    + (all.keySet().stream().anyMatch(PackContents::isSource)
                            ? " but examples, tests and what " + PackManifest.NAME + " excludes"
                            : ""));
        }
    }

    private @Nullable String reasonToLeave(String name) throws IOException {
        if (manifest.lists("exclude", name)) {
            return "excluded by " + PackManifest.NAME;
        } else if (manifest.lists("include", name) || LICENCE.matcher(name).matches()) {
            return null;
        } else if (name.equals(PackManifest.NAME)
                || name.equals(LockFile.NAME)
                || BUILT.matcher(name).matches()) {
            return "not a part of the library";
        } else if (TRIAL_FOLDER.matcher(name).matches()
                || (TRIAL_FILE.matcher(name).matches() && !isMeantToBeIncluded(name))) {
            return "an example or a test";
        } else if (!isSource(name) && !fileOf(name).toRealPath().startsWith(root)) {
            return "a link to a file outside the folder";
        }
        return !isSource(name) && DOCUMENT.matcher(name).matches() ? "documentation" : null;
    }

    private boolean isMeantToBeIncluded(String name) throws IOException {
        return isSource(name) && SourceOutline.of(name, read(name)).includeOnce();
    }

    /** Takes a file, and all that it includes or installs, however that is named. */
    private void take(String name) throws IOException {
        if (taken.containsKey(name)) {
            return;
        }
        byte[] content = read(name);
        size += content.length;
        JarCheck.requireSmall(size);
        taken.put(name, content);
        if (isSource(name)) {
            if (!name.matches("[^\\p{Cc}\",:<>\\\\]+") || !name.equals(name.strip())) {
                throw new IOException("\"" + name + "\" cannot name an include; rename the file");
            }
            SourceOutline outline = SourceOutline.of(name, content);
            sources.put(name, outline);
            for (var include : outline.includes()) {
                takeUnlessExcluded(find(name, include.name(), false));
            }
            for (String path : outline.installed()) {
                takeUnlessExcluded(find(name, path, true));
            }
        }
    }

    private void takeUnlessExcluded(@Nullable String name) throws IOException {
        if (name != null && !manifest.lists("exclude", name)) {
            take(name);
        }
    }

    private byte[] read(String name) throws IOException {
        if (!fileOf(name).toRealPath().startsWith(root)) {
            throw new IOException(name + " is a link to a file outside the folder");
        }
        JarCheck.requireSmall(Files.size(fileOf(name)));
        return Files.readAllBytes(fileOf(name));
    }

    private Path fileOf(String name) {
        return Objects.requireNonNull(all.get(name));
    }

    private String nameOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static boolean isSource(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".au3");
    }

    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }
}
