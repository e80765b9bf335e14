package dev.tappet.plugin.secret;

import dev.tappet.api.RunState;
import dev.tappet.api.host.KeyringService;
import dev.tappet.api.text.Spelling;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The stores that one command or script can reach. It reads the keyring and then the file, and writes to the first. */
final class Stores implements RunState, AutoCloseable {
    /** The framework property that names the user's home. */
    static final String HOME = "tappet.home";

    static final String SETTING = "TAPPET_SECRETS";

    private final KeyringService.@Nullable Keyring keyring;
    private final List<Store> all = new ArrayList<>();

    Stores(@Nullable KeyringService keyrings, Path home, Map<String, String> environment, Path folder, InputStream in) {
        keyring = keyrings == null || "file".equalsIgnoreCase(environment.get(SETTING))
                ? null
                : keyrings.open(home, environment);
        if (keyring != null) {
            all.add(new KeyringStore(keyring));
        }
        all.add(new FileStore(home, new Passphrase(environment, folder, in)));
    }

    List<Store> all() {
        return all;
    }

    @Nullable
    String get(String name) throws StoreException {
        for (Store store : all) {
            String value = store.get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** Says that no store has a name, and what may be the cause. */
    String missing(String name) throws StoreException {
        Set<String> names = new TreeSet<>();
        for (Store store : all) {
            names.addAll(store.names());
        }
        String nearest = Spelling.nearest(name, names);
        String where = keyring == null
                ? " in the secrets file, and no keyring is in use"
                : keyring.isLocked() ? " outside the keyring, which is locked" : "";
        return "there is no secret named " + name + where + (nearest == null ? "" : " (did you mean " + nearest + "?)");
    }

    /** Another version would have to ask for the passphrase again. */
    @Override
    public boolean inUse() {
        return true;
    }

    @Override
    public void close() {
        all.clear();
    }
}
