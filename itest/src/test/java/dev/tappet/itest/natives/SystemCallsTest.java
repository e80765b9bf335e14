package dev.tappet.itest.natives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The functions of Windows whose answers depend on the machine, or that work between processes. */
@EnabledOnOs(OS.LINUX)
class SystemCallsTest {
    private static final String INCLUDES = """
            #include <NamedPipes.au3>
            #include <Sound.au3>
            #include <WinAPI.au3>
            #include <WinAPIEx.au3>
            #include "data/try.au3"
            Func Say($vValue)
                ConsoleWrite(String($vValue) & @LF)
            EndFunc
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void borrowTheHelpersOfTheRecordedScripts() throws IOException {
        Path recorded = Tappet.CHECKOUT.resolve("itest/src/test/conformance");
        tappet.write("check.au3", Files.readString(recorded.resolve("check.au3")));
        tappet.write("data/try.au3", Files.readString(recorded.resolve("winapi/data/try.au3")));
    }

    @Test
    void theMachineIsDescribedAsTheMacrosDescribeIt() {
        assertThat(lines("""
                Say(Dll("bool kernel32!GetComputerNameW", "wstr", "", "dword*", 99)[1] == @ComputerName)
                Say(Dll("bool advapi32!GetUserName", "str", "", "dword*", 99)[1] == @UserName)
                Say(Dll("uint kernel32!GetSystemDirectoryW", "wstr", "", "uint", 260)[1] == @SystemDir)
                Say(Dll("uint kernel32!GetWindowsDirectoryW", "wstr", "", "uint", 260)[1] == @WindowsDir)
                $version = DllStructCreate("dword Size; dword Major; dword Minor; dword Build; byte[260]")
                $version.Size = 276
                Dll("long ntdll!RtlGetVersion", "struct*", $version)
                Say($version.Major = BitAND(Dll("dword kernel32!GetVersion")[0], 255))
                Say(Dll("long ntdll!RtlAdjustPrivilege", "int", 20, "bool", 1, "bool", 0, "int*", 0)[0] = 0 = (IsAdmin() = 1))
                $before = Dll("int64:cdecl msvcrt!time", "ptr", 0)[0]
                Dll("uint winmm!timeBeginPeriod", "uint", 1)
                Dll("none kernel32!Sleep", "dword", 20)
                Dll("long ntdll!NtDelayExecution", "bool", 0, "int64*", -1000)
                $now = Dll("none kernel32!GetSystemTimeAsFileTime", "int64*", 0)[1] / 1e7 - 11644473600
                Say($now > $before And $now < Dll("int64:cdecl msvcrt!time", "ptr", 0)[0] + 1)
                $time = DllStructCreate("word Year; word[7]")
                Dll("none kernel32!GetLocalTime", "struct*", $time)
                Say($time.Year = @YEAR)
                Dll("none kernel32!GetSystemTime", "struct*", $time)
                Say(Abs($time.Year - @YEAR) < 2)
                $descriptor = DllStructCreate("int Head; byte[36]")
                Dll("none kernel32!InitializeCriticalSection", "struct*", $descriptor)
                Dll("bool advapi32!InitializeSecurityDescriptor", "struct*", $descriptor, "dword", 1)
                Dll("bool advapi32!SetSecurityDescriptorDacl", "struct*", $descriptor, "bool", 1, "ptr", 0, "bool", 0)
                Say($descriptor.Head = 0x40001)
                Say(_WinAPI_IsNameInExpression("Notes.TXT", "n*.t?t") And Not _WinAPI_IsNameInExpression("Notes.TXT", "n*", True))
                """)).hasSize(11).containsOnly("True");
    }

    @Test
    void aChildIsStartedInspectedAndWaitedFor() {
        assertThat(lines("""
                $startup = DllStructCreate($tagSTARTUPINFO)
                $child = DllStructCreate($tagPROCESS_INFORMATION)
                Say(_WinAPI_CreateProcess("", 'sh -c "until [ -e go ]; do sleep 0.02; done; exit 5"', 0, 0, False, 0, 0, "", $startup, $child))
                Do
                    $path = Dll("bool kernel32!QueryFullProcessImageNameW", "handle", $child.hProcess, "dword", 0, "wstr", "", "dword*", 260)[3]
                Until StringRight($path, 2) = "sh"
                Say(Dll("dword psapi!GetProcessImageFileNameW", "handle", $child.hProcess, "wstr", "", "dword", 260)[2] = $path)
                Say(StringRight(Dll("dword psapi!GetModuleBaseNameW", "handle", $child.hProcess, "ptr", 0, "wstr", "", "dword", 260)[3], 2))
                $ids = DllStructCreate("dword[9999]")
                For $i = 1 To Dll("bool psapi!EnumProcesses", "struct*", $ids, "dword", 39996, "dword*", 0)[3] / 4
                    If DllStructGetData($ids, 1, $i) = $child.ProcessID Then Say("listed")
                Next
                $snapshot = Dll("handle kernel32!CreateToolhelp32Snapshot", "dword", 8, "dword", $child.ProcessID)[0]
                $module = DllStructCreate("dword[5]; ptr Base; dword; ptr; wchar Name[256]; wchar Path[260]")
                Dll("bool kernel32!Module32FirstW", "handle", $snapshot, "struct*", $module)
                Say($module.Path = $path)
                $region = DllStructCreate("ptr Base; ptr; dword; ulong_ptr Size; dword State; dword[2]")
                Dll("ulong_ptr kernel32!VirtualQueryEx", "handle", $child.hProcess, "ptr", $module.Base, "struct*", $region, "ulong_ptr", 48)
                Say(($region.Base = $module.Base) & Hex($region.State, 4))
                Say(Dll("bool kernel32!Module32NextW", "handle", $snapshot, "struct*", $module)[0])
                Say(Dll("uint kernel32!WinExec", "str", "touch go", "uint", 0)[0] > 31)
                Say(_WinAPI_WaitForSingleObject($child.hProcess) & " " & _WinAPI_GetExitCodeProcess($child.hProcess))
                Say(Dll("dword kernel32!GetModuleFileNameW", "ptr", 0, "wstr", "", "dword", 260)[2] == @AutoItExe)
                Dll("none kernel32!ExitProcess", "uint", 0)
                Say("after the end")
                """))
                .containsExactly("1", "True", "sh", "listed", "True", "True1000", "1", "True", "0 5", "True");
    }

    @Test
    void twoProcessesShareAMutexAndAPipeAndAKilledOneLetsGo() {
        Running server = start("server.au3", """
                _WinAPI_CreateMutex("turn" & @WorkingDir)
                $pipe = _NamedPipes_CreateNamedPipe("\\\\.\\pipe\\" & @WorkingDir)
                Say("ready")
                _NamedPipes_ConnectNamedPipe($pipe)
                Local $text = DllStructCreate("char Value[9]"), $count
                _WinAPI_ReadFile($pipe, $text, 9, $count)
                Say($text.Value)
                Sleep(60000)
                """).awaitOutput("ready");
        Running client = start("client.au3", """
                $mutex = _WinAPI_CreateMutex("turn" & @WorkingDir, False)
                Say(_WinAPI_GetLastError() & " " & _WinAPI_WaitForSingleObject($mutex, 0))
                Local $text = DllStructCreate("char Value[5]"), $count
                $text.Value = "hello"
                _WinAPI_WriteFile(_WinAPI_CreateFile("\\\\.\\pipe\\" & @WorkingDir, 2, 6), $text, 5, $count)
                Say(_WinAPI_WaitForSingleObject($mutex))
                """);

        server.awaitOutput("hello").signal("KILL");

        assertThat(client.finish().succeeded().out().lines()).containsExactly("183 258", "128");
    }

    @Test
    void filesAreLinkedWatchedOpenedAndThrownAway() {
        Path opener =
                tappet.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" >> '%s/opened.txt'\n".formatted(tappet.folder()));
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        tappet.environment().put("PATH", opener.getParent() + ":" + System.getenv("PATH"));
        tappet.environment().put("HOME", tappet.folder().toString());
        tappet.environment().remove("XDG_DATA_HOME");
        tappet.write("in/a.txt", "one");

        assertThat(lines("""
                Say(_WinAPI_CreateSymbolicLink("link", "in/a.txt") & FileRead("link"))
                Say(_WinAPI_PathYetAnotherMakeUniqueName("in/a.txt"))
                $folder = _WinAPI_CreateFileEx("in", 3, 1, 7, 0x2000000)
                $writer = Run('sh -c "while sleep 0.05; do rm -f in/b; touch in/b; done"')
                Say(_WinAPI_ReadDirectoryChanges($folder, 1, _WinAPI_CreateBuffer(999), 999)[1][0])
                ProcessClose($writer)
                $request = DllStructCreate($tagSHELLEXECUTEINFO)
                $request.File = _WinAPI_CreateString("in/a.txt")
                Say(_WinAPI_ShellExecuteEx($request) & _WinAPI_ShellOpenFolderAndSelectItems(@WorkingDir & "/in/a.txt"))
                While Not (StringRegExp(FileRead("opened.txt"), "(?m)/in$") And StringInStr(FileRead("opened.txt"), "a.txt"))
                    Sleep(10)
                WEnd
                $kept = ".local/share/Trash/files/a.txt"
                FileRecycle("in/a.txt")
                If FileExists($kept) Then Say(_WinAPI_ShellEmptyRecycleBin(@WorkingDir, 7) & FileExists($kept))
                """)).containsExactly("1one", "in/a (2).txt", "b", "11", "10");
    }

    @Test
    void aChangeOfTheRegistrySetsAnEvent() {
        assertThat(lines("""
                RegWrite("HKCU\\Software\\Watched")
                $event = _WinAPI_CreateEvent(0, True, False)
                _WinAPI_RegNotifyChangeKeyValue(_WinAPI_RegOpenKey("HKCU\\Software\\Watched"), 4, False, True, $event)
                Say(_WinAPI_WaitForSingleObject($event, 0))
                RegWrite("HKCU\\Software\\Watched", "name", "REG_SZ", "new")
                Say(_WinAPI_WaitForSingleObject($event))
                """)).containsExactly("258", "0");
    }

    @Test
    void debugStringsAreShownOnlyOnRequest() {
        String script = "Dll('none kernel32!OutputDebugStringW', 'wstr', 'a trace')";
        assertThat(start("main.au3", script).finish().err()).isEmpty();

        tappet.environment().put("TAPPET_DEBUG_STRINGS", "1");
        assertThat(start("main.au3", script).finish().err()).contains("a trace");
    }

    /** Nobody listens, and the machine may have no sound device: this follows the clock of a second's silence. */
    @Test
    void aSoundIsPlayedPausedAndSought() throws IOException {
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(new byte[32_000]), new AudioFormat(8000, 16, 1, true, false), 16_000),
                AudioFileFormat.Type.WAVE,
                tappet.folder().resolve("quiet.wav").toFile());
        tappet.write("junk.wav", "junk");

        assertThat(lines("""
                $sound = _SoundOpen("quiet.wav")
                Say(_SoundLength($sound) & " " & _SoundLength($sound, 2) & " " & _SoundStatus($sound))
                Say(_SoundPlay($sound) & _SoundPause($sound) & _SoundStatus($sound) & _SoundResume($sound) & _SoundStop($sound) & _SoundPos($sound, 2))
                Say(_SoundSeek($sound, 0, 0, 1.9) & _SoundPos($sound, 2) & " " & _SoundPlay($sound, 1) & _SoundPos($sound, 2))
                Say(_SoundClose($sound) & _SoundClose($sound) & _SoundOpen("junk.wav") & @extended)
                Say(Dll("bool winmm!mciGetErrorStringW", "dword", 296, "wstr", "", "uint", 99)[2])
                Say(_WinAPI_PlaySound("quiet.wav", 1) & Dll("bool winmm!sndPlaySoundW", "wstr", "absent.wav", "uint", 0)[0])
                $opened = Dll("uint winmm!midiOutOpen", "handle*", 0, "uint", Dll("uint winmm!midiOutGetNumDevs")[0] - 1, "ptr", 0, "ptr", 0, "dword", 0)
                $answers = Dll("uint winmm!midiOutShortMsg", "handle", $opened[1], "dword", 0x3C80)[0] & Dll("uint winmm!midiOutReset", "handle", $opened[1])[0]
                Say($answers & Dll("uint winmm!midiOutClose", "handle", $opened[1])[0] == ($opened[0] ? "555" : "000"))
                """))
                .containsExactly(
                        "00:00:02 2000 stopped",
                        "11paused110",
                        "11900 12000",
                        "100296",
                        "The file cannot be played.",
                        "10",
                        "True");
    }

    private Running start(String name, String source) {
        return tappet.start(tappet.write(name, INCLUDES + source));
    }

    private List<String> lines(String source) {
        return start("main.au3", source).finish().succeeded().out().lines().toList();
    }
}
