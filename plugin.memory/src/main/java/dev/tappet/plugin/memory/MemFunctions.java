package dev.tappet.plugin.memory;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Layout;
import dev.tappet.plugin.dll.layout.Scalar;
import dev.tappet.plugin.memory.Failure.Reason;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code ProcessMemory.au3}, in which every failure is 0 with {@code @error} 1. */
@Component(service = FunctionLibrary.class)
public final class MemFunctions implements FunctionLibrary {
    private static final String INCLUDE = "ProcessMemory.au3";

    private final ProcessMemoryService service;

    @Activate
    public MemFunctions(@Reference ProcessMemoryService service) {
        this.service = service;
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_MemOpen", include = INCLUDE, doc = """
            Opens a process's memory and returns a handle. The access is Windows's: 0x10 reads, 0x20 writes, and \
            0x410 reads and lists. Like every function here it fails with 0 and @error 1, and @extended tells why: \
            2 for no process, 5 for a refusal, 299 for memory that is not there.""")
    public Object open(ScriptContext context, long pid, @Default("0x1F0FFF") int access) {
        return attempt(context, () -> Targets.of(context).add(Targets.open(context, service, pid, access)));
    }

    @Builtin(name = "_MemClose", include = INCLUDE, doc = "Closes a handle from _MemOpen, and returns 1.")
    public Object close(ScriptContext context, Object handle) {
        return attempt(context, () -> Targets.of(context).remove(handle));
    }

    @Builtin(name = "_MemRead", include = INCLUDE, doc = """
            Returns the value at an address. The type is one of DllStructCreate's, such as "float" or "char[16]".""")
    public Object read(ScriptContext context, Object address, Object handle, @Default("dword") String type) {
        return attempt(context, () -> {
            Target target = Targets.of(context).get(handle);
            return target.read(Target.address(address), target.type(type));
        });
    }

    @Builtin(name = "_MemWrite", include = INCLUDE, doc = """
            Writes a value at an address, and returns 1. What is left of an array is filled with zeros.""")
    public Object write(
            ScriptContext context, Object address, Object handle, Object value, @Default("dword") String type) {
        return attempt(context, () -> {
            Target target = Targets.of(context).get(handle);
            return target.write(Target.address(address), target.type(type), value);
        });
    }

    @Builtin(name = "_MemFollow", include = INCLUDE, doc = """
            Follows a chain of pointers and returns the address at its end. Each offset is added to the pointer at the \
            address so far.""")
    public Object follow(ScriptContext context, Object address, Object handle, Object... offsets) {
        return attempt(
                context,
                () -> new Pointer(Targets.of(context).get(handle).follow(Target.address(address), List.of(offsets))));
    }

    @Builtin(name = "_MemModuleBase", include = INCLUDE, doc = """
            Returns the address at which a module is loaded, by default the program. Its size is in @extended.""")
    public Object base(ScriptContext context, Object handle, @Default("") String module) {
        return attempt(context, () -> {
            ProcessMemory.Image image = Targets.of(context).get(handle).image(module);
            context.setExtended(Values.narrow(image.size()));
            return new Pointer(image.base());
        });
    }

    @Builtin(name = "_MemModules", include = INCLUDE, doc = """
            Returns the program and its libraries, as rows of name, address, size and path. [0][0] is their number.""")
    public Object modules(ScriptContext context, Object handle) {
        return attempt(
                context,
                () -> ScriptArray.counted(
                        Targets.of(context).get(handle).images().stream()
                                .map(image -> List.<Object>of(
                                        image.name(), new Pointer(image.base()), image.size(), image.path()))
                                .toList(),
                        4));
    }

    @Builtin(name = "_MemRegions", include = INCLUDE, doc = """
            Returns the regions of memory, as rows of address, size, protection such as "rw-", and name. [0][0] is \
            their number.""")
    public Object regions(ScriptContext context, Object handle) {
        return attempt(
                context,
                () -> ScriptArray.counted(
                        Targets.of(context).get(handle).regions().stream()
                                .map(region -> List.<Object>of(
                                        new Pointer(region.start()), region.size(), protection(region), region.name()))
                                .toList(),
                        4));
    }

    @Builtin(name = "_MemScan", include = INCLUDE, doc = """
            Returns the addresses that hold a value, with their number in element 0. A number is looked for at \
            multiples of its size. With "char", "wchar" or "byte", text or Binary is looked for whole. The search runs \
            from start up to end, or through all memory. If it stops at the limit, @extended is 1.""")
    public Object scan(
            ScriptContext context,
            Object handle,
            Object value,
            @Default("dword") String type,
            @Default("0") Object start,
            @Default("0") Object end,
            @Default("100000") int limit) {
        return attempt(context, () -> {
            Target target = Targets.of(context).get(handle);
            int alignment = target.type(type).fields().get(0).type().size();
            return search(
                    new Scan(context, target, patternOf(context, target, value, type), alignment, limit), start, end);
        });
    }

    @Builtin(name = "_MemScanPattern", include = INCLUDE, doc = """
            Returns the addresses at which bytes such as "48 8B ?? 0F" stand, as _MemScan does. ? is any digit.""")
    public Object scanPattern(
            ScriptContext context,
            Object handle,
            String pattern,
            @Default("0") Object start,
            @Default("0") Object end,
            @Default("100000") int limit) {
        return attempt(context, () -> {
            BytePattern bytes = BytePattern.parse(pattern)
                    .orElseThrow(() -> refusal(
                            context,
                            "a pattern is up to 4,096 pairs of hexadecimal digits or ?, such as \"48 8B ?? 0F\""));
            return search(new Scan(context, Targets.of(context).get(handle), bytes, 1, limit), start, end);
        });
    }

    @Builtin(name = "_MemScanAgain", include = INCLUDE, doc = """
            Returns those addresses from an earlier scan that now hold a value.""")
    public Object scanAgain(
            ScriptContext context, Object handle, Object addresses, Object value, @Default("dword") String type) {
        return attempt(context, () -> {
            Target target = Targets.of(context).get(handle);
            BytePattern pattern = patternOf(context, target, value, type);
            if (!(addresses instanceof ScriptArray earlier) || !earlier.hasIndex(0)) {
                throw refusal(context, "_MemScanAgain needs the array that a scan returned");
            }
            ScriptArray kept = ScriptArray.of(0);
            for (Object address : earlier.asList().subList(1, earlier.size())) {
                context.checkStopped();
                if (pattern.matches(target.readSome(Target.address(address), pattern.length()), 0)) {
                    kept.set(0, kept.append(address));
                }
            }
            return kept;
        });
    }

    private static Object attempt(ScriptContext context, Outcome work) {
        return Outcome.of(context, failure -> 1, work);
    }

    private static ScriptArray search(Scan scan, Object start, Object end) throws Failure {
        return scan.run(Target.address(start), Target.address(end) == 0 ? Long.MAX_VALUE : Target.address(end));
    }

    private static BytePattern patternOf(ScriptContext context, Target target, Object value, String description)
            throws Failure {
        Layout type = target.type(description);
        Scalar scalar = type.fields().get(0).type();
        byte[] bytes;
        if (scalar == Scalar.BYTE && value instanceof Binary binary) {
            bytes = binary.toByteArray();
        } else if ((scalar == Scalar.CHAR || scalar == Scalar.WCHAR) && Values.isText(value)) {
            bytes = (scalar == Scalar.CHAR ? TextEncoding.ANSI : TextEncoding.UTF16LE).encode(Values.toText(value));
        } else {
            bytes = Target.encode(type, value);
        }
        return BytePattern.exactly(bytes)
                .orElseThrow(() -> refusal(context, "a value to scan for must have from 1 to 4,096 bytes"));
    }

    private static Failure refusal(ScriptContext context, String cause) {
        context.warnOnce(cause);
        return new Failure(Reason.ARGUMENT, SystemException.INVALID_PARAMETER);
    }

    private static String protection(ProcessMemory.Region region) {
        return (region.readable() ? "r" : "-") + (region.writable() ? "w" : "-") + (region.executable() ? "x" : "-");
    }
}
