package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.CCM_GETUNICODEFORMAT;
import static dev.tappet.plugin.gui.form.ControlMessages.CCM_SETUNICODEFORMAT;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.display.SharedDisplay;
import java.util.Arrays;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What many of the includes have alike. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class SharedFunctions extends GuiLibrary {

    @Activate
    public SharedFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlListView_Destroy",
            include = "GuiListView.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlRebar_Destroy", include = "GuiReBar.au3"),
                @Alias(name = "_GUICtrlComboBoxEx_Destroy", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlTreeView_Destroy", include = "GuiTreeView.au3"),
                @Alias(name = "_GUICtrlButton_Destroy", include = "GuiButton.au3"),
                @Alias(name = "_GUICtrlComboBox_Destroy", include = "GuiComboBox.au3"),
                @Alias(name = "_GUICtrlEdit_Destroy", include = "GuiEdit.au3"),
                @Alias(name = "_GUICtrlListBox_Destroy", include = "GuiListBox.au3"),
                @Alias(name = "_GUICtrlSlider_Destroy", include = "GuiSlider.au3"),
                @Alias(name = "_GUICtrlToolbar_Destroy", include = "GuiToolbar.au3"),
                @Alias(name = "_GUICtrlTab_Destroy", include = "GuiTab.au3")
            },
            doc = "Deletes a control and sets the variable to 0, and returns whether there was one.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        boolean existed = destroyOfStatusBar(context, control.get());
        if (existed) {
            control.set(0);
        }

        return existed;
    }

    @Builtin(
            name = "_GUICtrlStatusBar_Destroy",
            include = "GuiStatusBar.au3",
            doc = "Deletes a status bar, and returns whether there was one.")
    public boolean destroyOfStatusBar(ScriptContext context, Object control) {
        return delete(context, control);
    }

    @Builtin(
            name = "_GUICtrlListView_GetUnicodeFormat",
            include = "GuiListView.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlRebar_GetUnicodeFormat", include = "GuiReBar.au3"),
                @Alias(name = "_GUICtrlHeader_GetUnicodeFormat", include = "GuiHeader.au3"),
                @Alias(name = "_GUICtrlComboBoxEx_GetUnicode", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlTreeView_GetUnicodeFormat", include = "GuiTreeView.au3"),
                @Alias(name = "_GUICtrlSlider_GetUnicodeFormat", include = "GuiSlider.au3"),
                @Alias(name = "_GUICtrlStatusBar_GetUnicodeFormat", include = "GuiStatusBar.au3"),
                @Alias(name = "_GUICtrlToolbar_GetUnicodeFormat", include = "GuiToolbar.au3"),
                @Alias(name = "_GUICtrlTab_GetUnicodeFormat", include = "GuiTab.au3")
            },
            doc = "Returns whether a control's notifications are in Unicode.")
    public boolean getUnicodeFormat(ScriptContext context, Object control) {
        return send(context, control, CCM_GETUNICODEFORMAT, 0, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_SetUnicodeFormat",
            include = "GuiListView.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlRebar_SetUnicodeFormat", include = "GuiReBar.au3"),
                @Alias(name = "_GUICtrlHeader_SetUnicodeFormat", include = "GuiHeader.au3"),
                @Alias(name = "_GUICtrlTreeView_SetUnicodeFormat", include = "GuiTreeView.au3"),
                @Alias(name = "_GUICtrlStatusBar_SetUnicodeFormat", include = "GuiStatusBar.au3")
            },
            doc = "Says whether a control's notifications are in Unicode, and returns 1 if they were.")
    @Support(level = PARTIAL, on = LINUX, lacks = "They stay in Unicode.")
    public long setUnicodeFormat(ScriptContext context, Object control, @Default("True") boolean unicode) {
        return send(context, control, CCM_SETUNICODEFORMAT, unicode ? 1 : 0, 0);
    }

    @Builtin(
            name = "_GUICtrlTab_SetUnicodeFormat",
            include = "GuiTab.au3",
            elsewhere = {@Alias(name = "_GUICtrlSlider_SetUnicodeFormat", include = "GuiSlider.au3")},
            doc = "Says whether a control's notifications are in Unicode, and returns whether they were.")
    @Support(level = PARTIAL, on = LINUX, lacks = "They stay in Unicode.")
    public boolean wasUnicode(ScriptContext context, Object control, @Default("True") boolean unicode) {
        return setUnicodeFormat(context, control, unicode) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_CreateSolidBitMap",
            include = "GuiListView.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_CreateSolidBitMap", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlTreeView_CreateSolidBitMap", include = "GuiTreeView.au3")
            },
            doc = "Returns the handle of a new bitmap in one colour, 0xRRGGBB.")
    @Needs(services = Handles.class)
    public Object createSolidBitMap(ScriptContext context, Object control, int colour, int width, int height) {
        if (width < 1 || height < 1 || !Bitmap.isAllowed(width, height)) {
            return Pointer.NULL;
        }

        Bitmap bitmap = new Bitmap(width, height);
        Arrays.fill(bitmap.pixels(), Bitmap.OPAQUE | colour);
        return context.service(Handles.class).open(context, bitmap, SharedFunctions.class);
    }
}
