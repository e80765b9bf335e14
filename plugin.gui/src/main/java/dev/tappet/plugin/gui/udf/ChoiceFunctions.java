package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETLOCALE;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETLOCALE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.display.SharedDisplay;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What GuiComboBox.au3 and GuiListBox.au3 both have. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ChoiceFunctions extends GuiLibrary {
    private static final String COMBO_BOX = ComboBoxFunctions.INCLUDE;
    private static final String LIST_BOX = ListBoxFunctions.INCLUDE;

    @Activate
    public ChoiceFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlComboBox_AddString",
            include = COMBO_BOX,
            elsewhere = @Alias(name = "_GUICtrlListBox_AddString", include = LIST_BOX),
            doc = "Adds an entry, and returns its index.")
    public long addString(ScriptContext context, Object control, String text) {
        return ask(context, control, Entries.Request.ADD, 0, text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_InsertString",
            include = COMBO_BOX,
            elsewhere = @Alias(name = "_GUICtrlListBox_InsertString", include = LIST_BOX),
            doc = "Inserts an entry, and returns its index or -1.")
    public long insertString(ScriptContext context, Object control, String text, @Default("-1") int index) {
        return ask(context, control, Entries.Request.INSERT, index, text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_DeleteString",
            include = COMBO_BOX,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_DeleteString", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_DeleteString", include = LIST_BOX)
            },
            doc = "Deletes an entry, and returns how many are left, or -1.")
    public long deleteString(ScriptContext context, Object control, int index) {
        return ask(context, control, Entries.Request.DELETE, index, "");
    }

    @Builtin(
            name = "_GUICtrlComboBox_ResetContent",
            include = COMBO_BOX,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_ResetContent", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_ResetContent", include = LIST_BOX)
            },
            doc = "Deletes every entry.")
    public long resetContent(ScriptContext context, Object control) {
        ask(context, control, Entries.Request.RESET, 0, "");
        return 0;
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetCount",
            include = COMBO_BOX,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetCount", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetCount", include = LIST_BOX)
            },
            doc = "Returns the number of entries.")
    public long getCount(ScriptContext context, Object control) {
        return ask(context, control, Entries.Request.COUNT, 0, "");
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetCurSel",
            include = COMBO_BOX,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetCurSel", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetCurSel", include = LIST_BOX)
            },
            doc = "Returns the index of the selected entry, or -1.")
    public long getCurSel(ScriptContext context, Object control) {
        return ask(context, control, Entries.Request.GET_SELECTION, 0, "");
    }

    @Builtin(
            name = "_GUICtrlComboBox_SetCurSel",
            include = COMBO_BOX,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_SetCurSel", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_SetCurSel", include = LIST_BOX)
            },
            doc = "Selects an entry, or for -1 none, and returns its index.")
    public long setCurSel(ScriptContext context, Object control, @Default("-1") int index) {
        return ask(context, control, Entries.Request.SET_SELECTION, index, "");
    }

    @Builtin(
            name = "_GUICtrlComboBox_SelectString",
            include = COMBO_BOX,
            elsewhere = @Alias(name = "_GUICtrlListBox_SelectString", include = LIST_BOX),
            doc = "Selects the next entry that starts with a text, and returns its index or -1.")
    public long selectString(ScriptContext context, Object control, String text, @Default("-1") int after) {
        return ask(context, control, Entries.Request.SELECT_TEXT, after, text);
    }

    @Builtin(
            name = "_GUICtrlComboBox_InitStorage",
            include = "GuiComboBox.au3",
            elsewhere = {@Alias(name = "_GUICtrlListBox_InitStorage", include = "GuiListBox.au3")},
            doc = "Says how many entries are to come, and returns how many there is room for.")
    public long initStorage(ScriptContext context, Object control, int count, int bytes) {
        return ask(context, control, Entries.Request.RESERVE, count, bytes);
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLocale",
            include = "GuiComboBox.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetLocale", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetLocale", include = "GuiListBox.au3")
            },
            doc = "Returns the locale by which it sorts.")
    public long getLocale(ScriptContext context, Object control) {
        return plainBox(context, control).send(entries(context, control).inCombo() ? CB_GETLOCALE : LB_GETLOCALE, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLocaleCountry",
            include = "GuiComboBox.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetLocaleCountry", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetLocaleCountry", include = "GuiListBox.au3")
            },
            doc = "Returns the high word of its locale.")
    public long getLocaleCountry(ScriptContext context, Object control) {
        return getLocale(context, control) >> Short.SIZE;
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLocaleLang",
            include = "GuiComboBox.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetLocaleLang", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetLocaleLang", include = "GuiListBox.au3")
            },
            doc = "Returns the language of its locale.")
    public long getLocaleLang(ScriptContext context, Object control) {
        return getLocale(context, control) & 0xFFFF;
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLocalePrimLang",
            include = "GuiComboBox.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetLocalePrimLang", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetLocalePrimLang", include = "GuiListBox.au3")
            },
            doc = "Returns the language of its locale, without the region.")
    public long getLocalePrimLang(ScriptContext context, Object control) {
        return getLocale(context, control) & 0x3FF;
    }

    @Builtin(
            name = "_GUICtrlComboBox_GetLocaleSubLang",
            include = "GuiComboBox.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_GetLocaleSubLang", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlListBox_GetLocaleSubLang", include = "GuiListBox.au3")
            },
            doc = "Returns the region of its locale's language.")
    public long getLocaleSubLang(ScriptContext context, Object control) {
        return getLocaleLang(context, control) >> 10;
    }
}
