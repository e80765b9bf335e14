package dev.tappet.plugin.stdlib.text;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.util.Arrays;

/** Code pages, by the functions of Windows. */
@Dll("kernel32")
public final class CodePages {
    private static final int STRICT = 8;
    private static final int NO_TRANSLATION = 1113;

    private CodePages() {}

    /** Decodes bytes into UTF-16, and returns the length. A size of -1 takes in the terminator. With no room it only counts. */
    @Dll.Function("MultiByteToWideChar")
    public static int decode(int page, int flags, Buffer bytes, int size, Buffer into, int room) {
        DllError.check(!bytes.isNull() && size != 0, DllError.INVALID_PARAMETER);
        int length = size;
        if (size < 0) {
            // Each byte that is read as ANSI is at most one character.
            length = bytes.text().length();
            while (bytes.plus(length).read(1)[0] != 0) {
                length++;
            }
            length++;
        }
        String text = DllError.require(pageOf(page).decode(bytes.read(length), (flags & STRICT) != 0), NO_TRANSLATION);
        return give(TextEncoding.UTF16LE.encode(text), into, room * Character.BYTES) / Character.BYTES;
    }

    /** Encodes UTF-16, and returns the number of bytes. A length of -1 takes in the terminator. With no room it only counts. */
    @Dll.Function("WideCharToMultiByte")
    public static int encode(ScriptContext context, int page, int flags, long text, int length, Buffer into, int room) {
        DllError.check(text != 0 && length != 0, DllError.INVALID_PARAMETER);
        return give(
                pageOf(page).encode(new Buffer(context, text, null, true).text(length) + (length < 0 ? "\0" : "")),
                into,
                room);
    }

    /** Returns the number of the ANSI code page. */
    @Dll.Function("GetACP")
    public static int ansi() {
        return numberOf(CodePage.ANSI);
    }

    /** Returns the number of the code page that a console of Windows would have. */
    @Dll.Function("GetOEMCP")
    public static int oem() {
        return numberOf(CodePage.OEM);
    }

    /** Returns 65001, since the console is UTF-8. */
    @Dll.Function("GetConsoleCP GetConsoleOutputCP")
    public static int console() {
        return 65_001;
    }

    /** Tells whether there is a code page with a number. */
    public static boolean isValidCodePage(int page) {
        return page > 3 && CodePage.of(page) != null;
    }

    /** Copies ANSI text in the OEM code page. */
    @Dll.Function("user32!CharToOemA")
    public static boolean toOem(Buffer text, Buffer into) {
        into.write(pageOf(CodePage.OEM).encode(text.text() + '\0'));
        return true;
    }

    /** Copies text of the OEM code page as ANSI. */
    @Dll.Function("user32!OemToCharA")
    public static boolean fromOem(Buffer text, Buffer into) {
        return into.put(String.valueOf(pageOf(CodePage.OEM).decode(Ansi.encode(text.text()), false))) >= 0;
    }

    private static int numberOf(int page) {
        String digits = pageOf(page).charset().name().replaceAll("\\D", "");
        return switch (digits) {
            case "8" -> console();
            case "31" -> 932;
            case "" -> 936;
            default -> Integer.parseInt(digits);
        };
    }

    private static CodePage pageOf(int number) {
        return DllError.require(CodePage.of(number), DllError.INVALID_PARAMETER);
    }

    private static int give(byte[] bytes, Buffer into, int room) {
        if (room != 0) {
            into.write(Arrays.copyOf(bytes, Math.max(0, Math.min(bytes.length, room))));
            DllError.check(bytes.length <= room, DllError.INSUFFICIENT_BUFFER);
        }
        return bytes.length;
    }
}
