package dev.tappet.plugin.gui.form;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.MenuElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that has a control id. Each change returns whether this type of control allows it. */
public abstract class Element {
    /**
     * The arguments of {@code GUICtrlSetData}.
     *
     * @param extra the entry to select, or for a text field whether to insert
     */
    public record Data(Object value, String extra, String separator) {
        public String text() {
            return Values.toText(value);
        }

        public List<String> parts() {
            return split(text(), separator);
        }
    }

    protected final Form form;
    private final int id;
    private volatile boolean deleted;
    private @Nullable ScriptFunction onEvent;
    private @Nullable MenuElement contextMenu;

    protected Element(Form form, int id) {
        this.form = form;
        this.id = id;
    }

    /** Every part of a text, empty ones too. */
    public static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator);
                end >= 0 && !separator.isEmpty();
                end = text.indexOf(separator, start)) {
            parts.add(text.substring(start, end));
            start = end + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Red for blue, since Windows's own colours are {@code 0xBBGGRR}. -1 stays. */
    public static int swapped(int colour) {
        return colour == -1 ? -1 : Bitmap.swapped(colour);
    }

    public final Form form() {
        return form;
    }

    public final int id() {
        return id;
    }

    /** 0 for what has none in Windows. */
    public long handle() {
        return 0;
    }

    public final boolean isDeleted() {
        return deleted;
    }

    public final @Nullable ScriptFunction onEvent() {
        return onEvent;
    }

    public final void setOnEvent(@Nullable ScriptFunction handler) {
        onEvent = handler;
    }

    /** What a right click on it opens. */
    public @Nullable MenuElement contextMenu() {
        return contextMenu == null || contextMenu.isDeleted() ? null : contextMenu;
    }

    public final void setContextMenu(MenuElement menu) {
        contextMenu = menu;
    }

    /** False if it only sends messages that the script's thread may send itself, which is many times faster. */
    public boolean needsToolkitThread() {
        return true;
    }

    public abstract Object read(boolean advanced, String separator);

    public abstract boolean setData(Data data);

    public int state() {
        return States.SHOW | States.ENABLE;
    }

    public boolean setState(int state) {
        return true;
    }

    public boolean setColour(int rgb) {
        return false;
    }

    public boolean setBackground(int rgb) {
        return false;
    }

    /** {@code type} is that of {@code GUICtrlSetImage}. */
    public boolean setPicture(@Nullable Bitmap picture, int type) {
        return false;
    }

    /** The size of icon that suits it. */
    public int iconSize(boolean large) {
        return 16;
    }

    /** What raises an event for a {@code WM_COMMAND} with its id: itself, a part of it, or nothing. */
    protected @Nullable Element commanded(int code) {
        return this;
    }

    public final void delete() {
        if (!deleted) {
            remove();
            forget();
        }
    }

    /** Frees its id, when what holds it is going as a whole. */
    public final void forget() {
        deleted = true;
        form.gui().forget(this);
    }

    /** Takes it off the screen, and deletes what it holds. */
    protected abstract void remove();
}
