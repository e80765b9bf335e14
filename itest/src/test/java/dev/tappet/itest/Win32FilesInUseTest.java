package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** On Windows a file that is open can be neither replaced nor deleted. {@code windows/files-in-use} has the functions. */
@Tag("full")
class Win32FilesInUseTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void moveToWindows() {
        DESKTOP.adopt(tappet);
    }

    @Test
    void aPluginIsUpgradedAndRemovedUnderAnotherProcessAndItsJarsGoLater() {
        tappet.write("watch.au3", Counter.WATCH);
        Running script = tappet.start("watch.au3");
        Console console = new Console(tappet);
        script.awaitOutput("none;");

        console.run("plugin install " + Counter.jar(tappet.folder(), 1).getFileName());
        script.awaitOutput("none;1;");
        console.run("plugin install " + Counter.jar(tappet.folder(), 2).getFileName());
        script.awaitOutput("none;1;2;");
        assertThat(console.run("plugin remove counter")).doesNotContain("tappet:");
        script.awaitOutput("none;1;2;none;");
        assertThat(console.run("plugin install counter-2.jar")).startsWith("Installed counter 2");
        script.awaitOutput("none;1;2;none;2;");

        assertThat(script.err()).isEmpty();
        script.kill();
        console.run("plugin remove counter\nplugin stop math\nplugin start math");
        console.process().finish().succeeded();
        assertThat(tappet.home().resolve("store")).isEmptyDirectory();
    }

    @Test
    void aContainerLeavesNoCacheAndOneThatWasKilledIsClearedUp() {
        tappet.write("wait.au3", "DllCall('kernel32.dll', 'dword', 'GetTickCount')\nConsoleWrite('up')\nSleep(99999)");
        tappet.start("wait.au3").awaitOutput("up").kill();

        tappet.output("eval", "DllCall('kernel32.dll', 'dword', 'GetTickCount')[0]");

        assertThat(Folders.list(tappet.home().resolve("cache"), ""))
                .noneMatch(entry -> entry.getFileName().toString().startsWith("tappet-felix-"));
    }

    @Test
    void aWorkbookThatIsOpenElsewhereStaysAsItWas() {
        tappet.write("book.csv", "kept");

        assertThat(Scripts.lines(tappet, """
                #include <Excel.au3>
                Opt("ExcelEngine", "Tappet.Excel")
                Global $book = _Excel_BookOpen(_Excel_Open(), @ScriptDir & "\\book.csv")
                _Excel_RangeWrite($book, Default, "new")
                Global $held = DllCall("kernel32.dll", "handle", "CreateFileW", "wstr", @ScriptDir & "\\book.csv", _
                        "dword", 0x80000000, "dword", 1, "ptr", 0, "dword", 3, "dword", 0, "ptr", 0)[0]
                Say(_Excel_BookSave($book) & FileReadLine("book.csv"), 0)
                DllCall("kernel32.dll", "bool", "CloseHandle", "handle", $held)
                Say(_Excel_BookSave($book) & FileReadLine("book.csv"), 0)
                """)).containsExactly("0kept", "1new");
        assertThat(tappet.folder().toFile().list()).containsOnly("main.au3", "book.csv");
    }
}
