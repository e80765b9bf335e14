package dev.tappet.plugin.jobs;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.plugin.jobs.model.JobSpec;
import dev.tappet.plugin.jobs.model.Parcel;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.model.Views;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers a job's files. Sources keep their places relative to one another, so every include means what it meant. */
final class Packing {
    private final Invocation invocation;
    private final RunSettings settings;
    private final ScriptNeeds needs;
    private final Path script;
    private final Path home;
    private final List<Path> includePath;
    private final Path root;
    private final Map<String, Path> files = new TreeMap<>();

    Packing(Invocation invocation, Path named, List<Path> includes, boolean preferPlugins, List<Path> extra) {
        this.invocation = invocation;
        this.settings = settings(includes, preferPlugins);
        this.needs = survey(named);
        this.script = needs.sources().get(0).normalize();
        this.home = script.resolveSibling("");
        List<Path> sources = Stream.concat(needs.sources().stream(), needs.named().values().stream())
                .map(Path::normalize)
                .toList();
        this.includePath = settings.includePath().stream()
                .filter(folder -> sources.stream().anyMatch(file -> file.startsWith(folder)))
                .toList();
        this.root = Stream.concat(sources.stream(), includePath.stream()).reduce(home, Packing::commonFolder);
        sources.forEach(file -> add(file, file));
        Stream.of(home.resolve("tappet.lock")).filter(Files::isRegularFile).forEach(lock -> add(lock, lock));
        Stream.concat(needs.data().stream(), extra.stream().map(this::locate)).forEach(this::addTree);
        needs.mentions().stream()
                .filter(mention -> files.values().stream().noneMatch(file -> file.startsWith(mention.path())))
                .forEach(mention -> invocation
                        .err()
                        .println(new Diagnostic(
                                Diagnostic.Severity.WARNING,
                                mention.file(),
                                mention.line(),
                                mention.column(),
                                home.relativize(mention.path())
                                        + " is beside the script, but is not sent (to send it, use --file)")));
    }

    byte[] parcel() {
        return Parcel.pack(files);
    }

    JobSpec.Layout layout() {
        Map<String, String> copies = new TreeMap<>();
        needs.named().forEach((spelled, file) -> copies.put(spelled, nameOf(file.normalize())));
        return new JobSpec.Layout(
                nameOf(script),
                includePath.stream().map(this::nameOf).toList(),
                settings.flags().contains(RunSettings.Flag.PREFER_PLUGINS),
                copies,
                files.entrySet().stream()
                        .filter(file -> Files.isRegularFile(file.getValue()) && Files.isExecutable(file.getValue()))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private RunSettings settings(List<Path> includes, boolean preferPlugins) {
        List<Path> folders = new ArrayList<>(includes.stream().map(this::locate).toList());
        folders.stream().filter(folder -> !Files.isDirectory(folder)).forEach(folder -> {
            throw new Syntax.Misuse("the include folder " + folder + " does not exist");
        });
        Stream.of(invocation.environment().getOrDefault("TAPPET_INCLUDE", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .forEach(folder -> folders.add(locate(Path.of(folder))));
        return new RunSettings(
                List.of(),
                invocation.workingDirectory(),
                invocation.environment(),
                InputStream.nullInputStream(),
                invocation.err(),
                invocation.err(),
                folders,
                preferPlugins ? Set.of(RunSettings.Flag.PREFER_PLUGINS) : Set.of(),
                null);
    }

    /** What this machine lacks, the worker may have. So a script that names such a plugin is judged only there. */
    private ScriptNeeds survey(Path named) {
        var lacking = new Views.Shortage() {
            boolean any;

            @Override
            public boolean ofLock() {
                any = true;
                return false;
            }

            @Override
            public boolean ofPlugin(String name, String range) {
                return ofLock();
            }
        };
        try (PluginView view = invocation.openPlugins()) {
            ScriptNeeds found = ScriptEngine.of(view).needs(named, settings, Views.heeding(view, lacking));
            List<Diagnostic> errors =
                    found.faults().stream().filter(Diagnostic::isError).toList();
            if (!errors.isEmpty() && (!lacking.any || found.sources().isEmpty())) {
                errors.forEach(invocation.err()::println);
                throw new CommandException("nothing was sent, since " + named + " does not load");
            }
            return found;
        }
    }

    /** What is not within the script's folder goes beside the script. */
    private void addTree(Path top) {
        Path place = top.startsWith(home) ? top : home.resolve(String.valueOf(top.getFileName()));
        try (Stream<Path> tree = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
            tree.forEach(file -> add(file, place.resolve(top.relativize(file))));
        } catch (IOException | UncheckedIOException e) {
            throw Problems.cannot("send " + top, e);
        }
    }

    private void add(Path file, Path place) {
        if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new CommandException("cannot send " + file + ": it is neither a file nor a folder");
        }
        Path other = place.equals(root) ? null : files.putIfAbsent(nameOf(place), file);
        if (other != null && !other.equals(file) && !(Files.isDirectory(other) && Files.isDirectory(file))) {
            throw new CommandException(
                    other + " and " + file + " would both be " + home.relativize(place) + " in the job");
        } else if (files.size() > Parcel.MOST_FILES) {
            throw Parcel.tooMany();
        }
    }

    private Path locate(Path path) {
        return invocation.workingDirectory().resolve(path).normalize();
    }

    private String nameOf(Path place) {
        return root.relativize(place).toString().replace(File.separatorChar, '/');
    }

    private static Path commonFolder(Path folder, Path other) {
        return Stream.iterate(folder, each -> each != null, Path::getParent)
                .filter(other::startsWith)
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        other + " is on another drive than the script; move it beside the script"));
    }
}
