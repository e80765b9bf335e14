package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CHILD;
import static dev.tappet.plugin.gui.form.Messages.TVGN_NEXT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_PARENT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_ROOT;
import static dev.tappet.plugin.gui.form.Messages.TVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.TVIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_STATE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TVI_LAST;
import static dev.tappet.plugin.gui.form.Messages.TVM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETITEMW;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of a tree, by their handles. A handle of 0 is none, or the top level. */
public record TreeItems(Target target) {

    /** Adds an item as the last under another. An image of -1 is left out. */
    public long add(long parent, String text, int image, int selectedImage, long parameter) {
        return insert(parent, TVI_LAST, text, image, selectedImage, parameter);
    }

    /** As {@link #add}, after another item or where a {@code TVI_} constant says. */
    public long insert(long parent, long after, String text, int image, int selectedImage, long parameter) {
        int mask = TVIF_TEXT | TVIF_PARAM | (image < 0 ? 0 : TVIF_IMAGE) | (selectedImage < 0 ? 0 : TVIF_SELECTEDIMAGE);
        return target.send(
                TVM_INSERTITEMW,
                0,
                new Structure("TVINSERTSTRUCTW")
                        .set("hParent", parent)
                        .set("hInsertAfter", after)
                        .set("itemex.mask", mask)
                        .set("itemex.iImage", image)
                        .set("itemex.iSelectedImage", selectedImage)
                        .set("itemex.lParam", parameter)
                        .setText(text));
    }

    public long selected() {
        return target.send(TVM_GETNEXTITEM, TVGN_CARET, 0);
    }

    public long parent(long item) {
        return item == 0 ? 0 : target.send(TVM_GETNEXTITEM, TVGN_PARENT, item);
    }

    public long firstChild(long item) {
        return target.send(TVM_GETNEXTITEM, item == 0 ? TVGN_ROOT : TVGN_CHILD, item);
    }

    public long nextSibling(long item) {
        return item == 0 ? 0 : target.send(TVM_GETNEXTITEM, TVGN_NEXT, item);
    }

    /** The item that follows when all are open. */
    public long next(long item) {
        long next = firstChild(item);
        for (long level = item; next == 0 && level != 0; level = parent(level)) {
            next = nextSibling(level);
        }
        return next;
    }

    /** A number as small as an id is no handle, and Windows would take it for an address. */
    public boolean exists(long item) {
        return item > 0xFFFF && target.tell(TVM_GETITEMW, 0, item(item, TVIF_PARAM));
    }

    public List<Long> children(long item) {
        return Stream.iterate(firstChild(item), child -> child != 0, this::nextSibling)
                .toList();
    }

    /** All that lie under an item, each before those under it. */
    public List<Long> descendants(long item) {
        List<Long> all = new ArrayList<>();
        collect(item, all);
        return all;
    }

    public String text(long item) {
        return Objects.requireNonNullElse(get(item, TVIF_TEXT).text(), "");
    }

    public long parameter(long item) {
        return get(item, TVIF_PARAM).get("lParam");
    }

    /** Its {@code TVIS_} flags. */
    public int state(long item) {
        return get(item, TVIF_STATE).getInt("state");
    }

    /** Those of its line or its text, or zeros if one above it is closed. */
    public int[] sides(long item, boolean textOnly) {
        // The item's handle lies where the rectangle is to go.
        int[] sides = {(int) item, (int) (item >> Integer.SIZE), 0, 0};
        return target.tell(TVM_GETITEMRECT, textOnly ? 1 : 0, sides) ? sides : new int[4];
    }

    public boolean isChecked(long item) {
        return (state(item) & LVIS_STATEIMAGEMASK) == BOX_CHECKED;
    }

    public boolean setText(long item, String text) {
        return set(item(item, TVIF_TEXT).setText(text));
    }

    public boolean setState(long item, int mask, int state) {
        return set(item(item, TVIF_STATE).set("stateMask", mask).set("state", state));
    }

    public boolean setChecked(long item, boolean checked) {
        return setState(item, LVIS_STATEIMAGEMASK, checked ? BOX_CHECKED : BOX_UNCHECKED);
    }

    /** {@code mask} says which of its two pictures. */
    public boolean setImage(long item, int mask, int image) {
        return set(item(item, mask).set("iImage", image).set("iSelectedImage", image));
    }

    /** Deletes an item with those under it, and frees the ids of those that the script made. */
    public boolean delete(Gui gui, long item) {
        if (item == 0) {
            return false;
        }
        Stream.concat(descendants(item).stream(), Stream.of(item))
                .flatMap(each -> Stream.ofNullable(nodeOf(gui, each)))
                .forEach(Element::forget);
        return target.tell(TVM_DELETEITEM, 0, item);
    }

    public boolean deleteChildren(Gui gui, long item) {
        return children(item).stream().allMatch(child -> delete(gui, child));
    }

    /** What {@code GUICtrlCreateTreeViewItem} made for an item. */
    public TreeControl.@Nullable Node nodeOf(Gui gui, long item) {
        long id = item == 0 ? 0 : parameter(item);
        return id > 0 && gui.element(id) instanceof TreeControl.Node node && node.handle() == item ? node : null;
    }

    private void collect(long item, List<Long> all) {
        for (long child : children(item)) {
            all.add(child);
            collect(child, all);
        }
    }

    public Structure get(long item, int mask) {
        Structure asked = item(item, mask).set("stateMask", 0xFFFF);
        if (item != 0) {
            target.send(TVM_GETITEMW, 0, mask == TVIF_TEXT ? asked.askForText() : asked);
        }
        return asked;
    }

    public boolean set(Structure item) {
        return item.get("hItem") != 0 && target.tell(TVM_SETITEMW, 0, item);
    }

    public static Structure item(long item, int mask) {
        return new Structure("TVITEMW").set("mask", mask).set("hItem", item);
    }
}
