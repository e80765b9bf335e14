package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a script ends, the user gets the keyboard and the mouse back. */
class SafetyTest {
    private static final String SEIZE = """
            MouseMove(300, 300, 0)
            Send("{SHIFTDOWN}{a down}")
            MouseDown("left")
            BlockInput(1)
            """;

    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @BeforeEach
    void openWindow() {
        new Xev(desktop, "target");
    }

    @ParameterizedTest
    @CsvSource({"Exit 7,7", "Missing(),1"})
    void anEndLetsGoOfEverything(String ending, int exitCode) {
        Running script = seize("AwaitTest('seized')\n" + ending);

        assertThat(script.type("\n").finish().exitCode()).isEqualTo(exitCode);
        assertFree();
    }

    @Test
    void aSignalLetsGoOfEverything() {
        seize("AwaitTest('seized')").signal("TERM").awaitExit();

        assertFree();
    }

    @Test
    void theEmergencyKeyEndsAScriptThatHasSeizedTheMouse() {
        Running script = seize("""
                OnAutoItExitRegister("Farewell")
                Send("^!{ESC}")
                Sleep(50)
                Say("seized")
                While True
                    MouseMove(Random(200, 400, 1), 300)
                WEnd
                Func Farewell()
                    Say("farewell")
                EndFunc
                """);

        desktop.tool("xdotool", "key", "ctrl+alt+Escape");

        assertThat(script.awaitExit().failed(130, "emergency stop key").out()).endsWith("farewell\n");
        assertFree();
    }

    private Running seize(String rest) {
        Running script = desktop.start(SEIZE + rest).awaitOutput("seized");
        assertThat(desktop.pressed()).hasSize(3);
        assertThat(desktop.tool("xinput", "list")).contains("floating slave");
        return script;
    }

    private void assertFree() {
        assertThat(desktop.pressed()).isEmpty();
        assertThat(desktop.tool("xinput", "list")).doesNotContain("floating slave");
    }
}
