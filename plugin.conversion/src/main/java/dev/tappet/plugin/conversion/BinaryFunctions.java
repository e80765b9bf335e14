package dev.tappet.plugin.conversion;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.Utf8;
import dev.tappet.api.value.Binary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;

/** Binary data, and its conversion to and from text. */
@Component(service = FunctionLibrary.class)
public final class BinaryFunctions implements FunctionLibrary {
    private static final int UTF16_LE = 2;
    private static final int UTF16_BE = 3;
    private static final int UTF8 = 4;

    @Builtin(name = "Binary", doc = """
            Returns a value as binary data.
            Text of "0x" and pairs of hexadecimal digits gives those bytes, and other text its ANSI bytes. \
            A number gives its 4 or 8 bytes, lowest first.""")
    public Binary toBinary(Binary value) {
        return value;
    }

    @Builtin(name = "BinaryLen", doc = "Returns the number of bytes in binary data.")
    public int length(Binary data) {
        return data.length();
    }

    @Builtin(name = "BinaryMid", doc = """
            Returns count bytes of binary data, where the first byte is at 1.
            A negative or too large count takes the rest. A start outside the data gives no bytes.""")
    public Binary mid(Binary data, int start, @Default("-1") int count) {
        if (start < 1 || start > data.length()) {
            return Binary.EMPTY;
        }
        int from = start - 1;
        return data.slice(from, count < 0 || count > data.length() - from ? data.length() : from + count);
    }

    @Builtin(name = "BinaryToString", doc = """
            Decodes binary data as text.
            Flag 1 is ANSI, 2 UTF-16 little-endian, 3 UTF-16 big-endian and 4 UTF-8. A byte order mark is kept. \
            It returns "" with @error 1 for no data, and with @error 2 for an odd number of UTF-16 bytes.""")
    public String decode(ScriptContext context, Binary data, @Default("1") int flag) {
        if (data.length() == 0) {
            return context.fail(1, "");
        } else if (flag == UTF16_LE || flag == UTF16_BE) {
            // A Charset would replace lone surrogates, which scripts use to carry arbitrary bytes.
            return data.length() % 2 == 0
                    ? data.asBuffer().order(order(flag)).asCharBuffer().toString()
                    : context.fail(2, "");
        }
        return flag == UTF8 ? new String(data.toByteArray(), StandardCharsets.UTF_8) : Ansi.decode(data.toByteArray());
    }

    @Builtin(name = "StringToBinary", doc = """
            Encodes text as binary data.
            Flag 1 is ANSI, 2 UTF-16 little-endian, 3 UTF-16 big-endian and 4 UTF-8. No byte order mark is added.""")
    public Binary encode(String text, @Default("1") int flag) {
        if (flag == UTF16_LE || flag == UTF16_BE) {
            byte[] bytes = new byte[Math.multiplyExact(text.length(), Character.BYTES)];
            ByteBuffer.wrap(bytes).order(order(flag)).asCharBuffer().put(text);
            return Binary.wrap(bytes);
        }
        return Binary.wrap(flag == UTF8 ? Utf8.encode(text) : Ansi.encode(text));
    }

    private static ByteOrder order(int flag) {
        return flag == UTF16_LE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
}
