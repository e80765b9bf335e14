package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_FLAT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_AUTOSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_BUTTONSTRUCTSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETDISABLEDIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETHOTIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETMAXSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBITMAPSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONWIDTH;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETDISABLEDIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETHOTIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETSTYLE;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiToolbar.au3: the bar as a whole. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlToolbar_ButtonCount(control) | GuiToolbar.au3 | message 0x418 \
            | lresult(hwnd control) | result | Returns the number of buttons and gaps.
        _GUICtrlToolbar_GetHotItem(control) | GuiToolbar.au3 | message 0x447 \
            | lresult(hwnd control) | result | Returns the index of the button under the pointer, or -1.
        _GUICtrlToolbar_SetHotItem(control, index) | GuiToolbar.au3 | message 0x448 \
            | lresult(hwnd control, int index) | result \
            | Has a button look as if under the pointer, and returns the one before.
        _GUICtrlToolbar_GetRows(control) | GuiToolbar.au3 | message 0x428 \
            | lresult(hwnd control) | result | Returns how many rows the buttons take.
        _GUICtrlToolbar_GetTextRows(control) | GuiToolbar.au3 | message 0x43D \
            | lresult(hwnd control) | result | Returns how many lines of text a button may show.
        _GUICtrlToolbar_SetMaxTextRows(control, rows) | GuiToolbar.au3 | message 0x43C \
            | lresult(hwnd control, int rows) | result <> 0 \
            | Sets how many lines of text a button may show. With 0, its text is its tip.
        _GUICtrlToolbar_SetIndent(control, indent) | GuiToolbar.au3 | message 0x42F \
            | lresult(hwnd control, int indent) | result <> 0 | Sets the gap before the first button.
        _GUICtrlToolbar_GetStyle(control) | GuiToolbar.au3 | message 0x439 \
            | lresult(hwnd control) | result | Returns its $TBSTYLE_ flags.
        _GUICtrlToolbar_GetExtendedStyle(control) | GuiToolbar.au3 | message 0x455 \
            | lresult(hwnd control) | result | Returns its $TBSTYLE_EX_ flags.
        _GUICtrlToolbar_LoadImages(control, set) | GuiToolbar.au3 | message 0x432 \
            | lresult(hwnd control, int set, int -1) | result \
            | Adds one of Windows's sets of pictures, and returns how many it had.
        _GUICtrlToolbar_GetBitmapFlags(control) | GuiToolbar.au3 | message 0x429 \
            | lresult(hwnd control) | result | Returns 1 if the large pictures suit the screen, and otherwise 0.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ToolbarFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiToolbar.au3";
    private static final int BUTTON_SIZE = 32, LONGEST_TEXT = 4096;

    @Activate
    public ToolbarFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlToolbar_Create",
            include = INCLUDE,
            doc = "Adds one along the top of a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A text has one line.")
    public Object create(ScriptContext context, Object window, @Default("2048") int style, @Default("0") int exStyle) {
        Form.Request request = new Form.Request(
                ControlType.TOOLBAR,
                "",
                new Area(0, 0, 0, 0),
                (style == -1 ? TBSTYLE_FLAT : style) | WS_CLIPSIBLINGS,
                Math.max(0, exStyle));
        return create(context, window, request, bar -> bar.target().send(TB_BUTTONSTRUCTSIZE, BUTTON_SIZE, 0));
    }

    @Builtin(name = "_GUICtrlToolbar_SetStyle", include = INCLUDE, doc = "Sets its $TBSTYLE_ flags.")
    public int setStyle(ScriptContext context, Object control, int style) {
        send(context, control, TB_SETSTYLE, 0, style | WS_CHILD | WS_CLIPSIBLINGS | WS_VISIBLE);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetExtendedStyle",
            include = INCLUDE,
            doc = "Sets its $TBSTYLE_EX_ flags, and returns those before.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "A drop-down button always has an arrow, and the other flags have no effect.")
    public long setExtendedStyle(ScriptContext context, Object control, int style) {
        return send(context, control, TB_SETEXTENDEDSTYLE, 0, style);
    }

    @Builtin(
            name = "_GUICtrlToolbar_AddBitmap",
            include = INCLUDE,
            doc =
                    "Adds the pictures of a bitmap, or with module -1 one of Windows's sets, and returns the index of the first, or -1.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It reads no program's resources, and Windows's sets are line drawings.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public long addBitmap(ScriptContext context, Object control, int count, long module, long id) {
        return ScriptMessages.send(gui(context), control, TB_ADDBITMAP, count, new int[] {
            (int) module, (int) (module >> Integer.SIZE), (int) id, (int) (id >> Integer.SIZE)
        });
    }

    @Builtin(
            name = "_GUICtrlToolbar_AddString",
            include = INCLUDE,
            doc = "Adds a text for buttons to name, and returns its index.")
    public long addString(ScriptContext context, Object control, String text) {
        return send(context, control, TB_ADDSTRINGW, 0, text + '\0');
    }

    @Builtin(name = "_GUICtrlToolbar_GetString", include = INCLUDE, doc = "Returns one of those texts.")
    public String getString(ScriptContext context, Object control, int index) {
        return target(context, control).receive(TB_GETSTRINGW, Message.words(LONGEST_TEXT, index), LONGEST_TEXT);
    }

    @Builtin(name = "_GUICtrlToolbar_SetBitmapSize", include = INCLUDE, doc = "Sets the size of the pictures.")
    public boolean setBitmapSize(ScriptContext context, Object control, int width, int height) {
        return resized(context, control, TB_SETBITMAPSIZE, width, height);
    }

    @Builtin(name = "_GUICtrlToolbar_SetButtonSize", include = INCLUDE, doc = "Sets the size of the buttons.")
    public boolean setButtonSize(ScriptContext context, Object control, int height, int width) {
        return resized(context, control, TB_SETBUTTONSIZE, width, height);
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetButtonWidth",
            include = INCLUDE,
            doc = "Sets the least and the greatest width of the buttons.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A button grows as wide as its text needs.")
    public boolean setButtonWidth(ScriptContext context, Object control, int least, int most) {
        return resized(context, control, TB_SETBUTTONWIDTH, least, most);
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetButtonSize",
            include = INCLUDE,
            doc = "Returns the height and the width of the buttons.")
    public ScriptArray getButtonSize(ScriptContext context, Object control) {
        return array((int) send(context, control, TB_GETBUTTONSIZE, 0, 0) >> Short.SIZE, (short)
                send(context, control, TB_GETBUTTONSIZE, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetMaxSize",
            include = INCLUDE,
            doc = "Returns the width and the height that all buttons take.")
    public ScriptArray getMaxSize(ScriptContext context, Object control) {
        return array(numbers(context, control, TB_GETMAXSIZE, 0, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlToolbar_HitTest",
            include = INCLUDE,
            doc = "Returns the index of the button at a point, or a negative number.")
    public long hitTest(ScriptContext context, Object control, int x, int y) {
        return send(context, control, TB_HITTEST, 0, new int[] {x, y});
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetImageList",
            include = INCLUDE,
            doc = "Returns the list of pictures for usual buttons.")
    public Pointer getImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TB_GETIMAGELIST, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetImageList",
            include = INCLUDE,
            doc = "Names the list of pictures for usual buttons, and returns the one before.")
    public Pointer setImageList(ScriptContext context, Object control, long images) {
        return new Pointer(send(context, control, TB_SETIMAGELIST, 0, images));
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetHotImageList",
            include = INCLUDE,
            doc = "Returns the list of pictures for highlighted buttons.")
    public Pointer getHotImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TB_GETHOTIMAGELIST, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetHotImageList",
            include = INCLUDE,
            doc = "Names the list of pictures for highlighted buttons, and returns the one before.")
    public Pointer setHotImageList(ScriptContext context, Object control, long images) {
        return new Pointer(send(context, control, TB_SETHOTIMAGELIST, 0, images));
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetDisabledImageList",
            include = INCLUDE,
            doc = "Returns the list of pictures for disabled buttons.")
    public Pointer getDisabledImageList(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TB_GETDISABLEDIMAGELIST, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetDisabledImageList",
            include = INCLUDE,
            doc = "Names the list of pictures for disabled buttons, and returns the one before.")
    public Pointer setDisabledImageList(ScriptContext context, Object control, long images) {
        return new Pointer(send(context, control, TB_SETDISABLEDIMAGELIST, 0, images));
    }

    private boolean resized(ScriptContext context, Object control, int message, int one, int other) {
        boolean done = send(context, control, message, 0, Message.words(one, other)) != 0;
        send(context, control, TB_AUTOSIZE, 0, 0);
        return done;
    }
}
