package dev.tappet.cli;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a terminal. */
final class Paragraphs {
    private static final int WIDTH = 96;

    private Paragraphs() {}

    /** Breaks long lines at spaces. Each part keeps its line's indentation. */
    static List<String> fold(String text) {
        List<String> lines = new ArrayList<>();
        text.lines().forEach(line -> {
            String margin =
                    line.substring(0, line.length() - line.stripLeading().length());
            String rest = line.strip();
            for (int cut = cut(rest); cut > 0; cut = cut(rest)) {
                lines.add(margin + rest.substring(0, cut));
                rest = rest.substring(cut + 1);
            }
            lines.add(margin + rest);
        });
        return lines;
    }

    private static int cut(String line) {
        return line.length() > WIDTH ? line.lastIndexOf(' ', WIDTH) : -1;
    }
}
