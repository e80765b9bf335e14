package dev.tappet.api.system;

import org.osgi.annotation.versioning.ConsumerType;

/** Opens the memory of processes, with exactly the access that the operating system grants the user. */
@ConsumerType
public interface ProcessMemoryService {
    /**
     * Opens a process.
     *
     * @param rights the {@code PROCESS_} rights of Windows. Other systems heed those to read and to write
     * @throws SystemException with {@link SystemException#NOT_FOUND} if there is no such process
     */
    ProcessMemory open(long pid, int rights) throws SystemException;

    /** Turns one of the user's privileges on or off, where the system has such things, and tells whether it did. */
    default boolean setPrivilege(String name, boolean enabled) {
        return false;
    }
}
