package dev.tappet.api.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** A script's stream, which shows {@code ***} for each secret that the script has read, even if it comes in pieces. */
public final class MaskedOutput extends OutputStream implements MaskingOutput {
    private final OutputStream target;
    /** Their bytes, each as a character. The longest come first, since one may hold another. */
    private final Set<String> secrets;
    /** What may turn out to be the start of one. */
    private String held = "";

    public MaskedOutput(OutputStream target) {
        this(
                target,
                new ConcurrentSkipListSet<>(
                        Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder())));
    }

    private MaskedOutput(OutputStream target, Set<String> secrets) {
        this.target = target;
        this.secrets = secrets;
    }

    /** Another stream with the same secrets. */
    public MaskedOutput beside(OutputStream other) {
        return new MaskedOutput(other, secrets);
    }

    @Override
    public void mask(String secret) {
        if (!secret.isBlank()) {
            secrets.add(asBytes(secret));
        }
    }

    /** Any text, with the same secrets hidden. */
    public String masked(String text) {
        return new String(replaced(asBytes(text)).getBytes(ISO_8859_1), UTF_8);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (secrets.isEmpty()) {
            target.write(bytes, offset, length);
            return;
        }
        String text = replaced(held + new String(bytes, offset, length, ISO_8859_1));
        int clear = text.length();
        for (String secret : secrets) {
            for (int at = Math.max(0, text.length() - secret.length() + 1); at < clear; at++) {
                if (secret.regionMatches(0, text, at, text.length() - at)) {
                    clear = at;
                }
            }
        }
        held = text.substring(clear);
        target.write(text.getBytes(ISO_8859_1), 0, clear);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    /** Lets go of what it has held back. The target stays open. */
    @Override
    public synchronized void close() throws IOException {
        target.write(held.getBytes(ISO_8859_1));
        held = "";
    }

    private String replaced(String bytes) {
        String text = bytes;
        for (String secret : secrets) {
            text = text.replace(secret, "***");
        }
        return text;
    }

    private static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
