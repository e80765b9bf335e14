package dev.tappet.plugin.registry;

import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.system.RegistryService.Root;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code tappet registry}. */
@Component
@Subcommand(name = "registry", summary = RegistryCommand.SUMMARY)
public final class RegistryCommand implements Command {
    static final String SUMMARY = "Imports and exports .reg files, for the registry that scripts have outside Windows.";

    private static final long LARGEST_FILE = 256 << 20;
    private static final String SYNOPSIS = "Usage: tappet registry import FILE... | export [KEY] [FILE]";
    private static final String HELP = SYNOPSIS + "\n" + SUMMARY + "\n" + """

              import FILE...       Makes the changes of .reg files: all of them, or none if a line is wrong.
              export [KEY] [FILE]  Saves a key with all that it holds, or with no key everything, as regedit does.
                                   With no file it prints the text, in UTF-8.

            A key is written as in scripts, such as 'HKCU\\Software\\Mine'. On Windows, use reg.exe.
            """;

    @Override
    public int run(Invocation invocation) {
        List<String> words = invocation.arguments();
        if (words.contains("--help") || words.contains("-h")) {
            invocation.out().print(HELP);
            return 0;
        } else if (Support.Platform.current() == Support.Platform.WINDOWS) {
            throw new CommandException("scripts use Windows's own registry here; run reg import or reg export");
        }
        OwnRegistry registry = new OwnRegistry(
                new Store(invocation.home()), warning -> invocation.err().println("warning: " + warning));
        String verb = words.isEmpty() ? "" : words.get(0);
        try {
            if (verb.equals("import") && words.size() > 1) {
                importFiles(invocation, registry, words.subList(1, words.size()));
            } else if (verb.equals("export") && words.size() <= 3) {
                export(invocation, registry, words.subList(1, words.size()));
            } else {
                invocation.err().println("tappet: say import with a file, or export\n" + SYNOPSIS);
                return USAGE;
            }
        } catch (SystemException e) {
            throw new CommandException(e.getMessage() + (verb.equals("import") ? "; nothing was changed" : ""), e);
        } catch (ScriptError e) {
            throw new CommandException(e.getMessage() + (e.hint() == null ? "" : "; " + e.hint()), e);
        }
        return 0;
    }

    private static void importFiles(Invocation invocation, OwnRegistry registry, List<String> names)
            throws SystemException {
        List<Change> changes = new ArrayList<>();
        for (String name : names) {
            Path file = invocation.workingDirectory().resolve(name);
            try {
                if (Files.size(file) > LARGEST_FILE) {
                    throw new CommandException(name + " is larger than 256 MB; nothing was changed");
                }
                changes.addAll(RegFile.parse(name, Files.readAllBytes(file)));
            } catch (IOException e) {
                throw new CommandException("cannot read " + name + ": " + cause(e), e);
            }
        }
        registry.apply(changes);
        registry.flush();
        long values = changes.stream()
                .filter(change -> change.kind() == Change.Kind.SET_VALUE)
                .count();
        invocation.out().println("Imported " + values + (values == 1 ? " value" : " values"));
    }

    private static void export(Invocation invocation, OwnRegistry registry, List<String> words) throws SystemException {
        Optional<KeyName> key = words.isEmpty() ? Optional.empty() : KeyName.parse(words.get(0));
        if (key.isEmpty()
                && (words.size() > 1 || (words.size() == 1 && words.get(0).matches("(?i)HK[^.]*")))) {
            throw new CommandException(words.get(0) + " is no key; quote it, and start it with a root such as HKCU");
        }
        List<Change> content = new ArrayList<>();
        if (key.isPresent()) {
            KeyName name = key.get();
            content.addAll(registry.connect(name.computer(), name.root())
                    .open(name.path(), Use.READ)
                    .content(name.fullName()));
        } else {
            for (Root root : List.of(Root.LOCAL_MACHINE, Root.CURRENT_USER, Root.USERS)) {
                content.addAll(registry.connect("", root).content("HKEY_" + root));
            }
        }
        if (words.size() == (key.isPresent() ? 1 : 0)) {
            invocation.out().print(RegFile.text(content).replace("\r\n", "\n"));
            return;
        }
        String file = words.get(words.size() - 1);
        try {
            AtomicFile.write(invocation.workingDirectory().resolve(file), out -> out.write(RegFile.bytes(content)));
        } catch (IOException e) {
            throw new CommandException("cannot write " + file + ": " + cause(e), e);
        }
    }

    private static String cause(IOException e) {
        return e instanceof NoSuchFileException
                ? "there is no such file or folder"
                : e instanceof AccessDeniedException ? "permission is denied" : String.valueOf(e.getMessage());
    }
}
