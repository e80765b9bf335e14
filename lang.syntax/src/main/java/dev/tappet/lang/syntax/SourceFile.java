package dev.tappet.lang.syntax;

import java.util.Arrays;

/** The text of a script or an include, under the name that messages show. CR, LF and CR LF each end a line. */
public final class SourceFile {
    private final String name;
    private final String fullName;
    private final String text;
    private final int[] lineStarts;

    /** {@code fullName} does not depend on the working directory, so that an editor can open it. */
    public SourceFile(String name, String fullName, String text) {
        this.name = name;
        this.fullName = fullName;
        this.text = text;
        this.lineStarts = lineStarts(text);
    }

    /** Code that has no file. */
    public static SourceFile of(String name, String text) {
        return new SourceFile(name, name, text);
    }

    public String name() {
        return name;
    }

    public String fullName() {
        return fullName;
    }

    public String text() {
        return text;
    }

    /** A line end at the end of the text starts no further line. */
    public int lineCount() {
        return lineStarts.length - (lineStarts[lineStarts.length - 1] == text.length() ? 1 : 0);
    }

    /** A line counted from 1, without its end; empty if there is no such line. */
    public String line(int number) {
        return text.substring(lineStart(number), lineEnd(number));
    }

    public Position at(int line, int column) {
        return new Position(this, line, column, line);
    }

    /** The line and column of an offset into the text. */
    public Position at(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found < 0 ? -found - 1 : found + 1;
        return at(line, offset - lineStart(line) + 1);
    }

    /** The offset of a line and column, or of the nearest place that exists. */
    public int offset(int line, int column) {
        int start = lineStart(line);
        return start + Math.max(0, Math.min(column - 1, lineEnd(line) - start));
    }

    int lineStart(int number) {
        return number < 1 ? 0 : number > lineStarts.length ? text.length() : lineStarts[number - 1];
    }

    int lineEnd(int number) {
        if (number < 1 || number >= lineStarts.length) {
            return number < 1 ? 0 : text.length();
        }
        int next = lineStarts[number];
        return next - (next > 1 && text.charAt(next - 2) == '\r' && text.charAt(next - 1) == '\n' ? 2 : 1);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[text.length() / 32 + 2];
        int count = 1;
        int feed = text.indexOf('\n');
        int carriage = text.indexOf('\r');
        while (feed >= 0 || carriage >= 0) {
            int start = (carriage < 0 || (feed >= 0 && feed <= carriage + 1) ? feed : carriage) + 1;
            starts = count == starts.length ? Arrays.copyOf(starts, 2 * count) : starts;
            starts[count++] = start;
            feed = feed >= 0 && feed < start ? text.indexOf('\n', start) : feed;
            carriage = carriage >= 0 && carriage < start ? text.indexOf('\r', start) : carriage;
        }
        return Arrays.copyOf(starts, count);
    }
}
