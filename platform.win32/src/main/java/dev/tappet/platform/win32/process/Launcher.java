package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.Advapi32.LOGON_NETCREDENTIALS_ONLY;
import static com.sun.jna.platform.win32.Advapi32.LOGON_WITH_PROFILE;
import static com.sun.jna.platform.win32.WinBase.CREATE_NEW_CONSOLE;
import static com.sun.jna.platform.win32.WinBase.CREATE_UNICODE_ENVIRONMENT;
import static com.sun.jna.platform.win32.WinBase.EXTENDED_STARTUPINFO_PRESENT;
import static com.sun.jna.platform.win32.WinBase.HANDLE_FLAG_INHERIT;
import static com.sun.jna.platform.win32.WinBase.STARTF_USESHOWWINDOW;
import static com.sun.jna.platform.win32.WinBase.STARTF_USESTDHANDLES;
import static dev.tappet.platform.win32.sdk.Constants.PROC_THREAD_ATTRIBUTE_HANDLE_LIST;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase.PROCESS_INFORMATION;
import com.sun.jna.platform.win32.WinBase.STARTUPINFO;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinDef.WORD;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import dev.tappet.api.system.ProcessService.Launch;
import dev.tappet.api.system.ProcessService.Logon;
import dev.tappet.api.system.ProcessService.Pipe;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.ExtendedStartupInfo;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Owned;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code CreateProcess}. Java's own way quotes the command line anew, and has no show flag. */
final class Launcher {
    private static final int KEEP_ENVIRONMENT = 4;
    private static final int PIPE_BYTES = 1 << 16;

    private final Launch launch;
    private final Map<Pipe, Owned> ours = new HashMap<>();
    private final Map<Pipe, Owned> theirs = new HashMap<>();

    private Launcher(Launch launch) {
        this.launch = launch;
    }

    static Process start(Launch launch) throws SystemException {
        Launcher launcher = new Launcher(launch);
        try {
            for (Pipe stream : launch.pipes()) {
                launcher.connect(stream);
            }
            return new Win32Process(launcher.create(), launcher.ours);
        } catch (SystemException e) {
            launcher.ours.values().forEach(Owned::close);
            throw e;
        } finally {
            // A pipe ends only when every copy of its other end is closed.
            launcher.theirs.values().forEach(Owned::close);
        }
    }

    /** Windows wants the variables sorted by their names in upper case, and two terminators even for none. */
    static String environmentBlock(Map<String, String> environment) {
        Map<String, String> sorted = new TreeMap<>();
        environment.forEach((name, value) -> sorted.put(name.toUpperCase(Locale.ROOT), name + '=' + value));
        return String.join("\0", sorted.values()) + "\0\0";
    }

    /** There must be none for a user of the form name@domain, and one for any other. A dot is this computer. */
    static @Nullable String domainOf(Logon logon) {
        return logon.user().contains("@") ? null : logon.domain().isEmpty() ? "." : logon.domain();
    }

    private void connect(Pipe stream) throws SystemException {
        if (stream != Pipe.ERRORS_AS_OUTPUT) {
            HANDLEByReference reading = new HANDLEByReference();
            HANDLEByReference writing = new HANDLEByReference();
            Failures.require(Kernel32.INSTANCE.CreatePipe(reading, writing, null, PIPE_BYTES), "make a pipe");
            Owned childsEnd = new Owned((stream == Pipe.INPUT ? reading : writing).getValue());
            theirs.put(stream, childsEnd);
            ours.put(stream, new Owned((stream == Pipe.INPUT ? writing : reading).getValue()));
            Failures.require(
                    Kernel32.INSTANCE.SetHandleInformation(
                            childsEnd.handle(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT),
                    "share a pipe");
        }
    }

    private Owned create() throws SystemException {
        int flags = CREATE_UNICODE_ENVIRONMENT | (launch.ownConsole() ? CREATE_NEW_CONSOLE : 0);
        char[] variables = environmentBlock(launch.environment()).toCharArray();
        PROCESS_INFORMATION started = new PROCESS_INFORMATION();
        Logon logon = launch.logon();
        try (Memory environment = new Memory((long) variables.length * Character.BYTES)) {
            environment.write(0, variables, 0, variables.length);
            if (logon != null) {
                Failures.require(
                        Advapi32.INSTANCE.CreateProcessWithLogonW(
                                logon.user(),
                                domainOf(logon),
                                logon.password(),
                                logon.flags() & (LOGON_WITH_PROFILE | LOGON_NETCREDENTIALS_ONLY),
                                null,
                                launch.commandLine(),
                                flags,
                                (logon.flags() & KEEP_ENVIRONMENT) == 0 ? null : environment,
                                launch.directory().toString(),
                                describe(new STARTUPINFO()),
                                started),
                        "start a program as " + logon);
            } else if (theirs.isEmpty()) {
                createProcess(flags, environment, describe(new STARTUPINFO()), started);
            } else {
                createWithPipes(flags, environment, started);
            }
        }
        new Owned(started.hThread).close();
        return new Owned(started.hProcess);
    }

    /** Without a list, the child would also inherit the pipes that another script is making, and keep them open. */
    private void createWithPipes(int flags, Pointer environment, PROCESS_INFORMATION started) throws SystemException {
        long[] handles = theirs.values().stream()
                .mapToLong(end -> Pointer.nativeValue(end.handle().getPointer()))
                .toArray();
        long[] size = {0};
        Dlls.Kernel.DLL.initializeProcThreadAttributeList(null, 1, 0, size);
        try (Memory attributes = new Memory(size[0]);
                Memory inherited = new Memory((long) handles.length * Long.BYTES)) {
            inherited.write(0, handles, 0, handles.length);
            Failures.require(Dlls.Kernel.DLL.initializeProcThreadAttributeList(attributes, 1, 0, size), "share a pipe");
            try {
                Failures.require(
                        Dlls.Kernel.DLL.updateProcThreadAttribute(
                                attributes, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, inherited, inherited.size(), 0, 0),
                        "share a pipe");
                ExtendedStartupInfo startup = new ExtendedStartupInfo();
                startup.lpAttributeList = attributes;
                createProcess(flags | EXTENDED_STARTUPINFO_PRESENT, environment, describe(startup), started);
            } finally {
                Dlls.Kernel.DLL.deleteProcThreadAttributeList(attributes);
            }
        }
    }

    private void createProcess(int flags, Pointer environment, STARTUPINFO startup, PROCESS_INFORMATION started)
            throws SystemException {
        char[] line = (launch.commandLine() + '\0').toCharArray();
        Failures.require(
                Kernel32.INSTANCE.CreateProcessW(
                        null,
                        line,
                        null,
                        null,
                        !theirs.isEmpty(),
                        new DWORD(flags),
                        environment,
                        launch.directory().toString(),
                        startup,
                        started),
                "start a program");
    }

    private STARTUPINFO describe(STARTUPINFO startup) {
        startup.cb = new DWORD(startup.size());
        startup.dwFlags = STARTF_USESHOWWINDOW | (theirs.isEmpty() ? 0 : STARTF_USESTDHANDLES);
        startup.wShowWindow = new WORD(launch.show());
        startup.hStdInput = childsEnd(Pipe.INPUT);
        startup.hStdOutput = childsEnd(Pipe.OUTPUT);
        startup.hStdError = childsEnd(launch.pipes().contains(Pipe.ERRORS_AS_OUTPUT) ? Pipe.OUTPUT : Pipe.ERRORS);
        return startup;
    }

    private @Nullable HANDLE childsEnd(Pipe stream) {
        Owned end = theirs.get(stream);
        return end == null ? null : end.handle();
    }
}
