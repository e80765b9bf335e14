package dev.tappet.plugin.registry;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The functions of {@code WinAPIReg.au3} that take more than one call, or a key by its name. */
@Component(service = FunctionLibrary.class)
@Needs(value = "DllCall", services = NativeMemory.class)
public final class RegFunctions implements FunctionLibrary {
    private static final String INCLUDE = "WinAPIReg.au3";
    private static final String ALL_RIGHTS = "0xF003F";
    private static final int FAILED = 10;
    private static final int NO_ROOT = 11;
    private static final int LONGEST_NAME = 8192;

    private record Place(Object key, String path) {}

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_WinAPI_RegOpenKey", include = INCLUDE, doc = """
            Returns the handle of a key within a key, or of one that is named in full, as for RegRead. When a function \
            of this include fails, @error is 10 and @extended has Windows's code. For an unknown root @error is 11.""")
    public Object open(ScriptContext context, Object key, @Default("") String subKey, @Default(ALL_RIGHTS) int rights) {
        return at(
                context,
                key,
                subKey,
                place -> then(
                        context,
                        call(
                                context,
                                "advapi32",
                                "RegOpenKeyExW",
                                "ulong_ptr",
                                place.key(),
                                "wstr",
                                place.path(),
                                "dword",
                                0,
                                "dword",
                                rights,
                                "ulong_ptr*",
                                0),
                        results -> results.get(5)));
    }

    @Builtin(
            name = "_WinAPI_RegCreateKey",
            include = INCLUDE,
            doc = "As _WinAPI_RegOpenKey, but makes a key that is missing. @extended is then 1.")
    public Object create(
            ScriptContext context,
            Object key,
            @Default("") String subKey,
            @Default(ALL_RIGHTS) int rights,
            @Default("0") int options,
            @Default("0") Object security) {
        return at(
                context,
                key,
                subKey,
                place -> then(
                        context,
                        call(
                                context,
                                "advapi32",
                                "RegCreateKeyExW",
                                "ulong_ptr",
                                place.key(),
                                "wstr",
                                place.path(),
                                "dword",
                                0,
                                "ptr",
                                0,
                                "dword",
                                options,
                                "dword",
                                rights,
                                "struct*",
                                security,
                                "ulong_ptr*",
                                0,
                                "dword*",
                                0),
                        results -> context.fail(0, Values.toInt(results.get(9)) == 1 ? 1 : 0, results.get(8))));
    }

    @Builtin(name = "_WinAPI_RegDeleteKey", include = INCLUDE, doc = "Deletes a key that has no keys, and returns 1.")
    public Object delete(ScriptContext context, Object key, @Default("") String subKey, @Default("0") int view) {
        return at(
                context,
                key,
                subKey,
                place -> then(
                        context,
                        call(
                                context,
                                "advapi32",
                                "RegDeleteKeyExW",
                                "ulong_ptr",
                                place.key(),
                                "wstr",
                                place.path(),
                                "dword",
                                view,
                                "dword",
                                0),
                        results -> 1));
    }

    @Builtin(
            name = "_WinAPI_RegCloseKey",
            include = INCLUDE,
            doc = "Closes a key's handle, and returns 1. With flush, it first waits until the key is on the disk.")
    public Object close(ScriptContext context, Object key, @Default("0") boolean flush) {
        if (flush) {
            call(context, "advapi32", "RegFlushKey", "ulong_ptr", key);
        }
        return then(context, call(context, "advapi32", "RegCloseKey", "ulong_ptr", key), results -> 1);
    }

    @Builtin(name = "_WinAPI_RegQueryValue", include = INCLUDE, doc = """
            Copies a value into a struct, and returns its size, with its type in @extended. If the struct is too small, \
            @error is 234.""")
    public Object query(ScriptContext context, Object key, String name, Reference data) {
        ScriptArray results = call(
                context,
                "advapi32",
                "RegQueryValueExW",
                "ulong_ptr",
                key,
                "wstr",
                name,
                "ptr",
                0,
                "dword*",
                0,
                "struct*",
                data.get(),
                "dword*",
                Structs.size(context, data.get()));
        int code = codeOf(results);
        return code == 0 || code == KeyCalls.MORE_DATA
                ? context.fail(code, Values.toInt(results.get(4)), results.get(6))
                : context.fail(FAILED, code, 0);
    }

    @Builtin(name = "_WinAPI_RegQueryMultipleValues", include = INCLUDE, doc = """
            Reads the values that the first column of a table of four names. It fills in each one's size, pointer and \
            type, stores the pointer to them all in buffer, and returns their size.""")
    public Object queryMany(
            ScriptContext context,
            Object key,
            Reference table,
            Reference buffer,
            @Default("0") int first,
            @Default("-1") int last) {
        if (!(table.getForUpdate() instanceof ScriptArray rows) || rows.dimensions() != 2 || rows.bound(1) < 4) {
            return context.fail(1, 0);
        }
        int start = Math.max(0, first);
        int count = Math.max(0, (last < 0 ? rows.bound(0) : Math.min(last + 1, rows.bound(0))) - start);
        NativeMemory memory = context.service(NativeMemory.class);
        List<NativeStruct> names = new ArrayList<>();
        NativeStruct entries = memory.create(context, "ptr;int64;ptr;int64;".repeat(Math.max(1, count)));
        for (int i = 0; i < count; i++) {
            names.add(wide(context, Values.toText(rows.get(start + i, 0))));
            entries.setValue(4 * i + 1, names.get(i).address(context));
        }
        BiFunction<Object, Object, ScriptArray> ask = (data, size) -> call(
                context,
                "advapi32",
                "RegQueryMultipleValuesW",
                "ulong_ptr",
                key,
                "struct*",
                entries,
                "dword",
                count,
                "ptr",
                data,
                "dword*",
                size);
        ScriptArray sized = ask.apply(0, 0);
        if (codeOf(sized) != KeyCalls.MORE_DATA && codeOf(sized) != 0) {
            return context.fail(FAILED, codeOf(sized), 0);
        }
        Pointer room = new Pointer(Buffer.allocate(context, Math.max(1, Values.toLong(sized.get(5))), true)
                .address());
        buffer.set(room);
        return then(context, ask.apply(room, sized.get(5)), results -> {
            List<Object> filled = entries.values();
            for (int i = 0; i < names.size(); i++) {
                rows.set(start + i, 1, Values.toInt(filled.get(4 * i + 1)));
                rows.set(start + i, 2, filled.get(4 * i + 2));
                rows.set(start + i, 3, Values.toInt(filled.get(4 * i + 3)));
            }
            return results.get(5);
        });
    }

    @Builtin(
            name = "_WinAPI_RegSaveKey",
            include = INCLUDE,
            doc =
                    "Saves a key in a file, for _WinAPI_RegRestoreKey, and returns 1. Only with replace may the file exist.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It writes a .reg file, not a hive.")
    public Object save(
            ScriptContext context,
            Object key,
            String file,
            @Default("0") boolean replace,
            @Default("0") Object security) {
        Path path = context.resolve(file);
        if (path == null || (!replace && Files.exists(path))) {
            return context.fail(FAILED, path == null ? SystemException.NOT_FOUND : KeyCalls.ALREADY_EXISTS, 0);
        }
        try {
            AtomicFile.replace(path, draft -> {
                int code = codeOf(call(
                        context,
                        "advapi32",
                        "RegSaveKeyW",
                        "ulong_ptr",
                        key,
                        "wstr",
                        draft.toString(),
                        "struct*",
                        security));
                DllError.check(code == 0, code);
            });
            return 1;
        } catch (IOException e) {
            return context.fail(FAILED, DllError.codeOf(e), 0);
        } catch (DllError e) {
            return context.fail(FAILED, e.code(), 0);
        }
    }

    @Builtin(
            name = "_WinAPI_GetRegKeyNameByHandle",
            include = INCLUDE,
            doc = "Returns a key's name as the kernel knows it, such as \\REGISTRY\\MACHINE\\SOFTWARE.")
    public Object nameOf(ScriptContext context, Object key) {
        NativeStruct answer = context.service(NativeMemory.class).create(context, "dword;wchar[" + LONGEST_NAME + "]");
        int code = codeOf(call(
                context,
                "ntdll",
                "NtQueryKey",
                "ulong_ptr",
                key,
                "uint",
                3,
                "struct*",
                answer,
                "ulong",
                answer.size(),
                "ulong*",
                0));
        return code == 0 ? answer.values().get(1) : context.fail(FAILED, code, "");
    }

    @Builtin(name = "_WinAPI_AssocGetPerceivedType", include = INCLUDE, doc = """
            Returns an array of an extension's $PERCEIVED_TYPE_, where that is known from, and a word such as "text".""")
    public Object perceivedType(ScriptContext context, String extension) {
        return then(
                context,
                call(context, "shlwapi", "AssocGetPerceivedType", "wstr", extension, "int*", 0, "dword*", 0, "ptr*", 0),
                results -> ScriptArray.of(
                        results.get(2),
                        results.get(3),
                        new Buffer(context, Values.toLong(results.get(4)), null, true).text()));
    }

    @Builtin(
            name = "_WinAPI_CreateMRUList",
            include = INCLUDE,
            doc = "Opens a list of recently used texts that a key keeps, and returns its handle or 0.")
    public Object createList(ScriptContext context, Object key, String subKey, @Default("26") int most) {
        NativeStruct name = wide(context, subKey);
        Object details =
                Structs.create(context, "dword;uint;uint;ulong_ptr;ptr;ptr", 40, most, 0, key, name.address(context));
        try {
            Object results = context.call("DllCall", "comctl32.dll", "int_ptr", "CreateMRUListW", "struct*", details);
            return results instanceof ScriptArray array
                    ? Values.narrow(Values.toLong(array.get(0)))
                    : context.fail(1, 0);
        } finally {
            java.lang.ref.Reference.reachabilityFence(name);
        }
    }

    @Builtin(
            name = "_WinAPI_EnumMRUList",
            include = INCLUDE,
            doc = "Returns one of a list's recent texts, counted from 0, or for -1 how many there are.")
    public Object listItem(ScriptContext context, Object list, int index) {
        ScriptArray results =
                call(context, "comctl32", "EnumMRUListW", "handle", list, "int", index, "wstr", "", "uint", 4096);
        return codeOf(results) < 0 ? context.fail(FAILED, 0) : results.get(index < 0 ? 0 : 3);
    }

    @Builtin(
            name = "_WinAPI_DllInstall",
            include = INCLUDE,
            windowsOnly = true,
            doc = "Registers the COM classes of a DLL, and returns 1.")
    @Needs("RunWait")
    public int install(ScriptContext context, String file) {
        return register(context, "_WinAPI_DllInstall", "", file);
    }

    @Builtin(name = "_WinAPI_DllUninstall", include = INCLUDE, windowsOnly = true, doc = "Undoes _WinAPI_DllInstall.")
    @Needs("RunWait")
    public int uninstall(ScriptContext context, String file) {
        return register(context, "_WinAPI_DllUninstall", "/u ", file);
    }

    private static int register(ScriptContext context, String function, String option, String file) {
        if (Support.Platform.current() != Support.Platform.WINDOWS) {
            throw WindowsOnly.error(function);
        }
        String command = "regsvr32.exe /s " + option + '"' + file.replace("\"", "") + '"';
        int code = Values.toInt(context.requireFunction("RunWait").call(command));
        return code == 0 && context.error() == 0 ? 1 : context.fail(FAILED, code, 0);
    }

    private static Object at(ScriptContext context, Object key, String subKey, Function<Place, Object> work) {
        if (!Values.isText(key)) {
            return work.apply(new Place(key, subKey));
        }
        return KeyName.parse(Values.toText(key))
                .filter(name -> name.computer().isEmpty())
                .map(name -> work.apply(new Place(
                        HeldKey.handleOf(name.root()),
                        name.path().isEmpty() ? subKey : KeyName.join(name.path(), subKey))))
                .orElseGet(() -> context.fail(NO_ROOT, 0));
    }

    private static NativeStruct wide(ScriptContext context, String text) {
        return (NativeStruct) Structs.create(context, "wchar[" + (text.length() + 1) + "]", text);
    }

    private static ScriptArray call(ScriptContext context, String dll, String function, Object... arguments) {
        Object[] all = Stream.concat(Stream.of(dll + ".dll", "long", function), Stream.of(arguments))
                .toArray();
        return context.call("DllCall", all) instanceof ScriptArray results
                ? results
                : ScriptArray.of(SystemException.INVALID_PARAMETER);
    }

    private static int codeOf(ScriptArray results) {
        return Values.toInt(results.get(0));
    }

    private static Object then(ScriptContext context, ScriptArray results, Function<ScriptArray, Object> success) {
        return codeOf(results) == 0 ? success.apply(results) : context.fail(FAILED, codeOf(results), 0);
    }
}
