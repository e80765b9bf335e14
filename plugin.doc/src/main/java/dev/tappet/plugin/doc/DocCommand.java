package dev.tappet.plugin.doc;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.plugin.doc.model.Topic;
import dev.tappet.plugin.doc.site.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code tappet doc}. */
@Component
@Subcommand(name = "doc", summary = DocCommand.SUMMARY)
public final class DocCommand implements Command {
    static final String SUMMARY = "Writes a searchable HTML reference for libraries or plugins.";

    private static final String SYNOPSIS = "Usage: tappet doc [PATH|PLUGIN...] -o FOLDER [--title TEXT]";
    private static final String HELP = SYNOPSIS + "\n" + SUMMARY + "\n" + """
            A PATH is a script, a help text, a folder of them, or a plugin's jar. With none, it covers every plugin.
              -o, --output FOLDER   Where the pages go.
                  --title TEXT      What heads them.
            """;

    @Override
    public int run(Invocation invocation) {
        List<String> operands = new ArrayList<>();
        Map<String, String> options = new HashMap<>();
        Iterator<String> words = invocation.arguments().iterator();
        while (words.hasNext()) {
            String word = words.next();
            String[] option = (word.equals("-o") ? "--output" : word).split("=", 2);
            if (word.equals("--help") || word.equals("-h")) {
                invocation.out().print(HELP);
                return 0;
            } else if (word.equals("--")) {
                words.forEachRemaining(operands::add);
            } else if (!word.startsWith("-")) {
                operands.add(word);
            } else if (!option[0].equals("--output") && !option[0].equals("--title")) {
                return misuse(invocation, "doc has no option " + word);
            } else if (option.length == 1 && !words.hasNext()) {
                return misuse(invocation, word + " needs a value");
            } else {
                options.put(option[0], option.length == 2 ? option[1] : words.next());
            }
        }
        String folder = options.get("--output");
        if (folder == null) {
            return misuse(invocation, "where to? Name a folder with -o");
        }
        write(invocation, operands, folder, options.getOrDefault("--title", title(invocation, operands)));
        return 0;
    }

    private static void write(Invocation invocation, List<String> operands, String folder, String title) {
        Sources sources = new Sources(invocation);
        if (operands.isEmpty()) {
            sources.addEveryPlugin();
        }
        operands.forEach(sources::add);
        List<Topic> topics = sources.topics();
        if (topics.isEmpty()) {
            throw new CommandException(
                    "found no function and no ###Function### text in " + String.join(", ", operands));
        }
        try {
            OutputFolder.write(invocation.workingDirectory().resolve(folder), new Site(title, topics).files());
        } catch (IOException e) {
            throw new CommandException("cannot write to " + folder + ": " + Sources.reason(e), e);
        }
        invocation.out().println("Wrote " + Path.of(folder, "index.html") + " (topics: " + topics.size() + ")");
    }

    private static String title(Invocation invocation, List<String> operands) {
        String subject = operands.stream()
                .map(operand -> String.valueOf(invocation
                        .workingDirectory()
                        .resolve(operand)
                        .normalize()
                        .getFileName()))
                .collect(Collectors.joining(", "));
        return (operands.isEmpty() ? "Tappet" : subject) + " reference";
    }

    private static int misuse(Invocation invocation, String message) {
        invocation.err().println("tappet: " + message + "\n" + SYNOPSIS);
        return USAGE;
    }
}
