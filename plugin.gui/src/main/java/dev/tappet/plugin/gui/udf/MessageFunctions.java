package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.WM_GETFONT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETFONT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.table.MessageService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Messages, the focus and repainting, for any type of control. On Swing they reach only the script's own windows and controls. */
@Component(service = {FunctionLibrary.class, MessageService.class})
public final class MessageFunctions extends GuiLibrary implements MessageService {
    private static final String FEW_MESSAGES =
            "Controls understand only the common messages, and other programs' windows very few.";

    @Activate
    public MessageFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Override
    public long deliver(ScriptContext context, Object window, int message, Object wParam, Object lParam) {
        return ScriptMessages.send(gui(context), window, message, wParam, lParam);
    }

    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = NativeMemory.class,
            optional = {"DllCallAddress", "DllCall", "user32!SendMessageW"})
    @Builtin(
            name = "_SendMessage",
            include = "SendMessage.au3",
            doc = "Sends a message to a window or a control, and returns the answer.")
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_MESSAGES)
    public Object sendMessage(
            ScriptContext context,
            Object window,
            int message,
            @Default("0") Object wParam,
            @Default("0") Object lParam,
            @Default("0") int result,
            @Default("wparam") String wType,
            @Default("lparam") String lType,
            @Default("lresult") String resultType) {
        return send(context, "SendMessageW", window, message, wParam, lParam, result, wType, lType, resultType);
    }

    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = NativeMemory.class,
            optional = {"DllCallAddress", "DllCall", "user32!SendMessageA"})
    @Builtin(name = "_SendMessageA", include = "SendMessage.au3", doc = "Is as _SendMessage, with ANSI text.")
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_MESSAGES)
    public Object sendAnsiMessage(
            ScriptContext context,
            Object window,
            int message,
            @Default("0") Object wParam,
            @Default("0") Object lParam,
            @Default("0") int result,
            @Default("wparam") String wType,
            @Default("lparam") String lType,
            @Default("lresult") String resultType) {
        return send(context, "SendMessageA", window, message, wParam, lParam, result, wType, lType, resultType);
    }

    private Object send(
            ScriptContext context,
            String function,
            Object window,
            int message,
            Object wParam,
            Object lParam,
            int result,
            String wType,
            String lType,
            String resultType) {
        Gui gui = gui(context);
        // A control that takes plain values needs none of DllCall's memory.
        if (gui.toolkit() instanceof SwingToolkit
                && gui.element(window) instanceof PlacedControl control
                && gui.procedures().of(control.handle()) == null
                && message != WM_SETFONT
                && message != WM_GETFONT
                && result == 0
                && Stream.of(wParam, lParam).noneMatch(value -> value instanceof NativeStruct)
                && (wType + lType).matches("(?i)([wl]param|w?str|u?int|long|bool|handle|hwnd)+")) {
            return ScriptMessages.sendAny(gui, window, message, wParam, lParam);
        }

        Object values = context.requireFunction("DllCall")
                .call(
                        "user32.dll",
                        resultType,
                        function,
                        "hwnd",
                        handleOf(gui, window),
                        "uint",
                        message,
                        typeOf(wParam, wType),
                        wParam,
                        typeOf(lParam, lType),
                        lParam);
        return !(values instanceof ScriptArray all) ? "" : all.hasIndex(result) ? all.get(result) : all;
    }

    @Needs(
            value = {"DllCall", "user32!PostMessageW"},
            services = {Handles.class, Bitmaps.class},
            optionalServices = {SystemPictures.class, NativeMemory.class, OwnWindowService.class})
    @Builtin(
            name = "_WinAPI_PostMessage",
            include = "WinAPISysWin.au3",
            doc = "Is as _SendMessage, but waits for no answer, and returns whether the message could be sent.")
    public int postMessage(ScriptContext context, Object window, int message, Object wParam, Object lParam) {
        Gui gui = gui(context);
        if (gui.toolkit() instanceof SwingToolkit && gui.element(window) != null) {
            ScriptMessages.send(gui, window, message, wParam, lParam);
            return gui.target(window).exists() ? 1 : 0;
        }
        return context.call(
                                "DllCall",
                                "user32.dll",
                                "bool",
                                "PostMessageW",
                                "hwnd",
                                handleOf(gui, window),
                                "uint",
                                message,
                                "wparam",
                                wParam,
                                "lparam",
                                lParam)
                        instanceof ScriptArray values
                ? Values.toInt(values.get(0))
                : 0;
    }

    @Builtin(
            name = "_WinAPI_GetFocus",
            include = "WinAPISysWin.au3",
            doc = "Returns the handle of the script's control that has the keyboard, or a null handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object getFocus(ScriptContext context) {
        Gui gui = gui(context);
        return gui.forms().isEmpty() ? Pointer.NULL : new Pointer(gui.call(gui.toolkit()::focused));
    }

    @Builtin(
            name = "_WinAPI_SetFocus",
            include = "WinAPISysWin.au3",
            doc = "Gives one of the script's controls the keyboard, and returns the handle of the one that had it.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object setFocus(ScriptContext context, Object control) {
        Object before = getFocus(context);
        return with(context, control, before, target -> {
            target.toolkit().focus(target.handle());
            return before;
        });
    }

    @Builtin(
            name = "_WinAPI_GetDlgCtrlID",
            include = "WinAPIDlg.au3",
            doc = "Returns the id of one of the script's controls, or 0.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public int getDlgCtrlID(ScriptContext context, Object control) {
        return gui(context).toolkit().idOf(target(context, control).handle());
    }

    @Builtin(
            name = "_WinAPI_InvalidateRect",
            include = "WinAPISysWin.au3",
            doc = "Has a window or a control painted again, and returns whether it exists.")
    @Needs({"DllCall", "user32!RedrawWindow"})
    public int invalidateRect(
            ScriptContext context, Object window, @Default("0") Object area, @Default("True") boolean erase) {
        return redrawWindow(context, window, area, 0, erase ? 5 : 1);
    }

    @Builtin(
            name = "_WinAPI_RedrawWindow",
            include = "WinAPIGdi.au3",
            doc = "Is as _WinAPI_InvalidateRect, with $RDW_ flags.")
    @Needs({"DllCall", "user32!RedrawWindow"})
    public int redrawWindow(
            ScriptContext context,
            Object window,
            @Default("0") Object area,
            @Default("0") Object region,
            @Default("5") int flags) {
        return context.call(
                                "DllCall",
                                "user32.dll",
                                "bool",
                                "RedrawWindow",
                                "hwnd",
                                handleOf(gui(context), window),
                                "struct*",
                                area,
                                "handle",
                                region,
                                "uint",
                                flags)
                        instanceof ScriptArray values
                ? Values.toInt(values.get(0))
                : 0;
    }

    @Builtin(
            name = "_GUICtrlComboBox_BeginUpdate",
            include = ComboBoxFunctions.INCLUDE,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_BeginUpdate", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlEdit_BeginUpdate", include = EditFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListBox_BeginUpdate", include = ListBoxFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListView_BeginUpdate", include = ListViewFunctions.INCLUDE),
                @Alias(name = "_GUICtrlTreeView_BeginUpdate", include = TreeViewFunctions.INCLUDE),
            },
            doc = "Holds back a control's painting, and returns whether it exists.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public boolean beginUpdate(ScriptContext context, Object control) {
        return with(context, control, false, target -> {
            target.send(WM_SETREDRAW, 0, 0);
            return true;
        });
    }

    @Builtin(
            name = "_GUICtrlComboBox_EndUpdate",
            include = ComboBoxFunctions.INCLUDE,
            elsewhere = {
                @Alias(name = "_GUICtrlComboBoxEx_EndUpdate", include = "GuiComboBoxEx.au3"),
                @Alias(name = "_GUICtrlEdit_EndUpdate", include = EditFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListBox_EndUpdate", include = ListBoxFunctions.INCLUDE),
                @Alias(name = "_GUICtrlListView_EndUpdate", include = ListViewFunctions.INCLUDE),
                @Alias(name = "_GUICtrlTreeView_EndUpdate", include = TreeViewFunctions.INCLUDE),
            },
            doc = "Lets a control paint again, and returns whether it exists.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public boolean endUpdate(ScriptContext context, Object control) {
        return with(context, control, false, target -> {
            target.send(WM_SETREDRAW, 1, 0);
            return target.toolkit().repaint(target.handle());
        });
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
        return (int) Message.words(low, high);
    }

    private static Pointer handleOf(Gui gui, Object idOrHandle) {
        return new Pointer(
                gui.element(idOrHandle) == null
                        ? Values.toLong(idOrHandle)
                        : gui.target(idOrHandle).handle());
    }

    /** Swing takes a text where no type is given, so Windows's controls are given it too. */
    private static String typeOf(Object value, String given) {
        return value instanceof String text && given.matches("[wl]param") && !text.matches("[-+]?(\\d*|0x\\p{XDigit}+)")
                ? "wstr"
                : given;
    }
}
