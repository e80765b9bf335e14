package dev.tappet.itest.natives;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a script learns of the user and the machine, and asks of them. */
@EnabledOnOs(OS.LINUX)
class MachineTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void foldersFollowTheDesktopsSettings() {
        String home = moveHome();
        tappet.write(".config/user-dirs.dirs", "XDG_DESKTOP_DIR=\"$HOME/Schreibtisch\"\n");
        tappet.environment().put("TMPDIR", home);

        assertThat(lines(tappet, """
                Say(@HomeDrive & @HomePath & " " & @UserProfileDir & " " & @TempDir)
                Say(@AppDataDir & " " & @LocalAppDataDir & " " & @StartupDir)
                Say(@DesktopDir & " " & @DesktopCommonDir & " " & @MyDocumentsDir & " " & @DocumentsCommonDir)
                Say(@FavoritesDir & " " & @FavoritesCommonDir & " " & @StartMenuDir & " " & @ProgramsDir)
                Say(@AppDataCommonDir & " " & @StartMenuCommonDir & " " & @ProgramsCommonDir & " " & @StartupCommonDir)
                Say(@ProgramFilesDir & " " & @CommonFilesDir & " " & @WindowsDir & " " & @SystemDir)
                """))
                .map(line -> line.replace(home, "~"))
                .containsExactly(
                        "~ ~ ~",
                        "~/.config ~/.local/share ~/.config/autostart",
                        "~/Schreibtisch ~/Schreibtisch ~/Documents ~/Public",
                        "~/Favorites ~/Favorites ~/.local/share/applications ~/.local/share/applications",
                        "/usr/local/share /usr/local/share/applications /usr/local/share/applications /etc/xdg/autostart",
                        "/opt /usr/share /usr /usr/bin");
    }

    @Test
    void theAccountAndTheSystemAreThoseThatTheToolsName() throws SocketException {
        tappet.environment()
                .putAll(Map.of(
                        "USERDNSDOMAIN", "office.test",
                        "HOMESHARE", "\\\\files\\me",
                        "TZ", "Asia/Kolkata",
                        "TAPPET_JAVA_OPTS", "-Duser.language=de -Duser.country=DE"));
        String host = tool("uname", "-n").split("\\.")[0];
        String processor = tool("uname", "-m").equals("x86_64") ? "X64" : "ARM64";

        List<String> lines = lines(tappet, """
                #include <Date.au3>
                #include <Debug.au3>
                Say(@UserName & " " & IsAdmin())
                Say(@ComputerName & " " & @LogonDomain & " " & @LogonServer & " " & @LogonDNSDomain & " " & @HomeShare)
                Say(@OSType & " " & @OSVersion & " " & @OSBuild & @OSServicePack & " " & @OSArch & " " & @CPUArch)
                Say(@OSLang & " " & @MUILang & " " & _Date_Time_GetTimeZoneInformation()[1])
                Say(@IPAddress1 & " " & @IPAddress2 & " " & @IPAddress3 & " " & @IPAddress4)
                Say(_DebugBugReportEnv())
                """);

        assertThat(lines)
                .startsWith(
                        tool("id", "-un") + (tool("id", "-u").equals("0") ? " 1" : " 0"),
                        "%1$s %1$s \\\\%1$s office.test \\\\files\\me".formatted(host),
                        "LINUX LINUX 0 %1$s %1$s".formatted(processor),
                        "0407 0407 -330");
        List<String> addresses = NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .filter(Inet4Address.class::isInstance)
                .map(address -> address.getHostAddress())
                .toList();
        assertThat(lines.get(4).split(" "))
                .hasSize(4)
                .allMatch(address -> addresses.contains(address) || address.equals("0.0.0.0"))
                .containsAnyElementsOf(addresses);
        assertThat(lines.get(5)).contains("AutoIt: 3.3.18.0", tool("uname", "-r"));
        assertThat(lines.get(6)).endsWith(tappet.folder().resolve("main.au3").toString());
    }

    @Test
    void whatIsRecycledLiesInTheTrashUntilThatIsEmptied() {
        moveHome();
        tappet.write("old.txt", "kept");

        assertThat(lines(tappet, """
                Local $sKept = @WorkingDir & "/.local/share/Trash/files/old.txt"
                Say(FileRecycle("old.txt") & FileExists("old.txt") & FileRead($sKept) & FileRecycle("absent.txt"))
                If FileExists($sKept) Then Say(FileRecycleEmpty(@WorkingDir) & FileExists($sKept))
                """)).containsExactly("10kept0", "10");
    }

    /** The script's PATH holds nothing but stand-ins, which note their arguments. */
    @Test
    void shuttingDownAndPrintingAskTheSystemsPrograms() {
        for (String program : List.of("systemctl", "lp")) {
            Path file = tappet.write("programs/" + program, "#!/bin/sh\necho \"${0##*/} $*\" >>\"$NOTES\"\n");
            assertThat(file.toFile().setExecutable(true)).isTrue();
        }
        Path notes = tappet.write("notes.txt", "");
        Path letter = tappet.write("letter.txt", "Dear");
        tappet.environment().put("NOTES", notes.toString());

        assertThat(lines(tappet, """
                #include <File.au3>
                EnvSet("PATH", @WorkingDir & "/programs")
                Say(Shutdown(32 + 4))
                Say(Shutdown(-1))
                Say(_FilePrint("letter.txt"))
                While Not StringInStr(FileRead("notes.txt"), "lp")
                    Sleep(10)
                WEnd
                """)).containsExactly("1", "0 !87", "1");
        assertThat(notes).hasContent("systemctl suspend --ignore-inhibitors\nlp " + letter);
    }

    private String moveHome() {
        tappet.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        tappet.environment().put("HOME", tappet.folder().toString());
        return tappet.folder().toString();
    }

    private String tool(Object... command) {
        return tappet.startProgram(command).finish().succeeded().out().strip();
    }
}
