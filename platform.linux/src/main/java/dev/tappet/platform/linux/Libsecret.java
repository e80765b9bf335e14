package dev.tappet.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is used of libsecret, and of the GLib that it brings. Lists of attributes are names and values, then null. */
interface Libsecret extends Library {
    int OPEN_SESSION = 2;
    int SEARCH_ALL = 2;
    int SEARCH_UNLOCK = 4;
    int ATTRIBUTE_STRING = 0;

    /** Throws {@link UnsatisfiedLinkError} if it is not installed. */
    static Libsecret load() {
        FunctionMapper names =
                (unused, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        return Native.load(
                "libsecret-1.so.0",
                Libsecret.class,
                Map.of(OPTION_FUNCTION_MAPPER, names, OPTION_STRING_ENCODING, UTF_8.name()));
    }

    @Nullable
    Pointer secretServiceGetSync(int flags, @Nullable Pointer cancellable, PointerByReference error);

    @Nullable
    Pointer secretCollectionForAliasSync(
            Pointer service, String alias, int flags, @Nullable Pointer cancellable, PointerByReference error);

    Pointer secretSchemaNew(String name, int flags, @Nullable Object... namesAndTypes);

    void secretSchemaUnref(Pointer schema);

    boolean secretPasswordStoreSync(
            Pointer schema,
            String collection,
            String label,
            String password,
            @Nullable Pointer cancellable,
            PointerByReference error,
            @Nullable Object... attributes);

    @Nullable
    Pointer secretPasswordLookupSync(
            Pointer schema, @Nullable Pointer cancellable, PointerByReference error, @Nullable Object... attributes);

    boolean secretPasswordClearSync(
            Pointer schema, @Nullable Pointer cancellable, PointerByReference error, @Nullable Object... attributes);

    @Nullable
    Pointer secretPasswordSearchSync(
            Pointer schema,
            int flags,
            @Nullable Pointer cancellable,
            PointerByReference error,
            @Nullable Object... attributes);

    void secretPasswordFree(Pointer password);

    boolean secretCollectionGetLocked(Pointer collection);

    Pointer secretRetrievableGetAttributes(Pointer item);

    @Nullable
    String gHashTableLookup(Pointer table, String key);

    void gHashTableUnref(Pointer table);

    void gListFree(@Nullable Pointer list);

    void gObjectUnref(Pointer object);

    void gErrorFree(Pointer error);
}
