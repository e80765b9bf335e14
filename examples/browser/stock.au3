; Logs in to a site, pages through a table that JavaScript draws, and writes it to stock.xlsx.
;
;     tappet secret set stock          (the sample site's password is "open sesame")
;     tappet run stock.au3 [ADDRESS]
#include <Array.au3>
#include <Excel.au3>
#include <IE.au3>

Local $oIE = _IECreate($CmdLine[0] ? $CmdLine[1] : @ScriptDir & "/site/login.html", 0, 0)
If @error Then Exit 1

Local $oForm = _IEFormGetObjByName($oIE, "login")
_IEFormElementSetValue(_IEFormElementGetObjByName($oForm, "user"), "clerk")
_IEFormElementSetValue(_IEFormElementGetObjByName($oForm, "password"), SecretGet("stock"))
_IEAction(_IEGetObjById($oIE, "enter"), "click")
_IELoadWait($oIE)

Local $oTable = _IEGetObjById($oIE, "stock")
If @error Then
	ConsoleWriteError("The site refused the login." & @CRLF)
	Exit 2
EndIf

Local $aStock = _IETableWriteToArray($oTable, True), $oNext = _IEGetObjById($oIE, "next")
While Not $oNext.disabled
	$oNext.click()
	; Each page repeats the headings in its first row.
	_ArrayConcatenate($aStock, _IETableWriteToArray($oTable, True), 1)
WEnd
_IEQuit($oIE)

Local $oExcel = _Excel_Open(False), $oBook = _Excel_BookNew($oExcel)
_Excel_RangeWrite($oBook, Default, $aStock)
_Excel_BookSaveAs($oBook, @WorkingDir & "/stock.xlsx", $xlWorkbookDefault, True)
_Excel_Close($oExcel)
ConsoleWrite("Wrote " & UBound($aStock) - 1 & " items to stock.xlsx" & @CRLF)
