package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class Win32RecorderTest {
    private static final String FORM = """
            #include <GUIConstants.au3>
            GUICreate("Order", %s, $WS_OVERLAPPEDWINDOW)
            Local $mark = GUICtrlCreateMenuItem("&Mark", GUICtrlCreateMenu("&Invoice")), $marks = 0
            Local $name = GUICtrlCreateInput("", 10, 10, 200, 22), $pin = GUICtrlCreateInput("", 10, 40, 200, 22, $ES_PASSWORD)
            Local $currency = GUICtrlCreateCombo("", 10, 70, 200, 100, $CBS_DROPDOWNLIST)
            GUICtrlSetData($currency, "EUR|USD", "EUR")
            Local $paid = GUICtrlCreateCheckbox("Paid", 10, 110), $book = GUICtrlCreateButton("Book", 10, 140, 80)
            GUISetState()
            Say("open")
            Do
                Local $event = GUIGetMsg()
                If $event = $mark Then $marks += 1
            Until $event = $book
            Say(GUICtrlRead($name) & " " & GUICtrlRead($pin) & " " & GUICtrlRead($currency) & " " & GUICtrlRead($paid) & " " & $marks)
            """;

    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Test
    void aFormIsFilledInAgainAfterItsWindowHasBeenMovedAndResized() throws IOException {
        Path script = DESKTOP.tappet().folder().resolve("recorded.au3");
        Running form = DESKTOP.start(FORM.formatted("300, 220, 100, 100")).awaitOutput("open");
        Running recorder = DESKTOP.tappet()
                .start("record", "-o", "recorded.au3", "--force")
                .awaitOutput("Recording");

        DESKTOP.run(RecorderTest.PERSON + """
                WinActivate("Order")
                Hit("Order", "Edit1")
                Send("Acme{!}{TAB}s3cr3t")
                Hit("Order", "ComboBox1")
                Nudge(0, 31)
                Hit("Order", "Paid")
                Opt("MouseCoordMode", 2)
                ClickAt(20, -10)
                Nudge(10, 22)
                Opt("MouseCoordMode", 1)
                Hit("Order", "Book")
                Send("^!{ESC}")
                """);
        recorder.finish().succeeded();
        String source = Files.readString(script);
        assertThat(DESKTOP.linesOf(form)).containsExactly("open", "Acme! s3cr3t USD 1 1");
        // Wine does not show one process the menus of another, so there the menu is recorded by its place.
        assertThat(source)
                .contains("SecretGet(\"order-password\")", "\"SelectString\", \"USD\"")
                .doesNotContain("s3cr3t");

        Running again = DESKTOP.start(FORM.formatted("500, 400, 400, 250")).awaitOutput("open");
        DESKTOP.run(source + "Func SecretGet($name)\nReturn 's3cr3t'\nEndFunc\n");
        assertThat(DESKTOP.linesOf(again)).as(source).containsExactly("open", "Acme! s3cr3t USD 1 1");
    }
}
