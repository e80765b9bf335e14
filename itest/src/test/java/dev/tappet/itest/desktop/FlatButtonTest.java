package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** GuiFlatButton.au3, with real input and by its pixels. */
class FlatButtonTest extends FlatButtonContract {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
    }

    @Test
    void theToolbarExampleClearsItsText() {
        Running script = DESKTOP.start(Tappet.CHECKOUT.resolve("examples/gui/toolbar.au3"));
        String window = DESKTOP.awaitActive("Jotter");

        DESKTOP.input("key a b");
        DESKTOP.linesOf(DESKTOP.start("WinWait('Jotter', 'ab')\n"));
        DESKTOP.click(window, 30, 30);
        DESKTOP.linesOf(DESKTOP.start("WinWaitClose('Jotter', 'ab')\n"));
        DESKTOP.click(window, 370, 30);

        assertThat(DESKTOP.linesOf(script)).isEmpty();
    }
}
