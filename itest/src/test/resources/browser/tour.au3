; Every function of IE.au3, in one browser. 
#include <Array.au3>
#include <IE.au3>
#include "checks.au3"
Global Const $HOSTILE = '"''</p><b>\u0041 ${x}`' & ChrW(0x2028)
Global $g_sHeard = ""

Func Query()
	Return $oIE.document.location.search
EndFunc

Is(_IE_VersionInfo()[5] & _IEErrorNotify() & _IELoadWaitTimeout(), "V3.1-0True300000")
_IELoadWaitTimeout(60000)
Global $oIE = _IECreate($SITE & "page.html", 0, 0)
Is(ObjName($oIE) & $oIE.Busy & $oIE.ReadyState & $oIE.LocationName & $oIE.Visible, "IWebBrowser2False4ShopFalse")

; The document, as live objects
Local $oDocument = _IEDocGetObj($oIE), $oNote = _IEGetObjById($oIE, "note"), $sNames = ""
Is($oNote.INNERTEXT, "One" & @CRLF & "two")
Is($oDocument.querySelector("p").getAttribute("data-kind") & IsKeyword($oNote.getAttribute("none")) & IsObj($oDocument.getElementById("none")), "plain20")
Is($oDocument.forms(0).elements("who").value & $oDocument.all("note").tagName & $oDocument.all.tags("a").length & $oDocument.forms.order.size.options(1).text, "nobodyP4Large")
For $oLink In _IELinkGetCollection($oIE)
	$sNames &= StringLeft($oLink.innerText, 1)
Next
Is($sNames, "NNP")
Is(_IEGetObjById($oIE, $HOSTILE), 0, $_IEStatus_NoMatch)
Is(_IEBodyReadText("text"), 0, $_IEStatus_InvalidDataType)
Is(_IEFormSubmit($oNote), 0, $_IEStatus_InvalidObjectType)
Is(_IEAction($oNote, "dance"), 0, $_IEStatus_InvalidValue)
Is(IsObj(_IETagNameGetCollection($oIE, "td")) & _IETagNameGetCollection($oIE, "td", 1).innerText & _IETagNameAllGetCollection($oNote, 0).tagName, "1bBR")
_IEImgGetCollection($oIE)
Is(@extended, 1)
Is(_IEFormGetCollection($oIE, 1), 0, $_IEStatus_NoMatch)
Is(_ArrayToString(_IETableWriteToArray(_IETableGetCollection($oIE, 0), True), "|", -1, -1, "/"), "a||b/c|d|é/|f|g")
Is(_IETableWriteToArray(_IETableGetCollection($oIE, 0))[2][0], "b")
_IEPropertySet($oNote, "innertext", "")
_IEDocInsertText($oNote, "<i>")
_IEDocInsertHTML($oNote, "<b>x</b>", "afterbegin")
Is(_IEPropertyGet($oNote, "innerhtml") & _IEPropertyGet($oIE, "title") & _IEPropertyGet($oNote, "browserx") & _IEPropertyGet($oIE, "appcodename"), "<b>x</b>&lt;i&gt;Shop8Mozilla")
_IEHeadInsertEventScript($oIE, "note", "onclick", "this.title = 'clicked'")
_IEAction($oNote, "click")
Is($oNote.title, "clicked")
_IEAction(_IEGetObjById($oIE, "ask"), "click")
Is(_IEGetObjById($oIE, "ask").innerText, "false")
Local $oEval = $oDocument.parentWindow.eval
$oEval("function library(x) { return 2 * x }; library.version = 3")
Local $oLibrary = $oDocument.parentWindow.library
Is($oLibrary(4) & $oLibrary.version, "83")

; Frames
Is(_IEIsFrameSet($oIE) & _IEFrameGetCollection($oIE).length & _IEBodyReadText(_IEFrameGetCollection($oIE, 0)), "02Arrived")
Local $oFrame = _IEFrameGetObjByName($oIE, "inner"), $oOldBody = $oFrame.document.body
_IENavigate($oFrame, $SITE & "next.html?by=again")
Is(_IEPropertyGet($oFrame, "locationurl"), $SITE & "next.html?by=again")
Is(_IEPropertyGet($oOldBody, "innertext"), 0, $_IEStatus_ComError)
Is(_IEBodyReadText(_IEFrameGetObjByName($oIE, "foreign")), 0, $_IEStatus_AccessIsDenied)

; Forms
Local $oForm = _IEFormGetObjByName($oIE, "order"), $oWho = _IEFormElementGetObjByName($oForm, "who")
_IEFormElementSetValue($oWho, $HOSTILE, 0)
Is(_IEFormElementGetValue($oWho), $HOSTILE)
$oDocument.parentWindow.execScript("var kept = '" & SecretHide($HOSTILE) & "'")
Is($oDocument.parentWindow.kept, $HOSTILE)
_IEFormReset($oForm)
Is(_IEFormElementGetCollection($oForm, 0).value, "nobody")
Is(_IEFormElementSetValue(_IEGetObjByName($oIE, "file"), "/etc/hostname"), 0, $_IEStatus_InvalidObjectType)
$oWho.value = SecretHide("ann")
_IEFormElementOptionSelect(_IEGetObjByName($oIE, "size"), "large", 1, "byText")
_IEFormElementCheckBoxSelect($oForm, 1, "extra", 1, "byIndex")
_IEFormElementRadioSelect($oForm, "card", "pay")
Is(_IEFormElementRadioSelect($oForm, "cash", "pay", -1), False)
Is(_IEFormElementCheckBoxSelect($oForm, "z"), 0, $_IEStatus_NoMatch)
Is($oDocument.parentWindow.events.join(" "), "input:who change:who input:size change:size input:extra change:extra input:pay change:pay")
Is(_IEFormSubmit($oForm), -1)
Is(Query(), "?who=ann&size=l&extra=b&pay=card")
Is(_IEFormElementGetValue($oWho), 0, $_IEStatus_ComError)

; Links and history
_IEAction($oIE, "back")
Is(_IELoadWait($oIE), 1)
_IELinkClickByText($oIE, "next page")
Is(Query(), "?by=text")
_IENavigate($oIE, StringTrimLeft($SITE, StringLen("http://")) & "page.html")
_IELinkClickByIndex($oIE, 0)
Is(Query(), "?by=part")
_IENavigate($oIE, $SITE & "page.html")
_IEImgClick($oIE, "logo", "alt")
Is(Query(), "?by=image")
_IENavigate($oIE, $SITE & "page.html")
_IEFormImageClick($oIE, "Go on", "alt")
Is(StringRegExp(Query(), "go\.x="), 1)

; Other windows
_IENavigate($oIE, $SITE & "page.html")
_IEErrorNotify(False)
_IEGetObjById($oIE, "popup").click
Local $hStart = TimerInit(), $oPopup
Do
	$oPopup = _IEAttach("by=popup", "url")
Until Not @error Or TimerDiff($hStart) > 30000
_IELoadWait($oPopup)
_IEBodyWriteHTML($oPopup, "<u>new</u>")
Is(_IEBodyReadHTML($oPopup), "<u>new</u>")
_IEDocWriteHTML($oPopup, "<script>document.title = 6 * 7</script>")
Is(StringInStr(_IEDocReadHTML($oPopup), "<title>42</title>") > 0, True)
Is(_IEQuit($oPopup) & $oPopup & _IEAttach("Shop").LocationURL, "10" & $SITE & "page.html")
Local $oExample = _IE_Example("frameset"), $oIntroduction = _IE_Introduction()
Is(_IEIsFrameSet($oExample) & _IEBodyReadText(_IEFrameGetObjByName($oExample, "Menu")) & $oIntroduction.document.querySelector("h1").innerText, "1The frame MenuIE.au3")
_IEQuit($oExample)
_IEQuit($oIntroduction)
For $sClass In StringSplit("Tappet.Chromium Tappet.Edge Tappet.Firefox Shell.Explorer Shell.Explorer.1", " ", 2)
	Is(ObjCreate($sClass).Visible, False)
Next

; Events, and data to post
Func Window_BeforeNavigate2($oWindow, $sAddress, $iFlags, $sFrame, $dPosted, $sHeaders, ByRef $bCancel)
	$g_sHeard &= "before " & StringReplace($sAddress, $SITE, "") & " " & BinaryToString($dPosted) & "|"
	$bCancel = StringInStr($sAddress, "by=part") > 0
	If StringInStr($sAddress, "by=text") Then $g_sHeard &= $oWindow.LocationName & "|"
EndFunc
Func Window_DocumentComplete($oWindow, $sAddress)
	$g_sHeard &= "complete " & $oWindow.LocationName & "|"
EndFunc
Func Older_TitleChange($sTitle)
	$g_sHeard &= $sTitle & "|"
EndFunc
Func Older_NavigateComplete($sAddress)
	$g_sHeard &= StringReplace($sAddress, $SITE, "") & "|"
EndFunc
Func Note_onclick()
	Local $oSender = @COM_EventObj
	$g_sHeard &= $oSender.id & " " & $oSender.document.parentWindow.event.type & "|"
EndFunc
$oIE.Navigate($SITE & "echo", 0, "", "pin=" & SecretHide("1&2"), "X-Note: " & SecretHide("a" & @CRLF & "b") & @CRLF)
_IELoadWait($oIE)
Is(_IEBodyReadText($oIE), "POST application/x-www-form-urlencoded a b pin=1%262")
_IENavigate($oIE, $SITE & "page.html")
Is(ObjEvent($oIE, "Window_", "Nonsense"), 0, 0x80004002)
Local $oEvents = ObjEvent($oIE, "Window_", "DWebBrowserEvents2")
ObjEvent(_IEGetObjById($oIE, "note"), "Note_")
_IEGetObjById($oIE, "note").click()
Becomes("$g_sHeard", "note click|")
Is(_IELinkClickByIndex($oIE, 0), -1)
Is(_IENavigate($oIE, $SITE & "?by=part"), -1)
_IELinkClickByText($oIE, "next page")
Becomes("$g_sHeard", "note click|before next.html?by=part |before ?by=part |before next.html?by=text |Shop|complete Next|")
$g_sHeard = ""
$oIE.Navigate($SITE & "echo", 0, "", StringToBinary("{}"), "Content-Type: application/json")
_IELoadWait($oIE)
Becomes("$g_sHeard & _IEBodyReadText($oIE)", "before echo {}|complete " & $SITE & "echo|POST application/json null {}")
$oEvents.Stop
$g_sHeard = ""
$oEvents = ObjEvent($oIE, "Older_", "DWebBrowserEvents")
_IENavigate($oIE, $SITE & "next.html")
Becomes("$g_sHeard", "next.html|Next|")
$oIE.document.title = "Last"
Becomes("$g_sHeard", "next.html|Next|Last|")
$oEvents.Stop
Is(_IEErrorHandlerRegister("Missing"), 0, $_IEStatus_GeneralError)
_IEErrorNotify(True)
_IEErrorHandlerRegister()
Is($oIE.Dance(), "", 0x80020006)
_IEErrorHandlerDeRegister()

; Pages that cannot be had
Func Lost_NavigateError($oWindow, $sAddress)
	$g_sHeard = $sAddress
EndFunc
$oEvents = ObjEvent($oIE, "Lost_")
Is(_IENavigate($oIE, "/no/such/page.html"), -1)
Becomes("$g_sHeard & ' ' & $oIE.LocationURL", "file:///no/such/page.html file:///no/such/page.html")
$oEvents.Stop
_IENavigate($oIE, "http://[")
_IENavigate($oIE, $SITE & "next.html")
_IEBodyWriteHTML($oIE, "<a href='no-such-program:x'>Open</a>")
Is(_IELinkClickByIndex($oIE, 0), -1)

; A page that never loads
_IELoadWaitTimeout(500)
Is(_IENavigate($oIE, $SITE & "never"), -1, $_IEStatus_LoadWaitTimeout)
Is($oIE.Busy & $oIE.LocationURL, "True" & $SITE & "next.html")
_IELoadWaitTimeout(60000)
Is(_IEAction($oIE, "stop") & _IELoadWait($oIE), 11)
_IENavigate($oIE, $SITE & "next.html?by=patience")
Is(Query(), "?by=patience")

; A browser that is killed while a page loads
_IENavigate($oIE, $SITE & "never", 0)
ConsoleWrite("waiting" & @LF)
Is(_IELoadWait($oIE), 0, $_IEStatus_ClientDisconnected)
Is(_IEBodyReadText($oIE), 0, $_IEStatus_ClientDisconnected)
ConsoleWrite($g_iChecks & " checks" & @LF)
