package dev.tappet.api.desktop;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** An entry of a list, tree, tab row, status bar or menu. Each change returns whether it could be made. */
@ConsumerType
public interface Item {
    /** The text in a column, counted from 0, or the empty text if there is no such column. */
    String text(int column);

    default List<Item> children() {
        return List.of();
    }

    /** Those of its {@link #children} that can be read without opening it. */
    default List<Item> presentChildren() {
        return children();
    }

    /** Where a menu's entry is on the desktop, while it is showing. */
    default Optional<Area> bounds() {
        return Optional.empty();
    }

    default boolean isSelected() {
        return false;
    }

    /** Where only one entry can be selected, selecting this one deselects the other. */
    default boolean setSelected(boolean selected) {
        return false;
    }

    /** Empty if it has no check box. */
    default Optional<Boolean> isChecked() {
        return Optional.empty();
    }

    default boolean setChecked(boolean checked) {
        return false;
    }

    default boolean isExpanded() {
        return false;
    }

    default boolean setExpanded(boolean expanded) {
        return false;
    }

    /** Does what choosing it from its menu does. */
    default boolean choose() {
        return false;
    }
}
