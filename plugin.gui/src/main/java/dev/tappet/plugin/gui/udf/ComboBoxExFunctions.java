package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.CCM_SETUNICODEFORMAT;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEIF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEIF_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETCOMBOCONTROL;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETITEMW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Target;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiComboBoxEx.au3: a combo box whose entries have pictures. It holds a plain one, and a field. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiComboBoxEx.au3 _GUICtrlComboBoxEx_ message]
        GetComboControl := hwnd 0x406(hwnd control) | Returns the handle of the plain combo box within.
        GetEditControl := hwnd 0x407(hwnd control) | Returns the handle of the field, if it has one.
        GetImageList := handle 0x403(hwnd control) | Returns the list whose pictures the entries show.
        SetImageList := handle 0x402(hwnd control, int 0, handle images) | Names the list whose pictures the entries show, and returns the one before.
        GetExtendedStyle := lresult 0x409(hwnd control) | Returns its $CBES_EX_ flags.
        SetExtendedStyle(control, style, mask = 0) := lresult 0x40E(hwnd control, int mask, int style) \
            | Sets its $CBES_EX_ flags, or those within a mask, and returns the former ones.
        GetItemEx := lresult 0x40D(hwnd control, int 0, struct* item) | result <> 0 | Fills a $tagCOMBOBOXEXITEM.
        SetItemImage := lresult 0x40C(hwnd control, int 0, struct* item(index, 2, "iImage", image)) | result <> 0 | Gives an entry a picture.
        SetItemSelectedImage := lresult 0x40C(hwnd control, int 0, struct* item(index, 4, "iSelectedImage", image)) | result <> 0 \
            | Gives an entry a picture for when it is selected.
        SetItemOverlayImage := lresult 0x40C(hwnd control, int 0, struct* item(index, 8, "iOverlay", image)) | result <> 0 \
            | Names a picture to lie over an entry's. | partial on Linux: It is not drawn.
        SetItemIndent := lresult 0x40C(hwnd control, int 0, struct* item(index, 0x10, "iIndent", steps)) | result <> 0 | Indents an entry by steps of 10 pixels.
        SetItemParam := lresult 0x40C(hwnd control, int 0, struct* item(index, 0x20, "lParam", number)) | result <> 0 | Attaches a number to an entry.
        GetEditSel := lresult 0xB0(hwnd field(control)) | halves(result) | Returns the start and the end of the selected text.
        SetEditSel := lresult 0xB1(hwnd field(control), int start, int end) | field(control) <> 0 | Selects part of the text.
        ReplaceEditSel := lresult 0xC2(hwnd field(control), int 1, wstr text) | 0 | Replaces the selected text.
        SetEditText := lresult 0xC(hwnd field(control), int 0, wstr text) | 0 | Sets the text of the field.
        LimitText := lresult 0xC5(hwnd field(control), int limit = 0) | 0 | Sets how many characters can be typed.
        GetDroppedState := lresult 0x157(hwnd box(control)) | result <> 0 | Returns whether the list is open.
        ShowDropDown := lresult 0x14F(hwnd box(control), bool shown = False) | 0 | Opens or closes the list.
        GetDroppedWidth := lresult 0x15F(hwnd box(control)) | Returns the width of the open list.
        SetDroppedWidth := lresult 0x160(hwnd box(control), int width) | Sets the least width of the open list, and returns its width.
        GetDroppedControlRect := lresult 0x152(hwnd box(control), int 0, out $tagRECT area) | area.* | Returns the sides of the open list on the screen.
        GetDroppedControlRectEx := lresult 0x152(hwnd box(control), int 0, out $tagRECT area) | area | Returns the sides of the open list as a $tagRECT.
        GetExtendedUI := lresult 0x156(hwnd box(control)) | result <> 0 | Returns whether the Down key opens the list, in place of F4.
        SetExtendedUI := lresult 0x155(hwnd box(control), bool on = False) | result = 0 | Says whether the Down key opens the list, in place of F4.
        GetItemHeight := lresult 0x154(hwnd box(control), int part = -1) | Returns the height of the field (-1), or of an entry (0).
        SetItemHeight := lresult 0x153(hwnd control, int part, int height) | Sets the height of the field (-1), or of the entries (0). Returns -1 if it cannot.
        GetMinVisible := lresult 0x1702(hwnd box(control)) | Returns how many entries the open list shows.
        SetMinVisible := lresult 0x1701(hwnd box(control), int count) | result <> 0 | Sets how many entries the open list shows.
        GetTopIndex := lresult 0x15B(hwnd box(control)) | Returns the index of the first entry in sight.
        SetTopIndex := lresult 0x15C(hwnd box(control), int index) | result >= 0 | Scrolls an entry to the top.
        InitStorage := lresult 0x161(hwnd box(control), int count, int bytes) | Says how many entries are to come, and returns how many there is room for.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ComboBoxExFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiComboBoxEx.au3";

    /** The fields whose flags follow {@code CBEIF_TEXT}, in their order. */
    private static final List<String> FIELDS = List.of("iImage", "iSelectedImage", "iOverlay", "iIndent", "lParam");

    @Activate
    public ComboBoxExFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_Create",
            include = INCLUDE,
            doc = "Adds one to a window, with entries joined by |, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Its list always drops down, and it asks the script for no texts.")
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("100") int width,
            @Default("200") int height,
            @Default("2097154") int style,
            @Default("0") int exStyle) {
        List<String> texts =
                text.isEmpty() ? List.of() : Element.split(text, gui(context).separator());
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.COMBO_EX, "", new Area(x, y, width, height), ControlType.COMBO_EX.style(style), 0),
                combo -> {
                    combo.target().send(CBEM_SETEXTENDEDSTYLE, 0, Math.max(0, exStyle));
                    texts.forEach(entry -> insert(combo.target(), entry, -1, -1, -1, -1, -1, -1));
                });
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_AddString",
            include = INCLUDE,
            doc = "Adds an entry, and returns its index or -1. Its parameter is that index, unless another is given.")
    public long addString(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage,
            @Default("-1") int overlay,
            @Default("-1") int indent,
            @Default("-1") long parameter) {
        return insertString(context, control, text, -1, image, selectedImage, overlay, indent, parameter);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_InsertString",
            include = INCLUDE,
            doc = "Inserts an entry, and returns its index or -1.")
    public long insertString(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int index,
            @Default("-1") int image,
            @Default("-1") int selectedImage,
            @Default("-1") int overlay,
            @Default("-1") int indent,
            @Default("-1") long parameter) {
        return with(
                context,
                control,
                -1L,
                combo -> insert(combo, text, index, image, selectedImage, overlay, indent, parameter));
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_AddDir",
            include = INCLUDE,
            doc =
                    "Adds the names of the files that fit a mask, and with $DDL_DIRECTORY of folders. Returns the index of the last, or -1.")
    @Needs(optional = {"FileFindFirstFile", "FileFindNextFile", "FileClose"})
    public long addDir(
            ScriptContext context,
            Object control,
            String mask,
            @Default("0") int flags,
            @Default("True") boolean brackets) {
        long last = -1;
        for (String name : FileNames.matching(gui(context), control, mask, flags, brackets)) {
            last = addString(context, control, name, -1, -1, -1, -1, -1);
        }
        return last < 0 ? context.fail(-1, last) : last;
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_SetItem",
            include = INCLUDE,
            doc = "Sets an entry's text, and its pictures, indent and parameter unless they are -1.")
    public boolean setItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("0") int index,
            @Default("-1") int image,
            @Default("-1") int selectedImage,
            @Default("-1") int overlay,
            @Default("-1") int indent,
            @Default("-1") long parameter) {
        return target(context, control)
                .tell(CBEM_SETITEMW, 0, described(text, index, image, selectedImage, overlay, indent, parameter));
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_SetItemEx",
            include = INCLUDE,
            doc = "Changes an entry as a $tagCOMBOBOXEXITEM says.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setItemEx(ScriptContext context, Object control, Object item, @Default("0") Object unused) {
        return ScriptMessages.send(gui(context), control, CBEM_SETITEMW, 0, item) != 0;
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItem",
            include = INCLUDE,
            doc = "Returns an entry's text, its length, indent, picture, selected picture, overlay and parameter.")
    public ScriptArray getItem(ScriptContext context, Object control, int index) {
        Structure item = described("", index, 0, 0, 0, 0, 0).askForText();
        // An index of -1 would be the field's.
        String text = index >= 0 && target(context, control).tell(CBEM_GETITEMW, 0, item)
                ? Objects.requireNonNullElse(item.text(), "")
                : "";
        return ScriptArray.of(
                text,
                text.length(),
                item.getInt("iIndent"),
                item.getInt("iImage"),
                item.getInt("iSelectedImage"),
                item.getInt("iOverlay"),
                item.get("lParam"));
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemText",
            include = INCLUDE,
            doc = "Stores the text of an entry in a variable, and returns its length.")
    public Object getItemText(ScriptContext context, Object control, int index, dev.tappet.api.value.Reference text) {
        text.set(getItem(context, control, index).get(0));
        return getItemTextLen(context, control, index);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemTextLen",
            include = INCLUDE,
            doc = "Returns the length of an entry's text.")
    public Object getItemTextLen(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(1);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemIndent",
            include = INCLUDE,
            doc = "Returns by how many steps an entry is indented.")
    public Object getItemIndent(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(2);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemImage",
            include = INCLUDE,
            doc = "Returns the index of an entry's picture.")
    public Object getItemImage(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(3);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemSelectedImage",
            include = INCLUDE,
            doc = "Returns the index of an entry's picture for when it is selected.")
    public Object getItemSelectedImage(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(4);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemOverlayImage",
            include = INCLUDE,
            doc = "Returns the index of the picture over an entry's.")
    public Object getItemOverlayImage(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(5);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_GetItemParam",
            include = INCLUDE,
            doc = "Returns the number attached to an entry.")
    public Object getItemParam(ScriptContext context, Object control, int index) {
        return getItem(context, control, index).get(6);
    }

    @Builtin(name = "_GUICtrlComboBoxEx_GetEditText", include = INCLUDE, doc = "Returns the text of the field.")
    public String getEditText(ScriptContext context, Object control) {
        return with(context, send(context, control, CBEM_GETEDITCONTROL, 0, 0), "", Target::text);
    }

    @Builtin(
            name = "_GUICtrlComboBoxEx_SetUnicode",
            include = INCLUDE,
            doc = "Says whether its notifications are in Unicode, and returns whether it exists.")
    @Support(level = PARTIAL, on = LINUX, lacks = "They stay in Unicode.")
    public boolean setUnicode(ScriptContext context, Object control, @Default("True") boolean unicode) {
        send(context, control, CCM_SETUNICODEFORMAT, unicode ? 1 : 0, 0);
        return target(context, control).exists();
    }

    static Object box(ScriptContext context, Object control) {
        return Rows.send(context, "hwnd", CBEM_GETCOMBOCONTROL, control, 0, 0);
    }

    static Object field(ScriptContext context, Object control) {
        return Rows.send(context, "hwnd", CBEM_GETEDITCONTROL, control, 0, 0);
    }

    static Structure item(ScriptContext context, Object index, int mask, String field, Object value) {
        return new Structure("COMBOBOXEXITEMW")
                .set("mask", mask)
                .set("iItem", Values.toInt(index))
                .set(field, Values.toLong(value));
    }

    private static long insert(Target combo, String text, int index, long... values) {
        int last = values.length - 1;
        values[last] = values[last] == -1 ? Entries.of(combo).count() : values[last];
        return combo.send(CBEM_INSERTITEMW, 0, described(text, index, values));
    }

    /** A value of -1 is left out. */
    private static Structure described(String text, int index, long... values) {
        Structure item = new Structure("COMBOBOXEXITEMW").set("iItem", index).setText(text);
        int mask = CBEIF_TEXT;
        for (int i = 0; i < values.length; i++) {
            item.set(FIELDS.get(i), values[i]);
            mask |= values[i] == -1 ? 0 : CBEIF_IMAGE << i;
        }
        return item.set("mask", mask);
    }
}
