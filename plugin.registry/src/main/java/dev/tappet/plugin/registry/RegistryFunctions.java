package dev.tappet.plugin.registry;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.RegistryService;
import dev.tappet.api.system.RegistryService.OpenKey;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.system.SystemException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@code Reg} functions. */
@Component(service = FunctionLibrary.class)
@Needs(optionalServices = HostService.class)
public final class RegistryFunctions implements FunctionLibrary {
    private static final int NO_KEY = 1;
    private static final int NO_ROOT = 2;
    private static final int NO_COMPUTER = 3;
    private static final int NO_VALUE = -1;
    private static final int BAD_TYPE = -2;
    private static final int KEY_NOT_DELETED = -2;
    private static final int NOT_DELETED = 2;

    private interface Work {
        Object with(OpenKey key) throws SystemException;
    }

    private final @Nullable RegistryService windows;
    private final Store store;

    @Activate
    public RegistryFunctions(
            BundleContext framework,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable RegistryService windows) {
        this.windows = windows;
        this.store = Store.of(framework);
    }

    @Builtin(name = "RegRead", doc = """
            Returns a value from the registry, with its type in @extended. The name "" is the key's default value, and \
            the parts of a REG_MULTI_SZ are joined by @LF. Returns "" with @error 1 for no such key, 2 for no such \
            root, 3 if a remote computer cannot be reached, -1 for no such value, and -2 for an unknown type.""")
    public Object read(ScriptContext context, String key, String name) {
        return withKey(context, "RegRead", key, Use.READ, "", opened -> {
            Value value = opened.value(name);
            context.setExtended(value.type());
            return StoredValues.decode(value).orElseGet(() -> context.fail(BAD_TYPE, ""));
        });
    }

    @Builtin(name = "RegWrite", doc = """
            Creates a key, and stores a value in it if one is given. The type is "REG_SZ", "REG_EXPAND_SZ", \
            "REG_MULTI_SZ", "REG_DWORD", "REG_QWORD" or "REG_BINARY". Returns 1, or 0 with the @error of RegRead.""")
    public Object write(
            ScriptContext context,
            String key,
            @Nullable String name,
            @Default("") String type,
            @Nullable Object value) {
        return withKey(context, "RegWrite", key, Use.CREATE, 0, opened -> {
            if (name != null) {
                Optional<Value> stored = value == null ? Optional.empty() : StoredValues.encode(type, value);
                if (stored.isEmpty()) {
                    context.warnOnce("RegWrite needs a type such as \"REG_SZ\" and a value after the value's name");
                    return 0;
                }
                opened.setValue(name, stored.get());
            }
            return 1;
        });
    }

    @Builtin(name = "RegDelete", doc = """
            Deletes a value, or with no name a key and all that it holds. Returns 1, 0 if there is none, or 2 with \
            @error -1 for a value and -2 for a key that cannot be deleted. A root is never emptied.""")
    public Object delete(ScriptContext context, String key, @Nullable String name) {
        Work deletion = opened -> {
            try {
                if (name == null) {
                    opened.deleteTree(KeyName.parse(key).orElseThrow().path());
                } else {
                    opened.deleteValue(name);
                }
                return 1;
            } catch (SystemException e) {
                if (e.code() != SystemException.NOT_FOUND) {
                    return context.fail(name == null ? KEY_NOT_DELETED : NO_VALUE, e.code(), NOT_DELETED);
                }
                return name == null ? context.fail(NO_KEY, e.code(), 0) : 0;
            }
        };
        return name == null
                ? withRoot(context, key, 0, deletion)
                : withKey(context, "RegDelete", key, Use.CHANGE, 0, deletion);
    }

    @Builtin(name = "RegEnumKey", doc = """
            Returns the name of a key within a key, counted from 1. Past the last it returns "" with @error -1.""")
    public Object keyName(ScriptContext context, String key, int instance) {
        return withKey(context, "RegEnumKey", key, Use.READ, "", opened -> opened.keyName(instance - 1));
    }

    @Builtin(name = "RegEnumVal", doc = """
            Returns the name of a key's value, counted from 1, with its type in @extended. Past the last it returns "" \
            with @error -1.""")
    public Object valueName(ScriptContext context, String key, int instance) {
        return withKey(context, "RegEnumVal", key, Use.READ, "", opened -> {
            String name = opened.valueName(instance - 1);
            context.setExtended(opened.value(name).type());
            return name;
        });
    }

    private Object withKey(ScriptContext context, String function, String key, Use use, Object failure, Work work) {
        return withRoot(context, key, failure, root -> {
            int stage = NO_KEY;
            try (OpenKey opened = root.open(KeyName.parse(key).orElseThrow().path(), use)) {
                stage = NO_VALUE;
                return work.with(opened);
            } catch (SystemException e) {
                return context.fail(stage, function.startsWith("RegEnum") ? 0 : e.code(), failure);
            }
        });
    }

    private Object withRoot(ScriptContext context, String key, Object failure, Work work) {
        RegistryService service = windows == null ? new OwnRegistry(store, context) : windows;
        Optional<KeyName> name = KeyName.parse(key);
        if (name.isEmpty()) {
            return context.fail(NO_ROOT, failure);
        }
        try (OpenKey root = service.connect(name.get().computer(), name.get().root())) {
            return work.with(root);
        } catch (SystemException e) {
            return context.fail(NO_COMPUTER, e.code(), failure);
        }
    }
}
