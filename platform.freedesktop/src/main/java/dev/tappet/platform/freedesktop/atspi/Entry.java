package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An entry of a list, a combo box, a row of tabs or a tree that nests its entries. {@code chooser} keeps the selection. */
record Entry(Site site, Accessible object, Accessible chooser, int index) implements Item {
    private static final Set<Integer> NO_ENTRIES =
            Set.of(Roles.PUSH_BUTTON, Roles.SCROLL_BAR, Roles.STATIC, Roles.IMAGE, Roles.INVALID, Roles.UNKNOWN);
    private static final Set<Integer> GROUPS = Set.of(Roles.PANEL, Roles.GROUPING, Roles.SECTION);

    static List<Item> within(Site site, Accessible list, Accessible chooser) {
        List<Accessible> children = list.children();
        List<Item> entries = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            Accessible child = children.get(i);
            if (site.toolkit().isBrowser() && GROUPS.contains(child.role())) {
                entries.addAll(within(site, child, chooser));
            } else if (!NO_ENTRIES.contains(child.role())) {
                entries.add(new Entry(site, child, chooser, i));
            }
        }
        return entries;
    }

    @Override
    public String text(int column) {
        return column == 0 ? object.label() : "";
    }

    @Override
    public List<Item> children() {
        return object.is(States.EXPANDABLE) && setExpanded(true) ? within(site, object, object) : List.of();
    }

    @Override
    public boolean isSelected() {
        if (site.toolkit() == Toolkit.QT && object.role() == Roles.PAGE_TAB) {
            return object.is(States.FOCUSED) || object.is(States.SELECTED);
        }
        return takesSelection()
                ? chooser.call("Selection", "IsChildSelected", index).isTrue()
                : object.is(States.SELECTED);
    }

    @Override
    public boolean setSelected(boolean selected) {
        // Qt's action marks a row without making it the current one, which is what programs read.
        // Chromium's does not tell the page.
        boolean needsHands = object.role() != Roles.PAGE_TAB
                && (site.toolkit() == Toolkit.QT
                        || (site.toolkit() == Toolkit.CHROMIUM && chooser.role() == Roles.LIST_BOX));
        return Outcome.reach(
                () -> isSelected() == selected,
                () -> takesSelection()
                        && chooser.call("Selection", selected ? "SelectChild" : "DeselectChild", index)
                                .isTrue(),
                () -> !(needsHands && selected) && object.perform("toggle", "press", "select", "click", "switch"),
                () -> selected && site.click(object),
                () -> selected && needsHands && site.focus(chooser) && site.walkTo(index, this::isSelected));
    }

    @Override
    public boolean isExpanded() {
        return object.is(States.EXPANDED);
    }

    @Override
    public boolean setExpanded(boolean expanded) {
        return !object.is(States.EXPANDABLE)
                || Outcome.reach(
                        () -> isExpanded() == expanded,
                        () -> object.perform("toggleexpand", "expand", "collapse") || object.perform("click"));
    }

    @Override
    public Optional<Boolean> isChecked() {
        States states = object.states();
        return states.has(States.CHECKABLE) || states.has(States.CHECKED)
                ? Optional.of(states.has(States.CHECKED))
                : Optional.empty();
    }

    /** A browser would change its marks without telling the page. */
    private boolean takesSelection() {
        return !site.toolkit().isBrowser() && chooser.has("Selection");
    }
}
