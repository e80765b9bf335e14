package dev.tappet.platform.win32.com;

import java.nio.ByteBuffer;
import java.util.List;

/** What a {@code VARIANT} points to. Whatever is made here belongs to the variant that it is put into. */
interface Heap {
    /**
     * The contents of a {@code SAFEARRAY}.
     *
     * @param lengths of each dimension, from the one whose subscript changes fastest
     * @param elements little-endian
     */
    record Contents(List<Integer> lengths, int elementSize, ByteBuffer elements) {}

    long newString(String text);

    /** The null string is empty. */
    String string(long address);

    long newArray(int elementType, Contents contents);

    Contents array(long address);

    /** Frees what these variants point to. */
    void clear(ByteBuffer variants);

    /** Little-endian. */
    ByteBuffer bytes(long address, int length);

    /** The script's value for an interface pointer, which stays the variant's. */
    Object object(long address, boolean isDispatch);

    /** Whether {@link #reference} can take it. */
    boolean isOwn(Object object);

    /** A new reference to an object, or 0 for the null object. */
    long reference(Object object);
}
