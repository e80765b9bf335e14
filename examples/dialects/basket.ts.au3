; A class with a private list:  tappet basket.ts.au3
$Basket = Func(Class, $owner)
	@Readonly $this.owner = $owner
	@Private $this.totals = {"lines": 0, "price": 0}

	$add = Func($price, $count = 1)
		$this.totals.lines += 1
		$this.totals.price += $price * $count
		Return $this
	EndFunc

	$bill = Func()
		Return (<<<)
		"{$this.owner} owes {$this.totals.price} for {$this.totals.lines} lines"
		(>>>)
	EndFunc
EndFunc

#MAIN
ConsoleWrite($Basket("Ada").add(5).add(4, 3).bill() & @CRLF)
