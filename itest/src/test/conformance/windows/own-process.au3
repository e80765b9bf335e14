#include "check.au3"

Func ProcessFolder()
	Return DllCall("kernel32.dll", "dword", "GetCurrentDirectoryW", "dword", 999, "wstr", "")[2]
EndFunc

Func ProcessVariable($sName)
	Return DllCall("kernel32.dll", "dword", "GetEnvironmentVariableW", "wstr", $sName, "wstr", "", "dword", 999)[2]
EndFunc

; The first changes come before any native code has run.
FileChangeDir(@SystemDir)
EnvSet("TEST_EARLY", "caf" & ChrW(233))
EnvSet("OS")
Show("folder", ProcessFolder() = @SystemDir)
Show("early", ProcessVariable("TEST_EARLY"))
Show("deleted early", ProcessVariable("OS"))
FileChangeDir("..")
EnvSet("test_early", ChrW(0x6F22))
Global $g_oShell = ObjCreate("WScript.Shell")
Show("folder of an object", $g_oShell.CurrentDirectory = @WindowsDir)
Show("variable of an object", $g_oShell.ExpandEnvironmentStrings("%TEST_EARLY%"))
EnvSet("TEST_EARLY")
Show("deleted", ProcessVariable("TEST_EARLY") & EnvGet("TEST_EARLY"))

DllCall("kernel32.dll", "bool", "SetCurrentDirectoryW", "wstr", @SystemDir)
Show("a DLL's folder", (@WorkingDir = @SystemDir) & FileExists("kernel32.dll"))
DllCall("kernel32.dll", "bool", "SetEnvironmentVariableW", "wstr", "TEST_LATE", "wstr", "7")
Show("a DLL's variable", EnvGet("test_late"))
Show("a child's variable", RunWait(@ComSpec & " /c exit %TEST_LATE%", "", @SW_HIDE))

FileChangeDir(@ScriptDir)
For $sName In StringSplit("KERNEL32.DLL|Kernel32|kernel32.Dll|" & @SystemDir & "\KERNEL32.DLL", "|", 2)
	Show("DllCall", IsArray(DllCall($sName, "dword", "GetTickCount")))
Next
Show("another extension", DllOpen("WINSPOOL.DRV") > 0)

Global $g_sVersion = FileGetVersion(@SystemDir & "\kernel32.dll")
For $sName In StringSplit("kernel32.dll kernel32 KERNEL32.DLL", " ", 2)
	Show($sName, FileGetVersion($sName) = $g_sVersion And $g_sVersion <> "0.0.0.0")
Next
Show("in Windows's folder", FileGetVersion("explorer.exe") <> "0.0.0.0")
FileCopy(@SystemDir & "\kernel32.dll", "folder\copy.dll", 8)
Show("nowhere", FileGetVersion("copy.dll"))
EnvSet("PATH", EnvGet("PATH") & ";" & @ScriptDir & "\folder")
Show("on the PATH", FileGetVersion("copy.dll") = $g_sVersion)

Show("IsAdmin", IsAdmin())
Show("an address", StringRegExp(@IPAddress1, "^[1-9]\d*(\.\d+){3}$"))
Show("languages", @OSLang & " " & @MUILang)
