package dev.tappet.platform.win32.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class KindTest {
    @Test
    void classesOfToolkitsAreKnownByTheirNames() {
        Map.of(
                        "ComboLBox",
                        Kind.LIST_BOX,
                        "TComboBox",
                        Kind.COMBO_BOX,
                        "WindowsForms10.LISTBOX.app.0.141b42a_r6_ad1",
                        Kind.LIST_BOX,
                        "SysListView32",
                        Kind.LIST_VIEW,
                        "TreeView20WndClass",
                        Kind.TREE,
                        "TPageControl",
                        Kind.TABS,
                        "msctls_statusbar32",
                        Kind.STATUS_BAR,
                        "RichEditD2DPT",
                        Kind.EDIT,
                        "Button",
                        Kind.OTHER)
                .forEach((name, kind) -> assertThat(Kind.of(name)).as(name).isEqualTo(kind));
    }

    @Test
    void aPlaceLeftOfTheControlKeepsItsSign() {
        assertThat(Win32Control.pair(-1, 2)).isEqualTo(0x0002FFFFL);
    }
}
