package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_ITEMFROMPOINT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SETLOCALE;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.Messages.LB_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_SETHORIZONTALEXTENT;
import static dev.tappet.plugin.gui.form.Messages.LB_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_SETTOPINDEX;
import static dev.tappet.plugin.gui.form.Styles.LBS_NOTIFY;
import static dev.tappet.plugin.gui.form.Styles.SS_NOPREFIX;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CLIENTEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Size;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListBox.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlListBox_GetSel(control, index) | GuiListBox.au3 | message 0x187 \
            | lresult(hwnd control, int index) | result > 0 | Returns whether an entry is selected.
        _GUICtrlListBox_GetSelCount(control) | GuiListBox.au3 | message 0x190 \
            | lresult(hwnd control) | result | Returns the number of selected entries, or -1 if only one can be.
        _GUICtrlListBox_GetTopIndex(control) | GuiListBox.au3 | message 0x18E \
            | lresult(hwnd control) | result | Returns the index of the first entry in sight.
        _GUICtrlListBox_GetTextLen(control, index) | GuiListBox.au3 | message 0x18A \
            | lresult(hwnd control, int index) | result | Returns the length of an entry, or -1.
        _GUICtrlListBox_GetCaretIndex(control) | GuiListBox.au3 | message 0x19F \
            | lresult(hwnd control) | result | Returns the index of the entry that has the focus.
        _GUICtrlListBox_SetCaretIndex(control, index, partly = False) | GuiListBox.au3 | message 0x19E \
            | lresult(hwnd control, int index, bool partly) | result >= 0 | Gives an entry the focus.
        _GUICtrlListBox_GetAnchorIndex(control) | GuiListBox.au3 | message 0x19D \
            | lresult(hwnd control) | result | Returns the index of the entry from which a selection is extended.
        _GUICtrlListBox_SetAnchorIndex(control, index) | GuiListBox.au3 | message 0x19C \
            | lresult(hwnd control, int index) | result >= 0 | Names the entry from which a selection is extended.
        _GUICtrlListBox_SelItemRangeEx(control, first, last) | GuiListBox.au3 | message 0x183 \
            | lresult(hwnd control, int first, int last) | result >= 0 \
            | Selects a range, or deselects one that is given backwards.
        _GUICtrlListBox_GetItemHeight(control) | GuiListBox.au3 | message 0x1A1 \
            | lresult(hwnd control) | result | Returns the height of an entry.
        _GUICtrlListBox_SetItemHeight(control, height, index = 0) | GuiListBox.au3 | message 0x1A0 \
            | lresult(hwnd control, int index, int height) | result >= 0 | Sets the height of the entries.
        _GUICtrlListBox_GetHorizontalExtent(control) | GuiListBox.au3 | message 0x193 \
            | lresult(hwnd control) | result | Returns the width over which it scrolls.
        _GUICtrlListBox_SetHorizontalExtent(control, width) | GuiListBox.au3 | message 0x194 \
            | lresult(hwnd control, int width) | 0 | Sets the width over which it scrolls.
        _GUICtrlListBox_GetListBoxInfo(control) | GuiListBox.au3 | message 0x1B2 \
            | lresult(hwnd control) | result | Returns how many entries a column has.
        [GuiListBox.au3 _GUICtrlListBox_ message]
        AddFile := lresult 0x196(hwnd control, int 0, wstr file) | Adds a file's name, and returns its index.
        SetColumnWidth := lresult 0x195(hwnd control, int width) | 0 | Sets the width of the columns of a list with $LBS_MULTICOLUMN.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ListBoxFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiListBox.au3";

    private static final int USUAL_STYLE = 11534338;

    @Activate
    public ListBoxFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListBox_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Entries that the script draws all have one height, and a text.")
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("100") int width,
            @Default("200") int height,
            @Default("11534338") int style,
            @Default("512") int exStyle) {
        int given = style == -1 ? USUAL_STYLE : style;
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.LIST,
                        text,
                        new Area(x, y, width, height),
                        given | LBS_NOTIFY | WS_TABSTOP,
                        exStyle == -1 ? WS_EX_CLIENTEDGE : exStyle),
                list -> {});
    }

    @Builtin(
            name = "_GUICtrlListBox_FindString",
            include = INCLUDE,
            doc = "Returns the index of the first entry that starts with a text, or is it, or -1.")
    public long findString(ScriptContext context, Object control, String text, @Default("False") boolean exactly) {
        return ask(context, control, exactly ? Entries.Request.FIND_EXACT : Entries.Request.FIND, -1, text);
    }

    @Builtin(
            name = "_GUICtrlListBox_FindInText",
            include = INCLUDE,
            doc = "Returns the index of the next entry that holds a text, or -1.")
    public int findInText(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int after,
            @Default("True") boolean wraps) {
        String wanted = text.toLowerCase(Locale.ROOT);
        List<String> texts =
                with(context, control, List.of(), list -> Entries.of(list).texts());
        int start = Math.max(-1, after) + 1;
        return IntStream.range(start, (wraps ? start : 0) + texts.size())
                .map(index -> index % texts.size())
                .filter(index -> texts.get(index).toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst()
                .orElse(-1);
    }

    @Builtin(name = "_GUICtrlListBox_GetText", include = INCLUDE, doc = "Returns the text of an entry.")
    public String getText(ScriptContext context, Object control, int index) {
        return entries(context, control).text(index);
    }

    @Builtin(
            name = "_GUICtrlListBox_ReplaceString",
            include = INCLUDE,
            doc = "Replaces an entry, and returns whether there was one.")
    public boolean replaceString(ScriptContext context, Object control, int index, String text) {
        return ask(context, control, Entries.Request.DELETE, index, "") >= 0
                && ask(context, control, Entries.Request.INSERT, index, text) >= 0;
    }

    @Builtin(name = "_GUICtrlListBox_GetItemData", include = INCLUDE, doc = "Returns the number attached to an entry.")
    public long getItemData(ScriptContext context, Object control, int index) {
        return ask(context, control, Entries.Request.GET_DATA, index, "");
    }

    @Builtin(name = "_GUICtrlListBox_SetItemData", include = INCLUDE, doc = "Attaches a number to an entry.")
    public boolean setItemData(ScriptContext context, Object control, int index, long value) {
        return ask(context, control, Entries.Request.SET_DATA, index, value) >= 0;
    }

    @Builtin(
            name = "_GUICtrlListBox_SetSel",
            include = INCLUDE,
            doc = "Selects (1), deselects (0) or toggles (-1) an entry, or for -1 all.")
    public boolean setSel(ScriptContext context, Object control, @Default("-1") int index, @Default("-1") int select) {
        List<Integer> chosen = index == -1
                ? IntStream.range(0, (int) ask(context, control, Entries.Request.COUNT, 0, ""))
                        .boxed()
                        .toList()
                : List.of(index);
        chosen.forEach(each -> send(
                context,
                control,
                LB_SETSEL,
                select == -1 ? send(context, control, LB_GETSEL, each, 0) <= 0 : select != 0,
                each));
        return target(context, control).exists();
    }

    @Builtin(
            name = "_GUICtrlListBox_GetSelItems",
            include = INCLUDE,
            doc = "Returns the number of selected entries, and their indexes.")
    public ScriptArray getSelItems(ScriptContext context, Object control) {
        int[] marked = marked(context, control);
        return counted((long) marked.length, Arrays.stream(marked).boxed());
    }

    @Builtin(
            name = "_GUICtrlListBox_GetSelItemsText",
            include = INCLUDE,
            doc = "Returns the number of selected entries, and their texts.")
    public ScriptArray getSelItemsText(ScriptContext context, Object control) {
        int[] marked = marked(context, control);
        return counted((long) marked.length, Arrays.stream(marked).mapToObj(index -> getText(context, control, index)));
    }

    @Builtin(name = "_GUICtrlListBox_SetTopIndex", include = INCLUDE, doc = "Scrolls an entry to the top.")
    public boolean setTopIndex(ScriptContext context, Object control, int index) {
        return with(context, control, false, list -> list.send(LB_SETTOPINDEX, index, 0) >= 0);
    }

    @Builtin(
            name = "_GUICtrlListBox_SetLocale",
            include = INCLUDE,
            doc = "Names the locale by which it sorts, and returns the one before.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It sorts alike in every locale.")
    public long setLocale(ScriptContext context, Object control, int locale) {
        return send(context, control, LB_SETLOCALE, locale, 0);
    }

    @Builtin(name = "_GUICtrlListBox_SelItemRange", include = INCLUDE, doc = "Selects or deselects a range.")
    public boolean selItemRange(
            ScriptContext context, Object control, int first, int last, @Default("True") boolean selects) {
        return with(
                context,
                control,
                false,
                list -> IntStream.rangeClosed(
                                Math.max(0, first),
                                Math.min(last, Entries.of(list).count() - 1))
                        .allMatch(index -> list.send(LB_SETSEL, selects ? 1 : 0, index) >= 0));
    }

    @Builtin(name = "_GUICtrlListBox_GetItemRect", include = INCLUDE, doc = "Returns the sides of an entry.")
    public ScriptArray getItemRect(ScriptContext context, Object control, int index) {
        return array(numbers(context, control, LB_GETITEMRECT, index, new int[4]));
    }

    @Builtin(
            name = "_GUICtrlListBox_GetItemRectEx",
            include = INCLUDE,
            doc = "Returns the sides of an entry as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getItemRectEx(ScriptContext context, Object control, int index) {
        return struct(context, "tagRECT", getItemRect(context, control, index).asList());
    }

    @Builtin(
            name = "_GUICtrlListBox_ItemFromPoint",
            include = INCLUDE,
            doc = "Returns the index of the entry at a point, or -1.")
    public long itemFromPoint(ScriptContext context, Object control, int x, int y) {
        long found = send(context, control, LB_ITEMFROMPOINT, 0, Message.words(x, y));
        return found >> Short.SIZE == 0 ? found : -1;
    }

    @Builtin(name = "_GUICtrlListBox_SwapString", include = INCLUDE, doc = "Swaps two entries.")
    public boolean swapString(ScriptContext context, Object control, int one, int other) {
        Entries entries = entries(context, control);
        if (Math.min(one, other) < 0 || Math.max(one, other) >= entries.count()) {
            return context.fail(-1, false);
        }
        String first = entries.text(one);
        return replaceString(context, control, one, entries.text(other))
                && replaceString(context, control, other, first);
    }

    @Builtin(name = "_GUICtrlListBox_Sort", include = INCLUDE, doc = "Sorts the entries.")
    public boolean sort(ScriptContext context, Object control) {
        List<String> sorted = with(
                        context,
                        control,
                        List.<String>of(),
                        list -> Entries.of(list).texts())
                .stream()
                .sorted(Collation::compareIgnoringCase)
                .toList();
        return !sorted.isEmpty()
                && IntStream.range(0, sorted.size())
                        .allMatch(index -> replaceString(context, control, index, sorted.get(index)));
    }

    @Builtin(
            name = "_GUICtrlListBox_UpdateHScroll",
            include = INCLUDE,
            doc = "Has it scroll over the width of its longest entry.")
    public int updateHScroll(ScriptContext context, Object control) {

        gui(context).with(control, PlacedControl.class, 0L, list -> {
            String longest = Entries.of(list.target()).texts().stream()
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            Size size = list.form()
                    .peer()
                    .fit(new ControlPeer.Plan("Static", longest, 0, list.place(), SS_NOPREFIX, 0, null, false));
            return list.target().send(LB_SETHORIZONTALEXTENT, size.width(), 0);
        });

        return 0;
    }

    @Builtin(
            name = "_GUICtrlListBox_Dir",
            include = INCLUDE,
            doc =
                    "Adds the names of the files that fit a mask, and with $DDL_DIRECTORY of folders. Returns the index of the last, or -1.")
    @Needs(optional = {"FileFindFirstFile", "FileFindNextFile", "FileClose"})
    public long dir(
            ScriptContext context,
            Object control,
            String mask,
            @Default("0") int flags,
            @Default("True") boolean brackets) {
        return addNames(context, control, mask, flags, brackets);
    }

    @Builtin(
            name = "_GUICtrlListBox_SetTabStops",
            include = INCLUDE,
            doc =
                    "Sets the stops of a list with $LBS_USETABSTOPS, in quarters of a character, from an array that starts with their number.")
    public boolean setTabStops(ScriptContext context, Object control, Object stops) {
        return target(context, control).tell(LB_SETTABSTOPS, uncounted(stops).length, uncounted(stops));
    }

    private int[] marked(ScriptContext context, Object control) {
        return with(
                context,
                control,
                new int[0],
                list -> IntStream.range(0, Entries.of(list).count())
                        .filter(index -> list.send(LB_GETSEL, index, 0) > 0)
                        .toArray());
    }
}
