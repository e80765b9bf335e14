package dev.tappet.plugin.secret;

import dev.tappet.api.host.KeyringService.Keyring;
import dev.tappet.api.system.SystemException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The platform's keyring as a store. */
record KeyringStore(Keyring keyring) implements Store {
    private interface Request<T> {
        T make() throws SystemException;
    }

    @Override
    public String label() {
        return "keyring";
    }

    @Override
    public Set<String> names() throws StoreException {
        return ask(keyring::names);
    }

    @Override
    public @Nullable String get(String name) throws StoreException {
        return ask(() -> Optional.ofNullable(keyring.get(name))).orElse(null);
    }

    @Override
    public void put(String name, String value) throws StoreException {
        ask(() -> {
            keyring.put(name, value);
            return true;
        });
    }

    @Override
    public boolean remove(String name) throws StoreException {
        return ask(() -> keyring.remove(name));
    }

    private static <T> T ask(Request<T> request) throws StoreException {
        try {
            return request.make();
        } catch (SystemException e) {
            throw new StoreException(
                    "the keyring refused: " + e.getMessage() + "; unlock it, or set " + Stores.SETTING + "=file", e);
        }
    }
}
