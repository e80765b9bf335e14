package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.LVIF_TEXT;
import static dev.tappet.platform.win32.sdk.Constants.LVIS_SELECTED;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETITEMSTATE;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETITEMW;
import static dev.tappet.platform.win32.sdk.Constants.LVM_SETITEMSTATE;

import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.Handle;

/** A row of a list view. */
record Row(Handle list, int index) implements Item {
    @Override
    public String text(int column) {
        // The message that asks for the text alone is not meant for a list whose program keeps the rows.
        return Remote.in(
                list,
                remote -> remote.itemText(
                        LVM_GETITEMW,
                        0,
                        remote.create(Struct.LVITEMW)
                                .set("mask", LVIF_TEXT)
                                .set("iItem", index)
                                .set("iSubItem", column)));
    }

    @Override
    public boolean isSelected() {
        return list.send(LVM_GETITEMSTATE, index, LVIS_SELECTED) != 0;
    }

    @Override
    public boolean setSelected(boolean selected) {
        return Remote.in(
                list,
                remote -> remote.send(
                                LVM_SETITEMSTATE,
                                index,
                                remote.create(Struct.LVITEMW)
                                        .set("stateMask", LVIS_SELECTED)
                                        .set("state", selected ? LVIS_SELECTED : 0))
                        != 0);
    }
}
