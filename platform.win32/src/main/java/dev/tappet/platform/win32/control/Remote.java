package dev.tappet.platform.win32.control;

import static com.sun.jna.platform.win32.WinNT.MEM_COMMIT;
import static com.sun.jna.platform.win32.WinNT.MEM_RELEASE;
import static com.sun.jna.platform.win32.WinNT.MEM_RESERVE;
import static com.sun.jna.platform.win32.WinNT.PAGE_READWRITE;
import static com.sun.jna.platform.win32.WinNT.PROCESS_QUERY_LIMITED_INFORMATION;
import static com.sun.jna.platform.win32.WinNT.PROCESS_VM_OPERATION;
import static com.sun.jna.platform.win32.WinNT.PROCESS_VM_READ;
import static com.sun.jna.platform.win32.WinNT.PROCESS_VM_WRITE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.BaseTSD.SIZE_T;
import com.sun.jna.platform.win32.Kernel32;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Owned;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.Handle;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Function;

/** Memory within a control's process, for the messages whose structures Windows does not carry across. */
final class Remote {
    /** With its terminator. A status bar is told of no capacity, and writes up to this much. */
    static final int LONGEST_TEXT = 65_536;

    private static final int PAGE = 4096;

    private static final int TEXT_OFFSET = 256;
    private static final int RIGHTS =
            PROCESS_VM_OPERATION | PROCESS_VM_READ | PROCESS_VM_WRITE | PROCESS_QUERY_LIMITED_INFORMATION;

    private final Handle control;
    private final Owned process;
    private final long address;

    private Remote(Handle control, Owned process, long address) {
        this.control = control;
        this.process = process;
        this.address = address;
    }

    /** If a message runs out of time the memory is left, since the program may yet write to it. */
    static <T> T in(Handle control, Function<Remote, T> work) {
        try (Owned process = Owned.process(control.processId(), RIGHTS)) {
            SIZE_T size = new SIZE_T(TEXT_OFFSET + (long) LONGEST_TEXT * Character.BYTES);
            Pointer block = Kernel32.INSTANCE.VirtualAllocEx(
                    process.handle(), null, size, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
            control.require(block != null, "ask a control");
            T result = work.apply(new Remote(control, process, Pointer.nativeValue(block)));
            Kernel32.INSTANCE.VirtualFreeEx(process.handle(), block, new SIZE_T(0), MEM_RELEASE);
            return result;
        } catch (SystemException e) {
            throw control.exists() ? new RefusedException(e.getMessage()) : new VanishedException();
        }
    }

    /** A structure as that process lays it out, with this memory's room for text in its {@code pszText}. */
    Fields create(Struct struct) {
        return struct.create(process.pointerSize())
                .set("pszText", textAddress())
                .set("cchTextMax", LONGEST_TEXT);
    }

    long send(int message, long word, Fields fields) {
        ByteBuffer bytes = ByteBuffer.wrap(fields.bytes());
        control.require(
                Dlls.Kernel.DLL.writeProcessMemory(process.handle(), address, bytes, bytes.limit(), new long[1]),
                "ask a control");
        return control.send(message, word, address);
    }

    /** The text of an item. A control may point {@code pszText} at a string of its own, or at none, and copy nothing. */
    String itemText(int message, long word, Fields item) {
        if (send(message, word, item) == 0) {
            return "";
        }
        read(address, item.bytes());
        return item.get("pszText") == 0 ? "" : textAt(item.get("pszText"));
    }

    /** The text that a message leaves at the address that it is given. */
    String textFrom(int message, long word) {
        control.send(message, word, textAddress());
        return textAt(textAddress());
    }

    /** It reads to the end of one page at a time, since the page after the text may not be there. */
    private String textAt(long start) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String text = "";
        while (text.indexOf('\0') < 0 && text.length() < LONGEST_TEXT) {
            long next = start + bytes.size();
            byte[] part = new byte[PAGE - (int) (next & (PAGE - 1))];
            read(next, part);
            bytes.writeBytes(part);
            text = new String(bytes.toByteArray(), 0, bytes.size() & -Character.BYTES, UTF_16LE);
        }
        return text.split("\0", 2)[0];
    }

    private void read(long from, byte[] into) {
        control.require(
                Dlls.Kernel.DLL.readProcessMemory(
                        process.handle(), from, ByteBuffer.wrap(into), into.length, new long[1]),
                "ask a control");
    }

    private long textAddress() {
        return address + TEXT_OFFSET;
    }
}
