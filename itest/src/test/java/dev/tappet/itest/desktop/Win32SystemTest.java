package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tappet.itest.harness.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The services of Windows beside its desktop.  */
@Tag("full")
class Win32SystemTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Test
    void registry() {
        assertThat(DESKTOP.run("""
                Global $key = "HKCU\\Software\\TappetTest" & @AutoItPID, $long = StringFormat("%0999d", 1)
                Say(RegWrite($key & "\\Inner") & RegWrite($key, "n", "REG_DWORD", -1) & RegWrite($key, "", "REG_SZ", $long))
                Say(RegRead($key & "\\", "N") & " " & @extended & " " & (RegRead($key, "") == $long))
                RegWrite($key & "\\Inner", "Ж", "REG_MULTI_SZ", "a" & @LF & "b")
                Say(RegEnumKey($key, 1) & RegEnumVal($key & "\\Inner", 1) & @extended & StringReplace(RegRead($key & "\\Inner", "Ж"), @LF, "|"))
                Say(RegEnumKey($key, 2))
                Say(RegRead($key, "absent"))
                Say(RegRead("HKXX", ""))
                Say(RegDelete($key, "n") & RegDelete($key, "n") & RegDelete($key) & RegDelete($key))
                Say(RegRead($key, ""))
                """))
                .containsExactly(
                        "111",
                        "4294967295 4 True",
                        "InnerЖ7a|b",
                        " error -1",
                        " error -1",
                        " error 2",
                        "1010 error 1",
                        " error 1");
    }

    /** AutoIt's own includes call these wrongly or not at all under Wine, so no recording has them. */
    @Test
    void includeFunctionsWithoutARecording() {
        assertThat(DESKTOP.run("""
                #include <WinAPIEx.au3>
                #include <WinAPISysWin.au3>
                Local $window = GUICreate("Shaped"), $area, $corners[3][2] = [[0, 0], [1, 0], [0, 1]]
                _WinAPI_SetWindowRgn($window, _WinAPI_CreateRectRgn(1, 2, 30, 40))
                Say(_WinAPI_GetWindowRgnBox($window, $area) & " " & $area.Bottom)
                Say(_WinAPI_PlgBlt(0, $corners, 0, 0, 0, 1, 1) & _WinAPI_SetUserObjectInformation(0, 0, $area) & _WinAPI_GetRawInputBuffer(0, 0))
                Say(_WinAPI_IsNetworkAlive() & _WinAPI_UserHandleGrantAccess($window, _WinAPI_CreateJobObject(), True))
                Say(_WinAPI_ShutdownBlockReasonQuery($window) == "")
                ; Wine fails with E_FAIL where the user has no trash.
                Local $trash = _WinAPI_ShellQueryRecycleBin(), $code = @extended
                Say(UBound($trash) = 2 Or $code = 0x80004005, 0)
                Say(_WinAPI_SetDllDirectory(@TempDir) And _WinAPI_GetDllDirectory() = @TempDir And _WinAPI_SetDllDirectory(""), 0)
                Say(Not _WinAPI_SetSearchPathMode(0) And Not _WinAPI_AttachConsole(1), 0)
                Say(Not _WinAPI_RegLoadMUIString(0, "absent"), 0)
                Local $none = DllStructCreate("byte[128]")
                Say(Not _WinAPI_CreateProcessWithToken("absent.exe", "", 0, $none, $none, 0), 0)
                Say(_WinAPI_BroadcastSystemMessage(0, 0, 0, 0x10, 0x10) > 0, 0)
                """))
                .containsExactly("2 40", "000", "11", "True error 3", "True", "True", "True", "True", "True", "True");
    }

    @Test
    void comObjects() {
        assertThat(DESKTOP.run("""
                Global $table = ObjCreate("{EE09B103-97E0-11CF-978F-00A02463E06F}"), $grid = [[1, 2, 3], [4, "Ж", 6.5]], $all = ""
                Say(IsObj($table) & ObjName($table) & " " & ObjName($table, 3) & " " & ObjName($table, 7))
                $table.Add("grid", $grid)
                $table.Add("self", $table)
                $table("bytes") = Binary("0x0102")
                Say(UBound($table("grid"), 2) & $table("grid")[1][1] & $table("self").Count & $table("bytes") & $table.Exists("no"))
                For $name In $table
                    $all &= $name
                Next
                Say($all & UBound($table.Keys))
                $table.Remove("self")
                Say(ObjCreate("WScript.Shell").RegRead("HKLM\\Software\\Microsoft\\Windows NT\\CurrentVersion\\CurrentBuildNumber") = TappetWindowsBuild())
                For $process In ObjGet("winmgmts:\\\\.\\root\\cimv2").ExecQuery("SELECT Name FROM Win32_Process", Default, 48)
                    If $process.Name = "services.exe" Then Say("found")
                Next
                Global $handler = ObjEvent("AutoIt.Error", OnError)
                $table.Nonsense()
                $table.Add("grid", 1)
                $table.Add("map", ObjCreate("Scripting.Dictionary"))
                ObjCreate("No.Such")
                ObjGet("", "WScript.Shell")
                Func OnError($error)
                    Say(Hex($error.number) & " " & Hex($error.retcode), 0)
                EndFunc
                """))
                .containsExactly(
                        "1Dictionary Scripting.Dictionary {42C642C1-97E1-11CF-978F-00A02463E06F}",
                        "3Ж30x0102False",
                        "gridselfbytes3",
                        "True",
                        "found",
                        "80020006 00000000",
                        "80020009 800A01C9",
                        "80020005 00000000",
                        "800401F3 00000000",
                        "80020006 00000000");
    }

    @Test
    void anObjectIsReleasedSoonAfterItsLastVariable() {
        assertThat(DESKTOP.run("""
                Global $files = ObjCreate("Scripting.FileSystemObject"), $path = @ScriptDir & "/held.txt"
                Global $stream = $files.CreateTextFile($path), $handler = ObjEvent("AutoIt.Error", "")
                Sleep(300)
                $files.DeleteFile($path)
                Say(FileExists($path))
                $stream = 0
                For $i = 1 To 1000
                    Sleep(10)
                    $files.DeleteFile($path)
                    If Not @error Then ExitLoop
                Next
                Say(FileExists($path))
                """)).containsExactly("1", "0");
    }

    @Test
    void processes() {
        assertThat(DESKTOP.run("""
                EnvSet("GREETING", "hi")
                Global $pid = Run('cmd /c echo %GREETING% "a  b" c\\& echo bad 1>&2& exit 300', "", @SW_HIDE, 6)
                Say(ProcessWaitClose($pid, 30) & " " & @extended & " " & Heard($pid, StdoutRead) & "|" & Heard($pid, StderrRead))
                $pid = Run('cmd /c set /p LINE=& set LINE', "", @SW_HIDE, 9)
                StdinWrite($pid, "fed" & @CRLF)
                StdinWrite($pid)
                Say(Heard($pid, StdoutRead))
                Say(Run("absent.exe") & " " & @extended)
                Say(ShellExecuteWait("cmd.exe", "/c exit 7", "", "", @SW_HIDE))
                $pid = Run("form.exe", "", @SW_MINIMIZE)
                Say(BitAND(WinGetState(WinWait("Contract", "", 30)), 16) & " " & (ProcessExists("FORM") = $pid))
                Say(ProcessSetPriority($pid, 1) & UBound(ProcessGetStats($pid)) & UBound(ProcessGetStats($pid, 1)) & (MemGetStats()[1] > 1e5))
                Say(ProcessClose($pid) & ProcessExists($pid))
                Func Heard($pid, $read)
                    Local $text = ""
                    Do
                        Sleep(10)
                        $text &= $read($pid)
                    Until @error
                    Return StringStripWS($text, 2)
                EndFunc
                """))
                .containsExactly(
                        "1 300 hi \"a  b\" c\\|bad", "LINE=fed", "0 2 error 1", "7", "16 True", "126True", "10");
    }

    @Test
    void aPriorityIsReadBackAndNoExitCodeMeansStillRunning() {
        assertThat(DESKTOP.run("""
                #include <Process.au3>
                Global $pid = Run("form.exe")
                Say(_ProcessGetPriority($pid) & ProcessSetPriority($pid, 1) & _ProcessGetPriority("form.exe"))
                ProcessClose($pid)
                Say(_ProcessGetPriority($pid))
                Say(RunWait("cmd /c exit 259", "", @SW_HIDE))
                """)).containsExactly("211", "-1 error 1", "259");
    }

    @Test
    void theTimesOfAnOpenFileAndOfTheMachine() {
        Result result = DESKTOP.result("""
                #include <Date.au3>
                Global $path = @ScriptDir & "/timed.txt", $handle = 0
                FileWrite($path, "text")
                FileSetTime($path, "20010615120000")
                ; The stream holds a handle in this process, which is found by the file's time.
                Global $stream = ObjCreate("Scripting.FileSystemObject").OpenTextFile($path, 8)
                Do
                    $handle += 4
                Until $handle > 9999 Or StringLeft(_Date_Time_FileTimeToStr(_Date_Time_GetFileTime($handle)[2]), 10) = "06/15/2001"
                Say(_Date_Time_SetFileTime($handle, 0, -1, _Date_Time_EncodeFileTime(6, 15, 2003, 12)) & FileGetTime($path)[0])
                Say(_Date_Time_FileTimeToStr(_Date_Time_GetFileTime($handle)[2]))
                Say(_Date_Time_SetFileTime(0, 0, 0, 0) & " " & @extended)
                Say(_Date_Time_SetFileTime($handle, DllStructCreate("byte"), 0, 0) & " " & @extended)
                Global $spent = _Date_Time_GetSystemTimes()
                Say(_Date_Time_CompareFileTime($spent[1], $spent[0]))
                """);

        assertThat(result.out().lines())
                .containsExactly("12003", "06/15/2003 12:00:00", "0 6 error 1", "0 87 error 1", "1");
        assertThat(result.err()).contains("cannot set a file's times", "a struct of 8 bytes");
    }

    @Test
    void theRateOfTheClock() {
        Result result = DESKTOP.result("""
                #include <Date.au3>
                Global $rate = _Date_Time_GetSystemTimeAdjustment()
                Say(($rate[1] > 1000) & IsBool($rate[2]))
                """);

        assertThat(result.out().lines()).containsExactly("True1");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it would change the machine's clock")
    void wineTakesAnAdjustmentAndRefusesAZone() {
        Result result = DESKTOP.result("""
                #include <Date.au3>
                Global $z = _Date_Time_GetTimeZoneInformation()
                Say(_Date_Time_SetSystemTimeAdjustment(0, True))
                Say(_Date_Time_SetTimeZoneInformation($z[1], $z[2], $z[3], $z[4], $z[5], $z[6], $z[7]) & " " & @extended)
                """);

        assertThat(result.out().lines()).containsExactly("True", "False 1314 error 1");
        assertThat(result.err()).contains("cannot set the time zone");
    }

    @Test
    void processMemory() {
        assertThat(DESKTOP.run("""
                #include <NomadMemory.au3>
                #include <ProcessMemory.au3>
                Say(SetPrivilege("SeDebugPrivilege", 1) & SetPrivilege("SeNoSuchPrivilege", 1))
                Global $pid = Run("form.exe"), $form = WinWait("Contract", "", 30), $h = _MemOpen($pid), $base = _MemModuleBase($h)
                Say(_MemModules($h)[1][0] & _MemRead($base, $h, "char[2]"))
                ControlSetText($form, "", "Edit1", "planted 4711")
                Global $found = _MemScan($h, "planted 4711", "wchar")
                For $i = 1 To $found[0]
                    _MemWrite($found[$i], $h, "changed", "wchar[7]")
                Next
                Say(ControlGetText($form, "", "Edit1"))
                Say(_MemRead(8, $h) & " " & @extended)
                ProcessClose($pid)
                Say(_MemRead($base, $h) & " " & @extended)
                """))
                .containsExactly("10", "form.exeMZ", "changed 4711", "0 299 error 1", "0 2 error 1");
    }

    @Test
    void drivesAndTheShell() {
        assertThat(DESKTOP.run("""
                Global $file = @ScriptDir & "/a long name.txt", $link = @ScriptDir & "/link.lnk"
                Say(DriveGetDrive("fixed")[1] & DriveGetType(@ScriptDir) & DriveStatus(@ScriptDir) & DriveGetFileSystem(@ScriptDir))
                Say(StringIsDigit(DriveGetSerial(@ScriptDir)) & UBound(DriveGetPhysical(), 2) & DriveMapGet("B:"))
                FileWrite($file, "text")
                Say(FileSetAttrib($file, "+R") & FileGetAttrib($file) & FileSetAttrib($file, "-R") & StringRight(FileGetShortName($file), 4))
                Say(FileCreateShortcut($file, $link, "C:\\", "/x Ж", "Notes", "", "^!t", 0, @SW_SHOWMAXIMIZED))
                Global $parts = FileGetShortcut($link)
                Say(StringRight($parts[0], 15) & "|" & $parts[1] & "|" & $parts[2] & "|" & $parts[3])
                Say(StringRight(TappetKnownFolder("Startup"), 8) & EnvUpdate() & TappetKnownFolder("Nowhere"))
                Say(DriveMapAdd("B:", "no share") & (@error > 0) & DriveMapDel("B:") & (@extended > 0))
                """))
                .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                .containsExactly(
                        "c:FixedREADYNTFS",
                        "17 error 1",
                        "1RA1.txt",
                        "1",
                        "a long name.txt|C:\\|/x Ж|Notes",
                        "\\Startup1 error 1",
                        "0True0True");
    }

    @Test
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "Wine has neither, for AutoIt either")
    void aShortcutKeepsItsStateAndAnObjectIsAssignedByReference() {
        assertThat(DESKTOP.run("""
                FileCreateShortcut(@ScriptFullPath, "big.lnk", "", "", "", "", "", 0, @SW_SHOWMAXIMIZED)
                Global $table = ObjCreate("{EE09B103-97E0-11CF-978F-00A02463E06F}")
                $table("shell") = ObjCreate("WScript.Shell")
                Say(FileGetShortcut("big.lnk")[6] & IsObj($table("shell")))
                """)).containsExactly("31");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "runAs logs on there")
    void wineStartsNothingForAnotherUser() {
        Result result = DESKTOP.result("""
                Say(RunAs("nobody", "nowhere", "unchecked", 2, "absent.exe"))
                Say(RunAsWait("nobody", "nowhere", "unchecked", 2, "absent.exe"))
                """);

        assertThat(result.out().lines()).containsExactly("0 error 1", "0 error 1");
    }

    @Test
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "Wine does not log on")
    void runAs() {
        assertThat(DESKTOP.run("""
                Say(RunAsWait("nobody", "nowhere", "unchecked", 2, "cmd /c exit 3", "", @SW_HIDE))
                Say(RunAs("TappetNoSuchUser", @ComputerName, "wrong", 0, "cmd /c exit") & " " & @extended)
                """)).containsExactly("3", "0 1326 error 1");
    }

    @Test
    void excelIsDrivenIfItIsInstalled() {
        List<String> lines = DESKTOP.run("""
                #include <Excel.au3>
                If RegRead("HKCR\\Excel.Application\\CLSID", "") = "" Then Exit
                Global $excel = _Excel_Open(False), $book = _Excel_BookNew($excel), $rows = [[1, 2], [3, 4]]
                _Excel_RangeWrite($book, Default, $rows, "A1")
                _Excel_RangeWrite($book, Default, "=SUM(A1:B2)", "A3", False)
                Say(_Excel_RangeRead($book, Default, "A1:B2")[0][1] & _Excel_RangeRead($book, Default, "A3") & ($excel.Hwnd <> 0))
                _Excel_BookClose($book, False)
                _Excel_Close($excel)
                """);

        assumeTrue(!lines.isEmpty(), "Excel is not installed");
        assertThat(lines).containsExactly("210True");
    }

    @Test
    void aWindowProcedureGetsPostedMessagesWhileTheScriptSleepsOrLoops() {
        assertThat(DESKTOP.run("""
                Global $got = 0
                $class = DllStructCreate("wchar[6]")
                DllStructSetData($class, 1, "Probe")
                $about = DllStructCreate("uint style;ptr procedure;int[2];ptr[5];ptr class")
                $about.procedure = DllCallbackGetPtr(DllCallbackRegister(Procedure, "lresult", "hwnd;uint;wparam;lparam"))
                $about.class = DllStructGetPtr($class)
                DllCall("user32.dll", "ushort", "RegisterClassW", "struct*", $about)
                $window = DllCall("user32.dll", "hwnd", "CreateWindowExW", "dword", 0, "wstr", "Probe", "wstr", "", "dword", 0, _
                        "int", 0, "int", 0, "int", 9, "int", 9, "hwnd", 0, "ptr", 0, "ptr", 0, "ptr", 0)[0]
                Post(1)
                Sleep(20)
                Say($got)
                Post(2)
                While $got < 2
                WEnd
                Say(DllCall("user32.dll", "lresult", "SendMessageW", "hwnd", $window, "uint", 0x8001, "wparam", 3, "lparam", 0)[0])
                Post(4)
                Sleep(60000)
                Say("never")
                Func Post($number)
                    DllCall("user32.dll", "bool", "PostMessageW", "hwnd", $window, "uint", 0x8001, "wparam", $number, "lparam", 0)
                EndFunc
                Func Procedure($to, $message, $word, $long)
                    If $message <> 0x8001 Then Return DllCall("user32.dll", "lresult", "DefWindowProcW", "hwnd", $to, _
                            "uint", $message, "wparam", $word, "lparam", $long)[0]
                    If $word = 4 Then Exit
                    $got = Int($word)
                    Return $got * 11
                EndFunc
                """)).containsExactly("1", "33");
    }
}
