; Fills in the ledger and books it. For each call it prints a name, the result, and the milliseconds that it took.
Global $ledger = WinWaitActive("Ledger", "Customer", 60), $start
Global Const $COMBO = "[CLASS:ComboBox; NAME:Currency]", $BOOK = "[CLASS:Button; TEXT:Book]"

Func Note($name, $result, $error = @error)
    ConsoleWrite($name & @TAB & ($error ? "fails" : $result) & @TAB & Round(TimerDiff($start), 1) & @LF)
    $start = TimerInit()
EndFunc

Func Field($name)
    Return "[CLASS:Edit; NAME:" & $name & "]"
EndFunc

$start = TimerInit()
Note("set text", ControlSetText($ledger, "", Field("Customer"), "Zoë & Søn"))
Note("send", ControlSend($ledger, "", Field("Customer"), "{END}s"))
Note("paste", ControlCommand($ledger, "", Field("Customer"), "EditPaste", " Ω"))
Note("get text", ControlGetText($ledger, "", Field("Customer")))
Note("password", ControlSetText($ledger, "", Field("PIN"), "4711"))
Note("number", ControlSetText($ledger, "", Field("Amount"), "1234.5"))
Note("combo open", ControlCommand($ledger, "", $COMBO, "ShowDropDown"))
Note("combo close", ControlCommand($ledger, "", $COMBO, "HideDropDown"))
Note("combo select", ControlCommand($ledger, "", $COMBO, "SelectString", "GBP"))
Note("combo read", ControlCommand($ledger, "", $COMBO, "GetCurrentSelection"))
Note("check", ControlCommand($ledger, "", "[CLASS:Button; TEXT:Paid]", "Check"))
Note("check read", ControlCommand($ledger, "", "[CLASS:Button; TEXT:Paid]", "IsChecked"))
Note("radio", ControlCommand($ledger, "", "[CLASS:Button; TEXT:Mail]", "Check"))
Note("slider", ControlSetText($ledger, "", "msctls_trackbar321", 7))
Note("list select", ControlCommand($ledger, "", "ListBox1", "SelectString", "South"))
Note("list read", ControlCommand($ledger, "", "ListBox1", "GetCurrentSelection"))
Note("table read", ControlListView($ledger, "", "SysListView321", "GetText", 1, 1))
Note("table select", ControlListView($ledger, "", "SysListView321", "Select", 1))
Note("tree read", ControlTreeView($ledger, "", "SysTreeView321", "GetText", "#0|#0"))
Note("tree select", ControlTreeView($ledger, "", "SysTreeView321", "Select", "Costs|Rent"))
Local $tabs = "[CLASS:SysTabControl32; INSTANCE:" & ($CmdLine[1] = "firefox" ? 2 : 1) & "]"
Note("tab turn", ControlCommand($ledger, "", $tabs, "TabRight"))
Note("tab read", ControlCommand($ledger, "", $tabs, "CurrentTab"))
Note("menu", WinMenuSelectItem($ledger, "", "Invoice", "Mark"))
Note("click", ControlClick($ledger, "", $BOOK))
Local $place = WinGetPos(ControlGetHandle($ledger, "", $BOOK))
Note("place", UBound($place))
MouseClick("left", $place[0] + $place[2] - 8, $place[1] + $place[3] - 6, 1, 0)
