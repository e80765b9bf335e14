package dev.tappet.cli;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.text.JsonText;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Library;
import dev.tappet.core.plugins.NameTable;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.UnmetNeed;
import dev.tappet.core.plugins.Versions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Prints what is installed. */
final class PluginReport {
    private static final int FEW = 3;

    private final Plugins plugins;
    private final Catalog catalog;
    private final HomeState state;
    private final Invocation invocation;

    PluginReport(Plugins plugins, Invocation invocation) {
        this.plugins = plugins;
        this.catalog = plugins.catalog();
        this.state = plugins.home().read();
        this.invocation = invocation;
    }

    void list(boolean json) {
        Table table = new Table("NAME", "VERSION", "STATE", "FROM");
        for (String key : catalog.keys()) {
            if (!Names.isRuntime(key)) {
                catalog.versions(key)
                        .forEach(jar ->
                                table.add(jar.name(), Versions.text(jar.version()), stateOf(jar), originOf(jar)));
            }
        }
        table.print(invocation.out(), json);
        state.dropped().values().stream()
                .map(HomeState.Dropped::refusal)
                .filter(refusal -> !refusal.isEmpty())
                .forEach(this::warn);
        warnOfClashes(jar -> true);
    }

    void info(String name, boolean json) {
        List<PluginJar> versions = catalog.requireVersions(name);
        PluginJar jar = catalog.winners().getOrDefault(Names.key(name), versions.get(0));
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("Plugin", json ? jar.name() : jar.name() + " (" + jar.symbolicName() + ")");
        facts.put("About", jar.manifest().description());
        facts.put("License", jar.manifest().header(Constants.BUNDLE_LICENSE));
        facts.put("Homepage", jar.manifest().header(Constants.BUNDLE_DOCURL));
        facts.put("Repository", state.choices().repositories().getOrDefault(jar.key(), ""));
        facts.put(
                "Versions",
                versions.stream()
                        .map(each -> json
                                ? new TreeMap<>(Map.of(
                                        "version",
                                        Versions.text(each.version()),
                                        "state",
                                        stateOf(each),
                                        "from",
                                        originOf(each)))
                                : Versions.text(each.version()) + ", " + stateOf(each) + ", from " + originOf(each))
                        .toList());
        facts.put("File", jar.file().toString());
        facts.put("SHA-256", jar.sha256());
        facts.put("Functions", names(jar, Library.Kind.FUNCTION));
        facts.put("Includes", names(jar, Library.Kind.INCLUDE));
        facts.put("Options", names(jar, Library.Kind.OPTION));
        facts.put("Needs", needsOf(jar));
        facts.put(
                "Commands",
                jar.capabilities(Subcommand.NAMESPACE).stream()
                        .map(command -> Requirements.text(command, Subcommand.NAMESPACE))
                        .toList());
        Map<String, Object> object = new LinkedHashMap<>();
        Table table = new Table();
        facts.forEach((label, fact) -> {
            object.put(label.toLowerCase(Locale.ROOT).replace("-", ""), fact);
            List<?> values = fact instanceof List<?> list ? list : List.of(fact);
            if (label.equals("Versions") || label.equals("File")) {
                values.forEach(value -> table.add(label.equals("File") ? label : "Version", value));
            } else {
                addRow(table, label, values.stream().map(Object::toString).toList());
            }
        });
        if (json) {
            invocation.out().println(JsonText.of(object));
        } else {
            table.print(invocation.out());
        }
        warnOfClashes(jar::equals);
    }

    /** Says what became of jars that have just been installed, given the winners from before. */
    void installed(List<PluginJar> jars, Catalog before) {
        for (PluginJar jar : jars) {
            PluginJar old = before.winners().get(jar.key());
            PluginJar winner = catalog.winners().get(jar.key());
            String outcome = "Installed " + jar;
            if (before.versions(jar.key()).contains(jar)) {
                outcome = jar + " is already installed";
            } else if (winner == null) {
                outcome += ", but it is stopped; run: tappet plugin start " + jar.name();
            } else if (!winner.equals(jar)) {
                outcome += " beside " + Versions.text(winner.version()) + ", which "
                        + (catalog.isHeld(winner) ? "is held, and which " : "")
                        + "scripts get unless they say #requires";
            } else if (old != null) {
                outcome += old.version().equals(jar.version())
                        ? ", replacing another build of that version"
                        : ", upgrading from " + Versions.text(old.version());
            }
            invocation.out().println(outcome);
            jar.dependencies().stream()
                    .filter(dependency -> !dependency.isMetIn(catalog))
                    .forEach(dependency -> warn(jar + " needs " + dependency + ", which no plugin here has"));
        }
        warnOfClashes(jars::contains);
    }

    /** Says, for each plugin, which of its functions now lack something. */
    void warnOfNeeds(Predicate<UnmetNeed> concerned) {
        UnmetNeed.in(catalog).stream()
                .filter(concerned)
                .collect(Collectors.groupingBy(UnmetNeed::user, LinkedHashMap::new, Collectors.toList()))
                .forEach((user, needs) -> warn(user + " needs "
                        + few(needs.stream().map(need -> Requirements.describe(need.requirement())))
                        + ", which no running plugin provides, so "
                        + few(needs.stream().flatMap(need -> need.functions().stream())) + " may fail"));
    }

    private static String few(Stream<String> names) {
        List<String> all = names.distinct().toList();
        return all.size() <= FEW + 1
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, FEW)) + " and " + (all.size() - FEW) + " more";
    }

    private void warnOfClashes(Predicate<PluginJar> concerned) {
        for (NameTable.Clash clash : catalog.names().clashes()) {
            if (concerned.test(clash.winner()) || concerned.test(clash.loser())) {
                warn("name clash: " + clash.name() + " is in both " + clash.winner() + " and " + clash.loser() + "; "
                        + clash.winner().name() + " wins");
            }
        }
        for (NameTable.Clash clash : catalog.names().includeClashes()) {
            if (concerned.test(clash.winner()) || concerned.test(clash.loser())) {
                warn("the include " + clash.name() + " is in both " + clash.winner() + " and " + clash.loser()
                        + "; a script gets that of " + clash.winner().name() + ", unless it says: #requires "
                        + clash.loser().name());
            }
        }
    }

    private void warn(String message) {
        invocation.err().println("tappet: warning: " + message);
    }

    private String stateOf(PluginJar jar) {
        if (!plugins.isForThisSystem(jar)) {
            return "foreign";
        }
        if (jar.failure() != null) {
            return "broken";
        }
        if (catalog.isStopped(jar.key())) {
            return "stopped";
        }
        return !catalog.isWinner(jar) ? "standby" : catalog.isHeld(jar) ? "held" : "active";
    }

    private String originOf(PluginJar jar) {
        return state.installed().stream()
                .filter(entry -> entry.sha256().equals(jar.sha256()))
                .map(HomeState.Installed::origin)
                .findFirst()
                .orElse("Tappet");
    }

    private static List<String> needsOf(PluginJar jar) {
        return Stream.concat(
                        jar.dependencies().stream().map(Object::toString),
                        jar.manifest().resource().getRequirements(null).stream()
                                .filter(need -> Requirements.isOnUse(need)
                                        && Requirements.isMandatory(need)
                                        && !jar.meets(need))
                                .map(Requirements::describe))
                .map(need -> need.replaceFirst("^the \\w+ ", ""))
                .distinct()
                .toList();
    }

    private static List<String> names(PluginJar jar, Library.Kind kind) {
        return jar.libraries().stream()
                .flatMap(library -> library.names(kind).stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    private static void addRow(Table table, String label, List<String> values) {
        String heading = label;
        for (String line : Paragraphs.fold(String.join(", ", values))) {
            table.add(heading, line);
            heading = "";
        }
    }
}
