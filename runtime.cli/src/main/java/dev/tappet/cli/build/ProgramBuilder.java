package dev.tappet.cli.build;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.core.command.ProgramFile;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes a packed program: two launchers, and beside them an installation that holds the script. Whatever else is in the
 * folder stays, since a program keeps its settings there.
 */
public final class ProgramBuilder {
    private static final String INSTALLATION = "runtime";
    private static final String MARK = "Made by tappet build.";
    private static final String LAUNCHER = "#!/bin/sh\n# " + MARK + "\n" + """
            t_self=$0
            [ -L "$t_self" ] && t_self=$(readlink -f "$t_self")
            case $t_self in /*) ;; *) t_self=$PWD/$t_self ;; esac
            exec "${t_self%/*}/runtime/bin/tappet" --packed -- "$@"
            """;
    private static final String WINDOWS_LAUNCHER =
            "@rem " + MARK + "\r\n@\"%~dp0runtime\\bin\\tappet.cmd\" --packed -- %*\r\n";

    private final Path installation;
    private final ScriptNeeds needs;
    private final RunSettings settings;
    private final Set<PluginJar> jars;

    public ProgramBuilder(Path installation, ScriptNeeds needs, RunSettings settings, Set<PluginJar> jars) {
        this.installation = installation;
        this.needs = needs;
        this.settings = settings;
        this.jars = jars;
    }

    /** Writes the program {@code name} into a folder, or replaces the one that is there. */
    public void write(Path folder, String name, boolean withJava, DataFiles data, Consumer<String> warnings) {
        Path launcher = folder.resolve(name);
        Path windowsLauncher = folder.resolve(name + ".cmd");
        Path target = folder.resolve(INSTALLATION);
        Path draft = folder.resolve("." + INSTALLATION + "." + Long.toHexString(System.nanoTime()));
        try {
            if (name.equalsIgnoreCase(INSTALLATION)) {
                throw new CommandException("a program cannot be called " + name + "; choose another with --name");
            }
            requireReplaceable(target, launcher, windowsLauncher);
            if (data.targets()
                    .anyMatch(
                            file -> Stream.of(target, launcher, windowsLauncher).anyMatch(file::startsWith))) {
                throw new CommandException("a data file is called " + INSTALLATION + " or " + name
                        + ", as a part of the program is; rename it, or choose another name with --name");
            }
            Files.createDirectories(draft);
            copyInstallation(draft);
            copyScript(draft, launcher).write(draft);
            if (withJava) {
                JavaRuntime.add(installation, draft);
            }
            data.write(target, draft, warnings);
            Folders.delete(target);
            Files.move(draft, target);
            Files.writeString(windowsLauncher, WINDOWS_LAUNCHER);
            Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true, false);
        } catch (IOException e) {
            throw Problems.cannot("build " + launcher, e);
        } finally {
            Folders.delete(draft);
        }
    }

    private void requireReplaceable(Path target, Path... launchers) throws IOException {
        boolean foreign = Files.exists(target) && !Files.exists(target.resolve(ProgramFile.NAME));
        if (foreign || needs.sources().get(0).startsWith(target)) {
            throw inTheWay(target);
        }
        for (Path launcher : launchers) {
            if (Files.exists(launcher) && !isLauncher(launcher)) {
                throw inTheWay(launcher);
            }
        }
        if (Files.exists(target) && !Files.exists(launchers[0])) {
            throw new CommandException(
                    target + " belongs to another program; give each program a folder of its own, or delete it");
        }
    }

    private static boolean isLauncher(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) < 1024
                && Files.readString(file, StandardCharsets.ISO_8859_1).contains(MARK);
    }

    private static CommandException inTheWay(Path path) {
        return new CommandException(path + " is in the way, and tappet build did not make it; choose another folder");
    }

    private void copyInstallation(Path draft) throws IOException {
        for (String part : List.of("bin", "boot", "share", "system")) {
            Copies.tree(installation.resolve(part), draft.resolve(part));
        }
        Copies.file(installation.resolve("version"), draft.resolve("version"));
        for (PluginJar jar : jars) {
            Path copy = jar.isBundled()
                    ? installation.relativize(jar.file())
                    : Path.of("plugins", jar.name() + "-" + jar.version() + ".jar");
            Copies.file(jar.file(), draft.resolve(copy));
        }
    }

    /** Sources keep their places relative to one another, so that every include means what it meant. */
    private ProgramFile copyScript(Path draft, Path launcher) throws IOException {
        Path script = needs.sources().get(0);
        Path root = script.resolveSibling("");
        for (Path file : needs.sources()) {
            root = commonFolder(root, file);
        }
        List<Path> usedFolders = new ArrayList<>();
        for (Path folder : settings.includePath()) {
            if (needs.sources().stream().anyMatch(file -> file.startsWith(folder))) {
                root = commonFolder(root, folder);
                usedFolders.add(folder);
            }
        }
        Path base = root;
        Path sources = draft.resolve("script");
        for (Path file : needs.sources()) {
            Copies.file(file, sources.resolve(base.relativize(file)));
        }
        Map<String, Path> copies = new TreeMap<>();
        for (Map.Entry<String, Path> named : needs.named().entrySet()) {
            Path file = named.getValue();
            Path copy = needs.sources().contains(file)
                    ? sources.resolve(base.relativize(file))
                    : draft.resolve("files/" + copies.size()).resolve(file.getFileName());
            Copies.file(file, copy);
            copies.put(named.getKey(), copy);
        }
        return new ProgramFile(
                launcher,
                sources.resolve(base.relativize(script)),
                usedFolders.stream()
                        .map(folder -> sources.resolve(base.relativize(folder)))
                        .toList(),
                copies,
                settings.flags().contains(RunSettings.Flag.PREFER_PLUGINS));
    }

    private static Path commonFolder(Path folder, Path other) {
        for (Path common = folder; common != null; common = common.getParent()) {
            if (other.startsWith(common)) {
                return common;
            }
        }
        throw new CommandException(other + " is on another drive than the script; move it beside the script");
    }
}
