package dev.tappet.plugin.gui.swing.rich;

import dev.tappet.plugin.gui.form.TextFormat;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A piece of text in one format. A paragraph ends with LF, and as in Windows that mark holds the paragraph's format.
 *
 * @param picture what its one character stands for, if anything
 */
record Run(
        String text,
        TextFormat characters,
        TextFormat paragraph,
        @Nullable Picture picture) {
    /** Ends a line within a paragraph. */
    static final String LINE_BREAK = "\u000B";

    /** An image with its size in twips, and the RTF that it came from. */
    record Picture(BufferedImage image, int width, int height, String source) {}

    Run(String text, TextFormat characters, TextFormat paragraph) {
        this(text, characters, paragraph, null);
    }

    Run saying(String other) {
        return new Run(other, characters, paragraph, picture);
    }

    static int length(List<Run> runs) {
        return runs.stream().mapToInt(run -> run.text.length()).sum();
    }

    static String text(List<Run> runs) {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    /** The first so many characters. */
    static List<Run> first(List<Run> runs, int count) {
        List<Run> kept = new ArrayList<>();
        for (int i = 0, rest = count;
                i < runs.size() && rest > 0;
                rest -= runs.get(i++).text.length()) {
            Run run = runs.get(i);
            kept.add(run.text.length() <= rest ? run : run.saying(run.text.substring(0, rest)));
        }
        return kept;
    }
}
