package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.LB_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.LB_SETTOPINDEX;
import static dev.tappet.plugin.gui.form.Styles.LBS_NOTIFY;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CLIENTEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import java.util.Arrays;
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
    @Support(level = PARTIAL, on = LINUX, lacks = "The script cannot draw it, as the owner-drawn styles ask.")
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
