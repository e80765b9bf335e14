package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Watches folders. */
@Dll("kernel32")
public final class FolderChanges {
    private static final int NAMES = 3;
    private static final int ENTRY_HEAD = 12;

    private FolderChanges() {}

    /** Returns a handle that is signalled when something in a folder changes. */
    @Dll.Function(failure = -1)
    public static long findFirstChangeNotification(ScriptContext context, String folder, boolean deep, int filter)
            throws IOException {
        return new Watch(Dlls.file(context, folder), deep, filter).open(context);
    }

    /** Ends the signal, until the next change. */
    public static boolean findNextChangeNotification(Watch watch) {
        watch.changes.clear();
        return true;
    }

    /** Waits for changes in a folder that CreateFile has opened, and lists them as FILE_NOTIFY_INFORMATION. */
    @Dll.Function("ReadDirectoryChangesW")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It cannot be overlapped, and reports a new name as a removal and an addition.")
    public static boolean readDirectoryChanges(
            ScriptContext context,
            OpenFile folder,
            Buffer list,
            int room,
            boolean deep,
            int filter,
            Buffer size,
            Buffer overlapped)
            throws IOException {
        if (!overlapped.isNull()) {
            throw DllError.unsupported("an overlapped watch");
        }
        Watch watch = folder.watch(deep, filter);
        context.await(watch::isSignalled, 10, -1);
        ByteBuffer entries = list.bytes(room);
        int last = 0;
        while (!watch.changes.isEmpty()) {
            byte[] name = watch.changes.element().name.getBytes(StandardCharsets.UTF_16LE);
            int length = (ENTRY_HEAD + name.length + 3) & -Integer.BYTES;
            if (length > entries.remaining()) {
                break;
            }
            last = entries.position();
            entries.putInt(length)
                    .putInt(watch.changes.remove().action)
                    .putInt(name.length)
                    .put(name)
                    .position(last + length);
        }
        DllError.check(entries.position() > 0, DllError.INSUFFICIENT_BUFFER);
        return size.setInts(entries.putInt(last, 0).position());
    }

    private record Change(int action, String name) {}

    static final class Watch extends KernelObject {
        private static final List<WatchEvent.Kind<Path>> ACTIONS = List.of(
                StandardWatchEventKinds.ENTRY_CREATE,
                StandardWatchEventKinds.ENTRY_DELETE,
                StandardWatchEventKinds.ENTRY_MODIFY);

        private final Path root;
        private final boolean deep;
        private final int filter;
        private final WatchService service;
        private final Deque<Change> changes = new ArrayDeque<>();

        Watch(Path root, boolean deep, int filter) throws IOException {
            DllError.check(Files.isDirectory(root), DllError.FILE_NOT_FOUND);
            this.root = root;
            this.deep = deep;
            this.filter = filter;
            this.service = root.getFileSystem().newWatchService();
            follow(root);
        }

        @Override
        boolean isSignalled() {
            for (WatchKey key = service.poll(); key != null; key = service.poll()) {
                for (WatchEvent<?> event : key.pollEvents()) {
                    if (key.watchable() instanceof Path folder && event.context() instanceof Path name) {
                        note(ACTIONS.indexOf(event.kind()) + 1, folder.resolve(name));
                    }
                }
                key.reset();
            }
            return !changes.isEmpty();
        }

        @Override
        void release() throws IOException {
            service.close();
        }

        private void note(int action, Path file) {
            if ((filter & (action == ACTIONS.size() ? ~NAMES : NAMES)) != 0) {
                changes.add(new Change(action, root.relativize(file).toString()));
            }
            if (deep && action == 1 && Files.isDirectory(file)) {
                try {
                    follow(file);
                } catch (IOException | UncheckedIOException e) {
                    // It has gone again, which is the next change.
                }
            }
        }

        private void follow(Path top) throws IOException {
            try (Stream<Path> tree = Files.walk(top, deep ? Integer.MAX_VALUE : 0)) {
                for (Path folder : tree.filter(Files::isDirectory).toList()) {
                    folder.register(service, ACTIONS.toArray(WatchEvent.Kind<?>[]::new));
                }
            }
        }
    }
}
