package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.MessageService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowMessages;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Messages, the focus and repainting, for any type of control. They reach the script's own windows and controls only. */
@Component(service = {FunctionLibrary.class, MessageService.class})
public final class MessageFunctions extends GuiLibrary implements MessageService {
    private static final String FEW_MESSAGES =
            "It reaches only the script's own windows and controls, which understand only the common messages.";

    @Activate
    public MessageFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Override
    public long deliver(ScriptContext context, Object window, int message, Object wParam, Object lParam) {
        return gui(context).send(window, message, wParam, lParam);
    }

    @Needs(services = {Handles.class, Bitmaps.class})
    @Builtin(
            name = "_SendMessage",
            aliases = "_SendMessageA",
            include = "SendMessage.au3",
            doc =
                    "Sends a message to one of the script's windows or controls, and returns the answer. For any other, @error is 1.")
    @Support(level = PARTIAL, lacks = FEW_MESSAGES)
    public long sendMessage(
            ScriptContext context,
            Object window,
            int message,
            @Default("0") Object wParam,
            @Default("0") Object lParam,
            @Default("0") int result,
            @Default("wparam") String wType,
            @Default("lparam") String lType,
            @Default("lresult") String resultType) {
        Gui gui = gui(context);
        Form form = Values.toLong(window) == 0 ? null : gui.form(window);
        if (form != null) {
            return gui.events().call(() -> form.answer(message, wParam, lParam));
        } else if (gui.widget(window) instanceof PositionedWidget) {
            return gui(context).send(window, message, wParam, lParam);
        }
        context.warnOnce("messages can be sent only to the script's own windows and controls");
        return context.fail(1, 0L);
    }

    @Needs(services = {Handles.class, Bitmaps.class})
    @Builtin(
            name = "_WinAPI_PostMessage",
            include = "WinAPISysWin.au3",
            doc = "Is as _SendMessage, but returns whether the window or control exists.")
    @Support(level = PARTIAL, lacks = FEW_MESSAGES)
    public boolean postMessage(ScriptContext context, Object window, int message, Object wParam, Object lParam) {
        sendMessage(context, window, message, wParam, lParam, 0, "", "", "");
        return context.error() == 0;
    }

    @Builtin(
            name = "_WinAPI_GetFocus",
            include = "WinAPISysWin.au3",
            doc = "Returns the handle of the script's control that has the keyboard, or a null handle.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public Object getFocus(ScriptContext context) {
        Gui gui = gui(context);
        return gui.forms().isEmpty()
                ? Pointer.NULL
                : gui.events()
                        .call(() -> gui.forms().stream()
                                .filter(form -> form.windowFrame().top().isActive())
                                .flatMap(form -> Stream.ofNullable(form.focused()))
                                .map(focused -> new Pointer(focused.handle()))
                                .findFirst()
                                .orElse(Pointer.NULL));
    }

    @Builtin(
            name = "_WinAPI_SetFocus",
            include = "WinAPISysWin.au3",
            doc = "Gives one of the script's controls the keyboard, and returns the handle of the one that had it.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public Object setFocus(ScriptContext context, Object control) {
        Object before = getFocus(context);
        change(context, control, PositionedWidget.class, PositionedWidget::focus);
        return before;
    }

    @Builtin(
            name = "_WinAPI_GetDlgCtrlID",
            include = "WinAPIDlg.au3",
            doc = "Returns the id of one of the script's controls, or 0.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public int getDlgCtrlID(ScriptContext context, Object control) {
        return gui(context).with(control, Widget.class, 0, Widget::id);
    }

    @Builtin(
            name = "_WinAPI_InvalidateRect",
            include = "WinAPISysWin.au3",
            doc = "Has one of the script's windows or controls painted again, and returns whether it exists.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public boolean invalidateRect(
            ScriptContext context, Object window, @Default("0") Object area, @Default("True") boolean erase) {
        return change(
                        context,
                        window,
                        PositionedWidget.class,
                        placed -> placed.outer().repaint())
                || gui(context).change(window, form -> form.windowFrame().root().repaint()) != 0;
    }

    @Builtin(name = "_WinAPI_RedrawWindow", include = "WinAPIGdi.au3", doc = "Is as _WinAPI_InvalidateRect.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public boolean redrawWindow(
            ScriptContext context,
            Object window,
            @Default("0") Object area,
            @Default("0") Object region,
            @Default("5") int flags) {
        return invalidateRect(context, window, area, true);
    }

    @Builtin(
            name = "_GUICtrlComboBox_BeginUpdate",
            aliases = "_GUICtrlComboBox_EndUpdate",
            include = ComboBoxFunctions.INCLUDE,
            elsewhere = {
                @Alias(name = "_GUICtrlEdit_BeginUpdate", include = EditFunctions.INCLUDE),
                @Alias(name = "_GUICtrlEdit_EndUpdate", include = EditFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListBox_BeginUpdate", include = ListBoxFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListBox_EndUpdate", include = ListBoxFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListView_BeginUpdate", include = ListViewFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListView_EndUpdate", include = ListViewFunctions.INCLUDE),
                @Alias(name = "_GUICtrlTreeView_BeginUpdate", include = TreeViewFunctions.INCLUDE),
                @Alias(name = "_GUICtrlTreeView_EndUpdate", include = TreeViewFunctions.INCLUDE)
            },
            doc = "Returns whether the control exists. Changes are painted in batches anyway.")
    @Support(level = PARTIAL, lacks = OWN_ONLY)
    public boolean beginUpdate(ScriptContext context, Object control) {
        return gui(context).widget(control) != null;
    }

    @Builtin(name = "_WinAPI_LoWord", include = "WinAPIConv.au3", doc = "Returns the low 16 bits of a number.")
    public int loWord(long value) {
        return (int) value & 0xFFFF;
    }

    @Builtin(
            name = "_WinAPI_HiWord",
            include = "WinAPIConv.au3",
            doc = "Returns the high 16 bits of a 32-bit number, with their sign.")
    public int hiWord(long value) {
        return (int) value >> Short.SIZE;
    }

    @Builtin(
            name = "_WinAPI_MakeLong",
            include = "WinAPIConv.au3",
            doc = "Returns the 32-bit number with these two halves.")
    public int makeLong(int low, int high) {
        return (int) WindowMessages.words(low, high);
    }
}
