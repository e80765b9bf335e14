package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.TCIF_TEXT;
import static dev.tappet.platform.win32.sdk.Constants.TCM_GETCURSEL;
import static dev.tappet.platform.win32.sdk.Constants.TCM_GETITEMW;
import static dev.tappet.platform.win32.sdk.Constants.TCM_SETCURFOCUS;

import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.sdk.Struct;
import dev.tappet.platform.win32.window.Handle;

/** A page's tab. */
record Tab(Handle tabs, int index) implements Item {
    @Override
    public String text(int column) {
        return column != 0
                ? ""
                : Remote.in(
                        tabs,
                        remote -> remote.itemText(
                                TCM_GETITEMW,
                                index,
                                remote.create(Struct.TCITEMW).set("mask", TCIF_TEXT)));
    }

    @Override
    public boolean isSelected() {
        return tabs.send(TCM_GETCURSEL, 0, 0) == index;
    }

    @Override
    public boolean setSelected(boolean selected) {
        if (selected) {
            // Unlike selecting a tab, focusing it has the program show its page.
            tabs.send(TCM_SETCURFOCUS, index, 0);
        }
        return isSelected() == selected;
    }
}
