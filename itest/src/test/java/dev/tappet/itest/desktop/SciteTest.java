package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Uses the settings that {@code tappet scite} writes in the real SciTE, by its keys. */
@Tag("full")
class SciteTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    private Path script;

    @Test
    void runsChecksFormatsAndCompletes() {
        Tappet tappet = desktop.tappet();
        String importLine =
                tappet.output("scite", "my settings").lines().toList().get(1);
        tappet.write("scite/.SciTEUser.properties", importLine + "\nposition.maximize=1\nposition.width=1000\n");
        tappet.environment()
                .put("SciTE_USERHOME", tappet.folder().resolve("scite").toString());
        script = tappet.write("a b/main.au3", "FileWrite('ran', 'yes')\nIf 1 Then\nMissing()\nEndIf\n");
        desktop.program("SciTE", script);
        desktop.awaitActive("main.au3 - SciTE");

        command("F5");
        assertThat(script.resolveSibling("ran")).hasContent("yes");
        keys("key F4 key Home type ;");
        awaitText("FileWrite('ran', 'yes')\nIf 1 Then\n;Missing()\nEndIf\n");

        keys("key ctrl+End type stringtriml");
        keys("key Tab");
        awaitText("FileWrite('ran', 'yes')\nIf 1 Then\n;Missing()\nEndIf\nStringTrimLeft");
        keys("type ()");
        keys("key ctrl+s ctrl+Home");
        command("ctrl+F7");
        keys("key F4 key End type ;here");
        awaitText("FileWrite('ran', 'yes')\nIf 1 Then\n;Missing()\nEndIf\nStringTrimLeft();here");

        // SciTE tells changes by the second, and moving its focus before this one would make it miss that.
        keys("key shift+F5 ctrl+t");
        Await.until(() -> text().contains("\t"), this::text);
        awaitExitCode();
        keys("key ctrl+End type !");
        awaitText("FileWrite('ran', 'yes')\nIf 1 Then\n\t;Missing()\nEndIf\nStringTrimLeft() ;here!");
    }

    /** Clears the output pane, and has SciTE run a tool. */
    private void command(String key) {
        keys("key shift+F5 " + key);
        awaitExitCode();
    }

    private void awaitExitCode() {
        Await.until(
                () -> {
                    keys("key ctrl+F6 ctrl+a ctrl+c ctrl+F6");
                    return desktop.program("xclip", "-o", "-selection", "clipboard")
                            .finish()
                            .out()
                            .contains(">Exit code");
                },
                () -> "the end of a tool");
        desktop.tool("sh", "-c", "echo | xclip -selection clipboard >/dev/null 2>&1");
    }

    private void keys(String words) {
        desktop.tool(
                Stream.concat(Stream.of("xdotool"), Stream.of(words.split(" "))).toArray());
    }

    private void awaitText(String expected) {
        keys("key ctrl+s");
        Await.until(() -> text().equals(expected), () -> expected + " in place of " + text());
    }

    private String text() {
        return desktop.tool("cat", script);
    }
}
