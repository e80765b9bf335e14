package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Events;
import dev.tappet.plugin.gui.widget.ListViewWidget;
import dev.tappet.plugin.gui.widget.Row;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
        ScriptFunction order = callback.equalsIgnoreCase(OWN_CALLBACK) ? null : Events.handler(context, callback);
        return change(
                context,
                control,
                ListViewWidget.class,
                view -> view.setSorting(new ListViewWidget.Sorting(Values.toInt(compare), arrows, order)));
    }

    @Builtin(
            name = "_GUICtrlListView_UnRegisterSortCallBack",
            include = INCLUDE,
            doc = "Forgets how a list view is sorted, and in which direction it last was.")
    public int unregister(ScriptContext context, Object control, Object... unused) {
        change(context, control, ListViewWidget.class, view -> view.setSorting(ListViewWidget.Sorting.USUAL));
        return 0;
    }

    @Builtin(name = "_GUICtrlListView_SortItems", include = INCLUDE, doc = """
            Sorts by a column, and the other way if it is the one that was last sorted by. Returns whether the list view \
            exists.""")
    public boolean sort(ScriptContext context, Object control, int column) {
        if (!(gui(context).widget(control) instanceof ListViewWidget view)) {
            return false;
        }
        boolean descending = gui(context).events().call(() -> view.turnSort(column));
        List<Row> rows = view.rows().copy();
        ScriptFunction callback = view.sorting().callback();
        if (callback == null) {
            Comparator<Row> order = order(rows, column, view.sorting().comparison());
            view.rows().sort(descending ? order.reversed() : order);
        } else {
            // The rows keep their places until all have been compared.
            Map<Row, Integer> indexes = new HashMap<>();
            rows.forEach(row -> indexes.put(row, indexes.size()));
            view.rows()
                    .sort((one, other) -> Values.toInt(Events.callWithAsMany(
                            callback,
                            indexes.getOrDefault(one, -1),
                            indexes.getOrDefault(other, -1),
                            new Pointer(view.handle()))));
        }
        return true;
    }

    private static Comparator<Row> order(List<Row> rows, int column, int comparison) {
        if (comparison == AS_FILE_NAMES) {
            return Comparator.comparing(row -> padded(row.text(column)), Collation::compareIgnoringCase);
        }
        Comparator<Row> asText = Comparator.comparing(row -> row.text(column), Collation::compareIgnoringCase);
        boolean numbers = comparison == AS_NUMBERS
                && rows.stream()
                        .anyMatch(row ->
                                RowFunctions.NUMBER.matcher(row.text(column)).matches());
        return numbers
                ? Comparator.<Row>comparingDouble(row -> Values.toDouble(row.text(column)))
                        .thenComparing(asText)
                : asText;
    }

    /** Puts its length before each run of digits, so that a longer number comes later. */
    private static String padded(String text) {
        return DIGITS.matcher(text).replaceAll(run -> (1000 + run.group(1).length()) + run.group(1));
    }
}
