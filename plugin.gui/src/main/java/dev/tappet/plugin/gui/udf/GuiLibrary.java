package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.ControlMessages.DDL_DIRECTORY;
import static dev.tappet.plugin.gui.form.ControlMessages.DDL_EXCLUSIVE;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the functions of the Gui*.au3 includes share. Each takes a control's id or its handle, and sends it messages. */
abstract class GuiLibrary implements FunctionLibrary {
    static final String OWN_ONLY = "It works on the script's own controls, and not on another program's.";

    private final SharedDisplay display;

    GuiLibrary(SharedDisplay display) {
        this.display = display;
    }

    @Override
    public final boolean defaultMeansOmitted() {
        return true;
    }

    final Gui gui(ScriptContext context) {
        return Gui.of(context, display);
    }

    final Target target(ScriptContext context, Object control) {
        return gui(context).target(control);
    }

    /** A missing control answers 0. */
    final long send(ScriptContext context, Object control, int message, Object wParam, Object lParam) {
        return target(context, control).send(message, wParam, lParam);
    }

    /** Sends several messages in one go, or gives {@code failure} if there is no such control. */
    final <R> R with(ScriptContext context, Object control, R failure, Function<Target, R> work) {
        Target target = target(context, control);
        return target.exists() ? gui(context).call(() -> work.apply(target)) : failure;
    }

    final Entries entries(ScriptContext context, Object control) {
        return Entries.of(target(context, control));
    }

    /** Asks a list box or a combo box. A missing one answers -1. */
    final long ask(ScriptContext context, Object control, Entries.Request request, int index, Object argument) {
        Entries entries = entries(context, control);
        return entries.target().exists() ? entries.send(request, index, argument) : -1;
    }

    final ListItems rows(ScriptContext context, Object control) {
        return new ListItems(target(context, control));
    }

    /** Adds a control whose id is out of the way of the script's own, and returns its handle. */
    final Object create(ScriptContext context, Object window, Form.Request request, Consumer<PlacedControl> finish) {
        Gui gui = gui(context);
        Form form = gui.form(window);
        int id = form == null
                ? 0
                : gui.call(() -> gui.register(Gui.LIBRARY_IDS, free -> {
                    PlacedControl control = form.addExactly(request, free, null);
                    if (control != null) {
                        finish.accept(control);
                    }
                    return control;
                }));
        return id == 0 ? context.fail(1, 0) : new Pointer(gui.target(id).handle());
    }

    /** An array that starts with a count. */
    static ScriptArray counted(Object count, Stream<?> values) {
        return ScriptArray.copyOf(Stream.concat(Stream.of(count), values).toList());
    }

    /** Whether a text is another, or holds it, whatever their case. */
    static boolean matches(String text, String wanted, boolean within) {
        return within
                ? text.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))
                : text.equalsIgnoreCase(wanted);
    }

    /** The includes number Windows's flags anew: the first that is given becomes 1, the second 2, and so on. */
    static int repack(int flags, int... order) {
        return IntStream.range(0, order.length)
                .map(i -> States.has(flags, order[i]) ? 1 << i : 0)
                .sum();
    }

    /** A colour of Windows's, as the text 0xRRGGBB. */
    static String hex(long colour) {
        return "0x%06X".formatted(Bitmap.swapped((int) colour & Bitmap.RGB) & Bitmap.RGB);
    }

    /** The numbers that a message leaves where its second parameter points, which start as they are given. */
    final int[] numbers(ScriptContext context, Object control, int message, Object wParam, int... given) {
        send(context, control, message, wParam, given);
        return given;
    }

    static ScriptArray array(int... numbers) {
        return ScriptArray.copyOf(IntStream.of(numbers).boxed().toList());
    }

    /** The numbers that follow the count in an array. */
    static int[] uncounted(Object counted) {
        List<Object> all = counted instanceof ScriptArray array ? array.asList() : List.of();
        return all.stream()
                .skip(1)
                .limit(all.isEmpty() ? 0 : Math.max(0, Values.toInt(all.get(0))))
                .mapToInt(Values::toInt)
                .toArray();
    }

    /** A new struct of the standard includes, whose first fields have these values. */
    static NativeStruct struct(ScriptContext context, String constant, List<?> values) {
        NativeStruct struct = Rows.room(context, Rows.layout(context, constant), false);
        IntStream.range(0, values.size()).forEach(i -> struct.setValue(i + 1, values.get(i)));
        return struct;
    }

    /** Adds a control with no text. */
    final Object create(ScriptContext context, Object window, ControlType type, Area place, int style, int exStyle) {
        return create(context, window, new Form.Request(type, "", place, style, Math.max(0, exStyle)), made -> {});
    }

    /** Clicks the middle of a part of a control with the real pointer, and puts that back unless it is to move. */
    final void click(
            ScriptContext context, Object control, int[] sides, String button, boolean moves, int clicks, int speed) {
        Point at = gui(context)
                .with(
                        control,
                        PlacedControl.class,
                        Optional.<Point>empty(),
                        placed -> Optional.of(placed.form()
                                .peer()
                                .origin()
                                .plus(placed.peer().place().origin())))
                .orElse(null);
        if (at == null || sides[2] <= sides[0]) {
            return;
        }
        Object mode = context.call("Opt", "MouseCoordMode", 1);
        try {
            Object before = context.call("MouseGetPos");
            context.call(
                    "MouseClick",
                    button,
                    at.x() + (sides[0] + sides[2]) / 2,
                    at.y() + (sides[1] + sides[3]) / 2,
                    clicks,
                    moves ? speed : 0);
            if (!moves && before instanceof ScriptArray place) {
                context.call("MouseMove", place.get(0), place.get(1), 0);
            }
        } finally {
            context.call("Opt", "MouseCoordMode", mode);
        }
    }

    /** Shows or hides a control, and returns 1 if it was shown. */
    final int show(ScriptContext context, Object control, boolean shown) {
        return gui(context).with(control, PlacedControl.class, 0, placed -> {
            boolean before = placed.peer().isVisible();
            placed.setState(shown ? States.SHOW : States.HIDE);
            return before ? 1 : 0;
        });
    }

    /** The two numbers in an answer. */
    static ScriptArray halves(long words) {
        return array((short) words, (short) (words >> Short.SIZE));
    }

    /** The hint that a message copies to where its first parameter points. */
    @SuppressWarnings("UnnecessaryStringBuilder") // The control fills it.
    final String cue(ScriptContext context, Object control, int message) {
        StringBuilder text = new StringBuilder(4096);
        return send(context, control, message, text, text.capacity()) == 0 ? context.fail(-1, "") : text.toString();
    }

    /** Adds the names that fit a mask to a list, as the {@code DDL_} flags say, and returns the index of the last, or -1. */
    final long addNames(ScriptContext context, Object control, String mask, int flags, boolean brackets) {
        long last = -1;
        Object search = context.call("FileFindFirstFile", mask);
        while (Values.toInt(search) != -1) {
            String name = Values.toText(context.call("FileFindNextFile", search));
            if (name.isEmpty()) {
                context.call("FileClose", search);
                break;
            }
            Path folder = context.resolve(
                    mask.substring(0, Math.max(mask.lastIndexOf('\\'), mask.lastIndexOf('/')) + 1) + name);
            boolean isFolder = folder != null && Files.isDirectory(folder);
            if (isFolder ? States.has(flags, DDL_DIRECTORY) : !States.has(flags, DDL_EXCLUSIVE)) {
                last = ask(context, control, Entries.Request.ADD, 0, isFolder && brackets ? "[" + name + "]" : name);
            }
        }
        context.clearError();
        return last;
    }
}
