@rem Offers to run .au3 files with this Tappet on a double click, or to undo that. With /yes or /undo it does not ask.
@"%~dp0bin\tappet.exe" "%~dp0share\register.au3" %*
