package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeMemory;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Memory by all of Windows's allocators, which are one here. A handle of memory is its address. */
@Dll(
        value = "kernel32",
        inert = {
            @Dll.Inert(
                    names = "psapi!EmptyWorkingSet K32EmptyWorkingSet SetProcessWorkingSetSize FlushInstructionCache",
                    result = 1,
                    cosmetic = true,
                    why = "It is a hint, and this system manages memory by itself."),
        })
public final class Heap {
    private static final int ANY_EXECUTE = 0xF0;
    private static final int READ_WRITE = 4;
    private static final int MEM_RELEASE = 0x8000;
    private static final int INVALID_ADDRESS = 487;
    private static final int PAGE = 4096;

    private Heap() {}

    /** Returns new zeroed memory. */
    @Dll.Function("GlobalAlloc LocalAlloc")
    public static Buffer globalAlloc(ScriptContext context, int flags, long size) {
        return Buffer.allocate(context, size, false);
    }

    /** Returns new zeroed memory. */
    @Dll.Function("HeapAlloc ntdll!RtlAllocateHeap")
    public static Buffer heapAlloc(ScriptContext context, long heap, int flags, long size) {
        return Buffer.allocate(context, size, false);
    }

    /** Returns new zeroed memory. */
    @Dll.Function("msvcrt!malloc ole32!CoTaskMemAlloc")
    public static Buffer malloc(ScriptContext context, long size) {
        return Buffer.allocate(context, size, false);
    }

    /** Returns new zeroed memory for a number of elements. */
    @Dll.Function("msvcrt!calloc")
    public static Buffer calloc(ScriptContext context, int count, int size) {
        return Buffer.allocate(context, (long) count * size, false);
    }

    /** Moves memory into a block of another size, and returns that. */
    @Dll.Function("GlobalReAlloc LocalReAlloc msvcrt!realloc ole32!CoTaskMemRealloc")
    public static Buffer realloc(ScriptContext context, Buffer old, long size) {
        int kept = old.isNull() ? 0 : (int) Math.min(size, globalSize(context, old.address()));
        Buffer moved = Buffer.allocate(context, size, false);
        moved.bytes(kept).put(old.bytes(kept));
        free(context, old.address());
        return moved;
    }

    /** Moves memory into a block of another size, and returns that. */
    public static Buffer heapReAlloc(ScriptContext context, long heap, int flags, Buffer old, long size) {
        return realloc(context, old, size);
    }

    /** Frees memory. Returns 0, or its argument if that is no block. */
    @Dll.Function("GlobalFree LocalFree msvcrt!free ole32!CoTaskMemFree shell32!ILFree")
    public static long free(ScriptContext context, long memory) {
        if (memory == 0 || context.service(NativeMemory.class).free(context, memory)) {
            return 0;
        }
        Dlls.setLastError(context, DllError.INVALID_HANDLE);
        return memory;
    }

    /** Frees memory. */
    @Dll.Function("HeapFree ntdll!RtlFreeHeap")
    public static boolean heapFree(ScriptContext context, long heap, int flags, long memory) {
        return free(context, memory) == 0;
    }

    /** Returns the size of a block. */
    @Dll.Function("GlobalSize LocalSize msvcrt!_msize")
    public static long globalSize(ScriptContext context, long memory) {
        int size = context.service(NativeMemory.class).sizeOf(context, memory);
        DllError.check(size >= 0, DllError.INVALID_HANDLE);
        return size;
    }

    /** Returns the size of a block. */
    @Dll.Function(failure = -1)
    public static long heapSize(ScriptContext context, long heap, int flags, long memory) {
        return globalSize(context, memory);
    }

    /** Tells whether an address is that of a block. */
    public static boolean heapValidate(ScriptContext context, long heap, int flags, long memory) {
        return memory == 0 || context.service(NativeMemory.class).sizeOf(context, memory) >= 0;
    }

    /** Returns the handle of the one heap that there is. */
    @Dll.Function("GetProcessHeap HeapCreate")
    public static long getProcessHeap() {
        return PAGE;
    }

    /** Returns the address of a block, which is also its handle. */
    @Dll.Function("GlobalLock LocalLock GlobalHandle")
    public static long globalLock(ScriptContext context, long memory) {
        globalSize(context, memory);
        return memory;
    }

    /** Returns 0, as for a block that is no longer locked. */
    @Dll.Function("GlobalUnlock LocalUnlock")
    public static void globalUnlock(ScriptContext context, long memory) {
        globalSize(context, memory);
        Dlls.setLastError(context, 0);
    }

    /** Returns new zeroed pages, which may be for machine code. Given an address in such pages, it returns that. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Machine code must be for x86-64, and can call nothing outside itself.")
    public static long virtualAlloc(ScriptContext context, Buffer wanted, long size, int type, int protection) {
        DllError.check(size > 0, DllError.INVALID_PARAMETER);
        if (!wanted.isNull()) {
            DllError.check(wanted.has((int) size), INVALID_ADDRESS);
            return wanted.address();
        }
        long address = context.service(NativeMemory.class)
                .allocate(context, (size + PAGE - 1) / PAGE * PAGE, (protection & ANY_EXECUTE) != 0);
        DllError.check(address != 0, DllError.NOT_ENOUGH_MEMORY);
        return address;
    }

    /** Frees pages, or clears some of them. */
    public static boolean virtualFree(ScriptContext context, Buffer memory, long size, int type) {
        if ((type & MEM_RELEASE) == 0) {
            return fill(memory, size == 0 ? globalSize(context, memory.address()) : size, 0) != 0;
        }
        DllError.check(size == 0, DllError.INVALID_PARAMETER);
        DllError.check(context.service(NativeMemory.class).free(context, memory.address()), INVALID_ADDRESS);
        return true;
    }

    /** Is as VirtualAlloc. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It gives no memory in another process.")
    public static long virtualAllocEx(
            ScriptContext context, OpenProcess process, Buffer wanted, long size, int type, int protection) {
        process.requireThis();
        return virtualAlloc(context, wanted, size, type, protection);
    }

    /** Is as VirtualFree. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It frees no memory in another process.")
    public static boolean virtualFreeEx(
            ScriptContext context, OpenProcess process, Buffer memory, long size, int type) {
        process.requireThis();
        return virtualFree(context, memory, size, type);
    }

    /** Confirms that memory can be read and written. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It cannot protect memory, nor make it executable.")
    public static boolean virtualProtect(Buffer memory, long size, int protection, Buffer before) {
        if (protection != READ_WRITE) {
            throw DllError.unsupported("the protection " + protection);
        }
        DllError.check(memory.has((int) size), INVALID_ADDRESS);
        return before.setInts(READ_WRITE);
    }

    /** Copies memory, and returns where to. The two may overlap. */
    @Dll.Function(
            "RtlMoveMemory ntdll!RtlMoveMemory RtlCopyMemory msvcrt!memcpy msvcrt!memmove ntdll!memcpy ntdll!memmove")
    public static Buffer move(Buffer to, Buffer from, long size) {
        to.write(from.read(Math.toIntExact(limited(size))));
        return to;
    }

    /** Fills memory with a byte, or with zeros. */
    @Dll.Function("RtlFillMemory ntdll!RtlFillMemory")
    public static long fill(Buffer memory, long size, int value) {
        ByteBuffer bytes = memory.bytes((int) limited(size));
        while (bytes.hasRemaining()) {
            bytes.put((byte) value);
        }
        return memory.address();
    }

    /** Fills memory with zeros. */
    @Dll.Function("RtlZeroMemory ntdll!RtlZeroMemory")
    public static void zero(Buffer memory, long size) {
        fill(memory, size, 0);
    }

    /** Fills memory with a byte, and returns its address. */
    @Dll.Function("msvcrt!memset ntdll!memset")
    public static long memset(Buffer memory, int value, long size) {
        return fill(memory, size, value);
    }

    /** Returns how many bytes are the same, up to the first that differs. */
    @Dll.Function("ntdll!RtlCompareMemory RtlCompareMemory")
    public static long compare(Buffer first, Buffer second, long size) {
        int differing = first.bytes((int) limited(size)).mismatch(second.bytes((int) size));
        return differing < 0 ? size : differing;
    }

    /** Returns -1, 0 or 1 for the order of two runs of bytes. */
    @Dll.Function("msvcrt!memcmp ntdll!memcmp")
    public static int memcmp(Buffer first, Buffer second, long size) {
        return Integer.signum(Arrays.compareUnsigned(first.read((int) limited(size)), second.read((int) size)));
    }

    /** Tells whether some of these bytes have no memory. */
    @Dll.Function("IsBadReadPtr IsBadWritePtr")
    public static boolean isBad(Buffer memory, long size) {
        return size != 0 && (size > Integer.MAX_VALUE || !memory.has((int) size));
    }

    /** Tells whether there is no memory at an address. */
    @Dll.Function("IsBadCodePtr IsBadStringPtr*")
    public static boolean isBadStart(Buffer memory) {
        return !memory.has(1);
    }

    private static long limited(long size) {
        DllError.check(size >= 0 && size <= Integer.MAX_VALUE, DllError.NO_ACCESS);
        return size;
    }
}
