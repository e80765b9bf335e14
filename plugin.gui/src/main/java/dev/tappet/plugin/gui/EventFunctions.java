package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.DummyElement;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.control.ListViewControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Events;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.GuiEvent;
import dev.tappet.plugin.gui.form.Handlers;
import dev.tappet.plugin.gui.own.GdiDevices;
import dev.tappet.plugin.gui.own.Neighbours;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** How a script hears of what the user does. */
@Component(service = FunctionLibrary.class)
public final class EventFunctions implements FunctionLibrary {
    private final SharedDisplay display;

    @Activate
    public EventFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "GUIGetMsg", doc = """
            Returns the id of the next control that the user has operated, a $GUI_EVENT_ constant, or 0 for no event.
            It idles when there is none, so a loop needs no Sleep. With advanced, the result is an array of the event, \
            the window's handle, the control's handle, and the pointer's x and y. In OnEvent mode it is 0 with @error 1.""")
    public Object nextEvent(ScriptContext context, @Default("0") int advanced) {
        Events events = Gui.of(context, display).events();
        GuiEvent event = events.next();
        context.fail(events.isOnEventMode() ? 1 : 0, 0, 0);
        if (event == null) {
            return advanced == 1 ? ScriptArray.of(0, 0, 0, 0, 0) : 0;
        }
        return advanced == 1
                ? ScriptArray.of(
                        event.id(),
                        event.form().pointer(),
                        new Pointer(event.controlHandle()),
                        event.pointer().x(),
                        event.pointer().y())
                : event.id();
    }

    @Builtin(name = "GUISetOnEvent", doc = """
            Names the function that a $GUI_EVENT_ of a window calls in OnEvent mode; "" removes it. Returns 1, or 0 if \
            there is no window.""")
    public int onWindowEvent(ScriptContext context, int event, Object function, @Nullable Object window) {
        Form form = Gui.of(context, display).form(window);
        if (form == null) {
            return 0;
        }
        form.onEvent().compute(event, (id, before) -> Handlers.named(context, function));
        return 1;
    }

    @Builtin(name = "GUICtrlSetOnEvent", doc = """
            Names the function that a control calls in OnEvent mode; "" removes it. Returns 1, or 0 if there is no such \
            control.""")
    public int onControlEvent(ScriptContext context, int control, Object function) {
        Element element = Gui.of(context, display).element(control);
        if (element == null) {
            return 0;
        }
        element.setOnEvent(Handlers.named(context, function));
        return 1;
    }

    @Needs(
            services = {NativeMemory.class, Handles.class, Bitmaps.class},
            optional = {
                "DllCallAddress",
                "user32!GetDC",
                "gdi32!CreateCompatibleDC",
                "gdi32!SelectObject",
                "gdi32!DeleteDC"
            })
    @Builtin(name = "GUIRegisterMsg", doc = """
            Names the function that gets a Windows message, with the window, the message, wParam and lParam; "" removes it.
            Its result is the answer to the message, and AutoIt's own handling is left out, unless it is $GUI_RUNDEFMSG \
            or the function names none. One that Swing never sends gives a warning there. \
            Returns 1, or 0 if there is no such function.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Only the common messages come, and most of them after the control has reacted.")
    public int registerMessage(ScriptContext context, int message, Object function) {
        ScriptFunction handler = context.function(function);
        if (handler == null && !Values.toText(function).isEmpty()) {
            return 0;
        }
        Gui gui = Gui.of(context, display);
        if (handler != null && gui.toolkit() instanceof SwingToolkit && !SwingToolkit.canSend(message)) {
            context.warnOnce("Swing never sends the message 0x%04X, so its function runs only if the script sends it"
                    .formatted(message));
        }
        gui.handlers().useMemory(() -> context.service(NativeMemory.class));
        if (gui.toolkit() instanceof SwingToolkit swing) {
            swing.useDevices(GdiDevices.of(context));
        }
        gui.handlers().register(message, handler);
        if (handler != null && gui.toolkit() instanceof SwingToolkit && Neighbours.carries(message)) {
            Neighbours.listen(gui);
        }
        return 1;
    }

    @Builtin(
            name = "GUICtrlSendToDummy",
            doc =
                    "Raises a dummy control's event, and stores a value for GUICtrlRead. Returns 1, or 0 if it is no dummy.")
    public int sendToDummy(ScriptContext context, int control, @Default("0") Object value) {
        return Gui.of(context, display).with(control, DummyElement.class, 0, dummy -> {
            dummy.send(Values.retain(value));
            return 1;
        });
    }

    @Builtin(name = "GUICtrlRegisterListViewSort", doc = """
            Names the function that sorts a list view when a heading is clicked. It gets the view's id, the ids of two \
            rows and the column, and returns -1, 0 or 1. Returns 1, or 0 on failure.""")
    public int registerSort(ScriptContext context, int control, Object function) {
        ScriptFunction order = context.function(function);
        return order == null
                ? 0
                : Gui.of(context, display).with(control, ListViewControl.class, 0, view -> {
                    ListItems rows = view.items();
                    view.onColumnClick(column -> rows.sort((one, other) -> Values.toInt(Handlers.callWithAsMany(
                            order,
                            view.id(),
                            Values.narrow(rows.parameter(one)),
                            Values.narrow(rows.parameter(other)),
                            column))));
                    return 1;
                });
    }

    @Macro(name = "GUI_CtrlId", doc = "In an event function, the id of the control or of the event.")
    public Object controlId(ScriptContext context) {
        return ofEvent(context, GuiEvent::id);
    }

    @Macro(name = "GUI_CtrlHandle", doc = "In an event function, the control's handle.")
    public Object controlHandle(ScriptContext context) {
        return ofEvent(context, event -> new Pointer(event.controlHandle()));
    }

    @Macro(name = "GUI_WinHandle", doc = "In an event function, the window's handle.")
    public Object windowHandle(ScriptContext context) {
        return ofEvent(context, event -> event.form().pointer());
    }

    @Macro(
            name = "GUI_DragId",
            doc = "After $GUI_EVENT_DROPPED, the id of the control that was dragged, or -1 for a file.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It never names a control, since only files can be dragged.")
    public Object dragId(ScriptContext context) {
        return ofEvent(context, event -> event.drop().fromId());
    }

    @Macro(name = "GUI_DragFile", doc = "After $GUI_EVENT_DROPPED, the file that was dropped.")
    public Object dragFile(ScriptContext context) {
        return ofEvent(context, event -> event.drop().file());
    }

    @Macro(name = "GUI_DropId", doc = "After $GUI_EVENT_DROPPED, the id of the control that took the file.")
    public Object dropId(ScriptContext context) {
        return ofEvent(
                context, event -> event.source() == null ? 0 : event.source().id());
    }

    private Object ofEvent(ScriptContext context, Function<GuiEvent, Object> part) {
        GuiEvent event = Gui.of(context, display).events().current();
        return event == null ? 0 : part.apply(event);
    }
}
