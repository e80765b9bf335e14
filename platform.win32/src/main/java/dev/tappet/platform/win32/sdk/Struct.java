package dev.tappet.platform.win32.sdk;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Structures, by their fields in order. A field has four bytes, or with {@code *} the size of a pointer, or after
 * {@code :} a size and perhaps {@code /} and an alignment. Unlike JNA's, these can be laid out for a 32-bit process.
 */
public enum Struct {
    CURSORINFO("cbSize flags *hCursor ptScreenPos:8/4"),
    LVITEMW(
            "mask iItem iSubItem state stateMask *pszText cchTextMax iImage *lParam iIndent iGroupId cColumns *puColumns *piColFmt iGroup"),
    TVITEMW("mask *hItem state stateMask *pszText cchTextMax iImage iSelectedImage cChildren *lParam"),
    TCITEMW("mask dwState dwStateMask *pszText cchTextMax iImage *lParam"),
    LVCOLUMNW("mask fmt cx *pszText cchTextMax iSubItem iImage iOrder cxMin cxDefault cxIdeal"),
    LVGROUP(
            "cbSize mask *pszHeader cchHeader *pszFooter cchFooter iGroupId stateMask state uAlign *pszSubtitle cchSubtitle *pszTask cchTask "
                    + "*pszDescriptionTop cchDescriptionTop *pszDescriptionBottom cchDescriptionBottom iTitleImage iExtendedImage iFirstItem cItems *pszSubsetTitle cchSubsetTitle",
            "pszText=pszHeader cchTextMax=cchHeader"),
    LVFINDINFOW("flags *psz *lParam pt.x pt.y vkDirection", "pszText=psz"),
    LVBKIMAGEW(
            "ulFlags *hbm *pszImage cchImageMax xOffsetPercent yOffsetPercent",
            "pszText=pszImage cchTextMax=cchImageMax"),
    REBARBANDINFOW(
            "cbSize fMask fStyle clrFore clrBack *lpText cch iImage *hwndChild cxMinChild cyMinChild cx *hbmBack wID "
                    + "cyChild cyMaxChild cyIntegral cxIdeal *lParam cxHeader rcChevronLocation:16/4 uChevronState",
            "pszText=lpText cchTextMax=cch"),
    HDITEMW("mask cxy *pszText *hbm cchTextMax fmt *lParam iImage iOrder type *pvFilter state"),
    COMBOBOXEXITEMW("mask *iItem *pszText cchTextMax iImage iSelectedImage iOverlay iIndent *lParam"),
    TVITEMEXW(
            "mask *hItem state stateMask *pszText cchTextMax iImage iSelectedImage cChildren *lParam iIntegral uStateEx *hwnd iExpandedImage"),
    TBBUTTONINFOW(
            "cbSize dwMask idCommand iImage fsState:1 fsStyle:1 cx:2 *lParam *pszText cchText",
            "cchTextMax=cchText looks=fsState:4"),
    LVHITTESTINFO("pt.x pt.y flags iItem iSubItem iGroup"),
    TVHITTESTINFO("pt.x pt.y flags *hItem"),
    TVINSERTSTRUCTW(
            "*hParent *hInsertAfter itemex.mask *itemex.hItem itemex.state itemex.stateMask *itemex.pszText itemex.cchTextMax "
                    + "itemex.iImage itemex.iSelectedImage itemex.cChildren *itemex.lParam itemex.iIntegral itemex.uStateEx *itemex.hwnd itemex.iExpandedImage"),
    TTTOOLINFOW(
            "cbSize uFlags *hwnd *uId rect.left rect.top rect.right rect.bottom *hinst *lpszText *lParam *lpReserved",
            "holder=hwnd pszText=lpszText"),
    TTHITTESTINFOW(
            "*hwnd pt.x pt.y ti.cbSize ti.uFlags *ti.hwnd *ti.uId ti.rect.left ti.rect.top ti.rect.right ti.rect.bottom *ti.hinst *ti.lpszText *ti.lParam *ti.lpReserved",
            "cbSize=ti.cbSize uFlags=ti.uFlags holder=ti.hwnd uId=ti.uId rect.left=ti.rect.left rect.top=ti.rect.top rect.right=ti.rect.right "
                    + "rect.bottom=ti.rect.bottom hinst=ti.hinst lParam=ti.lParam"),
    TTGETTITLE("dwSize uTitleBitmap cch *pszTitle", "pszText=pszTitle cchTextMax=cch"),
    TEXTRANGEW("chrg.cpMin chrg.cpMax *lpstrText", "pszText=lpstrText"),
    FINDTEXTEXW("chrg.cpMin chrg.cpMax *lpstrText chrgText.cpMin chrgText.cpMax", "pszText=lpstrText"),
    EDITSTREAM("dwCookie:8/4 dwError pfnCallback:8/4"),
    MSG("*hwnd message *wParam *lParam time pt:8/4"),
    MIB_IPADDRROW("dwAddr dwIndex dwMask dwBCastAddr dwReasmSize unused1:2 wType:2"),
    NMHDR("*hwndFrom *idFrom code"),
    NMCUSTOMDRAW("hdr:24/8 dwDrawStage *hdc rc:16/4 *dwItemSpec uItemState *lItemlParam"),
    DRAWITEMSTRUCT("CtlType CtlID itemID itemAction itemState *hwndItem *hDC rcItem:16/4 *itemData"),
    PAINTSTRUCT("*hdc fErase rcPaint:16/4 fRestore fIncUpdate rgbReserved:32/1"),
    TRACKMOUSEEVENT("cbSize dwFlags *hwndTrack dwHoverTime"),
    WNDCLASSEXW(
            "cbSize style *lpfnWndProc cbClsExtra cbWndExtra *hInstance *hIcon *hCursor *hbrBackground *lpszMenuName *lpszClassName *hIconSm"),
    MENUITEMINFOW(
            "cbSize fMask fType fState wID *hSubMenu *hbmpChecked *hbmpUnchecked *dwItemData *dwTypeData cch *hbmpItem"),
    ICONINFO("fIcon xHotspot yHotspot *hbmMask *hbmColor"),
    BITMAP("bmType bmWidth bmHeight bmWidthBytes bmPlanes:2 bmBitsPixel:2 *bmBits"),
    BITMAPINFOHEADER(
            "biSize biWidth biHeight biPlanes:2 biBitCount:2 biCompression biSizeImage biXPelsPerMeter biYPelsPerMeter biClrUsed biClrImportant"),
    PROCESS_MEMORY_COUNTERS(
            "cb PageFaultCount *PeakWorkingSetSize *WorkingSetSize *QuotaPeakPagedPoolUsage *QuotaPagedPoolUsage "
                    + "*QuotaPeakNonPagedPoolUsage *QuotaNonPagedPoolUsage *PagefileUsage *PeakPagefileUsage"),
    STORAGE_PROPERTY_QUERY("PropertyId QueryType AdditionalParameters:1"),
    STORAGE_DEVICE_DESCRIPTOR(
            "Version Size DeviceType:1 DeviceTypeModifier:1 RemovableMedia:1 CommandQueueing:1 VendorIdOffset "
                    + "ProductIdOffset ProductRevisionOffset SerialNumberOffset BusType RawPropertiesLength RawDeviceProperties:1"),
    DEVICE_SEEK_PENALTY_DESCRIPTOR("Version Size IncursSeekPenalty:1"),
    DISK_GEOMETRY_EX("Geometry:24/8 DiskSize:8 Data:1"),
    VOLUME_DISK_EXTENTS("NumberOfDiskExtents Extents:24/8"),
    DISK_EXTENT("DiskNumber StartingOffset:8 ExtentLength:8"),
    TIME_ZONE_INFORMATION(
            "Bias StandardName:64/2 StandardDate:16/2 StandardBias DaylightName:64/2 DaylightDate:16/2 DaylightBias"),
    VARIANT("vt:2 wReserved1:2 wReserved2:2 wReserved3:2 *pvRecord *pRecInfo"),
    DECIMAL("wReserved:2 scale:1 sign:1 Hi32 Lo64:8"),
    SAFEARRAYBOUND("cElements lLbound"),
    DISPPARAMS("*rgvarg *rgdispidNamedArgs cArgs cNamedArgs"),
    EXCEPINFO(
            "wCode:2 wReserved:2 *bstrSource *bstrDescription *bstrHelpFile dwHelpContext *pvReserved *pfnDeferredFillIn scode"),
    TYPEATTR(
            "guid:16/4 lcid dwReserved memidConstructor memidDestructor *lpstrSchema cbSizeInstance typekind cFuncs:2 "
                    + "cVars:2 cImplTypes:2 cbSizeVft:2 cbAlignment:2 wTypeFlags:2 wMajorVerNum:2 wMinorVerNum:2 tdescAlias:16/8 idldescType:16/8"),
    OPENFILENAMEW(
            "lStructSize *hwndOwner *hInstance *lpstrFilter *lpstrCustomFilter nMaxCustFilter nFilterIndex *lpstrFile "
                    + "nMaxFile *lpstrFileTitle nMaxFileTitle *lpstrInitialDir *lpstrTitle Flags nFileOffset:2 nFileExtension:2 "
                    + "*lpstrDefExt *lCustData *lpfnHook *lpTemplateName *pvReserved dwReserved FlagsEx"),
    CHOOSECOLORW(
            "lStructSize *hwndOwner *hInstance rgbResult *lpCustColors Flags *lCustData *lpfnHook *lpTemplateName"),
    NOTIFYICONDATAW(
            "cbSize *hWnd uID uFlags uCallbackMessage *hIcon szTip:256/2 dwState dwStateMask szInfo:512/2 uTimeout "
                    + "szInfoTitle:128/2 dwInfoFlags guidItem:16/4 *hBalloonIcon"),
    MINMAXINFO("ptReserved:8/4 ptMaxSize:8/4 ptMaxPosition:8/4 ptMinTrackSize:8/4 ptMaxTrackSize:8/4"),
    TLIBATTR("guid:16/4 lcid syskind wMajorVerNum:2 wMinorVerNum:2 wLibFlags:2"),
    FUNCDESC("memid *lprgscode *lprgelemdescParam funckind invkind callconv cParams:2 cParamsOpt:2 oVft:2 cScodes:2 "
            + "elemdescFunc:32/8 wFuncFlags:2"),
    ELEMDESC("tdesc:16/8 paramdesc:16/8"),
    TYPEDESC("*lptdesc vt:2"),
    PARAMDESC("*pparamdescex wParamFlags:2"),
    COSERVERINFO("dwReserved1 *pwszName *pAuthInfo dwReserved2"),
    MULTI_QI("*pIID *pItf hr");

    /** Where a field is. */
    public record Place(int offset, int size) {}

    /** A structure as one kind of process has it. Its members are the places that Windows itself names. */
    public record Layout(Map<String, Place> places, Set<String> members, int size) {}

    @SuppressWarnings("ImmutableEnumChecker") // The maps are unmodifiable.
    private final List<Layout> layouts;

    Struct(String fields) {
        this(fields, "");
    }

    /** A second name is {@code name=field}, perhaps with {@code :} and a size. A message's text goes by {@code pszText}. */
    Struct(String fields, String secondNames) {
        this.layouts = List.of(layOut(fields, secondNames, Integer.BYTES), layOut(fields, secondNames, Long.BYTES));
    }

    public Layout layout(int pointerSize) {
        return layouts.get(pointerSize == Integer.BYTES ? 0 : 1);
    }

    /** Its size in this process. */
    public int size() {
        return layout(Long.BYTES).size();
    }

    /** A field's offset in this process. */
    public int offset(String field) {
        return Objects.requireNonNull(layout(Long.BYTES).places().get(field), field)
                .offset();
    }

    /** A zeroed one for this process. */
    public Fields create() {
        return create(Long.BYTES);
    }

    public Fields create(int pointerSize) {
        return new Fields(layout(pointerSize), new byte[layout(pointerSize).size()]);
    }

    /** A copy of the one at an offset within {@code bytes}. */
    public Fields in(byte[] bytes, int offset) {
        return new Fields(layout(Long.BYTES), Arrays.copyOfRange(bytes, offset, offset + size()));
    }

    /** A copy of the one at an address in this process. */
    public Fields at(long address) {
        return new Fields(layout(Long.BYTES), new Pointer(address).getByteArray(0, size()));
    }

    private static Layout layOut(String fields, String secondNames, int pointerSize) {
        Map<String, Place> places = new HashMap<>();
        int end = 0;
        int widest = 1;
        for (String field : fields.split(" ", -1)) {
            String[] parts = field.split("[:/]", -1);
            int size =
                    field.startsWith("*") ? pointerSize : parts.length > 1 ? Integer.parseInt(parts[1]) : Integer.BYTES;
            int alignment = parts.length > 2 ? Integer.parseInt(parts[2]) : size;
            int offset = (end + alignment - 1) & -alignment;
            places.put(parts[0].replace("*", ""), new Place(offset, size));
            end = offset + size;
            widest = Math.max(widest, alignment);
        }
        Set<String> members = Set.copyOf(places.keySet());
        for (String second : secondNames.isEmpty() ? new String[0] : secondNames.split(" ", -1)) {
            String[] parts = second.split("[=:]", -1);
            Place place = Objects.requireNonNull(places.get(parts[1]));
            places.put(parts[0], parts.length > 2 ? new Place(place.offset(), Integer.parseInt(parts[2])) : place);
        }
        return new Layout(Map.copyOf(places), members, (end + widest - 1) & -widest);
    }
}
