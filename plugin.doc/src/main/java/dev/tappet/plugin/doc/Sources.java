package dev.tappet.plugin.doc;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.text.Spelling;
import dev.tappet.plugin.doc.model.Topic;
import dev.tappet.plugin.doc.read.Document;
import dev.tappet.plugin.doc.read.Examples;
import dev.tappet.plugin.doc.read.HelpText;
import dev.tappet.plugin.doc.read.PluginTopics;
import dev.tappet.plugin.doc.read.ScriptHeaders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the topics of the files, folders and plugins that a command line names. */
final class Sources {
    private final Invocation invocation;
    private final Consumer<String> warnings;
    private final List<Topic> topics = new ArrayList<>();

    Sources(Invocation invocation) {
        this.invocation = invocation;
        this.warnings = warning -> invocation.err().println(warning.replaceAll("\\p{Cntrl}", "?"));
    }

    /** A function that has both a header and a help text is described by the text. */
    List<Topic> topics() {
        Set<String> described = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        topics.stream().filter(Topic::hasMarkup).forEach(topic -> described.add(topic.name()));
        return topics.stream()
                .filter(topic -> topic.hasMarkup() || !described.contains(topic.name()))
                .distinct()
                .toList();
    }

    void addEveryPlugin() {
        installed().values().forEach(topics::addAll);
    }

    /** A path wins over a plugin of the same name. */
    void add(String operand) {
        Path path = invocation.workingDirectory().resolve(operand).normalize();
        try {
            if (Files.isDirectory(path)) {
                addFolder(operand, path.toRealPath());
            } else if (hasSuffix(path, ".jar") && Files.exists(path)) {
                topics.addAll(PluginTopics.ofJar(path, warnings));
            } else if (Files.exists(path)) {
                addFile(operand, path, path.resolveSibling(""));
            } else {
                addPlugin(operand);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new CommandException("cannot read " + operand + ": " + reason(e), e);
        }
    }

    static String reason(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof AccessDeniedException denied) {
            return "permission denied for " + denied.getFile();
        }
        return cause instanceof FileAlreadyExistsException taken
                ? taken.getFile() + " is not a folder"
                : String.valueOf(Objects.requireNonNull(cause).getMessage());
    }

    private void addFolder(String operand, Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                Path within = folder.relativize(file);
                if ((hasSuffix(file, ".au3") || hasSuffix(file, ".txt")) && !isPassedOver(within)) {
                    String name = Path.of(operand).resolve(within).normalize().toString();
                    try {
                        addFile(name, file, folder);
                    } catch (IOException e) {
                        warnings.accept(name + ": warning: left out, since " + reason(e));
                    }
                }
            }
        }
    }

    private void addFile(String name, Path file, Path root) throws IOException {
        Document document = Document.read(name, file, warnings);
        String include = root.relativize(file).toString().replace('\\', '/');
        boolean isText = hasSuffix(file, ".txt");
        String library = isText ? String.valueOf(file.resolveSibling("").getFileName()) : include;
        topics.addAll(HelpText.read(document, library));
        if (!isText) {
            topics.addAll(ScriptHeaders.read(document, include));
        }
    }

    private void addPlugin(String operand) {
        Map<String, List<Topic>> installed = installed();
        String name = operand.replaceFirst("(?i)^(dev\\.tappet\\.)?(plugin\\.)?", "");
        List<Topic> found = installed.getOrDefault(operand, installed.get(name));
        if (found == null) {
            String nearest = Spelling.nearest(name, installed.keySet());
            throw new CommandException("there is no file, folder or plugin with functions named " + operand
                    + (nearest == null ? "" : " (did you mean " + nearest + "?)"));
        }
        topics.addAll(found);
    }

    private Map<String, List<Topic>> installed() {
        try (PluginView plugins = invocation.openPlugins()) {
            // The faults of a plugin's headers are its author's to mend, who documents its folder.
            return PluginTopics.installed(plugins, warning -> {});
        }
    }

    private static boolean isPassedOver(Path within) {
        return IntStream.range(0, within.getNameCount())
                .mapToObj(part -> within.getName(part).toString())
                .anyMatch(part -> part.startsWith(".") || Examples.isFolder(part));
    }

    private static boolean hasSuffix(Path file, String suffix) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }
}
