#include <Date.au3>
#include "check.au3"

; The clock may tick between two readings, so they are compared by their distance.
Func IsNow($sTime)
	Return Abs(_DateDiff("s", $sTime, @YEAR & "/" & @MON & "/" & @MDAY & " " & @HOUR & ":" & @MIN & ":" & @SEC)) < 30
EndFunc

Func Written($tTime)
	Return _Date_Time_SystemTimeToDateTimeStr($tTime, 1)
EndFunc

Do
	Local $sNow = _NowCalc(), $sDate = _NowCalcDate(), $sBoth = _Now(), $sShort = _NowDate(), $sTime = _NowTime(), $sHours = _NowTime(5)
Until $sNow == _NowCalc()
Show("now", IsNow($sNow))
Show("date", $sDate == StringLeft($sNow, 10))
Show("regional", $sBoth == _DateTimeFormat($sNow, 0))
Show("regional date", $sShort == _DateTimeFormat($sDate, 0))
Show("regional time", $sTime == _DateTimeFormat($sNow, 3))
Show("24 hours", $sHours == StringRight($sNow, 8))

Show("local", IsNow(Written(_Date_Time_GetLocalTime())))
Local $tUniversal = _Date_Time_GetSystemTime()
Show("universal", IsNow(Written(_Date_Time_SystemTimeToTzSpecificLocalTime($tUniversal))))
Local $tFile = _Date_Time_GetSystemTimeAsFileTime(), $tLocalFile = _Date_Time_FileTimeToLocalFileTime($tFile)
Show("file time", IsNow(_Date_Time_FileTimeToStr($tLocalFile, 1)))
Local $tBack = _Date_Time_LocalFileTimeToFileTime($tLocalFile)
Show("and back", _Date_Time_FileTimeToStr($tBack) == _Date_Time_FileTimeToStr($tFile))
Show("DOS date", _Date_Time_DOSDateToStr(0x3621))
Show("DOS time", _Date_Time_DOSTimeToStr(0x944A))

Local $iTicks = _Date_Time_GetTickCount()
Sleep(100)
Show("ticks", _Date_Time_GetTickCount() - $iTicks >= 50)
