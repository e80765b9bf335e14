package dev.tappet.plugin.secret;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.SecretService;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.host.KeyringService;
import dev.tappet.api.io.TerminalInput;
import dev.tappet.api.text.JsonText;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** {@code tappet secret}. */
@Component
@Subcommand(name = "secret", summary = SecretCommand.SUMMARY)
public final class SecretCommand implements Command, SecretService {
    static final String SUMMARY = "Stores passwords for scripts, which fetch them with SecretGet.";

    private static final int LONGEST_VALUE = 64 << 10;
    private static final Pattern NAME = Pattern.compile("[^\\p{C}\\s-][^\\p{C}]{0,199}");
    private static final String SYNOPSIS = "Usage: tappet secret set NAME | list | remove NAME";
    private static final String HELP = SYNOPSIS + "\n" + SUMMARY + "\n" + """
              set NAME      Asks for the secret, or reads it from standard input.
              list [--json] Prints the names, each with its store.
              remove NAME   Deletes one.
            They are kept in the desktop keyring. Without one, or with TAPPET_SECRETS=file, they are kept in an encrypted
            file, whose passphrase comes from TAPPET_PASSPHRASE, TAPPET_PASSPHRASE_FILE or the terminal.
            """;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable KeyringService keyrings;

    @Override
    public int run(Invocation invocation) {
        List<String> words = invocation.arguments();
        if (words.contains("--help") || words.contains("-h")) {
            invocation.out().print(HELP);
            return 0;
        }
        String misuse = misuse(words);
        if (misuse != null) {
            invocation.err().println("tappet: " + misuse + "\n" + SYNOPSIS);
            return USAGE;
        }
        try (Stores stores = storesOf(invocation)) {
            switch (words.get(0)) {
                case "set" -> set(stores.all().get(0), words.get(1), invocation);
                case "remove" -> remove(stores, words.get(1), invocation.out());
                default -> list(stores, invocation.out(), words.size() > 1);
            }
        } catch (StoreException e) {
            throw new CommandException(e.getMessage(), e);
        }
        return 0;
    }

    @Override
    public String reveal(Invocation invocation, String name) {
        try (Stores stores = storesOf(invocation)) {
            String value = stores.get(name);
            if (value == null) {
                throw new CommandException(stores.missing(name) + "; run: tappet secret set " + name);
            }
            return value;
        } catch (StoreException e) {
            throw new CommandException(e.getMessage(), e);
        }
    }

    private Stores storesOf(Invocation invocation) {
        return new Stores(
                keyrings, invocation.home(), invocation.environment(), invocation.workingDirectory(), invocation.in());
    }

    /** It repeats no argument, since a stray one may well be the password. */
    private static @Nullable String misuse(List<String> words) {
        if (words.equals(List.of("list")) || words.equals(List.of("list", "--json"))) {
            return null;
        } else if (words.size() > 2 && words.get(0).equals("set")) {
            return "set takes only the name, since other users and the shell's history see arguments";
        } else if (words.size() != 2 || !Set.of("set", "remove").contains(words.get(0))) {
            return "say set or remove with a name, or list";
        }
        return NAME.matcher(words.get(1)).matches()
                ? null
                : "a name has 1 to 200 printable characters, and starts with neither a space nor -";
    }

    private static void set(Store store, String name, Invocation invocation) throws StoreException {
        String value = invocation.in() instanceof TerminalInput terminal && terminal.isTerminal()
                ? terminal.readHidden("Secret for " + name + ": ")
                : piped(invocation.in());
        if (value == null || value.isEmpty()) {
            throw new CommandException("the secret is empty; nothing was changed");
        } else if (value.indexOf('\0') >= 0) {
            throw new CommandException("a secret is text, and this has a null character; nothing was changed");
        }
        store.put(name, value);
        invocation.out().println("Stored " + name + " in the " + store.label());
    }

    /** All the input, less the line end that {@code echo} or an editor adds. */
    private static String piped(InputStream in) {
        try {
            byte[] bytes = in.readNBytes(LONGEST_VALUE + 1);
            if (bytes.length > LONGEST_VALUE) {
                throw new CommandException("a secret is at most 64 KB; nothing was changed");
            }
            return TextEncoding.read(bytes).replaceFirst("\\r?\\n\\z", "");
        } catch (IOException e) {
            throw new CommandException("cannot read the secret: " + e.getMessage(), e);
        }
    }

    private static void remove(Stores stores, String name, PrintStream out) throws StoreException {
        boolean found = false;
        for (Store store : stores.all()) {
            if (store.remove(name)) {
                out.println("Removed " + name + " from the " + store.label());
                found = true;
            }
        }
        if (!found) {
            throw new CommandException(stores.missing(name));
        }
    }

    private static void list(Stores stores, PrintStream out, boolean json) throws StoreException {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Store store : stores.all()) {
            store.names().forEach(name -> rows.add(new TreeMap<>(Map.of("name", name, "store", store.label()))));
        }
        if (json) {
            out.println(JsonText.of(rows));
        } else {
            rows.forEach(row -> out.println(String.join("\t", row.values())));
        }
    }
}
