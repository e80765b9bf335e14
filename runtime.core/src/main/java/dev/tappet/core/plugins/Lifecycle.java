package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.HomeState;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Changes to plugins that are already there. Each reaches every container on the same home. */
public final class Lifecycle {
    private final Plugins plugins;

    public Lifecycle(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Removes one version, or all if it is {@code null}, and returns those. A bundled version is only hidden. */
    public List<PluginJar> remove(String name, @Nullable Version version) {
        return change(name, (state, catalog) -> {
            List<PluginJar> jars = catalog.requireVersions(name).stream()
                    .filter(jar -> version == null || jar.version().equals(version))
                    .toList();
            if (jars.isEmpty()) {
                throw new CommandException("version " + version + " of " + name + " is not installed");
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
                    return takeOut(versions.subList(0, 1), state, catalog);
                })
                .get(0);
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

    private List<PluginJar> takeOut(List<PluginJar> jars, HomeState state, Catalog before) {
        for (PluginJar jar : jars) {
            if (jar.isBundled()) {
                state.removed().add(jar.key());
            }
            state.installed().removeIf(entry -> entry.sha256().equals(jar.sha256()));
        }
        Catalog after = new Catalog(plugins.knownJars(), state);
        if (after.versions(jars.get(0).key()).isEmpty()) {
            state.stopped().remove(jars.get(0).key());
        }
        jars.stream().filter(before::isUsable).forEach(jar -> requireUnneeded(jar, after));
        return jars;
    }

    private void requireUnneeded(PluginJar leaving, Catalog after) {
        List<Resource> staying = plugins.resources(after);
        for (PluginJar user : after.winners().values()) {
            for (Requirement need : user.manifest().resource().getRequirements(null)) {
                if (Requirements.isMandatory(need)
                        && !Requirements.isOnUse(need)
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
        try (Home.Change change = plugins.home().change()) {
            List<PluginJar> affected = edit.apply(change.state(), new Catalog(plugins.knownJars(), change.state()));
            change.commit();
            plugins.reload();
            return affected;
        }
    }
}
