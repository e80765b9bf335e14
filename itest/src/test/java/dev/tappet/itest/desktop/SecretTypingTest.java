package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A secret reaches a real password field as it stands, while the keys around it keep their meaning. */
class SecretTypingTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void aSecretIsTypedLiterally() {
        Running dialog = desktop.program("zenity", "--entry", "--hide-text", "--title=Log in");

        desktop.run("""
                Opt("SendKeyDelay", 0)
                Local $w = WinWaitActive("Log in", "", 60), $s = SecretHide("+a^{TAB}!#}")
                ControlSetText($w, "", "Edit1", $s)
                ControlSend($w, "", "Edit1", "{END}+b" & $s)
                Send($s, 1)
                Send("-" & $s & "{ENTER}")
                """);

        assertThat(dialog.finish().out()).isEqualTo("+a^{TAB}!#}B+a^{TAB}!#}+a^{TAB}!#}-+a^{TAB}!#}\n");
    }
}
