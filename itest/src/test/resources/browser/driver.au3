; WebDriver over winhttp.dll. The arguments are a site, a free port and a browser.
#include <Json.au3>
#include "checks.au3"
Global Const $DLL = DllOpen("winhttp.dll"), $PORT = $CmdLine[2]
Global Const $HTTP = DllCall($DLL, "handle", "WinHttpOpen", "wstr", "Test", "dword", 1, "ptr", 0, "ptr", 0, "dword", 0)[0]
Global Const $DRIVER = DllCall($DLL, "handle", "WinHttpConnect", "handle", $HTTP, "wstr", "127.0.0.1", "dword", $PORT, "dword", 0)[0]
Global $g_sSession = ""

Func Command($sMethod, $sPath, $sJson = "", $sWanted = "[value]")
	Local $hRequest = DllCall($DLL, "handle", "WinHttpOpenRequest", "handle", $DRIVER, "wstr", $sMethod, "wstr", $g_sSession & $sPath, "ptr", 0, "ptr", 0, "ptr", 0, "dword", 0)[0]
	DllCall($DLL, "bool", "WinHttpSendRequest", "handle", $hRequest, "wstr", "Content-Type: application/json", "dword", 0, _
			"str", $sJson, "dword", StringLen($sJson), "dword", StringLen($sJson), "ptr", 0)
	DllCall($DLL, "bool", "WinHttpReceiveResponse", "handle", $hRequest, "ptr", 0)
	Local $sReply = "", $tPiece = DllStructCreate("char[512]")
	Do
		Local $iCount = DllCall($DLL, "bool", "WinHttpReadData", "handle", $hRequest, "struct*", $tPiece, "dword", 512, "dword*", 0)[4]
		$sReply &= StringLeft(DllStructGetData($tPiece, 1), $iCount)
	Until $iCount = 0
	DllCall($DLL, "bool", "WinHttpCloseHandle", "handle", $hRequest)
	Local $oReply = Json_Decode($sReply), $vFound = Json_Get($oReply, $sWanted)
	Return $vFound
EndFunc

Func Find($sSelector)
	Return "/element/" & Command("POST", "/element", '{"using": "css selector", "value": "' & $sSelector & '"}', '[value]["element-6066-11e4-a52e-4f735466cecf"]')
EndFunc

Local $iDriver = Run('"chromedriver" --port=' & $PORT, "", @SW_HIDE, 8)
Becomes('Command("GET", "/status", "", "[value][ready]")', True)
$g_sSession = "/session/" & Command("POST", "/session", '{"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"binary": ' & _
		Json_Encode($CmdLine[3]) & ', "args": ["--headless", "--no-sandbox"]}}}}', "[value][sessionId]")
Command("POST", "/url", '{"url": "' & $SITE & 'login.html"}')
Local $sUser = Find("[name=user]"), $iRows = 0
Command("POST", $sUser & "/value", '{"text": "clerk"}')
Command("POST", Find("[name=password]") & "/value", '{"text": "open sesame"}')
Command("POST", Find("#enter") & "/click", "{}")
Becomes('Command("GET", "/title")', "Stock")
For $iPage = 1 To 3
	$iRows += UBound(Command("POST", "/elements", '{"using": "tag name", "value": "tr"}')) - 1
	Command("POST", Find("#next") & "/click", "{}")
Next
Is($iRows & " " & Command("GET", Find("tr:last-child td") & "/text"), "25 Bolt M25")
Is(Command("GET", $sUser & "/text", "", "[value][error]"), "stale element reference")
Command("DELETE", "")
ProcessClose($iDriver)
Becomes("ProcessExists($iDriver)", 0)
ConsoleWrite($g_iChecks & " checks" & @LF)
