#include "check.au3"
#include "data/objects.au3"

Global Const $IID = "{7A99E700-51C0-4D2B-9A11-000000000010}"
Global $g_oHandler = ObjEvent("AutoIt.Error", Ignore), $g_iAnswer = 0, $g_sReading = "", $g_vWritten = Default
Global $g_pObject = NewObject("One int64(int64)")

; Prints its argument, or what that points to, which it then overwrites.
Func One($pSelf, $iArgument)
	Switch $g_sReading
		Case ""
			ConsoleWrite("  given " & Hex($iArgument) & @LF)
		Case "self"
			ConsoleWrite("  given the object: " & ($iArgument = $pSelf) & @LF)
		Case "text"
			ConsoleWrite("  given " & TextAt($iArgument) & @LF)
		Case "text*"
			ConsoleWrite("  given " & TextAt(Peek($iArgument, "ptr")) & @LF)
			Poke($iArgument, "ptr", NewString("out"))
		Case "guid"
			ConsoleWrite("  given " & GuidAt($iArgument) & @LF)
			Poke($iArgument, "int", 1)
		Case "variant"
			ConsoleWrite("  given " & VariantAt($iArgument) & @LF)
			SetVariant($iArgument, 3, 42)
		Case Else
			ConsoleWrite("  given " & ($iArgument ? Peek($iArgument, $g_sReading) : "null") & @LF)
			If $iArgument And $g_vWritten <> Default Then Poke($iArgument, $g_sReading, $g_vWritten)
	EndSwitch
	Return $g_iAnswer
EndFunc

Func Described($sDescription)
	Return ObjCreateInterface($g_pObject, $IID, $sDescription)
EndFunc

Func Pass($sType, $sReading, $vValue, $vWritten = Default)
	$g_sReading = $sReading
	$g_vWritten = $vWritten
	Local $oObject = Described("One hresult(" & $sType & ")")
	$oObject.One($vValue)
	Show($sType, $vValue)
EndFunc

Func Sum($pSelf, $fFirst, $fSecond)
	Return $fFirst + $fSecond
EndFunc

Global $g_oObject = Described("One hresult(int)"), $g_pFound
Show("references", $g_iReferences)
Show("object", $g_oObject)
Show("address", VarGetType($g_oObject()) & ($g_oObject() = $g_pObject))
Show("call", $g_oObject.one(5))
Show("AddRef", $g_oObject.AddRef())
Show("Release", $g_oObject.Release)
Show("QueryInterface", $g_oObject.QueryInterface($IID, $g_pFound) & ($g_pFound = $g_pObject))
Show("too few", $g_oObject.One())
Show("too many", $g_oObject.One(1, 2))
Show("unknown", $g_oObject.Two())
$g_oObject.One = 7
For $iFlag In StringSplit("1 3 4 6 7", " ", 2)
	Show("name " & $iFlag, ObjName($g_oObject, Int($iFlag)))
Next
$g_iAnswer = 0x80004005
Show("a failure is only a result", $g_oObject.One(1))
$g_iAnswer = 0
$g_iReferences = 0
$g_oObject = 0
For $i = 1 To 1000
	If $g_iReferences = 0 Then Sleep(10)
Next
Show("released", $g_iReferences)

Show("another interface", ObjCreateInterface($g_pObject, "{11111111-51C0-4D2B-9A11-000000000010}", "One hresult(int)"))
Show("no identifier", ObjCreateInterface($g_pObject, "x", "One hresult(int)"))
Show("null pointer", ObjCreateInterface(Ptr(0), $IID, "One hresult(int)"))
Show("number", ObjCreateInterface(Number($g_pObject), $IID, "One hresult(int)"))
Show("text", ObjCreateInterface(String($g_pObject), $IID, "One hresult(int)"))
Show("no ProgID", ObjCreateInterface("No.Such", $IID, "One hresult(int)"))
Show("no class", ObjCreateInterface($IID, $IID, "One hresult(int)"))
Show("class without it", ObjCreateInterface("Scripting.Dictionary", $IID, "One hresult(int)"))
Show("dual", ObjCreateInterface("Scripting.Dictionary", "{42C642C1-97E1-11CF-978F-00A02463E06F}", Default).Count)
Show("empty description", ObjCreateInterface("Scripting.Dictionary", $IID_DISPATCH, "").Count)
Show("without IUnknown", ObjCreateInterface(NewObject("One int64(int64)", False), "", "One int(int)", False).One(3))
For $sDescription In StringSplit("One foo(int)|One hresult(int;)|One int:cdecl(int)|One hresult(int);One hresult(int;int)|One hresult(int)Two hresult()", "|", 2)
	Show($sDescription, Described($sDescription).One(1))
Next

$g_iAnswer = -2
Show("none", Described("One none(int)").One(-3))
For $sType In StringSplit("byte boolean short word ushort int long bool dword ulong uint hresult int64 uint64 ptr hwnd handle " _
		 & "int_ptr long_ptr lresult lparam uint_ptr ulong_ptr dword_ptr wparam", " ", 2)
	$g_sReading = ""
	Show($sType, Described("One " & $sType & "(" & $sType & ")").One(-3))
	Pass($sType & "*", "byte", -3, 200)
Next
$g_iAnswer = 0
Global $g_aNumbers = ["12", 2.7, True, Default, Null, "", "0x10"]
For $vValue In $g_aNumbers
	Pass("int", "", $vValue)
Next
Pass("float*", "float", 1.5, 2.5)
Pass("double*", "double", 1.5, 2.5)
Pass("str", "char[4]", "abc", "xy")
Pass("wstr", "wchar[4]", "abc", "xy")
Pass("wstr", "wchar[4]", 0)
Pass("wstr", "wchar[4]", Null)
Pass("bstr", "text", "abc")
Pass("bstr", "text", 12)
Pass("bstr", "text", Null)
Pass("bstr*", "text*", "abc")
Pass("wstr*", "text*", "abc")
Pass("str*", "text*", "a")
Pass("clsid", "guid", $IID)
Pass("clsid", "guid", "Scripting.Dictionary")
Pass("clsid*", "guid", $IID)
Pass("clsid*", "guid", "")
Pass("variant", "variant", "abc")
Pass("variant*", "variant", "abc")
Global $g_tNumber = DllStructCreate("int")
DllStructSetData($g_tNumber, 1, 9)
Pass("struct*", "int", $g_tNumber, 10)
Pass("struct*", "int", 0)
Pass("struct", "", $g_tNumber)
Pass("ptr", "self", Described(""))
Pass("idispatch", "", 0)
Pass("idispatch*", "ptr", 0, NewObject(""))
Pass("object*", "ptr", 0)

$g_sReading = ""
$g_iAnswer = NewString("abc")
For $sType In StringSplit("wstr str int* bstr", " ", 2)
	Show($sType & " result", Described("One " & $sType & "(int)").One(0))
Next
$g_iAnswer = NewObject("")
Show("idispatch result", Described("One idispatch(int)").One(0))
Show("double result", ObjCreateInterface(NewObject("Sum double(float;double)"), $IID, "Sum double(float;double)").Sum(1.5, 2))

Global $g_oLink = ObjCreateInterface("{00021401-0000-0000-C000-000000000046}", "{000214F9-0000-0000-C000-000000000046}", _
		"GetPath hresult();GetIDList hresult();SetIDList hresult();GetDescription hresult(wstr;int);SetDescription hresult(wstr);")
Global $g_sDescription
$g_oLink.SetDescription("caf" & ChrW(233))
$g_oLink.GetDescription($g_sDescription, 100)
Show("a class of Windows", $g_sDescription)
