#include-once

Global Enum $_TS_IGNORE, $_TS_CONSOLE, $_TS_MSGBOX

_TS_ErrorNotify($_TS_CONSOLE)
