package dev.tappet.plugin.secret;

import dev.tappet.api.io.TerminalInput;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file's passphrase, from the environment or else from the terminal. It is sought once, when first needed. */
final class Passphrase {
    private static final String SETTING = "TAPPET_PASSPHRASE";
    private static final String FILE_SETTING = "TAPPET_PASSPHRASE_FILE";
    private static final int LONGEST_LINE = 4096;

    private final Map<String, String> environment;
    private final Path folder;
    private final InputStream in;
    private @Nullable String known;

    Passphrase(Map<String, String> environment, Path folder, InputStream in) {
        this.environment = environment;
        this.folder = folder;
        this.in = in;
    }

    /** {@code isNew} tells whether it is being chosen, so that a slip in typing it would lock the user out. */
    String get(boolean isNew) throws StoreException {
        String text = known == null ? seek(isNew) : known;
        if (text.isEmpty()) {
            throw new StoreException("the passphrase is empty");
        }
        known = text;
        return text;
    }

    void forget() {
        known = null;
    }

    private String seek(boolean isNew) throws StoreException {
        String given = environment.getOrDefault(SETTING, "");
        String file = environment.getOrDefault(FILE_SETTING, "");
        if (!given.isEmpty()) {
            return given;
        } else if (!file.isEmpty()) {
            return firstLine(file);
        }
        if (!(in instanceof TerminalInput terminal && terminal.isTerminal())) {
            throw new StoreException("the secrets file needs its passphrase, and there is no terminal to ask on; set "
                    + FILE_SETTING + " or " + SETTING);
        }
        String typed = terminal.readHidden(
                isNew ? "Choose a passphrase for the secrets file: " : "Passphrase for the secrets file: ");
        if (isNew && typed != null && !typed.equals(terminal.readHidden("The same again: "))) {
            throw new StoreException("the two passphrases differ; nothing was changed");
        }
        return typed == null ? "" : typed;
    }

    private String firstLine(String file) throws StoreException {
        try (InputStream text = Files.newInputStream(folder.resolve(file))) {
            return TextEncoding.read(text.readNBytes(LONGEST_LINE))
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException | InvalidPathException e) {
            throw new StoreException("cannot read " + file + ", which " + FILE_SETTING + " names", e);
        }
    }
}
