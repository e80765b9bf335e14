#include <GDIPlus.au3>
#include "check.au3"

_GDIPlus_Startup()
Local $hModule = DllCall("kernel32.dll", "handle", "LoadLibraryW", "wstr", "comctl32.dll")[0]
Show("a tool bar's pictures", _GDIPlus_ImageGetHeight(_GDIPlus_BitmapCreateFromResource($hModule, "#120")))
Show("missing", _GDIPlus_BitmapCreateFromResource($hModule, "MISSING"))
