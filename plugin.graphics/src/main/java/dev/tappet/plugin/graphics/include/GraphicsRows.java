package dev.tappet.plugin.graphics.include;

import dev.tappet.api.Needs;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;

/** Drawing, with its settings, and text. */
@Needs(services = NativeMemory.class)
@FunctionTable("""
        [GDIPlus.au3 _GDIPlus_ gdiplus.dll]
        GraphicsClear := gpstatus GdipGraphicsClear(handle graphics, dword colour = 0xFF000000) | Gives every pixel a colour.
        GraphicsCreateFromHDC := gpstatus GdipCreateFromHDC(handle device, out handle graphics) | graphics | Returns a graphics for a device context.
        GraphicsCreateFromHWND := gpstatus GdipCreateFromHWND(ptr window, out handle graphics) | graphics | Returns a graphics for a window or a control.
        GraphicsDispose := gpstatus GdipDeleteGraphics(handle graphics) | Releases a graphics.
        GraphicsDrawArc(graphics, x, y, width, height, start, sweep, pen = 0) := gpstatus GdipDrawArc(handle graphics, handle pen(pen) = 0, float x, float y, float width, float height, float start, float sweep) \
            | Draws a part of an ellipse.
        GraphicsDrawBezier(graphics, x1, y1, x2, y2, x3, y3, x4, y4, pen = 0) := gpstatus GdipDrawBezier(handle graphics, handle pen(pen) = 0, float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4) \
            | Draws a Bézier curve.
        GraphicsDrawClosedCurve(graphics, points, pen = 0) := gpstatus GdipDrawClosedCurve(handle graphics, handle pen(pen) = 0, struct* points(points), int count(points)) \
            | Draws a loop through points.
        GraphicsDrawClosedCurve2(graphics, points, tension, pen = 0) := gpstatus GdipDrawClosedCurve2(handle graphics, handle pen(pen) = 0, struct* points(points), int count(points), float tension) \
            | Draws a loop through points, with a tension.
        GraphicsDrawCurve(graphics, points, pen = 0) := gpstatus GdipDrawCurve(handle graphics, handle pen(pen) = 0, struct* points(points), int count(points)) \
            | Draws a curve through points.
        GraphicsDrawCurve2(graphics, points, tension, pen = 0) := gpstatus GdipDrawCurve2(handle graphics, handle pen(pen) = 0, struct* points(points), int count(points), float tension) \
            | Draws a curve through points, with a tension.
        GraphicsDrawEllipse(graphics, x, y, width, height, pen = 0) := gpstatus GdipDrawEllipse(handle graphics, handle pen(pen) = 0, float x, float y, float width, float height) \
            | Draws an ellipse.
        GraphicsDrawLine(graphics, x1, y1, x2, y2, pen = 0) := gpstatus GdipDrawLine(handle graphics, handle pen(pen) = 0, float x1, float y1, float x2, float y2) | Draws a line.
        GraphicsDrawPath(graphics, path, pen = 0) := gpstatus GdipDrawPath(handle graphics, handle pen(pen) = 0, handle path) | Draws a path.
        GraphicsDrawPie(graphics, x, y, width, height, start, sweep, pen = 0) := gpstatus GdipDrawPie(handle graphics, handle pen(pen) = 0, float x, float y, float width, float height, float start, float sweep) \
            | Draws a slice of an ellipse.
        GraphicsDrawPolygon(graphics, points, pen = 0) := gpstatus GdipDrawPolygon(handle graphics, handle pen(pen) = 0, struct* points(points), int count(points)) \
            | Draws a polygon.
        GraphicsDrawRect(graphics, x, y, width, height, pen = 0) := gpstatus GdipDrawRectangle(handle graphics, handle pen(pen) = 0, float x, float y, float width, float height) \
            | Draws a rectangle.
        GraphicsFillClosedCurve(graphics, points, brush = 0) := gpstatus GdipFillClosedCurve(handle graphics, handle brush(brush) = 0, struct* points(points), int count(points)) \
            | Fills a loop through points.
        GraphicsFillClosedCurve2(graphics, points, tension, brush = 0, mode = 0) := gpstatus GdipFillClosedCurve2(handle graphics, handle brush(brush), struct* points(points), int count(points), float tension, int mode) \
            | Fills a loop through points, with a tension.
        GraphicsFillEllipse(graphics, x, y, width, height, brush = 0) := gpstatus GdipFillEllipse(handle graphics, handle brush(brush) = 0, float x, float y, float width, float height) \
            | Fills an ellipse.
        GraphicsFillPath(graphics, path, brush = 0) := gpstatus GdipFillPath(handle graphics, handle brush(brush) = 0, handle path) | Fills a path.
        GraphicsFillPie(graphics, x, y, width, height, start, sweep, brush = 0) := gpstatus GdipFillPie(handle graphics, handle brush(brush) = 0, float x, float y, float width, float height, float start, float sweep) \
            | Fills a slice of an ellipse.
        GraphicsFillPolygon(graphics, points, brush = 0) := gpstatus GdipFillPolygon(handle graphics, handle brush(brush), struct* points(points), int count(points), int 0) \
            | Fills a polygon.
        GraphicsFillRect(graphics, x, y, width, height, brush = 0) := gpstatus GdipFillRectangle(handle graphics, handle brush(brush) = 0, float x, float y, float width, float height) \
            | Fills a rectangle.
        GraphicsFillRegion(graphics, region, brush = 0) := gpstatus GdipFillRegion(handle graphics, handle brush(brush) = 0, handle region) | Fills a region.
        GraphicsDrawImage := gpstatus GdipDrawImage(handle graphics, handle image, float x, float y) | Draws a picture.
        GraphicsDrawImageRect := gpstatus GdipDrawImageRect(handle graphics, handle image, float x, float y, float width, float height) | Draws a picture in a rectangle.
        GraphicsDrawImageRectRect(graphics, image, x, y, width, height, toX, toY, toWidth, toHeight, attributes = 0, unit = 2) := gpstatus GdipDrawImageRectRect(handle graphics, handle image, float toX, float toY, float toWidth, float toHeight, float x, float y, float width, float height, int unit, handle attributes, ptr 0, ptr 0) \
            | Draws a part of a picture in a rectangle.
        GraphicsDrawImagePointsRect(graphics, image, x1, y1, x2, y2, x3, y3, x, y, width, height, attributes = 0, unit = 2) := gpstatus GdipDrawImagePointsRect(handle graphics, handle image, struct* floats(x1, y1, x2, y2, x3, y3), int 3, float x, float y, float width, float height, int unit, handle attributes, ptr 0, ptr 0) \
            | Draws a part of a picture between three corners.
        DrawImagePoints := gpstatus GdipDrawImagePoints(handle graphics, handle image, struct* floats(x1, y1, x2, y2, x3, y3), int count = 3) \
            | Draws a picture between three corners.
        DrawImageFX(graphics, image, effect, rect = 0, matrix = 0, attributes = 0, unit = 2) := gpstatus GdipDrawImageFX(handle graphics, handle image, struct* rect, handle matrix, handle effect, handle attributes, uint unit) \
            | Draws a picture with an effect.
        DrawImageFXEx(graphics, image, effect, x = 0, y = 0, width = 0, height = 0, matrix = 0, attributes = 0, unit = 2) := gpstatus GdipDrawImageFX(handle graphics, handle image, struct* partOrAll("float", x, y, width, height), handle matrix, handle effect, handle attributes, uint unit) \
            | Draws a part of a picture with an effect.

        GraphicsGetCompositingMode := gpstatus GdipGetCompositingMode(handle graphics, out int mode) | mode; -1 | Tells whether colours are laid over pixels or replace them.
        GraphicsGetCompositingQuality := gpstatus GdipGetCompositingQuality(handle graphics, out int quality) | quality; -1 | Tells how colours are laid over pixels.
        GraphicsGetDC := gpstatus GdipGetDC(handle graphics, out handle device) | device | Returns a device context for the same pixels.
        GraphicsGetInterpolationMode := gpstatus GdipGetInterpolationMode(handle graphics, out int mode) | mode; -1 | Tells how pictures are scaled.
        GraphicsGetSmoothingMode := gpstatus GdipGetSmoothingMode(handle graphics, out int mode) | smoothingOf(mode); -1 | Tells whether edges are smoothed.
        GraphicsGetTransform := gpstatus GdipGetWorldTransform(handle graphics, handle matrix) | Copies the transform to a matrix.
        GraphicsReleaseDC := gpstatus GdipReleaseDC(handle graphics, handle device) | device; False | Releases the device context of a graphics.
        GraphicsResetClip := gpstatus GdipResetClip(handle graphics) | Lets a graphics draw everywhere.
        GraphicsResetTransform := gpstatus GdipResetWorldTransform(handle graphics) | Drops the transform.
        GraphicsRestore := gpstatus GdipRestoreGraphics(handle graphics, uint saved) | Goes back to saved settings.
        GraphicsRotateTransform := gpstatus GdipRotateWorldTransform(handle graphics, float degrees, int order = 0) | Adds a turn to the transform.
        GraphicsSave := gpstatus GdipSaveGraphics(handle graphics, out uint saved) | saved | Saves the settings, and returns their number.
        GraphicsScaleTransform := gpstatus GdipScaleWorldTransform(handle graphics, float x, float y, int order = 0) | Adds a scaling to the transform.
        GraphicsSetClipPath := gpstatus GdipSetClipPath(handle graphics, handle path, int mode = 0) | Combines the clip with a path.
        GraphicsSetClipRect := gpstatus GdipSetClipRect(handle graphics, float x, float y, float width, float height, int mode = 0) | Combines the clip with a rectangle.
        GraphicsSetClipRegion := gpstatus GdipSetClipRegion(handle graphics, handle region, int mode = 0) | Combines the clip with a region.
        GraphicsSetCompositingMode := gpstatus GdipSetCompositingMode(handle graphics, int mode) | Says whether colours are laid over pixels or replace them.
        GraphicsSetCompositingQuality := gpstatus GdipSetCompositingQuality(handle graphics, int quality) | Says how colours are laid over pixels.
        GraphicsSetInterpolationMode := gpstatus GdipSetInterpolationMode(handle graphics, int mode) | Says how pictures are scaled.
        GraphicsSetPixelOffsetMode := gpstatus GdipSetPixelOffsetMode(handle graphics, int mode) | Says whether whole numbers are the centres of pixels or their corners.
        GraphicsSetSmoothingMode := gpstatus GdipSetSmoothingMode(handle graphics, int smoothing(mode)) | Says whether edges are smoothed.
        GraphicsSetTextRenderingHint := gpstatus GdipSetTextRenderingHint(handle graphics, int hint) | Says whether text is smoothed.
        GraphicsSetTransform := gpstatus GdipSetWorldTransform(handle graphics, handle matrix) | Sets the transform.
        GraphicsTranslateTransform := gpstatus GdipTranslateWorldTransform(handle graphics, float x, float y, int order = 0) | Adds a shift to the transform.

        FontCreate := gpstatus GdipCreateFont(handle family, float size, int style = 0, int unit = 3, out handle font) | font | Returns a font.
        FontDispose := gpstatus GdipDeleteFont(handle font) | Releases a font.
        FontFamilyCreate := gpstatus GdipCreateFontFamilyFromName(wstr name, ptr collection = 0, out handle family) | family | Returns a font family.
        FontFamilyCreateFromCollection := gpstatus GdipCreateFontFamilyFromName(wstr name, ptr collection, out handle family) | family; "" | Returns a font family of a collection.
        FontFamilyDispose := gpstatus GdipDeleteFontFamily(handle family) | Releases a font family.
        FontFamilyGetCellAscent := gpstatus GdipGetCellAscent(handle family, int style = 0, out ushort units) | units | Returns the units above the base line.
        FontFamilyGetCellDescent := gpstatus GdipGetCellDescent(handle family, int style = 0, out ushort units) | units | Returns the units below the base line.
        FontFamilyGetEmHeight := gpstatus GdipGetEmHeight(handle family, int style = 0, out ushort units) | units | Returns the units in a family's size.
        FontFamilyGetLineSpacing := gpstatus GdipGetLineSpacing(handle family, int style = 0, out ushort units) | units | Returns the units from line to line.
        FontGetHeight := gpstatus GdipGetFontHeight(handle font, handle graphics, out float height) | height | Returns the distance from line to line.
        FontPrivateAddFont := gpstatus GdipPrivateAddFontFile(ptr collection, wstr file) | Adds the fonts in a file to a collection.
        FontPrivateAddMemoryFont := gpstatus GdipPrivateAddMemoryFont(handle collection, struct* font, int size(font)) | Adds the fonts in a struct to a collection.
        FontPrivateCollectionDispose := gpstatus GdipDeletePrivateFontCollection(struct* struct("ptr", collection)) | Releases a collection of fonts.
        FontPrivateCreateCollection := gpstatus GdipNewPrivateFontCollection(out ptr collection) | collection | Returns an empty collection of fonts.
        GraphicsDrawStringEx := gpstatus GdipDrawString(handle graphics, wstr text, int -1, handle font, struct* rect, handle format, handle brush) | Draws text in a rectangle.
        GraphicsMeasureString := gpstatus GdipMeasureString(handle graphics, wstr text, int -1, handle font, struct* rect, handle format, out $tagGDIPRECTF bounds, out int fitted, out int lines) \
            | [bounds, fitted, lines] | Returns the rectangle that text would take, and how many characters and lines have room.
        StringFormatCreate := gpstatus GdipCreateStringFormat(int flags = 0, ushort language = 0, out handle format) | format | Returns a string format.
        StringFormatDispose := gpstatus GdipDeleteStringFormat(handle format) | Releases a string format.
        StringFormatGetMeasurableCharacterRangeCount := gpstatus GdipGetStringFormatMeasurableCharacterRangeCount(handle format, out int count) \
            | count; -1 | Counts the ranges that are to be measured.
        StringFormatSetAlign := gpstatus GdipSetStringFormatAlign(handle format, int alignment) | Says where text lies along its lines.
        StringFormatSetLineAlign := gpstatus GdipSetStringFormatLineAlign(handle format, int alignment) | Says where the lines lie.
        StringFormatSetMeasurableCharacterRanges := gpstatus GdipSetStringFormatMeasurableCharacterRanges(handle format, int count(ranges), struct* columns(ranges, "int", 0, 2)) \
            | Says which characters are to be measured.
        """)
final class GraphicsRows extends Calls {
    private GraphicsRows() {}
}
