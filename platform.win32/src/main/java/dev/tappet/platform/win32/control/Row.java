package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.LVIS_SELECTED;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETITEMSTATE;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETITEMTEXTW;
import static dev.tappet.platform.win32.sdk.Constants.LVM_SETITEMSTATE;

import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.Handle;

/** A row of a list view. */
record Row(Handle list, int index) implements Item {
    @Override
    public String text(int column) {
        return Remote.in(
                list,
                remote -> remote.textAfter(() -> remote.send(
                        LVM_GETITEMTEXTW, index, remote.create(Struct.LVITEMW).set("iSubItem", column))));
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
