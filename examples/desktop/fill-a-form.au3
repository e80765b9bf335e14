; Fills in a Zenity form through its controls, with no key press and no pointer, and prints what Zenity makes of it.
#include <AutoItConstants.au3>

Local $zenity = Run('zenity --forms --title="New order" --text=Order --add-entry=Item --add-entry=Note' & _
        ' --add-password=Code --add-combo=Size --combo-values=Small|Medium|Large', "", @SW_SHOW, $STDOUT_CHILD)
Local $form = WinWait("New order", "Item", 60)
If Not $form Then
    ConsoleWriteError("The form did not appear." & @CRLF)
    Exit 1
EndIf

ControlSetText($form, "", "Edit1", "Crème brûlée")
ControlSetText($form, "", "[CLASS:Edit; INSTANCE:2]", 'with "two" spoons')
ControlSetText($form, "", "Edit3", "4711")
ControlCommand($form, "", "ComboBox1", "SelectString", "Large")
ControlClick($form, "", "OK")

ProcessWaitClose($zenity)
ConsoleWrite(StdoutRead($zenity))
