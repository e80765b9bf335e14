; An array element can be the counter of a For loop.
#include "check.au3"
Local $a[2] = [7, 8]
For $a[1] = 1 To 3
	Show("turn", $a)
Next
Show("afterwards", $a)
