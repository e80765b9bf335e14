package dev.tappet.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.tappet.api.host.KeyringService;
import dev.tappet.api.system.SystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The desktop's Secret Service, such as GNOME Keyring, KWallet or KeePassXC. Each home has entries of its own. */
final class SecretService implements KeyringService.Keyring {
    private static final String SCHEMA = "dev.tappet.Secret";
    private static final String COLLECTION = "default";
    private static final String HOME = "home";
    private static final String NAME = "name";

    /** In a {@code GError}, the message follows two ints. */
    private static final int MESSAGE_OFFSET = 8;

    private final Libsecret library;
    private final String home;

    private SecretService(Libsecret library, Path home) {
        this.library = library;
        this.home = home.toString();
    }

    /** The keyring on this process's session bus, or {@code null} if it has none with a collection to store in. */
    static @Nullable SecretService find(Path home) {
        SecretService keyring;
        try {
            keyring = new SecretService(Libsecret.load(), home);
        } catch (UnsatisfiedLinkError e) {
            return null;
        }
        return keyring.collectionIs(collection -> true) ? keyring : null;
    }

    @Override
    public Set<String> names() throws SystemException {
        int flags = Libsecret.SEARCH_ALL | Libsecret.SEARCH_UNLOCK;
        Pointer items =
                call((schema, error) -> library.secretPasswordSearchSync(schema, flags, null, error, HOME, home, null));
        Set<String> names = new TreeSet<>();
        for (Pointer link = items; link != null; link = link.getPointer(Native.POINTER_SIZE)) {
            Pointer attributes = library.secretRetrievableGetAttributes(link.getPointer(0));
            Optional.ofNullable(library.gHashTableLookup(attributes, NAME)).ifPresent(names::add);
            library.gHashTableUnref(attributes);
            library.gObjectUnref(link.getPointer(0));
        }
        library.gListFree(items);
        return names;
    }

    @Override
    public @Nullable String get(String name) throws SystemException {
        Pointer value = call(
                (schema, error) -> library.secretPasswordLookupSync(schema, null, error, HOME, home, NAME, name, null));
        if (value == null) {
            return null;
        }
        String text = value.getString(0, UTF_8.name());
        library.secretPasswordFree(value);
        return text;
    }

    @Override
    public void put(String name, String value) throws SystemException {
        call((schema, error) -> library.secretPasswordStoreSync(
                schema, COLLECTION, "Tappet: " + name, value, null, error, HOME, home, NAME, name, null));
    }

    @Override
    public boolean remove(String name) throws SystemException {
        return Boolean.TRUE.equals(call(
                (schema, error) -> library.secretPasswordClearSync(schema, null, error, HOME, home, NAME, name, null)));
    }

    @Override
    public boolean isLocked() {
        return collectionIs(library::secretCollectionGetLocked);
    }

    private boolean collectionIs(Predicate<Pointer> test) {
        PointerByReference error = new PointerByReference();
        Pointer service = library.secretServiceGetSync(Libsecret.OPEN_SESSION, null, error);
        Pointer collection =
                service == null ? null : library.secretCollectionForAliasSync(service, COLLECTION, 0, null, error);
        boolean holds = collection != null && test.test(collection);
        Stream.of(collection, service).filter(Objects::nonNull).forEach(library::gObjectUnref);
        if (error.getValue() != null) {
            library.gErrorFree(error.getValue());
        }
        return holds;
    }

    private <T> @Nullable T call(BiFunction<Pointer, PointerByReference, @Nullable T> operation)
            throws SystemException {
        int type = Libsecret.ATTRIBUTE_STRING;
        Pointer schema = library.secretSchemaNew(SCHEMA, 0, HOME, type, NAME, type, null);
        PointerByReference error = new PointerByReference();
        T result = operation.apply(schema, error);
        library.secretSchemaUnref(schema);
        if (error.getValue() != null) {
            String message = error.getValue().getPointer(MESSAGE_OFFSET).getString(0, UTF_8.name());
            library.gErrorFree(error.getValue());
            throw new SystemException(SystemException.ACCESS_DENIED, message);
        }
        return result;
    }
}
