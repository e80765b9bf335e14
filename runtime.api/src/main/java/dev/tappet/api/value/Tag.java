package dev.tappet.api.value;

/** Stands in for a number whose bits are kept elsewhere, so that it needs no box. No function is ever given one. */
public enum Tag {
    INT32,
    INT64,
    DOUBLE;

    /** The number that these bits mean if {@code tag} is a tag, or else {@code tag} itself. */
    public static Object box(Object tag, long bits) {
        if (tag == INT32) {
            return (int) bits;
        } else if (tag == DOUBLE) {
            return Double.longBitsToDouble(bits);
        }
        return tag == INT64 ? (Object) bits : tag;
    }
}
