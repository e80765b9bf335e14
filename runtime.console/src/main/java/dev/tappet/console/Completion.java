package dev.tappet.console;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.core.command.Commands;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, plugins, functions and paths. It reads manifests, and loads no plugin. */
final class Completion implements Completer {
    private static final Pattern LAST_NAME = Pattern.compile("[@$]?\\w*$");
    private static final Map<String, String> SUBCOMMANDS = Map.of(
            "plugin",
            "hold info install link list lock new outdated pack publish remove rollback search start stop sync trust"
                    + " unhold unlink update versions",
            "repo",
            "add index list remove");
    private static final Set<String> TAKE_PLUGINS =
            Set.of("hold", "info", "remove", "rollback", "start", "stop", "unhold", "unlink", "update", "versions");

    private final Commands commands;
    private final Plugins plugins;
    private final Gogo gogo;
    private final Completer paths;
    private boolean code;

    Completion(Commands commands, Plugins plugins, Gogo gogo, Supplier<Path> folder) {
        this.paths = new Completers.FileNameCompleter() {
            @Override
            protected Path getUserDir() {
                return folder.get();
            }
        };
        this.commands = commands;
        this.plugins = plugins;
        this.gogo = gogo;
    }

    void expect(Screen.Prompt prompt) {
        code = prompt != Screen.Prompt.COMMAND;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String command = line.words().get(0);
        if (code || (line.wordIndex() > 0 && Set.of("eval", "help", "functions").contains(command))) {
            addFunctions(line.word().substring(0, line.wordCursor()), candidates);
        } else if (line.wordIndex() == 0) {
            Stream.of(OwnCommands.NAMES, commands.summaries().keySet(), gogo.commands())
                    .flatMap(Collection::stream)
                    .distinct()
                    .forEach(name -> candidates.add(new Candidate(name)));
        } else if (line.wordIndex() == 1 && SUBCOMMANDS.containsKey(command)) {
            Stream.of(SUBCOMMANDS.getOrDefault(command, "").split(" ", -1))
                    .forEach(name -> candidates.add(new Candidate(name)));
        } else if (command.equals("plugin")
                && TAKE_PLUGINS.contains(line.words().get(1))) {
            plugins.catalog().keys().stream()
                    .filter(key -> !Names.isRuntime(key))
                    .forEach(key -> candidates.add(new Candidate(key)));
        } else {
            paths.complete(reader, line, candidates);
        }
    }

    /** A name may end a longer word, as in {@code Abs(StringL}. */
    private void addFunctions(String word, List<Candidate> candidates) {
        String head = LAST_NAME.matcher(word).replaceFirst("");
        try (PluginView view = plugins.open()) {
            for (String name : view.functionNames()) {
                candidates.add(new Candidate(head + name, name, null, null, null, null, false));
            }
        }
    }
}
