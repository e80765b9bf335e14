package dev.tappet.plugin.stdlib.text;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Converts between code pages. Scripts hold multibyte text as a string with an ANSI character for each byte. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class CodePageFunctions implements FunctionLibrary {
    private static final String INCLUDE = "WinAPIConv.au3";
    private static final int COMPOSITE = 2;
    private static final int STRICT = 8;

    @Builtin(name = "_WinAPI_MultiByteToWideChar", include = INCLUDE, doc = """
            Decodes the bytes of a string or a struct from a code page, such as 1251 or 65001 for UTF-8.
            Returns a wchar struct, or with asString a string. flags adds up $MB_COMPOSITE and $MB_ERR_INVALID_CHARS.
            It fails with 0 and @error: 1 neither a string nor a struct, 10 unknown code page or invalid bytes.""")
    public Object decode(
            ScriptContext context,
            Object bytes,
            @Default("0") Object codePage,
            @Default("0") Object flags,
            @Default("False") boolean asString) {
        if (!(bytes instanceof String) && !Structs.isStruct(bytes)) {
            return context.fail(1, 0);
        }
        String text =
                decode(bytesOf(context, bytes), Defaults.intOr(codePage, CodePage.ANSI), Defaults.intOr(flags, 0));
        if (text == null) {
            return context.fail(10, 0);
        }
        return asString ? text : Structs.create(context, "wchar[" + (text.length() + 1) + "]", text);
    }

    @Builtin(name = "_WinAPI_MultiByteToWideCharEx", include = INCLUDE, doc = """
            Decodes a string's bytes from a code page into a struct or the memory at a pointer. Returns whether it could.""")
    public boolean decodeInto(
            ScriptContext context,
            String bytes,
            Object target,
            @Default("0") Object codePage,
            @Default("0") Object flags) {
        String text = decode(Ansi.encode(bytes), Defaults.intOr(codePage, CodePage.ANSI), Defaults.intOr(flags, 0));
        NativeStruct view = text == null
                ? null
                : context.service(NativeMemory.class).overlay(context, "wchar[" + (text.length() + 1) + "]", target);
        if (text != null && view != null) {
            view.setValue(1, text);
        }
        return view != null;
    }

    @Builtin(name = "_WinAPI_WideCharToMultiByte", include = INCLUDE, doc = """
            Encodes a string, or the UTF-16 text in a struct or at a pointer, in a code page.
            Returns a string with a character for each byte, or with asBinary the bytes and a final zero; without
            unwrapped, a struct that holds them. It fails with "" and @error 20.""")
    public Object encode(
            ScriptContext context,
            Object text,
            @Default("0") Object codePage,
            @Default("True") Object unwrapped,
            @Default("False") boolean asBinary) {
        CodePage page = CodePage.of(Defaults.intOr(codePage, CodePage.ANSI));
        String source = wideText(context, text);
        if (page == null || source == null) {
            return context.fail(20, "");
        }
        byte[] bytes = page.encode(untilZero(source));
        Object result = asBinary ? Binary.wrap(Arrays.copyOf(bytes, bytes.length + 1)) : Ansi.decode(bytes);
        return Defaults.flagOr(unwrapped, true)
                ? result
                : Structs.create(context, (asBinary ? "byte[" : "char[") + (bytes.length + 1) + "]", result);
    }

    @Builtin(name = "_WinAPI_OemToChar", include = INCLUDE, doc = """
            Converts text that was read as ANSI from the console's code page, such as the output of a DOS command.""")
    public String fromOem(String text) {
        return Ansi.decode(Ansi.encode(Objects.requireNonNull(decode(Ansi.encode(text), CodePage.OEM, 0))));
    }

    @Builtin(name = "_WinAPI_CharToOem", include = INCLUDE, doc = """
            Converts text so that, written as ANSI, it is in the console's code page.""")
    public Object toOem(ScriptContext context, String text) {
        return encode(context, text, CodePage.OEM, true, false);
    }

    private static @Nullable String decode(byte[] bytes, int codePage, int flags) {
        CodePage page = CodePage.of(codePage);
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        String text = page == null ? null : page.decode(Arrays.copyOf(bytes, length), (flags & STRICT) != 0);
        return text != null && (flags & COMPOSITE) != 0 ? Normalizer.normalize(text, Normalizer.Form.NFD) : text;
    }

    private static byte[] bytesOf(ScriptContext context, Object textOrStruct) {
        if (textOrStruct instanceof String text) {
            return Ansi.encode(text);
        }
        byte[] bytes = new byte[Structs.size(context, textOrStruct)];
        Objects.requireNonNull(Structs.read(context, textOrStruct, bytes.length))
                .get(bytes);
        return bytes;
    }

    private static @Nullable String wideText(ScriptContext context, Object source) {
        if (Structs.isStruct(source)) {
            return ByteBuffer.wrap(bytesOf(context, source))
                    .order(ByteOrder.nativeOrder())
                    .asCharBuffer()
                    .toString();
        }
        if (!(source instanceof Pointer start)) {
            return Values.toText(source);
        }
        // Unit by unit, since nothing says how much memory follows.
        StringBuilder text = new StringBuilder();
        for (long address = start.address(); ; address += Character.BYTES) {
            ByteBuffer unit = Structs.read(context, new Pointer(address), Character.BYTES);
            if (unit == null || unit.getChar(0) == 0) {
                return unit == null ? null : text.toString();
            }
            text.append(unit.getChar(0));
        }
    }

    private static String untilZero(String text) {
        int end = text.indexOf('\0');
        return end < 0 ? text : text.substring(0, end);
    }
}
