package dev.tappet.api.io;

import dev.tappet.api.text.Ansi;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads text from a pipe, whose bytes may stop in the middle of a character. */
public final class StreamText {
    private static final int LONGEST_SEQUENCE = 4;

    private StreamText() {}

    /** The length without a last UTF-8 sequence whose end has not arrived yet. */
    public static int wholeLength(byte[] bytes) {
        for (int back = 1; back < LONGEST_SEQUENCE && back <= bytes.length; back++) {
            int leadingOnes = Integer.numberOfLeadingZeros(~(bytes[bytes.length - back] << 24));
            if (leadingOnes != 1) {
                boolean isCut = leadingOnes > back && leadingOnes <= LONGEST_SEQUENCE;
                return isCut ? bytes.length - back : bytes.length;
            }
        }
        return bytes.length;
    }

    /** The first bytes as UTF-8 if they are valid, or else as ANSI. */
    public static String decode(byte[] bytes, int count) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, count))
                    .toString();
        } catch (CharacterCodingException e) {
            return Ansi.decode(bytes, 0, count);
        }
    }
}
