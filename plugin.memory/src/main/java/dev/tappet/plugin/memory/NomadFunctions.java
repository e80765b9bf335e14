package dev.tappet.plugin.memory;

import static dev.tappet.api.Support.Level.NONE;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Layout;
import dev.tappet.plugin.memory.Failure.Reason;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The community's {@code NomadMemory.au3}, with its {@code @error} codes. */
@Component(service = FunctionLibrary.class)
public final class NomadFunctions implements FunctionLibrary {
    private static final String INCLUDE = "NomadMemory.au3";
    private static final int READ_AND_LIST = 0x410;

    private final ProcessMemoryService service;

    @Activate
    public NomadFunctions(@Reference ProcessMemoryService service) {
        this.service = service;
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_MemoryOpen", include = INCLUDE, doc = """
            Opens a process's memory and returns a handle, or 0 with @error 1 for no such process and 3 for a refusal.""")
    public Object open(ScriptContext context, long pid, @Default("0x1F0FFF") int access, @Default("1") int inherit) {
        return Outcome.of(
                context,
                failure -> failure.reason() == Reason.NO_PROCESS ? 1 : 3,
                () -> Targets.of(context).add(Targets.open(context, service, pid, access)));
    }

    @Builtin(name = "_MemoryClose", include = INCLUDE, doc = "Closes a handle. Returns 1, or 0 with @error 1.")
    public Object close(ScriptContext context, Object handle) {
        return Outcome.of(context, failure -> 1, () -> Targets.of(context).remove(handle));
    }

    @Builtin(name = "_MemoryRead", include = INCLUDE, doc = """
            Returns the value at an address, of a DllStructCreate type. Returns 0 with @error 1 for a bad handle, 2 to 5 \
            for a bad type, and 6 if the memory cannot be read.""")
    public Object read(ScriptContext context, Object address, Object handle, @Default("dword") String type) {
        return Outcome.of(context, errors(1, 1, 6, 6), () -> {
            Target target = Targets.of(context).get(handle);
            return target.read(Target.address(address), target.type(type));
        });
    }

    @Builtin(name = "_MemoryWrite", include = INCLUDE, doc = """
            Writes a value at an address and returns 1. Fails as _MemoryRead does, or with @error 7 if the memory \
            cannot be written.""")
    public Object write(
            ScriptContext context, Object address, Object handle, Object data, @Default("dword") String type) {
        return Outcome.of(context, errors(1, 1, 7, 7), () -> {
            Target target = Targets.of(context).get(handle);
            return target.write(Target.address(address), target.type(type), data);
        });
    }

    @Builtin(name = "_MemoryPointerRead", include = INCLUDE, doc = """
            Follows a chain of pointers, by the offsets from element 1 on, and returns the last address and its value. \
            Returns 0 with @error 1 for no array, 2 for a bad handle, 3 to 6 for a bad type, and 7 if a read fails.""")
    public Object pointerRead(
            ScriptContext context, Object address, Object handle, Object offsets, @Default("dword") String type) {
        return Outcome.of(context, errors(2, 2, 7, 7), () -> {
            List<Object> steps = steps(offsets);
            Target target = Targets.of(context).get(handle);
            Layout layout = target.type(type);
            long end = target.follow(Target.address(address), steps);
            return ScriptArray.of("0x" + digits(target, end), target.read(end, layout));
        });
    }

    @Builtin(name = "_MemoryPointerWrite", include = INCLUDE, doc = """
            Writes a value at the end of a chain of pointers, and returns that address. Returns 0 with @error 1 for no \
            array, 2 for a bad handle, 3 if a read fails, 4 to 7 for a bad type, and 9 if the write fails.""")
    public Object pointerWrite(
            ScriptContext context,
            Object address,
            Object handle,
            Object offsets,
            Object data,
            @Default("dword") String type) {
        return Outcome.of(context, errors(2, 3, 3, 9), () -> {
            List<Object> steps = steps(offsets);
            Target target = Targets.of(context).get(handle);
            long end = target.follow(Target.address(address), steps);
            target.write(end, target.type(type), data);
            return "0x" + digits(target, end);
        });
    }

    @Builtin(name = "_MemoryGetBaseAddress", include = INCLUDE, doc = """
            Returns the program's address as hexadecimal digits, or as a number if decimal is 1. Returns 0 with @error \
            1 for a bad handle, and 3 if the process cannot be asked.""")
    public Object base(ScriptContext context, Object handle, @Default("0") int decimal) {
        return Outcome.of(context, failure -> failure.reason() == Reason.HANDLE ? 1 : 3, () -> {
            Target target = Targets.of(context).get(handle);
            long base = target.image("").base();
            return decimal == 1 ? Values.narrow(base) : digits(target, base);
        });
    }

    @Builtin(name = "_MemoryModuleGetBaseAddress", include = INCLUDE, doc = """
            Returns the address of a process's module. Returns 0 with @error 1 if the process cannot be opened, 2 if \
            the name is no string, and -1 if there is no such module.""")
    public Object moduleBase(ScriptContext context, long pid, Object module) {
        return Outcome.of(context, failure -> failure.reason() == Reason.ARGUMENT ? -1 : 1, () -> {
            Target target = Targets.open(context, service, pid, READ_AND_LIST);
            try {
                return Values.isText(module)
                        ? new Pointer(target.image(Values.toText(module)).base())
                        : context.fail(2, 0);
            } finally {
                target.memory().close();
            }
        });
    }

    @Builtin(name = "SetPrivilege", include = INCLUDE, doc = """
            Turns on or off a privilege that the user holds on Windows, such as "SeDebugPrivilege", or each of an \
            array. Returns 1 if all were set, or else 0.""")
    @Support(level = NONE, on = LINUX, lacks = "There are no such privileges, so it returns 0.")
    public int setPrivilege(Object names, boolean enable) {
        int all = 1;
        for (Object name : names instanceof ScriptArray several ? several.asList() : List.of(names)) {
            all &= service.setPrivilege(Values.toText(name), enable) ? 1 : 0;
        }
        return all;
    }

    /** A bad type adds the code of {@code DllStructCreate} to {@code beforeType}. */
    private static ToIntFunction<Failure> errors(int handle, int beforeType, int read, int write) {
        return failure -> switch (failure.reason()) {
            case ARGUMENT -> 1;
            case HANDLE -> handle;
            case TYPE -> beforeType + failure.detail();
            case NO_PROCESS, READ -> read;
            case WRITE -> write;
        };
    }

    private static List<Object> steps(Object offsets) throws Failure {
        if (offsets instanceof ScriptArray array && array.hasIndex(0)) {
            return array.asList().subList(1, array.size());
        }
        throw new Failure(Reason.ARGUMENT, 0);
    }

    private static String digits(Target target, long address) {
        return HexFormat.of()
                .withUpperCase()
                .toHexDigits(address, 2 * target.memory().pointerSize());
    }
}
