Global Enum $_IEStatus_Success, $_IEStatus_GeneralError, $_IEStatus_ComError, $_IEStatus_InvalidDataType, _
		$_IEStatus_InvalidObjectType, $_IEStatus_InvalidValue, $_IEStatus_LoadWaitTimeout, $_IEStatus_NoMatch, _
		$_IEStatus_AccessIsDenied, $_IEStatus_ClientDisconnected

Global $__g_oIEErrorHandler = 0

; Has a function called for each COM error. With none named, the error is printed. Returns 1, or 0 with @error 1.
Func _IEErrorHandlerRegister($sFunctionName = "__IEInternalErrorHandler")
	$__g_oIEErrorHandler = ObjEvent("AutoIt.Error", $sFunctionName)
	Return IsObj($__g_oIEErrorHandler) ? 1 : SetError($_IEStatus_GeneralError, 1, 0)
EndFunc

; Makes COM errors fatal again. Returns 1.
Func _IEErrorHandlerDeRegister()
	$__g_oIEErrorHandler = 0
	Return 1
EndFunc

Func __IEInternalErrorHandler($oError)
	If _IEErrorNotify() Then ConsoleWriteError("IE.au3, line " & $oError.scriptline & ": COM error 0x" & Hex($oError.number, 8) & _
			": " & ($oError.retcode ? $oError.description : $oError.windescription) & @CRLF)
EndFunc
