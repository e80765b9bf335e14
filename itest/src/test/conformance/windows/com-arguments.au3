#include "check.au3"
#include "data/objects.au3"

Global $g_oHandler = ObjEvent("AutoIt.Error", Ignore), $g_iType = 3, $g_iBits = 42, $g_pTypes
Global $g_oObject = NewDispatch("Overwrite")

; Prints its arguments, and overwrites each number and string among them.
Func Overwrite($pSelf, $iId, $pNone, $iLocale, $iKind, $pGiven, $pResult, $pError, $pCulprit)
	Local $sSeen = ""
	For $i = Peek($pGiven + 16, "uint") - 1 To 0 Step -1
		Local $pArgument = Peek($pGiven, "ptr") + 24 * $i
		$sSeen &= " " & VariantAt($pArgument)
		Switch Peek($pArgument, "ushort")
			Case 3
				SetVariant($pArgument, 3, 43)
			Case 8
				SetVariant($pArgument, 0, 0)
				SetVariant($pArgument, 8, NewString("new"))
			Case 0x4003
				Poke(Peek($pArgument + 8, "ptr"), "int", 44)
		EndSwitch
	Next
	If $sSeen Then ConsoleWrite("  given" & $sSeen & @LF)
	If $pResult Then SetVariant($pResult, $g_iType, $g_iBits)
	Return 0
EndFunc

Func Places(Const $iFixed, ByRef $iLent, $iCopied)
	Local $iLocal = 1, $sText = "old", $aList[2] = [1, 2], $mMap[], $iGrouped = 1, $pPointer = Ptr(5)
	Local Const $iConstant = 1
	$mMap.key = 1
	$g_oObject.Change($iFixed, $iLent, $iCopied, $iLocal, $sText, $aList[1], $mMap.key, $iConstant, ($iGrouped), 7)
	Show("parameters", $iFixed & " " & $iLent & " " & $iCopied)
	Show("locals", $iLocal & " " & $sText & " " & $iConstant & " " & $iGrouped)
	Show("element", $aList)
	Show("entry", $mMap)
	$g_oObject.Change($pPointer)
EndFunc

Global $g_iValue = 1
Places(1, $g_iValue, 1)
Show("lent", $g_iValue)
For $i = 1 To 2
	$g_iValue = $i
	$g_oObject($g_iValue)
	Show("default member", $g_iValue)
	$g_iValue = $i
	$g_oObject.Change($g_iValue)
	Show("in a loop", $g_iValue + 1)
Next

; With the type of IShellWindows, whose Register has a last parameter that is [out].
Func TellType($pSelf, $iIndex, $iLocale, $pType)
	DllCallAddress("ulong", Peek(Peek($g_pTypes, "ptr") + 8, "ptr"), "ptr", $g_pTypes)
	Poke($pType, "ptr", $g_pTypes)
	Return 0
EndFunc

Func LookUpInType($pSelf, $pNone, $pNames, $iCount, $iLocale, $pIds)
	Return DllCall("oleaut32.dll", "long", "DispGetIDsOfNames", "ptr", $g_pTypes, "ptr", $pNames, "uint", $iCount, "ptr", $pIds)[0]
EndFunc

Global $g_oLibrary = ObjCreateInterface(DllCall("oleaut32.dll", "long", "LoadTypeLib", "wstr", "ieframe.dll", "ptr*", 0)[2], _
		"{00020402-0000-0000-C000-000000000046}", "Count uint();Type hresult(uint;ptr*);Kind hresult(uint;int*);TypeOfGuid hresult(clsid;ptr*)")
Show("type", $g_oLibrary.TypeOfGuid("{85CB6900-4D95-11CF-960C-0080C7F4EE85}", $g_pTypes))
Global $g_oTyped = NewDispatch("Overwrite", "TellType", "LookUpInType"), $g_vCookie = "any"
$g_oTyped.Register(1, 2, 3, $g_vCookie)
Show("out parameter", $g_vCookie)
$g_oTyped.Register(1, 2, 3, 4)

$g_iType = 19
$g_iBits = 0x0FFFFFFFE
Show("unsigned", $g_oObject.Value)

$g_iBits = 0
For $g_iType = 9 To 13 Step 4
	Global $g_oNull = $g_oObject.Value
	Show("null object", $g_oNull)
	Show("IsObj", IsObj($g_oNull))
Next
$g_iType = 9
$g_oNull = $g_oObject.Value
Show("name", ObjName($g_oNull))
Show("text", String($g_oNull))
Show("condition", $g_oNull ? 1 : 0)
Show("compared", ($g_oNull = "") & ($g_oNull == "") & ($g_oNull = 0) & ($g_oNull = Null) & ($g_oNull = $g_oObject.Value))
Show("an object compared", ($g_oObject == "") & ($g_oObject == $g_oObject) & ($g_oObject = $g_oNull))
Show("member", $g_oNull.Any)
$g_oObject.Take($g_oNull)
For $vElement In $g_oNull
	Show("element", $vElement)
Next
Show("visited", 0)

For $sClass In StringSplit("Scripting.Dictionary Scripting.FileSystemObject WScript.Shell MSXML2.DOMDocument", " ", 2)
	Names($sClass, ObjCreate($sClass), "1 2 3 4 6 7 8")
Next
Global $g_oFiles = ObjCreate("Scripting.FileSystemObject")
Names("folder", $g_oFiles.GetFolder("C:\"), "1 2 3 4 5 6 7")
Show("not running", ObjGet("", "Scripting.Dictionary"))
Show("no class", ObjGet("", "No.Such"))
Show("another class", ObjGet("winmgmts:", "Scripting.Dictionary"))

Func Names($sLabel, $oObject, $sFlags)
	For $iFlag In StringSplit($sFlags, " ", 2)
		Local $sName = ObjName($oObject, Int($iFlag)), $iError = @error
		; Installations of Wine differ in whether they register a library with this prefix.
		Show($sLabel & " " & $iFlag, StringReplace($sName, "\\?\", ""), $iError, 0)
	Next
EndFunc
