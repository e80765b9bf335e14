If False Then
	Show("wrong", 0)
Else
