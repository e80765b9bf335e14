package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Point;
import org.jspecify.annotations.Nullable;

/**
 * What {@code GUIGetMsg} returns, or an OnEvent function is called for.
 *
 * @param id a control's id, or one of the negative constants
 * @param source the control that was operated, or on which something was dropped
 *
 */
public record GuiEvent(int id, Form form, @Nullable Element source, Point pointer, Drop drop) {
    /** What was dropped: a file, for which the id is -1, or else an item of a control. */
    public record Drop(int fromId, String file) {
        static final Drop NONE = new Drop(0, "");
    }

    /** It becomes {@link #CLOSE} if an option says so, which only the script's thread can read. */
    static final int ESCAPE = -2;

    public static final int CLOSE = -3;
    public static final int MINIMIZE = -4;
    public static final int RESTORE = -5;
    public static final int MAXIMIZE = -6;
    public static final int PRIMARY_DOWN = -7;
    public static final int PRIMARY_UP = -8;
    public static final int SECONDARY_DOWN = -9;
    public static final int SECONDARY_UP = -10;
    public static final int MOUSE_MOVE = -11;
    public static final int RESIZED = -12;
    public static final int DROPPED = -13;

    public long controlHandle() {
        return source == null ? 0 : source.handle();
    }

    GuiEvent as(int otherId) {
        return new GuiEvent(otherId, form, source, pointer, drop);
    }

    /** Its id may since have been given to another control. */
    boolean isStale() {
        return form.isDeleted() || (source != null && source.isDeleted());
    }

    /** Whether it says nothing that {@code next} does not. */
    boolean isOutdatedBy(GuiEvent next) {
        return id == next.id && form == next.form && (id == MOUSE_MOVE || id == RESIZED);
    }
}
