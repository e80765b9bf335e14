package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCOMBOBOXINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETEDITSEL;
import static dev.tappet.plugin.gui.form.Messages.CB_SETEDITSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiComboBox.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlComboBox_GetDroppedState(control) | GuiComboBox.au3 | message 0x157 \
            | lresult(hwnd control) | result <> 0 | Returns whether the list is open.
        _GUICtrlComboBox_SetCueBanner(control, text) | GuiComboBox.au3 | message 0x1703 \
            | lresult(hwnd control, int 0, wstr text) | result <> 0 | Sets the hint that an empty box shows.
        _GUICtrlComboBox_SetEditText(control, text) | GuiComboBox.au3 | message 0x0C \
            | lresult(hwnd control, int 0, wstr text) | 0 | Sets the text that the box shows.
        _GUICtrlComboBox_SetMinVisible(control, count) | GuiComboBox.au3 | message 0x1701 \
            | lresult(hwnd control, int count) | result <> 0 | Sets how many entries the open list shows.
        _GUICtrlComboBox_ShowDropDown(control, shown = False) | GuiComboBox.au3 | message 0x14F \
            | lresult(hwnd control, bool shown) | result | Opens or closes the list.
        _GUICtrlComboBox_GetLBTextLen(control, index) | GuiComboBox.au3 | message 0x149 \
            | lresult(hwnd control, int index) | result | Returns the length of an entry, or -1.
        _GUICtrlComboBox_GetDroppedWidth(control) | GuiComboBox.au3 | message 0x15F \
            | lresult(hwnd control) | result | Returns the width of the open list.
        _GUICtrlComboBox_SetDroppedWidth(control, width) | GuiComboBox.au3 | message 0x160 \
            | lresult(hwnd control, int width) | result \
            | Sets the least width of the open list, and returns its width.
        _GUICtrlComboBox_GetMinVisible(control) | GuiComboBox.au3 | message 0x1702 \
            | lresult(hwnd control) | result | Returns how many entries the open list shows.
        _GUICtrlComboBox_GetTopIndex(control) | GuiComboBox.au3 | message 0x15B \
            | lresult(hwnd control) | result | Returns the index of the first entry in sight.
        _GUICtrlComboBox_SetTopIndex(control, index) | GuiComboBox.au3 | message 0x15C \
            | lresult(hwnd control, int index) | result >= 0 | Scrolls an entry to the top.
        _GUICtrlComboBox_LimitText(control, limit = 0) | GuiComboBox.au3 | message 0x141 \
            | lresult(hwnd control, int limit) | 0 | Sets how many characters can be typed.
        [GuiComboBox.au3 _GUICtrlComboBox_ message]
        GetDroppedControlRect := lresult 0x152(hwnd control, int 0, out $tagRECT area) | area.* | Returns the sides of the open list on the screen.
        GetDroppedControlRectEx := lresult 0x152(hwnd control, int 0, out $tagRECT area) | area | Returns the sides of the open list as a $tagRECT.
        GetExtendedUI := lresult 0x156(hwnd control) | result <> 0 | Returns whether the Down key opens the list, in place of F4.
        SetExtendedUI := lresult 0x155(hwnd control, bool on = False) | result = 0 | Says whether the Down key opens the list, in place of F4.
        GetHorizontalExtent := lresult 0x15D(hwnd control) | Returns the width over which the list scrolls.
        SetHorizontalExtent := lresult 0x15E(hwnd control, int width) | 0 | Sets the width over which the list scrolls.
        GetItemHeight := lresult 0x154(hwnd control, int part = -1) | Returns the height of the field (-1), or of an entry (0).
        SetItemHeight(control, height, part = -1) := lresult 0x153(hwnd control, int part, int height) \
            | Sets the height of the field (-1), or of the entries (0). Returns -1 if it cannot.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ComboBoxFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiComboBox.au3";

    @Activate
    public ComboBoxFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlComboBox_Create",
            include = INCLUDE,
            doc = "Adds one to a window, with entries joined by |, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Entries that the script draws all have one height, and a text.")
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("100") int width,
            @Default("120") int height,
            @Default("2097218") int style,
            @Default("0") int exStyle) {
        List<String> texts =
                text.isEmpty() ? List.of() : Element.split(text, gui(context).separator());
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.COMBO,
                        "",
                        new Area(x, y, width, height),
                        ControlType.COMBO.style(style),
                        Math.max(0, exStyle)),
                combo -> texts.forEach(entry -> Entries.of(combo.target()).send(Entries.Request.ADD, 0, entry)));
    }

    @Builtin(
            name = "_GUICtrlComboBox_FindString",
            include = INCLUDE,
            doc = "Returns the index of the next entry that starts with a text, or -1.")
    public long findString(ScriptContext context, Object control, String text, @Default("-1") int after) {
        return ask(context, control, Entries.Request.FIND, after, text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_FindStringExact",
            include = INCLUDE,
            elsewhere = @Alias(name = "_GUICtrlComboBoxEx_FindStringExact", include = "GuiComboBoxEx.au3"),
            doc = "Returns the index of the next entry that is a text, or -1.")
    public long findStringExact(ScriptContext context, Object control, String text, @Default("-1") int after) {
        return ask(context, control, Entries.Request.FIND_EXACT, after, text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLBText",
            include = INCLUDE,
            doc = "Stores the text of an entry in a variable, and returns its length or -1.")
    public long getLBText(ScriptContext context, Object control, int index, dev.tappet.api.value.Reference text) {
        text.set(entries(context, control).text(index));
        return ask(context, control, Entries.Request.GET_TEXT_LENGTH, index, "");
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetList",
            include = INCLUDE,
            elsewhere = @Alias(name = "_GUICtrlComboBoxEx_GetList", include = "GuiComboBoxEx.au3"),
            doc = "Returns the entries joined by |.")
    public String getList(ScriptContext context, Object control) {
        return String.join(
                gui(context).separator(),
                with(
                        context,
                        control,
                        List.<String>of(),
                        combo -> Entries.of(combo).texts()));
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetListArray",
            include = INCLUDE,
            elsewhere = @Alias(name = "_GUICtrlComboBoxEx_GetListArray", include = "GuiComboBoxEx.au3"),
            doc = "Returns the number of entries, and their texts.")
    public ScriptArray getListArray(ScriptContext context, Object control) {
        List<String> texts = with(
                context, control, List.<String>of(), combo -> Entries.of(combo).texts());
        // As in AutoIt, an empty list has one empty text.
        return texts.isEmpty() ? ScriptArray.of(1, "") : counted(texts.size(), texts.stream());
    }

    @Builtin(name = "_GUICtrlComboBox_GetEditText", include = INCLUDE, doc = "Returns the text that the box shows.")
    public String getEditText(ScriptContext context, Object control) {
        return with(context, control, "", Target::text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_AutoComplete",
            include = INCLUDE,
            doc = "Completes what has been typed from the first entry that starts with it.")
    public int autoComplete(ScriptContext context, Object control) {
        Map<Long, String> typedBefore = context.state(Typing.class, Typing::new).byHandle;
        return with(context, control, 0, combo -> {
            Entries entries = Entries.of(combo);
            String typed = combo.text();
            String before = typedBefore.put(combo.handle(), typed);
            // Completing after a deletion would put back what was deleted.
            boolean deletes =
                    typed.isEmpty() || (before != null && before.regionMatches(true, 0, typed, 0, typed.length()));
            int found = deletes ? -1 : entries.ask(Entries.Request.FIND, -1, typed);
            if (found >= 0) {
                entries.send(Entries.Request.SET_SELECTION, found, 0);
                combo.send(
                        CB_SETEDITSEL,
                        0,
                        Message.words(typed.length(), entries.text(found).length()));
            }
            return 0;
        });
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetCueBanner",
            include = INCLUDE,
            doc = "Returns the hint that an empty box shows.")
    public String getCueBanner(ScriptContext context, Object control) {
        return cue(context, control, CB_GETCUEBANNER);
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetEditSel",
            include = INCLUDE,
            doc = "Returns the start and the end of the selected text.")
    public ScriptArray getEditSel(ScriptContext context, Object control) {
        return halves(send(context, control, CB_GETEDITSEL, 0, 0));
    }

    @Builtin(name = "_GUICtrlComboBox_SetEditSel", include = INCLUDE, doc = "Selects part of the text.")
    public boolean setEditSel(ScriptContext context, Object control, int start, int end) {
        return send(context, control, CB_SETEDITSEL, 0, Message.words(start, end)) > 0;
    }

    @Builtin(name = "_GUICtrlComboBox_ReplaceEditSel", include = INCLUDE, doc = "Replaces the selected text.")
    public int replaceEditSel(ScriptContext context, Object control, String text) {
        send(context, Integer.toUnsignedLong(info(context, control)[12]), EM_REPLACESEL, 1, text);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetComboBoxInfo",
            include = INCLUDE,
            elsewhere = @Alias(name = "_GUICtrlComboBoxEx_GetComboBoxInfo", include = "GuiComboBoxEx.au3"),
            doc = "Stores a $tagCOMBOBOXINFO, which has the handles of the field and the list, in a variable.")
    @Needs(services = NativeMemory.class)
    public boolean getComboBoxInfo(ScriptContext context, Object control, dev.tappet.api.value.Reference info) {
        NativeStruct struct = struct(context, "tagCOMBOBOXINFO", List.of());
        int[] found = info(context, control);
        struct.bytes().asIntBuffer().put(found);
        info.set(struct);
        return found[10] != 0;
    }

    @Builtin(
            name = "_GUICtrlComboBox_AddDir",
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
        return addNames(context, control, mask, flags, brackets);
    }

    private int[] info(ScriptContext context, Object control) {
        int[] fields = new int[16];
        fields[0] = fields.length * Integer.BYTES;
        return numbers(context, plainBox(context, control).handle(), CB_GETCOMBOBOXINFO, 0, fields);
    }

    /** What had been typed into each box when it was last completed. */
    private static final class Typing implements RunState {
        private final Map<Long, String> byHandle = new HashMap<>();

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
