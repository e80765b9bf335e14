package dev.tappet.itest.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class JobDesktopTest {
    @RegisterExtension
    static final Farm FARM = new Farm();

    private static final Tappet TAPPET = FARM.tappet;

    @Test
    void twoJobsAtOnceDoNotSeeEachOthersKeysAndAFailureHasItsScreen() throws IOException {
        // Each types a letter only when the other has typed as many, so their keys go down in turn.
        TAPPET.write("type.au3", """
                Local $mine = EnvGet("BOOK") & "/" & $CmdLine[1], $theirs = EnvGet("BOOK") & "/" & $CmdLine[2]
                DirCreate(EnvGet("BOOK"))
                Local $window = GUICreate("Form", 400, 300, 100, 100)
                GUISetBkColor(0x2060C0)
                Local $field = GUICtrlCreateInput("", 10, 10, 380, 24)
                GUISetState()
                WinWaitActive($window)
                For $i = 1 To 8
                    FileWrite($mine, "x")
                    While FileGetSize($theirs) < $i
                        Sleep(10)
                    WEnd
                    Send($CmdLine[1])
                Next
                While StringLen(GUICtrlRead($field)) < 8 Or PixelGetColor(300, 300) <> 0x2060C0
                    Sleep(10)
                WEnd
                ConsoleWrite(GUICtrlRead($field) & @LF)
                If $CmdLine[1] = "b" Then Undefined()
                """);
        Running worker = FARM.worker("--virtual-display", "--slots", 2, "--queue", "virtual");
        FARM.run("job submit --queue virtual --id a type.au3 a b\njob submit --queue virtual --id b type.au3 b a");

        JsonNode succeeded = FARM.await("a", "succeeded");
        JsonNode failed = FARM.await("b", "failed");
        assertThat(List.of(
                        succeeded.path("result").asText(), failed.path("result").asText()))
                .containsExactly("aaaaaaaa", "bbbbbbbb");
        assertThat(succeeded.has("screenshot")).isFalse();
        assertThat(failed.path("line").asInt()).isEqualTo(19);
        BufferedImage screen = ImageIO.read(new File(failed.path("screenshot").asText()));
        assertThat(List.of(screen.getWidth(), screen.getRGB(300, 300))).containsExactly(1920, 0xFF2060C0);
        Farm.eventually(
                "the displays to end with their jobs",
                () -> ProcessHandle.of(worker.pid())
                        .orElseThrow()
                        .descendants()
                        .findAny()
                        .isEmpty());

        FARM.submit(
                "asking",
                "--queue virtual --timeout 3s",
                "ConsoleWrite('asking')\nMsgBox(0, 'Question', 'Is anyone there?')");
        assertThat(FARM.run("job show asking --screenshot asking.png")).contains("asking.au3:2: it timed out after 3s");
        assertThat(ImageIO.read(TAPPET.folder().resolve("asking.png").toFile()).getHeight())
                .isEqualTo(1080);
    }

    @Test
    void aRealDesktopHasOneSlotAtWhichWorkersTakeTurns() {
        String display = "DISPLAY=:"
                + TAPPET.startProgram("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset")
                        .awaitOutput("\n")
                        .out()
                        .strip();
        TAPPET.startProgram("env", display, Tappet.COMMAND, "worker", "--slots", 2)
                .finish()
                .failed(2, "a real desktop has one slot", "--virtual-display");
        Running first = TAPPET.startProgram("env", display, Tappet.COMMAND, "worker", "--queue", "first");
        Running second =
                TAPPET.startProgram("env", display, Tappet.COMMAND, "worker", "--queue", "second", "--no-screenshots");
        TAPPET.write("first.au3", Farm.BOOKING + FARM.waitingFor("go") + "Exit 1");
        TAPPET.write("second.au3", "ConsoleWrite(FileExists(EnvGet('BOOK') & '/../go'))\nExit 1");

        FARM.run("job submit --queue first --id first first.au3 first");
        Farm.eventually("the first job", () -> FARM.bookings("first") == 1);
        FARM.run("job submit --queue second --id second second.au3");
        second.awaitOutput("second is waiting for its turn");
        FARM.touch("go");

        assertThat(FARM.await("first", "failed").has("screenshot")).isTrue();
        JsonNode later = FARM.await("second", "failed");
        assertThat(later.path("result").asText()).isEqualTo("1");
        assertThat(later.has("screenshot")).isFalse();
        List.of(first, second).forEach(Running::kill);
    }
}
