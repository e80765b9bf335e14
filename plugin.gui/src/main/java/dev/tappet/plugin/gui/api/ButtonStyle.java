package dev.tappet.plugin.gui.api;

import javax.swing.SwingConstants;

/** What a button's {@code $BS_} styles say of its content. Opposite sides together mean the centre. */
public record ButtonStyle(int flags) {
    private static final int LEFT = 0x100;
    private static final int RIGHT = 0x200;
    private static final int TOP = 0x400;
    private static final int BOTTOM = 0x800;
    private static final int MULTILINE = 0x2000;

    /** {@link SwingConstants#LEFT}, {@code CENTER} or {@code RIGHT}; {@code usual} if no side is named. */
    public int across(int usual) {
        return switch (flags & (LEFT | RIGHT)) {
            case 0 -> usual;
            case LEFT -> SwingConstants.LEFT;
            case RIGHT -> SwingConstants.RIGHT;
            default -> SwingConstants.CENTER;
        };
    }

    /** {@link SwingConstants#TOP}, {@code CENTER} or {@code BOTTOM}. */
    public int down() {
        return switch (flags & (TOP | BOTTOM)) {
            case TOP -> SwingConstants.TOP;
            case BOTTOM -> SwingConstants.BOTTOM;
            default -> SwingConstants.CENTER;
        };
    }

    public boolean isMultiline() {
        return (flags & MULTILINE) != 0;
    }
}
