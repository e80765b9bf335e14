package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.Utf8;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;

/** Characters to their codes, and back. */
@Component(service = FunctionLibrary.class)
public final class CodeFunctions implements FunctionLibrary {
    private static final int ANSI = 1;
    private static final int UTF8 = 2;

    @Builtin(name = "Asc", doc = """
            Returns the ANSI code of a string's first character, or 0 if it is empty.
            A character that the code page lacks gives the code of a look-alike, or of "?".""")
    public int ansiCode(String text) {
        int unit = unicode(text);
        return unit < 0x80 ? unit : Byte.toUnsignedInt(Ansi.encode(text.substring(0, 1))[0]);
    }

    @Builtin(name = "AscW", doc = "Returns the UTF-16 code of a string's first character, or 0 if it is empty.")
    public int unicode(String text) {
        return text.isEmpty() ? 0 : text.charAt(0);
    }

    @Builtin(
            name = "Chr",
            doc = "Returns the character with an ANSI code. Above 255 it returns \"\" and sets @error to 1.")
    public String ansiCharacter(ScriptContext context, int code) {
        if (code < 0x80) {
            return unit(code);
        }
        return code > 0xFF ? context.fail(1, "") : Ansi.decode(new byte[] {(byte) code});
    }

    @Builtin(
            name = "ChrW",
            doc = "Returns the character with a UTF-16 code. Above 65535 it returns \"\" and sets @error to 1.")
    public String unicodeCharacter(ScriptContext context, int code) {
        return code > Character.MAX_VALUE ? context.fail(1, "") : unit(code);
    }

    /** A negative code is cut to 16 bits, and gives no character if nothing is left. */
    private static String unit(int code) {
        return code < 0 && (char) code == 0 ? "" : Substrings.of((char) code);
    }

    @Builtin(name = "StringToASCIIArray", doc = """
            Returns an array of the codes of a string's characters.
            It takes those from start, counted from 0, up to but not including end, and at least one. \
            Encoding 0 is UTF-16, 1 ANSI and 2 UTF-8. If start is negative or past end, it returns "".""")
    public Object toCodes(String text, @Default("0") Object start, @Default("-1") int end, @Default("0") int encoding) {
        int from = start == Keyword.DEFAULT ? 0 : Values.toInt(start);
        int to = end < 0 ? text.length() : Math.min(end, text.length());
        if (from < 0 || from > to) {
            return "";
        }
        String part = text.substring(from, from == to && to < text.length() ? to + 1 : to);
        if (encoding == ANSI || encoding == UTF8) {
            byte[] bytes = encoding == ANSI ? Ansi.encode(part) : Utf8.encode(part);
            return codesOf(new String(bytes, StandardCharsets.ISO_8859_1));
        }
        return part.isEmpty() ? ScriptArray.of(0) : codesOf(part);
    }

    private static ScriptArray codesOf(String units) {
        ScriptArray codes = new ScriptArray(units.length());
        for (int i = 0; i < units.length(); i++) {
            codes.set(i, (int) units.charAt(i));
        }
        return codes;
    }

    @Builtin(name = "StringFromASCIIArray", doc = """
            Returns the string whose character codes an array holds.
            It takes the elements from start up to but not including end. Encoding 0 is UTF-16, 1 ANSI and \
            2 UTF-8. Anything but a one-dimensional array gives "" and sets @error to 1.""")
    public String fromCodes(
            ScriptContext context,
            Object array,
            @Default("0") int start,
            @Default("-1") int end,
            @Default("0") int encoding) {
        if (!(array instanceof ScriptArray codes) || codes.dimensions() > 1) {
            return context.fail(1, "");
        }
        int to = end < 0 ? codes.size() : Math.min(end, codes.size());
        if (start < 0 || start >= to) {
            return "";
        }
        boolean narrow = encoding == ANSI || encoding == UTF8;
        char[] units = new char[to - start];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) (Values.toInt(codes.get(start + i)) & (narrow ? 0xFF : 0xFFFF));
        }
        if (!narrow) {
            return new String(units);
        }
        byte[] bytes = new String(units).getBytes(StandardCharsets.ISO_8859_1);
        return encoding == ANSI ? Ansi.decode(bytes) : new String(bytes, StandardCharsets.UTF_8);
    }
}
