package dev.tappet.plugin.regex;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;

/** The real PCRE 8 for UTF-16, set up as AutoIt has it. Debian's package is libpcre16-3. */
final class Libpcre {
    static final String GAVE_UP = "gave up";

    private static final int UTF16 = 0x800;
    private static final int NEWLINE_ANYCRLF = 0x500000;
    private static final int BSR_ANYCRLF = 0x800000;
    // This optimisation should change no result, but does: .+\R fails to give back a CR.
    private static final int NO_AUTO_POSSESS = 0x20000;
    private static final int NO_MATCH = -1;

    private final NativeLibrary library = NativeLibrary.getInstance("libpcre16.so.3");

    /** "error at N", "no match", {@link #GAVE_UP}, or the bounds of each group. */
    String outcome(String pattern, String subject, int from) {
        IntByReference errorOffset = new IntByReference();
        int options = UTF16 | NEWLINE_ANYCRLF | BSR_ANYCRLF | NO_AUTO_POSSESS;
        Pointer code = library.getFunction("pcre16_compile")
                .invokePointer(
                        new Object[] {terminated(pattern), options, new PointerByReference(), errorOffset, null});
        if (code == null) {
            return "error at " + errorOffset.getValue();
        }
        int[] bounds = new int[300];
        Arrays.fill(bounds, -1);
        int count = library.getFunction("pcre16_exec").invokeInt(new Object[] {
            code, null, terminated(subject), subject.length(), from, 0, bounds, bounds.length
        });
        NativeLibrary.getInstance("c").getFunction("free").invokeVoid(new Object[] {code});
        if (count <= 0) {
            return count == NO_MATCH ? "no match" : GAVE_UP;
        }
        // PCRE's count can take in groups that it tried and then abandoned.
        while (count > 1 && bounds[2 * count - 2] < 0) {
            count--;
        }
        return Arrays.toString(Arrays.copyOf(bounds, 2 * count));
    }

    private static short[] terminated(String text) {
        short[] units = new short[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            units[i] = (short) text.charAt(i);
        }
        return units;
    }
}
