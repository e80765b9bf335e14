package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETCOMBOCONTROL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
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
import java.util.List;
import java.util.Locale;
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

    /** The control itself, or the plain combo box within an extended one. */
    final Target plainBox(ScriptContext context, Object control) {
        Target box = target(context, control);
        return isOf(box, ControlType.COMBO_EX) ? target(context, box.send(CBEM_GETCOMBOCONTROL, 0, 0)) : box;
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

    /** Deletes a control and sets the variable to 0, unless it is of another type. */
    final boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control, ControlType type) {
        Target target = target(context, control.get());
        if (!target.toolkit().classOf(target.handle()).equalsIgnoreCase(type.className())) {
            return context.fail(2, 2, false);
        }
        control.set(0);
        return delete(context, target.handle());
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
        for (String name : FileNames.matching(gui(context), control, mask, flags, brackets)) {
            last = ask(context, control, Entries.Request.ADD, 0, name);
        }
        return last;
    }

    /** Returns whether there was such a control. */
    final boolean delete(ScriptContext context, Object control) {
        return gui(context).with(control, PlacedControl.class, false, placed -> {
            placed.delete();
            return true;
        });
    }

    /** Where the pointer is, from a control's corner. */
    final Point pointerIn(ScriptContext context, Object control) {
        return gui(context)
                .with(
                        control,
                        PlacedControl.class,
                        Point.ZERO,
                        placed -> placed.form()
                                .peer()
                                .pointing()
                                .at()
                                .minus(placed.peer().place().origin()));
    }

    static boolean isOf(Target control, ControlType type) {
        return control.toolkit().classOf(control.handle()).equalsIgnoreCase(type.className());
    }

    /** Undoes {@link #repack}. */
    static int unpack(int flags, int... order) {
        return IntStream.range(0, order.length)
                .map(i -> States.has(flags, 1 << i) ? order[i] : 0)
                .sum();
    }

    // The rest is for the rows of tables, whose helpers take the context first.

    static ScriptArray halves(ScriptContext context, Object words) {
        return array(low(context, words), high(context, words));
    }

    static int low(ScriptContext context, Object words) {
        return Values.toInt(words) & 0xFFFF;
    }

    static int high(ScriptContext context, Object words) {
        return Values.toInt(words) >>> Short.SIZE;
    }

    static long words(ScriptContext context, Object low, Object high) {
        return Message.words(Values.toInt(low), Values.toInt(high));
    }

    static int[] ints(ScriptContext context, Object... numbers) {
        return Stream.of(numbers).mapToInt(Values::toInt).toArray();
    }

    static NativeStruct pair(ScriptContext context, Object one, Object other) {
        return struct(context, "tagPOINT", List.of(one, other));
    }
}
