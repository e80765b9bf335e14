package dev.tappet.api.value;

import java.util.HexFormat;

/** A {@code Ptr}: an address or a window handle. */
public record Pointer(long address) {
    public static final Pointer NULL = new Pointer(0);

    /** As scripts see it: {@code 0x} and sixteen digits. */
    @Override
    public String toString() {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits(address);
    }
}
