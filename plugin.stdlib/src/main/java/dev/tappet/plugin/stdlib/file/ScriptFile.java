package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that the run's own file functions have open, so that its handles, buffers and encodings are respected. */
final class ScriptFile implements AutoCloseable {
    static final String INCLUDE = "File.au3";
    static final int READ = 0;
    static final int APPEND = 1;
    static final int OVERWRITE = 2;
    static final int CREATE_FOLDERS = 8;

    private final ScriptContext context;
    private final Object handle;
    private final boolean borrowed;

    private ScriptFile(ScriptContext context, Object handle, boolean borrowed) {
        this.context = context;
        this.handle = handle;
        this.borrowed = borrowed;
    }

    /** Opens a path, or borrows a handle, which then stays open. Returns {@code null} on failure. */
    static @Nullable ScriptFile open(ScriptContext context, Object pathOrHandle, int mode) {
        boolean borrowed = !Values.isText(pathOrHandle);
        Object handle = borrowed ? pathOrHandle : context.call("FileOpen", pathOrHandle, mode);
        return Values.toInt(handle) == -1 ? null : new ScriptFile(context, handle, borrowed);
    }

    /** The lines of a file, or {@code null} if it cannot be opened. */
    static @Nullable List<Object> lines(ScriptContext context, Object pathOrHandle) {
        Object lines = context.requireFunction("FileReadToArray").call(pathOrHandle);
        boolean unreadable = context.error() == 1;
        context.clearError();
        return unreadable ? null : lines instanceof ScriptArray array ? array.asList() : List.of();
    }

    /** The text of a file, or {@code null} if it cannot be opened. Binary data is read as ANSI, which loses nothing. */
    static @Nullable String text(ScriptContext context, String path) {
        try (ScriptFile file = open(context, path, READ)) {
            if (file == null) {
                return null;
            }
            Object content = context.call("FileRead", file.handle);
            return content instanceof Binary bytes ? Ansi.decode(bytes.toByteArray()) : Values.toText(content);
        }
    }

    /** Opens a file to write it again in the encoding that it has now. */
    static @Nullable ScriptFile rewrite(ScriptContext context, String path) {
        int encoding = Values.toInt(context.call("FileGetEncoding", path));
        return open(context, path, OVERWRITE | Math.max(0, encoding));
    }

    static boolean exists(ScriptContext context, String path) {
        return Values.toBoolean(context.call("FileExists", path));
    }

    /** Whether the text was written. */
    boolean write(String text) {
        return Values.toBoolean(context.call("FileWrite", handle, text));
    }

    @Override
    public void close() {
        if (!borrowed) {
            context.call("FileClose", handle);
        }
    }
}
