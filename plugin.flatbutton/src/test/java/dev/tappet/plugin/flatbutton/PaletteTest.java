package dev.tappet.plugin.flatbutton;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.plugin.flatbutton.Palette.Look;
import org.junit.jupiter.api.Test;

class PaletteTest {
    private static final Palette GREY = Palette.PLAIN.with(Palette.BACKGROUND, 0x646464);

    @Test
    void automaticColoursFollowTheNormalBackground() {
        assertThat(GREY.background(Look.FOCUS)).isEqualTo(0x646464);
        assertThat(GREY.background(Look.HOVER)).isEqualTo(0x6E6E6E);
        assertThat(GREY.background(Look.PRESSED)).isEqualTo(0x616161);
        assertThat(GREY.border(Look.NORMAL)).isEqualTo(0x969696);
        assertThat(GREY.border(Look.FOCUS)).isEqualTo(0xE1E1E1);
        assertThat(GREY.border(Look.HOVER)).isEqualTo(0xFFFFFF);
    }

    @Test
    void lighteningKeepsTheHue() {
        assertThat(Palette.lightened(0x800000, 50)).isEqualTo(0xC00000);
    }

    @Test
    void hoverTextFollowsFocusText() {
        assertThat(GREY.with(4, 0x123456).text(Look.HOVER)).isEqualTo(0x123456);
    }

    @Test
    void disabledTextIsLightWithALightBorder() {
        assertThat(Palette.PLAIN.disabledText()).isEqualTo(0x5E5E5E);
        assertThat(Palette.PLAIN.with(Palette.BORDER, 0x0000AA).disabledText()).isEqualTo(0xBBBBBB);
    }
}
