package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Graphics;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** The columns of a list view: their titles, alignments and widths. Only {@link #count} is for any thread. */
public final class ListViewColumns {
    private static final int WIDEST_AT_FIRST = 180;
    private static final int[] ALIGNMENTS = {SwingConstants.LEFT, SwingConstants.RIGHT, SwingConstants.CENTER};

    private final RowTable table;

    ListViewColumns(RowTable table) {
        this.table = table;
    }

    public int count() {
        return table.getColumnModel().getColumnCount();
    }

    /** Returns where it went. A width of -1 fits the title, and then the rows to come. */
    public int insert(int index, String title, int width, int alignment) {
        int at = Math.max(0, Math.min(index, count()));
        Heading heading = new Heading();
        table.addColumn(heading);
        table.moveColumn(count() - 1, at);
        set(at, title, width < 0 ? table.widthOf(title) : width, alignment);
        heading.fits = width < 0;
        renumber();
        return at;
    }

    /** Changes a column. {@code null} and -1 leave things as they are. */
    public boolean set(int index, @Nullable String title, int width, int alignment) {
        if (!has(index)) {
            return false;
        }
        Heading heading = heading(index);
        heading.title = title == null ? heading.title : title;
        heading.alignment = alignment < 0 || alignment >= ALIGNMENTS.length ? heading.alignment : alignment;
        heading.setHeaderValue(Ui.literal(heading.title));
        if (width >= 0) {
            heading.fits = false;
            heading.resize(width);
        }
        table.getTableHeader().repaint();
        table.repaint();
        return true;
    }

    /** What {@code _GUICtrlListView_GetColumn} returns. */
    public ScriptArray describe(int index) {
        Heading heading = has(index) ? heading(index) : new Heading();
        return ScriptArray.of(
                heading.alignment, false, false, false, heading.getWidth(), heading.title, index, 0, index);
    }

    /** Marks the column that the rows are sorted by, or for -1 none. */
    void showArrow(int index, boolean up) {
        IntStream.range(0, count()).forEach(i -> heading(i).arrow = i == index ? new Chevron(up) : null);
        table.getTableHeader().repaint();
    }

    boolean has(int index) {
        return index >= 0 && index < count();
    }

    void remove(int index) {
        table.removeColumn(heading(index));
        renumber();
    }

    /** One of the {@link SwingConstants}. */
    int alignment(int index) {
        return ALIGNMENTS[heading(index).alignment];
    }

    int width(int index) {
        return heading(index).getWidth();
    }

    /** What a script means by a width: -1 fits the cells, and -2 the title too, or for the last column all the room. */
    int widthFor(int index, int width, int room) {
        if (width >= 0) {
            return width;
        }
        int others = table.getColumnModel().getTotalColumnWidth() - width(index);
        int rest = index == count() - 1 ? room - others : 0;
        int cells = table.widthOfCells(index);
        return width == -1 ? cells : Math.max(rest, Math.max(cells, table.widthOf(heading(index).title)));
    }

    /** Sizes the columns that have been given no width to their titles. */
    void fitTitles() {
        for (int i = 0; i < count(); i++) {
            if (heading(i).fits) {
                heading(i).resize(table.widthOf(heading(i).title));
            }
        }
    }

    /** Widens the same columns to their cells. */
    void fitCells() {
        for (int i = 0; i < count(); i++) {
            if (heading(i).fits) {
                heading(i).resize(Math.max(width(i), Math.min(WIDEST_AT_FIRST, table.widthOfCells(i))));
            }
        }
    }

    private void renumber() {
        IntStream.range(0, count()).forEach(i -> heading(i).setModelIndex(i));
    }

    private Heading heading(int index) {
        return (Heading) table.getColumnModel().getColumn(index);
    }

    /** As in Windows, an arrow takes no room from the title. */
    private record AboveTitle(Chevron arrow) implements Icon {
        @Override
        public void paintIcon(Component heading, Graphics graphics, int x, int y) {
            arrow.paintIcon(heading, graphics, (heading.getWidth() - arrow.getIconWidth()) / 2, 1);
        }

        @Override
        public int getIconWidth() {
            return 0;
        }

        @Override
        public int getIconHeight() {
            return 0;
        }
    }

    private final class Heading extends TableColumn {
        private String title = "";
        private int alignment;
        private boolean fits;
        private @Nullable Chevron arrow;

        Heading() {

            setMinWidth(0);
            setHeaderValue("");
            setHeaderRenderer((owner, value, selected, focused, row, column) -> {
                Component cell = table.getTableHeader()
                        .getDefaultRenderer()
                        .getTableCellRendererComponent(owner, value, selected, focused, row, column);
                if (cell instanceof JLabel label) {
                    label.setHorizontalAlignment(ALIGNMENTS[alignment]);
                    label.setIcon(arrow == null ? null : new AboveTitle(arrow));
                    label.setIconTextGap(0);
                }
                return cell;
            });
        }

        void resize(int newWidth) {
            setPreferredWidth(newWidth);
            setWidth(newWidth);
        }
    }
}
