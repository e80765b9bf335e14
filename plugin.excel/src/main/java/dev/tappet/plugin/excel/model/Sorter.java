package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sorting;
import dev.tappet.plugin.excel.grid.Area;
import java.util.ArrayList;
import java.util.List;

/** Excel's two ways to ask for a sort: a range's method, and a sheet's {@code Sort} object. */
final class Sorter {
    private static final int DESCENDING = 2;
    private static final int NO_HEADER = 2;
    private static final int LEFT_TO_RIGHT = 2;
    // Where Range.Sort has each key, its order and its data option.
    private static final int[][] KEY_ARGUMENTS = {{0, 1, 12}, {2, 4, 13}, {5, 6, 14}};

    private Sorter() {}

    static Object sort(Range range, Invocation call) {
        List<Sorting.Key> keys = new ArrayList<>();
        for (int[] at : KEY_ARGUMENTS) {
            if (call.has(at[0])) {
                keys.add(key(range.worksheet(), call, at[0], at[1], at[2]));
            }
        }
        Area area = range.area().size() == 1 ? range.sheet().region(range.area()) : range.area();
        new Sorting(keys, call.integer(7, NO_HEADER), call.flag(9, false), call.integer(10, 1) == LEFT_TO_RIGHT)
                .apply(range.sheet(), area);
        return true;
    }

    static Properties describe(Worksheet worksheet) {
        List<Sorting.Key> keys = new ArrayList<>();
        Area[] area = {Area.ALL};
        Properties fields = new Properties("SortFields")
                .readable("count", keys::size)
                .readable("clear", () -> ExcelObject.done(keys::clear))
                .method("add", call -> keys.add(key(worksheet, call, 0, 2, 4)))
                .method("add2", call -> keys.add(key(worksheet, call, 0, 2, 4)));
        Properties sort = new Properties("Sort")
                .readable("sortfields", () -> fields)
                .method(
                        "setrange",
                        call -> ExcelObject.done(() -> area[0] =
                                Addresses.resolve(worksheet, call.argument(0)).area()))
                .setting("header", NO_HEADER)
                .setting("matchcase", false)
                .setting("orientation", 1)
                .setting("sortmethod", 1);
        return sort.method("apply", call -> {
            int header = Values.toInt(sort.get(call.context(), "Header"));
            boolean across = Values.toInt(sort.get(call.context(), "Orientation")) == LEFT_TO_RIGHT;
            new Sorting(keys, header, Values.toBoolean(sort.get(call.context(), "MatchCase")), across)
                    .apply(worksheet.sheet(), area[0]);
            return true;
        });
    }

    private static Sorting.Key key(Worksheet worksheet, Invocation call, int key, int order, int option) {
        return new Sorting.Key(
                Addresses.resolve(worksheet, call.argument(key)).area(),
                call.integer(order, 1) == DESCENDING,
                call.flag(option, false));
    }
}
