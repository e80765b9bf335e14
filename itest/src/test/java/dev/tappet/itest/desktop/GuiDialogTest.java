package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Dialogs and the tray, answered by real input. */
class GuiDialogTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Test
    void messageAndInputBoxesGiveTheUsersAnswer() {
        Running script = DESKTOP.start("""
                Say(MsgBox(3 + 32 + 256, "Default", "Sure?"))
                Say(MsgBox(4, "Letter", "Sure?"))
                Say(MsgBox(1, "Escaped", "Sure?"))
                Say(InputBox("Limited", "Name?", "old", " M3"))
                Say(InputBox("Cancelled", "Name?"))
                Say(MsgBox(0, "Ignored", "Wait", 1))
                """);

        answer("Default", "key Return");
        answer("Letter", "key Escape y");
        answer("Escaped", "key Escape");
        answer("Limited", "key BackSpace Return a b c d Return");
        answer("Cancelled", "key x Escape");

        assertThat(DESKTOP.linesOf(script)).containsExactly("7", "6", "2", "abc", " error 1", "-1");
    }

    @Test
    void fileDialogsGivePathsAndArraysAreShown() {
        Path folder = DESKTOP.tappet().write("papers/a.txt", "").getParent();
        Running script = DESKTOP.start("""
                #include <Debug.au3>
                Say(FileOpenDialog("Bad", "", "*.txt"))
                Say(FileOpenDialog("Opening", "papers", "Text (*.txt)", 1))
                Say(@WorkingDir)
                Say(FileSaveDialog("Saving", "", "Text (*.txt)|All (*.*)"))
                Say(FileSelectFolder("Folder", ""))
                Local $table[2][2] = [["a", 1], ["b", 2]]
                _DebugArrayDisplay($table, "Table", Default, 0, Default, "Name|Size", Default, Picked)
                Func Picked($array, $rows)
                    Say($array[$rows[1]][0])
                    Exit
                EndFunc
                """);

        answer("Opening", "key a period t x t Return");
        answer("Saving", "key b Return");
        answer("Folder", "key Escape");
        answer("Table", "key Down Down ctrl+Tab Tab Tab space");

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(" error 2", folder + "/a.txt", folder.toString(), folder + "/b.txt", " error 1", "b");
    }

    @Test
    void splashAndProgressWindowsAnswerAsInAutoIt() {
        Running script = DESKTOP.start("""
                $splash = SplashTextOn("Splash", "first", 200, 60)
                ControlSetText($splash, "", "Static1", "second")
                Say(ControlGetText("[CLASS:AutoIt v3]", "", "Static1"))
                ProgressOn("Copying", "main", "sub")
                ProgressSet(50, "half")
                Say(StringReplace(WinGetClassList("Copying") & ControlGetText("Copying", "", "Static2"), @LF, " "))
                Say(SplashOff() & ProgressOff() & WinExists($splash) & WinExists("Copying"))
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("second", "Static msctls_progress32 Static half", "1100");
    }

    @Test
    void theTrayMenuTellsOfItsItems() {
        Running tray = DESKTOP.tappet()
                .startProgram(
                        "trayer",
                        "--edge",
                        "top",
                        "--align",
                        "left",
                        "--widthtype",
                        "request",
                        "--SetPartialStrut",
                        "false");
        try {
            DESKTOP.input("search --sync --onlyvisible --class trayer");
            Running script = DESKTOP.start("""
                    TrayCreateItem("&First")
                    $second = TrayCreateItem("&Second")
                    Opt("TrayMenuMode", 1)
                    Do
                        $event = TrayGetMsg()
                    Until $event > 0
                    Say($event & " " & TrayItemGetText($event) & " " & TrayItemGetState($second))
                    """);
            String icon = DESKTOP.input("search --sync --onlyvisible --name JavaEmbeddedFrame")
                    .strip();

            DESKTOP.point(icon, 10, 10, "click 3");
            DESKTOP.awaitActive("Tray menu");
            DESKTOP.awaitMenu();
            DESKTOP.input("key s");

            assertThat(DESKTOP.linesOf(script)).containsExactly("8 &Second 65");
            onlyTheChosenClickOpensTheMenuAndEventsCallFunctions();
            aClickPausesTheScriptUntilItsMenuLetsItGoOn();
        } finally {
            tray.kill();
        }
    }

    private static void onlyTheChosenClickOpensTheMenuAndEventsCallFunctions() {
        new Drawing(32, 32, 0xFF00FF00).save(DESKTOP.tappet().folder().resolve("tray.png"));
        Running script = DESKTOP.start("""
                Opt("TrayOnEventMode", 1)
                Opt("TrayAutoPause", 0)
                TraySetClick(1)
                TraySetOnEvent(-9, Clicked)
                TrayItemSetOnEvent(TrayCreateItem("&First"), Chosen)
                TraySetIcon("tray.png")
                Do
                    Sleep(20)
                Until PixelGetColor(10, 10) = 0x00FF00
                AwaitTest("green")
                Func Clicked()
                    Say(@TRAY_ID & " " & WinExists("Tray menu"))
                EndFunc
                Func Chosen()
                    Say(TrayItemGetText(@TRAY_ID))
                    Exit
                EndFunc
                """);

        script.awaitOutput("green");
        DESKTOP.input("mousemove 12 12 click 3");
        script.awaitOutput("-9");
        DESKTOP.input("click 1");
        DESKTOP.awaitActive("Tray menu");
        DESKTOP.awaitMenu();
        DESKTOP.input("key f");

        assertThat(DESKTOP.linesOf(script)).containsExactly("green", "-9 0", "&First");
    }

    private static void aClickPausesTheScriptUntilItsMenuLetsItGoOn() {
        new Drawing(32, 32, 0xFF0000FF).save(DESKTOP.tappet().folder().resolve("paused.png"));
        Running script = DESKTOP.start("""
                #include <GuiMenu.au3>
                TraySetIcon("tray.png")
                TraySetPauseIcon("paused.png")
                TrayCreateItem("Only")
                TrayItemSetText(4, "&Paused")
                TrayItemSetText(3, "E&xit")
                Say(_GUICtrlMenu_GetItemText(TrayItemGetHandle(0), 0))
                Do
                    Sleep(20)
                Until PixelGetColor(10, 10) = 0x00FF00
                AwaitTest("green")
                Say("went on")
                Sleep(60000)
                """);

        script.awaitOutput("green");
        openTrayMenu("Escape");
        DESKTOP.linesOf(DESKTOP.start("Do\nSleep(20)\nUntil PixelGetColor(10, 10) = 0x0000FF"));
        script.type("\n");
        openTrayMenu("");
        assertThat(script.out()).doesNotContain("went on");
        DESKTOP.input("key p");
        script.awaitOutput("went on");
        openTrayMenu("x");

        assertThat(DESKTOP.linesOf(script)).containsExactly("Only", "green", "went on");
    }

    private static void openTrayMenu(String keys) {
        DESKTOP.input("mousemove 12 12 click 3");
        DESKTOP.awaitActive("Tray menu");
        DESKTOP.awaitMenu();
        if (!keys.isEmpty()) {
            DESKTOP.input("key " + keys);
        }
    }

    private static void answer(String title, String input) {
        DESKTOP.awaitActive(title);
        DESKTOP.input(input);
    }
}
