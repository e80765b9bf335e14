package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.io.PrivateFolder;
import java.io.Closeable;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The memory of an object, which all of a user's processes share if it has a name. That is a file, with another beside it for
 * each holder. The object exists while the process of a holder does, so one that is killed leaves nothing in the way.
 */
final class SharedState implements Closeable {
    private static final VarHandle LONGS = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final String STATE = "state-";

    private final ByteBuffer memory;
    private final boolean existed;
    private final @Nullable Path holder;

    private interface Work<T> {
        T run() throws IOException;
    }

    private SharedState(ByteBuffer memory, boolean existed, @Nullable Path holder) {
        this.memory = memory.order(ByteOrder.LITTLE_ENDIAN);
        this.existed = existed;
        this.holder = holder;
    }

    /** Opens it or makes it, and sets the last error to say which. With a size of 0 it must exist. */
    static SharedState open(ScriptContext context, String kind, String name, int size, Consumer<ByteBuffer> initialize)
            throws IOException {
        SharedState state;
        if (name.isEmpty()) {
            DllError.check(size > 0, DllError.INVALID_PARAMETER);
            state = new SharedState(
                    ByteBuffer.allocateDirect(size + Long.BYTES)
                            .alignedSlice(Long.BYTES)
                            .slice(0, size),
                    false,
                    null);
            initialize.accept(state.memory);
        } else {
            state = locked(() -> join(pathOf(name.replaceFirst("^(Global|Local)\\\\", "")), kind, size, initialize));
        }
        Dlls.setLastError(context, state.existed && size > 0 ? DllError.ALREADY_EXISTS : 0);
        return state;
    }

    /** Where what has a name is kept. Only this user can get there. */
    static Path pathOf(String name) throws IOException {
        return PrivateFolder.named("tappet-objects")
                .resolve(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                        .toString());
    }

    ByteBuffer memory() {
        return memory;
    }

    long get(int slot) {
        return (long) LONGS.getVolatile(memory, slot * Long.BYTES);
    }

    boolean change(int slot, long from, long to) {
        return LONGS.compareAndSet(memory, slot * Long.BYTES, from, to);
    }

    void set(int slot, long value) {
        LONGS.setVolatile(memory, slot * Long.BYTES, value);
    }

    @Override
    public void close() throws IOException {
        Path own = holder;
        if (own != null) {
            locked(() -> Files.deleteIfExists(own) && isHeld(own.resolveSibling("")));
        }
    }

    private static SharedState join(Path folder, String kind, int size, Consumer<ByteBuffer> initialize)
            throws IOException {
        boolean exists = Files.isDirectory(folder) && isHeld(folder);
        Path file = folder.resolve(STATE + kind);
        DllError.check(exists || size > 0, DllError.FILE_NOT_FOUND);
        DllError.check(!exists || Files.exists(file), DllError.INVALID_HANDLE);
        Files.createDirectories(folder);
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteBuffer memory = channel.map(FileChannel.MapMode.READ_WRITE, 0, exists ? channel.size() : size);
            SharedState state =
                    new SharedState(memory, exists, Files.createTempFile(folder, markOf(ProcessHandle.current()), ""));
            if (!exists) {
                initialize.accept(state.memory);
            }
            return state;
        }
    }

    /** If nobody holds it, it is removed. */
    private static boolean isHeld(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.toList();
        }
        if (files.stream().map(file -> String.valueOf(file.getFileName())).anyMatch(SharedState::isOfLiveProcess)) {
            return true;
        }
        for (Path file : files) {
            Files.delete(file);
        }
        Files.delete(folder);
        return false;
    }

    private static boolean isOfLiveProcess(String holder) {
        return !holder.startsWith(STATE)
                && ProcessHandle.of(Long.parseLong(holder.substring(0, holder.indexOf('-'))))
                        .filter(process -> holder.startsWith(markOf(process)))
                        .isPresent();
    }

    /** A later process that gets the same id is hardly the same program too. */
    private static String markOf(ProcessHandle process) {
        return process.pid() + "-" + process.info().command().orElse("").hashCode() + "-";
    }

    // A file's lock belongs to the whole process, so every version of this plugin in it takes turns on one monitor.
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    private static <T> T locked(Work<T> work) throws IOException {
        synchronized (Dlls.class) {
            try (FileChannel lock = FileChannel.open(
                    pathOf("").resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                return work.run();
            }
        }
    }
}
