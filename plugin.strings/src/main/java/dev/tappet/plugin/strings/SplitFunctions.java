package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Splitting a string into an array. */
@Component(service = FunctionLibrary.class)
public final class SplitFunctions implements FunctionLibrary {
    private static final int WHOLE_DELIMITER = 1;
    private static final int NO_COUNT = 2;

    @Builtin(name = "StringSplit", doc = """
            Splits a string at each of the delimiter characters, and returns an array of the count and the pieces.
            Add to the flag: 1 to split only at the whole delimiter string, 2 to leave out the count. \
            Case matters. An empty delimiter splits into characters. If no delimiter occurs, the only piece is \
            the whole string and @error is 1; an unknown flag does the same with @error 2.""")
    public ScriptArray split(ScriptContext context, String text, String delimiters, @Default("0") int flag) {
        boolean counted = (flag & NO_COUNT) == 0;
        List<Object> elements = new ArrayList<>();
        if (counted) {
            elements.add(0);
        }
        if (delimiters.isEmpty()) {
            for (int i = 0; i < text.length(); i++) {
                elements.add(Substrings.of(text.charAt(i)));
            }
        } else if (counted && flag != 0 && flag != WHOLE_DELIMITER) {
            elements.add(context.fail(2, text));
        } else {
            boolean whole = (flag & WHOLE_DELIMITER) != 0 && delimiters.length() > 1;
            int rest = whole ? splitAtWhole(text, delimiters, elements) : splitAtAny(text, delimiters, elements);
            elements.add(rest == 0 ? context.fail(1, text) : text.substring(rest));
        }
        if (counted) {
            elements.set(0, elements.size() - 1);
        }
        return ScriptArray.copyOf(elements);
    }

    /** Adds each piece that a delimiter ends, and returns where the last piece starts. */
    private static int splitAtWhole(String text, String delimiter, List<Object> pieces) {
        int start = 0;
        for (int at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, start)) {
            pieces.add(text.substring(start, at));
            start = at + delimiter.length();
        }
        return start;
    }

    private static int splitAtAny(String text, String delimiters, List<Object> pieces) {
        int start = 0;
        for (int at = indexOfAny(text, delimiters, 0); at >= 0; at = indexOfAny(text, delimiters, start)) {
            pieces.add(text.substring(start, at));
            start = at + 1;
        }
        return start;
    }

    private static int indexOfAny(String text, String delimiters, int from) {
        if (delimiters.length() == 1) {
            return text.indexOf(delimiters.charAt(0), from);
        }
        for (int i = from; i < text.length(); i++) {
            if (delimiters.indexOf(text.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }
}
