package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** IniWrite on a file that the script has open, and on one with a second name. */
@DisabledOnOs(OS.WINDOWS)
class IniSafetyTest {
    private static final String CONTENT = "[first]\r\na=1\r\n[last]\r\nb=2\r\n";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFullDiskLeavesTheFileAsItWas() throws IOException {
        makeFiles();
        tappet.write("main.au3", """
                $open = FileOpen("open.ini")
                For $name In StringSplit("open linked new", " ", 2)
                    ConsoleWrite(IniWrite($name & ".ini", "first", "note", StringFormat("%9000s", "x")))
                Next
                ConsoleWrite(IniWrite("open.ini", "first", "a", 3) & IniWrite("linked.ini", "first", "a", 3) & FileReadLine($open, 2))
                """);

        Running limited = tappet.startProgram("bash", "-c", "ulimit -f 4; exec \"$0\" main.au3", Tappet.COMMAND);

        assertThat(limited.finish().out()).isEqualTo("00011a=3");
        assertThat(Files.readString(tappet.folder().resolve("open.ini"))).isEqualTo(CONTENT.replace('1', '3'));
        assertThat(Files.readString(tappet.folder().resolve("other.ini"))).isEqualTo(CONTENT.replace('1', '3'));
        assertThat(tappet.folder().toFile().list()).containsOnly("main.au3", "open.ini", "linked.ini", "other.ini");
    }

    @Test
    void aKillLosesNothingAndALaterSaveClearsUp() throws IOException {
        makeFiles();
        tappet.write("main.au3", """
                $open = FileOpen("open.ini")
                For $i = 1 To 1000000
                    For $name In StringSplit("open linked", " ", 2)
                        If IniRead($name & ".ini", "last", "b", "") <> 2 Then Exit 9
                        IniWrite($name & ".ini", "first", "note", $CmdLine[0] ? "done" : StringFormat("%0" & 9000 * (1 + Mod($i, 7)) & "d", 1))
                    Next
                    If $CmdLine[0] Then Exit
                    If $i = 3 Then ConsoleWrite("writing")
                Next
                """);
        for (int kills = 0; kills < 2; kills++) {
            Running writer = tappet.start("main.au3").awaitOutput("writing");
            Await.until(this::hasHiddenFile, () -> "a draft");
            writer.kill();
            writer.awaitExit();
            assertThat(Files.readString(tappet.folder().resolve("open.ini"))).endsWith("1\r\n[last]\r\nb=2\r\n");
        }

        tappet.output("main.au3", "once");

        assertThat(Files.readString(tappet.folder().resolve("other.ini")))
                .isEqualTo("[first]\r\na=1\r\nnote=done\r\n[last]\r\nb=2\r\n");
        assertThat(hasHiddenFile()).isFalse();
    }

    private void makeFiles() throws IOException {
        tappet.write("open.ini", CONTENT);
        Path linked = tappet.write("linked.ini", CONTENT);
        Files.createLink(tappet.folder().resolve("other.ini"), linked);
    }

    private boolean hasHiddenFile() {
        return Stream.of(tappet.folder().toFile().list()).anyMatch(name -> name.startsWith("."));
    }
}
