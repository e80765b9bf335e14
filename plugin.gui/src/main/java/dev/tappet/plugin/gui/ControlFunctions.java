package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.WINDOWS;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.Cursors;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.widget.EditMessages;
import dev.tappet.plugin.gui.widget.EditWidget;
import dev.tappet.plugin.gui.widget.GraphicWidget;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads and changes controls. An id of -1 means the control that was created last. */
@Component(service = FunctionLibrary.class)
public final class ControlFunctions implements FunctionLibrary {
    private static final String DONE = " Returns 1, or 0 on failure.";

    private final SharedDisplay display;

    @Activate
    public ControlFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "GUICtrlRead", doc = """
            Returns a control's value, or 0 if there is no such control.
            That is the text of most; $GUI_CHECKED or $GUI_UNCHECKED for a check box or radio button; the chosen entry \
            of a list or combo box; the id of the selected item of a list view or tree; the index of the open tab; and \
            the state of a menu or tree item. With advanced it is the text in place of a state, a row's check mark, or \
            the open tab's id.""")
    public Object read(ScriptContext context, int control, @Default("0") int advanced) {
        Gui gui = Gui.of(context, display);
        String separator = gui.separator();
        return gui.<Widget, Object>with(control, Widget.class, 0, widget -> widget.read(advanced > 0, separator));
    }

    @Builtin(name = "GUICtrlSetData", doc = """
            Sets a control's text or value.
            A list or combo box gets entries joined by |, which replace the old ones if the text starts with one; the \
            third argument is the entry to select. For an edit, a third argument inserts at the caret.""" + DONE)
    public int setData(ScriptContext context, int control, Object data, @Default("") String extra) {
        Widget.Data given =
                new Widget.Data(data, extra, Gui.of(context, display).separator());
        return attempt(context, control, Widget.class, widget -> widget.setData(given));
    }

    @Builtin(name = "GUICtrlGetState", doc = """
            Returns whether a control is shown and enabled, as $GUI_ flags, or -1 if there is no such control. For a \
            list view it is the column that was clicked.""")
    public int state(ScriptContext context, int control) {
        return Gui.of(context, display).with(control, Widget.class, -1, Widget::state);
    }

    @Builtin(
            name = "GUICtrlSetState",
            doc = "Checks, shows, hides, enables, disables, focuses or expands a control, by a sum of $GUI_ flags."
                    + DONE)
    public int setState(ScriptContext context, int control, int state) {
        return attempt(context, control, Widget.class, widget -> widget.setState(state));
    }

    @Builtin(name = "GUICtrlDelete", doc = "Deletes a control, and the items that it holds." + DONE)
    public int delete(ScriptContext context, int control) {
        return change(context, control, Widget.class, Widget::delete);
    }

    @Builtin(name = "GUICtrlGetHandle", doc = "Returns a control's handle, or 0 if it has none.")
    @Support(level = PARTIAL, on = WINDOWS, lacks = "The handle is not one of Windows, so DllCall cannot use it.")
    public Object handle(ScriptContext context, int control) {
        Widget widget = Gui.of(context, display).widget(control);
        return widget == null || widget.handle() == 0 ? 0 : new Pointer(widget.handle());
    }

    @Builtin(name = "GUICtrlSetColor", doc = "Sets the colour of a control's text to 0xRRGGBB." + DONE)
    public int setColour(ScriptContext context, int control, int colour) {
        return attempt(context, control, Widget.class, widget -> widget.setColour(colour));
    }

    @Builtin(
            name = "GUICtrlSetBkColor",
            doc = "Sets a control's background to 0xRRGGBB, or to $GUI_BKCOLOR_TRANSPARENT." + DONE)
    public int setBackground(ScriptContext context, int control, int colour) {
        return attempt(context, control, Widget.class, widget -> widget.setBackground(colour));
    }

    @Builtin(name = "GUICtrlSetFont", doc = """
            Sets a control's font: its size in points, its weight (700 is bold), a sum of 2 for italic, 4 for underlined \
            and 8 for struck out, and its name. A font that is not installed is replaced by a similar one.""" + DONE)
    public int setFont(
            ScriptContext context,
            int control,
            double size,
            @Default("0") int weight,
            @Default("0") int attribute,
            @Default("") String fontName,
            @Default("2") int quality) {
        return change(
                context,
                control,
                PositionedWidget.class,
                placed -> placed.setFont(Fonts.of(size, weight, attribute, fontName)));
    }

    @Builtin(
            name = "GUICtrlSetCursor",
            doc = "Sets the pointer's shape over a control, by the numbers of MouseGetCursor." + DONE)
    public int setCursor(ScriptContext context, int control, int cursor) {
        return change(
                context,
                control,
                PositionedWidget.class,
                placed -> placed.inner().setCursor(Cursors.of(cursor)));
    }

    @Builtin(
            name = "GUICtrlSetTip",
            doc = "Sets the text that appears when the pointer rests on a control. A title goes on its first line."
                    + DONE)
    @Support(level = PARTIAL, lacks = "The tip has no icon, and is never a balloon or centred.")
    public int setTip(
            ScriptContext context,
            int control,
            String text,
            @Default("") Object title,
            @Default("0") int icon,
            @Default("0") int options) {
        String heading = title == Keyword.DEFAULT ? "" : Values.toText(title);
        String tip = (heading.isEmpty() || text.isEmpty() ? text : heading + "\n" + text).replaceAll("\r\n?", "\n");
        return change(context, control, PositionedWidget.class, placed -> placed.setTip(tip));
    }

    @Builtin(name = "GUICtrlSetPos", doc = "Moves or resizes a control. What is left out or Default stays." + DONE)
    public int setPosition(
            ScriptContext context,
            int control,
            Object left,
            @Default("Default") Object top,
            @Default("-1") int width,
            @Default("-1") int height) {
        return change(context, control, PositionedWidget.class, placed -> {
            Rectangle old = placed.place();
            placed.setPlace(new Rectangle(
                    left == Keyword.DEFAULT ? old.x : Values.toInt(left),
                    top == Keyword.DEFAULT ? old.y : Values.toInt(top),
                    width < 0 ? old.width : width,
                    height < 0 ? old.height : height));
        });
    }

    @Builtin(
            name = "GUICtrlSetResizing",
            doc =
                    "Says which of a control's sides and sizes stay when its window is resized, by a sum of $GUI_DOCK flags."
                            + DONE)
    public int setResizing(ScriptContext context, int control, int docking) {
        return change(context, control, PositionedWidget.class, placed -> placed.setDocking(docking));
    }

    @Builtin(name = "GUICtrlSetStyle", doc = "Changes a control's styles; -1 leaves one as it is." + DONE)
    public int setStyle(ScriptContext context, int control, int style, @Default("-1") int exStyle) {
        return change(context, control, PositionedWidget.class, placed -> placed.setStyle(style, exStyle));
    }

    @Builtin(
            name = "GUICtrlSetLimit",
            doc =
                    "Sets how many characters can be typed, the range of a slider or up-down, or how far a list scrolls sideways."
                            + DONE)
    public int setLimit(ScriptContext context, int control, int most, @Default("0") int least) {
        return attempt(context, control, PositionedWidget.class, placed -> placed.setLimit(most, least));
    }

    @Needs(services = Bitmaps.class)
    @Builtin(
            name = "GUICtrlSetImage",
            doc =
                    "Gives a control a picture from a BMP, GIF, ICO, JPEG or PNG file. An icon type of 0 picks a small icon."
                            + DONE)
    @Support(level = PARTIAL, lacks = Pictures.NO_PROGRAM_ICONS)
    public int setImage(
            ScriptContext context, int control, String file, @Default("-1") Object icon, @Default("1") int iconType) {
        int size = Gui.of(context, display).with(control, Widget.class, 0, widget -> widget.iconSize(iconType != 0));
        BufferedImage picture = size == 0 ? null : Pictures.read(context, file, size);
        return picture == null && !file.isEmpty()
                ? 0
                : attempt(context, control, Widget.class, widget -> {
                    widget.setPictureHandle(0);
                    return widget.setPicture(picture);
                });
    }

    @Builtin(name = "GUICtrlSetGraphic", doc = """
            Draws on a graphic control, as a $GUI_GR_ constant and its numbers say. Returns 1, 0 if there is no such \
            control, or -1 if the numbers do not suit.""")
    public int setGraphic(ScriptContext context, int control, int type, Object... numbers) {
        int[] given = Arrays.stream(numbers).mapToInt(Values::toInt).toArray();
        return Gui.of(context, display)
                .with(control, GraphicWidget.class, 0, graphic -> graphic.draw(type, given) ? 1 : -1);
    }

    @Needs(services = {Handles.class, Bitmaps.class})
    @Builtin(name = "GUICtrlSendMsg", doc = """
            Sends a control a Windows message, and returns the answer.
            The common BM_, CB_, DTM_, EM_, LB_, LVM_, PBM_, STM_, TBM_ and TCM_ messages are understood. Any other \
            gives 0 and a warning.""")
    @Support(
            level = PARTIAL,
            lacks = "Only the common messages are understood, and none whose parameter points to a struct.")
    public long sendMessage(ScriptContext context, int control, int message, Object wParam, Object lParam) {
        return Gui.of(context, display).send(control, message, wParam, lParam);
    }

    @Builtin(name = "GUICtrlRecvMsg", doc = """
            Sends a control a message that answers through its parameters: $EM_GETSEL, which gives an array of two, or \
            with type 1 one that gives a text. Returns 0 on failure, with @error 1 if there is no such control.""")
    @Support(
            level = PARTIAL,
            lacks =
                    "Only $EM_GETSEL and the messages that give a text are understood, and none that gives a rectangle.")
    public Object receiveMessage(
            ScriptContext context, int control, int message, @Default("0") int wParam, @Default("0") int type) {
        Gui gui = Gui.of(context, display);
        if (gui.widget(control) == null) {
            return context.fail(1, 0);
        }
        return gui.<PositionedWidget, Object>with(control, PositionedWidget.class, 0, placed -> {
            if (message == EditMessages.GET_SELECTION && placed instanceof EditWidget edit) {
                return ScriptArray.of(edit.selection().start(), edit.selection().end());
            }
            String text = type == 1 ? placed.receive(message, wParam) : null;
            return text == null ? 0 : text;
        });
    }

    private <W> int attempt(ScriptContext context, int control, Class<W> type, Predicate<W> change) {
        return Gui.of(context, display).with(control, type, 0, widget -> change.test(widget) ? 1 : 0);
    }

    private <W> int change(ScriptContext context, int control, Class<W> type, Consumer<W> change) {
        return attempt(context, control, type, widget -> {
            change.accept(widget);
            return true;
        });
    }
}
