package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.freedesktop.Waits;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An entry of a menu. In GTK 4 and on web pages a menu has entries only while it is open, so it is opened to be read. */
record MenuItem(Site site, Accessible object) implements Item {
    private static final int DEPTH = 12;
    private static final Set<Integer> ENTRIES = Set.of(Roles.MENU_ITEM, Roles.CHECK_MENU_ITEM, Roles.RADIO_MENU_ITEM);

    /** Menus and boxes of all kinds may lie between an entry and its own entries. */
    static List<MenuItem> within(Site site, Accessible menu) {
        return menu.find(MenuItem::isEntry, DEPTH)
                .map(entry -> new MenuItem(site, entry))
                .toList();
    }

    @Override
    public String text(int column) {
        return column == 0 ? object.label().strip() : "";
    }

    @Override
    public List<Item> children() {
        List<MenuItem> entries = within(site, object);
        boolean isBuiltWhenOpened =
                site.toolkit() == Toolkit.GTK_4 || site.toolkit().isBrowser();
        if (!entries.isEmpty() || !isBuiltWhenOpened) {
            return List.copyOf(entries);
        }
        List<Item> closed = new Closed(this, List.of()).children();
        return keepsEntries() ? List.copyOf(within(site, object)) : closed;
    }

    @Override
    public List<Item> presentChildren() {
        return List.copyOf(within(site, object));
    }

    /** GTK 4 measures an open menu from a corner that it does not tell. */
    @Override
    public Optional<Area> bounds() {
        return isShowing() && (site.toolkit() != Toolkit.GTK_4 || isInBar())
                ? Optional.of(site.boundsOf(object))
                : Optional.empty();
    }

    @Override
    public boolean choose() {
        return object.is(States.SENSITIVE)
                && object.perform("click", "press", "activate", "toggle", "select", "showmenu");
    }

    /** Some toolkits call an entry that has a menu a menu itself. */
    private static boolean isEntry(Accessible object) {
        return ENTRIES.contains(object.role())
                || (object.role() == Roles.MENU
                        && switch (object.toolkit()) {
                            case GTK_3, SWING -> true;
                            case GECKO -> !object.name().isEmpty();
                            default -> false;
                        });
    }

    /** Firefox's own menus keep the entries that they have once built. */
    private boolean keepsEntries() {
        return site.toolkit() == Toolkit.GECKO && !within(site, object).isEmpty();
    }

    private boolean isInBar() {
        return object.parent().role() == Roles.MENU_BAR;
    }

    private boolean isShowing() {
        return object.is(site.toolkit() == Toolkit.GTK_4 ? States.VISIBLE : States.SHOWING);
    }

    /** Opens its menu, and returns the entries that have appeared. */
    private List<MenuItem> open() {
        // Opening an entry that has no menu would choose it.
        if (!object.is(States.HAS_POPUP)
                && !object.is(States.EXPANDABLE)
                && object.role() != Roles.MENU
                && !(site.toolkit() == Toolkit.GTK_4 && isInBar())) {
            return List.of();
        }
        Set<MenuItem> before = Set.copyOf(offered());
        Outcome.reach(() -> !before.containsAll(offered()), () -> site.activate() && (choose() || site.click(object)));
        return offered().stream().filter(entry -> !before.contains(entry)).toList();
    }

    /** The entries of its own menu, and of any that is open elsewhere in the window. */
    private List<MenuItem> offered() {
        try {
            return readOffered();
        } catch (VanishedException e) {
            // A menu closed while it was being read.
            return readOffered();
        }
    }

    private List<MenuItem> readOffered() {
        Stream<Accessible> menus = site.tree()
                .refresh()
                .descendants()
                .filter(node -> (node.role() == Roles.MENU || node.role() == Roles.MENU_BAR)
                        && node.states().has(States.SHOWING))
                .map(Node::object);
        return Stream.concat(Stream.of(object), menus)
                .flatMap(menu -> within(site, menu).stream())
                .distinct()
                .filter(MenuItem::isShowing)
                .toList();
    }

    /** An entry that exists only while its menu is open, by the texts that lead to it from the menu bar. */
    private record Closed(MenuItem top, List<String> path) implements Item {
        @Override
        public String text(int column) {
            return column == 0 ? path.get(path.size() - 1) : "";
        }

        @Override
        public List<Item> children() {
            List<MenuItem> entries = reach().map(MenuItem::open).orElse(List.of());
            List<Item> closed = entries.stream()
                    .<Item>map(entry -> new Closed(
                            top,
                            Stream.concat(path.stream(), Stream.of(entry.text(0)))
                                    .toList()))
                    .toList();
            if (!entries.isEmpty()) {
                top.site.press(
                        Collections.nCopies(path.size() + 1, NamedKey.ESCAPE).toArray(Key[]::new));
                Waits.until(() -> top.keepsEntries() || !top.offered().contains(entries.get(0)));
            }
            return closed;
        }

        @Override
        public boolean choose() {
            return reach().filter(MenuItem::choose).isPresent();
        }

        private Optional<MenuItem> reach() {
            Optional<MenuItem> entry = Optional.of(top);
            for (String text : path) {
                entry = entry.flatMap(menu -> menu.open().stream()
                        .filter(inner -> inner.text(0).equals(text))
                        .findFirst());
            }
            return entry;
        }
    }
}
