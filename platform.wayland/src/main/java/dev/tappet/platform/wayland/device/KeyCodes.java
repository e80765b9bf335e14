package dev.tappet.platform.wayland.device;

import dev.tappet.api.desktop.NamedKey;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of a US keyboard, by the numbers that Linux gives them. */
public final class KeyCodes {
    /** The characters of the keys that type, without and with Shift. */
    public static final String PLAIN = "1234567890-=qwertyuiop[]asdfghjkl;'`\\zxcvbnm,./ ";

    public static final String SHIFTED = "!@#$%^&*()_+QWERTYUIOP{}ASDFGHJKL:\"~|ZXCVBNM<>? ";

    private static final int[] TYPING = Stream.of(
                    IntStream.rangeClosed(2, 13),
                    IntStream.rangeClosed(16, 27),
                    IntStream.rangeClosed(30, 41),
                    IntStream.rangeClosed(43, 53),
                    IntStream.of(57))
            .flatMapToInt(row -> row)
            .toArray();

    private static final Map<NamedKey, Integer> NAMED = Pattern.compile("(\\w+) (\\d+)")
            .matcher("""
                    ESCAPE 1 BACKSPACE 14 TAB 15 ENTER 28 LEFT_CONTROL 29 LEFT_SHIFT 42 RIGHT_SHIFT 54 NUMPAD_MULTIPLY 55
                    LEFT_ALT 56 CAPS_LOCK 58 F1 59 F2 60 F3 61 F4 62 F5 63 F6 64 F7 65 F8 66 F9 67 F10 68 NUM_LOCK 69
                    SCROLL_LOCK 70 NUMPAD_7 71 NUMPAD_8 72 NUMPAD_9 73 NUMPAD_SUBTRACT 74 NUMPAD_4 75 NUMPAD_5 76
                    NUMPAD_6 77 NUMPAD_ADD 78 NUMPAD_1 79 NUMPAD_2 80 NUMPAD_3 81 NUMPAD_0 82 NUMPAD_DOT 83 OEM_102 86
                    F11 87 F12 88 NUMPAD_ENTER 96 RIGHT_CONTROL 97 NUMPAD_DIVIDE 98 PRINT_SCREEN 99 RIGHT_ALT 100 HOME 102
                    UP 103 PAGE_UP 104 LEFT 105 RIGHT 106 END 107 DOWN 108 PAGE_DOWN 109 INSERT 110 DELETE 111
                    VOLUME_MUTE 113 VOLUME_DOWN 114 VOLUME_UP 115 PAUSE 119 NUMPAD_SEPARATOR 121 LEFT_WIN 125
                    RIGHT_WIN 126 APPS 127 BROWSER_STOP 128 SELECT 132 EXECUTE 134 HELP 138 LAUNCH_APP2 140 SLEEP 142
                    LAUNCH_MAIL 155 BROWSER_FAVORITES 156 LAUNCH_APP1 157 BROWSER_BACK 158 BROWSER_FORWARD 159
                    MEDIA_NEXT 163 MEDIA_PLAY_PAUSE 164 MEDIA_PREV 165 MEDIA_STOP 166 BROWSER_HOME 172 BROWSER_REFRESH 173
                    F13 183 F14 184 F15 185 F16 186 F17 187 F18 188 F19 189 F20 190 F21 191 F22 192 F23 193 F24 194
                    CLEAR 195 BROWSER_SEARCH 217 BREAK 223 LAUNCH_MEDIA 226""")
            .results()
            .collect(Collectors.toUnmodifiableMap(
                    pair -> NamedKey.valueOf(pair.group(1)), pair -> Integer.parseInt(pair.group(2))));

    private KeyCodes() {}

    public static int of(NamedKey key) {
        return Objects.requireNonNull(NAMED.get(key));
    }

    /** The key at an index of {@link #PLAIN}. */
    public static int typing(int index) {
        return TYPING[index];
    }
}
