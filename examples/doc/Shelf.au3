#include-once

; #FUNCTION# ===========================================================================================================
; Name ..........: _Shelf_Add
; Description ...: Puts an article on a shelf.
; Syntax ........: _Shelf_Add(ByRef $mShelf, $sArticle [, $iCount = 1])
; Parameters ....: $mShelf   - A map from articles to their counts.
;                  $sArticle - The article's name.
;                  $iCount   - [optional] How many. The default is 1.
;                              A negative count takes some away.
; Return values .: Success - The article's new count.
;                  Failure - 0, and sets @error:
;                            1 - there are too few to take away
; Related .......: _Shelf_Report
; Example .......: No
; ======================================================================================================================
Func _Shelf_Add(ByRef $mShelf, $sArticle, $iCount = 1)
	Local $iTotal = $iCount + (MapExists($mShelf, $sArticle) ? $mShelf[$sArticle] : 0)
	If $iTotal < 0 Then Return SetError(1, 0, 0)
	$mShelf[$sArticle] = $iTotal
	Return $iTotal
EndFunc

; #FUNCTION# ===========================================================================================================
; Description ...: Lists a shelf. Its help is in help/_Shelf_Report.txt.
; ======================================================================================================================
Func _Shelf_Report(Const ByRef $mShelf, $sFormat = "%s: %d")
	Local $sReport = ""
	For $sArticle In MapKeys($mShelf)
		$sReport &= StringFormat($sFormat, $sArticle, $mShelf[$sArticle]) & @CRLF
	Next
	Return $sReport
EndFunc
