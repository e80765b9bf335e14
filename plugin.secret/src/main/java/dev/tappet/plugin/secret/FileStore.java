package dev.tappet.plugin.secret;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.secret.SealedText.Recipe;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * The encrypted file, which any number of processes share. Readers take no lock, since it is replaced whole. Each write
 * also leaves a copy, and a file that cannot be opened is never written over.
 */
final class FileStore implements Store {
    private static final int LARGEST = 32 << 20;

    /** A file lock belongs to the whole process, and closing any channel to its file gives it up. */
    private static final ReentrantLock WRITER = new ReentrantLock();

    private final Path file;
    private final Path copy;
    private final Passphrase passphrase;

    /** Making a key is slow on purpose. */
    private final Map<Recipe, SecretKey> keys = new HashMap<>();

    FileStore(Path home, Passphrase passphrase) {
        this.file = home.resolve("secrets");
        this.copy = home.resolve("secrets.copy");
        this.passphrase = passphrase;
    }

    @Override
    public String label() {
        return "file";
    }

    @Override
    public Set<String> names() throws StoreException {
        return entries(read()).keySet();
    }

    @Override
    public @Nullable String get(String name) throws StoreException {
        return entries(read()).get(name);
    }

    @Override
    public void put(String name, String value) throws StoreException {
        change(entries -> entries.put(name, value));
    }

    @Override
    public boolean remove(String name) throws StoreException {
        boolean found = get(name) != null;
        if (found) {
            change(entries -> entries.remove(name));
        }
        return found;
    }

    private void change(Consumer<Map<String, String>> edit) throws StoreException {
        // Asking and making the key come first, so that no other writer waits for them.
        SealedText seen = read();
        Recipe intended = seen == null ? Recipe.fresh() : seen.recipe();
        key(intended, seen == null);
        WRITER.lock();
        try {
            Files.createDirectories(file.resolveSibling(""));
            try (FileChannel lock = openLock()) {
                lock.lock();
                SealedText current = read();
                Recipe recipe = current == null ? intended : current.recipe();
                Map<String, String> entries = entries(current);
                edit.accept(entries);
                String text =
                        SealedText.seal(entries, recipe, key(recipe, false)).format();
                if (text.length() > LARGEST) {
                    throw new StoreException(file + " would be larger than 32 MB, its limit; nothing was changed");
                }
                for (Path each : List.of(file, copy)) {
                    AtomicFile.writePrivate(each, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw cannot("write", e);
        } finally {
            WRITER.unlock();
        }
    }

    private FileChannel openLock() throws IOException {
        Path lock = file.resolveSibling("secrets.lock");
        try {
            AtomicFile.createPrivate(lock);
        } catch (FileAlreadyExistsException e) {
            // An earlier writer has made it.
        }
        return FileChannel.open(lock, StandardOpenOption.WRITE);
    }

    private Map<String, String> entries(@Nullable SealedText sealed) throws StoreException {
        try {
            Map<String, String> entries = sealed == null ? new TreeMap<>() : sealed.open(key(sealed.recipe(), false));
            if (entries == null) {
                keys.clear();
                passphrase.forget();
                throw new StoreException("the passphrase is wrong for " + file + "; nothing was changed");
            }
            return entries;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw cannot("decrypt", e);
        }
    }

    private SecretKey key(Recipe recipe, boolean isNew) throws StoreException {
        SecretKey key = keys.get(recipe);
        try {
            key = key == null ? recipe.key(passphrase.get(isNew)) : key;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw cannot("make the key of", e);
        }
        keys.put(recipe, key);
        return key;
    }

    /** {@code null} if there is no store yet. */
    private @Nullable SealedText read() throws StoreException {
        try {
            // In this order, since a first writer makes the file and then its copy.
            boolean hasCopy = Files.exists(copy);
            String text = text(file);
            if (text == null && !hasCopy) {
                return null;
            } else if (text != null && SealedText.isNewer(text)) {
                throw new StoreException(file + " is in a newer format than this Tappet reads; upgrade Tappet");
            }
            SealedText sealed = text == null ? null : SealedText.parse(text);
            if (sealed == null) {
                boolean copyIsWhole = SealedText.parse(Objects.requireNonNullElse(text(copy), "")) != null;
                throw new StoreException(
                        file + (text == null ? " is missing" : " is damaged") + "; nothing was changed. "
                                + (copyIsWhole
                                        ? "Copy " + copy + ", which is whole, in its place"
                                        : "Restore it from a backup, or move it and its copy away to start afresh"));
            }
            return sealed;
        } catch (IOException | GeneralSecurityException e) {
            throw cannot("read", e);
        }
    }

    private static @Nullable String text(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return TextEncoding.read(in.readNBytes(LARGEST));
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private StoreException cannot(String verb, Exception cause) {
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new StoreException("cannot " + verb + " " + file + ": " + reason, cause);
    }
}
