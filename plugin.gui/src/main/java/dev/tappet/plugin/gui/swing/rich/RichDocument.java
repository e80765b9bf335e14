package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_LINK;

import dev.tappet.plugin.gui.form.TextFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.Element;
import javax.swing.text.SimpleAttributeSet;

/** Text as {@link Run}s. One more paragraph mark follows its end, and is never removed. */
final class RichDocument extends DefaultStyledDocument {
    private static final long serialVersionUID = 1L;
    private static final Pattern AROUND_BREAKS = Pattern.compile("(?<=\u000B)|(?=\u000B)");
    private static final Pattern URL = Pattern.compile(
            "(?i)\\b(?:(?:https?|file|mailto|ftp|gopher|nntp|prospero|telnet|news|wais):|www\\.)[^\\s<>\"]*[\\w/=#]");

    /** The formats of an element. Its text is left empty. */
    static Run formatOf(Element leaf) {
        return leaf.getAttributes().getAttribute(Run.class) instanceof Run run
                ? run
                : new Run("", TextFormat.PLAIN_CHARACTERS, TextFormat.PLAIN_PARAGRAPHS);
    }

    Run formatAt(int offset) {
        return formatOf(getCharacterElement(offset));
    }

    /** The format of the paragraph around an offset. */
    TextFormat paragraphAt(int offset) {
        return formatAt(getParagraphElement(offset).getEndOffset() - 1).paragraph();
    }

    String text(int start, int end) {
        try {
            return getText(start, end - start);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    List<Run> runs(int start, int end) {
        List<Run> runs = new ArrayList<>();
        for (int at = start; at < end; ) {
            Element leaf = getCharacterElement(at);
            int next = Math.min(end, leaf.getEndOffset());
            runs.add(formatOf(leaf).saying(text(at, next)));
            at = next;
        }
        return runs;
    }

    void replace(int start, int end, List<Run> runs) {
        try {
            remove(start, end - start);
            int at = start;
            for (Run run : runs) {
                for (String piece : AROUND_BREAKS.split(run.text(), -1)) {
                    SimpleAttributeSet attributes = attributes(run);
                    if (run.picture() != null || piece.equals(Run.LINE_BREAK)) {
                        // It has a view of its own, so it must not be joined to its neighbour.
                        attributes.addAttribute(Run.Picture.class, new Object());
                    }
                    insertString(at, piece, attributes);
                    at += piece.length();
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Changes the formats of a range, which may take in the last mark. */
    void restyle(int start, int end, UnaryOperator<Run> change) {
        int at = start;
        for (Run run : runs(start, end)) {
            Run changed = change.apply(run);
            if (!changed.equals(run)) {
                setCharacterAttributes(at, run.text().length(), attributes(changed), false);
            }
            at += run.text().length();
        }
    }

    /** Makes links of the addresses in the paragraphs that a range touches, and of nothing else there. */
    void detectLinks(int start, int end) {
        int from = getParagraphElement(start).getStartOffset();
        int to = getParagraphElement(end).getEndOffset();
        int done = from;
        for (Matcher url = URL.matcher(text(from, to)); url.find(); done = from + url.end()) {
            setLink(done, from + url.start(), false);
            setLink(from + url.start(), from + url.end(), true);
        }
        setLink(done, to, false);
    }

    /** The start and the end of the link around a character, which are the same if there is none. */
    int[] linkAt(int offset) {
        int start = offset;
        int end = offset;
        while (end < getLength() && formatAt(end).characters().has(CFE_LINK)) {
            end = Math.min(getLength(), getCharacterElement(end).getEndOffset());
        }
        while (end > offset && start > 0 && formatAt(start - 1).characters().has(CFE_LINK)) {
            start = getCharacterElement(start - 1).getStartOffset();
        }
        return new int[] {start, end};
    }

    private void setLink(int start, int end, boolean on) {
        restyle(
                start,
                end,
                run -> new Run(run.text(), run.characters().withEffects(CFE_LINK, on), run.paragraph(), run.picture()));
    }

    private static SimpleAttributeSet attributes(Run run) {
        SimpleAttributeSet attributes = new SimpleAttributeSet();
        attributes.addAttribute(Run.class, run.saying(""));
        return attributes;
    }
}
