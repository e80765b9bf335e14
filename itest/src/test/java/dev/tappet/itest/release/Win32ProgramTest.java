package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What {@code tappet build} and {@code bin/release} make for Windows, run there. */
@EnabledOnOs(OS.LINUX)
@Tag("full")
class Win32ProgramTest {
    private static final String TOOL = """
            ConsoleWrite(@Compiled & " " & @ScriptName & " " & $CmdLine[1] & " " & (RegRead("HKLM\\Software\\Microsoft\\Windows NT\\CurrentVersion", "SystemRoot") <> ""))
            If $CmdLine[0] > 9 Then DriveMapGet("X:")
            Exit 3
            """;

    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet linux = new Tappet();

    @RegisterExtension
    final Tappet windows = new Tappet();

    @BeforeEach
    void moveToWindows() {
        DESKTOP.adopt(windows);
    }

    @Test
    void aProgramBuiltOnLinuxIsCheckedForWindowsAndRunsThere() throws IOException {
        linux.write("tool.au3", TOOL);
        Path theirs = linux.write("theirs/tool.exe", "another's");
        Console console = new Console(linux);

        assertThat(console.run("build tool.au3")).contains("warning: DriveMapGet is Windows only");
        assertThat(console.run("build tool.au3 --for windows"))
                .startsWith("Built tool/tool.exe")
                .doesNotContain("warning");
        assertThat(console.run("check --for windows tool.au3")).isEmpty();
        assertThat(console.run("build tool.au3 --for windows -o theirs")).contains("tool.exe is in the way");
        assertThat(console.run("build tool.au3 --for amiga")).contains("windows or linux");
        assertThat(console.run("build tool.au3 --windowless")).contains("add --for windows");
        assertThat(console.run("build tool.au3 --for windows --java")).contains("--java-from");
        assertThat(console.run("build tool.au3 --for windows --java-from theirs"))
                .contains("is no Java runtime for Windows");

        assertThat(theirs).hasContent("another's");
        assertThat(linux.folder().resolve("tool").toFile().list()).containsOnly("tool.exe", "runtime");
        Path moved = Files.move(linux.folder().resolve("tool"), windows.folder().resolve("given Ж away"));
        Path renamed = Files.move(moved.resolve("tool.exe"), moved.resolve("My Tool.exe"));
        assertThat(DESKTOP.startProgram(windows, renamed, "--help 日本").finish())
                .isEqualTo(new Result(3, "1 My Tool.exe --help 日本 True", ""));
    }

    @Test
    void theZipNeedsNoOtherJavaAndLendsItsOwnToPrograms() throws Exception {
        ReleaseTest.build(Tappet.CHECKOUT, "bin/release", "windows");
        Path zip = Folders.list(Tappet.CHECKOUT.resolve("target/release"), "-windows-x64.zip")
                .get(0);
        Path place = windows.folder().resolve("my programs (new)");
        linux.startProgram("unzip", "-q", zip, "-d", place).finish().succeeded();
        Path root = Folders.list(place, "").get(0);
        windows.environment().put("JAVA_HOME", "C:\\no\\such\\jdk");
        // The JVM then refuses to start without its archives.
        windows.environment().merge("TAPPET_JAVA_OPTS", " -Xshare:on -XX:+PrintCommandLineFlags", String::concat);

        Result report = DESKTOP.startProgram(
                        windows, root.resolve("bin/tappet.exe"), root.resolve("examples/report.au3"))
                .finish();

        assertThat(report.succeeded().out()).contains("-XX:SharedArchiveFile=", "Total      3025.60\n");
        assertThat(root.resolve("java/bin/server/classes.jsa")).isNotEmptyFile();
        assertThat(root.resolve("java/bin/javac.exe")).doesNotExist();
        assertThat(root.resolve("register.cmd")).exists();

        linux.write("tool.au3", TOOL);
        linux.output("build", "tool.au3", "--for", "windows", "--windowless", "--java-from", root.resolve("java"));
        Path program = linux.folder().resolve("tool/tool.exe");
        assertThat(program).hasSameBinaryContentAs(root.resolve("bin/tappetw.exe"));
        assertThat(DESKTOP.startProgram(windows, program, "x")
                        .finish()
                        .failed(3, "")
                        .out())
                .contains("1 tool.exe x True");
    }

    @Test
    void aProgramBuiltOnWindowsHasItsCertificatesAndIsLeftWholeWhileItRuns() {
        windows.write("wait.au3", "ConsoleWrite('waiting')\nDo\nSleep(10)\nConsoleRead()\nUntil @error");
        Console console = new Console(windows);
        // This is for jlink, which is started without Tappet's options.
        windows.environment().put("JAVA_TOOL_OPTIONS", windows.environment().get("TAPPET_JAVA_OPTS"));
        windows.output("build", "wait.au3", "--java");
        windows.environment().remove("JAVA_TOOL_OPTIONS");
        Path folder = windows.folder().resolve("wait");
        windows.environment().put("JAVA_HOME", "C:\\no\\such\\jdk");

        Running program =
                DESKTOP.startProgram(windows, folder.resolve("wait.exe")).awaitOutput("waiting");

        assertThat(console.run("build wait.au3")).contains("wait.exe is in use");
        program.finish().succeeded();
        Result store = DESKTOP.startProgram(
                        windows, folder.resolve("runtime/java/bin/keytool.exe"), "-list", "-storetype", "Windows-ROOT")
                .finish();
        assertThat(store.succeeded().out()).contains("SunMSCAPI");
        assertThat(console.run("build wait.au3")).startsWith("Built");
        assertThat(folder.toFile().list()).containsOnly("wait", "wait.cmd", "wait.exe", "runtime");
    }
}
