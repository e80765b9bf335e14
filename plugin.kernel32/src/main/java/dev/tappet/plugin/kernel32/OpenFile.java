package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file or a folder that {@code CreateFile} has opened. */
final class OpenFile extends Port {
    private final Path path;
    private final @Nullable FileChannel channel;
    private final Set<OpenOption> options;
    private final Map<List<Long>, FileLock> locks = new HashMap<>();
    private FolderChanges.@Nullable Watch watch;

    OpenFile(Path path, @Nullable FileChannel channel, Set<OpenOption> options) {
        this.path = path;
        this.channel = channel;
        this.options = options;
    }

    Path path() {
        return path;
    }

    FileChannel channel() {
        return DllError.require(channel, DllError.ACCESS_DENIED);
    }

    FileChannel forWriting() {
        DllError.check(options.contains(StandardOpenOption.WRITE), DllError.ACCESS_DENIED);
        return channel();
    }

    /** Its locks, by their offset and length. */
    Map<List<Long>, FileLock> locks() {
        return locks;
    }

    /** Once a folder is watched, changes are collected between the calls that ask for them. */
    FolderChanges.Watch watch(boolean deep, int filter) throws IOException {
        if (watch == null) {
            watch = new FolderChanges.Watch(path, deep, filter);
        }
        return watch;
    }

    ByteBuffer map(long size, boolean writable) throws IOException {
        DllError.check(
                options.contains(StandardOpenOption.READ)
                        && (writable || size <= channel().size()),
                DllError.ACCESS_DENIED);
        return writable
                ? forWriting().map(FileChannel.MapMode.READ_WRITE, 0, size)
                : channel().map(FileChannel.MapMode.READ_ONLY, 0, size);
    }

    @Override
    int type() {
        return DISK;
    }

    @Override
    void read(ScriptContext context, ByteBuffer into) throws IOException {
        DllError.check(options.contains(StandardOpenOption.READ), DllError.ACCESS_DENIED);
        int count = 1;
        while (into.hasRemaining() && count > 0) {
            count = channel().read(into);
        }
    }

    @Override
    void write(ScriptContext context, ByteBuffer from) throws IOException {
        writeInBackground(from);
    }

    @Override
    void writeInBackground(ByteBuffer from) throws IOException {
        while (from.hasRemaining()) {
            forWriting().write(from);
        }
    }

    @Override
    void release() throws IOException {
        if (watch != null) {
            watch.release();
        }
        if (channel != null) {
            channel.close();
        }
        if (options.contains(StandardOpenOption.DELETE_ON_CLOSE)) {
            Files.deleteIfExists(path);
        }
    }
}
