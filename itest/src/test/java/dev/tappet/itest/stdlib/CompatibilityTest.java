package dev.tappet.itest.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CompatibilityTest {
    private static final String MISSING =
            "Tappet lacks the function _Net_Share_ShareEnum of AutoIt's standard include NetShare.au3";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void theTableSaysWhatTheRegistryHas() throws IOException {
        String table = tappet.startProgram(Tappet.CHECKOUT.resolve("bin/compatibility"), "--print")
                .finish()
                .succeeded()
                .out();

        assertThat(table)
                .contains(
                        "| `RunAs` | **None.** It is Windows only. |",
                        "| String.au3 | 8 | 0 | 0 | 0 |",
                        "- NetShare.au3 (");
        assertThat(Files.readString(Tappet.CHECKOUT.resolve("docs/compatibility.md")))
                .as("docs/compatibility.md, which bin/compatibility writes")
                .isEqualTo(table);
    }

    @Test
    void namesAMissingStandardFunctionInCheckAndWhenItIsReached() {
        tappet.write("main.au3", "#include <NetShare.au3>\nConsoleWrite('before')\n_Net_Share_ShareEnum('')\n");

        assertThat(tappet.run("check", "main.au3").out()).contains("main.au3:3:1: error: " + MISSING, "--include");
        assertThat(tappet.run("main.au3").failed(1, MISSING, "--include").out()).isEqualTo("before");
    }

    @Test
    void prefersTheUsersOwnIncludeFolder() {
        tappet.write("Include/String.au3", "Func _StringRepeat($sText, $iCount)\nReturn 'own'\nEndFunc\n");
        tappet.write("main.au3", "#include <String.au3>\nConsoleWrite(_StringRepeat('a', 2))\n");

        assertThat(tappet.output("run", "--include", "Include", "main.au3")).isEqualTo("own");
    }
}
