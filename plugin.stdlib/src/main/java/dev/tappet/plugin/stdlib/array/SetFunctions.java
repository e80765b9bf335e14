package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Treats an array as a set: its distinct values, their combinations and their orders. */
@Component(service = FunctionLibrary.class)
public final class SetFunctions implements FunctionLibrary {
    private static final int AUTOMATIC = 0;
    private static final int FORCE_64 = 2;
    private static final int MATCH = 3;
    private static final int DISTINCT = 4;

    @Builtin(name = "_ArrayUnique", include = Table.INCLUDE, doc = """
            Returns the distinct values of an array or a column in their first order, after their count.
            With base 1 the first row is skipped, and with count 0 no count is put first. integers is an
            $ARRAYUNIQUE_ constant: _MATCH takes a pointer and the integer of its value to be the same.
            It fails with 0 and @error: 1 no array or empty, 2 not 1D or 2D, 3 bad base or matchCase, 4 bad count,
            5 bad integers, 6 bad column, 7 an Int32 among Int64 values.""")
    public Object unique(
            ScriptContext context,
            Object array,
            @Default("0") Object column,
            @Default("0") Object base,
            @Default("0") Object matchCase,
            @Default("1") Object count,
            @Default("0") Object integers) {
        if (Table.fault(array) != 0 || Table.of(array).rows() == 0) {
            return context.fail(Math.max(1, Table.fault(array)), 0);
        }
        Table table = Table.of(array);
        int first = choice(base, 0, 1);
        int exact = choice(matchCase, 0, 1);
        int counted = choice(count, 1, 1);
        int mode = choice(integers, AUTOMATIC, DISTINCT);
        int key = Defaults.intOr(column, 0);
        if (first < 0 || exact < 0 || counted < 0 || mode < 0 || !table.hasColumn(key)) {
            return context.fail(first < 0 || exact < 0 ? 3 : counted < 0 ? 4 : mode < 0 ? 5 : 6, 0);
        }
        boolean wide =
                mode == FORCE_64 || (mode == AUTOMATIC && table.hasRow(first) && table.get(first, key) instanceof Long);
        Set<Object> seen = new HashSet<>();
        List<Object> values = new ArrayList<>();
        for (int row = first; row < table.rows(); row++) {
            Object value = table.get(row, key);
            if (wide && value instanceof Integer) {
                return context.fail(7, 0);
            } else if (seen.add(identity(value, exact == 1, mode))) {
                values.add(value);
            }
        }
        return counted == 1 ? Texts.counted(values) : ScriptArray.copyOf(values);
    }

    @Builtin(name = "_ArrayCombinations", include = Table.INCLUDE, doc = """
            Returns every way to choose size elements of a 1D array, each joined as text, after their count.
            It fails with 0 and @error: 1 no array, 2 not 1D.""")
    public Object combinations(ScriptContext context, Object array, int size, @Default("") Object delimiter) {
        if (Table.listFault(array) != 0) {
            return context.fail(Table.listFault(array), 0);
        }
        List<String> items = texts(array);
        if (size < 0 || size > items.size()) {
            return ScriptArray.of(0);
        }
        double total = 1;
        for (int i = 1; i <= size; i++) {
            total = total * (items.size() - size + i) / i;
        }
        requireRoom(total, "combinations");
        List<String> found = new ArrayList<>();
        int[] chosen = IntStream.range(0, size).toArray();
        do {
            context.checkStopped();
            found.add(Arrays.stream(chosen)
                    .mapToObj(items::get)
                    .collect(Collectors.joining(Defaults.textOr(delimiter, ""))));
        } while (advance(chosen, items.size()));
        return Texts.counted(found);
    }

    @Builtin(name = "_ArrayPermute", include = Table.INCLUDE, doc = """
            Returns every order of the elements of a 1D array, each joined as text, after their count.
            It fails with 0 and @error: 1 no array, 2 not 1D.""")
    public Object permute(ScriptContext context, Object array, @Default("") Object delimiter) {
        if (Table.listFault(array) != 0) {
            return context.fail(Table.listFault(array), 0);
        }
        List<String> items = texts(array);
        double total = 1;
        for (int i = 2; i <= items.size(); i++) {
            total *= i;
        }
        requireRoom(total, "permutations");
        List<String> found = new ArrayList<>();
        permuteFrom(0, items, Defaults.textOr(delimiter, ""), found);
        return Texts.counted(found);
    }

    /** A whole number from 0 to {@code highest}, or else -1. */
    private static int choice(Object argument, int fallback, int highest) {
        int value = Defaults.intOr(argument, fallback);
        return Defaults.or(argument, fallback) instanceof Number && value <= highest ? value : -1;
    }

    private static Object identity(Object value, boolean matchCase, int mode) {
        if (value instanceof String text) {
            return matchCase ? text : Collation.folded(text);
        } else if (value instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < 0x1p63 ? (Object) number.longValue() : value;
        }
        boolean byValue = mode == MATCH && value instanceof Pointer;
        return byValue || value instanceof Integer ? (Object) Values.toLong(value) : value;
    }

    private static List<String> texts(Object array) {
        return ((ScriptArray) array)
                .asList().stream().map(Values::toText).collect(Collectors.toCollection(ArrayList::new));
    }

    private static void requireRoom(double count, String what) {
        if (count >= ScriptArray.MAX_ELEMENTS) {
            throw new ScriptError("there are more " + what + " than the 16,777,216 elements that an array can have");
        }
    }

    private static boolean advance(int[] chosen, int count) {
        for (int i = chosen.length - 1; i >= 0; i--) {
            if (chosen[i] < count - chosen.length + i) {
                chosen[i]++;
                for (int j = i + 1; j < chosen.length; j++) {
                    chosen[j] = chosen[j - 1] + 1;
                }
                return true;
            }
        }
        return false;
    }

    /** Gives the permutations in AutoIt's order, which is not quite alphabetical. */
    private static void permuteFrom(int start, List<String> items, String delimiter, List<String> found) {
        if (start == items.size() - 1) {
            found.add(String.join(delimiter, items));
            return;
        }
        for (int i = start; i < items.size(); i++) {
            Collections.swap(items, start, i);
            permuteFrom(start + 1, items, delimiter, found);
            Collections.swap(items, start, i);
        }
    }
}
