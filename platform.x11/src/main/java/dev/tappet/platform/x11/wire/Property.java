package dev.tappet.platform.x11.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.VanishedException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The value of a window's property. One that is not set has no type and no data. */
public final class Property {
    private static final int WHOLE = Integer.MAX_VALUE / 4;
    private static final int CHUNK = 1 << 17;
    private static final int REPLACE = 0;
    private static final int APPEND = 2;

    private final Packet reply;

    private Property(Packet reply) {
        this.reply = reply;
    }

    /** Queues the request for a value, which {@link #take} must follow. */
    public static long ask(Connection x, int window, String name) {
        return x.ask(Core.GET_PROPERTY, 0, window, x.atom(name), 0, 0, WHOLE);
    }

    /** Empty if the window has gone. */
    public static Optional<Property> take(Connection x, long request) {
        return Optional.ofNullable(x.reply(request)).map(Property::new);
    }

    public static Property of(Connection x, int window, String name) {
        return take(x, ask(x, window, name)).orElseThrow(VanishedException::new);
    }

    /** Reads a property and deletes it. */
    public static Property remove(Connection x, int window, String name) {
        return new Property(x.query(Core.GET_PROPERTY, 1, window, x.atom(name), 0, 0, WHOLE));
    }

    public static void set(Connection x, int window, int name, int type, byte[] data) {
        for (int at = 0; at == 0 || at < data.length; at += CHUNK) {
            byte[] chunk = Arrays.copyOfRange(data, at, Math.min(data.length, at + CHUNK));
            x.tell(
                    Core.CHANGE_PROPERTY,
                    at == 0 ? REPLACE : APPEND,
                    Words.withData(chunk, window, name, type, 8, chunk.length));
        }
    }

    public static void setWords(Connection x, int window, int name, String type, int... values) {
        IntStream head = IntStream.of(window, name, x.atom(type), 32, values.length);
        x.tell(
                Core.CHANGE_PROPERTY,
                REPLACE,
                IntStream.concat(head, IntStream.of(values)).toArray());
    }

    public int type() {
        return reply.s32(8);
    }

    public boolean isSet() {
        return type() != 0;
    }

    public byte[] bytes() {
        return reply.bytes(Packet.HEADER, reply.s32(16) * (reply.u8(1) / 8));
    }

    /** Its 32-bit values, of which a property of another format has none. */
    public int[] words() {
        return reply.words(Packet.HEADER, reply.u8(1) == 32 ? reply.s32(16) : 0);
    }

    /** One value, or 0 if it has fewer. */
    public int word(int index) {
        return reply.u8(1) == 32 && index < reply.s32(16) ? reply.s32(Packet.HEADER + 4 * index) : 0;
    }

    public boolean contains(int value) {
        return IntStream.of(words()).anyMatch(word -> word == value);
    }

    public String text() {
        return decode(bytes());
    }

    /** As {@link #text}, for a property that may be in compound text. */
    public String text(Connection x) {
        return type() == x.atom("COMPOUND_TEXT") ? CompoundText.decode(bytes()) : text();
    }

    /** Programs put UTF-8 even where Latin-1 is prescribed, so the bytes decide. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        boolean isValid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
        return isValid ? text : new String(bytes, ISO_8859_1);
    }
}
