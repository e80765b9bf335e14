package dev.tappet.plugin.gui;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.dialog.ArrayDialog;
import dev.tappet.plugin.gui.dialog.ArrayView;
import dev.tappet.plugin.gui.dialog.ModalDialog;
import dev.tappet.plugin.gui.dialog.Terminal;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Handlers;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows arrays. */
@Component(service = FunctionLibrary.class)
public final class ArrayDisplayFunctions implements FunctionLibrary {
    private static final int CHECK_ERROR = 128;

    private final SharedDisplay display;

    @Activate
    public ArrayDisplayFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_ArrayDisplay", include = "Array.au3", doc = """
            Shows an array of one or two dimensions in a window, or with no display on the terminal.
            A range is "rows|columns", each "last", "first:" or "first:last". The flags are 1 to transpose, 2 or 4 to \
            align right or centre, 64 for no row numbers, and 128 to do nothing if @error is set. Returns 1, or 0 with \
            @error 1 for no array, 2 for more dimensions, and 3 for flag 128.""")
    public int display(
            ScriptContext context,
            Object array,
            @Default("ArrayDisplay") String title,
            @Default("") String range,
            @Default("0") int flags,
            @Default("") String separator,
            @Default("") String header,
            @Default("350") int width) {
        return show(context, array, new Request(title, range, flags, header, width), List.of(), "");
    }

    @Builtin(name = "_DebugArrayDisplay", include = "Debug.au3", doc = """
            Is as _ArrayDisplay, with buttons to end the script and to call a function with the array and the numbers \
            of the selected rows.""")
    public int debug(
            ScriptContext context,
            Object array,
            @Default("DebugArray") String title,
            @Default("") String range,
            @Default("0") int flags,
            @Default("") String separator,
            @Default("") String header,
            @Default("350") int width,
            @Default("") Object function) {
        List<ArrayDialog.Choice> extras = function instanceof ScriptFunction
                ? List.of(ArrayDialog.Choice.RUN, ArrayDialog.Choice.EXIT)
                : List.of(ArrayDialog.Choice.EXIT);
        return show(context, array, new Request(title, range, flags, header, width), extras, function);
    }

    private record Request(String title, String range, int flags, String header, int width) {}

    private int show(
            ScriptContext context, Object value, Request request, List<ArrayDialog.Choice> extras, Object function) {
        context.keepError();
        if (States.has(request.flags, CHECK_ERROR) && context.error() != 0) {
            return context.fail(3, 0, 0);
        } else if (!(value instanceof ScriptArray array) || array.dimensions() == 0) {
            return context.fail(1, 0, 0);
        } else if (array.dimensions() > 2) {
            return context.fail(2, 0, 0);
        }
        String separator = Values.toText(context.option("GUIDataSeparatorChar"));
        ArrayView view = new ArrayView(
                (ScriptArray) value, request.range, request.flags, Element.split(request.header, separator));
        if (!display.isAvailable(context)) {
            new Terminal(context)
                    .say(request.title, view.size() + "\n" + view.table().stripTrailing());
            return context.fail(0, 0, 1);
        }
        while (true) {
            ArrayDialog.Outcome outcome = ArrayDialog.show(
                    new ModalDialog.Setting(context, request.title, null, 0),
                    view,
                    request.flags,
                    request.width,
                    extras);
            if (outcome.choice() == ArrayDialog.Choice.EXIT) {
                context.exit(0);
            }
            if (outcome.choice() != ArrayDialog.Choice.RUN || !(function instanceof ScriptFunction handler)) {
                return context.fail(0, 0, 1);
            }
            Handlers.callWithAsMany(
                    handler,
                    value,
                    ScriptArray.copyOf(
                            Stream.concat(Stream.of(outcome.selected().size()), outcome.selected().stream())
                                    .toList()));
        }
    }
}
