; Access, extensions, inner classes, the member tables, closures and lists within lists.
$Named = Func(Extension)
	@Public $this.tags = ["new", "plain"]
	$title = Func()
		Return $this.__cName__ & " " & $this.id
	EndFunc
EndFunc

$Order = Func(Class, $id)
	@Extends $Named
	@Readonly $this.id = $id
	@Private $this.lines = {"count": 0}

	$add = Func($count = 1, $free = 0)
		$this.lines.count += $count + $free
		Return $this
	EndFunc

	$count = Func()
		Return $this.lines{"count"} & "/" & @NumParams
	EndFunc

	$Note = Func(Class, $text)
		$show = Func()
			Return $text & " for " & $this.__Parent__.id
		EndFunc
	EndFunc
EndFunc

$counter = Func()
	$count = 0
	Return Func()
		$count += 1
		Return $count
	EndFunc
EndFunc

$pick = Func($double)
	If $double Then
		$apply = Func($x)
			Return $x * 2
		EndFunc
	Else
		$apply = Func($x)
			Return $x
		EndFunc
	EndIf
	Return $apply(21)
EndFunc

#MAIN
ConsoleWrite(_TS_ErrorNotify($_TS_IGNORE) & @CRLF)
Local $o = $Order(7)
ConsoleWrite($o.add().add(, 10).count() & " " & $o.title() & " " & $o.tags[1] & " " & $o.Note("wrap").show() & @CRLF)
$o.id = 8
ConsoleWrite((@error <> 0) & " " & $o.id & @CRLF)
Local $hidden = $o.add(0).lines
ConsoleWrite((@error <> 0) & " " & IsObj($hidden) & " " & IsObj($o) & @CRLF)
Local $methods = $o.__Methods__, $properties = $o.__Properties__
ConsoleWrite($methods[0][0] & " " & $methods[2][1] & " " & $methods[2][2] & "(" & $methods[2][3] & ")" & @CRLF)
ConsoleWrite($properties[0][3] & " " & $properties[2][1] & " " & $properties[2][3] & @CRLF)

Local $one = $counter(), $two = $counter()
$one()
ConsoleWrite($one() & " " & $two() & " " & $pick(True) & " " & $pick(False) & @CRLF)

Local $site = {
	"Name" => "a, {b}",
	'size': {"w": StringLen("1, 2"), "h": True ? 3 : 4},
}
Local $page = (<<<)
"<a href='{$site.size.w}'>{$site.NAME}</a>{@TAB}{ $not }"
(>>>)
ConsoleWrite($page & " " & $site{"size"}{"h"} & @CRLF)
