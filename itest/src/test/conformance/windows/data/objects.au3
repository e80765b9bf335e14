#include-once

; Objects whose methods are a script's own functions, so that a test sees all that a call passes.
Global Const $IID_UNKNOWN = "{00000000-0000-0000-C000-000000000046}", $IID_DISPATCH = "{00020400-0000-0000-C000-000000000046}"
Global $g_mKept[], $g_iReferences = 0

; Each method is written "Function result(parameters)", without the pointer to the object. Returns the object's address.
Func NewObject($sMethods, $bUnknown = True)
	If $bUnknown Then $sMethods = "Query long(ptr;ptr) AddRef ulong() Release ulong() " & $sMethods
	Local $aParts = StringRegExp($sMethods, "(\w+) (\w+)\((.*?)\)", 3), $iCount = UBound($aParts) / 3
	Local $tObject = DllStructCreate("ptr;ptr[" & $iCount & "]")
	DllStructSetData($tObject, 1, DllStructGetPtr($tObject, 2))
	For $i = 0 To $iCount - 1
		Local $sParameters = "ptr" & ($aParts[3 * $i + 2] = "" ? "" : ";" & $aParts[3 * $i + 2])
		DllStructSetData($tObject, 2, DllCallbackGetPtr(DllCallbackRegister($aParts[3 * $i], $aParts[3 * $i + 1], $sParameters)), $i + 1)
	Next
	MapAppend($g_mKept, $tObject)
	Return DllStructGetPtr($tObject)
EndFunc

; An automation object, whose functions are its Invoke, GetTypeInfo and GetIDsOfNames. A member's id is the length of its name.
Func NewDispatch($sInvoke, $sType = "NoType", $sLookUp = "LookUp")
	Return ObjCreateInterface(NewObject("NoTypes long(ptr) " & $sType & " long(uint;uint;ptr) " & $sLookUp & " long(ptr;ptr;uint;uint;ptr) " _
			 & $sInvoke & " long(int;ptr;uint;ushort;ptr;ptr;ptr;ptr)"), $IID_DISPATCH)
EndFunc

Func Peek($pAt, $sType)
	Return DllStructGetData(DllStructCreate($sType, $pAt), 1)
EndFunc

Func Poke($pAt, $sType, $vValue)
	DllStructSetData(DllStructCreate($sType, $pAt), 1, $vValue)
EndFunc

Func NewString($sText)
	Return DllCall("oleaut32.dll", "ptr", "SysAllocString", "wstr", $sText)[0]
EndFunc

Func TextAt($pText)
	Return $pText = 0 ? "(null)" : DllCall("kernel32.dll", "ptr", "lstrcpyW", "wstr", "", "ptr", $pText)[1]
EndFunc

Func GuidAt($pGuid)
	Return DllCall("ole32.dll", "int", "StringFromGUID2", "ptr", $pGuid, "wstr", "", "int", 40)[2]
EndFunc

; A variant's type in hexadecimal, what it refers to, and a number's or a string's value.
Func VariantAt($pVariant)
	Local $iType = Peek($pVariant, "ushort"), $sType = Hex($iType, 4)
	If $iType = 0x400C Then Return $sType & ">" & VariantAt(Peek($pVariant + 8, "ptr"))
	If $iType = 3 Then Return $sType & "=" & Peek($pVariant + 8, "int")
	Return $iType = 8 ? $sType & "=" & TextAt(Peek($pVariant + 8, "ptr")) : $sType
EndFunc

Func SetVariant($pVariant, $iType, $iBits)
	DllCall("oleaut32.dll", "long", "VariantClear", "ptr", $pVariant)
	Poke($pVariant, "ushort", $iType)
	Poke($pVariant + 8, "int64", $iBits)
EndFunc

Func Query($pSelf, $pId, $pFound)
	Local $bKnown = GuidAt($pId) = $IID_UNKNOWN Or GuidAt($pId) = $IID_DISPATCH Or StringLeft(GuidAt($pId), 9) = "{7A99E700"
	Poke($pFound, "ptr", $bKnown ? $pSelf : 0)
	$g_iReferences += $bKnown ? 1 : 0
	Return $bKnown ? 0 : 0x80004002
EndFunc

Func AddRef($pSelf)
	$g_iReferences += 1
	Return 2
EndFunc

Func Release($pSelf)
	$g_iReferences -= 1
	Return 1
EndFunc

Func NoTypes($pSelf, $pCount)
	Poke($pCount, "uint", 0)
	Return 0
EndFunc

Func NoType($pSelf, $iIndex, $iLocale, $pType)
	Return 0x80004001
EndFunc

Func LookUp($pSelf, $pNone, $pNames, $iCount, $iLocale, $pIds)
	Poke($pIds, "int", StringLen(TextAt(Peek($pNames, "ptr"))))
	Return 0
EndFunc

Func Ignore($oError)
EndFunc
