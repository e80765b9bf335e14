package dev.tappet.platform.win32.control;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which family of messages a control understands. */
enum Kind {
    // A combo box's drop-down list is a list box, so the order matters.
    LIST_BOX("listbox|combolbox"),
    COMBO_BOX("combo"),
    LIST_VIEW("listview"),
    TREE("treeview"),
    TABS("tabcontrol|pagecontrol"),
    STATUS_BAR("statusbar"),
    EDIT("edit|memo|textbox|scintilla"),
    OTHER("");

    private final Pattern names;

    Kind(String names) {
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** Toolkits derive their classes from Windows's, and name them after those. */
    static Kind of(String className) {
        return Stream.of(values())
                .filter(kind -> kind.names.matcher(className).find())
                .findFirst()
                .orElseThrow();
    }
}
