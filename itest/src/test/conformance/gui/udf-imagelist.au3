#include <GuiImageList.au3>
#include <WinAPI.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Images 8203", 200, 100), $hImages = _GUIImageList_Create(16, 16, 4, 1), $hScreen = _WinAPI_GetDC($hWindow)
Global $hDevice = _WinAPI_CreateCompatibleDC($hScreen), $hClear = _WinAPI_CreateSolidBitmap($hWindow, 0x123456, 16, 16)
_WinAPI_SelectObject($hDevice, _WinAPI_CreateSolidBitmap($hWindow, 0xFFFFFF, 40, 40))
GUISetState()
For $iColour In StringSplit("0xFF0000 0x00FF00 0x0000FF", " ", 2)
	_GUIImageList_Add($hImages, _WinAPI_CreateSolidBitmap($hWindow, Number($iColour), 16, 16))
Next
_GUIImageList_AddMasked($hImages, $hClear, 0x563412)
Using("_GUIImageList_", $hImages)
Calls('=Drawn(0); =Drawn(1); Swap(1, 2); =Drawn(2); Copy(0, 1); =Drawn(1); =Drawn(0); Copy(0, 9); Swap(9, 0); Draw(9, $hDevice, 0, 0)')
Calls('DrawEx(0, $hDevice, 20, 20, 4, 4); =Pixel(23, 23); =Pixel(25, 25); GetBkColor(); SetBkColor(0x00FFFF); GetBkColor(); Draw(3, $hDevice, 20, 0, 1); =Pixel(22, 2); SetBkColor(-1)')
Calls('=_WinAPI_DrawIconEx($hDevice, 0, 0, _GUIImageList_GetIcon($hImages, 0)); =Pixel(2, 2); GetIcon(9); =_GUIImageList_DestroyIcon(_GUIImageList_GetIcon($hImages, 0)); =_GUIImageList_DestroyIcon(0); =_GUIImageList_GetImageInfoEx($hImages, 1).Right; GetImageInfoEx(9)')
Calls('=_GUIImageList_DragMove(1, 1); =_GUIImageList_DragEnter($hWindow, 1, 1); BeginDrag(0, 0, 0); =_GUIImageList_DragEnter($hWindow, 30, 40); =_GUIImageList_DragMove(35, 45); =_GUIImageList_DragLeave($hWindow); =_GUIImageList_EndDrag(); BeginDrag(9, 0, 0)')
$hImages = Calls('SetImageCount(6); GetImageCount(); SetImageCount(2); =_GUIImageList_Duplicate(0); Duplicate()')
Using("_GUIImageList_", $hImages)
Calls('GetImageCount(); =Drawn(0); SetIconSize(20, 10); GetImageCount(); GetIconSize()')

Func Drawn($iIndex)
	Return _GUIImageList_Draw($hImages, $iIndex, $hDevice, 0, 0) & " " & Pixel(8, 8)
EndFunc

Func Pixel($iX, $iY)
	Return Hex(_WinAPI_GetPixel($hDevice, $iX, $iY), 6)
EndFunc
