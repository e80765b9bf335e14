package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.SystemException;
import org.jspecify.annotations.Nullable;

/** A process that a script has a handle of. */
final class OpenProcess extends KernelObject {
    /** The handle by which a process means itself. */
    static final int THIS = -1;

    private static final int STILL_ACTIVE = 259;

    private final ProcessHandle process;
    private final int rights;
    private final @Nullable Process child;
    private @Nullable ProcessMemory memory;
    private @Nullable Integer endedWith;

    OpenProcess(ProcessHandle process, int rights, @Nullable Process child) {
        this.process = process;
        this.rights = rights;
        this.child = child;
    }

    static OpenProcess of(ScriptContext context, long handle) {
        return (int) handle == THIS
                ? new OpenProcess(ProcessHandle.current(), -1, null)
                : Dlls.held(context, handle, OpenProcess.class);
    }

    ProcessHandle process() {
        return process;
    }

    long id() {
        return process.pid();
    }

    boolean isThis() {
        return process.equals(ProcessHandle.current());
    }

    void requireThis() {
        if (!isThis()) {
            throw DllError.unsupported("doing this to another process");
        }
    }

    void requireRight(int right) {
        DllError.check((rights & right) != 0, DllError.ACCESS_DENIED);
    }

    ProcessMemory memory(ScriptContext context) throws SystemException {
        if (memory == null) {
            memory = context.service(ProcessMemoryService.class)
                    .open(id(), rights & (ProcessMemory.READ | ProcessMemory.WRITE));
        }
        return memory;
    }

    void setExitCode(int code) {
        endedWith = code;
    }

    int exitCode() {
        if (!isSignalled()) {
            return STILL_ACTIVE;
        } else if (endedWith != null) {
            return endedWith;
        } else if (child == null) {
            throw new DllError(
                    DllError.ACCESS_DENIED,
                    "here an exit code is known only to whoever started the process with CreateProcess");
        }
        return child.exitValue();
    }

    @Override
    boolean isSignalled() {
        return child == null ? !process.isAlive() : !child.isAlive();
    }

    @Override
    void release() {
        if (memory != null) {
            memory.close();
        }
    }
}
