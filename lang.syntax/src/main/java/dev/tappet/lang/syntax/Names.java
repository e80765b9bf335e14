package dev.tappet.lang.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Names, which ignore case. */
public final class Names {
    private Names() {}

    /** The form in which a name is compared and looked up. */
    public static String key(String name) {
        // String.toUpperCase is slow until the JIT has compiled it, and nearly all names are ASCII.
        char[] key = name.toCharArray();
        int seen = 0;
        for (int i = 0; i < key.length; i++) {
            seen |= key[i];
            key[i] = key[i] >= 'a' && key[i] <= 'z' ? (char) (key[i] & ~0x20) : key[i];
        }
        return seen < 0x80 ? new String(key) : name.toUpperCase(Locale.ROOT);
    }

    /** Whether AutoIt itself has this function or {@code @macro}, whether or not a plugin provides it. */
    public static boolean isAutoIts(String key) {
        return AutoIts.KEYS.contains(key);
    }

    /** Whether {@code text} could be the name of a variable. */
    public static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isWordCharacter(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Whether {@code character} may be part of a name. */
    public static boolean isWordCharacter(char character) {
        return character == '_'
                || (character >= '0' && character <= '9')
                || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
    }

    /** Loaded on first use. */
    private static final class AutoIts {
        static final Set<String> KEYS = load();

        private static Set<String> load() {
            try (InputStream in = Objects.requireNonNull(Names.class.getResourceAsStream("autoit-names.txt"))) {
                String names = key(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
                return new HashSet<>(Arrays.asList(names.strip().split("\n", -1)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
