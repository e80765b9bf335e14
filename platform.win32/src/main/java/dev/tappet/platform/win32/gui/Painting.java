package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.Constants.WM_GETTEXT;
import static dev.tappet.platform.win32.sdk.Constants.WM_GETTEXTLENGTH;
import static dev.tappet.platform.win32.sdk.GuiConstants.BF_RECT;
import static dev.tappet.platform.win32.sdk.GuiConstants.BF_SOFT;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_CENTER;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_LEFT;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_MULTILINE;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_RIGHT;
import static dev.tappet.platform.win32.sdk.GuiConstants.CDDS_ITEMPREPAINT;
import static dev.tappet.platform.win32.sdk.GuiConstants.CDDS_PREPAINT;
import static dev.tappet.platform.win32.sdk.GuiConstants.CDIS_SELECTED;
import static dev.tappet.platform.win32.sdk.GuiConstants.CDRF_NEWFONT;
import static dev.tappet.platform.win32.sdk.GuiConstants.CDRF_NOTIFYITEMDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.COLOR_BTNFACE;
import static dev.tappet.platform.win32.sdk.GuiConstants.COLOR_BTNTEXT;
import static dev.tappet.platform.win32.sdk.GuiConstants.COLOR_GRAYTEXT;
import static dev.tappet.platform.win32.sdk.GuiConstants.COLOR_WINDOW;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_CALCRECT;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_CENTER;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_EXPANDTABS;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_NOPREFIX;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_RIGHT;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_SINGLELINE;
import static dev.tappet.platform.win32.sdk.GuiConstants.DT_WORDBREAK;
import static dev.tappet.platform.win32.sdk.GuiConstants.EDGE_RAISED;
import static dev.tappet.platform.win32.sdk.GuiConstants.EDGE_SUNKEN;
import static dev.tappet.platform.win32.sdk.GuiConstants.GA_PARENT;
import static dev.tappet.platform.win32.sdk.GuiConstants.NULL_BRUSH;
import static dev.tappet.platform.win32.sdk.GuiConstants.NULL_PEN;
import static dev.tappet.platform.win32.sdk.GuiConstants.ODS_DISABLED;
import static dev.tappet.platform.win32.sdk.GuiConstants.ODS_FOCUS;
import static dev.tappet.platform.win32.sdk.GuiConstants.ODS_SELECTED;
import static dev.tappet.platform.win32.sdk.GuiConstants.SS_OWNERDRAW;
import static dev.tappet.platform.win32.sdk.GuiConstants.TRANSPARENT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLOREDIT;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_CTLCOLORLISTBOX;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_DRAWITEM;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_ERASEBKGND;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_PAINT;
import static dev.tappet.platform.win32.sdk.GuiDlls.GDI;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Figure;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Size;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.GuiDlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** What a window paints for its controls: their colours, coloured buttons, and drawings. */
final class Painting {
    private static final int BUTTON_MARGIN = 4;

    private Painting() {}

    static OptionalLong answer(NativeWindow window, Message message) {
        GdiObjects objects = window.toolkit.objects();
        switch (message.code()) {
            case WM_ERASEBKGND -> {
                return window.background < 0
                        ? OptionalLong.empty()
                        : OptionalLong.of(USER.fillRect(
                                message.wParam(), window.clientRectangle(), objects.brush(window.background)));
            }
            case WM_PAINT -> {
                within(
                        window.handle,
                        context -> window.controls.stream()
                                .filter(control -> control.isStatic(SS_OWNERDRAW) && control.isVisible())
                                .forEach(control ->
                                        draw(context, control, control.place().origin())));
                return OptionalLong.of(0);
            }
            case WM_DRAWITEM -> {
                Fields item = Struct.DRAWITEMSTRUCT.at(message.lParam());
                NativeControl control = window.toolkit.controls().get(item.get("hwndItem"));
                if (control != null && control.isColouredButton()) {
                    drawButton(item.get("hDC"), control, (int) item.get("itemState"));
                } else if (control != null && control.isStatic(SS_OWNERDRAW)) {
                    draw(item.get("hDC"), control, Point.ZERO);
                }
                return OptionalLong.empty();
            }
            default -> {
                return OptionalLong.of(colour(window, message));
            }
        }
    }

    /** Paints a window that has been told to. */
    static void within(long window, LongConsumer painter) {
        byte[] paint = Struct.PAINTSTRUCT.create().bytes();
        painter.accept(USER.beginPaint(window, paint));
        USER.endPaint(window, paint);
    }

    /** The room that a text takes. Its marks for access keys count, as they do in AutoIt. */
    static Size measure(long font, String text) {
        long context = USER.getDC(0);
        long before = GDI.selectObject(context, font);
        int[] room = new int[4];
        if (!text.isEmpty()) {
            USER.drawTextW(context, new WString(text), -1, room, DT_CALCRECT | DT_NOPREFIX | DT_EXPANDTABS);
        }
        GDI.selectObject(context, before);
        USER.releaseDC(0, context);
        return new Size(room[2], room[3]);
    }

    /** The colour of what lies under a control. */
    static int groundOf(NativeControl control) {
        if (!control.plan.onPage()) {
            return control.window.background < 0 ? systemColour(COLOR_BTNFACE) : control.window.background;
        }
        boolean isThemed = control.window.controls.stream()
                .anyMatch(tabs -> tabs.is("SysTabControl32") && GuiDlls.Theme.DLL.getWindowTheme(tabs.handle) != 0);
        return systemColour(isThemed ? COLOR_WINDOW : COLOR_BTNFACE);
    }

    /** Answers {@code NM_CUSTOMDRAW}. A tree's structure starts as a list view's does. */
    static OptionalLong colourItem(NativeControl control, long address) {
        ControlPeer.ItemColours colours = control.itemColours;
        if (colours == null) {
            return OptionalLong.empty();
        }
        Fields item = Struct.NMCUSTOMDRAW.at(address);
        if (item.get("dwDrawStage") != CDDS_ITEMPREPAINT) {
            return OptionalLong.of(item.get("dwDrawStage") == CDDS_PREPAINT ? CDRF_NOTIFYITEMDRAW : 0);
        }
        boolean keepsOwn = control.is("SysTreeView32") && NativePeer.has((int) item.get("uItemState"), CDIS_SELECTED);
        for (int i = 0; i < 2 && !keepsOwn; i++) {
            int rgb = colours.of(item.get("lItemlParam"), (int) item.get("dwItemSpec"), i == 1);
            if (rgb >= 0) {
                new Pointer(address).setInt(Struct.NMCUSTOMDRAW.size() + (long) i * Integer.BYTES, Bitmap.swapped(rgb));
            }
        }
        return OptionalLong.of(CDRF_NEWFONT);
    }

    /** Answers a {@code WM_CTLCOLOR} message with a brush. A combo box passes on that of its field. */
    private static long colour(NativeWindow window, Message message) {
        long context = message.wParam();
        long usual = USER.defWindowProcW(window.handle, message.code(), context, message.lParam());
        Map<Long, NativeControl> controls = window.toolkit.controls();
        NativeControl control =
                controls.getOrDefault(message.lParam(), controls.get(USER.getAncestor(message.lParam(), GA_PARENT)));
        if (control != null && control.colour >= 0) {
            GDI.setTextColor(context, Bitmap.swapped(control.colour));
        }
        boolean hasOwnGround = message.code() == WM_CTLCOLOREDIT
                || message.code() == WM_CTLCOLORLISTBOX
                || window.toolkit.classOf(message.lParam()).matches("Edit|ComboBox");
        if (control != null
                && control.isSeeThrough()
                && !hasOwnGround
                && (control.is("Static") || control.is("Button"))) {
            GDI.setBkMode(context, TRANSPARENT);
            return GDI.getStockObject(NULL_BRUSH);
        }
        int background = control != null && control.background >= 0
                ? control.background
                : hasOwnGround ? NativePeer.USUAL : control == null ? window.background : groundOf(control);
        if (background < 0) {
            return usual;
        }
        GDI.setBkColor(context, Bitmap.swapped(background));
        return window.toolkit.objects().brush(background);
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The button fills it.
    private static void drawButton(long context, NativeControl button, int state) {
        int[] area = button.clientRectangle();
        boolean isDown = NativePeer.has(state, ODS_SELECTED);
        USER.fillRect(
                context,
                area,
                button.toolkit
                        .objects()
                        .brush(button.background < 0 ? systemColour(COLOR_BTNFACE) : button.background));
        USER.drawEdge(context, area, isDown ? EDGE_SUNKEN : EDGE_RAISED, BF_RECT | BF_SOFT);
        int[] inside = {BUTTON_MARGIN, BUTTON_MARGIN, area[2] - BUTTON_MARGIN, area[3] - BUTTON_MARGIN};
        if (NativePeer.has(state, ODS_FOCUS)) {
            USER.drawFocusRect(context, inside);
        }
        StringBuilder caption = new StringBuilder((int) button.send(WM_GETTEXTLENGTH, 0, 0) + 1);
        button.toolkit.send(button.handle, WM_GETTEXT, caption.capacity(), caption);
        WString text = new WString(caption.toString());
        int alignment = button.style() & BS_CENTER;
        int format = (alignment == BS_LEFT ? 0 : alignment == BS_RIGHT ? DT_RIGHT : DT_CENTER)
                | (NativePeer.has(button.style(), BS_MULTILINE) ? DT_WORDBREAK : DT_SINGLELINE);
        int height = USER.drawTextW(context, text, -1, inside.clone(), format | DT_CALCRECT);
        int shift = isDown ? 1 : 0;
        int top = (area[3] - height) / 2 + shift;
        int colour = NativePeer.has(state, ODS_DISABLED)
                ? systemColour(COLOR_GRAYTEXT)
                : button.colour < 0 ? systemColour(COLOR_BTNTEXT) : button.colour;
        GDI.setBkMode(context, TRANSPARENT);
        GDI.setTextColor(context, Bitmap.swapped(colour));
        USER.drawTextW(context, text, -1, new int[] {inside[0] + shift, top, inside[2] + shift, top + height}, format);
    }

    private static void draw(long context, NativeControl graphic, Point corner) {
        GdiObjects objects = graphic.toolkit.objects();
        int state = GDI.saveDC(context);
        GDI.offsetViewportOrgEx(context, corner.x(), corner.y(), 0);
        if (graphic.background >= 0) {
            USER.fillRect(context, graphic.clientRectangle(), objects.brush(graphic.background));
        }
        if (graphic.colour >= 0) {
            USER.frameRect(context, graphic.clientRectangle(), objects.brush(graphic.colour));
        }
        Stream.concat(graphic.lowerFigures.stream(), graphic.upperFigures.stream())
                .forEach(figure -> draw(context, figure));
        GDI.restoreDC(context, state);
    }

    /** A drawing may have any number of colours, so its pens and brushes are not kept. */
    private static void draw(long context, Figure figure) {
        long pen = figure.line() < 0
                ? GDI.getStockObject(NULL_PEN)
                : GDI.createPen(0, figure.pen(), Bitmap.swapped(figure.line()));
        long brush = figure.fill() < 0
                ? GDI.getStockObject(NULL_BRUSH)
                : GDI.createSolidBrush(Bitmap.swapped(figure.fill()));
        long formerPen = GDI.selectObject(context, pen);
        long formerBrush = GDI.selectObject(context, brush);
        int[] n = figure.numbers().stream().mapToInt(Integer::intValue).toArray();
        switch (figure.kind()) {
            case RECTANGLE -> GDI.rectangle(context, n[0], n[1], n[0] + n[2], n[1] + n[3]);
            case ELLIPSE -> GDI.ellipse(context, n[0], n[1], n[0] + n[2], n[1] + n[3]);
            case PIE -> {
                Point start = ray(n, Math.min(n[3], n[3] + n[4]));
                Point end = ray(n, Math.max(n[3], n[3] + n[4]));
                if (n[4] != 0) {
                    GDI.pie(
                            context,
                            n[0] - n[2],
                            n[1] - n[2],
                            n[0] + n[2],
                            n[1] + n[2],
                            start.x(),
                            start.y(),
                            end.x(),
                            end.y());
                }
            }
            case CURVE -> {
                GDI.beginPath(context);
                GDI.polyBezier(context, n, n.length / 2);
                GDI.endPath(context);
                if (figure.fill() < 0) {
                    GDI.strokePath(context);
                } else {
                    GDI.strokeAndFillPath(context);
                }
            }
        }
        GDI.deleteObject(GDI.selectObject(context, formerPen));
        GDI.deleteObject(GDI.selectObject(context, formerBrush));
    }

    /** A far point at an angle from a pie's centre. */
    private static Point ray(int[] pie, int degrees) {
        double angle = Math.toRadians(degrees);
        return new Point(
                pie[0] + (int) Math.round(1000 * Math.cos(angle)), pie[1] - (int) Math.round(1000 * Math.sin(angle)));
    }

    private static int systemColour(int index) {
        return Bitmap.swapped(USER.getSysColor(index));
    }
}
