package dev.tappet.plugin.dll;

import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.dll.layout.Field;
import dev.tappet.plugin.dll.layout.Scalar;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The type of a parameter or a result, such as {@code int*} or {@code wstr}.
 *
 * @param scalar what is passed or pointed to; for text and structs, a pointer
 */
record CallType(Kind kind, Scalar scalar, boolean byReference) {
    /** The length in characters of the buffer that text is passed in, unless the text is longer. */
    static final int TEXT_BUFFER = 65_536;

    static final CallType ADDRESS = new CallType(Kind.SCALAR, Scalar.POINTER, false);

    private static final int LONGEST_TEXT = 1 << 28;

    enum Kind {
        NONE,
        SCALAR,
        TEXT,
        WIDE_TEXT,
        STRUCT
    }

    /** The type, or {@code null} if there is none of this name. A calling convention means nothing in 64-bit code. */
    static @Nullable CallType parse(String spelling) {
        String name = spelling.toLowerCase(Locale.ROOT).replaceAll("\\s|:(cdecl|stdcall)", "");
        boolean byReference = name.endsWith("*");
        name = byReference ? name.substring(0, name.length() - 1) : name;
        Scalar scalar = Scalar.named(name);
        return switch (name) {
            case "none" -> new CallType(Kind.NONE, Scalar.INT, false);
            case "str" -> new CallType(Kind.TEXT, Scalar.POINTER, byReference);
            case "wstr" -> new CallType(Kind.WIDE_TEXT, Scalar.POINTER, byReference);
            case "struct" -> new CallType(Kind.STRUCT, Scalar.POINTER, byReference);
            case "char", "wchar" -> null;
            default -> scalar == null ? null : new CallType(Kind.SCALAR, scalar, byReference);
        };
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.WIDE_TEXT;
    }

    /** What the C function really receives or returns, unless that is a whole struct. */
    Scalar passed() {
        return byReference ? Scalar.POINTER : scalar;
    }

    TextEncoding encoding() {
        return kind == Kind.TEXT ? TextEncoding.ANSI : TextEncoding.UTF16LE;
    }

    int characterSize() {
        return kind == Kind.TEXT ? 1 : 2;
    }

    /** The script value of what native code handed over in {@code memory}. A null pointer reads as empty or 0. */
    Object received(NativeCode code, ByteBuffer memory, int offset) {
        if (kind == Kind.NONE) {
            return "";
        } else if (!byReference) {
            return pointedTo(code, memory, offset);
        }
        ByteBuffer target = code.memoryAt(memory.getLong(offset), scalar.size());
        return pointedTo(code, target.limit() < scalar.size() ? ByteBuffer.allocate(Long.BYTES) : target, 0);
    }

    /** The value in {@code memory}, or the text that it points to. */
    Object pointedTo(NativeCode code, ByteBuffer memory, int offset) {
        return isText() ? textAt(code, memory.getLong(offset)) : scalar.read(memory, offset);
    }

    /** The text that some memory starts with, of at most so many characters. */
    String textIn(ByteBuffer memory, int most) {
        return (String) new Field("", characterSize() == 1 ? Scalar.CHAR : Scalar.WCHAR, 0, most, true).read(memory);
    }

    /** The text at an address, up to its terminator or the end of mapped memory. */
    private String textAt(NativeCode code, long address) {
        for (int most = 256; ; most *= 16) {
            String text = textIn(code.memoryAt(address, most * characterSize()), most);
            if (text.length() < most || most >= LONGEST_TEXT) {
                return text;
            }
        }
    }
}
