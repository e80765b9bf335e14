#include "check.au3"

Global $g_oHandler = ObjEvent("AutoIt.Error", Failed)
Local $oService = ObjGet("winmgmts:{impersonationLevel=impersonate}!\\.\root\cimv2")
Local $oFound = $oService.ExecQuery("select * from WIN32_PROCESS where ProcessId = " & @AutoItPID)
Show("this process", $oFound.Count)
For $oProcess In $oFound
	Show("id", VarGetType($oProcess.ProcessId) & " " & ($oProcess.processid = @AutoItPID))
	Show("handle", VarGetType($oProcess.Handle))
	Show("by name", $oProcess.Properties_.Item("ProcessId").Value = @AutoItPID)
Next
Show("none", $oService.ExecQuery("SELECT Name FROM Win32_Process WHERE Name LIKE 'no such%' AND NOT ProcessId = 1").Count)
For $oSystem In ObjCreate("WbemScripting.SWbemLocator").ConnectServer(".", "root\cimv2").InstancesOf("Win32_OperatingSystem")
	Show("64 bits are text", VarGetType($oSystem.TotalVisibleMemorySize))
Next
Show("no namespace", IsObj(ObjGet("winmgmts:\\.\root\none")))

Func Failed($oError)
EndFunc
