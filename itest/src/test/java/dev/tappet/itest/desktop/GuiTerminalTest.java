package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Dialogs with no display. */
class GuiTerminalTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void withoutADisplay() {
        tappet.environment().remove("DISPLAY");
    }

    @Test
    void nothingWaitsForAnAnswerThatCannotComeAndAwtStaysUnloaded() throws IOException {
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        Path script = tappet.write("main.au3", "#include <Array.au3>\n" + XDesktop.withHelpers("""
                Say(MsgBox(0, "Note", "Hello" & Chr(27) & "[2J") & MsgBox(4, "Ask", "Delete?") & MsgBox(1, "", "Soon", 600))
                Say(InputBox("Ask", "Name?", "Ann"))
                ProgressOn("Copy", "Files")
                For $i = 1 To 25
                    ProgressSet($i, "part " & $i)
                Next
                Local $table[3][2] = [["apple", 1], ["fig", 22], ["plum", 3]]
                Say(_ArrayDisplay($table, "Stock", "1", 0, Default, "Fruit") & _ArrayDisplay($table, "Turned", "1:|0", 1 + 64))
                Say(_ArrayDisplay("text"))
                Say(ToolTip("tip") & TraySetToolTip("tip") & GUIGetMsg() & GUICtrlRead(3) & SplashOff())
                GUICreate("Window")
                """));

        // Its input stays open, as that of a job under a scheduler may.
        Result result = tappet.start(script).awaitExit().failed(1, "there is no display", "--virtual-display");

        assertThat(result.out().lines()).containsExactly("17-1", " error 1", "11", "0 error 1", "11001");
        assertThat(result.err().lines().map(String::strip))
                .startsWith("[Note] Hello\uFFFD[2J", "[Ask] Delete?", "Yes / No [Yes]:")
                .containsSequence("[Copy] Files", "[Copy] 10% part 10", "[Copy] 20% part 20")
                .containsSequence("[Stock] [3] [2]", "Row  Fruit  Col 1", "# 0  apple  1", "# 1  fig    22")
                .containsSequence("[Turned] [3] [2]", "Col 1  Col 2", "fig    plum");
        assertThat(Files.readString(tappet.folder().resolve("classes.log")))
                .doesNotContain("java.awt.Toolkit", "sun.awt.");
    }

    @Test
    void aScriptThatOnlyLooksForWindowsLoadsNothingOfAwt() throws IOException {
        XDesktop.startServer(tappet);
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xlog:class+load:file=classes.log");

        assertThat(tappet.output("eval", "WinExists('absent')")).isEqualTo("0\n");
        assertThat(Files.readString(tappet.folder().resolve("classes.log")))
                .contains("ScriptWindowService")
                .doesNotContain("java.awt.", "javax.swing.");
    }

    @Test
    void aPipeAnswers() {
        Running script =
                tappet.start("eval", "MsgBox(3, '', 'Sure?') & InputBox('', 'Name?') & InputBox('', 'Town?', 'Bern')");

        assertThat(script.type("y\nZo\u00eb\r\n\n").finish().succeeded().out()).isEqualTo("6Zo\u00ebBern\n");
    }

    @Test
    void aPersonAnswersAndTheirPasswordIsNotShown() {
        tappet.write(
                "main.au3",
                "ConsoleWrite('got ' & MsgBox(4, '', 'Sure?') & StringLen(InputBox('', 'Password?', '', '*')))");
        Running terminal = tappet.startProgram("script", "-qec", Tappet.COMMAND + " main.au3", "/dev/null");

        terminal.awaitOutput("[Yes]: ").type("maybe\nn\n").awaitOutput("> ").type("hunter2\n");

        assertThat(terminal.awaitExit().succeeded().out()).contains("got 77").doesNotContain("hunter2");
    }
}
