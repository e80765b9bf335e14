package dev.tappet.plugin.winapi;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Values;
import java.util.Objects;
import java.util.stream.Stream;

/** WinAPIRes.au3, WinAPIIcons.au3, WinAPITheme.au3 and WinAPIDlg.au3. */
@Needs(
        value = {"DllCallbackRegister", "DllCallbackGetPtr", "DllCallbackFree"},
        optional = "GUICtrlGetHandle",
        services = NativeMemory.class)
@FunctionTable("""
        [WinAPIRes.au3 _WinAPI_ kernel32.dll]
        handle BeginUpdateResourceW(wstr file, bool clears = False) | Starts a change of a program's resources.
        bool user32!ClipCursor(struct* area) | Keeps the pointer in a rectangle, or for 0 frees it.
        CopyCursor := handle user32!CopyIcon(handle cursor) | Copies a cursor.
        bool user32!CreateCaret(hwnd window, handle bitmap, int width = 0, int height = 0) | Gives a window a caret.
        bool user32!DestroyCaret() | Removes the caret.
        bool user32!DestroyCursor(handle cursor) | Releases a cursor.
        bool EndUpdateResourceW(handle change, bool discards = False) | Ends a change of a program's resources.
        EnumResourceLanguages := bool EnumResourceLanguagesW(handle module, wstr|ptr type, wstr|ptr name, ptr collector("handle;ptr;ptr;word;long_ptr"), long_ptr 0) | listed(3); 0 \
            | Returns the count and the languages of a resource.
        FindResource(module, type, name) := handle FindResourceW(handle module, wstr|ptr name, wstr|ptr type) | Finds a resource.
        handle FindResourceExW(handle module, wstr|ptr type, wstr|ptr name, ushort language) | Finds a resource in a language.
        bool FreeLibrary(handle module) | Releases a DLL.
        bool FreeResource(handle data) | Releases a resource.
        uint user32!GetCaretBlinkTime() | Returns the milliseconds between the caret's blinks.
        bool user32!GetCaretPos(out $tagPOINT place) | place.*; 0 | Returns the caret's place.
        bool user32!GetClipCursor(out $tagRECT area) | area; 0 | Returns the rectangle that the pointer is kept in.
        handle user32!GetCursor() | Returns this thread's cursor.
        bool user32!GetCursorInfo(out sized {dword;dword;handle;long;long} pointer) | [True, pointer.2 <> 0, pointer.3, pointer.4, pointer.5]; 0 | Returns whether the pointer is shown, its cursor and its place.
        bool user32!HideCaret(hwnd window) | Hides the caret.
        handle user32!LoadBitmapW(handle module, wstr|ptr name) | Loads a bitmap from a resource.
        handle user32!LoadCursorW(handle module, wstr|ptr name) | Loads a cursor from a resource, or a standard one.
        handle user32!LoadCursorFromFileW(wstr file) | Loads a cursor from a file.
        LoadIndirectString := hresult shlwapi!SHLoadIndirectString(wstr reference, out wstr text, uint 4096, ptr 0) | text; "" | Returns the text that "@file,-id" stands for.
        handle LoadLibraryW(wstr file) | Loads a DLL.
        handle LoadLibraryExW(wstr file, ptr 0, dword flags = 0) | Loads a DLL, perhaps only for its resources.
        handle LoadResource(handle module, handle resource) | Loads a resource.
        int user32!LoadStringW(handle module, uint id, out wstr text, int 4096) | text extended result; "" | Returns a text from a resource.
        ptr LockResource(handle data) | Returns the address of a resource.
        bool user32!SetCaretPos(int x, int y) | Moves the caret.
        handle user32!SetCursor(handle cursor) | Sets the pointer's look, and returns the one before.
        SetSystemCursor(cursor, id, copies = False) := bool user32!SetSystemCursor(handle copyIf(cursor, copies), dword id) | Replaces a standard cursor.
        bool user32!ShowCaret(hwnd window) | Shows the caret.
        int user32!ShowCursor(bool shown) | Counts the pointer's showing up or down, and returns the count.
        SizeOfResource := dword SizeofResource(handle module, handle resource) | result; 0 with error 0 | Returns the size of a resource.
        bool UpdateResourceW(handle change, wstr|ptr type, wstr|ptr name, word language, ptr data, dword size) | Adds, replaces or removes a resource.
        VerQueryRoot := bool version!VerQueryValueW(ptr data, wstr "\\", out ptr root, out uint size) | overlay("tagVS_FIXEDFILEINFO", root); 0 | Returns the fixed part of a version resource.

        [WinAPIIcons.au3 _WinAPI_ user32.dll]
        handle CopyIcon(handle icon) | Copies an icon.
        handle CreateIcon(handle module, int width, int height, byte planes, byte depth, struct* mask, struct* colours) | Makes an icon from bits.
        CreateIconFromResourceEx(data, size, isIcon = True, width = 0, height = 0, flags = 0) := \
            handle CreateIconFromResourceEx(struct* data, dword size, bool isIcon, dword 0x30000, int width, int height, uint flags) | Makes an icon or a cursor from a resource's bytes.
        CreateIconIndirect(colours, mask, x = 0, y = 0, isIcon = True) := handle CreateIconIndirect(struct* struct("tagICONINFO", isIcon, x, y, mask, colours)) | Makes an icon or a cursor from two bitmaps.
        ExtractIcon(file, index, small = False) := uint shell32!ExtractIconExW(wstr file, int index, out handle large, out handle little, uint 1) | oneOf(small, little, large); 0 | Returns an icon of a file.
        uint shell32!ExtractIconExW(wstr file, int index, struct* large, struct* small, uint count) | Gives the icons of a file, or counts them.
        GetIconDimension := bool GetIconInfo(handle icon, out $tagICONINFO parts) | sizeOfIcon(parts.4, parts.5); 0 | Returns an icon's size.
        bool GetIconInfo(handle icon, out $tagICONINFO parts) | [True, parts.1 <> 0, parts.2, parts.3, parts.4, parts.5]; 0 | Returns whether it is an icon, its hot spot, its mask and its colours.
        handle LoadIconW(handle module, wstr|ptr name) | Loads an icon from a resource, or a standard one.
        hresult comctl32!LoadIconMetric(handle module, wstr|ptr name, int size, out handle icon) | icon | Loads an icon at the small or the large size.
        hresult comctl32!LoadIconWithScaleDown(handle module, wstr|ptr name, int width, int height, out handle icon) | icon | Loads an icon at a size.
        LoadShell32Icon := uint shell32!ExtractIconExW(wstr "shell32.dll", int index, ptr 0, out handle icon, uint 1) | icon; 0 | Returns a small icon of shell32.dll.
        int LookupIconIdFromDirectoryEx(ptr directory, bool isIcon = True, int width = 0, int height = 0, uint flags = 0) | Returns the id of the icon that fits a size best.

        [WinAPITheme.au3 _WinAPI_ uxtheme.dll]
        hresult BufferedPaintClear(handle paint, struct* area = 0) | Clears a part of a buffer for painting.
        hresult BufferedPaintInit() | Prepares this thread for buffered painting.
        BufferedPaintSetAlpha(paint, alpha = 255, area = 0) := hresult BufferedPaintSetAlpha(handle paint, struct* area, byte alpha) | Sets the alpha of a part of a buffer.
        hresult BufferedPaintUnInit() | Undoes _WinAPI_BufferedPaintInit.
        hresult CloseThemeData(handle theme) | Releases a theme.
        DrawThemeBackground(theme, part, state, device, area, clip = 0) := hresult DrawThemeBackground(handle theme, handle device, int part, int state, struct* area, struct* clip) | Draws a part's background.
        DrawThemeEdge(theme, part, state, device, area, edge, flags, inner = 0) := \
            hresult DrawThemeEdge(handle theme, handle device, int part, int state, struct* area, uint edge, uint flags, struct* inner) | Draws a part's edges.
        DrawThemeIcon(theme, part, state, device, area, list, index) := \
            hresult DrawThemeIcon(handle theme, handle device, int part, int state, struct* area, handle list, int index) | Draws an icon of a list as a part would.
        hresult DrawThemeParentBackground(hwnd window, handle device, struct* area = 0) | Draws what lies behind a control.
        DrawThemeText(theme, part, state, device, text, area, flags) := \
            hresult DrawThemeText(handle theme, handle device, int part, int state, wstr text, int -1, dword flags, dword 0, struct* area) | Draws text as a part would.
        DrawThemeTextEx(theme, part, state, device, text, area, flags, options) := \
            hresult DrawThemeTextEx(handle theme, handle device, int part, int state, wstr text, int -1, dword flags, struct* area, struct* options) | Draws text as a part would, with options.
        hresult EndBufferedPaint(handle paint, bool shows = True) | Ends buffered painting.
        hresult GetBufferedPaintBits(handle paint, out ptr bits, out int width) | bits extended width | Returns the pixels of a buffer.
        handle GetBufferedPaintDC(handle paint) | Returns the device context of a buffer.
        handle GetBufferedPaintTargetDC(handle paint) | Returns the device context that a buffer is for.
        hresult GetBufferedPaintTargetRect(handle paint, out $tagRECT area) | area | Returns the rectangle that a buffer is for.
        hresult GetCurrentThemeName(out wstr file, int 4096, out wstr colours, int 2048, out wstr size, int 2048) | [file, colours, size] | Returns the theme's file, colours and size.
        dword GetThemeAppProperties() | Tells which parts of this program have a theme.
        GetThemeBackgroundContentRect(theme, part, state, device, area) := \
            hresult GetThemeBackgroundContentRect(handle theme, handle device, int part, int state, struct* area, out $tagRECT inner) | inner | Returns the room within a part.
        GetThemeBackgroundExtent(theme, part, state, device, area) := \
            hresult GetThemeBackgroundExtent(handle theme, handle device, int part, int state, struct* area, out $tagRECT outer) | outer | Returns the room that a part takes around its content.
        GetThemeBackgroundRegion(theme, part, state, device, area) := \
            hresult GetThemeBackgroundRegion(handle theme, handle device, int part, int state, struct* area, out handle region) | region | Returns the region of a part.
        hresult GetThemeBool(handle theme, int part, int state, int property, out bool value) | value | Returns a part's truth value.
        hresult GetThemeColor(handle theme, int part, int state, int property, out dword colour) | rgb(colour); -1 | Returns a part's colour.
        hresult GetThemeDocumentationProperty(wstr file, wstr property, out wstr value, int 4096) | value; "" | Returns a fact about a theme's file.
        hresult GetThemeEnumValue(handle theme, int part, int state, int property, out int value) | value | Returns a part's choice.
        hresult GetThemeFilename(handle theme, int part, int state, int property, out wstr file, int 4096) | file; "" | Returns a part's file.
        GetThemeFont(theme, part, state, property, device = 0) := hresult GetThemeFont(handle theme, handle device, int part, int state, int property, out $tagLOGFONT font) | font | Returns a part's font.
        hresult GetThemeInt(handle theme, int part, int state, int property, out int value) | value | Returns a part's number.
        GetThemeMargins(theme, part, state, property, device, area) := \
            hresult GetThemeMargins(handle theme, handle device, int part, int state, int property, struct* area, out $tagMARGINS margins) | margins | Returns a part's margins.
        GetThemeMetric(theme, part, state, property, device = 0) := hresult GetThemeMetric(handle theme, handle device, int part, int state, int property, out int value) | value | Returns a part's measure.
        GetThemePartSize(theme, part, state, device, area, which) := \
            hresult GetThemePartSize(handle theme, handle device, int part, int state, struct* area, int which, out $tagSIZE size) | size | Returns a part's size.
        hresult GetThemePosition(handle theme, int part, int state, int property, out $tagPOINT place) | place | Returns a part's point.
        hresult GetThemePropertyOrigin(handle theme, int part, int state, int property, out uint origin) | origin | Tells where a part's property is defined.
        hresult GetThemeRect(handle theme, int part, int state, int property, out $tagRECT area) | area | Returns a part's rectangle.
        hresult GetThemeString(handle theme, int part, int state, int property, out wstr text, int 4096) | text; "" | Returns a part's text.
        bool GetThemeSysBool(handle theme, int id) | Returns a theme's truth value.
        dword GetThemeSysColor(handle theme, int id) | Returns a theme's colour.
        handle GetThemeSysColorBrush(handle theme, int id) | Returns a brush of a theme's colour.
        hresult GetThemeSysFont(handle theme, int id, out $tagLOGFONT font) | font | Returns a theme's font.
        hresult GetThemeSysInt(handle theme, int id, out int value) | value | Returns a theme's number.
        int GetThemeSysSize(handle theme, int id) | Returns a theme's measure.
        hresult GetThemeSysString(handle theme, int id, out wstr text, int 4096) | text; "" | Returns a theme's text.
        GetThemeTextExtent(theme, part, state, device, text, area, flags) := \
            hresult GetThemeTextExtent(handle theme, handle device, int part, int state, wstr text, int -1, dword flags, struct* area, out $tagRECT taken) | taken | Returns the room that a part's text takes.
        GetThemeTextMetrics(theme, part, state, device = 0) := hresult GetThemeTextMetrics(handle theme, handle device, int part, int state, out $tagTEXTMETRIC metrics) | metrics | Returns the metrics of a part's font.
        hresult GetThemeTransitionDuration(handle theme, int part, int from, int to, int property, out dword milliseconds) | milliseconds | Returns how long a part takes from one state to another.
        handle GetWindowTheme(hwnd window) | Returns a window's theme.
        bool IsThemeActive() | Tells whether themes are on.
        bool IsThemeBackgroundPartiallyTransparent(handle theme, int part, int state) | Tells whether a part is see-through anywhere.
        bool IsThemePartDefined(handle theme, int part, int 0) | Tells whether a theme has a part.
        handle OpenThemeData(hwnd window, wstr classes) | Returns the theme of a class of controls, or 0.
        none SetThemeAppProperties(dword flags) | 1 | Says which parts of this program have a theme.
        hresult SetWindowTheme(hwnd window, wstr|ptr textOrNull(name) = Default, wstr|ptr textOrNull(classes) = Default) | Gives a window another program's theme, or with "" none.

        [WinAPIDlg.au3 _WinAPI_ comdlg32.dll]
        CommDlgExtendedErrorEx := dword CommDlgExtendedError() | Returns why the last common dialog failed.
        bool PageSetupDlgW(struct* request) | result; 0 extended dialogError() | Asks for a page's size and margins.
        bool PrintDlgW(struct* request) | result; 0 extended dialogError() | Asks for a printer.
        hresult PrintDlgExW(struct* request) | Asks for a printer, with more choices.
        """)
final class ResourceRows extends Wrapping {
    private ResourceRows() {}

    static Object copyIf(ScriptContext context, Object cursor, Object copies) {
        return Values.toBoolean(copies)
                ? call(context, "handle user32!CopyIcon", "handle", cursor).get(0)
                : cursor;
    }

    static Object overlay(ScriptContext context, String layout, Object pointer) {
        return Objects.requireNonNullElse(Structs.overlay(context, Rows.layout(context, layout), pointer), 0);
    }

    /** One of two icons. The other is released. */
    static Object oneOf(ScriptContext context, Object first, Object one, Object other) {
        call(context, "bool user32!DestroyIcon", "handle", pick(context, first, other, one));
        return pick(context, first, one, other);
    }

    /** It releases both bitmaps. */
    static Object sizeOfIcon(ScriptContext context, Object mask, Object colours) {
        NativeStruct facts = struct(context, "tagBITMAP");
        call(context, "int gdi32!GetObjectW", "handle", mask, "int", facts.size(), "struct*", facts);
        Stream.of(mask, colours)
                .filter(Values::toBoolean)
                .forEach(bitmap -> call(context, "bool gdi32!DeleteObject", "handle", bitmap));
        // With no colours, the mask has both of its halves.
        return struct(
                context,
                "tagSIZE",
                facts.values().get(1),
                Values.toInt(facts.values().get(2)) / (Values.toBoolean(colours) ? 1 : 2));
    }

    static Object textOrNull(ScriptContext context, Object text) {
        return Values.isText(text) ? text : 0;
    }

    static Object dialogError(ScriptContext context) {
        return ask(context, "dword comdlg32!CommDlgExtendedError");
    }
}
