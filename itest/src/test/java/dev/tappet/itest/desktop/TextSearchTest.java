package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The real Tesseract, on a real program and on drawn text. */
class TextSearchTest {
    private static final String INCLUDE = "#include <TextSearch.au3>\n";

    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void aPhraseIsAwaitedAndClickedInADarkProgram() {
        Running script = desktop.start(INCLUDE + """
                Opt("MouseCoordMode", 2)
                Say(_TextSearch_Wait(1, "Send invoice")[0][0])
                Local $question = _TextSearch_Wait(60000, "is the total of 1,234.50 right")
                Say($question[0][0] & " " & $question[1][6] & " " & ($question[1][5] > 0.8))
                Say(_TextSearch_WaitClick(60000, "send invoice")[0][0] & Opt("MouseCoordMode"))
                """).awaitOutput("0\n");
        desktop.tappet().environment().put("GTK_THEME", "Adwaita:dark");

        Running dialog = desktop.program(
                "zenity",
                "--question",
                "--text=Is the total of 1,234.50 right?",
                "--ok-label=Send invoice",
                "--cancel-label=Send invoices");

        assertThat(script.finish().succeeded().out()).isEqualTo("0\n1 Is the total of 1,234.50 right? True\n12\n");
        dialog.finish().succeeded();
    }

    @Test
    void smallLightAndLargeTextIsReadInItsLanguageAndPlace() {
        Drawing drawing = new Drawing(520, 200, 0xFFFFFFFF).box(0, 60, 520, 40, 0x103060);
        write(drawing, "Größe der Straße ändern", 10, 20, 10, 0x000000);
        write(drawing, "Rechnung 4711 öffnen", 10, 85, 13, 0xFFFFFF);
        write(drawing, "Rechnung", 300, 85, 13, 0xFFD040);
        write(drawing, "Zahlung prüfen", 10, 160, 40, 0xC02020);
        drawing.save(desktop.tappet().folder().resolve("text.png"));

        assertThat(desktop.run(INCLUDE + """
                Local $text = _TextSearch_Read(0, 0, 0, 0, "deu", "text.png"), $confidence = @extended
                Say($text & " " & ($confidence > 80))
                Local $hits = _TextSearch("rechnung", 0, 0, 0, 0, "deu", 0.5, "text.png")
                Say($hits[0][0] & " " & Round($hits[1][1] / 20) & " " & Round($hits[2][1] / 20) & " " & Round($hits[2][2] / 20))
                Say(_TextSearch("Rechnung", 200, 50, 0, 110, "deu", 0, "text.png")[1][1] = $hits[2][1])
                Say(_TextSearch("öffnen Rechnung", 0, 0, 0, 0, "deu", 0, "text.png")[0][0] & _TextSearch("Rech", 0, 0, 0, 0, "deu", 0, "text.png")[0][0])
                Say(_TextSearch_Words(0, 0, 0, 50, "deu", "text.png")[0][0])
                """))
                .containsExactly(
                        "Größe der Straße ändern",
                        "Rechnung 4711 öffnen Rechnung",
                        "Zahlung prüfen True",
                        "2 2 17 4",
                        "True",
                        "00",
                        "4");
    }

    @Test
    void whatIsMissingIsNamedWithItsRemedy() {
        run("_TextSearch_Read(0, 0, 9, 9, 'eng+chi_tra')")
                .failed(1, "lacks the language \"chi_tra\"", "apt-get install tesseract-ocr-chi-tra");
        run("_TextSearch_Read(0, 0, 9, 9, 'eng --version')").failed(1, "is not the name of a language");
        run("EnvSet('PATH', @ScriptDir)\n_TextSearch('x')")
                .failed(1, "Tesseract, which is not installed", "apt-get install tesseract-ocr");
        Result absent =
                run("Say(_TextSearch_Read(0, 0, 0, 0, Default, 'absent.png'))").succeeded();
        assertThat(absent.out()).isEqualTo(" error 1\n");
        assertThat(absent.err()).contains("absent.png cannot be read: there is no such file");
    }

    private Result run(String source) {
        return desktop.start(INCLUDE + source + "\n").finish();
    }

    private static void write(Drawing drawing, String text, int x, int y, int size, int colour) {
        drawing.pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        drawing.pen.setFont(new Font("DejaVu Sans", Font.PLAIN, size));
        drawing.pen.setColor(new Color(colour));
        drawing.pen.drawString(text, x, y);
    }
}
