package dev.tappet.itest.language;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Reading through FileSystemObject, which Wine lacks, so that no recording covers it. */
class TextStreamTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aStreamReadsCharactersLinesAndTheRest() {
        tappet.write("box/one.txt", "café\r\nsecond\nthird");

        assertThat(lines(tappet, """
                Local $oStream = ObjCreate("Scripting.FileSystemObject").OpenTextFile("BOX\\ONE.TXT")
                Say($oStream.Read(2) & "|" & $oStream.ReadLine() & "|" & $oStream.ReadLine() & "|" & $oStream.AtEndOfStream)
                Say($oStream.ReadAll() & "|" & $oStream.AtEndOfStream)
                """)).containsExactly("ca|fé|second|False", "third|True");
    }
}
