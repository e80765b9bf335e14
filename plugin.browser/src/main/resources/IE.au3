Global Enum $_IEStatus_Success, $_IEStatus_GeneralError, $_IEStatus_ComError, $_IEStatus_InvalidDataType, _
		$_IEStatus_InvalidObjectType, $_IEStatus_InvalidValue, $_IEStatus_LoadWaitTimeout, $_IEStatus_NoMatch, _
		$_IEStatus_AccessIsDenied, $_IEStatus_ClientDisconnected
