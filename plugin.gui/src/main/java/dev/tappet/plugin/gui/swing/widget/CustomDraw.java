package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CDDS_ITEMPREPAINT;
import static dev.tappet.plugin.gui.form.ControlMessages.CDDS_PREPAINT;
import static dev.tappet.plugin.gui.form.ControlMessages.CDDS_SUBITEM;
import static dev.tappet.plugin.gui.form.ControlMessages.CDRF_NOTIFYITEMDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.CDRF_NOTIFYSUBITEMDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_CUSTOMDRAW;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a script for the colours of a list view's cells, by {@code NM_CUSTOMDRAW}. Swing does not wait for that: it paints with
 * the last answers, and again once there are new ones.
 */
final class CustomDraw {
    // Places in NMLVCUSTOMDRAW, counted from its device context.
    private static final int TEXT = 8, BACKGROUND = 9;

    private record Cell(Row row, int column) {}

    /** As 0xRRGGBB, or -1. */
    record Colours(int text, int background) {
        static Colours in(List<Object> fields) {
            return new Colours(rgb(fields.get(TEXT)), rgb(fields.get(BACKGROUND)));
        }
    }

    private record Question(int revision, int first, int last) {}

    private final ListViewWidget view;
    private Map<Cell, Colours> answers = Map.of();
    private @Nullable Question asked;
    private int revision;

    CustomDraw(ListViewWidget view) {
        this.view = view;
    }

    /** Has the next painting ask again. */
    void outdate() {
        revision++;
    }

    /** As 0xRRGGBB, or -1. */
    int colour(Row row, int column, boolean background) {
        Colours colours = answers.get(new Cell(row, column));
        return colours == null ? -1 : background ? colours.background : colours.text;
    }

    /** Called when a range of a table's lines is painted. */
    void painting(RowTable table, int first, int last) {
        Question question = new Question(revision, first, last);
        if (view.isHeard() && first >= 0 && !question.equals(asked)) {
            asked = question;
            Map<Integer, Row> rows = new TreeMap<>();
            IntStream.rangeClosed(first, last).forEach(line -> rows.put(table.indexAt(line), table.rowAt(line)));
            int columns = view.columns();
            view.later(() -> ask(rows, columns), found -> {
                if (!found.equals(answers)) {
                    answers = found;
                    table.repaint();
                }
            });
        }
    }

    private Map<Cell, Colours> ask(Map<Integer, Row> rows, int columns) {
        Map<Cell, Colours> found = new HashMap<>();
        if ((view.ask(NM_CUSTOMDRAW, CDDS_PREPAINT, 0, fields(0, 0)) & CDRF_NOTIFYITEMDRAW) != 0) {
            rows.forEach((index, row) -> {
                List<Object> fields = fields(index, row.parameter());
                boolean byCell = (view.ask(NM_CUSTOMDRAW, CDDS_ITEMPREPAINT, 0, fields) & CDRF_NOTIFYSUBITEMDRAW) != 0;
                for (int column = 0; column < columns; column++) {
                    if (byCell) {
                        fields.set(BACKGROUND + 1, column);
                        view.ask(NM_CUSTOMDRAW, CDDS_ITEMPREPAINT | CDDS_SUBITEM, 0, fields);
                    }
                    found.put(new Cell(row, column), Colours.in(fields));
                }
            });
        }
        return found;
    }

    /** A tree has an item's handle for the index, and its level last. */
    static List<Object> fields(long index, long parameter) {
        return Arrays.asList(0L, 0, 0, 0, 0, index, 0, parameter, CLR_DEFAULT, CLR_DEFAULT, 0);
    }

    private static int rgb(Object colour) {
        return Values.toInt(colour) < 0 ? -1 : Element.swapped(Values.toInt(colour));
    }
}
