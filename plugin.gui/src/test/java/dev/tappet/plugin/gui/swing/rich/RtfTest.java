package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_LINK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.plugin.gui.form.Numbering;
import dev.tappet.plugin.gui.form.TextFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RtfTest {
    private static final String BITMAP =
            "{\\pict\\dibitmap0\\picwgoal600\\pichgoal300 280000000100000001000000010018000000000004000000000000000000000000000000000000000000ff00}";
    private static final String LETTER =
            "{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}{\\f1\\fcharset128 MS Mincho;}}{\\colortbl;\\red9\\green8\\blue7;}"
                    + "\\pard\\qr\\fi-200\\li900\\ri50\\sb20\\sl360\\slmult1\\tqr\\tldot\\tx3000\\keepn\\f0\\fs30 a\\b\\cf1 \\{b\\b0\\super c\\nosupersub\\line\\f1\\'82\\'a0\\par"
                    + "\\pard{\\*\\pn\\pnlvlbody\\pnucrm\\pnstart4\\pnindent300{\\pntxtb (}{\\pntxta )}}\\highlight1\\ul d"
                    + BITMAP + "\\par}";

    @Test
    void whatIsWrittenReadsTheSame() {
        List<Run> runs = filled(read(LETTER));
        List<Run> again = filled(read(RtfWriter.write(runs)));

        assertThat(Run.text(again)).isEqualTo("a{bc\u000B\u3042\nd \n");
        assertThat(again)
                .usingRecursiveComparison()
                .withEqualsForType(TextFormat::equals, TextFormat.class)
                .ignoringFields("picture.image")
                .isEqualTo(runs);
        assertThat(Numbering.label(again.get(again.size() - 1).paragraph(), 4)).isEqualTo("(IV)");
        assertThat(again.get(again.size() - 2).picture().image().getRGB(0, 0)).isEqualTo(0xFFFF0000);
    }

    @Test
    void aDocumentOfAWordProcessorLosesOnlyWhatIsNotShown() {
        List<Run> runs = read(
                "{\\rtf1\\ansicpg1251\\uc2{\\stylesheet{\\s1 Normal;}}{\\info{\\author x}}{\\*\\rsidtbl \\rsid1}\r\n"
                        + "\\'c6\\u8364\\'3f?\\bin2 }}{\\field{\\*\\fldinst{HYPERLINK \"x\"}}{\\fldrslt{here}}}\\\n\\trowd\\cellx900\\pard\\intbl a\\cell b\\cell\\row}\0");

        assertThat(Run.text(runs)).isEqualTo("\u0416\u20AChere\na\tb\t\n");
        assertThat(runs)
                .filteredOn(run -> run.characters().has(CFE_LINK))
                .extracting(Run::text)
                .containsExactly("here");
    }

    @Test
    void aDocumentThatIsCutShortKeepsItsStartAndADamagedOneIsStillRead() {
        String whole = Run.text(read(LETTER));
        Random random = new Random(21);
        for (int end = LETTER.indexOf(" a") + 2; end < LETTER.length(); end++) {
            assertThat(Run.text(read(LETTER.substring(0, end)))).startsWith(whole.substring(0, 1));
            StringBuilder damaged = new StringBuilder(LETTER);
            damaged.insert(
                    random.nextInt(LETTER.length()),
                    List.of("{", "}", "\\", "-", "999999999999", "\\'").get(end % 6));
            assertThat(RtfWriter.write(read(damaged.toString()))).startsWith("{\\rtf1");
        }
        assertThat(Run.text(read("{\\rtf1" + "{".repeat(100_000) + "deep"))).isEqualTo("deep");
    }

    private static List<Run> read(String rtf) {
        return RtfReader.read(rtf.getBytes(ISO_8859_1), null, TextFormat.PLAIN_CHARACTERS);
    }

    private static List<Run> filled(List<Run> runs) {
        return runs.stream().filter(run -> !run.text().isEmpty()).toList();
    }
}
