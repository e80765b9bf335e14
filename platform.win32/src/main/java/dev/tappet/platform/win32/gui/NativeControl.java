package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.TVGN_CARET;
import static dev.tappet.platform.win32.sdk.Constants.TVM_SELECTITEM;
import static dev.tappet.platform.win32.sdk.Constants.WS_EX_TOPMOST;
import static dev.tappet.platform.win32.sdk.GuiConstants.ACM_OPENW;
import static dev.tappet.platform.win32.sdk.GuiConstants.BM_SETIMAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.BM_SETSTYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_BITMAP;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_DEFPUSHBUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_GROUPBOX;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_OWNERDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_TYPEMASK;
import static dev.tappet.platform.win32.sdk.GuiConstants.CLR_DEFAULT;
import static dev.tappet.platform.win32.sdk.GuiConstants.GWL_STYLE;
import static dev.tappet.platform.win32.sdk.GuiConstants.IMAGE_BITMAP;
import static dev.tappet.platform.win32.sdk.GuiConstants.IMAGE_ICON;
import static dev.tappet.platform.win32.sdk.GuiConstants.LOAD_LIBRARY_AS_DATAFILE;
import static dev.tappet.platform.win32.sdk.GuiConstants.LVM_GETIMAGELIST;
import static dev.tappet.platform.win32.sdk.GuiConstants.LVSIL_STATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.LVS_SHAREIMAGELISTS;
import static dev.tappet.platform.win32.sdk.GuiConstants.LWA_COLORKEY;
import static dev.tappet.platform.win32.sdk.GuiConstants.OBJ_BITMAP;
import static dev.tappet.platform.win32.sdk.GuiConstants.PBM_SETBARCOLOR;
import static dev.tappet.platform.win32.sdk.GuiConstants.PBM_SETBKCOLOR;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ALLCHILDREN;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ERASE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_INVALIDATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_BITMAP;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_CENTERIMAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_ICON;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_OWNERDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_TYPEMASK;
import static dev.tappet.platform.win32.sdk.GuiConstants.STM_SETIMAGE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.SW_HIDE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SW_SHOWNA;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTF_CENTERTIP;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTF_IDISHWND;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTF_SUBCLASS;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_ADDTOOLW;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_SETMAXTIPWIDTH;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTM_SETTITLEW;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_ALWAYSTIP;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_BALLOON;
import static dev.tappet.platform.win32.sdk.GuiConstants.TTS_NOPREFIX;
import static dev.tappet.platform.win32.sdk.GuiConstants.TVM_HITTEST;
import static dev.tappet.platform.win32.sdk.GuiConstants.TVS_CHECKBOXES;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SETFONT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_DISABLED;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_EX_LAYERED;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_POPUP;
import static dev.tappet.platform.win32.sdk.GuiDlls.GDI;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.WString;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Figure;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.sdk.GuiDlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of Windows's own controls, with what its window must know to paint it. */
final class NativeControl extends NativePeer implements ControlPeer {
    private static final int GWL_USERDATA = -21;
    private static final int WIDEST_TIP = 1000;

    final NativeWindow window;
    final ControlPeer.Plan plan;
    final List<Figure> lowerFigures = new ArrayList<>();
    final List<Figure> upperFigures = new ArrayList<>();
    int colour = USUAL;
    boolean acceptsDrops;
    ControlPeer.@Nullable ItemColours itemColours;
    private @Nullable TakenControl taken;
    private @Nullable Bitmap picture;
    private boolean isColouredButton;
    private long pictureHandle;
    private long tip;
    private long module;

    NativeControl(NativeWindow window, ControlPeer.Plan plan) {
        super(window.toolkit);
        this.window = window;
        this.plan = plan;
        Area place = plan.place();
        if (is("RichEdit50W")) {
            KERNEL.loadLibraryExW(new WString("msftedit.dll"), 0, 0);
        }
        // A tree that is made with check boxes forgets the marks that are set before it is first painted.
        int late = is("SysTreeView32") ? plan.style() & TVS_CHECKBOXES : 0;
        handle = USER.createWindowExW(
                plan.exStyle(),
                new WString(plan.className()),
                new WString(plan.text()),
                plan.style() & ~late,
                place.x(),
                place.y(),
                place.width(),
                place.height(),
                window.handle,
                plan.id(),
                KERNEL.getModuleHandleW(null),
                0);
        // Scripts find the id here, where AutoIt keeps it.
        USER.setWindowLongW(handle, GWL_USERDATA, plan.id());
        if (late != 0) {
            USER.setWindowLongW(handle, GWL_STYLE, style() | late);
        }
        if (has(plan.exStyle(), WS_EX_TOPMOST)) {
            USER.setWindowPos(handle, -1, 0, 0, 0, 0, KEEP_PLACE);
        }
        // These choose a font for themselves.
        boolean hasFont = is("SysListView32") || is("SysTreeView32") || is("msctls_statusbar32");
        if (plan.font() != null || !hasFont) {
            send(WM_SETFONT, toolkit.objects().font(plan.font()), 1);
        }
        background = isStatic(SS_BITMAP) || isStatic(SS_OWNERDRAW) ? NONE : USUAL;
    }

    int id() {
        return plan.id();
    }

    boolean is(String className) {
        return plan.className().equals(className);
    }

    boolean isStatic(int type) {
        return is("Static") && (plan.style() & SS_TYPEMASK) == type;
    }

    boolean isGroupBox() {
        return is("Button") && (plan.style() & BS_TYPEMASK) == BS_GROUPBOX;
    }

    boolean isPushButton() {
        return is("Button") && (plan.style() & BS_TYPEMASK) <= BS_DEFPUSHBUTTON;
    }

    boolean isColouredButton() {
        return isColouredButton;
    }

    boolean isSeeThrough() {
        return background == NONE;
    }

    @Override
    public Area place() {
        int[] rectangle = new int[4];
        USER.getWindowRect(handle, rectangle);
        USER.mapWindowPoints(0, window.handle, rectangle, 2);
        return area(rectangle);
    }

    @Override
    public void setPlace(Area place) {
        Area before = place();
        USER.setWindowPos(
                handle, 0, place.x(), place.y(), place.width(), place.height(), SWP_NOZORDER | SWP_NOACTIVATE);
        if (picture != null
                && isStatic(SS_BITMAP)
                && (before.width() != place.width() || before.height() != place.height())) {
            refit();
        }
        if (!lowerFigures.isEmpty() || !upperFigures.isEmpty()) {
            toolkit.repaint(window.handle);
        } else if (!before.equals(place)) {
            repaintWithBackground();
        }
    }

    @Override
    public void setVisible(boolean visible) {
        USER.showWindow(handle, visible ? SW_SHOWNA : SW_HIDE);
        if (isStatic(SS_OWNERDRAW)) {
            toolkit.repaint(window.handle);
        }
    }

    @Override
    public boolean isEnabled() {
        return !has(style(), WS_DISABLED);
    }

    @Override
    public void raise() {
        USER.setWindowPos(handle, 0, 0, 0, 0, 0, KEEP_PLACE);
        toolkit.repaint(handle);
    }

    @Override
    public void setStyles(int style, int exStyle) {
        super.setStyles(isColouredButton ? (style & ~BS_TYPEMASK) | BS_OWNERDRAW : style, exStyle);
    }

    @Override
    public void setFont(Lettering font) {
        send(WM_SETFONT, toolkit.objects().font(font), 1);
        if (isSeeThrough()) {
            repaintWithBackground();
        }
    }

    @Override
    public void setColour(int rgb) {
        colour = rgb == USUAL ? USUAL : rgb & Bitmap.RGB;
        recolour(PBM_SETBARCOLOR, colour);
    }

    @Override
    public void setBackground(int rgb) {
        super.setBackground(rgb);
        recolour(PBM_SETBKCOLOR, background);
    }

    @Override
    public void setTip(ControlPeer.Tip text) {
        USER.destroyWindow(tip);
        tip = 0;
        if (text.text().isEmpty()) {
            return;
        }
        int style = WS_POPUP | TTS_ALWAYSTIP | TTS_NOPREFIX | (text.balloon() ? TTS_BALLOON : 0);
        tip = USER.createWindowExW(
                WS_EX_TOPMOST,
                new WString("tooltips_class32"),
                new WString(""),
                style,
                0,
                0,
                0,
                0,
                window.handle,
                0,
                0,
                0);
        toolkit.send(
                tip,
                TTM_ADDTOOLW,
                0,
                new Structure("TTTOOLINFOW")
                        .set("cbSize", Struct.TTTOOLINFOW.offset("lpReserved"))
                        .set("uFlags", TTF_IDISHWND | TTF_SUBCLASS | (text.centred() ? TTF_CENTERTIP : 0))
                        .set("hwnd", window.handle)
                        .set("uId", handle)
                        .setText(text.text()));
        toolkit.send(tip, TTM_SETMAXTIPWIDTH, 0, WIDEST_TIP);
        toolkit.send(tip, TTM_SETTITLEW, text.icon(), text.title());
    }

    @Override
    public void setAcceptsDrops(boolean accepts) {
        acceptsDrops = accepts;
        if (accepts) {
            GuiDlls.Shell.DLL.dragAcceptFiles(window.handle, true);
        }
    }

    @Override
    public boolean setPicture(@Nullable Bitmap newPicture) {
        if (taken != null) {
            taken.show(newPicture);
            return true;
        } else if (!is("Button") && !isStatic(SS_ICON) && !isStatic(SS_BITMAP)) {
            return false;
        }
        picture = newPicture;
        refit();
        if (newPicture != null && isStatic(SS_BITMAP) && has(window.exStyle(), WS_EX_LAYERED)) {
            // As in AutoIt, its first pixel's colour is then a hole in the window.
            USER.setLayeredWindowAttributes(window.handle, Bitmap.swapped(newPicture.at(0, 0)), (byte) 0, LWA_COLORKEY);
        }
        repaintWithBackground();
        return true;
    }

    @Override
    public void draw(Figure figure, boolean onTop) {
        (onTop ? upperFigures : lowerFigures).add(figure);
        if (window.isVisible()) {
            toolkit.repaint(window.handle);
        }
    }

    @Override
    public void colourItems(ControlPeer.ItemColours colours) {
        itemColours = colours;
        toolkit.repaint(handle);
    }

    @Override
    public void openAnimation(Path file, int resource) throws IOException {
        boolean isOpen = toolkit.send(handle, ACM_OPENW, 0, file.toString()) != 0;
        module = isOpen ? 0 : KERNEL.loadLibraryExW(new WString(file.toString()), 0, LOAD_LIBRARY_AS_DATAFILE);
        if (!isOpen && (module == 0 || send(ACM_OPENW, module, resource & 0xFFFF) == 0)) {
            throw new IOException(
                    module != 0
                            ? "it has no animation " + resource
                            : Files.exists(file)
                                    ? "it is no silent, uncompressed or RLE8 animation"
                                    : "there is no such file");
        }
    }

    @Override
    public void takeOver(ControlPeer.Input input) {
        taken = new TakenControl(this, toolkit.subclass(handle), input);
    }

    @Override
    public void destroy() {
        if (isStatic(SS_OWNERDRAW)) {
            toolkit.repaint(window.handle);
        }
        noteLostImageLists();
        USER.destroyWindow(tip);
        USER.destroyWindow(handle);
        window.controls.remove(this);
        release();
    }

    long receive(int message, long wParam, long lParam) {
        return taken == null
                ? USER.defWindowProcW(handle, message, wParam, lParam)
                : taken.receive(message, wParam, lParam);
    }

    void setDefault(boolean isDefault) {
        if (isPushButton() && !isColouredButton && taken == null) {
            send(BM_SETSTYLE, isDefault ? BS_DEFPUSHBUTTON : 0, 1);
        }
    }

    /** For a tree: selects the item under the pointer, if that is on one of some parts of it. */
    void selectItemUnderPointer(int parts) {
        if (is("SysTreeView32")) {
            int[] at = new int[2];
            USER.getCursorPos(at);
            USER.mapWindowPoints(0, handle, at, 1);
            Structure test = new Structure("TVHITTESTINFO").set("pt.x", at[0]).set("pt.y", at[1]);
            long item = toolkit.send(handle, TVM_HITTEST, 0, test);
            if (item != 0 && test.has("flags", parts)) {
                send(TVM_SELECTITEM, TVGN_CARET, item);
            }
        }
    }

    /** Has what lies under it painted again too. */
    void repaintWithBackground() {
        USER.redrawWindow(window.handle, rectangle(place()), 0, RDW_INVALIDATE | RDW_ERASE | RDW_ALLCHILDREN);
    }

    /** A list view takes its image lists with it when it goes, so they must not be destroyed again. */
    void noteLostImageLists() {
        for (int type = 0; is("SysListView32") && !has(style(), LVS_SHAREIMAGELISTS) && type <= LVSIL_STATE; type++) {
            toolkit.imageLists().remove(send(LVM_GETIMAGELIST, type, 0));
        }
    }

    /** After Windows has destroyed it. */
    void release() {
        toolkit.controls().remove(handle);
        releasePicture(pictureHandle);
        if (module != 0) {
            KERNEL.freeLibrary(module);
        }
    }

    /** A push button takes colours only if it is drawn here. */
    private void recolour(int progressMessage, int rgb) {
        if (is("msctls_progress32")) {
            send(progressMessage, 0, rgb < 0 ? CLR_DEFAULT : Bitmap.swapped(rgb));
        } else if (isPushButton() && rgb >= 0 && !isColouredButton) {
            isColouredButton = true;
            setStyles(style(), exStyle());
        }
        repaintWithBackground();
    }

    private boolean showsBitmap() {
        return isStatic(SS_BITMAP) || (is("Button") && has(style(), BS_BITMAP));
    }

    /** Gives it its picture, which a static control wants at its own size. */
    private void refit() {
        long before = pictureHandle;
        int[] client = clientRectangle();
        boolean stretches = is("Static") && !has(style(), SS_CENTERIMAGE) && client[2] > 0 && client[3] > 0;
        Bitmap fitted = picture == null || !stretches ? picture : GdiPictures.scaled(picture, client[2], client[3]);
        pictureHandle = fitted == null ? 0 : showsBitmap() ? GdiPictures.bitmap(fitted) : GdiPictures.icon(fitted);
        long replaced = send(
                is("Static") ? STM_SETIMAGE : BM_SETIMAGE, showsBitmap() ? IMAGE_BITMAP : IMAGE_ICON, pictureHandle);
        releasePicture(before);
        // A static control keeps a copy of a bitmap that has transparency, and gives that back.
        if (before != 0 && replaced != before) {
            releasePicture(replaced);
        }
    }

    private static void releasePicture(long handle) {
        if (handle != 0 && !(GDI.getObjectType(handle) == OBJ_BITMAP && GDI.deleteObject(handle))) {
            USER.destroyIcon(handle);
        }
    }
}
