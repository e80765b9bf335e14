package dev.tappet.plugin.files;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A run's handles, which are the lowest free numbers from 1. It keeps every view of one file consistent. */
final class OpenFiles implements RunState {
    private static final int EXAMINED_FOR_ASCII = 4096;

    interface Replacing {
        void run() throws IOException;
    }

    private final ScriptContext context;
    // An OpenFile, a FolderSearch, or null where a handle was closed.
    private final List<@Nullable Object> slots = new ArrayList<>();
    private final List<OpenFile> files = new ArrayList<>();
    private final List<OpenFile> shared = new ArrayList<>();
    private final Executor later = this::schedule;
    private @Nullable ScheduledExecutorService timer;
    private @Nullable Bookmark bookmark;

    private OpenFiles(ScriptContext context) {
        this.context = context;
    }

    static OpenFiles of(ScriptContext context) {
        return context.state(OpenFiles.class, () -> new OpenFiles(context));
    }

    /** Opens a file as FileOpen does, and returns its handle. */
    int open(Path path, int mode) throws IOException {
        OpenFile file = OpenFile.open(path, mode, later);
        if (file.isWritable()) {
            changing(path);
        }
        files.add(file);
        findShared();
        return add(file);
    }

    /** Opens a file for one call, which must close it. */
    OpenFile openToRead(Path path, int mode) throws IOException {
        return OpenFile.open(path, mode, later);
    }

    /** As {@link #openToRead}, but knowing where the lines start if the last such call had the same, unchanged file. */
    OpenFile openToReadLines(Path path) throws IOException {
        BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
        Bookmark known = bookmark;
        if (known != null && known.isFor(path, now) && !isBeingWritten(path)) {
            return new OpenFile(path, new BufferedFile(path, false, later), false, known.format, known.lines);
        }
        OpenFile file = openToRead(path, 0);
        // Examining a short file again is cheap, and safe against a rewrite within one tick of the clock.
        boolean worthKeeping = now.size() > EXAMINED_FOR_ASCII && !isBeingWritten(path);
        bookmark = worthKeeping ? new Bookmark(path, now, file.format(), file.lines()) : null;
        return file;
    }

    /** Appends in one step, so that scripts sharing a log do not overwrite each other's lines. */
    void append(Path path, Object data, boolean asLine) throws IOException {
        Attributes.requireWritable(path);
        byte[] bytes = FileFormat.askedBy(0).encode(data, asLine);
        if (Files.isRegularFile(path)) {
            // ASCII is the same in UTF-8 and ANSI, and only telling those apart takes a long look.
            int wanted = isAscii(bytes) ? EXAMINED_FOR_ASCII : OpenFile.EXAMINED_BYTES;
            try (BufferedFile start = new BufferedFile(path, false, later)) {
                int length = start.request(wanted);
                bytes = FileFormat.of(0, start.window(), length, length < wanted)
                        .encode(data, asLine);
            }
        }
        changing(path);
        try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
            out.write(bytes);
        }
    }

    int add(Object fileOrSearch) {
        int free = slots.indexOf(null);
        if (free < 0) {
            slots.add(fileOrSearch);
            return slots.size();
        }
        slots.set(free, fileOrSearch);
        return free + 1;
    }

    @Nullable
    OpenFile file(Object handle) {
        if (!(slot(handle) instanceof OpenFile file)) {
            return null;
        }
        for (int i = 0; i < shared.size(); i++) {
            OpenFile other = shared.get(i);
            if (other != file && other.path().equals(file.path())) {
                other.bytes().flush();
                if (file.isWritable()) {
                    other.forget();
                }
            }
        }
        return file;
    }

    @Nullable
    FolderSearch search(Object handle) {
        return slot(handle) instanceof FolderSearch search ? search : null;
    }

    /** Returns whether the handle was open, and all that was written through it reached the file. */
    boolean release(Object handle) {
        Object held = slot(handle);
        if (held == null) {
            return false;
        }
        slots.set(Values.toInt(handle) - 1, null);
        if (held instanceof OpenFile file) {
            files.remove(file);
            findShared();
            return closeAndReport(file);
        }
        return true;
    }

    @Override
    public void flush() {
        for (int i = 0; i < files.size(); i++) {
            files.get(i).bytes().flush();
        }
    }

    /** Lets a file be replaced under the script's handles, which then go on in the new one. */
    void whileClosed(Path path, Replacing replacing) throws IOException {
        List<BufferedFile> open = new ArrayList<>();
        for (OpenFile file : files) {
            if (file.path().equals(path)) {
                open.add(file.bytes());
            }
        }
        try {
            for (BufferedFile bytes : open) {
                bytes.close();
            }
            replacing.run();
        } finally {
            for (BufferedFile bytes : open) {
                bytes.reopen(path);
            }
        }
    }

    /** Tells the handles on a file that it is changing behind them. */
    void changing(Path path) {
        for (OpenFile file : files) {
            if (file.path().equals(path)) {
                file.forget();
            }
        }
        if (bookmark != null && bookmark.path.equals(path)) {
            bookmark = null;
        }
    }

    @Override
    public boolean inUse() {
        return Collections.frequency(slots, null) < slots.size();
    }

    @Override
    public void close() {
        for (OpenFile file : files) {
            closeAndReport(file);
        }
        if (timer != null) {
            timer.shutdownNow();
        }
    }

    private @Nullable Object slot(Object handle) {
        int index = handle instanceof Number ? Values.toInt(handle) - 1 : -1;
        return index >= 0 && index < slots.size() ? slots.get(index) : null;
    }

    private boolean isBeingWritten(Path path) {
        for (OpenFile file : files) {
            if (file.isWritable() && file.path().equals(path)) {
                return true;
            }
        }
        return false;
    }

    private void findShared() {
        shared.clear();
        Map<Path, Integer> counts = new HashMap<>();
        for (OpenFile file : files) {
            counts.put(file.path(), counts.getOrDefault(file.path(), 0) + 1);
        }
        for (OpenFile file : files) {
            if (counts.getOrDefault(file.path(), 0) > 1) {
                shared.add(file);
            }
        }
    }

    private boolean closeAndReport(OpenFile file) {
        try {
            file.close();
            return true;
        } catch (IOException e) {
            // The writes that gathered these bytes have already returned success.
            context.warnOnce("could not write everything to " + file.path() + ": " + e.getMessage());
            return false;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A flush keeps its own failure.
    private void schedule(Runnable flush) {
        if (timer == null) {
            timer = Executors.newSingleThreadScheduledExecutor(task -> {
                Thread thread = new Thread(task, "tappet-file-flush");
                thread.setDaemon(true);
                return thread;
            });
        }
        timer.schedule(flush, BufferedFile.DELAY_NANOSECONDS, TimeUnit.NANOSECONDS);
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte value : bytes) {
            if (value < 0) {
                return false;
            }
        }
        return true;
    }

    /** What reading lines by file name has learnt about one version of a file. */
    private record Bookmark(Path path, BasicFileAttributes version, FileFormat format, LineIndex lines) {
        boolean isFor(Path other, BasicFileAttributes now) {
            return path.equals(other)
                    && version.size() == now.size()
                    && version.lastModifiedTime().equals(now.lastModifiedTime())
                    && Objects.equals(version.fileKey(), now.fileKey());
        }
    }
}
