; Scripts add styles of their own to the usual ones, $TTS_ALWAYSTIP and $TTS_NOPREFIX.
Global $_TT_ghTTDefaultStyle = 3
