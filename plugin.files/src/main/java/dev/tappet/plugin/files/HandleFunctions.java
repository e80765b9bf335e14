package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Opening and closing files, and moving about in them. */
@Component(service = FunctionLibrary.class)
public final class HandleFunctions implements FunctionLibrary {
    // An undocumented flag of AutoIt's, which makes the mode Default, with every bit set, harmless.
    private static final int ONLY_READ = 32_768;

    // Windows's error codes.
    private static final int FILE_NOT_FOUND = 2;
    private static final int PATH_NOT_FOUND = 3;
    private static final int ACCESS_DENIED = 5;
    private static final int INVALID_NAME = 123;

    @Builtin(name = "FileOpen", doc = """
            Opens a file and returns its handle, or -1 with a Windows error code in @extended (2 no such file, 3 no \
            such folder, 5 denied, 123 bad name). Mode 0 reads, 1 appends and 2 empties the file first; 1 and 2 \
            create it and can also read. Add 8 to create missing folders, 16 for binary data, and 16384 to examine \
            all of the file for its encoding rather than 64 KB. Add one flag to choose the encoding: 32 UTF-16 LE, \
            64 UTF-16 BE, 128 UTF-8 (each with a byte order mark), 256 UTF-8, 512 ANSI, 1024 UTF-16 LE, 2048 \
            UTF-16 BE. A mark in the file beats the flag. New text is UTF-8 by default.""")
    public int open(ScriptContext context, String name, @Default("0") int mode) {
        Places places = Places.of(context);
        Path path = places.findContent(name);
        if (path == null) {
            boolean nowhere = name.isBlank()
                    || name.startsWith("\\\\")
                    || !ScriptPaths.driveOf(name).isEmpty();
            return context.fail(0, nowhere ? PATH_NOT_FOUND : INVALID_NAME, -1);
        }
        int wanted = (mode & ONLY_READ) == 0 ? mode : mode & ~(OpenFile.APPEND | OpenFile.OVERWRITE);
        boolean writing = (wanted & (OpenFile.APPEND | OpenFile.OVERWRITE)) != 0;
        try {
            if (writing && (mode & OpenFile.CREATE_PATH) != 0) {
                Trees.create(places.folderOf(name));
            }
            if (Places.endsInSeparator(name)) {
                return context.fail(0, Files.isDirectory(path) ? ACCESS_DENIED : INVALID_NAME, -1);
            }
            return OpenFiles.of(context).open(path, wanted);
        } catch (IOException e) {
            if (!Files.isDirectory(Places.parentOf(path))) {
                return context.fail(0, PATH_NOT_FOUND, -1);
            }
            return context.fail(0, writing || Files.exists(path) ? ACCESS_DENIED : FILE_NOT_FOUND, -1);
        }
    }

    @Builtin(name = "FileClose", doc = """
            Closes a handle from FileOpen or FileFindFirstFile. Returns 1, or 0 if the handle is not open or some of \
            the data could not be written.""")
    public int close(ScriptContext context, Object handle) {
        return OpenFiles.of(context).release(handle) ? 1 : 0;
    }

    @Builtin(name = "FileFlush", doc = """
            Waits until what was written through a handle is on the disk. Returns True, or False if the handle is not \
            open for writing or the data could not be written.""")
    public boolean flush(ScriptContext context, Object handle) {
        OpenFile file = OpenFiles.of(context).file(handle);
        if (file == null || !file.isWritable()) {
            return false;
        }
        try {
            file.bytes().sync();
            return true;
        } catch (IOException e) {
            // A pipe or a device has no disk to wait for.
            return e instanceof SyncFailedException && !Files.isRegularFile(file.path());
        }
    }

    @Builtin(name = "FileGetPos", doc = """
            Returns a handle's position, in bytes from the start of the file. A bad handle gives 0 and @error 1.""")
    public Object position(ScriptContext context, Object handle) {
        OpenFile file = OpenFiles.of(context).file(handle);
        return file == null
                ? context.fail(1, (Object) 0)
                : (Object) file.bytes().position();
    }

    @Builtin(name = "FileSetPos", doc = """
            Moves a handle by a number of bytes from an origin: 0 the start, 1 the current position, 2 the end. It \
            may pass the end but not the start. Returns True or False.""")
    public boolean seek(ScriptContext context, Object handle, long offset, int origin) {
        OpenFile file = OpenFiles.of(context).file(handle);
        if (file == null || origin < 0 || origin > 2) {
            return false;
        }
        BufferedFile bytes = file.bytes();
        try {
            long position = offset + (origin == 0 ? 0 : origin == 1 ? bytes.position() : bytes.length());
            if (position < 0) {
                return false;
            }
            // Scripts seek in order to see what another program has changed.
            bytes.forgetReadAhead();
            bytes.seek(position);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Builtin(name = "FileSetEnd", doc = """
            Cuts a file at a handle's position, or extends it to there with zero bytes. Returns True, or False if the \
            handle is not open for writing.""")
    public boolean setEnd(ScriptContext context, Object handle) {
        OpenFile file = OpenFiles.of(context).file(handle);
        if (file == null || !file.isWritable()) {
            return false;
        }
        try {
            file.forget();
            file.bytes().endHere();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
