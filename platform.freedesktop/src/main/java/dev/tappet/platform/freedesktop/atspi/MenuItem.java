package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import java.util.ArrayList;
import java.util.List;

/** An entry of a menu. */
record MenuItem(Accessible object) implements Item {
    /** Qt puts a nameless menu between an entry and its own entries. */
    static List<Item> within(Accessible menu) {
        List<Item> items = new ArrayList<>();
        for (Accessible child : menu.children()) {
            int role = child.role();
            if (role == Roles.POPUP_MENU) {
                items.addAll(within(child));
            } else if (role != Roles.SEPARATOR) {
                items.add(new MenuItem(child));
            }
        }
        return items;
    }

    @Override
    public String text(int column) {
        return column == 0 ? object.name().strip() : "";
    }

    @Override
    public List<Item> children() {
        return within(object);
    }

    @Override
    public boolean choose() {
        return object.states().has(States.SENSITIVE) && object.perform("click", "press", "activate", "toggle");
    }
}
