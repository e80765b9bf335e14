package dev.tappet.plugin.registry;

import static dev.tappet.api.Support.Level.NONE;
import static dev.tappet.plugin.registry.HeldKey.status;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of Windows that read and write a key's values. Each returns 0, or the code of its failure. */
@Dll("advapi32")
@Needs(services = Handles.class, optionalServices = HostService.class)
public final class ValueCalls {
    private static final int INVALID_DATA = 13;
    private static final int UNSUPPORTED_TYPE = 1630;
    private static final int ANY_TYPE = 0xFFFF;
    private static final int NO_EXPANDING = 0x1000_0000;
    private static final int ENTRY_SIZE = 32;

    /** The flag of {@code RegGetValue} that allows each type. */
    private static final Map<Integer, Integer> FLAGS = Map.of(0, 1, 1, 2, 2, 4, 3, 8, 4, 0x10, 7, 0x20, 11, 0x40);

    private ValueCalls() {}

    /** Copies a value's type and bytes. The size is the room at first, and then what the value takes. */
    public static int regQueryValueEx(
            ScriptContext context, long key, String name, long reserved, Buffer type, Text data, Buffer size) {
        return status(context, key, HeldKey.QUERY, held -> give(held.key().value(name), type, data, size));
    }

    /** As RegQueryValueEx, within a key, for the types that the flags allow. Variables in a text are expanded. */
    public static int regGetValue(
            ScriptContext context, long key, String path, String name, int flags, Buffer type, Text data, Buffer size) {
        return status(context, key, path.isEmpty() ? HeldKey.QUERY : 0, held -> {
            Value value = held.at(path).value(name);
            if (value.type() == StoredValues.EXPAND_SZ && (flags & NO_EXPANDING) == 0) {
                value = StoredValues.text(StoredValues.SZ, expanded(context, value));
            }
            DllError.check(
                    (flags & ANY_TYPE) == ANY_TYPE || (flags & FLAGS.getOrDefault(value.type(), 0)) != 0,
                    UNSUPPORTED_TYPE);
            give(value, type, data, size);
        });
    }

    /** As RegGetValue, for any type. */
    @Dll.Function("shlwapi!SHGetValue*")
    public static int getAny(
            ScriptContext context, long key, String path, String name, Buffer type, Text data, Buffer size) {
        return regGetValue(context, key, path, name, ANY_TYPE, type, data, size);
    }

    /** Copies the name of a key's value, counted from 0, and what RegQueryValueEx gives of it. */
    public static int regEnumValue(
            ScriptContext context,
            long key,
            int index,
            Text name,
            Buffer length,
            long reserved,
            Buffer type,
            Text data,
            Buffer size) {
        return status(context, key, HeldKey.QUERY, held -> {
            String found = held.key().valueName(index);
            length.setInts(KeyCalls.copy(found, name, length.getInt(0)));
            give(held.key().value(found), type, data, size);
        });
    }

    /** Copies several values into one buffer, and fills in each one's size, place and type. */
    public static int regQueryMultipleValues(
            ScriptContext context, long key, Text entries, int count, Buffer data, Buffer size) {
        return status(context, key, HeldKey.QUERY, held -> {
            int used = 0;
            for (int i = 0; i < count; i++) {
                Buffer entry = entries.plus(i * ENTRY_SIZE);
                Value value = held.key().value(entry.follow(0).text());
                byte[] bytes = bytesOf(value, entries.isWide());
                if (!data.isNull() && used + bytes.length <= size.getInt(0)) {
                    data.plus(used).write(bytes);
                    entry.plus(Long.BYTES).setLongs(bytes.length, data.address() + used, value.type());
                }
                used += bytes.length;
            }
            int room = data.isNull() ? -1 : size.getInt(0);
            size.setInts(used);
            DllError.check(used <= room, KeyCalls.MORE_DATA);
        });
    }

    /** Fails with 13, unless a value names a text in a DLL. Then it fails with 2. */
    @Support(level = NONE, lacks = "The texts are in Windows's own DLLs.")
    public static int regLoadMUIString(ScriptContext context, long key, String name) {
        return status(context, key, HeldKey.QUERY, held -> {
            boolean isIndirect =
                    StoredValues.textOf(held.key().value(name).data()).startsWith("@");
            throw new DllError(isIndirect ? SystemException.NOT_FOUND : INVALID_DATA);
        });
    }

    /** Stores a value. */
    public static int regSetValueEx(
            ScriptContext context, long key, String name, int reserved, int type, Text data, int size) {
        return regSetKeyValue(context, key, "", name, type, data, size);
    }

    /** Stores a value in a key within a key, which it makes if that is missing. */
    @Dll.Function("RegSetKeyValue* shlwapi!SHSetValue*")
    public static int regSetKeyValue(
            ScriptContext context, long key, String path, String name, int type, Text data, int size) {
        return status(context, key, path.isEmpty() ? HeldKey.SET : 0, held -> {
            DllError.check(size >= 0, DllError.INVALID_PARAMETER);
            byte[] bytes = size == 0 ? new byte[0] : data.read(size);
            bytes = StoredValues.isText(type) && !data.isWide()
                    ? TextEncoding.UTF16LE.encode(Ansi.decode(bytes))
                    : bytes;
            held.key().within(path).setValue(name, new Value(type, Binary.wrap(bytes)));
        });
    }

    /** Deletes a value. */
    public static int regDeleteValue(ScriptContext context, long key, String name) {
        return regDeleteKeyValue(context, key, "", name);
    }

    /** Deletes a value of a key within a key. */
    @Dll.Function("RegDeleteKeyValue* shlwapi!SHDeleteValue*")
    public static int regDeleteKeyValue(ScriptContext context, long key, String path, String name) {
        return status(
                context,
                key,
                path.isEmpty() ? HeldKey.SET : 0,
                held -> held.at(path).deleteValue(name));
    }

    /** A value's text, in which each {@code %NAME%} that is a variable is replaced. */
    static String expanded(ScriptContext context, Value value) {
        return Pattern.compile("%([^%]+)%")
                .matcher(StoredValues.textOf(value.data()).split("\0", 2)[0])
                .replaceAll(name -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(context.environmentVariable(name.group(1)), name.group())));
    }

    private static void give(Value value, Buffer type, Buffer data, Buffer size) {
        DllError.check(data.isNull() || !size.isNull(), DllError.INVALID_PARAMETER);
        byte[] bytes = bytesOf(value, data.isWide());
        int room = data.isNull() ? Integer.MAX_VALUE : size.getInt(0);
        type.setInts(value.type());
        size.setInts(bytes.length);
        DllError.check(bytes.length <= room, KeyCalls.MORE_DATA);
        if (!data.isNull() && bytes.length > 0) {
            data.write(bytes);
        }
    }

    private static byte[] bytesOf(Value value, boolean isWide) {
        return isWide || !StoredValues.isText(value.type())
                ? value.data().toByteArray()
                : Ansi.encode(StoredValues.textOf(value.data()));
    }
}
