package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Property;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ClipboardTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void aTextOutlivesItsScriptUntilTheClipboardIsEmptied() {
        assertThat(desktop.run("Say(ClipPut('Grüße 日本 😀'))\nSay(ClipGet())")).containsExactly("1", "Grüße 日本 😀");

        assertThat(desktop.tool("xclip", "-o", "-selection", "clipboard")).isEqualTo("Grüße 日本 😀");
        assertThat(desktop.run("ClipPut('')\nSay(ClipGet())")).containsExactly(" error 1");
    }

    @Test
    void longTextsPassBothWays() {
        String text = "0123456789é\n".repeat(300_000);
        copy("UTF8_STRING", text);

        Running script = desktop.start("ClipPut(StringUpper(ClipGet()))\nAwaitTest('put')\nClipPut('')")
                .awaitOutput("put");

        assertThat(desktop.tool("xclip", "-o", "-selection", "clipboard").equals(text.toUpperCase(Locale.ROOT)))
                .isTrue();
        script.type("\n").finish().succeeded();
    }

    @Test
    void aLongTextIsGivenInParts() {
        Running script = desktop.start(
                        "#include <String.au3>\nClipPut(_StringRepeat('x', 500000))\nAwaitTest('put')\nClipPut('')")
                .awaitOutput("put");

        try (Connection x = Connection.open(desktop.tappet().environment())) {
            int window = x.createHiddenWindow();
            x.tell(Core.CONVERT_SELECTION, 0, window, x.atom("CLIPBOARD"), x.atom("UTF8_STRING"), x.atom("GOT"), 0);
            x.awaitEvent(event -> event.type() == Core.SELECTION_NOTIFY, Await.LIMIT.toMillis());
            assertThat(Property.of(x, window, "GOT").type()).isEqualTo(x.atom("INCR"));
        }
        // A receiver that gives up does not hinder the next one.
        assertThat(desktop.tool("xclip", "-o", "-selection", "clipboard")).hasSize(500_000);
        script.type("\n").finish().succeeded();
    }

    @Test
    void aBitmapComesFromAnotherProgramAndOutlivesItsScript() throws IOException {
        Path folder = desktop.tappet().folder();
        new Drawing(30, 20, 0xFF102030).save(folder.resolve("copied.png"));
        desktop.tool("sh", "-c", "xclip -selection clipboard -t image/png copied.png >/dev/null 2>&1");

        assertThat(desktop.run("""
                #include <Clipboard.au3>
                #include <GDIPlus.au3>
                _GDIPlus_Startup()
                Say(_ClipBoard_IsFormatAvailable($CF_BITMAP))
                _ClipBoard_Open(0)
                $picture = _GDIPlus_BitmapCreateFromHBITMAP(_ClipBoard_GetDataEx($CF_BITMAP))
                Say(Hex(_GDIPlus_BitmapGetPixel($picture, 29, 19), 8))
                _GDIPlus_BitmapSetPixel($picture, 1, 2, 0xFFFF8000)
                _ClipBoard_Empty()
                Say(_ClipBoard_IsFormatAvailable($CF_BITMAP))
                _ClipBoard_SetDataEx(_GDIPlus_BitmapCreateHBITMAPFromBitmap($picture), $CF_BITMAP)
                _ClipBoard_Close()
                """)).containsExactly("1", "FF102030", "0");

        desktop.tool("sh", "-c", "xclip -o -selection clipboard -t image/png >pasted.png");
        assertThat(ImageIO.read(folder.resolve("pasted.png").toFile()).getRGB(1, 2))
                .isEqualTo(0xFFFF8000);
        desktop.run("ClipPut('')");
    }

    @Test
    void filesAreTheirPathsAndPicturesAreNoText() {
        copy("text/uri-list", "file:///tmp/a%20b\r\nfile:///tmp/c\r\n");
        assertThat(desktop.run("Say(ClipGet())")).containsExactly("/tmp/a b", "/tmp/c");

        copy("image/png", "picture");
        assertThat(desktop.run("Say(ClipGet())")).containsExactly(" error 2");
    }

    @Test
    void anArrayIsPutAsText() {
        assertThat(desktop.run("""
                #include <Array.au3>
                Local $table = [["a", 1], ["b", 2]]
                Say(_ArrayToClip($table, ",", -1, -1, ";") & ClipGet())
                ClipPut("")
                """)).containsExactly("1a,1;b,2");
    }

    private void copy(String type, String contents) {
        desktop.program(
                "xclip",
                "-quiet",
                "-selection",
                "clipboard",
                "-t",
                type,
                desktop.tappet().write("copied", contents));
        Await.until(
                () -> desktop.program("xclip", "-o", "-selection", "clipboard", "-t", type)
                        .finish()
                        .out()
                        .equals(contents.replace("\r\n", "\n")),
                () -> "the copy");
    }
}
