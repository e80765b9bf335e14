package dev.tappet.plugin.gui.tray;

import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item or a submenu of the tray's menu. With no text it is a line. */
final class TrayEntry {
    /** What kind of entry it is. */
    enum Kind {
        ITEM,
        RADIO,
        MENU
    }

    final int id;
    final Kind kind;
    final @Nullable MenuPeer peer;
    final long handle;
    final List<TrayEntry> siblings;
    final List<TrayEntry> entries = new ArrayList<>();
    String text;
    boolean checked;
    boolean enabled = true;
    boolean isDefault;

    TrayEntry(int id, Kind kind, String text, @Nullable MenuPeer peer, List<TrayEntry> siblings) {
        this.id = id;
        this.kind = kind;
        this.text = text;
        this.peer = peer;
        this.handle = peer == null ? HandleNumbers.next() : peer.handle();
        this.siblings = siblings;
    }

    int state() {
        return States.mark(checked) | (enabled ? States.ENABLE : States.DISABLE) | (isDefault ? States.DEFAULT : 0);
    }

    void setState(int state) {
        setChecked(States.switched(state, States.CHECKED, States.UNCHECKED, checked));
        enabled = States.switched(state, States.ENABLE, States.DISABLE, enabled);
        isDefault = States.has(state, States.DEFAULT);
        if (peer != null) {
            peer.set(MenuPeer.Mark.DISABLED, !enabled);
            peer.set(MenuPeer.Mark.DEFAULT, isDefault);
        }
    }

    void setText(String newText) {
        text = newText;
        if (peer != null) {
            peer.setText(text);
        }
    }

    void setChecked(boolean on) {
        checked = on;
        if (peer != null) {
            peer.set(MenuPeer.Mark.CHECKED, on);
        }
    }

    /** Checks it, and unchecks the radio items next to it. */
    void checkAlone() {
        int index = siblings.indexOf(this);
        for (int step : new int[] {-1, 1}) {
            for (int i = index + step; i >= 0 && i < siblings.size() && siblings.get(i).kind == Kind.RADIO; i += step) {
                siblings.get(i).setChecked(false);
            }
        }
        setChecked(true);
    }
}
