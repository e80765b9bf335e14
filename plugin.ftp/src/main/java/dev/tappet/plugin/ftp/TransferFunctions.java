package dev.tappet.plugin.ftp;

import static dev.tappet.plugin.ftp.Calls.INCLUDE;
import static dev.tappet.plugin.ftp.Calls.local;
import static dev.tappet.plugin.ftp.Calls.remote;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.host.HostService;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The functions of {@code FTPEx.au3} that move files. */
@Component(service = FunctionLibrary.class)
@Needs(services = Handles.class)
public final class TransferFunctions implements FunctionLibrary {
    private static final int FOR_WRITING = 0x4000_0000;
    private static final int NO_LOCAL_FILE = -1;
    private static final int STOPPED = -6;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_FTP_FileGet", include = INCLUDE, doc = """
            Downloads a file, and returns 1. If that fails, a local file of that name stays as it was. The flags are 1 \
            for text and 2, the default, for bytes.""")
    public Object get(
            ScriptContext context,
            Object server,
            String remoteFile,
            String localFile,
            @Default("0") boolean failIfExists,
            @Default("0") int attributes,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        return Calls.on(context, server, opened -> {
            Path file = local(context, localFile);
            if (failIfExists && Files.exists(file)) {
                throw new Failure(Failure.EXISTS);
            }
            return download(opened, remote(remoteFile), file, flags, done -> true);
        });
    }

    @Builtin(
            name = "_FTP_FilePut",
            include = INCLUDE,
            doc = "Uploads a file, and returns 1. The flags are _FTP_FileGet's.")
    public Object put(
            ScriptContext context,
            Object server,
            String localFile,
            String remoteFile,
            @Default("0") int flags,
            @Default("0") long contextValue) {
        context.flush();
        return Calls.on(
                context,
                server,
                opened -> upload(opened, local(context, localFile), remote(remoteFile), flags, done -> true));
    }

    @Builtin(name = "_FTP_DirPutContents", include = INCLUDE, doc = """
            Uploads the files of a folder, and its folders too if recursive is true. Returns 1, or 0 with @error 1 if \
            there is no such local folder. It stops at the first file that fails.""")
    public Object putFolder(
            ScriptContext context,
            Object server,
            String localFolder,
            String remoteFolder,
            boolean recursive,
            @Default("0") long contextValue) {
        context.flush();
        return Calls.on(context, server, opened -> {
            Path folder = context.resolve(localFolder);
            if (folder == null || !Files.isDirectory(folder)) {
                return context.fail(1, 0);
            }
            uploadFolder(opened, folder, remote(remoteFolder), recursive);
            return 1;
        });
    }

    @Builtin(name = "_FTP_ProgressDownload", include = INCLUDE, doc = """
            Downloads a file, and calls a function with the percentage as it goes. With no function it shows a progress \
            window. Returns 1. If the function returns 0 or less, it stops and returns that with @error -6.""")
    @Needs(
            optional = {"ProgressOn", "ProgressSet", "ProgressOff"},
            optionalServices = HostService.class)
    public Object downloadShowing(
            ScriptContext context, Object server, String localFile, String remoteFile, @Default("0") Object function) {
        return Calls.on(context, server, opened -> {
            long size = opened.sizeOf(remote(remoteFile));
            try (Progress progress = new Progress(context, function, "Downloading " + remoteFile, size)) {
                return progress.result(download(opened, remote(remoteFile), local(context, localFile), 0, progress));
            } catch (FileSystemException e) {
                return context.fail(NO_LOCAL_FILE, 0);
            }
        });
    }

    @Builtin(name = "_FTP_ProgressUpload", include = INCLUDE, doc = """
            Uploads a file, as _FTP_ProgressDownload downloads one. @error is -1 if the local file cannot be read.""")
    @Needs(
            optional = {"ProgressOn", "ProgressSet", "ProgressOff"},
            optionalServices = HostService.class)
    public Object uploadShowing(
            ScriptContext context, Object server, String localFile, String remoteFile, @Default("0") Object function) {
        context.flush();
        return Calls.on(context, server, opened -> {
            Path file = context.resolve(localFile);
            if (file == null || !Files.isRegularFile(file)) {
                return context.fail(NO_LOCAL_FILE, 0);
            }
            try (Progress progress = new Progress(context, function, "Uploading " + localFile, Files.size(file))) {
                return progress.result(upload(opened, file, remote(remoteFile), 0, progress));
            }
        });
    }

    @Builtin(name = "_FTP_FileOpen", include = INCLUDE, doc = """
            Opens a file on the server for _FTP_FileRead, and returns its handle. The connection takes no other command \
            until _FTP_FileClose. With $GENERIC_WRITE it makes an empty file.""")
    public Object openFile(
            ScriptContext context,
            Object server,
            String file,
            @Default("0") int access,
            @Default("2") int flags,
            @Default("0") long contextValue) {
        String command = (access & FOR_WRITING) == 0 ? "RETR" : "STOR";
        return Calls.on(context, server, opened -> Calls.keep(context, opened.start(command, remote(file), flags)));
    }

    @Builtin(name = "_FTP_FileRead", include = INCLUDE, doc = """
            Returns up to count bytes of an open file, with their number in @extended. At its end it returns 0 with \
            @error -1.""")
    public Object read(ScriptContext context, Object file, int count) {
        return Calls.on(context, file, Server.Transfer.class, transfer -> {
            byte[] bytes = transfer.in().readNBytes(Math.max(0, count));
            context.setExtended(bytes.length);
            return bytes.length == 0 ? context.fail(-1, 0) : Binary.wrap(bytes);
        });
    }

    @Builtin(name = "_FTP_FileClose", include = INCLUDE, doc = "Closes a file of _FTP_FileOpen, and returns 1.")
    public Object closeFile(ScriptContext context, Object file) {
        return context.service(Handles.class).close(context, file, Server.Transfer.class)
                ? 1
                : context.fail(Calls.FAILED, Failure.BAD_HANDLE, 0);
    }

    /** Returns 1, or 0 if it was told to stop. */
    private static int download(Server server, String name, Path file, int flags, LongPredicate progress)
            throws IOException {
        try (Server.Transfer transfer = server.start("RETR", name, flags)) {
            AtomicFile.writeEvenIfOpen(file, out -> {
                if (!transfer.copy(transfer.in(), out, progress)) {
                    throw new CancellationException();
                }
                transfer.finish();
            });
            return 1;
        } catch (CancellationException e) {
            return 0;
        }
    }

    private static int upload(Server server, Path file, String name, int flags, LongPredicate progress)
            throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new NoSuchFileException(file.toString());
        }
        try (InputStream in = new FileInputStream(file.toFile());
                Server.Transfer transfer = server.start("STOR", name, flags)) {
            if (!transfer.copy(in, transfer.out(), progress)) {
                return 0;
            }
            transfer.finish();
            return 1;
        }
    }

    private static void uploadFolder(Server server, Path folder, String target, boolean recursive) throws IOException {
        if (!target.isEmpty()) {
            // It may be there already. If it is not after this, its first file fails.
            server.makeDirectory(target);
        }
        String prefix = target.isEmpty() || target.endsWith("/") ? target : target + "/";
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isRegularFile(entry)) {
                    upload(server, entry, prefix + entry.getFileName(), 0, done -> true);
                } else if (recursive && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    uploadFolder(server, entry, prefix + entry.getFileName(), true);
                }
            }
        }
    }

    /** The script's function, or else the progress window. */
    private static final class Progress implements LongPredicate, AutoCloseable {
        private final ScriptContext context;
        private final @Nullable ScriptFunction function;
        private final long size;
        private final boolean hasWindow;
        private Object answer = 1;

        Progress(ScriptContext context, Object function, String title, long size) {
            HostService host = context.findService(HostService.class);
            this.context = context;
            this.function = context.function(function);
            this.size = size;
            this.hasWindow = this.function == null
                    && host != null
                    && host.mayHaveDesktop(context)
                    && context.function("ProgressOn") != null;
            if (hasWindow) {
                context.call("ProgressOn", "FTP", title);
            }
        }

        @Override
        public boolean test(long done) {
            double percent = Math.min(100, 100.0 * done / Math.max(1, size));
            if (hasWindow) {
                context.call("ProgressSet", percent);
            } else if (function != null) {
                answer = function.call(percent);
                context.clearError();
            }
            return Values.toDouble(answer) > 0;
        }

        Object result(int finished) {
            return finished == 1 ? 1 : context.fail(STOPPED, answer);
        }

        @Override
        public void close() {
            if (hasWindow) {
                context.call("ProgressOff");
            }
        }
    }
}
