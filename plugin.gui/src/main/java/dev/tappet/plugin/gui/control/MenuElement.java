package dev.tappet.plugin.gui.control;

import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A menu, an entry, a separator, or the root of a context menu. */
public final class MenuElement extends Element {
    private final MenuPeer peer;
    private final MenuPeer.Kind kind;
    private final @Nullable MenuElement parent;
    private final List<MenuElement> entries = new ArrayList<>();
    private final boolean isRoot;

    /** The root of a context menu. */
    public MenuElement(Form form, int id) {
        super(form, id);
        peer = form.peer().createPopupMenu();
        kind = MenuPeer.Kind.MENU;
        parent = null;
        isRoot = true;
    }

    /** Adds to a menu, or with no parent to the menu bar. A position of -1 is the end. */
    public MenuElement(Form form, int id, @Nullable MenuElement parent, MenuPeer.Kind kind, String text, int position) {
        super(form, id);
        this.peer = (parent == null ? form.peer().menuBar() : parent.peer).add(kind, id, text, position);
        this.kind = kind;
        this.parent = parent;
        this.isRoot = false;
        if (parent != null) {
            parent.entries.add(position < 0 ? parent.entries.size() : Math.min(position, parent.entries.size()), this);
        }
    }

    public void popUp(@Nullable Point at) {
        peer.popUp(at);
    }

    @Override
    public long handle() {
        return peer.handle();
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return advanced ? peer.text() : state();
    }

    @Override
    public boolean setData(Element.Data data) {
        peer.setText(data.text());
        return true;
    }

    @Override
    public int state() {
        return States.mark(peer.has(MenuPeer.Mark.CHECKED))
                | (peer.has(MenuPeer.Mark.DISABLED) ? States.DISABLE : States.ENABLE)
                | (peer.has(MenuPeer.Mark.DEFAULT) ? States.DEFAULT : 0);
    }

    @Override
    public boolean setState(int state) {
        if (isRoot || kind == MenuPeer.Kind.SEPARATOR) {
            return false;
        }
        if (States.has(state, States.ENABLE | States.DISABLE)) {
            peer.set(MenuPeer.Mark.DISABLED, !States.has(state, States.ENABLE));
        }
        if (kind != MenuPeer.Kind.MENU) {
            if (States.has(state, States.CHECKED | States.UNCHECKED)) {
                peer.set(MenuPeer.Mark.CHECKED, States.has(state, States.CHECKED));
            }
            peer.set(MenuPeer.Mark.DEFAULT, States.has(state, States.DEFAULT));
        }
        return true;
    }

    /** A radio entry takes the tick from the radio entries that it stands among. */
    @Override
    protected @Nullable Element commanded(int code) {
        if (peer.has(MenuPeer.Mark.DISABLED)) {
            return null;
        }
        if (kind == MenuPeer.Kind.RADIO_ITEM && parent != null) {
            List<MenuElement> all = parent.entries;
            for (int step : new int[] {-1, 1}) {
                for (int i = all.indexOf(this) + step; i >= 0 && i < all.size() && all.get(i).kind == kind; i += step) {
                    all.get(i).peer.set(MenuPeer.Mark.CHECKED, false);
                }
            }
            peer.set(MenuPeer.Mark.CHECKED, true);
        }
        return this;
    }

    @Override
    protected void remove() {
        List.copyOf(entries).forEach(Element::delete);
        if (parent != null) {
            parent.entries.remove(this);
        }
        peer.destroy();
    }
}
