package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SpyTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @BeforeEach
    void openDialog() {
        desktop.program("zenity", "--entry", "--title=Say \"hi\"; now", "--entry-text=a\\b");
        desktop.awaitActive("Say \"hi\"; now");
    }

    @Test
    void jsonHasEveryWindowAndControl() {
        assertThat(desktop.tappet().output("spy", "--json"))
                .contains(
                        "\"title\": \"Say \\\"hi\\\"; now\"",
                        "\"class\": \"Zenity\"",
                        "\"classNN\": \"Edit1\"",
                        "\"text\": \"a\\\\b\"",
                        "\"classNN\": \"Button2\"");
    }

    @Test
    void theFrozenSelectorCanBeCopiedAndNamesTheControl() {
        Running spy = desktop.program(Tappet.COMMAND, "spy");

        // The spy gives no sign of having looked, so this is tried until it has.
        List<String> copied = desktop.run("""
                Local $spy = WinWait("Tappet Spy", "", 60), $dialog = WinGetHandle("Say")
                Local $edit = WinGetPos(ControlGetHandle($dialog, "", "Edit1")), $place = WinGetPos($spy)
                ClipPut("")
                Do
                    MouseMove($edit[0] + 9, $edit[1] + 9, 0)
                    Sleep(500)
                    Send("^!f")
                    Sleep(200)
                    MouseMove(1, 1, 0)
                    Sleep(300)
                    MouseClick("left", $place[0] + $place[2] - 50, $place[1] + $place[3] - 32, 1, 0)
                    Sleep(300)
                    Send("^!f")
                Until StringInStr(ClipGet(), "Edit")
                Say(ClipGet())
                Say(Execute("ControlGetText(" & ClipGet() & ")"))
                ClipPut("")
                WinClose($spy)
                """);

        assertThat(copied)
                .containsExactly(
                        "\"[TITLE:Say \"\"hi\"\";; now; CLASS:Zenity]\", \"\", \"[CLASS:Edit; INSTANCE:1]\"", "a\\b");
        spy.finish().succeeded();
    }
}
