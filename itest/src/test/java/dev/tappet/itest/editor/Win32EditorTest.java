package dev.tappet.itest.editor;

import static dev.tappet.itest.harness.Peer.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Debugger;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Both protocols through {@code tappet.exe}, with paths as VS Code spells them there. */
@Tag("full")
class Win32EditorTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private Path library;
    private Path script;

    @BeforeEach
    void write() {
        DESKTOP.adopt(tappet);
        library = tappet.write("Lib.au3", "Func Look($folder)\r\n\tReturn 1\r\nEndFunc\r\n");
        script = tappet.write(
                "main.au3",
                "#include 'lib.au3'\r\nLook(ObjCreate('Scripting.FileSystemObject').GetFolder(@ScriptDir))\r\n");
    }

    @Test
    void theDebuggerStopsAndShowsAComObjectsProperties() {
        Debugger debugger = new Debugger(tappet.start("debug"));
        debugger.ask("launch", "{'program':%s}", spelled(script));
        debugger.ask("setBreakpoints", "{'source':{'path':%s},'breakpoints':[{'line':2}]}", spelled(library));
        debugger.ask("configurationDone", "{}");

        assertThat(debugger.stop()).isEqualTo("breakpoint 2");
        assertThat(text(debugger.frames(), "0.source.path")).isEqualTo(spelled(library));
        assertThat(debugger.variables("Locals", "$folder")).contains("Name \"work\"");
        debugger.ask("disconnect", "{}");
        debugger.process().awaitExit().succeeded();
    }

    @Test
    void theLanguageServerFindsAFaultAndADefinition() {
        LanguageClient editor = new LanguageClient(
                tappet, "file:///" + spelled(tappet.folder()).replace('\\', '/').replace(":", "%3A"));

        assertThat(editor.open("main.au3", "#include 'lib.au3'\r\nLook()"))
                .singleElement()
                .asString()
                .startsWith("1 0 4 Look takes 1 argument");
        assertThat(text(editor.ask("definition", "main.au3", 1, 1), "0.uri")).endsWith("/work/Lib.au3");
        editor.request("shutdown", "null");
        editor.notify("exit", "null");
    }

    private static String spelled(Path file) {
        String path = WindowsDesktop.pathOf(file);
        return Character.toLowerCase(path.charAt(0)) + path.substring(1);
    }
}
