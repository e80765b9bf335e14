package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.TVE_COLLAPSE;
import static dev.tappet.platform.win32.sdk.Constants.TVE_EXPAND;
import static dev.tappet.platform.win32.sdk.Constants.TVGN_CARET;
import static dev.tappet.platform.win32.sdk.Constants.TVGN_CHILD;
import static dev.tappet.platform.win32.sdk.Constants.TVGN_NEXT;
import static dev.tappet.platform.win32.sdk.Constants.TVIF_HANDLE;
import static dev.tappet.platform.win32.sdk.Constants.TVIF_STATE;
import static dev.tappet.platform.win32.sdk.Constants.TVIF_TEXT;
import static dev.tappet.platform.win32.sdk.Constants.TVIS_EXPANDED;
import static dev.tappet.platform.win32.sdk.Constants.TVIS_STATEIMAGEMASK;
import static dev.tappet.platform.win32.sdk.Constants.TVM_EXPAND;
import static dev.tappet.platform.win32.sdk.Constants.TVM_GETITEMSTATE;
import static dev.tappet.platform.win32.sdk.Constants.TVM_GETITEMW;
import static dev.tappet.platform.win32.sdk.Constants.TVM_GETNEXTITEM;
import static dev.tappet.platform.win32.sdk.Constants.TVM_SELECTITEM;
import static dev.tappet.platform.win32.sdk.Constants.TVM_SETITEMW;

import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.Handle;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** An item of a tree view. */
record Branch(Handle tree, long item) implements Item {
    /** Where in an item's state the number of its check box's picture is: 1 for clear and 2 for checked. */
    private static final int PICTURE_SHIFT = Integer.numberOfTrailingZeros(TVIS_STATEIMAGEMASK);

    static List<Item> siblings(Handle tree, long first) {
        return LongStream.iterate(first, item -> item != 0, item -> tree.send(TVM_GETNEXTITEM, TVGN_NEXT, item))
                .<Item>mapToObj(item -> new Branch(tree, item))
                .toList();
    }

    @Override
    public String text(int column) {
        return column != 0
                ? ""
                : Remote.in(tree, remote -> remote.itemText(TVM_GETITEMW, 0, describe(remote, TVIF_TEXT)));
    }

    @Override
    public List<Item> children() {
        return siblings(tree, tree.send(TVM_GETNEXTITEM, TVGN_CHILD, item));
    }

    @Override
    public boolean isSelected() {
        return tree.send(TVM_GETNEXTITEM, TVGN_CARET, 0) == item;
    }

    @Override
    public boolean setSelected(boolean selected) {
        return tree.send(TVM_SELECTITEM, TVGN_CARET, selected ? item : 0) != 0;
    }

    @Override
    public Optional<Boolean> isChecked() {
        long picture = state(TVIS_STATEIMAGEMASK) >> PICTURE_SHIFT;
        return picture == 0 ? Optional.empty() : Optional.of(picture == 2);
    }

    @Override
    public boolean setChecked(boolean checked) {
        long state = (checked ? 2L : 1L) << PICTURE_SHIFT;
        return isChecked().isPresent()
                && Remote.in(
                        tree,
                        remote -> remote.send(
                                        TVM_SETITEMW,
                                        0,
                                        describe(remote, TVIF_STATE)
                                                .set("stateMask", TVIS_STATEIMAGEMASK)
                                                .set("state", state))
                                != 0);
    }

    @Override
    public boolean isExpanded() {
        return state(TVIS_EXPANDED) != 0;
    }

    @Override
    public boolean setExpanded(boolean expanded) {
        tree.send(TVM_EXPAND, expanded ? TVE_EXPAND : TVE_COLLAPSE, item);
        return isExpanded() == expanded;
    }

    /** The control may answer with more bits than were asked for. */
    private long state(int bits) {
        return tree.send(TVM_GETITEMSTATE, item, bits) & bits;
    }

    private Fields describe(Remote remote, int parts) {
        return remote.create(Struct.TVITEMW).set("mask", TVIF_HANDLE | parts).set("hItem", item);
    }
}
