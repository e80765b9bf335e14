package dev.tappet.plugin.ftp;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.value.Pointer;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What all the functions share: finding a handle, and failing as the include does. */
final class Calls {
    static final String INCLUDE = "FTPEx.au3";

    /** The {@code @error} of a call that WinINet refused. Its code is in {@code @extended}. */
    static final int FAILED = 10;

    interface Work<T> {
        Object with(T resource) throws IOException;
    }

    private Calls() {}

    static Object on(ScriptContext context, Object server, Work<Server> work) {
        return on(context, server, Server.class, work);
    }

    static <T> Object on(ScriptContext context, Object handle, Class<T> type, Work<T> work) {
        try {
            T resource = context.service(Handles.class).find(context, handle, type);
            return resource == null ? context.fail(FAILED, Failure.BAD_HANDLE, 0) : work.with(resource);
        } catch (IOException e) {
            context.checkStopped();
            return context.fail(FAILED, Failure.codeOf(e), 0);
        }
    }

    static Pointer keep(ScriptContext context, Object resource) {
        return context.service(Handles.class).open(context, resource, Calls.class);
    }

    /** Either slash separates folders. */
    static String remote(String path) {
        return path.replace('\\', '/');
    }

    static Path local(ScriptContext context, String path) throws NoSuchFileException {
        Path file = context.resolve(path);
        if (file == null) {
            throw new NoSuchFileException(path);
        }
        return file;
    }
}
