#include "../Shelf.au3"

Local $mShelf[]
_Shelf_Add($mShelf, "bolt", 40)
ConsoleWrite(_Shelf_Report($mShelf)) ; bolt: 40
