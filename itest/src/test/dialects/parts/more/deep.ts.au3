@Namespace lib/deep
#include "/text.ts"

Global Const $depth = StringLen(lib/text::$shout("a"))
