package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.HDF_SORTDOWN;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTUP;
import static dev.tappet.plugin.gui.form.Messages.HDM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_BITMAP_ON_RIGHT;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_JUSTIFYMASK;
import static dev.tappet.plugin.gui.form.Messages.LVCF_FMT;
import static dev.tappet.plugin.gui.form.Messages.LVCF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCF_WIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Component;
import java.awt.Graphics;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.table.TableColumn;

/** The columns of a list view, which are also its header control. Only their number is for any thread. */
final class ListViewColumns implements SwingToolkit.Receiver {

    private static final int[] ALIGNMENTS = {SwingConstants.LEFT, SwingConstants.RIGHT, SwingConstants.CENTER};

    private final ListViewWidget view;
    private final RowTable table;

    ListViewColumns(ListViewWidget view, RowTable table) {
        this.view = view;
        this.table = table;
    }

    @Override
    public String className() {
        return "SysHeader32";
    }

    @Override
    public Widget widget() {
        return view;
    }

    @Override
    public boolean answersOnAnyThread(int message) {
        return true;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        return message == HDM_GETITEMCOUNT ? count() : 0;
    }

    int count() {
        return table.getColumnModel().getColumnCount();
    }

    /** Answers a list view's message that points to an {@code LVCOLUMNW}. */
    int answer(int message, int index, Structure column) {
        if (message == LVM_INSERTCOLUMNW) {
            int at = Math.max(0, Math.min(index, count()));
            renumber(at, 1);
            Heading added = new Heading();
            added.setModelIndex(at);
            table.addColumn(added);
            table.moveColumn(count() - 1, at);
            set(heading(at), column);
            return at;
        } else if (!has(index)) {
            return 0;
        } else if (message == LVM_SETCOLUMNW) {
            set(heading(index), column);
        } else {
            Heading heading = heading(index);
            column.setText(heading.title).set("fmt", heading.format).set("cx", heading.getWidth());
            column.set("iSubItem", index)
                    .set("iOrder", table.convertColumnIndexToView(index))
                    .set("iImage", heading.image);
        }
        return 1;
    }

    private void set(Heading heading, Structure column) {
        heading.title = Objects.requireNonNullElse(column.text(), heading.title);
        heading.format = column.has("mask", LVCF_FMT) ? column.getInt("fmt") : heading.format;
        heading.image = column.has("mask", LVCF_IMAGE) ? column.getInt("iImage") : heading.image;
        heading.setHeaderValue(Ui.literal(heading.title));
        if (column.has("mask", LVCF_WIDTH)) {
            heading.resize(column.getInt("cx"));
        }
        table.getTableHeader().repaint();
        table.repaint();
    }

    boolean has(int index) {
        return index >= 0 && index < count();
    }

    void remove(int index) {
        table.removeColumn(heading(index));
        renumber(index, -1);
    }

    /** The columns' indexes from left to right. */
    int[] order() {
        return IntStream.range(0, count()).map(table::convertColumnIndexToModel).toArray();
    }

    /** Returns 1, or 0 unless each column is named once. */
    int setOrder(int[] order) {
        if (!Arrays.equals(
                IntStream.of(order).sorted().toArray(),
                IntStream.range(0, count()).toArray())) {
            return 0;
        }
        IntStream.range(0, order.length)
                .forEach(place -> table.moveColumn(table.convertColumnIndexToView(order[place]), place));
        return 1;
    }

    /** One of the {@link SwingConstants}. */
    int alignment(int index) {
        return heading(index).alignment();
    }

    int width(int index) {
        return has(index) ? heading(index).getWidth() : 0;
    }

    /** Returns 1, or 0 if there is no such column. */
    int setWidth(int index, int width, int room) {
        if (has(index)) {
            heading(index).resize(widthFor(index, width, room));
        }
        return has(index) ? 1 : 0;
    }

    /** What a script means by a width: -1 fits the cells, and -2 the title too, or for the last column all the room. */
    private int widthFor(int index, int width, int room) {
        if (width >= 0) {
            return width;
        }
        int others = table.getColumnModel().getTotalColumnWidth() - width(index);
        int rest = index == count() - 1 ? room - others : 0;
        int cells = table.widthOfCells(index);
        return width == -1 ? cells : Math.max(rest, Math.max(cells, table.widthOf(heading(index).title)));
    }

    private void renumber(int from, int step) {
        Collections.list(table.getColumnModel().getColumns()).stream()
                .filter(column -> column.getModelIndex() >= from)
                .forEach(column -> column.setModelIndex(column.getModelIndex() + step));
    }

    private Heading heading(int index) {
        return (Heading) table.getColumnModel().getColumn(table.convertColumnIndexToView(index));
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
        private int format;
        private int image;

        Heading() {

            setMinWidth(0);
            setHeaderValue("");
            setHeaderRenderer((owner, value, selected, focused, row, column) -> {
                Component cell = table.getTableHeader()
                        .getDefaultRenderer()
                        .getTableCellRendererComponent(owner, value, selected, focused, row, column);
                if (cell instanceof JLabel label) {
                    label.setHorizontalAlignment(alignment());
                    label.setIcon(
                            States.has(format, HDF_SORTUP | HDF_SORTDOWN)
                                    ? new AboveTitle(new Chevron(States.has(format, HDF_SORTUP)))
                                    : States.has(format, LVCFMT_IMAGE)
                                            ? new RowIcon(
                                                    null,
                                                    ImageList.at(view.images(LVSIL_SMALL), image),
                                                    ImageList.sizeOf(view.images(LVSIL_SMALL)))
                                            : null);
                    label.setHorizontalTextPosition(
                            States.has(format, LVCFMT_BITMAP_ON_RIGHT)
                                    ? SwingConstants.LEADING
                                    : SwingConstants.TRAILING);
                    label.setIconTextGap(States.has(format, LVCFMT_IMAGE) ? 4 : 0);
                }
                return cell;
            });
        }

        int alignment() {
            return ALIGNMENTS[(format & LVCFMT_JUSTIFYMASK) % ALIGNMENTS.length];
        }

        void resize(int newWidth) {
            setPreferredWidth(newWidth);
            setWidth(newWidth);
        }
    }
}
