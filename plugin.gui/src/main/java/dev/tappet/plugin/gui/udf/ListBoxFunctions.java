package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.widget.Choices;
import dev.tappet.plugin.gui.widget.ListWidget;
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

    @Activate
    public ListBoxFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListBox_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = PARTIAL, lacks = "The script cannot draw it, as the owner-drawn styles ask.")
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
        return create(
                context,
                window,
                new Area(x, y, width, height),
                form -> new ListWidget(new PositionedWidget.Spec(form, text, style, exStyle)));
    }

    @Builtin(
            name = "_GUICtrlListBox_FindString",
            include = INCLUDE,
            doc = "Returns the index of the first entry that starts with a text, or is it, or -1.")
    public long findString(ScriptContext context, Object control, String text, @Default("False") boolean exactly) {
        return ask(context, control, exactly ? Choices.Request.FIND_EXACT : Choices.Request.FIND, -1, text);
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
        int found = gui(context)
                .with(
                        control,
                        Choices.class,
                        -1,
                        list -> list.find(
                                after, entry -> entry.toLowerCase(Locale.ROOT).contains(wanted)));
        return wraps || found > after ? found : -1;
    }

    @Builtin(name = "_GUICtrlListBox_GetText", include = INCLUDE, doc = "Returns the text of an entry.")
    public String getText(ScriptContext context, Object control, int index) {
        return gui(context).with(control, Choices.class, "", list -> list.textAt(index));
    }

    @Builtin(
            name = "_GUICtrlListBox_ReplaceString",
            include = INCLUDE,
            doc = "Replaces an entry, and returns whether there was one.")
    public boolean replaceString(ScriptContext context, Object control, int index, String text) {
        return ask(context, control, Choices.Request.DELETE, index, "") >= 0
                && ask(context, control, Choices.Request.INSERT, index, text) >= 0;
    }

    @Builtin(name = "_GUICtrlListBox_GetItemData", include = INCLUDE, doc = "Returns the number attached to an entry.")
    public long getItemData(ScriptContext context, Object control, int index) {
        return ask(context, control, Choices.Request.GET_DATA, index, "");
    }

    @Builtin(name = "_GUICtrlListBox_SetItemData", include = INCLUDE, doc = "Attaches a number to an entry.")
    public boolean setItemData(ScriptContext context, Object control, int index, long value) {
        return ask(context, control, Choices.Request.SET_DATA, index, value) >= 0;
    }

    @Builtin(
            name = "_GUICtrlListBox_SetSel",
            include = INCLUDE,
            doc = "Selects (1), deselects (0) or toggles (-1) an entry, or for -1 all.")
    public boolean setSel(ScriptContext context, Object control, @Default("-1") int index, @Default("-1") int select) {
        List<Integer> chosen = index == -1
                ? IntStream.range(0, (int) ask(context, control, Choices.Request.COUNT, 0, ""))
                        .boxed()
                        .toList()
                : List.of(index);
        chosen.forEach(each -> send(
                context,
                control,
                ListWidget.SET_MARK,
                select == -1 ? send(context, control, ListWidget.GET_MARK, each, 0) <= 0 : select != 0,
                each));
        return gui(context).widget(control) instanceof ListWidget;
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
        return change(context, control, ListWidget.class, list -> list.send(ListWidget.SET_TOP, index, 0));
    }

    private int[] marked(ScriptContext context, Object control) {
        return gui(context).with(control, ListWidget.class, new int[0], ListWidget::marked);
    }
}
