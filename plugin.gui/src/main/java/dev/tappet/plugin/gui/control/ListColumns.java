package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.HDF_SORTDOWN;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTUP;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_BITMAP_ON_RIGHT;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_COL_HAS_IMAGES;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCFMT_JUSTIFYMASK;
import static dev.tappet.plugin.gui.form.Messages.LVCF_FMT;
import static dev.tappet.plugin.gui.form.Messages.LVCF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVCF_ORDER;
import static dev.tappet.plugin.gui.form.Messages.LVCF_SUBITEM;
import static dev.tappet.plugin.gui.form.Messages.LVCF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.LVCF_WIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNW;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.Target;
import org.jspecify.annotations.Nullable;

/** The columns of a list view. */
public record ListColumns(Target target) {
    /** What to make of a column. {@code null} and -1 leave things as they are. */
    public record Heading(@Nullable String title, int width, int alignment, int image, boolean imageOnRight) {
        public Heading(@Nullable String title, int width) {
            this(title, width, -1, -1, false);
        }

        Structure toStructure() {
            int format = (Math.max(0, alignment) & LVCFMT_JUSTIFYMASK)
                    | (image < 0 ? 0 : LVCFMT_COL_HAS_IMAGES | LVCFMT_IMAGE)
                    | (imageOnRight ? LVCFMT_BITMAP_ON_RIGHT : 0);
            int mask = (title == null ? 0 : LVCF_TEXT)
                    | (width < 0 ? 0 : LVCF_WIDTH)
                    | (alignment < 0 && image < 0 ? 0 : LVCF_FMT)
                    | (image < 0 ? 0 : LVCF_IMAGE);
            Structure column = column(mask).set("fmt", format).set("cx", width).set("iImage", image);
            return title == null ? column : column.setText(title);
        }
    }

    /** Returns where it went, or -1. */
    public int insert(int index, Heading heading) {
        return target.ask(LVM_INSERTCOLUMNW, index, heading.toStructure());
    }

    public boolean set(int index, Heading heading) {
        return target.tell(LVM_SETCOLUMNW, index, heading.toStructure());
    }

    /** As {@link #insert}, and notes in the column which of a row's cells it shows. */
    int insertNumbered(int index, Heading heading) {
        Structure column = heading.toStructure().set("iSubItem", index);
        return target.ask(LVM_INSERTCOLUMNW, index, column.set("mask", column.get("mask") | LVCF_SUBITEM));
    }

    public Structure get(int index) {
        Structure column = column(LVCF_FMT | LVCF_WIDTH | LVCF_TEXT | LVCF_SUBITEM | LVCF_IMAGE | LVCF_ORDER)
                .askForText();
        target.send(LVM_GETCOLUMNW, index, column);
        return column;
    }

    /** Marks the column that the rows are sorted by, or for -1 none. */
    public void showArrow(int index, boolean up) {
        for (int i = new ListItems(target).columns() - 1; i >= 0; i--) {
            int plain = get(i).getInt("fmt") & ~(HDF_SORTUP | HDF_SORTDOWN);
            int arrow = i != index ? 0 : up ? HDF_SORTUP : HDF_SORTDOWN;
            target.send(LVM_SETCOLUMNW, i, column(LVCF_FMT).set("fmt", plain | arrow));
        }
    }

    private static Structure column(int mask) {
        return new Structure("LVCOLUMNW").set("mask", mask);
    }
}
