package dev.tappet.platform.freedesktop.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;

/** A connection to a message bus, for one thread. */
public final class Bus implements AutoCloseable {
    public static final String NO_REPLY = "org.freedesktop.DBus.Error.NoReply";

    private static final int TIMEOUT_MILLISECONDS = 5000;
    // A bus limits how many replies one connection may be waiting for.
    private static final int IN_FLIGHT = 100;
    private static final int ITERATOR_SIZE = 128;
    private static final int DEEPEST_NESTING = 130;
    private static final Reply UNREACHABLE = new Reply("org.freedesktop.DBus.Error.ServiceUnknown", List.of());

    private static final int SIGNAL = 4;
    private static final Map<Class<?>, Character> TYPES = Map.of(
            Integer.class,
            'i',
            Call.Unsigned.class,
            'u',
            Double.class,
            'd',
            Boolean.class,
            'b',
            String.class,
            's',
            Call.ObjectPath.class,
            'o');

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

    /** The bus of the user's session. */
    public static Optional<Bus> openSession(Map<String, String> environment) {
        String usual = "unix:path=" + environment.getOrDefault("XDG_RUNTIME_DIR", "/run") + "/bus";
        return open(environment.getOrDefault("DBUS_SESSION_BUS_ADDRESS", usual));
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

    /** Makes a call whose reply is not wanted. */
    public void tell(Call call) {
        abandon(send(call));
        Libdbus.connectionFlush(connection);
    }

    /** Asks the bus for the signals that a match rule describes. */
    public void subscribe(String rule) {
        call(Call.of("org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus", "AddMatch", rule));
    }

    /** The next signal, if one has come or comes within about this time. */
    public Optional<Signal> nextSignal(int milliseconds) {
        long message = Libdbus.connectionPopMessage(connection);
        if (message == 0) {
            Libdbus.connectionReadWrite(connection, milliseconds);
            message = Libdbus.connectionPopMessage(connection);
        }
        if (message == 0) {
            return Optional.empty();
        }
        Optional<Signal> signal = Libdbus.messageGetType(message) == SIGNAL
                ? Optional.of(new Signal(
                        Libdbus.messageGetPath(message), Libdbus.messageGetMember(message), contentsOf(message)))
                : Optional.empty();
        Libdbus.messageUnref(message);
        return signal;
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
        long message = messageOf(call);
        long[] pending = {0};
        if (message != 0) {
            Libdbus.connectionSendWithReply(connection, message, pending, TIMEOUT_MILLISECONDS);
            Libdbus.messageUnref(message);
        }
        return pending[0];
    }

    private long messageOf(Call call) {
        byte[] destination = terminated(call.destination());
        if (!call.path().startsWith("/") || !Libdbus.validateBusName(destination, 0)) {
            return 0;
        }
        long message = Libdbus.messageNewMethodCall(
                destination, terminated(call.path()), terminated(call.type()), terminated(call.method()));
        Libdbus.messageIterInitAppend(message, iterators);
        call.arguments().forEach(argument -> append(iterators, argument));
        return message;
    }

    private static void append(long iterator, Object argument) {
        if (argument instanceof Map<?, ?> options) {
            within(
                    iterator,
                    'a',
                    "{sv}",
                    array -> options.forEach((name, value) -> within(array, 'e', "", entry -> {
                        append(entry, name);
                        append(entry, new Call.Variant(value));
                    })));
        } else if (argument instanceof Call.Variant variant) {
            within(iterator, 'v', String.valueOf(typeOf(variant.value())), inner -> append(inner, variant.value()));
        } else if (argument instanceof String || argument instanceof Call.ObjectPath) {
            byte[] bytes = terminated(argument instanceof Call.ObjectPath path ? path.value() : (String) argument);
            try (Memory text = new Memory(bytes.length)) {
                text.write(0, bytes, 0, bytes.length);
                Libdbus.messageIterAppendBasic(iterator, typeOf(argument), new long[] {Pointer.nativeValue(text)});
            }
        } else {
            long bits = switch (typeOf(argument)) {
                case 'u' -> ((Call.Unsigned) argument).value();
                case 'd' -> Double.doubleToRawLongBits((Double) argument);
                case 'b' -> (Boolean) argument ? 1 : 0;
                default -> (Integer) argument;
            };
            Libdbus.messageIterAppendBasic(iterator, typeOf(argument), new long[] {bits});
        }
    }

    private static void within(long iterator, char type, String signature, LongConsumer contents) {
        long inner = iterator + ITERATOR_SIZE;
        Libdbus.messageIterOpenContainer(iterator, type, signature.isEmpty() ? null : terminated(signature), inner);
        contents.accept(inner);
        Libdbus.messageIterCloseContainer(iterator, inner);
    }

    private static char typeOf(Object value) {
        return Objects.requireNonNull(TYPES.get(value.getClass()));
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
        Reply reply = contentsOf(message);
        Libdbus.messageUnref(message);
        return reply;
    }

    private Reply contentsOf(long message) {
        String error = Libdbus.messageGetErrorName(message);
        List<Object> values =
                error == null && Libdbus.messageIterInit(message, iterators) ? read(iterators) : List.of();
        return new Reply(error == null ? "" : error, values);
    }

    /** Containers become lists, but a variant gives just what it holds. A file descriptor becomes the caller's own. */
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
            } else {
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
