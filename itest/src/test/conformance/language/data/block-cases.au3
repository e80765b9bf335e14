Case 1
	Show("wrong", 0)
Case 2
	Show("a Case from an include", 2)
