package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.DetailMessages.ILD_BLEND25;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_BLEND50;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_MASK;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_TRANSPARENT;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Values;

/** GuiImageList.au3, over the functions of comctl32. */
@FunctionTable("""
        [GuiImageList.au3 _GUIImageList_ comctl32.dll]
        Copy(images, from, to) := bool ImageList_Copy(handle images, int to, handle images, int from, uint 0) | result <> 0 | Copies a picture over another.
        Swap(images, one, other) := bool ImageList_Copy(handle images, int other, handle images, int one, uint 1) | result <> 0 | Swaps two pictures.
        Duplicate := handle ImageList_Duplicate(handle images) | Returns a new list with the same pictures.
        SetImageCount := bool ImageList_SetImageCount(handle images, uint count) | result <> 0 | Drops the last pictures, or adds blank ones.
        SetIconSize := bool ImageList_SetIconSize(handle images, int width, int height) | result <> 0 | Empties a list, and gives it another size.
        GetBkColor := dword ImageList_GetBkColor(handle images) | Returns the colour that is drawn behind the pictures.
        SetBkColor := dword ImageList_SetBkColor(handle images, dword colour) \
            | Sets that colour to 0xBBGGRR or $CLR_NONE, and returns the one before.
        GetIcon := handle ImageList_GetIcon(handle images, int index, uint drawing(style) = 0) | Returns a new icon with one of the pictures.
        bool user32!DestroyIcon(handle icon) | Releases an icon. Returns 1, or 0 if the handle is not that of one.
        GetImageInfoEx := bool ImageList_GetImageInfo(handle images, int index, out $tagIMAGEINFO info) | info \
            | Returns a $tagIMAGEINFO: a bitmap with all pictures, and where one is in it.
        Draw := bool ImageList_Draw(handle images, int index, handle device, int x, int y, uint drawing(style) = 0) | result <> 0 \
            | Draws a picture: with no background (1), tinted a little (2) or much (4), or as its mask (8).
        DrawEx(images, index, device, x, y, width = 0, height = 0, background = -1, tint = -1, style = 0) := \
            bool ImageList_DrawEx(handle images, int index, handle device, int x, int y, int width, int height, dword background, dword tint, uint drawing(style)) \
            | result <> 0 | Draws a picture, cut to a size unless that is 0, with its background and its tint as 0xBBGGRR.
        BeginDrag := bool ImageList_BeginDrag(handle images, int index, int x, int y) | result <> 0 | Picks up a picture by a point within it.
        DragEnter := bool ImageList_DragEnter(hwnd window, int x, int y) | result <> 0 | Shows the picked picture at a point, counted from a window's corner.
        DragMove := bool ImageList_DragMove(int x, int y) | result <> 0 | Moves the picked picture.
        DragLeave := bool ImageList_DragLeave(hwnd window) | result <> 0 | Hides the picked picture.
        EndDrag := none ImageList_EndDrag() | 0 | Lets go of the picked picture.
        """)
final class ImageListRows {
    private ImageListRows() {}

    static int drawing(ScriptContext context, Object style) {
        return GuiLibrary.unpack(Values.toInt(style), ILD_TRANSPARENT, ILD_BLEND25, ILD_BLEND50, ILD_MASK);
    }
}
