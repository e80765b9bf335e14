package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** The lines of a script or an include, under the name that messages show. */
public final class SourceFile {
    private final String name;
    private final String fullName;
    private final List<String> lines;

    /** {@code fullName} does not depend on the working directory, so that an editor can open it. */
    public SourceFile(String name, String fullName, String text) {
        this.name = name;
        this.fullName = fullName;
        this.lines = split(text);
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

    public int lineCount() {
        return lines.size();
    }

    /** A line counted from 1, without its end; empty if there is no such line. */
    public String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    public Position at(int line, int column) {
        return new Position(this, line, column, line);
    }

    private static List<String> split(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\r' || character == '\n') {
                if (i >= start) {
                    lines.add(text.substring(start, i));
                    start = text.startsWith("\r\n", i) ? i + 2 : i + 1;
                }
            }
        }
        if (start < text.length()) {
            lines.add(text.substring(start));
        }
        return lines;
    }
}
