#include <Date.au3>
#include "check.au3"

Local $tSystem = _Date_Time_EncodeSystemTime(3, 9, 2024, 7, 5, 1, 20)
Show("fields", _Date_Time_SystemTimeToArray($tSystem))
For $iFormat = 0 To 4
	Show("text " & $iFormat, _Date_Time_SystemTimeToDateTimeStr($tSystem, $iFormat, 1))
Next
Show("date", _Date_Time_SystemTimeToDateStr($tSystem) & " " & _Date_Time_SystemTimeToDateStr($tSystem, 1))
Show("time", _Date_Time_SystemTimeToTimeStr($tSystem))

Local $tFile = _Date_Time_SystemTimeToFileTime(DllStructGetPtr($tSystem)), $tLater = _Date_Time_EncodeFileTime(3, 10, 2024)
Show("ticks", $tFile.Hi & " " & $tFile.Lo)
Show("file fields", _Date_Time_FileTimeToArray($tFile))
Show("file text", _Date_Time_FileTimeToStr($tFile, 1))
Show("compare", _Date_Time_CompareFileTime($tFile, $tLater) & _Date_Time_CompareFileTime($tLater, $tFile))
Show("weekday", DllStructGetData(_Date_Time_FileTimeToSystemTime($tLater), "Dow"))
Local $tEmpty = DllStructCreate($tagFILETIME)
Show("empty", _Date_Time_FileTimeToStr($tEmpty))

Show("to DOS", _Date_Time_FileTimeToDOSDateTime($tFile))
Show("DOS text", _Date_Time_DOSDateTimeToStr(0x5869, 0x38A1))
Show("DOS fields", _Date_Time_DOSDateTimeToArray(0x5869, 0x38A1))
Show("DOS date", _Date_Time_DOSDateToArray(0x5869))
Show("DOS time", _Date_Time_DOSTimeToArray(0x38A1))
$tFile = _Date_Time_DOSDateTimeToFileTime(0x5869, 0x38A1)
Show("from DOS", _Date_Time_FileTimeToStr($tFile))

; Central Europe: the last Sundays of March and October.
Local $tZone = DllStructCreate($tagTIME_ZONE_INFORMATION)
$tZone.Bias = -60
$tZone.DayBias = -60
Local $aStandard[8] = [0, 10, 0, 5, 3, 0, 0, 0], $aDaylight[8] = [0, 3, 0, 5, 2, 0, 0, 0]
For $i = 0 To 7
	DllStructSetData($tZone, "StdDate", $aStandard[$i], $i + 1)
	DllStructSetData($tZone, "DayDate", $aDaylight[$i], $i + 1)
Next
Local $aMoments[5][3] = [[1, 15, 12], [3, 31, 0], [3, 31, 1], [10, 27, 0], [10, 27, 4]]
For $i = 0 To UBound($aMoments) - 1
	$tSystem = _Date_Time_EncodeSystemTime($aMoments[$i][0], $aMoments[$i][1], 2024, $aMoments[$i][2], 30)
	$tSystem = _Date_Time_SystemTimeToTzSpecificLocalTime($tSystem, $tZone)
	Show("local", _Date_Time_SystemTimeToDateTimeStr($tSystem, 1))
	$tSystem = _Date_Time_TzSpecificLocalTimeToSystemTime($tSystem, $tZone)
	Show("and back", _Date_Time_SystemTimeToDateTimeStr($tSystem, 1))
Next
