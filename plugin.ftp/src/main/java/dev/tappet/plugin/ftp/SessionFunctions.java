package dev.tappet.plugin.ftp;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.ftp.Calls.INCLUDE;
import static dev.tappet.plugin.ftp.Calls.remote;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.net.ftp.FTPReply;
import org.osgi.service.component.annotations.Component;

/** The functions of {@code FTPEx.au3} that connect, and that are one command each. */
@Component(service = FunctionLibrary.class)
@Needs(services = {Handles.class, NativeMemory.class})
public final class SessionFunctions implements FunctionLibrary {
    private static final int THROUGH_PROXY = 3;
    private static final int PASSIVE = 0x0800_0000;
    private static final int USUAL_PORT = 21;
    private static final String STATUSES = """
            10 Resolving name ...
            11 Name resolved
            20 Connecting to server ...
            21 Connected to server
            30 Sending request ...
            31 Request sent
            40 Receiving response ...
            41 Response received
            42 CTL esponse received
            43 Prefetch
            50 Closing connection ...
            51 Connection closed
            60 Handle created
            70 Handle closing ...
            100 Request complete
            110 Redirect
            120 Intermediate response
            200 State change
            """;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_FTP_Open", include = INCLUDE, doc = """
            Returns the handle that _FTP_Connect needs. When a function of this include fails, it returns 0 with \
            @error 10, and WinINet's code in @extended: 12003 if the server refused, and _FTP_GetLastResponseInfo says why.""")
    @Support(level = PARTIAL, lacks = "It goes through no proxy, and fails if one is named.")
    public Object open(
            ScriptContext context,
            String agent,
            @Default("1") int access,
            @Default("") String proxy,
            @Default("") String bypass,
            @Default("0") int flags) {
        if (access == THROUGH_PROXY) {
            context.warnOnce("_FTP_Open cannot go through a proxy");
            return context.fail(Calls.FAILED, Failure.BAD_ARGUMENT, 0);
        }
        return Calls.keep(context, new Internet(context));
    }

    @Builtin(name = "_FTP_Connect", include = INCLUDE, doc = """
            Logs in to a server, and returns the connection's handle. With no user it logs in as anonymous. Give 1 for \
            passive, which most firewalls need. @extended is 12007 for an unknown host, 12029 if nothing answers, and \
            12015 for a wrong login.""")
    public Object connect(
            ScriptContext context,
            Object internet,
            String host,
            Object user,
            Object password,
            @Default("0") int passive,
            @Default("0") int port,
            @Default("1") int service,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        return Calls.on(context, internet, Internet.class, opened -> {
            if (service != 1 || port < 0 || port > 0xFFFF || host.isBlank()) {
                throw new Failure(Failure.BAD_ARGUMENT);
            }
            Server server = opened.newServer(contextValue);
            String name = Secret.reveal(user);
            server.setHandle(Calls.keep(context, server));
            try {
                server.logIn(
                        host,
                        port == 0 ? USUAL_PORT : port,
                        name.isEmpty() ? "anonymous" : name,
                        name.isEmpty() ? "anonymous@" : Secret.reveal(password),
                        passive == 1 || (flags & PASSIVE) != 0);
            } catch (IOException e) {
                close(context, server.handle());
                throw e;
            }
            return server.handle();
        });
    }

    @Builtin(
            name = "_FTP_Close",
            aliases = "_FTP_FindFileClose",
            include = INCLUDE,
            doc = "Closes a handle of _FTP_Open, _FTP_Connect or _FTP_FindFileFirst, and returns 1.")
    public Object close(ScriptContext context, Object handle) {
        return Stream.of(Internet.class, Server.class, Search.class)
                        .anyMatch(type -> context.service(Handles.class).close(context, handle, type))
                ? 1
                : context.fail(Calls.FAILED, Failure.BAD_HANDLE, 0);
    }

    @Builtin(name = "_FTP_Command", include = INCLUDE, doc = """
            Sends a command as it is, and returns 1 if the server accepts it. If it answers with data, as to LIST, give \
            1 for expectsData: @extended is then a handle for _FTP_FileRead.""")
    public Object command(
            ScriptContext context,
            Object server,
            String command,
            @Default("1") int flags,
            @Default("0") boolean expectsData,
            @Default("0") long contextValue) {
        return Calls.on(context, server, opened -> {
            if (expectsData) {
                context.setExtended(
                        Calls.keep(context, opened.start(command, null, flags)).address());
                return 1;
            }
            return opened.require(opened.sendCommand(command) < FTPReply.SERVICE_NOT_AVAILABLE);
        });
    }

    @Builtin(name = "_FTP_DirCreate", include = INCLUDE, doc = "Makes a folder on the server, and returns 1.")
    public Object createFolder(ScriptContext context, Object server, String folder) {
        return Calls.on(context, server, opened -> opened.require(opened.makeDirectory(remote(folder))));
    }

    @Builtin(name = "_FTP_DirDelete", include = INCLUDE, doc = "Deletes an empty folder on the server, and returns 1.")
    public Object deleteFolder(ScriptContext context, Object server, String folder) {
        return Calls.on(context, server, opened -> opened.require(opened.removeDirectory(remote(folder))));
    }

    @Builtin(name = "_FTP_DirGetCurrent", include = INCLUDE, doc = "Returns the current folder on the server.")
    public Object currentFolder(ScriptContext context, Object server) {
        return Calls.on(context, server, opened -> {
            String folder = opened.printWorkingDirectory();
            opened.require(folder != null);
            return Objects.requireNonNull(folder);
        });
    }

    @Builtin(name = "_FTP_DirSetCurrent", include = INCLUDE, doc = "Goes to a folder on the server, and returns 1.")
    public Object enterFolder(ScriptContext context, Object server, String folder) {
        return Calls.on(context, server, opened -> opened.require(opened.changeWorkingDirectory(remote(folder))));
    }

    @Builtin(name = "_FTP_FileDelete", include = INCLUDE, doc = "Deletes a file on the server, and returns 1.")
    public Object deleteFile(ScriptContext context, Object server, String file) {
        return Calls.on(context, server, opened -> opened.require(opened.deleteFile(remote(file))));
    }

    @Builtin(name = "_FTP_FileRename", include = INCLUDE, doc = "Renames a file on the server, and returns 1.")
    public Object rename(ScriptContext context, Object server, String file, String newName) {
        return Calls.on(context, server, opened -> opened.require(opened.rename(remote(file), remote(newName))));
    }

    @Builtin(
            name = "_FTP_FileGetSize",
            include = INCLUDE,
            doc = "Returns the size of a file on the server, or 0 with @error -1.")
    public Object size(ScriptContext context, Object server, String file) {
        Object size = Calls.on(context, server, opened -> opened.sizeOf(remote(file)));
        return context.error() == 0 ? size : context.fail(-1, Values.toInt(context.extended()), 0);
    }

    @Builtin(name = "_FTP_GetLastResponseInfo", include = INCLUDE, doc = """
            Stores the server's last answer in message, and returns 1. As on Windows, error becomes 0.""")
    public int lastResponse(ScriptContext context, Reference error, Reference message) {
        error.set(0);
        message.set(Server.LastReply.of(context).text);
        return 1;
    }

    @Builtin(name = "_FTP_SetStatusCallback", include = INCLUDE, doc = """
            Has a function called as commands are sent and answered, on each later connection that has a context value. \
            It takes the connection, that value, the status, a pointer to details and their length.""")
    @Support(level = PARTIAL, lacks = "Only the statuses 30, 31, 40 and 41 are reported.")
    public Object setCallback(ScriptContext context, Object internet, Object function) {
        return Calls.on(context, internet, Internet.class, opened -> {
            ScriptFunction callback = context.function(function);
            if (callback == null) {
                throw new Failure(Failure.BAD_ARGUMENT);
            }
            opened.setCallback(callback);
            return new Pointer(HandleNumbers.next());
        });
    }

    @Builtin(name = "_FTP_DecodeInternetStatus", include = INCLUDE, doc = "Returns the words for a callback's status.")
    public String statusText(int status) {
        return STATUSES.lines()
                .filter(line -> line.startsWith(status + " "))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .findFirst()
                .orElse("UNKNOWN status = " + status);
    }
}
