package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Draws an array's values as bars of block characters. */
@Component(service = FunctionLibrary.class)
public final class HistogramFunctions implements FunctionLibrary {
    private static final char FULL_BLOCK = '\u2588';
    private static final int EIGHTHS = 8;
    private static final int LONGEST_BAR = 1_000_000;

    @Builtin(name = "_Array1DToHistogram", include = Table.INCLUDE, doc = """
            Returns a 1D array's numbers as bars of block characters, each followed by its value.
            zoom is in percent. @error is 1 if the array is not 1D.""")
    public Object histogram(ScriptContext context, Object array, @Default("100") Object zoom) {
        if (Table.listFault(array) != 0) {
            return array instanceof ScriptArray ? context.fail(1, "") : array;
        }
        List<Object> values = ((ScriptArray) array).asList();
        double lowest = 0;
        double highest = 0;
        for (Object value : values) {
            lowest = Math.min(lowest, Values.toDouble(value));
            highest = Math.max(highest, Values.toDouble(value));
        }
        double axis = Math.max(1, Math.floor((highest - lowest) / EIGHTHS + 0.5)) * EIGHTHS;
        double scale = Math.max(0, Math.min(LONGEST_BAR, Defaults.intOr(zoom, 100))) / axis;
        List<String> bars = new ArrayList<>();
        for (Object value : values) {
            double number = Values.toDouble(value);
            // A space is about two eighths of a block wide, which lines the bars up at zero.
            String indent = " ".repeat((int) ((Math.min(0, number) - lowest) * scale / 2));
            bars.add(
                    Values.toBoolean(value) ? indent + bar(Math.abs(number) * scale) + " " + Values.toText(value) : "");
        }
        return ScriptArray.copyOf(bars);
    }

    private static String bar(double length) {
        int eighths = (int) Math.ceil(Math.rint(length * 10) / 10);
        String full = String.valueOf(FULL_BLOCK).repeat(eighths / EIGHTHS);
        return eighths % EIGHTHS == 0 ? full : full + (char) (FULL_BLOCK + EIGHTHS - eighths % EIGHTHS);
    }
}
