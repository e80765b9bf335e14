package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIDEALSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.BM_GETSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.BM_SETSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.BST_FOCUS;
import static dev.tappet.plugin.gui.form.ControlMessages.BS_3STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.BS_AUTO3STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.BS_CHECKBOX;
import static dev.tappet.plugin.gui.form.ControlMessages.BS_RADIOBUTTON;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETNOTE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETNOTELENGTH;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_GLYPH;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_SIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCSIF_STYLE;
import static dev.tappet.plugin.gui.form.Messages.BM_GETIMAGE;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTOCHECKBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTORADIOBUTTON;
import static dev.tappet.plugin.gui.form.Styles.BS_GROUPBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.look.Pictures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiButton.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlButton_Click(control) | GuiButton.au3 | message 0xF5 \
            | lresult(hwnd control) | 0 | Does what a click does.
        _GUICtrlButton_GetCheck(control) | GuiButton.au3 | message 0xF0 \
            | lresult(hwnd control) | result | Returns whether it is unchecked (0), checked (1) or neither (2).
        _GUICtrlButton_SetCheck(control, state = 1) | GuiButton.au3 | message 0xF1 \
            | lresult(hwnd control, int state) | 0 | Makes it unchecked (0), checked (1) or neither (2).
        _GUICtrlButton_GetState(control) | GuiButton.au3 | message 0xF2 \
            | lresult(hwnd control) | result | Returns its $BST_ flags.
        _GUICtrlButton_SetState(control, pressed = True) | GuiButton.au3 | message 0xF3 \
            | lresult(hwnd control, bool pressed) | 0 | Has it look pressed, or not.
        _GUICtrlButton_SetText(control, text) | GuiButton.au3 | message 0xC \
            | lresult(hwnd control, int 0, wstr text) | result | Sets its text.
        [GuiButton.au3 _GUICtrlButton_ message]
        SetNote := lresult 0x1609(hwnd control, int 0, wstr text) | result <> 0 | Sets the small text of a command link.
        GetNoteLength := lresult 0x160B(hwnd control) | Returns the length of that text.
        SetShield := lresult 0x160C(hwnd control, int 0, bool shown = True) | result = 1 | Shows the shield that asks for an administrator's rights, or not.
        SetDontClick := lresult 0xF8(hwnd control, bool on = True) | 0 | Says whether a radio button stays as it is when an arrow key gives it the focus.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ButtonFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiButton.au3";

    @Activate
    public ButtonFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlButton_Create",
            include = INCLUDE,
            doc = "Adds a button, a check box or a radio button to a window, and returns its handle.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It cannot be a split button or a command link, or be drawn by the script.")
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            int width,
            int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        ControlType type = switch (Math.max(0, style) & BS_TYPEMASK) {
            case BS_CHECKBOX, BS_AUTOCHECKBOX, BS_3STATE, BS_AUTO3STATE -> ControlType.CHECKBOX;
            case BS_RADIOBUTTON, BS_AUTORADIOBUTTON -> ControlType.RADIO;
            case BS_GROUPBOX -> ControlType.GROUP;
            default -> ControlType.BUTTON;
        };
        return create(
                context,
                window,
                new Form.Request(
                        type,
                        text,
                        new Area(x, y, width, height),
                        Math.max(0, style) | WS_TABSTOP,
                        Math.max(0, exStyle)),
                button -> {});
    }

    @Builtin(name = "_GUICtrlButton_GetText", include = INCLUDE, doc = "Returns its text.")
    public String getText(ScriptContext context, Object control) {
        return with(context, control, "", Target::text);
    }

    @Builtin(name = "_GUICtrlButton_SetStyle", include = INCLUDE, doc = "Sets which type of button it is.")
    @Support(level = PARTIAL, on = LINUX, lacks = "A push button, a check box and a radio button stay what they are.")
    public int setStyle(ScriptContext context, Object control, int style) {
        send(context, control, BM_SETSTYLE, style, 1);
        return 0;
    }

    @Builtin(name = "_GUICtrlButton_GetFocus", include = INCLUDE, doc = "Returns whether it has the keyboard.")
    public boolean getFocus(ScriptContext context, Object control) {
        return (send(context, control, BM_GETSTATE, 0, 0) & BST_FOCUS) != 0;
    }

    @Builtin(
            name = "_GUICtrlButton_SetFocus",
            include = INCLUDE,
            doc = "Gives it the keyboard, or passes that to its window.")
    public boolean setFocus(ScriptContext context, Object control, @Default("True") boolean on) {
        return gui(context).with(control, PlacedControl.class, false, button -> {
            button.target().toolkit().focus(on ? button.handle() : button.form().handle());
            return true;
        });
    }

    @Builtin(
            name = "_GUICtrlButton_Enable",
            include = INCLUDE,
            doc = "Enables or disables it, and returns whether that is a change.")
    public boolean enable(ScriptContext context, Object control, @Default("True") boolean on) {
        return gui(context)
                .with(
                        control,
                        PlacedControl.class,
                        false,
                        button -> button.peer().isEnabled() != on
                                && button.setState(on ? States.ENABLE : States.DISABLE));
    }

    @Builtin(name = "_GUICtrlButton_Show", include = INCLUDE, doc = "Shows or hides it, and returns 1 if it was shown.")
    public int setShown(ScriptContext context, Object control, @Default("True") boolean on) {
        return show(context, control, on);
    }

    @Builtin(name = "_GUICtrlButton_SetSize", include = INCLUDE, doc = "Sets its size.")
    public boolean setSize(ScriptContext context, Object control, int width, int height) {
        return gui(context).with(control, PlacedControl.class, false, button -> {
            button.setPlace(new Area(button.place().x(), button.place().y(), width, height));
            return true;
        });
    }

    @Builtin(
            name = "_GUICtrlButton_GetIdealSize",
            include = INCLUDE,
            doc = "Returns the width and the height that its text and picture need.")
    public ScriptArray getIdealSize(ScriptContext context, Object control) {
        return array(numbers(context, control, BCM_GETIDEALSIZE, 0, 0, 0));
    }

    @Builtin(name = "_GUICtrlButton_GetTextMargin", include = INCLUDE, doc = "Returns the four margins of its text.")
    public ScriptArray getTextMargin(ScriptContext context, Object control) {
        return array(numbers(context, control, BCM_GETTEXTMARGIN, 0, new int[4]));
    }

    @Builtin(name = "_GUICtrlButton_SetTextMargin", include = INCLUDE, doc = "Sets the margins of its text.")
    public boolean setTextMargin(
            ScriptContext context,
            Object control,
            @Default("1") int left,
            @Default("1") int top,
            @Default("1") int right,
            @Default("1") int bottom) {
        return target(context, control).tell(BCM_SETTEXTMARGIN, 0, new int[] {left, top, right, bottom});
    }

    @Builtin(name = "_GUICtrlButton_GetImage", include = INCLUDE, doc = "Returns the handle of its picture, or 0.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public Object getImage(ScriptContext context, Object control) {
        long bitmap = ScriptMessages.send(gui(context), control, BM_GETIMAGE, 0, 0);
        long handle = bitmap == 0 ? ScriptMessages.send(gui(context), control, BM_GETIMAGE, 1, 0) : bitmap;
        return handle == 0 ? 0 : new Pointer(handle);
    }

    @Builtin(
            name = "_GUICtrlButton_SetImage",
            include = INCLUDE,
            doc = "Gives it a picture file, or one of a file's icons.")
    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    public boolean setImage(
            ScriptContext context,
            Object control,
            String file,
            @Default("-1") int icon,
            @Default("False") boolean large) {
        Bitmap picture = icon == -1
                ? Pictures.readBitmap(context, file, 32)
                : Pictures.readIcon(context, file, icon, large ? 32 : 16);
        return picture != null
                && gui(context).with(control, PlacedControl.class, false, button -> button.setPicture(picture, 0));
    }

    @Builtin(
            name = "_GUICtrlButton_SetImageList",
            include = INCLUDE,
            doc = "Shows an image list's picture on the left (0), right (1), top (2), bottom (3) or in the centre (4).")
    @Support(level = PARTIAL, on = LINUX, lacks = "It always shows the first picture.")
    public boolean setImageList(
            ScriptContext context,
            Object control,
            long images,
            @Default("0") int side,
            @Default("1") int left,
            @Default("1") int top,
            @Default("1") int right,
            @Default("1") int bottom) {
        return target(context, control).tell(BCM_SETIMAGELIST, 0, new int[] {
            (int) images, (int) (images >> Integer.SIZE), left, top, right, bottom, side < 0 || side > 4 ? 0 : side
        });
    }

    @Builtin(
            name = "_GUICtrlButton_GetImageList",
            include = INCLUDE,
            doc = "Returns its image list, the margins on the left, right, top and bottom, and the side.")
    public ScriptArray getImageList(ScriptContext context, Object control) {
        int[] found = numbers(context, control, BCM_GETIMAGELIST, 0, new int[7]);
        return ScriptArray.of(
                new Pointer(Integer.toUnsignedLong(found[0]) | (long) found[1] << Integer.SIZE),
                found[2],
                found[4],
                found[3],
                found[5],
                found[6]);
    }

    @Builtin(name = "_GUICtrlButton_GetNote", include = INCLUDE, doc = "Returns the small text of a command link.")
    public String getNote(ScriptContext context, Object control) {
        int length = target(context, control).ask(BCM_GETNOTELENGTH);
        return length == 0
                ? context.fail(-1, "")
                : target(context, control).receive(BCM_GETNOTE, new int[] {length + 1}, length);
    }

    @Builtin(
            name = "_GUICtrlButton_GetSplitInfo",
            include = INCLUDE,
            doc =
                    "Returns the image list of a split button's arrow, its $BCSS_ flags, and the width and the height of that part.")
    public ScriptArray getSplitInfo(ScriptContext context, Object control) {
        int[] info = numbers(
                context,
                control,
                BCM_GETSPLITINFO,
                0,
                BCSIF_GLYPH | BCSIF_IMAGE | BCSIF_STYLE | BCSIF_SIZE,
                0,
                0,
                0,
                0,
                0,
                0,
                0);
        return ScriptArray.of(
                new Pointer(Integer.toUnsignedLong(info[2]) | (long) info[3] << Integer.SIZE),
                info[4],
                info[5],
                info[6]);
    }

    @Builtin(
            name = "_GUICtrlButton_SetSplitInfo",
            include = INCLUDE,
            doc =
                    "Sets a split button's $BCSS_ flags, its image list unless that is -1, and the size of its arrow's part unless that is 0.")
    public boolean setSplitInfo(
            ScriptContext context,
            Object control,
            @Default("-1") long images,
            @Default("4") int style,
            @Default("0") int width,
            @Default("0") int height) {
        int mask = BCSIF_STYLE | (images == -1 ? 0 : BCSIF_IMAGE) | (width > 0 || height > 0 ? BCSIF_SIZE : 0);
        return target(context, control).tell(BCM_SETSPLITINFO, 0, new int[] {
            mask, 0, (int) images, (int) (images >> Integer.SIZE), style, width, height, 0
        });
    }
}
