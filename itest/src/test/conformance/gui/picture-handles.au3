#include <GuiImageList.au3>
#include <GuiListView.au3>
#include <ScreenCapture.au3>
#include <WinAPIHObj.au3>
#include <WinAPIIcons.au3>
#include <WinAPIRes.au3>
#include "check.au3"

Func Capture($iWidth = 32, $iHeight = 16)
	Return _ScreenCapture_Capture("", 0, 0, $iWidth - 1, $iHeight - 1, False)
EndFunc

_ScreenCapture_SaveImage("strip.bmp", Capture(48))
; One red pixel.
FileWrite("dot.ico", Binary("0x00000100010001010000010020003000000016000000" & _
		"28000000010000000200000001002000000000000000000000000000000000000000000000000000" & "0000FFFF00000000"))
Local $hBad = Ptr(0x12345678), $hBitmap = Capture(), $hIcon = _WinAPI_LoadImage(0, "dot.ico", 1, 16, 16, 16)
Show("types", VarGetType($hBitmap) & VarGetType($hIcon))
Show("delete", _WinAPI_DeleteObject($hBitmap))
Show("delete again", _WinAPI_DeleteObject($hBitmap))
Show("delete 0", _WinAPI_DeleteObject(0))
Show("delete a bad one", _WinAPI_DeleteObject($hBad))
Show("delete by number", _WinAPI_DeleteObject(Int(Capture())))
Show("delete a loaded one", _WinAPI_DeleteObject(_WinAPI_LoadImage(0, "strip.bmp", 0, 0, 0, 16)))
Show("delete an icon", _WinAPI_DeleteObject($hIcon))
Show("destroy a bitmap", _WinAPI_DestroyIcon(Capture()))

Local $hWindow = GUICreate("Pictures 7719"), $idPicture = GUICtrlCreatePic("", 0, 0, 100, 100)
Local $hFirst = Capture(), $hSecond = Capture()
Show("no image", GUICtrlSendMsg($idPicture, 0x173, 0, 0))
Show("set", GUICtrlSendMsg($idPicture, 0x172, 0, $hFirst))
Show("takes its size", ControlGetPos($hWindow, "", $idPicture))
Show("set a bad one", GUICtrlSendMsg($idPicture, 0x172, 0, $hBad))
Show("get", GUICtrlSendMsg($idPicture, 0x173, 0, 0) = $hFirst)
Show("set gives the old one", GUICtrlSendMsg($idPicture, 0x172, 0, $hSecond) = $hFirst)
Show("clear", GUICtrlSendMsg($idPicture, 0x172, 0, 0) = $hSecond)
Show("delete a file's", _WinAPI_DeleteObject(GUICtrlSendMsg(GUICtrlCreatePic("strip.bmp", 0, 0, 9, 9), 0x172, 0, $hFirst)))
Local $idButton = GUICtrlCreateButton("", 0, 0, 50, 50, 0x80)
Show("button", GUICtrlSendMsg($idButton, 0xF7, 0, $hFirst))
Show("button again", GUICtrlSendMsg($idButton, 0xF7, 0, $hSecond) = $hFirst)

Local $hList = _GUIImageList_Create()
Show("no size", _GUIImageList_Create(0, 0))
Show("add two", _GUIImageList_Add($hList, $hFirst))
Show("add too narrow", _GUIImageList_Add($hList, Capture(8, 8)))
Show("add two more", _GUIImageList_Add($hList, Capture(40, 30)))
Show("add a bad one", _GUIImageList_Add($hList, $hBad))
Show("add an icon's handle", _GUIImageList_Add($hList, $hIcon))
Show("add to none", _GUIImageList_Add(0, $hFirst))
Show("add a file", _GUIImageList_AddBitmap($hList, "strip.bmp"))
Show("add no file", _GUIImageList_AddBitmap($hList, "none.bmp"))
Show("add an icon", _GUIImageList_AddIcon($hList, "dot.ico"))
Show("add no icon", _GUIImageList_AddIcon($hList, "none.ico"))
Show("append", _GUIImageList_ReplaceIcon($hList, -1, $hIcon))
Show("replace", _GUIImageList_ReplaceIcon($hList, 0, $hIcon))
Show("replace past the end", _GUIImageList_ReplaceIcon($hList, 99, $hIcon))
Show("replace by a bad one", _GUIImageList_ReplaceIcon($hList, 0, $hBad))
Show("remove", _GUIImageList_Remove($hList, 0))
Show("remove past the end", _GUIImageList_Remove($hList, 99))
Show("count", _GUIImageList_GetImageCount($hList))
Show("remove all", _GUIImageList_Remove($hList) & _GUIImageList_GetImageCount($hList))
Show("count of none", _GUIImageList_GetImageCount(0))
Show("delete a list", _WinAPI_DeleteObject($hList))
Local $idView = GUICtrlCreateListView("a|b", 0, 0, 200, 200)
Show("first list", _GUICtrlListView_SetImageList($idView, $hList, 1))
Show("second list", _GUICtrlListView_SetImageList($idView, _GUIImageList_Create(), 1) = $hList)
Show("destroy a list", _GUIImageList_Destroy($hList))
Show("destroy none", _GUIImageList_Destroy(0))
Show("destroy an icon", _WinAPI_DestroyIcon($hIcon))
Show("destroy it again", _WinAPI_DestroyIcon($hIcon))
