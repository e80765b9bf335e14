package dev.tappet.platform.wayland.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Natives;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A connection to a compositor. An object is a number, and a request or an event is known by its place in the object's
 * interface. Requests may come from any thread; handlers run on the connection's own.
 */
public final class Wire implements AutoCloseable {
    /** Stands for the new object among a request's arguments. */
    public static final Object NEW = new Object();

    private static final int DISPLAY = 1;
    private static final int HEADER = 8;
    private static final int LONGEST_MESSAGE = 4096;
    private static final int ANSWER_SECONDS = 5;

    /** A file descriptor as an argument. */
    public record Descriptor(int number) {}

    /** Something that the compositor offers. */
    public record Global(int name, String type, int version) {}

    private final Socket socket;
    private final Map<Integer, Consumer<Event>> handlers = new ConcurrentHashMap<>();
    private final List<Global> globals = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> bound = new HashMap<>();
    private final List<Runnable> endings = new CopyOnWriteArrayList<>();
    private final BitSet used = new BitSet();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final Set<Consumer<Throwable>> awaited = ConcurrentHashMap.newKeySet();
    private final ByteBuffer request = ByteBuffer.allocate(LONGEST_MESSAGE).order(ByteOrder.nativeOrder());
    private final int registry;

    private Wire(Socket socket) {
        this.socket = socket;
        used.set(0, DISPLAY + 1);
        handlers.put(DISPLAY, this::onDisplay);
        registry = create(DISPLAY, 1, this::onRegistry, NEW);
        Natives.background("tappet-wayland", this::read);
    }

    /** Empty if the environment names no compositor that can be reached. */
    public static Optional<Wire> open(Map<String, String> environment) {
        String name = environment.getOrDefault("WAYLAND_DISPLAY", "");
        Optional<Wire> wire = Socket.connect(
                        name.startsWith("/") ? name : environment.get("XDG_RUNTIME_DIR") + "/" + name)
                .map(Wire::new);
        wire.ifPresent(Wire::sync);
        return wire;
    }

    public List<Global> globals(String type) {
        return globals.stream().filter(global -> global.type.equals(type)).toList();
    }

    public boolean offers(String type) {
        return !globals(type).isEmpty();
    }

    /** The connection's one object of a type whose events are of no interest. */
    public synchronized int bind(String type, int version) {
        return bound.computeIfAbsent(type, unused -> bind(type, version, event -> {}));
    }

    public int bind(String type, int version, Consumer<Event> handler) {
        return bind(
                globals(type).stream()
                        .findFirst()
                        .orElseThrow(() -> new RefusedException("this compositor lacks the protocol " + type)),
                version,
                handler);
    }

    public int bind(Global global, int version, Consumer<Event> handler) {
        return create(registry, 0, handler, global.name, global.type, Math.min(version, global.version), NEW);
    }

    /** Makes a request that has {@link #NEW} among its arguments, and returns the new object. */
    public synchronized int create(int object, int opcode, Consumer<Event> handler, Object... arguments) {
        int id = used.nextClearBit(0);
        used.set(id);
        handlers.put(id, handler);
        send(
                object,
                opcode,
                Stream.of(arguments)
                        .map(argument -> NEW.equals(argument) ? id : argument)
                        .toArray());
        return id;
    }

    /** For an object that the compositor has made. */
    public void listen(int object, Consumer<Event> handler) {
        handlers.put(object, handler);
    }

    /** An argument is an {@code Integer}, a {@code String} or a {@link Descriptor}. */
    public synchronized void send(int object, int opcode, Object... arguments) {
        request.clear().position(HEADER);
        int passed = -1;
        for (Object argument : arguments) {
            if (argument instanceof String text) {
                byte[] bytes = text.getBytes(UTF_8);
                request.putInt(bytes.length + 1).put(Arrays.copyOf(bytes, (bytes.length + 4) & ~3));
            } else if (argument instanceof Descriptor descriptor) {
                passed = descriptor.number;
            } else {
                request.putInt((Integer) argument);
            }
        }
        request.putInt(0, object).putInt(4, request.position() << 16 | opcode);
        if (ended.isDone() || !socket.write(request.array(), request.position(), passed)) {
            throw lost();
        }
    }

    /** Returns when every request so far has been carried out, and the events that they caused have been handled. */
    public void sync() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        create(DISPLAY, 0, event -> done.complete(true), NEW);
        await(done);
    }

    /** Waits for what a handler completes. An interrupt does not end the wait, since keys must still be let go of. */
    public <T> T await(CompletableFuture<T> answer) {
        Consumer<Throwable> giveUp = answer::completeExceptionally;
        awaited.add(giveUp);
        try {
            if (ended.isDone()) {
                throw lost();
            }
            return answer.orTimeout(ANSWER_SECONDS, TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw ended.isDone() ? lost() : new RefusedException("the compositor does not answer");
        } finally {
            awaited.remove(giveUp);
        }
    }

    /** Runs an action once the connection has ended. */
    public void onEnd(Runnable action) {
        endings.add(action);
    }

    public boolean isOpen() {
        return !ended.isDone();
    }

    @Override
    public synchronized void close() {
        if (ended.complete("")) {
            socket.shutDown();
        }
    }

    private NoDesktopException lost() {
        return new NoDesktopException(
                "the connection to the Wayland compositor was lost" + ended.getNow(""),
                "check that it is still running");
    }

    private void read() {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 17).order(ByteOrder.nativeOrder());
        Queue<Integer> descriptors = new ArrayDeque<>();
        try {
            while (socket.read(buffer, descriptors)) {
                buffer.flip();
                while (buffer.remaining() >= HEADER
                        && buffer.remaining() >= buffer.getInt(buffer.position() + 4) >>> 16) {
                    int object = buffer.getInt();
                    int word = buffer.getInt();
                    int length = (word >>> 16) - HEADER;
                    Event event = new Event(
                            word & 0xFFFF,
                            buffer.slice(buffer.position(), length).order(buffer.order()),
                            descriptors);
                    handlers.getOrDefault(object, unused -> {}).accept(event);
                    buffer.position(buffer.position() + length);
                }
                buffer.compact();
            }
        } catch (NoDesktopException e) {
            // The connection ended in the middle of an event.
        } finally {
            ended.complete("");
            synchronized (this) {
                socket.close();
            }
            awaited.forEach(giveUp -> giveUp.accept(lost()));
            descriptors.forEach(Libc::close);
            endings.forEach(Runnable::run);
        }
    }

    private void onDisplay(Event event) {
        int object = event.number();
        if (event.opcode() == 0) {
            event.number();
            ended.complete(": " + event.text());
            return;
        }
        synchronized (this) {
            handlers.remove(object);
            used.clear(object);
        }
    }

    private void onRegistry(Event event) {
        int name = event.number();
        if (event.opcode() == 0) {
            globals.add(new Global(name, event.text(), event.number()));
        } else {
            globals.removeIf(global -> global.name == name);
        }
    }
}
