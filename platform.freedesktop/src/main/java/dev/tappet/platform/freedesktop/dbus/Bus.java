package dev.tappet.platform.freedesktop.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A connection to a message bus, for one thread. */
public final class Bus implements AutoCloseable {
    public static final String NO_REPLY = "org.freedesktop.DBus.Error.NoReply";

    private static final int TIMEOUT_MILLISECONDS = 5000;
    // A bus limits how many replies one connection may be waiting for.
    private static final int IN_FLIGHT = 100;
    private static final int ITERATOR_SIZE = 128;
    private static final int DEEPEST_NESTING = 130;
    private static final Reply UNREACHABLE = new Reply("org.freedesktop.DBus.Error.ServiceUnknown", List.of());

    private final long connection;
    private final Memory memory = new Memory((long) ITERATOR_SIZE * DEEPEST_NESTING);
    private final long iterators = Pointer.nativeValue(memory);

    private Bus(long connection) {
        this.connection = connection;
    }

    public static Optional<Bus> open(String address) {
        Optional<Bus> bus = openDirect(address);
        if (bus.isPresent() && !Libdbus.busRegister(bus.get().connection, 0)) {
            bus.get().close();
            return Optional.empty();
        }
        return bus;
    }

    /** Connects straight to a program, with no bus in between. */
    public static Optional<Bus> openDirect(String address) {
        long connection = address.isEmpty() ? 0 : Libdbus.connectionOpenPrivate(terminated(address), 0);
        return connection == 0 ? Optional.empty() : Optional.of(new Bus(connection));
    }

    public boolean isConnected() {
        return Libdbus.connectionGetIsConnected(connection);
    }

    public Reply call(Call call) {
        return callAll(List.of(call)).get(0);
    }

    /** Sends calls without waiting for each reply in turn. After one has timed out, the rest are given up. */
    public List<Reply> callAll(List<Call> calls) {
        List<Reply> replies = new ArrayList<>();
        Deque<Long> pending = new ArrayDeque<>();
        Set<String> silent = new HashSet<>();
        for (int sent = 0; replies.size() < calls.size(); ) {
            while (sent < calls.size() && pending.size() < IN_FLIGHT) {
                Call call = calls.get(sent++);
                pending.add(silent.contains(call.destination()) ? 0 : send(call));
            }
            String destination = calls.get(replies.size()).destination();
            Reply reply = silent.contains(destination) ? abandon(pending.remove()) : receive(pending.remove());
            if (reply.error().equals(NO_REPLY)) {
                silent.add(destination);
            }
            replies.add(reply);
        }
        return replies;
    }

    @Override
    public void close() {
        Libdbus.connectionClose(connection);
        Libdbus.connectionUnref(connection);
        memory.close();
    }

    private long send(Call call) {
        byte[] destination = terminated(call.destination());
        if (!call.path().startsWith("/") || !Libdbus.validateBusName(destination, 0)) {
            return 0;
        }
        long message = Libdbus.messageNewMethodCall(
                destination, terminated(call.path()), terminated(call.type()), terminated(call.method()));
        Libdbus.messageIterInitAppend(message, iterators);
        call.arguments().forEach(this::append);
        long[] pending = {0};
        Libdbus.connectionSendWithReply(connection, message, pending, TIMEOUT_MILLISECONDS);
        Libdbus.messageUnref(message);
        return pending[0];
    }

    private void append(Object argument) {
        if (argument instanceof Integer number) {
            Libdbus.messageIterAppendBasic(iterators, 'i', new long[] {number});
        } else if (argument instanceof Call.Unsigned number) {
            Libdbus.messageIterAppendBasic(iterators, 'u', new long[] {number.value()});
        } else if (argument instanceof Call.Variant variant) {
            long inner = iterators + ITERATOR_SIZE;
            Libdbus.messageIterOpenContainer(iterators, 'v', terminated("d"), inner);
            Libdbus.messageIterAppendBasic(inner, 'd', new long[] {Double.doubleToRawLongBits(variant.value())});
            Libdbus.messageIterCloseContainer(iterators, inner);
        } else {
            byte[] bytes = terminated((String) argument);
            try (Memory text = new Memory(bytes.length)) {
                text.write(0, bytes, 0, bytes.length);
                Libdbus.messageIterAppendBasic(iterators, 's', new long[] {Pointer.nativeValue(text)});
            }
        }
    }

    private static Reply abandon(long pending) {
        if (pending != 0) {
            Libdbus.pendingCallCancel(pending);
            Libdbus.pendingCallUnref(pending);
        }
        return new Reply(NO_REPLY, List.of());
    }

    private Reply receive(long pending) {
        if (pending == 0) {
            return UNREACHABLE;
        }
        Libdbus.pendingCallBlock(pending);
        long message = Libdbus.pendingCallStealReply(pending);
        Libdbus.pendingCallUnref(pending);
        if (message == 0) {
            return UNREACHABLE;
        }
        String error = Libdbus.messageGetErrorName(message);
        List<Object> values =
                error == null && Libdbus.messageIterInit(message, iterators) ? read(iterators) : List.of();
        Libdbus.messageUnref(message);
        return new Reply(error == null ? "" : error, values);
    }

    /** Containers become lists, but a variant gives just what it holds. */
    private static List<Object> read(long iterator) {
        List<Object> values = new ArrayList<>();
        long[] value = {0};
        for (int type = Libdbus.messageIterGetArgType(iterator);
                type != 0;
                type = Libdbus.messageIterGetArgType(iterator)) {
            if ("arev".indexOf(type) >= 0) {
                Libdbus.messageIterRecurse(iterator, iterator + ITERATOR_SIZE);
                List<Object> inner = read(iterator + ITERATOR_SIZE);
                values.add(type == 'v' ? inner.get(0) : inner);
            } else if (type != 'h') {
                value[0] = 0;
                Libdbus.messageIterGetBasic(iterator, value);
                values.add(basic(type, value[0]));
            }
            Libdbus.messageIterNext(iterator);
        }
        return values;
    }

    private static Object basic(int type, long bits) {
        return switch (type) {
            case 's', 'o', 'g' -> new Pointer(bits).getString(0, UTF_8.name());
            case 'd' -> Double.valueOf(Double.longBitsToDouble(bits));
            default -> Long.valueOf(bits);
        };
    }

    private static byte[] terminated(String text) {
        return (text + '\0').getBytes(UTF_8);
    }
}
