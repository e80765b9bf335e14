package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.resource.Resource;

/**
 * Finds one version of each plugin that a library depends on, directly or not, such that every range holds. A script has
 * only one version of a plugin at a time, which OSGi's resolver would not know.
 */
final class VersionSearch {
    private static final int MOST_STEPS = 200_000;

    private final Function<String, List<Arrival>> here;
    private final Offers offers;
    private final Consumer<Arrival> requireWiring;
    /** Why a version cannot work whatever else is chosen, or empty if it may. It keeps the search from going back. */
    private final IdentityHashMap<Resource, String> obstacles = new IdentityHashMap<>();

    private final Map<String, List<Arrival>> offered = new HashMap<>();
    private final Map<String, String> unmet = new HashMap<>();
    private String conflict = "";
    private int steps;

    /** A dependency that is still to be met, and the next one. */
    private record Goal(
            Dependency dependency, Arrival user, @Nullable Goal next) {}

    /**
     * @param here the versions of a plugin that are installed or planned, best first. They are preferred to any offer
     * @param requireWiring fails, with the cause alone, if a bundle's packages and services cannot be had
     */
    VersionSearch(Function<String, List<Arrival>> here, Offers offers, Consumer<Arrival> requireWiring) {
        this.here = here;
        this.offers = offers;
        this.requireWiring = requireWiring;
    }

    /**
     * {@code root}, and then all that it depends on.
     *
     * @throws CommandException with the cause alone
     */
    List<Arrival> closureOf(Arrival root) {
        String obstacle = obstacleOf(root);
        if (!obstacle.isEmpty()) {
            throw new CommandException("it " + obstacle);
        }
        Map<String, Arrival> chosen = new LinkedHashMap<>(Map.of(root.key(), root));
        conflict = "";
        if (!solve(goalsOf(root, null), chosen)) {
            throw new CommandException("what it needs cannot be had together: " + conflict);
        }
        return List.copyOf(chosen.values());
    }

    private boolean solve(@Nullable Goal goal, Map<String, Arrival> chosen) {
        if (goal == null) {
            return true;
        } else if (++steps > MOST_STEPS) {
            throw new CommandException(
                    "no versions that fit together were found in " + MOST_STEPS + " steps: " + conflict);
        }
        String key = Names.key(goal.dependency().plugin());
        Arrival earlier = chosen.get(key);
        if (earlier != null && Versions.includes(goal.dependency().range(), earlier.version())) {
            return solve(goal.next(), chosen);
        } else if (earlier != null) {
            conflict = conflict.isEmpty()
                    ? goal.user() + " needs " + goal.dependency() + ", and the rest need one such as " + earlier
                    : conflict;
            return false;
        }
        for (boolean fetching : new boolean[] {false, true}) {
            for (Arrival version : versions(goal.dependency(), goal.user(), fetching)) {
                if (fits(goal.dependency(), version) && obstacleOf(version).isEmpty()) {
                    chosen.put(key, version);
                    if (solve(goalsOf(version, goal.next()), chosen)) {
                        return true;
                    }
                    chosen.remove(key);
                }
            }
        }
        return false;
    }

    private String obstacleOf(Arrival version) {
        String obstacle = obstacles.get(version.resource());
        if (obstacle == null) {
            // Libraries may need one another.
            obstacles.put(version.resource(), "");
            obstacle = findObstacle(version);
            obstacles.put(version.resource(), obstacle);
        }
        return obstacle;
    }

    private String findObstacle(Arrival version) {
        try {
            requireWiring.accept(version);
        } catch (CommandException e) {
            return String.valueOf(e.getMessage()).replaceFirst("^it ", "");
        }
        for (Goal goal = goalsOf(version, null); goal != null; goal = goal.next()) {
            String asked = version.repository() + "/" + goal.dependency();
            String obstacle = unmet.get(asked);
            if (obstacle == null) {
                obstacle = obstacleOf(goal.dependency(), version);
                unmet.put(asked, obstacle);
            }
            if (!obstacle.isEmpty()) {
                return obstacle;
            }
        }
        return "";
    }

    private String obstacleOf(Dependency dependency, Arrival user) {
        String first = "";
        for (boolean fetching : new boolean[] {false, true}) {
            for (Arrival version : versions(dependency, user, fetching)) {
                if (fits(dependency, version)) {
                    String further = obstacleOf(version);
                    if (further.isEmpty()) {
                        return "";
                    }
                    first = first.isEmpty() ? "needs " + version + ", which " + further : first;
                }
            }
        }
        return first.isEmpty() ? "needs " + dependency + ", which is neither here nor in a repository" : first;
    }

    /** The repositories are asked only if nothing here will do, since that may need the network. */
    private List<Arrival> versions(Dependency dependency, Arrival user, boolean fetching) {
        String key = Names.key(dependency.plugin());
        if (!fetching || !offers.exist()) {
            return fetching ? List.of() : here.apply(key);
        }
        return offered.computeIfAbsent(
                user.repository() + "/" + key,
                unused -> offers.of(key, user.repository()).stream()
                        .map(Arrival::of)
                        .toList());
    }

    private static boolean fits(Dependency dependency, Arrival version) {
        return version.offer() == null
                ? Versions.includes(dependency.range(), version.version())
                : Versions.asksFor(dependency.range(), version.version());
    }

    private static @Nullable Goal goalsOf(Arrival user, @Nullable Goal rest) {
        List<Dependency> dependencies = new ArrayList<>(Dependency.of(user.resource()));
        Goal goals = rest;
        for (int i = dependencies.size() - 1; i >= 0; i--) {
            goals = dependencies.get(i).plugin().isEmpty() ? goals : new Goal(dependencies.get(i), user, goals);
        }
        return goals;
    }
}
