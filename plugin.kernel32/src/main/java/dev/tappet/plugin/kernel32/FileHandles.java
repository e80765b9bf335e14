package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Files, by handles. */
@Dll(
        value = "kernel32",
        inert = {
            @Dll.Inert(names = "DeviceIoControl", why = "Windows's drivers are not here."),
            @Dll.Inert(
                    names =
                            "Wow64DisableWow64FsRedirection Wow64EnableWow64FsRedirection Wow64RevertWow64FsRedirection",
                    why = "A 64-bit process has no redirection."),
        })
public final class FileHandles {
    private static final int CREATE_NEW = 1;
    private static final int CREATE_ALWAYS = 2;
    private static final int OPEN_EXISTING = 3;
    private static final int OPEN_ALWAYS = 4;
    private static final int TRUNCATE_EXISTING = 5;
    private static final int ANY_READ = 0x9000_0001;
    private static final int ANY_WRITE = 0x5000_0006;
    private static final int BACKUP_SEMANTICS = 0x0200_0000;
    private static final int DELETE_ON_CLOSE = 0x0400_0000;
    private static final int LOCK_VIOLATION = 33;
    private static final int FILE_EXISTS = 80;
    private static final int NEGATIVE_SEEK = 131;
    private static final int NOT_LOCKED = 158;

    private FileHandles() {}

    /** Opens or makes a file, or connects to a named pipe. */
    @Dll.Function(failure = -1)
    @Support(level = PARTIAL, on = LINUX, lacks = "It opens no device, and keeps no other program out of a file.")
    public static long createFile(
            ScriptContext context, String name, int access, int sharing, Buffer security, int creation, int flags)
            throws IOException {
        if (NamedPipes.isPipe(name)) {
            return NamedPipes.connect(context, name).open(context);
        } else if (name.startsWith("\\\\.\\")) {
            throw new DllError(DllError.FILE_NOT_FOUND, name + " is a device of Windows");
        }
        Path path = Objects.requireNonNullElseGet(ScriptPaths.device(name), () -> Dlls.file(context, name));
        DllError.check(creation >= CREATE_NEW && creation <= TRUNCATE_EXISTING, DllError.INVALID_PARAMETER);
        boolean existed = Files.exists(path);
        DllError.check(!existed || creation != CREATE_NEW, FILE_EXISTS);
        if (Files.isDirectory(path)) {
            DllError.check((flags & BACKUP_SEMANTICS) != 0, DllError.ACCESS_DENIED);
            return new OpenFile(path, null, Set.of()).open(context);
        }
        context.flush();
        if (creation != OPEN_EXISTING && !(existed && creation == OPEN_ALWAYS)) {
            Files.newOutputStream(
                            path,
                            creation == TRUNCATE_EXISTING ? StandardOpenOption.WRITE : StandardOpenOption.CREATE,
                            StandardOpenOption.TRUNCATE_EXISTING)
                    .close();
        }
        Set<OpenOption> options = new HashSet<>();
        if ((access & ANY_READ) != 0) {
            options.add(StandardOpenOption.READ);
        }
        if ((access & ANY_WRITE) != 0) {
            options.add(StandardOpenOption.WRITE);
        }
        FileChannel channel = FileChannel.open(path, options);
        if ((flags & DELETE_ON_CLOSE) != 0) {
            options.add(StandardOpenOption.DELETE_ON_CLOSE);
        }
        Dlls.setLastError(
                context,
                existed && (creation == CREATE_ALWAYS || creation == OPEN_ALWAYS) ? DllError.ALREADY_EXISTS : 0);
        return new OpenFile(path, channel, options).open(context);
    }

    /** Opens the same file again, with another access. */
    @Dll.Function(failure = -1)
    public static long reOpenFile(ScriptContext context, OpenFile file, int access, int sharing, int flags)
            throws IOException {
        return createFile(
                context,
                file.path().toString(),
                access,
                sharing,
                new Buffer(context, 0, null, true),
                OPEN_EXISTING,
                flags);
    }

    /** Reads from a file, a pipe or the standard input, and gives the number of bytes. */
    public static boolean readFile(
            ScriptContext context, Port port, Buffer into, int size, Buffer count, Buffer overlapped)
            throws IOException {
        return transfer(context, port, into.bytes(size), count, overlapped, true);
    }

    /** Writes to a file, a pipe or a standard stream, and gives the number of bytes. */
    public static boolean writeFile(
            ScriptContext context, Port port, Buffer from, int size, Buffer count, Buffer overlapped)
            throws IOException {
        return transfer(context, port, from.bytes(size), count, overlapped, false);
    }

    /** Gives the number of bytes of an overlapped transfer. Each has ended by the time that its call returns. */
    public static boolean getOverlappedResult(Port port, Buffer overlapped, Buffer count) {
        return count.setInts(overlapped.getInt(Long.BYTES));
    }

    /** Returns 1 for a file, 2 for a standard stream and 3 for a pipe. */
    public static int getFileType(Port port) {
        return port.type();
    }

    /** Writes what a file holds to its disk. */
    public static boolean flushFileBuffers(Port port) throws IOException {
        if (port instanceof OpenFile file) {
            file.forWriting().force(true);
        }
        return true;
    }

    /** Moves to a place in a file, from its start, the present place or its end, and gives the new place. */
    public static boolean setFilePointerEx(OpenFile file, long distance, Buffer place, int origin) throws IOException {
        FileChannel channel = file.channel();
        long target = distance + (origin == 0 ? 0 : origin == 1 ? channel.position() : channel.size());
        DllError.check(target >= 0, NEGATIVE_SEEK);
        return place.setLongs(channel.position(target).position());
    }

    /** Is as SetFilePointerEx, with the distance and the result in halves. */
    @Dll.Function(failure = -1)
    public static int setFilePointer(ScriptContext context, OpenFile file, int distance, Buffer high, int origin)
            throws IOException {
        setFilePointerEx(
                file,
                high.isNull() ? distance : whole(distance, high.getInt(0)),
                new Buffer(context, 0, null, true),
                origin);
        return halves(context, file.channel().position(), high);
    }

    /** Cuts off or extends a file at the present place. */
    public static boolean setEndOfFile(OpenFile file) throws IOException {
        FileChannel channel = file.forWriting();
        if (channel.position() > channel.size()) {
            channel.write(ByteBuffer.allocate(1), channel.position() - 1);
        }
        channel.truncate(channel.position());
        return true;
    }

    /** Gives a file's size. */
    public static boolean getFileSizeEx(OpenFile file, Buffer size) throws IOException {
        return size.setLongs(file.channel().size());
    }

    /** Returns the low half of a file's size, and gives the high one. */
    @Dll.Function(failure = -1)
    public static int getFileSize(ScriptContext context, OpenFile file, Buffer high) throws IOException {
        return halves(context, file.channel().size(), high);
    }

    /** Gives when a file was made, read and written. */
    public static boolean getFileTime(OpenFile file, Buffer created, Buffer read, Buffer written) throws IOException {
        long[] times = FileFacts.of(file.path()).times();
        return created.setLongs(times[0]) && read.setLongs(times[1]) && written.setLongs(times[2]);
    }

    /** Sets when a file was read and written. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The time of a file's creation cannot be changed.")
    public static boolean setFileTime(OpenFile file, Buffer created, Buffer read, Buffer written) throws IOException {
        Files.getFileAttributeView(file.path(), BasicFileAttributeView.class)
                .setTimes(timeAt(written), timeAt(read), timeAt(created));
        return true;
    }

    /** Fills a BY_HANDLE_FILE_INFORMATION. */
    public static boolean getFileInformationByHandle(OpenFile file, Buffer information) throws IOException {
        FileFacts facts = FileFacts.of(file.path());
        Map<String, Object> unix = Files.readAttributes(file.path(), "unix:dev,nlink,ino");
        long index = Values.toLong(unix.getOrDefault("ino", 0));
        facts.writeHead(information);
        return information
                .plus(FileFacts.HEAD)
                .setInts(
                        Values.toInt(unix.getOrDefault("dev", 0)),
                        (int) (facts.size() >> Integer.SIZE),
                        (int) facts.size(),
                        Values.toInt(unix.getOrDefault("nlink", 1)),
                        (int) (index >> Integer.SIZE),
                        (int) index);
    }

    /** Copies the path of an open file, with its links followed. */
    public static int getFinalPathNameByHandle(OpenFile file, Text path, int room) throws IOException {
        return path.offer(file.path().toRealPath().toString(), room);
    }

    /** Locks a part of a file against other programs that ask for it. */
    public static boolean lockFile(OpenFile file, int offset, int offsetHigh, int size, int sizeHigh)
            throws IOException {
        List<Long> part = List.of(whole(offset, offsetHigh), whole(size, sizeHigh));
        try {
            FileLock lock = file.channel().tryLock(part.get(0), part.get(1), false);
            file.locks().put(part, DllError.require(lock, LOCK_VIOLATION));
            return true;
        } catch (OverlappingFileLockException | NonWritableChannelException | IllegalArgumentException e) {
            throw new DllError(LOCK_VIOLATION);
        }
    }

    /** Undoes LockFile for the same part. */
    public static boolean unlockFile(OpenFile file, int offset, int offsetHigh, int size, int sizeHigh)
            throws IOException {
        DllError.require(file.locks().remove(List.of(whole(offset, offsetHigh), whole(size, sizeHigh))), NOT_LOCKED)
                .release();
        return true;
    }

    /** Returns a handle for the standard input (-10), output (-11) or errors (-12). */
    @Dll.Function(failure = -1)
    public static long getStdHandle(ScriptContext context, int which) {
        DllError.check(which <= -10 && which >= -12, DllError.INVALID_HANDLE);
        return context.state(Streams.class, Streams::new)
                .handles
                .computeIfAbsent(which, absent -> new Standard(which).open(context));
    }

    /** Writes text to the standard output or errors. */
    public static boolean writeConsole(ScriptContext context, Port port, Text text, int length, Buffer count)
            throws IOException {
        DllError.check(port instanceof Standard, DllError.INVALID_HANDLE);
        port.write(context, StandardCharsets.UTF_8.encode(text.text(length)));
        return count.setInts(length);
    }

    private static boolean transfer(
            ScriptContext context, Port port, ByteBuffer bytes, Buffer count, Buffer overlapped, boolean reads)
            throws IOException {
        if (!overlapped.isNull() && port instanceof OpenFile file) {
            file.channel().position(overlapped.getLong(2 * Long.BYTES));
        }
        try {
            if (reads) {
                port.read(context, bytes);
            } else {
                port.write(context, bytes);
            }
        } finally {
            count.setInts(bytes.position());
            overlapped.setLongs(0, bytes.position());
        }
        return finish(context, overlapped);
    }

    /** Signals the event of an OVERLAPPED, if there is one. */
    static boolean finish(ScriptContext context, Buffer overlapped) {
        long event = overlapped.isNull() ? 0 : overlapped.getLong(3 * Long.BYTES);
        return event == 0 || Signals.setEvent(Dlls.held(context, event, Signals.Event.class));
    }

    private static @Nullable FileTime timeAt(Buffer ticks) {
        return ticks.isNull() ? null : FileTime.from(Clocks.instantOf(ticks.getLong(0)));
    }

    private static long whole(int low, int high) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    static int halves(ScriptContext context, long number, Buffer high) {
        high.setInts((int) (number >> Integer.SIZE));
        Dlls.setLastError(context, 0);
        return (int) number;
    }

    private static final class Standard extends Port {
        private static final int INPUT = -10;
        private static final int OUTPUT = -11;

        private final int which;

        Standard(int which) {
            this.which = which;
        }

        @Override
        int type() {
            return CHARACTERS;
        }

        @Override
        void read(ScriptContext context, ByteBuffer into) throws IOException {
            DllError.check(which == INPUT, DllError.ACCESS_DENIED);
            byte[] bytes = new byte[into.remaining()];
            int count = context.in().read(bytes);
            DllError.check(count >= 0, DllError.BROKEN_PIPE);
            into.put(bytes, 0, count);
        }

        @Override
        void write(ScriptContext context, ByteBuffer from) throws IOException {
            DllError.check(which != INPUT, DllError.ACCESS_DENIED);
            byte[] bytes = new byte[from.remaining()];
            from.get(bytes);
            OutputStream stream = which == OUTPUT ? context.out() : context.err();
            stream.write(bytes);
            stream.flush();
        }
    }

    private static final class Streams implements RunState {
        final Map<Integer, Long> handles = new HashMap<>();

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
