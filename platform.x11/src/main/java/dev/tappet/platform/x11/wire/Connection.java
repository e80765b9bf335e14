package dev.tappet.platform.x11.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.freedesktop.Natives;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One connection to an X server. Requests may come from several threads; one at most takes events. The {@code detail}
 * of a request is its second byte, which for an extension is the minor opcode.
 */
public final class Connection implements AutoCloseable {
    private static final String HINT = "start it from a desktop session, or with: tappet run --virtual-display";
    private static final int LONGEST_REQUEST = 0xFFFF * 4;
    // The scratch memory: libxcb wants two spare iovecs before the real one, then a description, then the request.
    private static final int VECTOR = 32;
    private static final int DESCRIPTION = 48;
    private static final int REQUEST = 80;
    private static final String XWAYLAND = "XWAYLAND";
    private static final int RANDR_GET_OUTPUT_INFO = 9;
    private static final int RANDR_GET_CURRENT_RESOURCES = 25;
    private static final int POLL_IN = 1;
    private static final int SHUT_BOTH = 2;

    private final long handle;
    private final String display;
    private final int root;
    private final Memory memory = new Memory(REQUEST + LONGEST_REQUEST);
    private final ByteBuffer scratch = memory.getByteBuffer(0, memory.size()).order(ByteOrder.LITTLE_ENDIAN);
    private final Map<String, Integer> atoms = new ConcurrentHashMap<>();
    private final Map<String, Integer> extensions = new ConcurrentHashMap<>();
    private volatile boolean closing;
    private @Nullable Thread listener;

    private Connection(long handle, String display, int screen) {
        this.handle = handle;
        this.display = display;
        this.root = rootOf(Xcb.getSetup(handle), screen);
        scratch.put(0, new byte[REQUEST]);
    }

    public static Connection open(Map<String, String> environment) {
        String display = environment.getOrDefault("DISPLAY", "");
        if (display.isEmpty()) {
            throw environment.containsKey("WAYLAND_DISPLAY")
                    ? new NoDesktopException(
                            "this is a Wayland session without XWayland, and this needs X11",
                            "log in to an X11 session, or use: tappet run --virtual-display")
                    : new NoDesktopException("there is no display: DISPLAY is not set", HINT);
        }
        try {
            return connect(environment, display);
        } catch (LinkageError e) {
            throw new NoDesktopException("the X11 library libxcb.so.1 cannot be loaded", "install the package libxcb1");
        }
    }

    /** Whether the server runs within a Wayland compositor. Before it had an extension to say so, it named its outputs so. */
    public boolean isXwayland() {
        if (extension(XWAYLAND) != 0) {
            return true;
        }
        int randr = extension("RANDR");
        Packet resources = randr == 0 ? null : reply(ask(randr, RANDR_GET_CURRENT_RESOURCES, root));
        if (resources == null || resources.u16(18) == 0) {
            return false;
        }
        Packet output =
                reply(ask(randr, RANDR_GET_OUTPUT_INFO, resources.s32(Packet.HEADER + 4 * resources.u16(16)), 0));
        return output != null
                && new String(
                                output.bytes(
                                        36 + 4 * (output.u16(26) + output.u16(28) + output.u16(32)), output.u16(34)),
                                ISO_8859_1)
                        .startsWith(XWAYLAND);
    }

    public int root() {
        return root;
    }

    public int newId() {
        return Xcb.generateId(handle);
    }

    /** Queues a request that has no reply. If it fails, nothing happens. */
    public void tell(int opcode, int detail, int... words) {
        send(Xcb.CHECKED | Xcb.DISCARD_REPLY, false, opcode, detail, words);
    }

    /** Makes a request that has no reply, and returns whether it succeeded. */
    public boolean attempt(int opcode, int detail, int... words) {
        long error = Xcb.requestCheck(handle, (int) send(Xcb.CHECKED, false, opcode, detail, words));
        Native.free(error);
        requireAlive();
        return error == 0;
    }

    /** Queues a request, whose {@link #reply} must be taken. Asking much before taking any costs one round trip. */
    public long ask(int opcode, int detail, int... words) {
        return send(Xcb.CHECKED, true, opcode, detail, words);
    }

    /** The reply, or {@code null} if the request failed. */
    public @Nullable Packet reply(long request) {
        long address = Xcb.waitForReply64(handle, request, 0);
        if (address == 0) {
            requireAlive();
            return null;
        }
        Pointer reply = new Pointer(address);
        return take(address, Packet.HEADER + 4 * reply.getInt(4));
    }

    /** Drops a reply unread, and returns whether the request succeeded. */
    public boolean succeeded(long request) {
        long address = Xcb.waitForReply64(handle, request, 0);
        if (address == 0) {
            requireAlive();
        }
        Native.free(address);
        return address != 0;
    }

    /** Asks and waits. A failure is taken to mean that the window in question has gone. */
    public Packet query(int opcode, int detail, int... words) {
        Packet reply = reply(ask(opcode, detail, words));
        if (reply == null) {
            throw new VanishedException();
        }
        return reply;
    }

    public void flush() {
        Xcb.flush(handle);
    }

    /** Returns when the server has carried out every request so far. */
    public void sync() {
        succeeded(ask(Core.GET_INPUT_FOCUS, 0));
    }

    /** The window that has the keyboard, or 0 for none, or {@link Core#POINTER_ROOT}. */
    public int focus() {
        return query(Core.GET_INPUT_FOCUS, 0).s32(8);
    }

    public int atom(String name) {
        Integer atom = atoms.get(name);
        if (atom == null) {
            atom = query(Core.INTERN_ATOM, 0, Words.withData(name.getBytes(ISO_8859_1), name.length()))
                    .s32(8);
            atoms.put(name, atom);
        }
        return atom;
    }

    /** An extension's opcode, or 0 if the server lacks it. */
    public int extension(String name) {
        return extensions.computeIfAbsent(
                name,
                unused -> query(Core.QUERY_EXTENSION, 0, Words.withData(name.getBytes(ISO_8859_1), name.length()))
                        .u8(9));
    }

    public int requireExtension(String name) {
        int opcode = extension(name);
        if (opcode == 0) {
            throw new NoDesktopException("the display " + display + " lacks the " + name + " extension", HINT);
        }
        return opcode;
    }

    /** A window that is never shown, to hold properties and to be sent events. */
    public int createHiddenWindow() {
        int inputOnly = 2;
        int window = newId();
        tell(Core.CREATE_WINDOW, 0, window, root, 0, Words.shorts(1, 1), Words.shorts(0, inputOnly), 0, 0);
        selectEvents(window, Core.PROPERTY_CHANGE_MASK);
        return window;
    }

    public void selectEvents(int window, int mask) {
        int eventMask = 1 << 11;
        tell(Core.CHANGE_WINDOW_ATTRIBUTES, 0, window, eventMask, mask);
    }

    /** Sends an event of up to eight words. */
    public void sendEvent(int destination, int mask, int... event) {
        int[] words = new int[10];
        words[0] = destination;
        words[1] = mask;
        System.arraycopy(event, 0, words, 2, event.length);
        tell(Core.SEND_EVENT, 0, words);
    }

    /** Sends a client message about {@code window}. */
    public void sendMessage(int destination, int mask, int window, String type, int... data) {
        IntStream head = IntStream.of(Words.bytes(Core.CLIENT_MESSAGE, 32, 0, 0), window, atom(type));
        sendEvent(destination, mask, IntStream.concat(head, IntStream.of(data)).toArray());
    }

    /** The first event that is wanted, or {@code null} if none comes in time. Others are dropped. */
    public @Nullable Packet awaitEvent(Predicate<Packet> wanted, long milliseconds) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        flush();
        while (true) {
            for (long address = Xcb.pollForEvent(handle); address != 0; address = Xcb.pollForEvent(handle)) {
                Packet event = take(address, Packet.HEADER);
                if (wanted.test(event)) {
                    return event;
                }
            }
            requireAlive();
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            if (left <= 0) {
                return null;
            }
            Libc.poll(new int[] {Xcb.getFileDescriptor(handle), POLL_IN}, 1, (int) left);
        }
    }

    /** Some events come unasked, and would pile up. */
    public void dropEvents() {
        awaitEvent(event -> false, 0);
    }

    /** Hands every event to {@code handler} on a new thread, until the connection ends. Then it runs {@code onEnd}. */
    public void listen(String threadName, Consumer<Packet> handler, Runnable onEnd) {
        sync();
        listener = Natives.background(threadName, () -> {
            try {
                for (long event = Xcb.waitForEvent(handle); event != 0; event = Xcb.waitForEvent(handle)) {
                    handler.accept(take(event, Packet.HEADER));
                    flush();
                }
            } catch (NoDesktopException e) {
                // The connection ended in the middle of an event.
            } finally {
                onEnd.run();
            }
        });
    }

    /** For a request that is answered again and again. It returns after the first reply, and hands the others to {@code handler}. */
    public void listenToReplies(String threadName, long request, Consumer<Packet> handler) {
        reply(request);
        listener = Natives.background(threadName, () -> {
            try {
                for (Packet reply = reply(request); reply != null; reply = reply(request)) {
                    handler.accept(reply);
                }
            } catch (NoDesktopException e) {
                // The connection has ended.
            }
        });
    }

    /** The server then undoes this connection's grabs and destroys its windows. */
    @Override
    public void close() {
        if (closing) {
            return;
        }
        closing = true;
        flush();
        if (listener != null) {
            Libc.shutdown(Xcb.getFileDescriptor(handle), SHUT_BOTH);
            // Freeing the connection under the listener would crash the process, so no interrupt may cut this short.
            while (listener.isAlive()) {
                LockSupport.parkNanos(100_000);
            }
        }
        synchronized (this) {
            Xcb.disconnect(handle);
            memory.close();
        }
    }

    private synchronized long send(int flags, boolean hasReply, int opcode, int detail, int[] words) {
        if (closing) {
            throw lost();
        }
        long base = Pointer.nativeValue(memory);
        scratch.putLong(VECTOR, base + REQUEST).putLong(VECTOR + 8, 4L + 4L * words.length);
        scratch.putLong(DESCRIPTION, 1).put(DESCRIPTION + 16, (byte) opcode).put(DESCRIPTION + 17, (byte)
                (hasReply ? 0 : 1));
        scratch.putInt(REQUEST, Words.shorts(opcode | detail << 8, 1 + words.length));
        for (int i = 0; i < words.length; i++) {
            scratch.putInt(REQUEST + 4 + 4 * i, words[i]);
        }
        long sequence = Xcb.sendRequest64(handle, flags | Xcb.RAW, base + VECTOR, base + DESCRIPTION);
        if (sequence == 0) {
            throw lost();
        }
        return sequence;
    }

    private void requireAlive() {
        if (Xcb.connectionHasError(handle) != 0) {
            throw lost();
        }
    }

    private NoDesktopException lost() {
        return new NoDesktopException(
                "the connection to the display " + display + " was lost", "check that its X server is still running");
    }

    private static Packet take(long address, int length) {
        Packet packet = new Packet(new Pointer(address).getByteArray(0, length));
        Native.free(address);
        return packet;
    }

    private static Connection connect(Map<String, String> environment, String display) {
        if (Native.POINTER_SIZE != Long.BYTES || !ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            throw new NoDesktopException(
                    "X11 is supported only on 64-bit little-endian processors", "use a 64-bit Java");
        }
        int[] screen = {0};
        Iterator<byte[]> cookies = Authority.cookies(environment, display).iterator();
        while (true) {
            boolean isLastTry = !cookies.hasNext();
            long handle = isLastTry
                    ? Xcb.connectToDisplayWithAuthInfo(display, 0, screen)
                    : connectWith(cookies.next(), display, screen);
            if (Xcb.connectionHasError(handle) == 0) {
                return new Connection(handle, display, screen[0]);
            }
            Xcb.disconnect(handle);
            if (isLastTry) {
                throw new NoDesktopException(
                        "the display " + display + " cannot be opened",
                        "check DISPLAY and XAUTHORITY, or use: tappet run --virtual-display");
            }
        }
    }

    private static long connectWith(byte[] cookie, String display, int[] screen) {
        int nameAt = 32;
        int cookieAt = 64;
        try (Memory info = new Memory((long) cookieAt + cookie.length + 1)) {
            long address = Pointer.nativeValue(info);
            info.write(
                    0,
                    new long[] {Authority.SCHEME.length(), address + nameAt, cookie.length, address + cookieAt},
                    0,
                    4);
            info.setString(nameAt, Authority.SCHEME);
            info.write(cookieAt, cookie, 0, cookie.length);
            return Xcb.connectToDisplayWithAuthInfo(display, address, screen);
        }
    }

    /** Steps over the vendor, the pixmap formats and the earlier screens, with their depths and visuals. */
    private static int rootOf(Pointer address, int screen) {
        Packet setup = new Packet(address.getByteArray(0, 8 + 4 * Short.toUnsignedInt(address.getShort(6))));
        int at = 40 + (setup.u16(24) + 3) / 4 * 4 + 8 * setup.u8(29);
        for (int i = 0; i < screen; i++) {
            int depths = setup.u8(at + 39);
            at += 40;
            for (int depth = 0; depth < depths; depth++) {
                at += 8 + 24 * setup.u16(at + 2);
            }
        }
        return setup.s32(at);
    }
}
