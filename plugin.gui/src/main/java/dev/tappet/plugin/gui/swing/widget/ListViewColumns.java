package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.HDF_STRING;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_COL_HAS_IMAGES;
import static dev.tappet.plugin.gui.form.Messages.LVCF_FMT;
import static dev.tappet.plugin.gui.form.Messages.LVCF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCF_WIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNW;

import dev.tappet.api.gui.Structure;
import java.util.Objects;

/** A list view's messages about its columns. */
record ListViewColumns(RowTable table, Headings headings) {
    /** Answers those that point to an {@code LVCOLUMNW}. */
    int answer(int message, int index, Structure column) {
        if (message == LVM_INSERTCOLUMNW) {
            int at = headings.insert(index);
            headings.at(at).fields.set("fmt", HDF_STRING);
            set(at, column);
            return at;
        } else if (!headings.has(index)) {
            return 0;
        } else if (message == LVM_SETCOLUMNW) {
            set(index, column);
        } else {
            Heading heading = headings.at(index);
            column.setText(heading.title()).set("fmt", heading.columnFormat).set("cx", heading.getWidth());
            column.set("iSubItem", index)
                    .set("iOrder", headings.place(index))
                    .set("iImage", heading.fields.get("iImage"));
        }
        return 1;
    }

    /** Returns 1, or 0 if there is no such column. */
    int setWidth(int index, int width) {
        if (headings.has(index)) {
            headings.at(index).resize(width >= 0 ? width : fitted(index, width));
        }
        return headings.has(index) ? 1 : 0;
    }

    private void set(int index, Structure column) {
        Heading heading = headings.at(index);
        heading.fields.setText(Objects.requireNonNullElse(column.text(), heading.title()));
        if (column.has("mask", LVCF_FMT)) {
            heading.columnFormat = column.getInt("fmt");
            heading.fields.set("fmt", (heading.columnFormat & ~LVCFMT_COL_HAS_IMAGES) | HDF_STRING);
        }
        if (column.has("mask", LVCF_IMAGE)) {
            heading.fields.set("iImage", column.get("iImage"));
        }
        if (column.has("mask", LVCF_WIDTH)) {
            heading.resize(column.getInt("cx"));
        }
        table.getTableHeader().resizeAndRepaint();
        table.repaint();
    }

    /** What a script means by a width: -1 fits the cells, and -2 the title too, or for the last column all the room. */
    private int fitted(int index, int width) {
        int others = table.getColumnModel().getTotalColumnWidth() - headings.width(index);
        int rest = index == headings.count() - 1 && table.getParent() != null
                ? table.getParent().getWidth() - others
                : 0;
        int cells = table.widthOfCells(index);
        return width == -1
                ? cells
                : Math.max(
                        rest, Math.max(cells, table.widthOf(headings.at(index).title())));
    }
}
