package dev.tappet.api.desktop;

/** A modifier, of which a keyboard has two. */
public enum Modifier {
    CONTROL(NamedKey.LEFT_CONTROL, NamedKey.RIGHT_CONTROL),
    ALT(NamedKey.LEFT_ALT, NamedKey.RIGHT_ALT),
    SHIFT(NamedKey.LEFT_SHIFT, NamedKey.RIGHT_SHIFT),
    WIN(NamedKey.LEFT_WIN, NamedKey.RIGHT_WIN);

    private final NamedKey left;
    private final NamedKey right;

    Modifier(NamedKey left, NamedKey right) {
        this.left = left;
        this.right = right;
    }

    public NamedKey left() {
        return left;
    }

    public NamedKey right() {
        return right;
    }
}
