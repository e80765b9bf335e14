package dev.tappet.platform.win32.sdk;

import java.util.Objects;

/** The bytes of one {@link Struct}, which a DLL can be given and can fill in. */
public final class Fields {
    private final Struct.Layout layout;
    private final byte[] bytes;

    Fields(Struct.Layout layout, byte[] bytes) {
        this.layout = layout;
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Without a sign. */
    public long get(String field) {
        Struct.Place place = place(field);
        long value = 0;
        for (int i = place.size() - 1; i >= 0; i--) {
            value = (value << Byte.SIZE) | (bytes[place.offset() + i] & 0xFF);
        }
        return value;
    }

    public Fields set(String field, long value) {
        Struct.Place place = place(field);
        for (int i = 0; i < place.size(); i++) {
            bytes[place.offset() + i] = (byte) (value >> (i * Byte.SIZE));
        }
        return this;
    }

    /** What does not fit is left out. */
    public Fields set(String field, byte[] value) {
        Struct.Place place = place(field);
        System.arraycopy(value, 0, bytes, place.offset(), Math.min(value.length, place.size()));
        return this;
    }

    private Struct.Place place(String field) {
        return Objects.requireNonNull(layout.places().get(field), field);
    }
}
