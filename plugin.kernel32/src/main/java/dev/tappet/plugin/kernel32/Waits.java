package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** What can be done with a handle of any kind. */
@Dll("kernel32")
public final class Waits {
    private static final int TIMED_OUT = 0x102;
    private static final int ABANDONED = 0x80;
    private static final int CLOSE_SOURCE = 1;
    private static final int MOST_OBJECTS = 64;
    private static final int THIS_THREAD = -2;

    private Waits() {}

    /** Closes a handle. */
    @Dll.Function("CloseHandle FindClose FindCloseChangeNotification")
    public static boolean closeHandle(ScriptContext context, long handle) {
        return (int) handle == OpenProcess.THIS
                || (int) handle == THIS_THREAD
                || Dlls.close(context, handle, KernelObject.class);
    }

    /** Makes another handle for the same object, within this process. */
    public static boolean duplicateHandle(
            ScriptContext context,
            OpenProcess from,
            long handle,
            OpenProcess to,
            Buffer copy,
            int access,
            boolean inherit,
            int options) {
        if (!from.isThis() || !to.isThis()) {
            throw DllError.unsupported("a handle of another process");
        }
        copy.setLongs(find(context, handle).open(context));
        return (options & CLOSE_SOURCE) == 0 || closeHandle(context, handle);
    }

    /** Gives a handle's flags, which are 0 since no handle is inherited. */
    public static boolean getHandleInformation(ScriptContext context, long handle, Buffer flags) {
        find(context, handle);
        return flags.setInts(0);
    }

    /** Waits for an object. Returns 0, 0x80 for a mutex whose owner has ended, or 0x102 if the time runs out. */
    @Dll.Function(value = "WaitForSingleObject WaitForSingleObjectEx", failure = -1)
    public static int waitForSingleObject(ScriptContext context, long handle, int milliseconds) {
        return await(context, List.of(find(context, handle)), false, milliseconds);
    }

    /** Waits for one or all of several objects. Returns as WaitForSingleObject, with the object's place added. */
    @Dll.Function(
            value = "WaitForMultipleObjects WaitForMultipleObjectsEx user32!MsgWaitForMultipleObjects",
            failure = -1)
    public static int waitForMultipleObjects(
            ScriptContext context, int count, Buffer handles, boolean all, int milliseconds) {
        DllError.check(count >= 0 && count <= MOST_OBJECTS, DllError.INVALID_PARAMETER);
        List<KernelObject> objects = IntStream.range(0, count)
                .mapToObj(i -> find(context, handles.getLong(i * Long.BYTES)))
                .toList();
        return await(context, objects, all, milliseconds);
    }

    /** Is as WaitForMultipleObjects. The script's windows get their messages meanwhile. */
    @Dll.Function(value = "user32!MsgWaitForMultipleObjectsEx", failure = -1)
    public static int waitAmidMessages(
            ScriptContext context, int count, Buffer handles, int milliseconds, int mask, int flags) {
        return waitForMultipleObjects(context, count, handles, (flags & 1) != 0, milliseconds);
    }

    /** Waits for a number of milliseconds. */
    @Dll.Function("Sleep SleepEx")
    public static void sleep(ScriptContext context, int milliseconds) {
        context.sleep(Integer.toUnsignedLong(milliseconds));
    }

    /** Waits for a negative number of tenths of a microsecond. */
    @Dll.Function("ntdll!NtDelayExecution ntdll!ZwDelayExecution")
    public static void delay(ScriptContext context, boolean alertable, Buffer interval) {
        long nanoseconds = Math.max(0, -100 * interval.getLong(0));
        context.sleep(nanoseconds / 1_000_000);
        LockSupport.parkNanos(nanoseconds % 1_000_000);
    }

    private static KernelObject find(ScriptContext context, long handle) {
        return (int) handle == OpenProcess.THIS
                ? OpenProcess.of(context, handle)
                : Dlls.held(context, handle, KernelObject.class);
    }

    private static int await(ScriptContext context, List<KernelObject> objects, boolean all, int milliseconds) {
        int[] outcome = {TIMED_OUT};
        context.await(
                () -> {
                    if (all && objects.stream().allMatch(KernelObject::isSignalled)) {
                        outcome[0] = objects.stream().allMatch(KernelObject::acquire) ? 0 : TIMED_OUT;
                    }
                    for (int i = 0; !all && i < objects.size() && outcome[0] == TIMED_OUT; i++) {
                        if (objects.get(i).acquire()) {
                            outcome[0] = objects.get(i) instanceof Signals.Mutex mutex && mutex.wasAbandoned()
                                    ? ABANDONED + i
                                    : i;
                        }
                    }
                    return outcome[0] != TIMED_OUT;
                },
                2,
                milliseconds == -1 ? -1 : Integer.toUnsignedLong(milliseconds));
        return outcome[0];
    }
}
