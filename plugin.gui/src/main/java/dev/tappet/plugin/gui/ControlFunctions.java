package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.GraphicControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads and changes controls. An id of -1 means the control that was created last. */
@Component(service = FunctionLibrary.class)
public final class ControlFunctions implements FunctionLibrary {
    private static final int LONGEST_ANSWER = 65_535;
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
        return gui.<Element, Object>with(control, Element.class, 0, element -> element.read(advanced > 0, separator));
    }

    @Builtin(name = "GUICtrlSetData", doc = """
            Sets a control's text or value.
            A list or combo box gets entries joined by |, which replace the old ones if the text starts with one; the \
            third argument is the entry to select. For an edit, a third argument inserts at the caret.""" + DONE)
    public int setData(ScriptContext context, int control, Object data, @Default("") String extra) {
        Element.Data given =
                new Element.Data(data, extra, Gui.of(context, display).separator());
        return attempt(context, control, Element.class, element -> element.setData(given));
    }

    @Builtin(name = "GUICtrlGetState", doc = """
            Returns whether a control is shown and enabled, as $GUI_ flags, or -1 if there is no such control. For a \
            list view it is the column that was clicked.""")
    public int state(ScriptContext context, int control) {
        return Gui.of(context, display).with(control, Element.class, -1, Element::state);
    }

    @Builtin(
            name = "GUICtrlSetState",
            doc = "Checks, shows, hides, enables, disables, focuses or expands a control, by a sum of $GUI_ flags."
                    + DONE)
    public int setState(ScriptContext context, int control, int state) {
        return attempt(context, control, Element.class, element -> element.setState(state));
    }

    @Builtin(name = "GUICtrlDelete", doc = "Deletes a control, and the items that it holds." + DONE)
    public int delete(ScriptContext context, int control) {
        return change(context, control, Element.class, Element::delete);
    }

    @Builtin(name = "GUICtrlGetHandle", doc = "Returns a control's handle, or 0 if it has none.")
    public Object handle(ScriptContext context, int control) {
        Element element = Gui.of(context, display).element(control);
        return element == null || element.handle() == 0 ? 0 : new Pointer(element.handle());
    }

    @Builtin(name = "GUICtrlSetColor", doc = "Sets the colour of a control's text to 0xRRGGBB." + DONE)
    public int setColour(ScriptContext context, int control, int colour) {
        return attempt(context, control, Element.class, element -> element.setColour(colour));
    }

    @Builtin(
            name = "GUICtrlSetBkColor",
            doc = "Sets a control's background to 0xRRGGBB, or to $GUI_BKCOLOR_TRANSPARENT." + DONE)
    public int setBackground(ScriptContext context, int control, int colour) {
        return attempt(context, control, Element.class, element -> element.setBackground(colour));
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
                PlacedControl.class,
                placed -> placed.setFont(new Lettering(size, weight, attribute, fontName, quality)));
    }

    @Builtin(
            name = "GUICtrlSetCursor",
            doc = "Sets the pointer's shape over a control, by the numbers of MouseGetCursor." + DONE)
    public int setCursor(ScriptContext context, int control, int cursor) {
        return change(
                context, control, PlacedControl.class, placed -> placed.peer().setCursor(cursor));
    }

    @Builtin(
            name = "GUICtrlSetTip",
            doc = "Sets the text that appears when the pointer rests on a control. A title goes on its first line."
                    + DONE)
    @Support(level = PARTIAL, on = LINUX, lacks = "The tip has no icon, and is never a balloon or centred.")
    public int setTip(
            ScriptContext context,
            int control,
            String text,
            @Default("") Object title,
            @Default("0") int icon,
            @Default("0") int options) {
        int flags = Math.max(0, options);
        ControlPeer.Tip tip = new ControlPeer.Tip(
                text,
                title == Keyword.DEFAULT ? "" : Values.toText(title),
                Math.max(0, icon),
                States.has(flags, 1),
                States.has(flags, 2));
        return change(
                context, control, PlacedControl.class, placed -> placed.peer().setTip(tip));
    }

    @Builtin(name = "GUICtrlSetPos", doc = "Moves or resizes a control. What is left out or Default stays." + DONE)
    public int setPosition(
            ScriptContext context,
            int control,
            Object left,
            @Default("Default") Object top,
            @Default("-1") int width,
            @Default("-1") int height) {
        return change(context, control, PlacedControl.class, placed -> {
            Area old = placed.place();
            placed.setPlace(new Area(
                    left == Keyword.DEFAULT ? old.x() : Values.toInt(left),
                    top == Keyword.DEFAULT ? old.y() : Values.toInt(top),
                    width < 0 ? old.width() : width,
                    height < 0 ? old.height() : height));
        });
    }

    @Builtin(
            name = "GUICtrlSetResizing",
            doc =
                    "Says which of a control's sides and sizes stay when its window is resized, by a sum of $GUI_DOCK flags."
                            + DONE)
    public int setResizing(ScriptContext context, int control, int docking) {
        return change(context, control, PlacedControl.class, placed -> placed.setDocking(docking));
    }

    @Builtin(name = "GUICtrlSetStyle", doc = "Changes a control's styles; -1 leaves one as it is." + DONE)
    public int setStyle(ScriptContext context, int control, int style, @Default("-1") int exStyle) {
        return change(context, control, PlacedControl.class, placed -> placed.setStyles(style, exStyle));
    }

    @Builtin(
            name = "GUICtrlSetLimit",
            doc =
                    "Sets how many characters can be typed, the range of a slider or up-down, or how far a list scrolls sideways."
                            + DONE)
    public int setLimit(ScriptContext context, int control, int most, @Default("0") int least) {
        return attempt(context, control, PlacedControl.class, placed -> placed.setLimit(most, least));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "GUICtrlSetImage",
            doc =
                    "Gives a control a picture from a BMP, GIF, ICO, JPEG or PNG file. An icon type of 0 picks a small icon."
                            + DONE)
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int setImage(
            ScriptContext context, int control, String file, @Default("-1") Object icon, @Default("1") int iconType) {
        int size = Gui.of(context, display).with(control, Element.class, 0, element -> element.iconSize(iconType != 0));
        Bitmap picture = size == 0 ? null : Pictures.readNamed(context, file, icon, size);
        return picture == null && !file.isEmpty()
                ? 0
                : attempt(context, control, Element.class, element -> element.setPicture(picture, iconType));
    }

    @Builtin(name = "GUICtrlSetGraphic", doc = """
            Draws on a graphic control, as a $GUI_GR_ constant and its numbers say. Returns 1, 0 if there is no such \
            control, or -1 if the numbers do not suit.""")
    public int setGraphic(ScriptContext context, int control, int type, Object... numbers) {
        List<Integer> given = Arrays.stream(numbers).map(Values::toInt).toList();
        return Gui.of(context, display)
                .with(control, GraphicControl.class, 0, graphic -> graphic.draw(type, given) ? 1 : -1);
    }

    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = NativeMemory.class)
    @Builtin(name = "GUICtrlSendMsg", doc = """
            Sends a control a Windows message, and returns the answer.
            On Swing the common BM_, CB_, DTM_, EM_, LB_, LVM_, PBM_, STM_, TBM_ and TCM_ messages are understood. Any \
            other gives 0 and a warning.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "Only the common messages are understood.")
    public long sendMessage(ScriptContext context, int control, int message, Object wParam, Object lParam) {
        Gui gui = Gui.of(context, display);
        return gui.element(control) instanceof PlacedControl
                ? ScriptMessages.send(gui, control, message, wParam, lParam)
                : 0;
    }

    @Builtin(name = "GUICtrlRecvMsg", doc = """
            Sends a control a message that answers through its parameters, and returns an array of both numbers, or for \
            type 1 a text, or for type 2 the four sides of a rectangle. Returns 0 on failure, with @error 1 if there is no such \
            control or rectangle.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "Only $EM_GETSEL and the messages that give a text are understood, and none that gives a rectangle.")
    @SuppressWarnings("UnnecessaryStringBuilder") // The control fills it.
    public Object receiveMessage(
            ScriptContext context, int control, int message, @Default("0") int wParam, @Default("0") int type) {
        Gui gui = Gui.of(context, display);
        if (!(gui.element(control) instanceof PlacedControl placed)) {
            return context.fail(1, 0);
        } else if (type == 1) {
            StringBuilder text = new StringBuilder(LONGEST_ANSWER);
            placed.target().send(message, message == WM_GETTEXT && wParam == 0 ? LONGEST_ANSWER : wParam, text);
            return text.toString();
        } else if (gui.toolkit() instanceof SwingToolkit && message != EM_GETSEL) {
            return 0;
        }
        int[] first = {wParam};
        int[] second = new int[type == 2 ? 4 : 1];
        if (!placed.target().tell(message, type == 2 ? wParam : first, second) && type == 2) {
            return context.fail(1, 0);
        }
        return type == 2
                ? ScriptArray.copyOf(Arrays.stream(second).boxed().toList())
                : ScriptArray.of(first[0], second[0]);
    }

    private <W> int attempt(ScriptContext context, int control, Class<W> type, Predicate<W> change) {
        return Gui.of(context, display).with(control, type, 0, element -> change.test(element) ? 1 : 0);
    }

    private <W> int change(ScriptContext context, int control, Class<W> type, Consumer<W> change) {
        return attempt(context, control, type, element -> {
            change.accept(element);
            return true;
        });
    }
}
