package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ListColumns;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Handlers;
import dev.tappet.plugin.gui.form.Target;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The functions of GuiListView.au3 that sort in a way which was registered beforehand. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class SortFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";
    private static final String OWN_CALLBACK = "__GUICtrlListView_Sort";
    private static final int AS_NUMBERS = 1;
    private static final int AS_FILE_NAMES = 2;
    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    @Activate
    public SortFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListView_RegisterSortCallBack", include = INCLUDE, doc = """
            Says how _GUICtrlListView_SortItems compares, and returns whether the list view exists.
            0 is as text, 1 as numbers if the column has any, and 2 as file names, where x9 comes before x10. A callback \
            decides alone: it gets the indexes of two rows and the view's handle, and returns a negative number if the \
            first belongs first. With arrows, the heading shows the direction.""")
    public boolean register(
            ScriptContext context,
            Object control,
            @Default("1") Object compare,
            @Default("True") boolean arrows,
            @Default("") String callback) {
        ScriptFunction order = callback.equalsIgnoreCase(OWN_CALLBACK) ? null : Handlers.named(context, callback);
        return setSorting(context, control, new Sorting(Values.toInt(compare), arrows, order, -1));
    }

    @Builtin(
            name = "_GUICtrlListView_UnRegisterSortCallBack",
            include = INCLUDE,
            doc = "Forgets how a list view is sorted, and in which direction it last was.")
    public int unregister(ScriptContext context, Object control, Object... unused) {
        setSorting(context, control, Sorting.USUAL);
        return 0;
    }

    @Builtin(name = "_GUICtrlListView_SortItems", include = INCLUDE, doc = """
            Sorts by a column, and the other way if it is the one that was last sorted by. Returns whether the list view \
            exists.""")
    public boolean sort(ScriptContext context, Object control, int column) {
        ListItems rows = rows(context, control);
        Target view = rows.target();
        if (!view.exists()) {
            return false;
        }
        Sorting sorting = sortings(context).getOrDefault(view.handle(), Sorting.USUAL);
        boolean descending = sorting.ascendsBy == column;
        sortings(context)
                .put(
                        view.handle(),
                        new Sorting(sorting.comparison, sorting.arrows, sorting.callback, descending ? -1 : column));
        new ListColumns(view).showArrow(sorting.arrows ? column : -1, !descending);
        ScriptFunction callback = sorting.callback;
        if (callback == null) {
            List<String> texts = rows.column(column);
            Comparator<String> order = order(texts, sorting.comparison);
            rows.sort(Comparator.comparing(texts::get, descending ? order.reversed() : order));
        } else {
            rows.sort((one, other) ->
                    Values.toInt(Handlers.callWithAsMany(callback, one, other, new Pointer(view.handle()))));
        }
        return true;
    }

    private boolean setSorting(ScriptContext context, Object control, Sorting sorting) {
        Target view = target(context, control);
        sortings(context).put(view.handle(), sorting);
        new ListColumns(view).showArrow(-1, false);
        return view.exists();
    }

    private static Map<Long, Sorting> sortings(ScriptContext context) {
        return context.state(Sortings.class, Sortings::new).byHandle;
    }

    private static Comparator<String> order(List<String> texts, int comparison) {
        if (comparison == AS_FILE_NAMES) {
            return Comparator.comparing(SortFunctions::padded, Collation::compareIgnoringCase);
        }
        Comparator<String> asText = Collation::compareIgnoringCase;
        return comparison == AS_NUMBERS && texts.stream().anyMatch(RowFunctions.NUMBER.asMatchPredicate())
                ? Comparator.<String>comparingDouble(Values::toDouble).thenComparing(asText)
                : asText;
    }

    /** Puts its length before each run of digits, so that a longer number comes later. */
    private static String padded(String text) {
        return DIGITS.matcher(text).replaceAll(run -> (1000 + run.group(1).length()) + run.group(1));
    }

    /** How a list view is compared, whether its heading shows the direction, and the column that it now ascends by. */
    private record Sorting(
            int comparison, boolean arrows, @Nullable ScriptFunction callback, int ascendsBy) {
        static final Sorting USUAL = new Sorting(AS_NUMBERS, false, null, -1);
    }

    private static final class Sortings implements RunState {
        private final Map<Long, Sorting> byHandle = new HashMap<>();

        @Override
        public boolean inUse() {
            return !byHandle.isEmpty();
        }

        @Override
        public void close() {}
    }
}
