; Scripting.FileSystemObject.
#include "check.au3"
Global $g_oHandler = ObjEvent("AutoIt.Error", OnError), $o = ObjCreate("Scripting.FileSystemObject")
For $sPath In StringSplit("c:\a\b.tar.gz|c:\a\|c:\|name|.hidden|a\b", "|", 2)
	Show($sPath, $o.GetFileName($sPath) & "|" & $o.GetBaseName($sPath) & "|" & $o.GetExtensionName($sPath) & "|" & $o.GetParentFolderName($sPath) & "|" & $o.GetDriveName($sPath))
Next
Show("BuildPath", $o.BuildPath("c:\a", "b") & " " & $o.BuildPath("c:\a\", "\b"))
$o.CreateFolder("box")
Local $oStream = $o.CreateTextFile("box\one.txt")
$oStream.WriteLine("caf" & ChrW(233))
$oStream.Write("second")
$oStream.Close()
$oStream = $o.OpenTextFile("box\one.txt", 8)
$oStream.WriteLine("!")
$oStream.Close()
Show("bytes", Binary(FileRead(FileOpen("box\one.txt", 16))))
$o.CopyFile("box\one.txt", "box\two.txt")
$o.CreateFolder("box\inner")
$o.CopyFile("box\t*.txt", "box\inner\")
Local $oFolder = $o.GetFolder("box")
Show("counts", $oFolder.Files.Count & " " & $oFolder.SubFolders.Count)
For $oFile In $oFolder.Files
	Show($oFile.Name, $oFile.Size)
Next
Show("exists", $o.FileExists("box\inner\two.txt") & $o.FileExists("box") & $o.FolderExists("box"))
$o.GetFile("absent")
$o.GetFolder("absent")
$o.CreateFolder("box")
$o.DeleteFolder("box\inner")
$o.DeleteFile("box\two.txt")
Show("deleted", $o.FolderExists("box\inner") & $o.FileExists("box\two.txt"))

Func OnError($oError)
	Show("error", Hex($oError.retcode))
EndFunc
