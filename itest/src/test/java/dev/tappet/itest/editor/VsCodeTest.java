package dev.tappet.itest.editor;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Browser;
import dev.tappet.itest.harness.Peer;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Packs the extension, installs it in code-server, and uses it in Chromium. It leaves a picture in {@code target}. */
@Tag("full")
class VsCodeTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private Browser browser;

    @Test
    void underlinesAFaultStopsAtABreakpointAndRuns() throws IOException {
        tappet.startProgram(Tappet.CHECKOUT.resolve("editors/vscode/build"), "tappet.vsix")
                .finish()
                .succeeded();
        Path script = tappet.write("project/main.au3", Editors.TWICE + "If @error Then Slep(1)\n");
        browser = new Browser(tappet, URI.create(startServer() + "?folder=" + script.getParent()));
        try {
            click(".explorer-item", "main.au3");
            await(".squiggly-error", "");

            click(".view-line", "Return");
            browser.pressF(9);
            await(".codicon-debug-breakpoint", "");
            browser.pressF(5);
            await(".debug-top-stack-frame-line", "");
            await(".debug-variables .expression", "$result =42");
        } finally {
            browser.screenshot(Path.of("target/vscode.png"));
        }

        browser.pressF(5);
        await(".repl .value", "42");
        click(".editor-actions .codicon-play", "");
        await(".xterm-rows", "42");
    }

    /** Returns its address, which is on this machine alone. It has no gallery, and so asks nothing of any other. */
    private String startServer() {
        Editors.prepare(tappet);
        tappet.environment().put("EXTENSIONS_GALLERY", "{}");
        tappet.write(".DATA/code-server/User/settings.json", """
                {"workbench.startupEditor": "none", "chat.disableAIFeatures": true, "terminal.integrated.gpuAcceleration": "off",
                 "workbench.secondarySideBar.defaultVisibility": "hidden", "extensions.autoCheckUpdates": false}""");
        // VS Code takes the PATH from a login shell.
        tappet.write(".DATA/code-server/Machine/settings.json", Peer.json("{'tappet.path':%s}", Tappet.COMMAND));
        Path server = Editors.FOLDER.resolve("bin/code-server");
        tappet.startProgram(server, "--install-extension", "tappet.vsix")
                .finish()
                .succeeded();
        String said = tappet.startProgram(
                        server,
                        "--auth=none",
                        "--bind-addr=127.0.0.1:0",
                        "--disable-telemetry",
                        "--disable-update-check",
                        "--disable-workspace-trust")
                .awaitOutput("Authentication is disabled")
                .out();
        return said.replaceAll("(?s).*(http://127\\S+).*", "$1");
    }

    private void click(String selector, String text) {
        await(selector, text);
        browser.clickOn(element(selector, text));
    }

    private void await(String selector, String text) {
        Await.until(
                () -> browser.evaluate("!!" + element(selector, text)).equals("true"),
                () -> selector + " with " + text + " in " + browser.evaluate("document.body.innerText"));
    }

    private static String element(String selector, String text) {
        return "[...document.querySelectorAll(`" + selector + "`)].find(found => found.textContent.includes(`" + text
                + "`))";
    }
}
