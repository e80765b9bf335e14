package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A script plays the person, with nothing but the real pointer and keyboard, and at a person's pace. */
class RecorderTest {
    /** {@code Hit} clicks a place within a control, and {@code Nudge} one relative to the last. */
    static final String PERSON = """
            Opt("SendKeyDelay", 30)
            Opt("MouseClickDownDelay", 60)
            Func Hit($window, $control, $x = 12, $y = 10)
                Local $place = WinGetPos(ControlGetHandle($window, "", $control))
                ClickAt($place[0] + $x, $place[1] + $y)
            EndFunc
            Func Nudge($x, $y)
                ClickAt($lastX + $x, $lastY + $y)
            EndFunc
            Func ClickAt($x, $y)
                Global $lastX = $x, $lastY = $y
                MouseMove($x, $y, 0)
                Sleep(300)
                MouseClick("left", $x, $y, 1, 0)
                Sleep(500)
            EndFunc
            Opt("EmergencyStopKey", "")
            """;

    private static final String FILLED =
            "customer=Zoe {A+B}! pin=s3cr3t amount=12.50 currency=USD paid=1 mail=0 share=0 region=South row= branch= tab=0 marks=1\n";

    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    @Tag("full")
    void aFormIsFilledInAgainAfterItsWindowHasBeenMovedAndResized() throws IOException {
        assertThat(recordAndReplay("gtk3")).contains("""
                Local $ledger = AwaitWindow("[TITLE:Ledger; CLASS:Gtk.py]")
                AwaitControl($ledger, "[CLASS:Edit; NAME:Customer]")
                ControlClick($ledger, "", "[CLASS:Edit; NAME:Customer]")
                Send("Zoe {{}A{+}B{}}{!}{TAB}")
                Send(SecretGet("ledger-pin"), 1)
                Send("{TAB}^a12.5{TAB}")
                ControlCommand($ledger, "", "[CLASS:ComboBox; NAME:Currency]", "SelectString", "USD")
                ControlCommand($ledger, "", "[CLASS:Button; TEXT:Paid]", "Check")
                ControlCommand($ledger, "", "ListBox1", "SelectString", "South")
                WinMenuSelectItem($ledger, "", "Invoice", "Mark")
                ControlClick($ledger, "", "[CLASS:Button; TEXT:Book]")
                """);
    }

    @Tag("full")
    @Test
    void soIsOneInQt() throws IOException {
        assertThat(recordAndReplay("qt5")).doesNotContain("MouseClick", "ClickPicture");
    }

    @Test
    void aPasswordThatIsTypedInAFlashIsNotKeptEither() throws IOException {
        Running dialog = desktop.program("zenity", "--password", "--username", "--title=Log in");
        desktop.run("WinWaitActive('Log in', 'OK', 60)");
        Running recorder = record();

        desktop.tool("xdotool", "type", "--delay", "0", "ada\thunter2\r");
        assertThat(dialog.finish().out()).isEqualTo("ada|hunter2\n");

        assertThat(recorder.signal("INT").finish().succeeded().out()).contains("tappet secret set log-in-password");
        assertThat(Files.readString(script()))
                .contains("SecretGet(", "WinWaitClose($logIn")
                .doesNotContain("hunter", "unter2");
    }

    @Test
    @Tag("full")
    void withoutControlsAPictureIsUsedAndWhereAllLooksAlikeAPlace() throws IOException {
        Running terminal = desktop.program(
                "xterm",
                "-T",
                "Drawn",
                "-geometry",
                "60x20+100+100",
                "-e",
                "sh",
                "-c",
                "printf '\\n\\n\\n      [Launch]'; sleep 100");
        String window = desktop.awaitActive("Drawn");
        desktop.run(
                "Do\nSleep(50)\nUntil IsArray(PixelSearch(140, 160, 200, 180, 0)) And IsArray(PixelSearch(140, 160, 200, 180, 0xFFFFFF))");
        Running recorder = record();

        desktop.run(PERSON + """
                Opt("MouseCoordMode", 2)
                WinActivate("Drawn")
                ClickAt(60, 47)
                ClickAt(250, 180)
                MouseWheel("down", 3)
                Send("ls^!{ESC}")
                """);
        recorder.finish().succeeded();

        assertThat(Files.readString(script())).contains("; The fields of \"Drawn\" cannot be seen", """
                ClickPicture("session-1.png")
                MouseClick("primary", 250, 180)
                MouseMove(250, 180)
                MouseWheel("down", 3)
                Send("ls")
                """);
        desktop.tool("xdotool", "windowmove", "--sync", window, "500", "300");
        desktop.tappet().output("run", "--attach", script());
        assertThat(desktop.tool("xdotool", "getmouselocation")).matches("x:75\\d y:50\\d .*\n");
        assertThat(terminal.isAlive()).isTrue();
    }

    @Test
    void aFileIsNotReplacedUnasked() {
        Path old = desktop.tappet().write("old.au3", "kept");

        desktop.tappet().run("record", "-o", old).failed(1, "exists already", "--force");
        desktop.tappet().run("record", "-o", "absent/new.au3").failed(1, "cannot be written");
        desktop.tappet().run("record").failed(2, "-o FILE");
        assertThat(old).hasContent("kept");
    }

    private String recordAndReplay(String toolkit) throws IOException {
        Running form = desktop.program(Ledger.START, toolkit);
        desktop.run("WinWaitActive('Ledger', 'Book', 60)");
        Running recorder = record();
        desktop.run(PERSON + """
                Say(PixelGetColor(@DesktopWidth / 2, 1) = 0xC62828)
                Hit("Ledger", "Edit1")
                Send("Zoo{BS}e {{}A{+}B{}}{!}{TAB}s3cr3t{TAB}^a12.5{TAB}")
                Hit("Ledger", "ComboBox1")
                Nudge(0, 26)
                Hit("Ledger", "Paid")
                Hit("Ledger", "ListBox1", 40, 28)
                Opt("MouseCoordMode", 2)
                ClickAt(25, 12)
                Nudge(0, 24)
                Opt("MouseCoordMode", 1)
                Hit("Ledger", "Book")
                Send("^!{ESC}")
                """).forEach(showsSign -> assertThat(showsSign).isEqualTo("True"));
        recorder.finish().succeeded();
        assertThat(form.out()).isEqualTo(FILLED);
        form.kill();
        String source = Files.readString(script());

        Running again = desktop.program(Ledger.START, toolkit);
        desktop.run("WinMove(WinWaitActive('Ledger', 'Book', 60), '', 40, 60, 900, 800)");
        desktop.tappet().environment().put("TAPPET_PASSPHRASE", "for the test");
        desktop.tappet().environment().put("TAPPET_SECRETS", "file");
        desktop.tappet()
                .start("secret", "set", "ledger-pin")
                .type("s3cr3t\n")
                .finish()
                .succeeded();
        desktop.tappet().output("run", "--attach", script());
        Await.until(() -> again.out().endsWith("\n"), again::toString);

        assertThat(again.out()).as(source).isEqualTo(FILLED);
        assertThat(source).doesNotContain("s3cr3t");
        return source;
    }

    private Running record() {
        return desktop.program(Tappet.COMMAND, "record", "-o", script(), "--force")
                .awaitOutput("Recording");
    }

    private Path script() {
        return desktop.tappet().folder().resolve("session.au3");
    }
}
