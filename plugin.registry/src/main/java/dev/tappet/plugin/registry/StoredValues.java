package dev.tappet.plugin.registry;

import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Script values to the registry's bytes and back. Each is empty for a type that scripts do not know. */
final class StoredValues {
    static final int SZ = 1;
    static final int EXPAND_SZ = 2;
    static final int BINARY = 3;
    static final int DWORD = 4;
    static final int MULTI_SZ = 7;
    private static final int QWORD = 11;

    private StoredValues() {}

    static Optional<Value> encode(String type, Object value) {
        return Optional.ofNullable(
                switch (type.toUpperCase(Locale.ROOT)) {
                    case "REG_SZ" -> text(SZ, Values.toText(value));
                    case "REG_EXPAND_SZ" -> text(EXPAND_SZ, Values.toText(value));
                    case "REG_MULTI_SZ" -> {
                        String lines = Values.toText(value);
                        yield text(MULTI_SZ, lines.isEmpty() ? "" : lines.replace('\n', '\0') + '\0');
                    }
                    case "REG_BINARY" -> new Value(BINARY, Values.toBinary(value));
                    case "REG_DWORD" -> dword(Values.toLong(value));
                    case "REG_QWORD" -> new Value(QWORD, Binary.littleEndian(Values.toLong(value), Long.BYTES));
                    default -> null;
                });
    }

    /** Programs store text with no terminator, or with rubbish after it, and numbers of the wrong length. */
    static Optional<Object> decode(Value value) {
        Binary data = value.data();
        return Optional.ofNullable(
                switch (value.type()) {
                    case SZ, EXPAND_SZ -> textOf(data).split("\0", 2)[0];
                    case MULTI_SZ -> textOf(data).replaceFirst("\0{1,2}\\z", "").replace('\0', '\n');
                    case BINARY -> data;
                    case DWORD -> numberOf(data) & 0xFFFF_FFFFL;
                    case QWORD -> numberOf(data);
                    default -> null;
                });
    }

    static boolean isText(int type) {
        return type == SZ || type == EXPAND_SZ || type == MULTI_SZ;
    }

    static Value dword(long number) {
        return new Value(DWORD, Binary.littleEndian(number, Integer.BYTES));
    }

    static Value text(int type, String text) {
        return new Value(type, Binary.wrap(TextEncoding.UTF16LE.encode(text + '\0')));
    }

    static String textOf(Binary data) {
        return data.asBuffer().order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
    }

    private static long numberOf(Binary data) {
        return ByteBuffer.wrap(Arrays.copyOf(data.toByteArray(), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
    }
}
