package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.core.home.Choices;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Adds jars to the home: all of them or, unless each is sound and works in this container, none. */
public final class Installer {
    private final Plugins plugins;
    private final Home home;

    /**
     * A jar to install.
     *
     * @param origin where it came from, for messages and {@code plugin info}
     * @param sha256 the digest that it must have, or empty
     */
    public record Candidate(Path file, String origin, String sha256) {
        /** Reads the jar where it is, and refuses it unless it is sound. */
        public JarCheck.Result check() {
            return refusing(origin, () -> {
                copyTo(OutputStream.nullOutputStream());
                return JarCheck.of(file);
            });
        }

        /** Returns the digest of what it copied. */
        private String copyTo(OutputStream out) {
            try {
                if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                    throw new CommandException("it is not a file");
                }
                JarCheck.requireSmall(Files.size(file));
                try (InputStream in = Files.newInputStream(file)) {
                    String actual = JarCheck.copy(in, out);
                    if (!sha256.isEmpty() && !sha256.equalsIgnoreCase(actual)) {
                        throw new CommandException("its SHA-256 is " + actual + " but should be " + sha256
                                + ", so it is damaged or has been tampered with");
                    }
                    return actual;
                }
            } catch (IOException e) {
                throw Problems.cannot("copy it", e);
            }
        }
    }

    public Installer(Plugins plugins) {
        this.plugins = plugins;
        this.home = plugins.home();
    }

    /** Installs jars that may need one another, and returns them in the same order. */
    public List<PluginJar> install(List<Candidate> candidates) {
        return install(candidates, System.err, choices -> {});
    }

    /**
     * As {@link #install(List)}, with choices that hold only if it succeeds.
     *
     * @param err where to say for whom it waits
     */
    public List<PluginJar> install(List<Candidate> candidates, PrintStream err, Consumer<Choices> choose) {
        try (Home.Change change = home.change(err)) {
            List<PluginJar> held = new ArrayList<>();
            try {
                List<PluginJar> jars = add(candidates, change.state(), held);
                choose.accept(change.state().choices());
                change.commit();
                plugins.reload();
                return jars;
            } finally {
                release(held);
            }
        }
    }

    /**
     * Stores and proves jars, and only then enters them in the state.
     *
     * @param held receives the jars to {@link #release} once the container has caught up, so that each is activated once
     */
    List<PluginJar> add(List<Candidate> candidates, HomeState state, List<PluginJar> held) {
        HomeState trial = home.copy(state);
        List<PluginJar> jars = new ArrayList<>();
        for (Candidate candidate : candidates) {
            PluginJar jar = refusing(candidate.origin(), () -> enter(store(candidate), trial));
            plugins.bundles().hold(jar);
            held.add(jar);
            jars.add(jar);
        }
        Catalog catalog = new Catalog(plugins.knownJars(), trial);
        for (int i = 0; i < jars.size(); i++) {
            PluginJar jar = jars.get(i);
            refusing(candidates.get(i).origin(), () -> {
                requireDependencies(jar, catalog);
                plugins.prove(jar, catalog);
                return jar;
            });
        }
        keepIncludes(jars, state);
        state.installed().clear();
        state.installed().addAll(trial.installed());
        return jars;
    }

    /** Fails, with the cause alone, if no home could take a plugin of this symbolic name. */
    public void requireFreeName(String name) {
        if (Names.isRuntime(name)
                || plugins.systemBundles().stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()))) {
            throw new CommandException(name + " is a part of Tappet itself");
        }
        plugins.knownJars().bundled().stream()
                .filter(jar -> jar.key().equals(Names.key(name)) && FirstRelease.hadPlugin(jar))
                .filter(jar -> !plugins.catalog().removed().containsValue(jar))
                .forEach(jar -> requireSame(name, jar));
    }

    private static void requireSame(String name, PluginJar other) {
        if (!other.symbolicName().equals(name)) {
            throw new CommandException("its name, " + Names.shortName(name) + ", is taken by " + other.symbolicName());
        }
    }

    private static void requireDependencies(PluginJar jar, Catalog catalog) {
        for (Dependency dependency : jar.dependencies()) {
            if (!dependency.plugin().isEmpty() && !dependency.isMetIn(catalog)) {
                throw new CommandException("it needs " + dependency + ", which is not installed");
            }
        }
    }

    /** Notes who gives each include now, so that a newcomer with one of the same name changes no script. */
    private void keepIncludes(List<PluginJar> arrivals, HomeState state) {
        NameTable before = new Catalog(plugins.knownJars(), state).names();
        for (PluginJar jar : arrivals) {
            for (String include : jar.sourceIncludes()) {
                PluginJar owner = before.sourceOf(include);
                if (owner != null && !owner.key().equals(jar.key())) {
                    state.choices().includes().put(Library.key(include), owner.key());
                }
            }
        }
    }

    /** Sweeps at once, because the file of a refused jar is about to be deleted. */
    void release(List<PluginJar> held) {
        held.forEach(plugins::release);
        plugins.sweep();
    }

    private HomeState.Installed store(Candidate candidate) {
        // The copy is what is checked, since the original could change meanwhile.
        Path draft = home.store().resolve("incoming.part");
        try {
            String sha256;
            try (OutputStream out = Files.newOutputStream(draft)) {
                sha256 = candidate.copyTo(out);
            }
            JarCheck.Result checked = JarCheck.of(draft);
            if (plugins.optional().stream().noneMatch(jar -> jar.file().equals(candidate.file()))) {
                Trust.require(home, checked.signers());
            }
            AtomicFile.commit(draft, home.storedJar(sha256));
            BundleManifest manifest = checked.manifest();
            return new HomeState.Installed(manifest.symbolicName(), manifest.version(), sha256, candidate.origin());
        } catch (IOException e) {
            throw Problems.cannot("store it", e);
        }
    }

    private PluginJar enter(HomeState.Installed entry, HomeState state) {
        String name = entry.symbolicName();
        requireFreeName(name);
        new Catalog(plugins.knownJars(), state)
                .versions(name).stream().filter(other -> !other.isBundled()).forEach(other -> requireSame(name, other));
        state.installed()
                .removeIf(
                        old -> old.symbolicName().equals(name) && old.version().equals(entry.version()));
        state.installed().add(entry);
        PluginJar jar = plugins.knownJars().stored(entry);
        // Whatever kept this container from using it may have been put right.
        jar.fail(null);
        return jar;
    }

    /** Takes a step that fails with a cause alone, and words that as the refusal of a jar. */
    public static <T> T refusing(String origin, Supplier<T> step) {
        try {
            return step.get();
        } catch (CommandException e) {
            throw new CommandException("refused " + origin + ": " + e.getMessage(), e);
        }
    }
}
