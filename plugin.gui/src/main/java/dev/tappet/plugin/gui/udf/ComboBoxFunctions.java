package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.CB_SETEDITSEL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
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
    @Support(level = PARTIAL, on = LINUX, lacks = "The script cannot draw it, as the owner-drawn styles ask.")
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

    @Builtin(name = "_GUICtrlComboBox_GetList", include = INCLUDE, doc = "Returns the entries joined by |.")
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
            doc = "Returns the number of entries, and their texts.")
    public ScriptArray getListArray(ScriptContext context, Object control) {
        List<String> texts = with(
                context, control, List.<String>of(), combo -> Entries.of(combo).texts());
        return counted(texts.size(), texts.stream());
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
