package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.HDM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVFI_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETEXTENDEDLISTVIEWSTYLE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETHEADER;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SORTITEMSEX;
import static dev.tappet.plugin.gui.form.Styles.LVS_EX_CHECKBOXES;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a list view, by their indexes. The script's thread may use all of this itself. */
public record ListItems(Target target) {

    public int count() {
        return target.ask(LVM_GETITEMCOUNT);
    }

    public int columns() {
        return (int) target.toolkit().send(target.send(LVM_GETHEADER, 0, 0), HDM_GETITEMCOUNT, 0, 0);
    }

    public boolean exists(int index) {
        return index >= 0 && index < count();
    }

    /** Returns where the row went, or -1. An index of -1 is the end, and an image of -1 is left out. */
    public int insert(int index, List<String> cells, int image, long parameter) {
        Structure row = item(
                        index < 0 ? Integer.MAX_VALUE : index,
                        0,
                        LVIF_TEXT | LVIF_PARAM | (image == -1 ? 0 : LVIF_IMAGE))
                .set("iImage", image)
                .set("lParam", parameter)
                .setText(cells.isEmpty() ? "" : cells.get(0));
        int at = target.ask(LVM_INSERTITEMW, 0, row);
        for (int column = 1; at >= 0 && column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                target.send(LVM_SETITEMTEXTW, at, row.set("iSubItem", column).setText(cells.get(column)));
            }
        }
        return at;
    }

    public String text(int index, int column) {
        Structure cell = item(index, column, LVIF_TEXT).askForText();
        target.send(LVM_GETITEMTEXTW, index, cell);
        return Objects.requireNonNullElse(cell.text(), "");
    }

    public List<String> cells(int index) {
        return IntStream.range(0, columns())
                .mapToObj(column -> text(index, column))
                .toList();
    }

    /** The texts of a column, for all rows. */
    public List<String> column(int column) {
        return IntStream.range(0, count())
                .mapToObj(index -> text(index, column))
                .toList();
    }

    public boolean setText(int index, int column, String text) {
        return target.tell(
                LVM_SETITEMTEXTW, index, item(index, column, LVIF_TEXT).setText(text));
    }

    public long parameter(int index) {
        Structure row = item(index, 0, LVIF_PARAM);
        return index >= 0 && target.tell(LVM_GETITEMW, 0, row) ? row.get("lParam") : 0;
    }

    public boolean setParameter(int index, long parameter) {
        return target.tell(LVM_SETITEMW, 0, item(index, 0, LVIF_PARAM).set("lParam", parameter));
    }

    public boolean setImage(int index, int column, int image) {
        return target.tell(LVM_SETITEMW, 0, item(index, column, LVIF_IMAGE).set("iImage", image));
    }

    /** The first row with a parameter, or -1. */
    public int find(long parameter) {
        return target.ask(
                LVM_FINDITEMW,
                -1,
                new Structure("LVFINDINFOW").set("flags", LVFI_PARAM).set("lParam", parameter));
    }

    public int nextSelected(int after) {
        return target.ask(LVM_GETNEXTITEM, after, LVIS_SELECTED);
    }

    public int[] selected() {
        return target.exists()
                ? IntStream.iterate(nextSelected(-1), index -> index >= 0, this::nextSelected)
                        .toArray()
                : new int[0];
    }

    public boolean hasCheckBoxes() {
        return States.has(target.ask(LVM_GETEXTENDEDLISTVIEWSTYLE), LVS_EX_CHECKBOXES);
    }

    public boolean isChecked(int index) {
        return target.ask(LVM_GETITEMSTATE, index, LVIS_STATEIMAGEMASK) == BOX_CHECKED;
    }

    /** An index of -1 means all. */
    public boolean setChecked(int index, boolean checked) {
        return setState(index, LVIS_STATEIMAGEMASK, checked ? BOX_CHECKED : BOX_UNCHECKED);
    }

    public boolean setState(int index, int mask, int state) {
        return target.tell(
                LVM_SETITEMSTATE,
                index,
                item(index, 0, 0).set("stateMask", mask).set("state", state));
    }

    /** Deletes a row, and frees its id if the script made it. */
    public boolean delete(Gui gui, int index) {
        Optional.ofNullable(rowOf(gui, index)).ifPresent(Element::forget);
        return index >= 0 && target.tell(LVM_DELETEITEM, index, 0);
    }

    /** What {@code GUICtrlCreateListViewItem} made for a row. */
    public ListViewControl.@Nullable Row rowOf(Gui gui, int index) {
        long id = parameter(index);
        return id > 0
                        && gui.element(id) instanceof ListViewControl.Row row
                        && row.view().handle() == target.handle()
                ? row
                : null;
    }

    /** Sorts by an order of the rows' present indexes. It may call the script, since no row moves until it is done. */
    public void sort(Comparator<Integer> order) {
        List<Integer> sorted = IntStream.range(0, count()).boxed().collect(Collectors.toCollection(ArrayList::new));
        try {
            sorted.sort(order);
        } catch (IllegalArgumentException e) {
            // A script's order may contradict itself. Then there is none to put the rows in.
            return;
        }
        int[] ranks = new int[sorted.size()];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[sorted.get(rank)] = rank);
        if (ranks.length == count()) {
            target.send(
                    LVM_SORTITEMSEX, 0, (IntBinaryOperator) (one, other) -> Integer.compare(ranks[one], ranks[other]));
        }
    }

    public static Structure item(int index, int column, int mask) {
        return new Structure("LVITEMW").set("mask", mask).set("iItem", index).set("iSubItem", column);
    }
}
