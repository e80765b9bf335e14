package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Clipboard.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [Clipboard.au3 _ClipBoard_ user32.dll]
        ChangeChain := bool ChangeClipboardChain(hwnd leaving, hwnd next) | 0 | Takes a window out of the chain of viewers.
        Close := bool CloseClipboard() | Closes the clipboard.
        CountFormats := int CountClipboardFormats() | Returns in how many formats the clipboard has something.
        Empty := bool EmptyClipboard() | Empties the open clipboard.
        EnumFormats := uint EnumClipboardFormats(uint previous) | Returns the open clipboard's format after one, or for 0 its first.
        FormatStr := int GetClipboardFormatNameW(uint format, out wstr name, int 4096) | described(format, name) | Returns the name of any format.
        GetData := bool IsClipboardFormatAvailable(uint format = 1) | content(format); 0 with error -1 | Returns the clipboard's text, or its bytes in another format.
        GetDataEx := handle GetClipboardData(uint format = 1) | Returns the handle of what the open clipboard has in a format.
        GetFormatName := int GetClipboardFormatNameW(uint format, out wstr name, int 4096) | name | Returns the name of a registered format.
        GetOpenWindow := hwnd GetOpenClipboardWindow() | Returns the window that has the clipboard open.
        GetOwner := hwnd GetClipboardOwner() | Returns the window that last filled the clipboard.
        GetPriorityFormat := int GetPriorityClipboardFormat(struct* packed("int", formats, 1, -1, 1), int count(formats, 1, -1)) | Returns the first of some formats that the clipboard has.
        GetSequenceNumber := dword GetClipboardSequenceNumber() | Returns a number that grows as the clipboard changes.
        GetViewer := hwnd GetClipboardViewer() | Returns the first window in the chain of viewers.
        IsFormatAvailable := bool IsClipboardFormatAvailable(uint format) | Tells whether the clipboard has something in a format.
        Open := bool OpenClipboard(hwnd owner) | Opens the clipboard.
        RegisterFormat := uint RegisterClipboardFormatW(wstr name) | Returns the number of the format with a name.
        SetData(data, format = 1) := handle SetClipboardData(uint opened(format), handle copied(data, format)) | result; 0 with error -7 | Replaces what the clipboard has.
        SetDataEx(memory, format = 1) := handle SetClipboardData(uint format, handle memory) | Puts memory on the open clipboard.
        SetViewer := hwnd SetClipboardViewer(hwnd viewer) | Adds a window to the chain of viewers.

        [Misc.au3 _ user32.dll]
        ClipPutFile(files, separator = "|") := handle SetClipboardData(uint opened(15), handle copied(dropList(files, separator), 15)) | True; False with error 5 \
            | Puts files on the clipboard, as Explorer's Copy does. | none on Linux: Only text passes between programs.
        """)
final class ClipboardRows extends Wrapping {
    private static final int UNICODE_TEXT = 13;
    private static final Set<Integer> ANSI_FORMATS = Set.of(1, 7);
    private static final int MOVEABLE_AND_ZEROED = 0x42;
    private static final List<String> STANDARD = List.of(
            "Text",
            "Bitmap",
            "Metafile Picture",
            "SYLK",
            "DIF",
            "TIFF",
            "OEM Text",
            "DIB",
            "Palette",
            "Pen Data",
            "RIFF",
            "WAVE",
            "Unicode Text",
            "Enhanced Metafile",
            "HDROP",
            "Locale",
            "DIB V5");

    private ClipboardRows() {}

    static Object described(ScriptContext context, Object format, Object name) {
        int number = Values.toInt(format);
        return number >= 1 && number <= STANDARD.size() ? STANDARD.get(number - 1) : name;
    }

    static Object content(ScriptContext context, Object format) {
        if (ask(context, "bool user32!OpenClipboard", "hwnd", 0) == 0) {
            return context.fail(-2, 0);
        }
        Object memory =
                call(context, "handle user32!GetClipboardData", "uint", format).get(0);
        Buffer bytes = new Buffer(
                context,
                ask(context, "ptr kernel32!GlobalLock", "handle", memory),
                null,
                Values.toInt(format) == UNICODE_TEXT);
        int size = (int) ask(context, "ulong_ptr kernel32!GlobalSize", "handle", memory);
        Object content = bytes.isNull()
                ? 0
                : bytes.isWide() || ANSI_FORMATS.contains(Values.toInt(format))
                        ? bytes.text()
                        : Binary.wrap(bytes.read(size));
        call(context, "bool kernel32!GlobalUnlock", "handle", memory);
        call(context, "bool user32!CloseClipboard");
        return context.fail(bytes.isNull() ? -3 : 0, size / bytes.unit(), content);
    }

    /** The clipboard is open and empty during the call. */
    static Rows.Loan opened(ScriptContext context, Object format) {
        call(context, "bool user32!OpenClipboard", "hwnd", 0);
        call(context, "bool user32!EmptyClipboard");
        return new Rows.Loan(format, () -> call(context, "bool user32!CloseClipboard"));
    }

    /** Text or bytes, with a terminator, in memory that the clipboard can keep. Anything else is taken for a handle. */
    static Object copied(ScriptContext context, Object data, Object format) {
        if (!(data instanceof Binary) && !Values.isText(data)) {
            return data;
        }
        byte[] bytes = data instanceof Binary binary
                ? Arrays.copyOf(binary.toByteArray(), binary.length() + 1)
                : (Values.toInt(format) == UNICODE_TEXT ? TextEncoding.UTF16LE : TextEncoding.ANSI)
                        .encode(Values.toText(data) + '\0');
        Object memory = call(
                        context, "handle kernel32!GlobalAlloc", "uint", MOVEABLE_AND_ZEROED, "ulong_ptr", bytes.length)
                .get(0);
        Buffer locked = new Buffer(context, ask(context, "ptr kernel32!GlobalLock", "handle", memory), null, false);
        if (!locked.isNull()) {
            locked.write(bytes);
        }
        call(context, "bool kernel32!GlobalUnlock", "handle", memory);
        return memory;
    }

    static Object dropList(ScriptContext context, Object files, Object separator) {
        byte[] paths =
                TextEncoding.UTF16LE.encode(Values.toText(files).replace(Values.toText(separator), "\0") + "\0\0");
        return Binary.wrap(ByteBuffer.allocate(20 + paths.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20)
                .putInt(16, 1)
                .put(20, paths)
                .array());
    }
}
