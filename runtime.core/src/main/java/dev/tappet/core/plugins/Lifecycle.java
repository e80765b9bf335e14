package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Changes to plugins that are already there. Each reaches every container on the same home. */
public final class Lifecycle {
    private final Plugins plugins;
    private final PrintStream err;
    private final boolean dryRun;

    public Lifecycle(Plugins plugins) {
        this(plugins, System.err, false);
    }

    /**
     * With {@code dryRun}, each method returns or fails as it would, and changes nothing.
     *
     * @param err where to say for whom a change waits
     */
    public Lifecycle(Plugins plugins, PrintStream err, boolean dryRun) {
        this.plugins = plugins;
        this.err = err;
        this.dryRun = dryRun;
    }

    /** Removes one version, or all if it is {@code null}, and returns those. A bundled version is only hidden. */
    public List<PluginJar> remove(String name, @Nullable Version version) {
        return change(name, (state, catalog) -> {
            List<PluginJar> jars = catalog.requireVersions(name).stream()
                    .filter(jar -> version == null || jar.version().equals(version))
                    .toList();
            if (jars.isEmpty()) {
                throw notInstalled(name, Objects.requireNonNull(version));
            }
            return takeOut(jars, state, catalog);
        });
    }

    /** Removes the highest version, so that the one below wins, and returns the removed one. */
    public PluginJar rollBack(String name) {
        return change(name, (state, catalog) -> {
                    List<PluginJar> versions = catalog.requireVersions(name);
                    if (versions.size() < 2) {
                        throw new CommandException(
                                versions.get(0) + " is the only version installed, so there is none to go back to");
                    }
                    state.choices()
                            .rolledBack()
                            .put(Names.key(name), versions.get(0).version().toString());
                    return takeOut(versions.subList(0, 1), state, catalog);
                })
                .get(0);
    }

    /** Keeps scripts on a version, or with {@code null} on the one that they have now, and returns it. */
    public PluginJar hold(String name, @Nullable Version version) {
        return change(name, (state, catalog) -> {
                    List<PluginJar> versions = catalog.requireVersions(name);
                    PluginJar jar = version == null
                            ? catalog.winners().getOrDefault(Names.key(name), versions.get(0))
                            : versions.stream()
                                    .filter(each -> each.version().equals(version))
                                    .findFirst()
                                    .orElseThrow(() -> notInstalled(name, version));
                    state.choices().held().put(jar.key(), jar.version().toString());
                    return List.of(jar);
                })
                .get(0);
    }

    /** Undoes {@link #hold}, and lets {@code update} take a version that was rolled back. */
    public void unhold(String name) {
        change(name, (state, catalog) -> {
            state.choices().held().remove(Names.key(name));
            state.choices().rolledBack().remove(Names.key(name));
            return catalog.requireVersions(name);
        });
    }

    /** Stops following a linked plugin's folder. What was last installed stays, and is no longer held. */
    public void unlink(String name) {
        change(name, (state, catalog) -> {
            if (state.choices().links().remove(Names.key(name)) == null) {
                throw new CommandException("no plugin named " + name + " is linked");
            }
            state.choices().fingerprints().remove(Names.key(name));
            state.choices().held().remove(Names.key(name));
            return List.of();
        });
    }

    /** Switches all versions of a plugin off or on. */
    public void setStopped(String name, boolean stopped) {
        change(name, (state, catalog) -> {
            List<PluginJar> versions = catalog.requireVersions(name);
            if (stopped) {
                state.stopped().add(Names.key(name));
            } else {
                state.stopped().remove(Names.key(name));
            }
            return versions;
        });
    }

    /** Brings back a bundled plugin that was removed. */
    public void restore(String name) {
        change(name, (state, catalog) -> {
            state.removed().remove(Names.key(name));
            return List.of();
        });
    }

    private static CommandException notInstalled(String name, Version version) {
        return new CommandException("version " + Versions.text(version) + " of " + name + " is not installed");
    }

    private List<PluginJar> takeOut(List<PluginJar> jars, HomeState state, Catalog before) {
        for (PluginJar jar : jars) {
            if (jar.isBundled()) {
                state.removed().add(jar.key());
            }
            state.installed().removeIf(entry -> entry.sha256().equals(jar.sha256()));
            state.choices().held().remove(jar.key(), jar.version().toString());
        }
        Catalog after = new Catalog(plugins.knownJars(), state);
        if (after.versions(jars.get(0).key()).isEmpty()) {
            state.stopped().remove(jars.get(0).key());
            state.choices().forget(jars.get(0).key());
        }
        jars.forEach(jar -> requireNoDependents(jar, after));
        jars.stream().filter(before::isUsable).forEach(jar -> requireUnneeded(jar, after));
        return jars;
    }

    /** A library that is stopped counts, and so does a version of it that only some scripts ask for. */
    private static void requireNoDependents(PluginJar leaving, Catalog after) {
        for (String key : after.keys()) {
            for (PluginJar user : after.versions(key)) {
                for (Dependency need : user.failure() == null && leaving.failure() == null
                        ? user.dependencies()
                        : List.<Dependency>of()) {
                    if (need.isMetBy(leaving.manifest().resource()) && !need.isMetIn(after)) {
                        throw new CommandException(user + " needs " + need + "; remove " + user.name() + " first");
                    }
                }
            }
        }
    }

    private void requireUnneeded(PluginJar leaving, Catalog after) {
        List<Resource> staying = plugins.resources(after);
        for (PluginJar user : after.winners().values()) {
            for (Requirement need : user.manifest().resource().getRequirements(null)) {
                if (Requirements.isMandatory(need)
                        && !Requirements.isOnUse(need)
                        && !Dependency.isOne(need)
                        && leaving.meets(need)
                        && !Requirements.isMetByAny(need, staying)) {
                    throw new CommandException(user + " needs " + Requirements.describe(need) + " from " + leaving
                            + "; remove " + user.name() + " first");
                }
            }
        }
    }

    private List<PluginJar> change(String name, BiFunction<HomeState, Catalog, List<PluginJar>> edit) {
        Names.requireValid(name);
        if (Names.isRuntime(name)) {
            throw new CommandException(name + " is a part of Tappet itself");
        }
        try (Home.Change change = plugins.home().change(err)) {
            List<PluginJar> affected = edit.apply(change.state(), new Catalog(plugins.knownJars(), change.state()));
            if (!dryRun) {
                change.commit();
                plugins.reload();
            }
            return affected;
        }
    }
}
