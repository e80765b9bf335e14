package dev.tappet.plugin.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The odd cases are as AutoIt 3.3.18 types them. */
class KeySyntaxTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            emptyValue = "",
            value = {
                "{foo}|f",
                "{a|{a",
                "a}|a}",
                "{}|''",
                "{}}|}",
                "{{}|{",
                "{a 0}|''",
                "{a x}|''",
                "{a -1}|''",
                "{ab 2}|aa",
                "a+|a",
                "{ 2}|''",
                "{a  2}|aa",
                "{SHIFT}|S",
                "'{} 2}'|' 2}'",
                "{a 2 3}|aa"
            })
    void oddStringsTypeWhatAutoItTypes(String keys, String expected) {
        assertThat(typed(keys, false)).isEqualTo(expected);
    }

    @Test
    void codesFollowTheirCodePages() {
        assertThat(typed("{ASC 65}{ASC 130}{ASC 0130}{ASC 0x20AC}{ASC 128512}{ASC 99999999}", false))
                .isEqualTo("Aé‚€😀");
    }

    @Test
    void rawTextHasNoSyntax() {
        assertThat(typed("^!+#{TAB}😀", true)).isEqualTo("^!+#{TAB}😀");
    }

    @Test
    void prefixesApplyToOneKey() {
        assertThat(KeySyntax.parse("^+{tab 2}{ctrlDown}{NumLock off}", false))
                .containsExactly(
                        new Step(Set.of(Modifier.CONTROL, Modifier.SHIFT), NamedKey.TAB, Step.Action.TAP, 2),
                        new Step(Set.of(), NamedKey.LEFT_CONTROL, Step.Action.DOWN, 1),
                        new Step(Set.of(), NamedKey.NUM_LOCK, Step.Action.LOCK_OFF, 1));
    }

    private static String typed(String keys, boolean raw) {
        return KeySyntax.parse(keys, raw).stream()
                .map(step -> Character.toString(((Key.Symbol) step.key()).codePoint())
                        .repeat(Math.max(0, step.count())))
                .collect(Collectors.joining());
    }
}
