package dev.tappet.plugin.gui.form;

import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that has a control id. Each change returns whether this type of control allows it. */
public abstract class Widget {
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
    private int id;
    private long pictureHandle;
    private volatile boolean deleted;
    private @Nullable ScriptFunction onEvent;

    protected Widget(Form form) {
        this.form = form;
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

    public final Form form() {
        return form;
    }

    public int id() {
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

    /** False if the script's thread may use it directly, which is many times faster. */
    public boolean needsSwing() {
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

    /** The picture that it shows, if it tells. */
    public @Nullable BufferedImage picture() {
        return null;
    }

    /** The handle by which the script knows that picture, or 0. */
    long pictureHandle() {
        return pictureHandle;
    }

    public void setPictureHandle(long handle) {
        pictureHandle = handle;
    }

    /** For {@code STM_SETIMAGE} and its like. */
    public boolean showBitmap(@Nullable BufferedImage picture) {
        return setPicture(picture);
    }

    public boolean setPicture(@Nullable BufferedImage picture) {
        return false;
    }

    /** The size of icon that suits it. */
    public int iconSize(boolean large) {
        return 16;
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
        form.disown(this);
    }

    /** Takes it off the screen, and deletes what it holds. */
    protected abstract void remove();

    /** Tells the script that the user has operated it. */
    public final void fire() {
        fire(0);
    }

    /** As {@link #fire()}, with the code that {@code WM_COMMAND} is to carry. */
    public final void fire(int code) {
        form.command(this, code, true);
    }

    final void setId(int id) {
        this.id = id;
    }
}
