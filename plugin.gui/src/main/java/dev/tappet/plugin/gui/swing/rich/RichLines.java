package dev.tappet.plugin.gui.swing.rich;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JScrollPane;
import javax.swing.text.View;

/** A rich edit's lines as they are wrapped, and its scrolling. */
final class RichLines {
    private final RichPane pane;
    private final JScrollPane scroller;
    private List<Object> countedAt = List.of();
    private int[] starts = {};

    RichLines(RichPane pane, JScrollPane scroller) {
        this.pane = pane;
        this.scroller = scroller;
    }

    /** The offset at which each starts. */
    int[] starts() {
        layOut();
        List<Object> now = List.of(pane.revision, pane.usual, pane.getSize(), pane.getInsets());
        if (!now.equals(countedAt)) {
            countedAt = now;
            starts = countStarts();
        }
        return starts;
    }

    private int[] countStarts() {
        View all = pane.getUI().getRootView(pane).getView(0);
        return IntStream.range(0, all.getViewCount())
                .mapToObj(all::getView)
                .flatMapToInt(paragraph -> IntStream.range(0, Math.max(1, paragraph.getViewCount()))
                        .map(row -> (row == 0 ? paragraph : paragraph.getView(row)).getStartOffset()))
                .toArray();
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(starts(), offset < 0 ? pane.start() : offset);
        return found < 0 ? -found - 2 : found;
    }

    /** -1 if there is no such line. A negative one is the caret's. */
    int startOf(int line) {
        return line >= starts().length ? -1 : starts[line < 0 ? lineOf(pane.getCaretPosition()) : line];
    }

    /** Where the line around an offset ends, before any paragraph mark. */
    int endAround(int offset) {
        int next = startOf(lineOf(offset) + 1);
        return Math.min(
                next < 0 ? Integer.MAX_VALUE : next,
                pane.text.getParagraphElement(offset).getEndOffset() - 1);
    }

    /** Answers {@code EM_LINELENGTH}: for -1, how much of the selection's lines is not selected. */
    int lengthAround(int offset) {
        if (offset < 0) {
            return pane.start()
                    - startOf(lineOf(pane.start()))
                    + endAround(pane.getSelectionEnd())
                    - pane.getSelectionEnd();
        }
        return offset > pane.text.getLength() ? 0 : endAround(offset) - startOf(lineOf(offset));
    }

    int firstVisible() {
        return lineOf(offsetAt(0, pane.getInsets().top));
    }

    /** In the control's client area. */
    Rectangle placeOf(int offset) {
        layOut();
        Rectangle box = pane.placeOf(offset);
        box.translate(pane.getX(), pane.getY());
        return box;
    }

    int offsetAt(int x, int y) {
        layOut();
        return Math.max(0, pane.viewToModel2D(new Point(x - pane.getX(), y - pane.getY())));
    }

    Point position() {
        layOut();
        return scroller.getViewport().getViewPosition();
    }

    void scrollTo(int x, int y) {
        layOut();
        Dimension seen = scroller.getViewport().getSize();
        scroller.getViewport()
                .setViewPosition(new Point(
                        Math.max(0, Math.min(x, pane.getWidth() - seen.width)),
                        Math.max(0, Math.min(y, pane.getHeight() - seen.height))));
    }

    /** Returns by how many lines it did. */
    int scrollBy(long lines) {
        int before = firstVisible();
        int top = placeOf(starts[(int) Math.max(0, Math.min(starts.length - 1, before + lines))]).y;
        scrollTo(position().x, position().y + top - pane.getInsets().top);
        return firstVisible() - before;
    }

    /** Does what an {@code SB_} request says, and returns by how many lines it moved. */
    int scroll(int request) {
        int page = Math.max(1, lineOf(offsetAt(0, scroller.getViewport().getHeight())) - firstVisible());
        return scrollBy(
                switch (request) {
                    case 0, 1 -> 2 * request - 1;
                    case 2, 3 -> (2L * request - 5) * page;
                    case 6, 7 -> (2L * request - 13) * Integer.MAX_VALUE;
                    default -> 0;
                });
    }

    void showCaret() {
        layOut();
        pane.scrollRectToVisible(pane.placeOf(pane.getCaretPosition()));
    }

    /** Swing would wait until it paints. The height follows from the width, which a scroll bar can then change. */
    void layOut() {
        for (int round = 0; round < 3; round++) {
            scroller.doLayout();
            scroller.getViewport().doLayout();
        }
        pane.catchUp();
    }
}
