package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.stream.IntStream;

/** WinAPIGdiDC.au3 and WinAPIGdi.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPIGdiDC.au3 _WinAPI_ gdi32.dll]
        handle CreateCompatibleDC(handle device) | Returns a device context for bitmaps.
        bool DeleteDC(handle device) | Releases a device context.
        bool user32!DrawEdge(handle device, struct* area, uint edge, uint flags) | Draws the edges of a rectangle.
        bool user32!DrawFrameControl(handle device, struct* area, uint type, uint state) | Draws a button or another part of a frame.
        bool user32!DrawIcon(handle device, int x, int y, handle icon) | Draws an icon.
        bool user32!DrawIconEx(handle device, int x, int y, handle icon, int width = 0, int height = 0, uint step = 0, handle brush = 0, uint iconFlags(flags) = 3) | Draws an icon at a size.
        int user32!DrawTextW(handle device, wstr text, int -1, struct* area, uint flags) | Draws text in a rectangle.
        bool user32!EnumDisplayDevicesW(wstr? adapter, dword index, out sized {dword;wchar[32];wchar[128];dword;wchar[128];wchar[128]} device, dword 1) \
            | [True, device.2, device.3, deviceFlags(device.4), device.5]; 0 | Returns the name, the description, the state and the id of an adapter or a monitor.
        int user32!FillRect(handle device, struct* area, handle brush) | Fills a rectangle.
        int user32!FrameRect(handle device, struct* area, handle brush) | Draws the border of a rectangle.
        int GetBkMode(handle device) | Tells whether the colour behind text is painted.
        handle user32!GetDC(hwnd window) | Returns a device context for a window's client area, or for 0 the screen.
        handle user32!GetDCEx(hwnd window, handle region, dword flags) | Returns a device context for a window, with a clip.
        int GetDeviceCaps(handle device, int fact) | Returns a fact about a device.
        int GetTextColor(handle device) | rgb(result) | Returns the colour of text.
        handle user32!GetWindowDC(hwnd window) | Returns a device context for a window with its frame.
        bool user32!PrintWindow(hwnd window, handle device, uint clientOnly = False) | Copies what a window shows to a device.
        int user32!ReleaseDC(hwnd window, handle device) | Releases a window's device context.
        bool RestoreDC(handle device, int saved) | Goes back to saved settings.
        int SaveDC(handle device) | Saves a device's settings.
        int SetBkColor(handle device, int colourRef) | Sets the colour behind text, and returns the one before.
        int SetBkMode(handle device, int mode) | Says whether the colour behind text is painted.
        int SetTextColor(handle device, int colourRef) | Sets the colour of text, and returns the one before.
        TwipsPerPixelX := int GetDeviceCaps(handle windowDevice(0), int 88) | twips(result) | Returns a pixel's width in twips.
        TwipsPerPixelY := int GetDeviceCaps(handle windowDevice(0), int 90) | twips(result) | Returns a pixel's height in twips.

        [WinAPIGdi.au3 _WinAPI_ gdi32.dll]
        bool AbortPath(handle device) | Drops a device's path.
        handle AddFontMemResourceEx(struct* font, dword size, ptr 0, out dword count) | result extended count | Lets this script use a font in memory.
        AddFontResourceEx(file, flags = 0, notifies = False) := int AddFontResourceExW(wstr file, dword flags, ptr 0) | announced(result, notifies) | Adds the fonts in a file.
        AlphaBlend(to, x, y, width, height, from, fromX, fromY, fromWidth, fromHeight, opacity, hasAlpha = False) := bool GdiAlphaBlend(handle to, int x, int y, int width, int height, \
            handle from, int fromX, int fromY, int fromWidth, int fromHeight, dword blend(opacity, hasAlpha)) | Lays a rectangle of one device over another's.
        bool AngleArc(handle device, int x, int y, dword radius, float start, float sweep) | Draws a line to an arc of a circle, and that arc.
        bool Arc(handle device, int area.1, int area.2, int area.3, int area.4, int x1, int y1, int x2, int y2) | Draws a part of an ellipse.
        bool ArcTo(handle device, int area.1, int area.2, int area.3, int area.4, int x1, int y1, int x2, int y2) | Draws a line to a part of an ellipse, and that part.
        handle user32!BeginPaint(hwnd window, ref $tagPAINTSTRUCT paint) | Starts the painting of a window.
        bool BeginPath(handle device) | Starts collecting a path.
        bool BitBlt(handle to, int x, int y, int width, int height, handle from, int fromX, int fromY, dword operation) | Copies or combines a rectangle.
        handle CloseEnhMetaFile(handle device) | Ends the recording of a metafile, and returns it.
        bool CloseFigure(handle device) | Closes the latest figure of a path.
        ColorAdjustLuma(colour, percent, ofWhatIsLeft = True) := int shlwapi!ColorAdjustLuma(dword rgb(colour), int tenfold(percent), bool ofWhatIsLeft) | rgb(result) | Makes a colour lighter or darker.
        ColorHLSToRGB(hue, lightness, saturation) := int shlwapi!ColorHLSToRGB(word pick(saturation, hue, 160), word lightness, word saturation) | rgb(result) | Returns the colour of a hue, a lightness and a saturation.
        none shlwapi!ColorRGBToHLS(dword rgb(colour), ref word hue, ref word lightness, ref word saturation) | 1 | Gives a colour's hue, lightness and saturation.
        int CombineRgn(handle into, handle first, handle second, int mode) | Combines two regions.
        bool CombineTransform(out $tagXFORM both, struct* first, struct* second) | both; 0 | Returns one transform followed by another.
        CopyBitmap := handle user32!CopyImage(handle bitmap, uint 0, int 0, int 0, uint 0x2000) | Copies a bitmap.
        handle CopyEnhMetaFileW(handle metafile, wstr? file = "") | Copies a metafile.
        handle user32!CopyImage(handle image, uint type = 0, int width = 0, int height = 0, uint flags = 0) | Copies a bitmap or an icon, at a size.
        bool user32!CopyRect(out $tagRECT copy, struct* area) | copy; 0 | Copies a rectangle.
        handle CreateBitmap(int width, int height, uint planes = 1, uint depth = 1, struct* bits = 0) | Makes a bitmap.
        handle CreateBitmapIndirect(struct* description) | Makes the bitmap that a struct describes.
        CreateBrushIndirect(style, colour, hatch = 0) := handle CreateBrushIndirect(struct* struct("tagLOGBRUSH", style, rgb(colour), hatch)) | Makes a brush of a style.
        handle CreateCompatibleBitmap(handle device, int width, int height) | Makes a bitmap for a device.
        CreateCompatibleBitmapEx(device, width, height, colour) := handle CreateCompatibleBitmap(handle device, int width, int height) | painted(result, width, height, rgb(colour)); 0 | Makes a bitmap of one colour.
        CreateDIB(width, height, depth = 32, palette = 0, colours = 0) := handle CreateDIBSection(handle 0, struct* header(width, height, depth, palette, colours), uint 0, out ptr bits, handle 0, dword 0) \
            | result; 0 with error 0 | Makes a bitmap whose pixels the script can reach.
        CreateDIBitmap(device, description, usage, bits = 0) := handle CreateDIBitmap(handle device, struct* description, dword pick(bits, 4, 0), struct* bits, struct* description, uint usage) | Makes a bitmap from pixels.
        handle CreateDIBSection(handle device, struct* description, uint usage, ref ptr bits, handle mapping = 0, dword offset = 0) | result; 0 with error 0 | Makes a bitmap, and gives the address of its pixels.
        CreateEllipticRgn := handle CreateEllipticRgnIndirect(struct* area) | Makes an elliptic region.
        CreateFont(height, width, escapement = 0, orientation = 0, weight = 400, italic = False, underlined = False, struck = False, characters = 1, precision = 0, clipping = 0, \
            quality = 0, pitch = 0, name = "Arial") := handle CreateFontW(int height, int width, int escapement, int orientation, int weight, dword italic, dword underlined, dword struck, \
            dword characters, dword precision, dword clipping, dword quality, dword pitch, wstr name) | Makes a font.
        CreateFontEx(height, width = 0, escapement = 0, orientation = 0, weight = 400, italic = False, underlined = False, struck = False, characters = 1, precision = 0, clipping = 0, \
            quality = 0, pitch = 0, name = "", style = 0) := handle CreateFontW(int height, int width, int escapement, int orientation, int pick(and(style, 1), 700, weight), \
            dword or(italic, and(style, 2) <> 0), dword underlined, dword struck, dword characters, dword precision, dword clipping, dword quality, dword pitch, wstr name) | Makes a font, by default the system's.
        handle CreateFontIndirectW(struct* description) | Makes the font that a struct describes.
        CreateNullRgn := handle CreateRectRgn(int 0, int 0, int 0, int 0) | Makes an empty region.
        handle CreatePen(int style, int width, int colourRef) | Makes a pen.
        CreatePolygonRgn(points, first = 0, last = -1, mode = 1) := handle CreatePolygonRgn(struct* packed("int", array(points), first, last, 2), int count(points, first, last), int mode) | Makes the region of a polygon.
        handle CreateRectRgn(int left, int top, int right, int bottom) | Makes a rectangular region.
        handle CreateRectRgnIndirect(struct* area) | Makes the region of a rectangle.
        handle CreateRoundRectRgn(int left, int top, int right, int bottom, int width, int height) | Makes a region with round corners.
        CreateSolidBitmap(window, colour, width, height, isRgb = 1) := handle CreateCompatibleBitmap(handle windowDevice(window), int width, int height) \
            | painted(result, width, height, pick(isRgb, swapped(colour), colour)); 0 | Makes a bitmap of one colour.
        handle CreateSolidBrush(int colourRef) | Makes a brush.
        bool DeleteEnhMetaFile(handle metafile) | Releases a metafile.
        DPtoLP := bool DPtoLP(handle device, struct* points, int count = 1) | Turns pixels into a device's coordinates.
        bool user32!DrawAnimatedRects(hwnd window, int 3, struct* from, struct* to) | Shows a window's caption moving.
        DrawBitmap(device, x, y, bitmap, operation = 0xCC0020) := bool BitBlt(handle device, int x, int y, int side(bitmap, 1), int side(bitmap, 2), handle holding(bitmap), int 0, int 0, dword operation) | 1; 0 with error 20 | Draws a bitmap.
        bool user32!DrawFocusRect(handle device, struct* area) | Draws or removes a dotted border.
        DrawLine(device, x1, y1, x2, y2) := bool LineTo(handle movedTo(device, x1, y1), int x2, int y2) | True; False with error 0 | Draws a line.
        bool dwmapi!DwmDefWindowProc(hwnd window, uint message, wparam wParam, lparam lParam, out lresult answer) | answer; 0 | Lets the compositor test a point of a frame.
        DwmEnableBlurBehindWindow(window, enabled = True, fades = False, region = 0) := \
            hresult dwmapi!DwmEnableBlurBehindWindow(hwnd window, struct* struct("dword;bool;handle;bool", pick(region, 7, 5), enabled, region, fades)) | Blurs what lies behind a window.
        hresult dwmapi!DwmEnableComposition(uint enabled) | Turns the compositor on or off.
        hresult dwmapi!DwmExtendFrameIntoClientArea(hwnd window, struct* margins(margins) = 0) | Extends a window's frame inwards.
        hresult dwmapi!DwmGetColorizationColor(out dword colour, out bool opaque) | colour extended opaque | Returns the colour of frames.
        hresult dwmapi!DwmInvalidateIconicBitmaps(hwnd window) | Has a window's previews made again.
        hresult dwmapi!DwmIsCompositionEnabled(out bool enabled) | enabled | Tells whether the compositor is on.
        hresult dwmapi!DwmRegisterThumbnail(hwnd to, hwnd from, out handle thumbnail) | thumbnail | Shows one window small in another.
        DwmSetIconicLivePreviewBitmap(window, bitmap, framed = False, offset = 0) := hresult dwmapi!DwmSetIconicLivePreviewBitmap(hwnd window, handle bitmap, struct* offset, uint framed) | Sets a window's large preview.
        hresult dwmapi!DwmSetIconicThumbnail(hwnd window, handle bitmap, dword framed = False) | Sets a window's small preview.
        hresult dwmapi!DwmSetWindowAttribute(hwnd window, dword attribute, dword* value, dword 4) | Sets how the compositor treats a window.
        hresult dwmapi!DwmUnregisterThumbnail(handle thumbnail) | Removes a thumbnail.
        bool Ellipse(handle device, int area.1, int area.2, int area.3, int area.4) | Fills and outlines an ellipse.
        bool user32!EndPaint(hwnd window, struct* paint) | Ends the painting of a window.
        bool EndPath(handle device) | Ends the collecting of a path.
        EnumDisplayMonitors := bool user32!EnumDisplayMonitors(handle device = 0, struct* area = 0, ptr collector("handle;handle;ptr;lparam"), lparam 0) | monitors(); 0 | Returns the handle and the rectangle of each monitor.
        bool user32!EnumDisplaySettingsW(wstr? monitor, dword mode, out {byte[68];word;byte[98];dword;dword;dword;dword;dword;byte[32]} facts) | [facts.5, facts.6, facts.4, facts.8, facts.7]; 0 \
            | Returns the width, the height, the depth, the rate and the flags of a monitor's mode.
        bool user32!EqualRect(struct* first, struct* second) | Tells whether two rectangles are the same.
        bool EqualRgn(handle first, handle second) | Tells whether two regions are the same.
        int ExcludeClipRect(handle device, int area.1, int area.2, int area.3, int area.4) | Keeps drawing out of a rectangle.
        ExtCreatePen(style, width, brush, colour, hatch = 0, dashes = 0, first = 0, last = -1) := handle ExtCreatePen(dword style, dword width, \
            struct* struct("tagLOGBRUSH", brush, rgb(colour), hatch), dword count(dashes, first, last), struct* pick(count(dashes, first, last), packed("int", dashes, first, last, 1), 0)) | Makes a pen with ends and joins.
        ExtCreateRegion(data, transform = 0) := handle ExtCreateRegion(struct* transform, dword sizeOf(data), struct* data) | Makes a region from its rectangles.
        bool ExtFloodFill(handle device, int x, int y, dword rgb(colour), uint kind = 0) | Fills from a point, up to a colour or within it.
        int ExtSelectClipRgn(handle device, handle region, int mode = 5) | Combines a device's clip with a region.
        bool FillPath(handle device) | Fills a device's path.
        bool FillRgn(handle device, handle region, handle brush) | Fills a region.
        bool FlattenPath(handle device) | Turns a path's curves into lines.
        bool FrameRgn(handle device, handle region, handle brush, int width, int height) | Draws the border of a region.
        GdiComment(device, data, size) := bool GdiComment(handle device, uint size, struct* data) | Adds a comment to a metafile.
        int GetArcDirection(handle device) | result; 0 | Tells which way arcs go.
        long GetBitmapBits(handle bitmap, long size, struct* bits) | Copies a bitmap's bytes.
        GetBitmapDimension := int GetObjectW(handle bitmap, int 32, out $tagBITMAP facts) | struct("tagSIZE", facts.2, facts.3); 0 | Returns a bitmap's size.
        bool GetBitmapDimensionEx(handle bitmap, out $tagSIZE size) | size; 0 | Returns the size in tenths of a millimetre that a bitmap has been given.
        int GetBkColor(handle device) | rgb(result) | Returns the colour behind text.
        uint GetBoundsRect(handle device, out $tagRECT area, uint flags = 0) | area extended result; 0 | Returns the bounds of what has been drawn.
        GetBrushOrg := bool GetBrushOrgEx(handle device, out $tagPOINT origin) | origin; 0 | Returns where a device's patterns start.
        int GetClipBox(handle device, ref $tagRECT area) | Gives the bounds of where a device can draw.
        bool GetColorAdjustment(handle device, out $tagCOLORADJUSTMENT adjustment) | adjustment; 0 | Returns how a device adjusts stretched pictures.
        GetCurrentPosition := bool GetCurrentPositionEx(handle device, out $tagPOINT place) | place; 0 | Returns a device's present point.
        int GetDIBits(handle device, handle bitmap, uint first, uint count, struct* bits, struct* description, uint usage) | Copies rows of a bitmap.
        handle GetEnhMetaFileW(wstr file) | Opens a metafile.
        uint GetEnhMetaFileHeader(handle metafile, uint 108, out $tagENHMETAHEADER header) | header extended result; 0 | Returns a metafile's header.
        int GetGraphicsMode(handle device) | Tells whether a device takes transforms.
        int GetMapMode(handle device) | Returns a device's units.
        bool user32!GetMonitorInfoW(handle monitor, out sized {dword;long;long;long;long;long;long;long;long;dword;wchar[32]} facts) \
            | [struct("tagRECT", facts.2, facts.3, facts.4, facts.5), struct("tagRECT", facts.6, facts.7, facts.8, facts.9), and(facts.10, 1), facts.11]; 0 \
            | Returns a monitor's rectangle, its work area, whether it is the primary one, and its name.
        int GetPixel(handle device, int x, int y) | rgb(result); -1 with error 0 if result = -1 | Returns a pixel's colour.
        int GetPolyFillMode(handle device) | Tells how polygons are filled.
        int GetRgnBox(handle region, ref $tagRECT area) | Gives a region's bounds.
        GetROP2 := int GetROP2(handle device) | Tells how the pen mixes with what is there.
        int GetStretchBltMode(handle device) | Tells how pictures are stretched.
        handle user32!GetSysColorBrush(int index) | Returns the brush of a system colour.
        uint GetTextAlign(handle device) | result; -1 with error 0 if result = 4294967295 | Tells how text lies at its point.
        int GetTextCharacterExtra(handle device) | Returns the room that is added between letters.
        bool GetTextExtentPoint32W(handle device, wstr text, int length(text), out $tagSIZE size) | size; 0 | Returns the room that a text takes.
        int GetTextFaceW(handle device, int 2048, out wstr name) | name; "" | Returns the name of a device's font.
        bool GetTextMetricsW(handle device, out $tagTEXTMETRIC metrics) | metrics; 0 | Returns the metrics of a device's font.
        bool user32!GetUpdateRect(hwnd window, out $tagRECT area, bool erases = True) | area; 0 | Returns the part of a window that is to be painted.
        int user32!GetUpdateRgn(hwnd window, handle region, bool erases = True) | Copies the part of a window that is to be painted into a region.
        GetWindowExt := bool GetWindowExtEx(handle device, out $tagSIZE size) | size; 0 | Returns the extent of a device's coordinates.
        GetWindowOrg := bool GetWindowOrgEx(handle device, out $tagPOINT origin) | origin; 0 | Returns the origin of a device's coordinates.
        int user32!GetWindowRgn(hwnd window, handle region) | Copies a window's shape into a region.
        int user32!GetWindowRgnBox(hwnd window, ref $tagRECT area) | Gives the bounds of a window's shape.
        bool GetWorldTransform(handle device, out $tagXFORM transform) | transform; 0 | Returns a device's transform.
        bool user32!InflateRect(struct* area, int across, int down) | Makes a rectangle larger on each side.
        int IntersectClipRect(handle device, int area.1, int area.2, int area.3, int area.4) | Limits drawing to a rectangle.
        bool user32!IntersectRect(out $tagRECT common, struct* first, struct* second) | common; 0 | Returns what two rectangles have in common.
        bool user32!InvalidateRgn(hwnd window, handle region = 0, bool erases = True) | Has a region of a window painted again.
        bool user32!InvertRect(handle device, struct* area) | Inverts the colours of a rectangle.
        bool InvertRgn(handle device, handle region) | Inverts the colours of a region.
        bool user32!IsRectEmpty(struct* area) | Tells whether a rectangle has no area.
        bool LineDDA(int x1, int y1, int x2, int y2, ptr callback, lparam data = 0) | Calls back for each point of a line.
        bool LineTo(handle device, int x, int y) | Draws a line to a point.
        bool user32!LockWindowUpdate(hwnd window) | Holds back a window's painting, or for 0 lets it go on.
        LPtoDP := bool LPtoDP(handle device, struct* points, int count = 1) | Turns a device's coordinates into pixels.
        bool MaskBlt(handle to, int x, int y, int width, int height, handle from, int fromX, int fromY, handle mask, int maskX, int maskY, dword operations) | Combines a rectangle through a mask.
        bool ModifyWorldTransform(handle device, struct* transform, dword mode) | Changes a device's transform.
        handle user32!MonitorFromPoint(struct point, dword otherwise = 2) | Returns the monitor at a point.
        handle user32!MonitorFromRect(struct* area, dword otherwise = 2) | Returns the monitor that has most of a rectangle.
        handle user32!MonitorFromWindow(hwnd window, dword otherwise = 2) | Returns the monitor that has most of a window.
        MoveTo := bool MoveToEx(handle device, int x, int y, ptr 0) | Moves to a point.
        bool MoveToEx(handle device, int x, int y, out $tagPOINT before) | before; 0 | Moves to a point, and returns the one before.
        int OffsetClipRgn(handle device, int x, int y) | Moves a device's clip.
        bool user32!OffsetRect(struct* area, int x, int y) | Moves a rectangle.
        int OffsetRgn(handle region, int x, int y) | Moves a region.
        OffsetWindowOrg := bool OffsetWindowOrgEx(handle device, int x, int y, ptr 0) | Moves the origin of a device's coordinates.
        bool user32!PaintDesktop(handle device) | Draws the desktop's background.
        bool PaintRgn(handle device, handle region) | Fills a region with a device's brush.
        bool PatBlt(handle device, int x, int y, int width, int height, dword operation) | Combines a rectangle with a device's brush.
        handle PathToRegion(handle device) | Returns a region of a device's path.
        bool PlayEnhMetaFile(handle device, handle metafile, struct* area) | Draws a metafile.
        PlgBlt(to, corners, from, x, y, width, height, mask = 0, maskX = 0, maskY = 0) := \
            bool PlgBlt(handle to, struct* packed("int", corners, 0, 2, 2), handle from, int x, int y, int width, int height, handle mask, int maskX, int maskY) | Copies a rectangle into a parallelogram.
        PolyBezier(device, points, first = 0, last = -1) := bool PolyBezier(handle device, struct* packed("int", array(points), first, last, 2), dword count(points, first, last)) | result; False with error 0 if result = -1 | Draws curves.
        PolyBezierTo(device, points, first = 0, last = -1) := bool PolyBezierTo(handle device, struct* packed("int", array(points), first, last, 2), dword count(points, first, last)) | result; False with error 0 if result = -1 | Draws curves from the present point.
        Polygon(device, points, first = 0, last = -1) := bool Polygon(handle device, struct* packed("int", array(points), first, last, 2), int count(points, first, last)) | result; False with error 0 if result = -1 | Fills and outlines a polygon.
        bool user32!PtInRect(struct* area, struct point) | Tells whether a point is in a rectangle.
        PtInRectEx(x, y, left, top, right, bottom) := bool user32!PtInRect(struct* struct("tagRECT", left, top, right, bottom), struct struct("tagPOINT", x, y)) | Tells whether a point is between some edges.
        bool PtInRegion(handle region, int x, int y) | Tells whether a point is in a region.
        bool PtVisible(handle device, int x, int y) | result; 0 if result = -1 | Tells whether a device can draw at a point.
        bool Rectangle(handle device, int area.1, int area.2, int area.3, int area.4) | Fills and outlines a rectangle.
        bool RectInRegion(handle region, struct* area) | Tells whether any of a rectangle is in a region.
        bool RectVisible(handle device, struct* area) | result; 0 if result = -1 | Tells whether a device can draw in a rectangle.
        bool RemoveFontMemResourceEx(handle font) | Undoes _WinAPI_AddFontMemResourceEx.
        RemoveFontResourceEx(file, flags = 0, notifies = False) := bool RemoveFontResourceExW(wstr file, dword flags, ptr 0) | announced(result, notifies); False with error 0 | Undoes _WinAPI_AddFontResourceEx.
        bool RoundRect(handle device, int area.1, int area.2, int area.3, int area.4, int width, int height) | Fills and outlines a rectangle with round corners.
        ScaleWindowExt := bool ScaleWindowExtEx(handle device, int xFactor, int xDivisor, int yFactor, int yDivisor, ptr 0) | Scales the extent of a device's coordinates.
        bool SelectClipPath(handle device, int mode = 5) | Combines a device's clip with its path.
        int SelectClipRgn(handle device, handle region) | Limits drawing to a region.
        int SetArcDirection(handle device, int direction) | Says which way arcs go.
        long SetBitmapBits(handle bitmap, dword size, struct* bits) | Replaces a bitmap's bytes.
        bool SetBitmapDimensionEx(handle bitmap, int width, int height, ptr 0) | Gives a bitmap a size in tenths of a millimetre.
        SetBoundsRect(device, flags, area = 0) := uint SetBoundsRect(handle device, struct* area, uint flags) | Says whether a device notes the bounds of what is drawn.
        SetBrushOrg := bool SetBrushOrgEx(handle device, int x, int y, ptr 0) | Says where a device's patterns start.
        bool SetColorAdjustment(handle device, struct* adjustment) | Says how a device adjusts stretched pictures.
        int SetDCBrushColor(handle device, dword rgb(colour)) | rgb(result); -1 with error 0 if result = -1 | Sets the colour of a device's own brush.
        int SetDCPenColor(handle device, dword rgb(colour)) | rgb(result); -1 with error 0 if result = -1 | Sets the colour of a device's own pen.
        int SetDIBits(handle device, handle bitmap, uint first, uint count, struct* bits, struct* description, uint usage = 0) | Replaces rows of a bitmap.
        SetDIBitsToDevice(device, x, y, width, height, fromX, fromY, first, count, description, usage, bits) := int SetDIBitsToDevice(handle device, int x, int y, dword width, dword height, \
            int fromX, int fromY, uint first, uint count, struct* bits, struct* description, uint usage) | result; 0 if result = -1 | Draws pixels.
        SetEnhMetaFileBits(data, size) := handle SetEnhMetaFileBits(uint size, struct* data) | Makes a metafile from its bytes.
        int SetGraphicsMode(handle device, int mode) | Says whether a device takes transforms.
        int SetMapMode(handle device, int mode) | Sets a device's units.
        SetPixel := bool SetPixelV(handle device, int x, int y, dword rgb(colour)) | Gives a pixel a colour.
        int SetPolyFillMode(handle device, int mode = 1) | Says how polygons are filled.
        bool SetRectRgn(handle region, int area.1, int area.2, int area.3, int area.4) | Makes a region a rectangle.
        SetROP2 := int SetROP2(handle device, int mode) | Says how the pen mixes with what is there.
        int SetStretchBltMode(handle device, int mode) | result; 0 | Says how pictures are stretched.
        uint SetTextAlign(handle device, uint flags = 0) | result; -1 with error 0 if result = 4294967295 | Says how text lies at its point.
        int SetTextCharacterExtra(handle device, int room) | result; -1 if result = 0x80000000 | Adds room between letters.
        bool SetTextJustification(handle device, int room, int spaces) | Spreads room over the spaces of a line.
        SetWindowExt := bool SetWindowExtEx(handle device, int width, int height, ptr 0) | Sets the extent of a device's coordinates.
        SetWindowOrg := bool SetWindowOrgEx(handle device, int x, int y, ptr 0) | Sets the origin of a device's coordinates.
        int user32!SetWindowRgn(hwnd window, handle region, bool repaints = True) | Cuts a window to a region.
        bool SetWorldTransform(handle device, struct* transform) | Sets a device's transform.
        bool StretchBlt(handle to, int x, int y, int width, int height, handle from, int fromX, int fromY, int fromWidth, int fromHeight, dword operation) | Copies a rectangle at another size.
        StretchDIBits(to, x, y, width, height, fromX, fromY, fromWidth, fromHeight, description, usage, bits, operation) := int StretchDIBits(handle to, int x, int y, int width, int height, \
            int fromX, int fromY, int fromWidth, int fromHeight, struct* bits, struct* description, uint usage, dword operation) | result; 0 if result = -1 | Draws pixels at another size.
        bool StrokeAndFillPath(handle device) | Fills and outlines a device's path.
        bool StrokePath(handle device) | Outlines a device's path.
        bool user32!SubtractRect(out $tagRECT rest, struct* first, struct* second) | rest; 0 | Returns one rectangle less another.
        bool TextOutW(handle device, int x, int y, wstr text, int length(text)) | Draws a line of text.
        TransparentBlt := bool GdiTransparentBlt(handle to, int x, int y, int width, int height, handle from, int fromX, int fromY, int fromWidth, int fromHeight, dword rgb(colour)) \
            | Copies a rectangle but for one colour.
        bool user32!UnionRect(out $tagRECT both, struct* first, struct* second) | both; 0 | Returns the smallest rectangle that holds two.
        bool user32!ValidateRect(hwnd window, struct* area = 0) | Says that a rectangle needs no painting.
        bool user32!ValidateRgn(hwnd window, handle region = 0) | Says that a region needs no painting.
        bool WidenPath(handle device) | Replaces a path with what outlining it would cover.
        hwnd user32!WindowFromDC(handle device) | Returns the window of a device context.

        [WinAPISysWin.au3 _WinAPI_ user32.dll]
        UpdateLayeredWindowEx(window, x, y, bitmap, opacity = 255, releases = False) := bool UpdateLayeredWindow(hwnd window, handle 0, struct* placeOrNull(x, y), \
            struct* struct("tagSIZE", side(bitmap, 1), side(bitmap, 2)), handle holding(bitmap), struct* struct("tagPOINT"), dword 0, dword* blend(opacity, True), dword 2) \
            | releasing(result, bitmap, releases) | Gives a layered window a bitmap as its picture.
        """)
final class DrawingRows extends Wrapping {
    private static final int TWIPS_PER_INCH = 1440;
    private static final int SOURCE_ALPHA = 1 << 24;

    private DrawingRows() {}

    static Rows.Loan windowDevice(ScriptContext context, Object window) {
        Object device = call(context, "handle user32!GetDC", "hwnd", window).get(0);
        return new Rows.Loan(device, () -> call(context, "int user32!ReleaseDC", "hwnd", window, "handle", device));
    }

    /** A device context with a bitmap in it. */
    static Rows.Loan holding(ScriptContext context, Object bitmap) {
        Object device =
                call(context, "handle gdi32!CreateCompatibleDC", "handle", 0).get(0);
        call(context, "handle gdi32!SelectObject", "handle", device, "handle", bitmap);
        return new Rows.Loan(device, () -> call(context, "bool gdi32!DeleteDC", "handle", device));
    }

    /** A bitmap's width (1) or height (2). */
    static Object side(ScriptContext context, Object bitmap, int which) {
        NativeStruct facts = struct(context, "tagBITMAP");
        call(context, "int gdi32!GetObjectW", "handle", bitmap, "int", facts.size(), "struct*", facts);
        return facts.values().get(which);
    }

    static Object painted(ScriptContext context, Object bitmap, Object width, Object height, Object colourRef) {
        Object brush =
                call(context, "handle gdi32!CreateSolidBrush", "int", colourRef).get(0);
        call(
                context,
                "int user32!FillRect",
                "handle",
                holding(context, bitmap),
                "struct*",
                struct(context, "tagRECT", 0, 0, width, height),
                "handle",
                brush);
        return releasing(context, bitmap, brush, true);
    }

    static Object releasing(ScriptContext context, Object result, Object object, Object releases) {
        if (Values.toBoolean(releases)) {
            call(context, "bool gdi32!DeleteObject", "handle", object);
        }
        return result;
    }

    static Object movedTo(ScriptContext context, Object device, Object x, Object y) {
        call(context, "bool gdi32!MoveToEx", "handle", device, "int", x, "int", y, "ptr", 0);
        return device;
    }

    static Object header(
            ScriptContext context, Object width, Object height, Object depth, Object palette, Object colours) {
        NativeStruct header = struct(
                context,
                "dword;long;long;word;word;dword;dword;long;long;dword;dword;byte[1024]",
                40,
                width,
                height,
                1,
                depth,
                0,
                0,
                0,
                0,
                colours);
        if (palette instanceof NativeStruct given) {
            header.bytes().put(40, given.bytes(), 0, Math.min(1024, given.size()));
        } else if (Values.toInt(depth) == 1) {
            header.bytes().putInt(44, Bitmap.RGB);
        }
        return header;
    }

    static Object monitors(ScriptContext context) {
        return ScriptArray.counted(
                collected(context, 0).stream()
                        .map(monitor -> {
                            NativeStruct facts = sized(context, "dword;long;long;long;long;long[4];dword");
                            call(context, "bool user32!GetMonitorInfoW", "handle", monitor, "struct*", facts);
                            return List.<Object>of(
                                    monitor,
                                    struct(
                                            context,
                                            "tagRECT",
                                            facts.values().subList(1, 5).toArray()));
                        })
                        .toList(),
                2);
    }

    static Object announced(ScriptContext context, Object result, Object notifies) {
        if (Values.toBoolean(notifies) && Support.Platform.current() == Support.Platform.WINDOWS) {
            call(context, "bool user32!PostMessageW", "hwnd", 0xFFFF, "uint", 0x1D, "wparam", 0, "lparam", 0);
        }
        return result;
    }

    static Object blend(ScriptContext context, Object opacity, Object hasAlpha) {
        return (Values.toInt(opacity) & 0xFF) << Short.SIZE | (Values.toBoolean(hasAlpha) ? SOURCE_ALPHA : 0);
    }

    static Object placeOrNull(ScriptContext context, Object x, Object y) {
        return Values.toInt(x) == -1 && Values.toInt(y) == -1 ? (Object) 0 : struct(context, "tagPOINT", x, y);
    }

    static Object margins(ScriptContext context, Object given) {
        return given instanceof NativeStruct ? given : struct(context, "tagMARGINS", -1, -1, -1, -1);
    }

    /** The include numbers the flags, where Windows has bits. */
    static Object iconFlags(ScriptContext context, Object number) {
        return switch (Values.toInt(number)) {
            case 1, 2, 3, 4 -> number;
            case 5 -> 8;
            default -> 0x10;
        };
    }

    /** The include's bits, from Windows's. */
    static Object deviceFlags(ScriptContext context, Object state) {
        List<Integer> bits = List.of(1, 4, 8, 0x10, 0x20, 0x800_0000);
        return IntStream.range(0, bits.size())
                .filter(i -> (Values.toInt(state) & bits.get(i)) != 0)
                .map(i -> 1 << i)
                .sum();
    }

    static Object twips(ScriptContext context, Object dotsPerInch) {
        return (double) TWIPS_PER_INCH / Values.toInt(dotsPerInch);
    }

    static Object tenfold(ScriptContext context, Object percent) {
        return Math.round(10 * Values.toDouble(percent));
    }
}
