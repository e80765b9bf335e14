package dev.tappet.cli.build;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.core.command.ProgramFile;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a packed program: its launchers, and beside them an installation that holds the script. Whatever else is in the
 * folder stays, since a program keeps its settings there.
 */
public final class ProgramBuilder {
    private static final String INSTALLATION = "runtime";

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

    /** Writes a program, or replaces the one that is there. */
    public void write(Launchers launchers, @Nullable JavaRuntime java, DataFiles data, Consumer<String> warnings) {
        String name = launchers.name();
        Path target = launchers.folder().resolve(INSTALLATION);
        Path draft = target.resolveSibling("." + INSTALLATION + "." + Long.toHexString(System.nanoTime()));
        try {
            if (name.equalsIgnoreCase(INSTALLATION)) {
                throw new CommandException("a program cannot be called " + name + "; choose another with --name");
            }
            requireReplaceable(target, launchers);
            if (data.targets()
                    .anyMatch(
                            file -> file.startsWith(target) || launchers.files().anyMatch(file::startsWith))) {
                throw new CommandException("a data file is called " + INSTALLATION + " or " + name
                        + ", as a part of the program is; rename it, or choose another name with --name");
            }
            Files.createDirectories(draft);
            copyInstallation(draft);
            copyScript(draft, launchers.plain()).write(draft);
            if (java != null) {
                java.addTo(draft);
            }
            data.write(target, draft, warnings);
            replace(target, draft);
            launchers.write();
        } catch (IOException e) {
            throw Problems.cannot("build " + launchers.plain(), e);
        } finally {
            Folders.delete(draft);
        }
    }

    /** Windows refuses to rename a folder whose files are in use, where deleting it would leave half a program. */
    private static void replace(Path target, Path draft) throws IOException {
        Path old = draft.resolveSibling(draft.getFileName() + ".old");
        if (Files.exists(target)) {
            Files.move(target, old);
        }
        Files.move(draft, target);
        Folders.delete(old);
    }

    private void requireReplaceable(Path target, Launchers launchers) throws IOException {
        boolean foreign = Files.exists(target) && !Files.exists(target.resolve(ProgramFile.NAME));
        if (foreign || needs.sources().get(0).startsWith(target)) {
            throw Launchers.inTheWay(target);
        }
        launchers.requireReplaceable();
        if (Files.exists(target) && launchers.earlier().isEmpty()) {
            throw new CommandException(
                    target + " belongs to another program; give each program a folder of its own, or delete it");
        }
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
