package dev.tappet.plugin.gui.form;

import org.jspecify.annotations.Nullable;

/**
 * A Windows message on its way to the function that {@code GUIRegisterMsg} named.
 *
 * @param notice for {@code WM_NOTIFY}, what {@code lParam} is to point to
 * @param outcome the event that follows, unless the function objects
 */
record Message(
        Form form,
        int code,
        long wParam,
        long lParam,
        @Nullable Notice notice,
        @Nullable GuiEvent outcome) {
    static final int NONE = 0;

    /** Its outcome depends on an option, which only the script's thread can read. */
    static final int ESCAPE = -1;

    /** An {@code NMHDR}, and the start of an {@code NMITEMACTIVATE}. */
    record Notice(long from, int id, int code, int row, int column) {}
}
