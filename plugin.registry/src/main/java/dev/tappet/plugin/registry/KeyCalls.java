package dev.tappet.plugin.registry;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.registry.HeldKey.status;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.host.HostService;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.system.RegistryService.Root;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.text.TextEncoding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The functions of Windows that open, list, copy and delete keys. Each returns 0, or the code of its failure. */
@Dll(
        value = "advapi32",
        inert =
                @Dll.Inert(
                        names =
                                "RegLoadKey* RegUnLoadKey* RegLoadAppKey* RegReplaceKey* RegGetKeySecurity RegSetKeySecurity",
                        why = "The registry here has no hives and no access lists.",
                        result = 120))
@Needs(services = Handles.class, optionalServices = HostService.class)
public final class KeyCalls {
    static final int MORE_DATA = 234;
    static final int ALREADY_EXISTS = 183;

    private static final int KEY_HAS_CHILDREN = 1020;
    private static final int BAD_FILE = 1017;
    private static final int VOLATILE = 1;
    private static final int CHANGED_VALUES = 4;
    private static final long MILLISECONDS_BEFORE_1970 = 11_644_473_600_000L;

    private KeyCalls() {}

    /** Opens a key within a key. */
    public static int regOpenKeyEx(
            ScriptContext context, long key, String path, int options, int rights, Buffer result) {
        result.setLongs(0);
        return status(context, key, 0, held -> held.hand(context, held.at(path), rights, result));
    }

    /** Opens a key with all rights. */
    public static int regOpenKey(ScriptContext context, long key, String path, Buffer result) {
        return regOpenKeyEx(context, key, path, 0, HeldKey.ALL, result);
    }

    /** Opens a key, and makes it if it is missing. The last result is 1 if it was, and otherwise 2. */
    @Support(level = PARTIAL, lacks = "A volatile key outlasts a restart, and there are no access lists.")
    public static int regCreateKeyEx(
            ScriptContext context,
            long key,
            String path,
            int reserved,
            long keyClass,
            int options,
            int rights,
            long security,
            Buffer result,
            Buffer disposition) {
        return status(context, key, 0, held -> {
            if ((options & VOLATILE) != 0) {
                context.warnOnce("outside Windows, a volatile key of the registry stays until it is deleted");
            }
            disposition.setInts(held.key().within(path).exists() ? 2 : 1);
            held.hand(context, held.key().open(path, Use.CREATE), rights, result);
        });
    }

    /** Opens a key with all rights, and makes it if it is missing. */
    public static int regCreateKey(ScriptContext context, long key, String path, Buffer result) {
        return status(
                context, key, 0, held -> held.hand(context, held.key().open(path, Use.CREATE), HeldKey.ALL, result));
    }

    /** Opens a root of a computer's registry. */
    @Support(level = PARTIAL, lacks = "It reaches only this computer.")
    public static int regConnectRegistry(ScriptContext context, String computer, long root, Buffer result) {
        return status(context, root, 0, held -> {
            Root named = DllError.require(HeldKey.ROOTS.get((int) root), DllError.INVALID_HANDLE);
            held.hand(context, held.registry().connect(computer.replace("\\", ""), named), HeldKey.ALL, result);
        });
    }

    /** Returns a second handle to a key, or 0. */
    @Dll.Function("shlwapi!SHRegDuplicateHKey")
    public static long duplicate(ScriptContext context, long key) throws SystemException {
        HeldKey held = HeldKey.find(context, key);
        return Dlls.open(context, new HeldKey(held.registry(), held.key(), HeldKey.ALL));
    }

    /** Closes a key's handle. */
    public static int regCloseKey(ScriptContext context, long key) {
        return HeldKey.ROOTS.containsKey((int) key)
                        || context.service(Handles.class).close(context, key, HeldKey.class)
                ? 0
                : DllError.INVALID_HANDLE;
    }

    /** Waits until the registry's changes are on the disk. */
    public static int regFlushKey(ScriptContext context, long key) {
        return status(context, key, 0, held -> held.registry().flush());
    }

    /** Copies the name of a key's key, counted from 0, with its length and the time of its last change. */
    public static int regEnumKeyEx(
            ScriptContext context,
            long key,
            int index,
            Text name,
            Buffer length,
            long reserved,
            Text keyClass,
            Buffer classLength,
            Buffer written) {
        return status(context, key, HeldKey.LIST, held -> {
            String found = held.key().keyName(index);
            length.setInts(copy(found, name, length.getInt(0)));
            classLength.setInts(0);
            written.setLongs(fileTime(held.key().within(found)));
        });
    }

    /** Copies the name of a key's key, counted from 0. */
    public static int regEnumKey(ScriptContext context, long key, int index, Text name, int room) {
        return status(context, key, HeldKey.LIST, held -> copy(held.key().keyName(index), name, room));
    }

    /** Tells how many keys and values a key has, how long the longest of each are, and when it last changed. */
    public static int regQueryInfoKey(
            ScriptContext context,
            long key,
            Text keyClass,
            Buffer classLength,
            long reserved,
            Buffer keys,
            Buffer longestKey,
            Buffer longestClass,
            Buffer values,
            Buffer longestName,
            Buffer largestValue,
            Buffer securitySize,
            Buffer written) {
        return status(context, key, HeldKey.QUERY, held -> {
            List<String> keyNames = held.key().keyNames();
            List<String> valueNames = held.key().valueNames();
            int largest = 0;
            for (String name : valueNames) {
                largest = Math.max(largest, held.key().value(name).data().length());
            }
            Stream.of(classLength, longestClass, securitySize).forEach(none -> none.setInts(0));
            keys.setInts(keyNames.size());
            longestKey.setInts(keyNames.stream().mapToInt(String::length).max().orElse(0));
            values.setInts(valueNames.size());
            longestName.setInts(
                    valueNames.stream().mapToInt(String::length).max().orElse(0));
            largestValue.setInts(largest);
            written.setLongs(fileTime(held.key()));
        });
    }

    /** Copies a key's whole name as the kernel knows it, after its size in bytes. Only the class 3 is known. */
    @Dll.Function("ntdll!NtQueryKey ntdll!ZwQueryKey")
    @Support(level = PARTIAL, lacks = "It tells only a key's name.")
    public static int queryKey(ScriptContext context, long key, int kind, Buffer answer, int room, Buffer needed) {
        int code = status(context, key, 0, held -> {
            DllError.check(kind == 3, DllError.INVALID_PARAMETER);
            byte[] name = TextEncoding.UTF16LE.encode(held.key().kernelName());
            needed.setInts(Integer.BYTES + name.length);
            DllError.check(room >= Integer.BYTES + name.length, MORE_DATA);
            answer.setInts(name.length);
            answer.plus(Integer.BYTES).write(name);
        });
        return code == 0
                ? 0
                : code == MORE_DATA ? 0xC000_0023 : code == DllError.INVALID_HANDLE ? 0xC000_0008 : 0xC000_000D;
    }

    /** Deletes a key that has no keys, with its values. */
    @Dll.Function("RegDeleteKey* RegDeleteKeyEx*")
    public static int deleteKey(ScriptContext context, long key, String path) {
        return status(context, key, 0, held -> {
            DllError.check(held.at(path).keyNames().isEmpty(), SystemException.ACCESS_DENIED);
            held.key().deleteTree(path);
        });
    }

    /** Deletes a key that has neither keys nor values. */
    @Dll.Function("shlwapi!SHDeleteEmptyKey*")
    public static int deleteEmptyKey(ScriptContext context, long key, String path) {
        return status(context, key, 0, held -> {
            DllError.check(
                    held.at(path).keyNames().isEmpty()
                            && held.at(path).valueNames().isEmpty(),
                    KEY_HAS_CHILDREN);
            held.key().deleteTree(path);
        });
    }

    /** Deletes a key with all that it holds. With no path it empties the key, unless that is one which Windows always has. */
    @Dll.Function("RegDeleteTree* shlwapi!SHDeleteKey*")
    public static int deleteTree(ScriptContext context, long key, String path) {
        return status(
                context,
                key,
                0,
                held -> held.registry()
                        .apply(
                                path.isEmpty()
                                        ? emptying(held.key())
                                        : List.of(Change.deleteKey(held.at(path).name()))));
    }

    /** Copies the values and keys of a key into another. */
    @Dll.Function("RegCopyTree* shlwapi!SHCopyKey*")
    public static int copyTree(ScriptContext context, long key, String path, long target) {
        return status(
                context,
                key,
                0,
                held -> held.registry()
                        .apply(held.at(path)
                                .content(HeldKey.find(context, target).key().name())));
    }

    /** Saves a key in a new file, for RegRestoreKey. */
    @Dll.Function("RegSaveKey* RegSaveKeyEx*")
    @Support(level = PARTIAL, lacks = "It writes a .reg file, not a hive.")
    public static int save(ScriptContext context, long key, String file) {
        return status(context, key, 0, held -> {
            Path path = Dlls.file(context, file);
            DllError.check(!Files.exists(path), ALREADY_EXISTS);
            byte[] saved = RegFile.bytes(held.key().content(held.key().name()));
            AtomicFile.write(path, out -> out.write(saved));
        });
    }

    /** Replaces what a key holds by what RegSaveKey saved. */
    @Support(level = PARTIAL, lacks = "It reads a .reg file, not a hive.")
    public static int regRestoreKey(ScriptContext context, long key, String file, int flags) {
        return status(context, key, 0, held -> {
            List<Change> saved;
            try {
                saved = RegFile.parse(file, Files.readAllBytes(Dlls.file(context, file)));
            } catch (CommandException e) {
                context.warnOnce(e.getMessage());
                throw new DllError(BAD_FILE);
            }
            List<Change> changes = emptying(held.key());
            for (Change change : saved) {
                String top = saved.get(0).key();
                DllError.check((change.key() + "\\").startsWith(top + "\\"), BAD_FILE);
                changes.add(change.at(held.key().name() + change.key().substring(top.length())));
            }
            held.registry().apply(changes);
        });
    }

    /** Waits until a key changes, or with an event, returns at once and sets that then. It looks five times a second. */
    @Needs(optional = {"DllCall", "kernel32!SetEvent"})
    public static int regNotifyChangeKeyValue(
            ScriptContext context, long key, boolean deep, int filter, long event, boolean returnsAtOnce) {
        return status(context, key, 0, held -> {
            KeyWatch watch = new KeyWatch(held.key(), deep, (filter & 1) != 0, (filter & CHANGED_VALUES) != 0);
            if (returnsAtOnce) {
                DllError.check(event != 0, DllError.INVALID_PARAMETER);
                watch.whenChanged(
                        context, () -> context.call("DllCall", "kernel32.dll", "bool", "SetEvent", "handle", event));
            } else {
                context.await(watch::hasChanged, KeyWatch.INTERVAL, -1);
            }
        });
    }

    /** Returns 0. As on Windows since version 7, no key is reflected. */
    @Dll.Function("RegDisableReflectionKey RegEnableReflectionKey")
    public static int setReflection(ScriptContext context, long key) {
        return status(context, key, 0, held -> {});
    }

    /** Stores 1, since no key is reflected. */
    public static int regQueryReflectionKey(ScriptContext context, long key, Buffer isDisabled) {
        return status(context, key, 0, held -> isDisabled.setInts(1));
    }

    /** Returns whether a key is one that cannot be deleted. */
    @Dll.Function("sfc!SfcIsKeyProtected")
    public static boolean isProtected(ScriptContext context, long key, Buffer path) throws SystemException {
        String name = path.isNull() ? "" : new Buffer(context, path.address(), null, true).text();
        return MachineKeys.has(HeldKey.find(context, key).key().within(name).name());
    }

    /** Returns the text's length. */
    static int copy(String text, Buffer target, int room) {
        DllError.check(target.sizeOf(text) <= (long) room * target.unit(), MORE_DATA);
        return target.put(text);
    }

    private static List<Change> emptying(OwnRegistry.Key key) {
        DllError.check(!MachineKeys.has(key.name()) && key.name().contains("\\"), SystemException.ACCESS_DENIED);
        List<Change> changes = new ArrayList<>();
        key.keyNames()
                .forEach(name -> changes.add(Change.deleteKey(key.within(name).name())));
        key.valueNames().forEach(name -> changes.add(Change.deleteValue(key.name(), name)));
        return changes;
    }

    private static long fileTime(OwnRegistry.Key key) {
        return (key.written() + MILLISECONDS_BEFORE_1970) * 10_000;
    }
}
