package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import java.util.Map;

/** What Windows's error codes mean. */
@Dll("kernel32")
public final class ErrorTexts {
    private static final int ALLOCATES = 0x100;
    private static final int FROM_SYSTEM = 0x1000;
    private static final int NO_SUCH_MESSAGE = 317;
    // Scripts show and compare these, so they are Windows's own words.
    private static final String MESSAGES = """
            0 The operation completed successfully.
            1 Incorrect function.
            2 The system cannot find the file specified.
            3 The system cannot find the path specified.
            4 The system cannot open the file.
            5 Access is denied.
            6 The handle is invalid.
            8 Not enough memory resources are available to process this command.
            13 The data is invalid.
            15 The system cannot find the drive specified.
            18 There are no more files.
            19 The media is write protected.
            21 The device is not ready.
            31 A device attached to the system is not functioning.
            32 The process cannot access the file because it is being used by another process.
            33 The process cannot access the file because another process has locked a portion of the file.
            38 Reached the end of the file.
            50 The request is not supported.
            53 The network path was not found.
            80 The file exists.
            87 The parameter is incorrect.
            109 The pipe has been ended.
            111 The file name is too long.
            112 There is not enough space on the disk.
            120 This function is not supported on this system.
            121 The semaphore timeout period has expired.
            122 The data area passed to a system call is too small.
            123 The filename, directory name, or volume label syntax is incorrect.
            126 The specified module could not be found.
            127 The specified procedure could not be found.
            131 An attempt was made to move the file pointer before the beginning of the file.
            145 The directory is not empty.
            158 The segment is already unlocked.
            183 Cannot create a file when that file already exists.
            203 The system could not find the environment option that was entered.
            231 All pipe instances are busy.
            232 The pipe is being closed.
            233 No process is on the other end of the pipe.
            234 More data is available.
            258 The wait operation timed out.
            259 No more data is available.
            267 The directory name is invalid.
            288 Attempt to release mutex not owned by caller.
            298 Too many posts were made to a semaphore.
            299 Only part of a ReadProcessMemory or WriteProcessMemory request was completed.
            487 Attempt to access invalid address.
            535 There is a process on other end of the pipe.
            536 Waiting for a process to open the other end of the pipe.
            998 Invalid access to memory location.
            1004 Invalid flags.
            1113 No mapping for the Unicode character exists in the target multi-byte code page.
            1223 The operation was canceled by the user.
            1235 The request was aborted.
            1300 Not all privileges or groups referenced are assigned to the caller.
            1313 A specified privilege does not exist.
            1332 No mapping between account names and security IDs was done.
            1337 The security ID structure is invalid.
            1400 Invalid window handle.
            1401 Invalid menu handle.
            1409 Hot key is already registered.
            1413 Invalid index.
            1418 Thread does not have a clipboard open.
            1419 Hot key is not registered.
            """;
    private static final Map<Integer, Integer> CODES_OF_STATUS = Map.of(
            0,
            0,
            0xC000_0002,
            1,
            0xC000_0005,
            998,
            0xC000_0008,
            6,
            0xC000_000D,
            87,
            0xC000_0017,
            8,
            0xC000_0022,
            5,
            0xC000_0023,
            122,
            0xC000_0034,
            2,
            0xC000_003A,
            3);

    private ErrorTexts() {}

    /** Copies the English message of an error code, and returns its length. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It has only the system's common messages, in English.")
    public static int formatMessage(
            ScriptContext context, int flags, long source, int code, int language, Text into, int room) {
        if ((flags & FROM_SYSTEM) == 0) {
            throw DllError.unsupported("a message that is not the system's");
        }
        String start = (code >>> Short.SIZE == 0x8007 ? code & 0xFFFF : code) + " ";
        String message = MESSAGES.lines()
                        .filter(line -> line.startsWith(start))
                        .findFirst()
                        .orElseThrow(() -> new DllError(NO_SUCH_MESSAGE))
                        .substring(start.length())
                + ((flags & 0xFF) == 0xFF ? " " : "\r\n");
        if ((flags & ALLOCATES) == 0) {
            DllError.check(message.length() < room, DllError.INSUFFICIENT_BUFFER);
            return into.put(message);
        }
        Buffer made = Buffer.allocate(context, into.sizeOf(message), into.isWide());
        into.setLongs(made.address());
        return made.put(message);
    }

    /** Returns the error code for a status of the kernel, or 317. */
    @Dll.Function("ntdll!RtlNtStatusToDosError")
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only the most common ones.")
    public static int codeOf(int status) {
        return CODES_OF_STATUS.getOrDefault(status, NO_SUCH_MESSAGE);
    }
}
