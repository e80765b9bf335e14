package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;

/** GUIDs, checksums, and bytes as text. */
@Dll("ole32")
public final class Encodings {
    private static final int GUID_SIZE = 16;
    private static final int BASE64 = 1;
    private static final int HEX = 4;
    private static final int ANY_BASE64 = 6;
    private static final int HEX_RAW = 12;
    private static final int NO_BREAKS = 0x4000_0000;
    private static final int NO_RETURNS = 0x8000_0000;
    private static final int INVALID_DATA = 13;

    private Encodings() {}

    /** Fills a GUID with a new one. */
    @Dll.Function(value = "CoCreateGuid rpcrt4!UuidCreate", failure = 0x80070057)
    public static void create(Buffer guid) {
        write(UUID.randomUUID(), guid);
    }

    /** Copies a GUID as UTF-16 in braces, and returns the room that this took. */
    @Dll.Function("StringFromGUID2")
    public static int spell(ScriptContext context, Buffer guid, long text, int room) {
        ByteBuffer bytes = guid.bytes(GUID_SIZE);
        long high = (long) bytes.getInt() << Integer.SIZE | (long) bytes.getChar() << Short.SIZE | bytes.getChar();
        String spelled = "{"
                + new UUID(high, Long.reverseBytes(bytes.getLong())).toString().toUpperCase(Locale.ROOT) + "}";
        return room > spelled.length() ? new Buffer(context, text, null, true).put(spelled) + 1 : 0;
    }

    /** Fills a GUID from UTF-16 in braces. */
    @Dll.Function(value = "CLSIDFromString IIDFromString", failure = 0x800401F3)
    public static void parse(ScriptContext context, long text, Buffer guid) {
        String spelled = new Buffer(context, text, null, true).text();
        DllError.check(
                spelled.matches("\\{\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}}"), DllError.INVALID_PARAMETER);
        write(UUID.fromString(spelled.substring(1, spelled.length() - 1)), guid);
    }

    /** Continues a CRC-32 over some bytes. */
    @Dll.Function("ntdll!RtlComputeCrc32")
    public static int crc(int before, Buffer bytes, int size) {
        // Java's CRC32 cannot start from a given value.
        int crc = ~before;
        for (byte next : bytes.read(size)) {
            crc ^= next & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc >>> 1 ^ (0xEDB8_8320 & -(crc & 1));
            }
        }
        return ~crc;
    }

    /** Decodes Base64 or hexadecimal text, or with no room gives only the size. */
    @Dll.Function("crypt32!CryptStringToBinary*")
    @Support(level = PARTIAL, on = LINUX, lacks = "It reads no hexadecimal dump with addresses or characters.")
    public static boolean decode(Text text, int length, int format, Buffer into, Buffer size) {
        String digits = text.text(length == 0 ? -1 : length).replaceAll("-----.*?-----|\\s|\0", "");
        byte[] bytes;
        try {
            bytes = switch (format & 0xFF) {
                case 0, BASE64, ANY_BASE64 -> Base64.getDecoder().decode(digits.replaceFirst("=+$", ""));
                case HEX, HEX_RAW -> HexFormat.of().parseHex(digits);
                default -> throw DllError.unsupported("the format " + format);
            };
        } catch (IllegalArgumentException e) {
            throw new DllError(INVALID_DATA);
        }
        boolean fits = into.isNull() || bytes.length <= size.getInt(0);
        size.setInts(bytes.length);
        DllError.check(fits, DllError.MORE_DATA);
        if (!into.isNull()) {
            into.write(bytes);
        }
        return true;
    }

    /** Encodes bytes as Base64 or hexadecimal text, or with no room gives only the room that this needs. */
    @Dll.Function("crypt32!CryptBinaryToString*")
    @Support(level = PARTIAL, on = LINUX, lacks = "It writes only plain Base64 and raw hexadecimal.")
    public static boolean encode(Buffer bytes, int size, int format, Text into, Buffer room) {
        String end = (format & NO_BREAKS) != 0 ? "" : (format & NO_RETURNS) != 0 ? "\n" : "\r\n";
        String text = end.transform(separator -> switch (format & 0xFF) {
                    case BASE64 ->
                        Base64.getMimeEncoder(64, separator.getBytes(StandardCharsets.US_ASCII))
                                .encodeToString(bytes.read(size));
                    case HEX_RAW -> HexFormat.of().formatHex(bytes.read(size));
                    default -> throw DllError.unsupported("the format " + format);
                })
                + end;
        return into.isNull() ? room.setInts(text.length() + 1) : Machine.sized(text, into, room, DllError.MORE_DATA, 0);
    }

    private static void write(UUID id, Buffer guid) {
        long high = id.getMostSignificantBits();
        guid.bytes(GUID_SIZE)
                .putInt((int) (high >> Integer.SIZE))
                .putShort((short) (high >> Short.SIZE))
                .putShort((short) high)
                .putLong(Long.reverseBytes(id.getLeastSignificantBits()));
    }
}
