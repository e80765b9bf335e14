package dev.tappet.platform.win32.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeystrokesTest {
    /** What VkKeyScanEx gives on a German keyboard. */
    private static final Map<Integer, Integer> GERMAN =
            Map.of((int) 'z', 0x5A, (int) 'Z', 0x15A, (int) '@', 0x651, (int) '/', 0x137, 1, 0x241);

    private final List<String> events = new ArrayList<>();
    private final Keystrokes keys = new Keystrokes(
            KeystrokesTest::german,
            event -> events.add("%s%s%X%s"
                    .formatted(
                            event.down() ? "+" : "-",
                            event.isText() ? "U" : "",
                            event.code(),
                            event.extended() ? "e" : "")));

    @Test
    void charactersBringTheModifiersThatTheyNeed() {
        assertThat(type("z")).isEqualTo("+5A -5A");
        assertThat(type("Z")).isEqualTo("+A0 +5A -5A -A0");
        assertThat(type("@")).isEqualTo("+A2 +A5e +51 -51 -A5e -A2");
    }

    @Test
    void theIdleTimeSurvivesAWrapAndAStampFromTheFuture() {
        assertThat(Win32Mouse.elapsed(-10, 5)).isEqualTo(15);
        assertThat(Win32Mouse.elapsed(0, Integer.MIN_VALUE)).isEqualTo(1L << 31);
        assertThat(Win32Mouse.elapsed(1016, 1000)).isZero();
    }

    @Test
    void whatTheLayoutLacksGoesAsUnicode() {
        assertThat(type("Ж\1")).isEqualTo("+U416 -U416 +U1 -U1");
        assertThat(type("😀")).isEqualTo("+UD83D +UDE00 -UD83D -UDE00");
    }

    @Test
    void aShortcutUsesItsLatinKeyOnAnyLayout() {
        keys.press(NamedKey.LEFT_CONTROL);

        assertThat(type("c")).isEqualTo("+A2 +43 -43");
    }

    @Test
    void aHeldModifierStaysAndABorrowedOneDoesNot() {
        keys.press(NamedKey.RIGHT_SHIFT);
        assertThat(type("Z")).isEqualTo("+A1 +5A -5A");
        keys.release(NamedKey.RIGHT_SHIFT);
        keys.press(new Key.Symbol('/'));
        assertThat(type("z")).isEqualTo("-A1 +A0 +37 -A0 +5A -5A");
    }

    @Test
    void extendedKeysAreMarkedAndAllAreReleasedInReverse() {
        Stream.of(NamedKey.ENTER, NamedKey.NUMPAD_ENTER, NamedKey.LEFT, NamedKey.NUMPAD_4, NamedKey.VOLUME_UP)
                .forEach(keys::press);
        keys.releaseAll();

        assertThat(type("")).isEqualTo("+D +De +25e +64 +AFe -AFe -64 -25e -De -D");
        assertThat(KeyEvent.down(NamedKey.LEFT).up().messageBits(0x4B, true)).isEqualTo(0xE14B0001L);
    }

    @Test
    void theUsersModifiersAreLiftedWithoutOpeningAMenu() {
        keys.press(NamedKey.LEFT_SHIFT);
        keys.liftOthers(Set.of(NamedKey.LEFT_SHIFT, NamedKey.LEFT_WIN)::contains);

        assertThat(type("")).isEqualTo("+A0 +E8 -E8 -5Be");
    }

    @Test
    void theUsersChordsAreRecognizedUntilTheirModifiersGoStale() {
        Optional<Combination> stop = Combination.of(
                new Chord(Set.of(Modifier.CONTROL, Modifier.ALT), NamedKey.ESCAPE), KeystrokesTest::german);
        UserKeys user = new UserKeys();

        assertThat(user.take(0xA3, true, 10_000)).isEmpty();
        assertThat(user.take(0xA4, true, 10_100)).isEmpty();
        assertThat(user.take(0x1B, true, 10_200)).isEqualTo(stop).contains(new Combination(0x1B, 3));
        assertThat(user.take(0x1B, true, 20_000)).contains(new Combination(0x1B, 0));
        assertThat(Combination.of(new Chord(Set.of(Modifier.WIN), new Key.Symbol('/')), KeystrokesTest::german))
                .contains(new Combination(0x37, 12));
    }

    @Test
    void everyPixelOfADesktopWithANegativeOriginIsReached() {
        for (int pixel = -1920; pixel < 2560; pixel++) {
            assertThat(Win32Mouse.absolute(pixel, -1920, 4480) * 4480L / 65536 - 1920)
                    .isEqualTo(pixel);
        }
        assertThat(Win32Mouse.absolute(Integer.MAX_VALUE, -1920, 4480)).isLessThan(65536);
    }

    private static Optional<Stroke> german(int codePoint) {
        return Stroke.fromScan(GERMAN.getOrDefault(codePoint, -1));
    }

    private String type(String text) {
        text.codePoints().mapToObj(Key.Symbol::new).forEach(key -> {
            keys.press(key);
            keys.release(key);
        });
        String all = String.join(" ", events);
        events.clear();
        return all;
    }
}
