package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.FR_DOWN;
import static dev.tappet.plugin.gui.form.RichMessages.FR_MATCHCASE;
import static dev.tappet.plugin.gui.form.RichMessages.FR_WHOLEWORD;
import static dev.tappet.plugin.gui.form.RichMessages.SFF_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.SF_RTF;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_BREAKAFTER;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_BREAKLINE;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_ISWHITE;
import static dev.tappet.plugin.gui.form.RichMessages.WB_CLASSIFY;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.TextFormat;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The messages that read, replace and search a rich edit's text. A script's paragraphs end with CR. */
final class RichContent {
    private static final int WHITE_SPACE = 2, PUNCTUATION = 1;

    private final RichPane pane;
    private final RichDocument document;
    private final UnaryOperator<List<Run>> fitting;

    /** {@code fitting} leaves of some text what the control's style allows. */
    RichContent(RichPane pane, UnaryOperator<List<Run>> fitting) {
        this.pane = pane;
        this.document = pane.text;
        this.fitting = fitting;
    }

    /** An end of -1 is the text's. */
    String text(int start, int end, boolean withLineFeeds) {
        int to = end < 0 ? document.getLength() : Math.min(end, document.getLength());
        return document.text(Math.max(0, Math.min(start, to)), to).replace("\n", withLineFeeds ? "\r\n" : "\r");
    }

    int length(boolean withLineFeeds) {
        return document.getLength()
                + (withLineFeeds ? document.getDefaultRootElement().getElementCount() - 1 : 0);
    }

    /** Takes plain text or RTF in place of the selection or of everything, and returns how long it was. */
    int put(String given, boolean inSelection, int kind) {
        return put(given.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8, true, inSelection, kind);
    }

    int put(byte[] given, Charset charset, boolean mayBeRtf, boolean inSelection, int kind) {
        String text = new String(given, charset);
        boolean isRtf = mayBeRtf && RtfReader.isRtf(text);
        Run usual = new Run("", pane.usual, TextFormat.PLAIN_PARAGRAPHS);
        List<Run> runs = fitting.apply(
                isRtf
                        ? RtfReader.read(
                                given,
                                charset.equals(StandardCharsets.UTF_8) && !isAscii(text) ? charset : null,
                                pane.usual)
                        : inSelection
                                ? pane.plain(text)
                                : List.of(usual.saying(pane.plain(text).get(0).text())));
        if (inSelection) {
            boolean isLastParagraph = isRtf
                    && pane.end() >= document.getLength()
                    && !runs.isEmpty()
                    && (document.getParagraphElement(pane.start()).getStartOffset() == pane.start()
                            || Run.text(runs).contains("\n"));
            pane.replace(
                    pane.start(),
                    pane.end(),
                    runs,
                    isLastParagraph ? runs.get(runs.size() - 1).saying("") : null,
                    kind);
            return Run.length(runs);
        }
        List<Run> filled = runs.stream().filter(run -> !run.text().isEmpty()).toList();
        Run last = isRtf && !filled.isEmpty() ? filled.get(filled.size() - 1) : usual;
        // A document's last mark is the one that the control always has.
        int length = Run.length(runs) - (last.text().endsWith("\n") ? 1 : 0);
        pane.replace(
                0,
                document.getLength(),
                Run.first(runs, length),
                new Run("", last.characters(), last.paragraph()),
                kind);
        if (isRtf) {
            pane.selectRange(0, 0);
        }
        return length;
    }

    /** Returns how many bytes it wrote. */
    int streamOut(int flags, ByteArrayOutputStream out) {
        int start = States.has(flags, SFF_SELECTION) ? pane.start() : 0;
        int end = States.has(flags, SFF_SELECTION) ? pane.end() : document.getLength() + 1;
        out.writeBytes(
                States.has(flags, SF_RTF)
                        ? RtfWriter.write(document.runs(start, end)).getBytes(StandardCharsets.ISO_8859_1)
                        : text(start, end, true).getBytes(CodePages.ofStream(flags)));
        return out.size();
    }

    /** Searches a {@code FINDTEXTEX}'s range, from its end if the flags say upwards, and returns the match's start or -1. */
    int find(int flags, Structure search) {
        String wanted = Objects.requireNonNullElse(search.text(), "");
        String text = text(0, -1, false);
        int from = search.getInt("chrg.cpMin");
        int to = search.getInt("chrg.cpMax") < 0 ? text.length() : Math.min(text.length(), search.getInt("chrg.cpMax"));
        boolean down = States.has(flags, FR_DOWN);
        int first = Math.max(0, down ? from : Math.min(from, to));
        int last = (down ? to : Math.min(text.length(), Math.max(from, to))) - wanted.length();
        int found = IntStream.rangeClosed(first, wanted.isEmpty() || from < 0 ? -1 : last)
                .map(at -> down ? at : first + last - at)
                .filter(at -> text.regionMatches(!States.has(flags, FR_MATCHCASE), at, wanted, 0, wanted.length()))
                .filter(at -> !States.has(flags, FR_WHOLEWORD) || !(isInWord(at - 1) || isInWord(at + wanted.length())))
                .findFirst()
                .orElse(-1);
        search.set("chrgText.cpMin", found).set("chrgText.cpMax", found < 0 ? -1 : found + wanted.length());
        return found;
    }

    /** Answers {@code EM_FINDWORDBREAK}. */
    int wordBreak(int request, int offset) {
        int at = Math.max(0, Math.min(offset, document.getLength()));
        if (request == WB_CLASSIFY) {
            return switch (charAt(at)) {
                case ' ' -> WHITE_SPACE | WBF_ISWHITE | WBF_BREAKLINE;
                case '\t' -> 3 | WBF_ISWHITE | WBF_BREAKLINE;
                case '\n' -> 4 | WBF_ISWHITE;
                case '-' -> 4 | WBF_BREAKAFTER;
                default -> classAt(at);
            };
        } else if (request == 2) {
            return Character.isWhitespace(charAt(at)) ? 1 : 0;
        }
        // The even requests look left and the odd ones right.
        int step = request % 2 == 0 ? -1 : 1;
        do {
            at += step;
        } while (at > 0 && at < document.getLength() && (classAt(at) == WHITE_SPACE || classAt(at) == classAt(at - 1)));
        return Math.max(0, Math.min(at, document.getLength()));
    }

    /** The edge of the word that an offset is in or at, going left (-1) or right (1). */
    int wordEdge(int offset, int step) {
        int at = offset;
        while (isInWord(step < 0 ? at - 1 : at)) {
            at += step;
        }
        return at;
    }

    private boolean isInWord(int offset) {
        return offset >= 0 && offset < document.getLength() && classAt(offset) == 0;
    }

    private int classAt(int offset) {
        char c = charAt(offset);
        return Character.isLetterOrDigit(c) ? 0 : c == ' ' || c == '\t' ? WHITE_SPACE : c == '\n' ? 4 : PUNCTUATION;
    }

    private char charAt(int offset) {
        return document.text(offset, offset + 1).charAt(0);
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }
}
