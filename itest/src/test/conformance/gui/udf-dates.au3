#include <GuiDateTimePicker.au3>
#include <GuiIPAddress.au3>
#include <GuiMonthCal.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Dates 8415", 600, 400), $hMonth = _GUICtrlMonthCal_Create($hWindow, 0, 0), $hDays = _GUICtrlMonthCal_Create($hWindow, 300, 0, $MCS_MULTISELECT + $MCS_DAYSTATE)
Global $hDate = _GUICtrlDTP_Create($hWindow, 0, 200), $hOptional = _GUICtrlDTP_Create($hWindow, 200, 200, 150, 21, $DTS_SHOWNONE), $hAddress = _GUICtrlIpAddress_Create($hWindow, 0, 250)

Using("_GUICtrlMonthCal_", $hMonth)
Calls('SetCurSel(2021, 3, 14); GetCurSel(); GetCurSelStr(); GetCurSelStr("%d-%d-%d"); SetCurSel(2021, 2, 30); SetCalendarBorder(9, False); GetCalendarBorder(); GetCalendarCount(); GetColor(1); -SetColor(2, 0x123456); SetColor(2, 0x102030); GetColorArray(2); SetColor(9, 1)')
Calls('-SetFirstDOW(2); GetFirstDOW(); SetFirstDOW("monday"); GetFirstDOWStr(); GetMaxSelCount(); SetMaxSelCount(5); GetMonthDelta(); SetMonthDelta(3); GetMonthDelta(); SetMonthDelta(0); GetUnicodeFormat(); SetUnicodeFormat(); GetUnicodeFormat()')
Calls('=_GUICtrlMonthCal_GetMinReqWidth($hMonth) = WinGetPos($hMonth)[2]; =_GUICtrlMonthCal_GetMinReqHeight($hMonth) = DllStructGetData(_GUICtrlMonthCal_GetMinReqRect($hMonth), 4); =_GUICtrlMonthCal_GetMinReqRectArray($hMonth)[0]; =_GUICtrlMonthCal_GetMaxTodayWidth($hMonth) > 50')
Calls('=DllStructGetData(_GUICtrlMonthCal_GetMonthRange($hMonth, True), "MaxDay"); GetMonthRangeMax(); GetMonthRangeMin(True); GetMonthRangeMaxStr(); GetMonthRangeMinStr(); GetMonthRangeSpan(); GetMonthRangeSpan(True)')
Calls('GetRange(); GetRangeMaxStr(); SetRange(2021, 1, 5, 2021, 6, 20); GetRange(); GetRangeMin(); GetRangeMax(); GetRangeMinStr(); SetCurSel(2022, 1, 1); SetRange(2021, 13, 5, 2021, 6, 20); GetSelRange(); SetSelRange(2021, 3, 1, 2021, 3, 2); SetToday(2021, 3, 7); GetToday(); GetTodayStr()')
Calls('=DllStructGetData(_GUICtrlMonthCal_HitTest($hMonth, 80, 80), "Hit"); =DllStructGetData(_GUICtrlMonthCal_HitTest($hMonth, 10, 10), "Hit")')
Global $aBold[3] = [1, 2, 4]
Using("_GUICtrlMonthCal_", $hDays)
Calls('GetMaxSelCount(); SetSelRange(2021, 3, 1, 2021, 3, 4); GetSelRange(); GetSelRangeMin(); GetSelRangeMax(); SetSelRange(2021, 3, 9, 2021, 3, 6); GetSelRangeMinStr(); GetSelRangeMaxStr(); SetMaxSelCount(20); GetMaxSelCount(); SetMaxSelCount(0); SetCurSel(2021, 1, 1); SetDayState($aBold); =_GUICtrlMonthCal_SetDayState($hMonth, $aBold); =_GUICtrlMonthCal_Destroy($hDate); =_GUICtrlMonthCal_Destroy($hDays); =$hDays')

Global $aTime[7] = [False, 2021, 3, 14, 15, 9, 26], $aNone[7] = [True], $aBad[7] = [False, 2021, 2, 30], $aLate[7] = [False, 2030, 1, 1], $aRange[14] = [True, 2020, 1, 2, 3, 4, 5, True, 2022, 6, 7, 8, 9, 10]
Using("_GUICtrlDTP_", $hDate)
Calls('SetSystemTime($aTime); GetSystemTime(); GetSystemTimeEx(); SetSystemTime($aBad); SetSystemTime($aNone); SetFormat("dd.MM.yyyy HH:mm"); =ControlGetText($hWindow, "", $hDate); SetFormat(""); GetRange(); SetRange($aRange); GetRange(); GetRangeEx(); SetSystemTime($aLate); GetSystemTime()')
Calls('GetMCColor(0); -SetMCColor(2, 0x123456); GetMCColor(2); GetMCFont(); SetMCFont(0); -GetMonthCal()')
Global $tRange = _GUICtrlDTP_GetRangeEx($hDate), $tTime = _GUICtrlDTP_GetSystemTimeEx($hDate)
Using("_GUICtrlDTP_", $hOptional)
Calls('SetSystemTimeEx($tTime); GetSystemTime(); SetRangeEx($tRange); GetRange(); SetSystemTime($aNone); GetSystemTime(); GetSystemTimeEx(); =_GUICtrlDTP_Destroy($hOptional); =$hOptional')

Global $aFour[4] = [1, 2, 3, 4], $aThree[3] = [9, 9, 9], $tAddress
Using("_GUICtrlIpAddress_", $hAddress)
$tAddress = Calls('IsBlank(); Get(); Set("24.168.2.228"); Get(); GetArray(); IsBlank(); =ControlGetText($hWindow, "", $hAddress); GetEx()')
Calls('Set("1.2.3"); Get(); Set("300.2.3.x"); Get(); SetEx($tAddress); Get(); SetArray($aFour); SetArray($aThree); Get(); SetRange(0, 10, 20); SetRange(4); SetRange(1, 0, 256); Set("5.5.5.5"); Get(); ClearAddress(); IsBlank()')
Calls('SetFocus(2); SetFont("Courier New", 9, 700, True); ShowHide(@SW_HIDE); ShowHide(@SW_SHOW); ShowHide(3); =_GUICtrlIpAddress_Destroy($hAddress)')
