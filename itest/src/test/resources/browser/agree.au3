If WinWaitActive("Message from webpage", "", 30) Then Send("{ENTER}")
