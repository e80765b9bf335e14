Show("ExitLoop in an include", 1)
ExitLoop
