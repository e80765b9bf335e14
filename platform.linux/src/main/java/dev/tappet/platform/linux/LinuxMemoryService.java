package dev.tappet.platform.linux;

import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessMemoryService;
import dev.tappet.api.system.SystemException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Opens {@link LinuxMemory}. */
@Component
public final class LinuxMemoryService implements ProcessMemoryService {
    @Override
    public ProcessMemory open(long pid, int rights) throws SystemException {
        Path entry = Path.of("/proc", Long.toString(pid));
        Optional<ProcessHandle> process = pid > 0 && pid == (int) pid ? ProcessHandle.of(pid) : Optional.empty();
        if (process.isEmpty() || KernelFiles.text(entry.resolve("status")).contains("\nState:\tZ")) {
            throw new SystemException(SystemException.NOT_FOUND, "there is no process " + pid);
        }
        try {
            // Opening this file takes the same permission as a transfer does.
            new FileInputStream(entry.resolve("mem").toFile()).close();
        } catch (IOException e) {
            throw LinuxMemory.refusal(pid);
        }
        return new LinuxMemory(process.get(), entry, rights);
    }
}
