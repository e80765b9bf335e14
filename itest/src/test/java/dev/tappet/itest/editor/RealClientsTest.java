package dev.tappet.itest.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class RealClientsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void prepare() {
        Editors.prepare(tappet);
    }

    @Test
    void neovimGetsADiagnosticACompletionADefinitionAndARename() throws IOException {
        String script = "#include \"lib.au3\"\r\nConsoleWrite(\"\uD83D\uDE00\" & Twice(2))\r\nSlep(1)\r\n";
        String library = "Func Twice($n) ; café\nEndFunc\n";
        Path main = tappet.write("main.au3", script);
        Path lib = Files.writeString(tappet.folder().resolve("lib.au3"), library, ISO_8859_1);

        Result result = tappet.startProgram(
                        Editors.FOLDER.resolve("bin/nvim"),
                        "--headless",
                        "-n",
                        "-u",
                        Tappet.CHECKOUT.resolve("editors/neovim/tappet.lua"),
                        "-l",
                        Editors.SCRIPTS.resolve("neovim.lua"))
                .finish();

        assertThat(result.succeeded().out().lines())
                .containsExactly(
                        "diagnostic 2 unknown function Slep (did you mean Sleep?)",
                        "completion Twice",
                        "definition Func Twice($n) ; café");
        assertThat(Files.readString(main)).isEqualTo(script.replace("Twice", "Doubled"));
        assertThat(Files.readString(lib, ISO_8859_1)).isEqualTo(library.replace("Twice", "Doubled"));
    }

    @Test
    void microsoftsDebugClientStopsStepsAndReadsAVariable() {
        Path script = tappet.write("main.au3", Editors.TWICE);

        Result result = tappet.startProgram("node", Editors.SCRIPTS.resolve("debug-client.js"), Tappet.COMMAND, script)
                .finish();

        assertThat(result.succeeded().out()).isEqualTo("Twice $n=21 $result=42\n");
    }
}
