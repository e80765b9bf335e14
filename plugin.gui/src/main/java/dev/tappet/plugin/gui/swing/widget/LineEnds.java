package dev.tappet.plugin.gui.swing.widget;

import java.util.regex.Pattern;

/**
 * Swing ends a line with LF and Windows with CR LF. The two are swapped on the way in and out, so that a script gets
 * back what it gave, and CR LF for what the user has typed.
 */
final class LineEnds {
    private static final Pattern LINE_END = Pattern.compile("\r?\n");

    private LineEnds() {}

    static String swapped(String text) {
        return LINE_END.matcher(text).replaceAll(end -> end.group().length() == 1 ? "\r\n" : "\n");
    }

    /** Where an offset within {@code text} lies once that is swapped. One past either end is the end. */
    static int swappedOffset(String text, int offset) {
        int end = offset < 0 ? text.length() : Math.min(offset, text.length());
        boolean splitsPair = end > 0 && text.startsWith("\r\n", end - 1);
        return swapped(text.substring(0, splitsPair ? end - 1 : end)).length();
    }
}
