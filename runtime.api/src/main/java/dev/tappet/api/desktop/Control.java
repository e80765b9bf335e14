package dev.tappet.api.desktop;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A button, field, list or other part of a window. Methods throw {@link VanishedException} once it has gone. A provider
 * overrides what it can do; the rest is refused.
 */
@ConsumerType
public interface Control {
    /** Part of a text, in UTF-16 units. */
    record Span(int start, int end) {}

    /** Unique among windows and controls, and the same for as long as the control exists. */
    long handle();

    /** The name of the Windows class that does its job: Button, Edit, Static, ComboBox, SysListView32... */
    String className();

    /** The number that its program gave it, or 0. */
    default int id() {
        return 0;
    }

    /** The name that its program knows it by, or the empty text. */
    default String name() {
        return "";
    }

    /** How many other controls it lies within. */
    default int depth() {
        return 0;
    }

    /** Its caption, or what has been entered in it. */
    String text();

    /** Whether it hides what is typed into it. */
    default boolean isPassword() {
        return false;
    }

    /** Its place on the desktop. */
    Area bounds();

    boolean isVisible();

    boolean isEnabled();

    boolean isFocused();

    /** Makes it the control that has the keyboard while its window is active, and returns whether that worked. */
    boolean focus();

    /**
     * Clicks it without the pointer, or returns false if only the pointer will do.
     *
     * @param offset where, from its corner; {@code null} for its middle
     */
    default boolean click(Mouse.Button button, int clicks, @Nullable Point offset) {
        return false;
    }

    /** A keyboard whose keys go to it alone, even in the background. The caller closes it. */
    default Optional<Keyboard> keyboard() {
        return Optional.empty();
    }

    default void setText(String text) {
        throw refusal("be given a text");
    }

    default void setVisible(boolean visible) {
        throw refusal("be shown or hidden");
    }

    default void setEnabled(boolean enabled) {
        throw refusal("be enabled or disabled");
    }

    default void setBounds(Area bounds) {
        throw refusal("be moved");
    }

    default boolean isChecked() {
        return false;
    }

    default void setChecked(boolean checked) {
        throw refusal("be checked");
    }

    /** The selected part of its text. With nothing selected it is empty, and lies at the caret. */
    default Span selection() {
        throw refusal("tell where its caret is");
    }

    default void replaceSelection(String text) {
        throw refusal("be given a text");
    }

    /** Where its caret is on the desktop. */
    default Optional<Point> caret() {
        return Optional.empty();
    }

    /** The entries of a list or combo box, the tabs, the parts of a status bar, or the top level of a tree. */
    default List<Item> items() {
        return List.of();
    }

    /** Those of its {@link #items} that can be read without opening it. */
    default List<Item> presentItems() {
        return items();
    }

    default int columns() {
        return 1;
    }

    default void addItem(String text) {
        throw refusal("be given more entries");
    }

    default void removeItem(int index) {
        throw refusal("have entries removed");
    }

    default void setDroppedDown(boolean shown) {
        throw refusal("drop down");
    }

    /** Shows a list view as "list", "details", "smallicons" or "largeicons". */
    default void setView(String view) {
        throw refusal("change its view");
    }

    /** Does what {@code WM_COMMAND} with this id does. */
    default void sendCommand(int id) {
        throw refusal("take a command id");
    }

    private RefusedException refusal(String action) {
        return new RefusedException("this " + className() + " control cannot " + action + " from outside its program");
    }
}
