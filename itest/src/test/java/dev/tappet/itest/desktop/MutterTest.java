package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** GNOME's compositor, with its real portal as far as that goes, and a mock of a newer one beyond that. */
@Tag("full")
class MutterTest {
    @RegisterExtension
    final Compositor mutter = new Compositor();

    @Test
    void consentToCaptureIsAskedForOnce() {
        mutter.start("mutter");
        assertThat(mutter.tappet().output("doctor"))
                .containsPattern("Screen +capture passes through the desktop's portal, which asks for consent once")
                .containsPattern(
                        "Mouse +input passes through the desktop's portal, which asks for consent in each run");
        String capture = "Say(@DesktopWidth & ' ' & Hex(PixelGetColor(640, 450), 6))";

        Running first = mutter.script(capture);
        answer("Screen Share", "Share");

        // The background is blue.
        assertThat(first.finish().succeeded().out()).matches("1280 [0-3].[3-6].[7-9].\n");
        assertThat(mutter.run(capture)).containsExactly(first.out().strip());
    }

    @Test
    void withConsentAScriptTypesClicksAndUsesTheClipboard() {
        mutter.start("mutter");
        Running form = mutter.ledger("gtk3");
        mutter.run("WinWait('Ledger', 'Book', 60)");

        Running script = mutter.script("""
                #include <TextSearch.au3>
                Send("")
                Local $w = WinWaitActive("Ledger", "", 60)
                Send("Grüße Ω😀 A^a^c")
                Say(ControlGetText($w, "", "Edit1") & "/" & ClipGet())
                ClipPut("zurück")
                Send("^v")
                ControlSetText($w, "", "[CLASS:Edit; NAME:Amount]", 12.5)
                Say(WinGetPos($w))
                _TextSearch_WaitClick(60000, "Book")
                ClipPut("")
                """);
        answer("Remote desktop", "Share");

        Result result = script.finish().succeeded();
        assertThat(result.out().lines()).containsExactly("Grüße Ω😀 A/Grüße Ω😀 A", "0 error 1");
        assertThat(result.err()).contains("does not tell where a window is");
        form.awaitOutput("customer=zurück pin= amount=12.50");
    }

    @Test
    void scriptsInOneContainerShareTheirConsentAndSeeThePointer() {
        mutter.start("mutter");
        mutter.tappet().serve();
        Running mover = mutter.tappet()
                .start(
                        "run",
                        "--attach",
                        mutter.tappet()
                                .write("move.au3", XDesktop.withHelpers("MouseMove(300, 200)\nAwaitTest('moved')")));
        answer("Remote desktop", "Share");
        mover.awaitOutput("moved");

        assertThat(mutter.tappet()
                        .output(
                                "run",
                                "--attach",
                                mutter.tappet().write("ask.au3", XDesktop.withHelpers("Say(MouseGetPos())"))))
                .isEqualTo("300,200\n");
    }

    @Test
    void aRefusalEndsTheScriptWithItsReason() {
        mutter.start("mutter");

        Running script = mutter.script("Send('x')");
        answer("Remote desktop", "Cancel");

        script.finish().failed(1, "that was declined");
    }

    @Test
    void aNewerPortalKeepsConsentForInputToo() throws IOException {
        mutter.start("mutter", Compositor.RESOURCES.resolve("mock-portal.py"));

        mutter.run("MouseClick('right', 10, 20, 1, 0)");
        mutter.result("MouseWheel('up')\nMouseMove(1000, 20, 0)").failed(1, "the monitor at 1000, 20 was not shared");
        Files.createFile(mutter.runtime().resolve("decline"));
        mutter.result("MouseMove(1, 1, 0)").failed(1, "that was declined");

        assertThat(Files.readAllLines(mutter.runtime().resolve("portal.log")))
                .containsSubsequence(
                        "SelectDevices persist_mode=2 types=3",
                        "SelectSources multiple=1 types=1",
                        "NotifyPointerMotionAbsolute 44 10.0 20.0",
                        "NotifyPointerButton 273 1",
                        "NotifyPointerButton 273 0",
                        "SelectDevices persist_mode=2 restore_token=token-1 types=3",
                        "NotifyPointerAxisDiscrete 0 -1",
                        "SelectDevices persist_mode=2 restore_token=token-2 types=3");
    }

    /** The test is the user of its own desktop, and answers the portal's question. */
    private void answer(String title, String button) {
        assertThat(mutter.run("""
                Local $dialog = WinWait("%s", "Share", 60)
                ControlCommand($dialog, "", "ListBox1", "SetCurrentSelection", 0)
                ControlCommand($dialog, "", "[CLASS:Button; TEXT:Allow remote interaction]", "Check")
                Say(ControlClick($dialog, "", "[CLASS:Button; TEXT:%s]"))
                """.formatted(title, button))).containsExactly("1");
    }
}
