package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinNT.PROCESS_QUERY_INFORMATION;
import static com.sun.jna.platform.win32.WinNT.PROCESS_VM_OPERATION;
import static com.sun.jna.platform.win32.WinNT.SYNCHRONIZE;

import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Owned;
import org.osgi.service.component.annotations.Component;

/** Opens {@link Win32Memory}. */
@Component
public final class Win32MemoryService implements ProcessMemoryService {
    @Override
    public ProcessMemory open(long pid, int rights) throws SystemException {
        // Windows needs more rights to list the regions, to tell that a process has ended, and to write.
        int needed = rights
                | PROCESS_QUERY_INFORMATION
                | SYNCHRONIZE
                | ((rights & ProcessMemory.WRITE) == 0 ? 0 : PROCESS_VM_OPERATION);
        Win32Memory memory = new Win32Memory(pid, Owned.process(pid, needed));
        if (memory.hasEnded()) {
            memory.close();
            throw new SystemException(SystemException.NOT_FOUND, "there is no process " + pid);
        }
        return memory;
    }

    @Override
    public boolean setPrivilege(String name, boolean enabled) {
        return Privileges.set(name, enabled);
    }
}
