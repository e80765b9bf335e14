	Show("closed in an include", 1)
EndIf
