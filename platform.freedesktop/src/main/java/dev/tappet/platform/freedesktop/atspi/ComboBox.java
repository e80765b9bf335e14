package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A drop-down list. GTK 4's has entries only while it is open, and those of Qt and Gecko take a choice only then. */
record ComboBox(Site site, Accessible object) {
    private static final int DEPTH = 8;

    Optional<Accessible> field() {
        return object.find(child -> Roles.isField(child.role()), site.toolkit() == Toolkit.GTK_4 ? 2 : 1)
                .filter(field -> field.is(States.EDITABLE))
                .findFirst();
    }

    String text() {
        return field().map(Accessible::contents).orElseGet(() -> switch (site.toolkit()) {
            case QT -> object.name();
            case GTK_4 ->
                object.find(inner -> inner.role() == Roles.LABEL, DEPTH)
                        .filter(label -> Placement.reported(label).width() > 0)
                        .findFirst()
                        .map(Accessible::name)
                        .orElse("");
            case GECKO ->
                entries().stream()
                        .filter(entry -> entry.is(States.SELECTED))
                        .findFirst()
                        .map(Accessible::label)
                        .orElse("");
            default ->
                items().stream()
                        .filter(Item::isSelected)
                        .findFirst()
                        .map(item -> item.text(0))
                        .orElse("");
        });
    }

    List<Item> items() {
        if (site.toolkit() == Toolkit.GTK_4) {
            List<String> texts =
                    whileOpen(() -> entries().stream().map(Accessible::label).toList());
            return IntStream.range(0, texts.size())
                    .<Item>mapToObj(index -> new Choice(this, index, () -> texts.get(index)))
                    .toList();
        }
        Optional<Accessible> list = list();
        if (site.toolkit() == Toolkit.QT || site.toolkit() == Toolkit.GECKO) {
            List<Accessible> entries = entries();
            return IntStream.range(0, entries.size())
                    .<Item>mapToObj(index -> new Choice(this, index, entries.get(index)::label))
                    .toList();
        }
        return list.map(found -> Entry.within(site, found, object.has("Selection") ? object : found))
                .orElse(List.of());
    }

    boolean setOpen(boolean open) {
        return Outcome.reach(() -> isOpen() == open, () -> open ? open() : site.press(NamedKey.ESCAPE));
    }

    /** LibreOffice calls the action "push", and version 7.4 crashes by it. */
    private boolean open() {
        return site.activate()
                && (site.toolkit() == Toolkit.GTK_4
                        ? object.find(inner -> inner.action("click") >= 0, DEPTH)
                                .findFirst()
                                .filter(site::push)
                                .isPresent()
                        : object.perform("press", "showmenu", "open", "togglepopup"));
    }

    private boolean isOpen() {
        return switch (site.toolkit()) {
            case GTK_4 -> !entries().isEmpty();
            // Qt 5 calls the list showing even when it is not.
            case QT ->
                list().filter(list -> list.parent().is(States.SHOWING)
                                && list.is(States.SHOWING)
                                && Placement.reported(list).width() > 0)
                        .isPresent();
            case CHROMIUM -> object.is(States.EXPANDED);
            case GECKO -> popup().isPresent();
            default ->
                object.is(States.EXPANDED)
                        || list().filter(list -> list.is(States.SHOWING)).isPresent();
        };
    }

    private <T> T whileOpen(Supplier<T> look) {
        boolean wasOpen = isOpen();
        if (!setOpen(true)) {
            throw new RefusedException("this list shows its entries only when it is open, and cannot be opened");
        }
        try {
            return look.get();
        } finally {
            setOpen(wasOpen);
        }
    }

    private Optional<Accessible> list() {
        return object.find(
                        inner -> Set.of(Roles.MENU, Roles.LIST, Roles.LIST_BOX).contains(inner.role()), DEPTH)
                .findFirst();
    }

    private List<Accessible> entries() {
        return site.toolkit() == Toolkit.GECKO
                ? options(object)
                : list().map(Accessible::children).orElse(List.of());
    }

    /** Gecko shows a copy of the list, outside the page. */
    private Optional<Accessible> popup() {
        return site.tree()
                .object()
                .find(child -> child.role() == Roles.COMBO_BOX && child.is(States.EXPANDED), 1)
                .findFirst()
                .or(() -> Optional.of(object).filter(own -> own.is(States.EXPANDED)));
    }

    private static List<Accessible> options(Accessible box) {
        return box.find(inner -> inner.role() == Roles.MENU_ITEM, DEPTH).toList();
    }

    private boolean choose(int index) {
        if (!setOpen(true)) {
            return false;
        }
        if (site.toolkit() == Toolkit.GECKO) {
            String wanted = entries().get(index).label();
            return popup().stream()
                    .flatMap(shown -> options(shown).stream())
                    .anyMatch(entry -> entry.label().equals(wanted) && entry.perform("click", "select"));
        }
        int mark = site.toolkit() == Toolkit.QT ? States.SELECTED : States.FOCUSED;
        boolean isThere =
                site.walkTo(index, () -> entries().stream().skip(index).limit(1).anyMatch(entry -> entry.is(mark)));
        return site.press(isThere ? NamedKey.ENTER : NamedKey.ESCAPE) && isThere;
    }

    /** An entry that is chosen in the open list. */
    private record Choice(ComboBox box, int index, Supplier<String> label) implements Item {
        @Override
        public String text(int column) {
            return column == 0 ? label.get() : "";
        }

        @Override
        public boolean isSelected() {
            return box.text().equals(label.get());
        }

        @Override
        public boolean setSelected(boolean selected) {
            return selected && Outcome.reach(this::isSelected, () -> box.choose(index));
        }
    }
}
