package dev.tappet.plugin.gui.swing.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineEndsTest {
    @Test
    void aScriptGetsBackWhatItGave() {
        String mixed = "a\r\nb\nc\rd\r\n\r\n\n";

        assertThat(LineEnds.swapped(LineEnds.swapped(mixed))).isEqualTo(mixed);
    }

    @Test
    void offsetsFollowTheTextAndNeverSplitAPair() {
        String text = "ab\r\ncd";

        assertThat(LineEnds.swappedOffset(text, 3)).isEqualTo(2);
        assertThat(LineEnds.swappedOffset(text, 5)).isEqualTo(4);
        assertThat(LineEnds.swappedOffset(text, -1)).isEqualTo(5);
        assertThat(LineEnds.swappedOffset(text, 99)).isEqualTo(5);
    }
}
