package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Debugger;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DebugKeysTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void heldKeysAndButtonsAreLetGoWhileAScriptIsPaused() {
        Xev window = new Xev(desktop, "target");
        Path script = desktop.tappet().write("held.au3", """
                MouseMove(300, 300, 0)
                Send("{SHIFTDOWN}{F7 down}")
                MouseDown("left")
                BlockInput(1)
                ConsoleWrite("again")
                Sleep(1000000)
                """);
        Debugger debugger = new Debugger(desktop.program(Tappet.COMMAND, "debug")).launch(script, 5);

        debugger.stop();
        Await.until(() -> desktop.pressed().isEmpty(), () -> "the release of " + desktop.pressed());
        assertThat(window.names()).contains("Shift_L+", "Shift_L-", "1+", "1-");

        debugger.ask("continue", "{'threadId':1}");
        Await.until(() -> desktop.pressed().size() == 3, () -> "three in " + desktop.pressed());
        debugger.ask("disconnect", "{}");
        Await.until(() -> desktop.pressed().isEmpty(), () -> "the release of " + desktop.pressed());
    }
}
