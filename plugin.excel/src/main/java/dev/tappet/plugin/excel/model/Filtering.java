package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Criterion;
import dev.tappet.plugin.excel.book.Filter;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A range's {@code AutoFilter} method, and a sheet's {@code AutoFilter} object. */
final class Filtering {
    private Filtering() {}

    /** With no field it turns the filter on or off. */
    static Object filter(Range range, Invocation call) {
        Filter filter = range.sheet().filter();
        Criterion criterion = criterion(call);
        if (filter.area() == null) {
            Area area = range.area().size() == 1
                    ? range.sheet().region(range.area())
                    : range.area().overlap(range.sheet().used());
            if (area == null || !range.sheet().hasContent(area)) {
                throw new ExcelError("the range holds nothing to filter");
            }
            // A heading row stands for the data beneath it.
            filter.start(
                    area.height() > 1
                            ? area
                            : new Area(
                                    area.top(),
                                    area.left(),
                                    range.sheet().region(area).bottom(),
                                    area.right()));
        } else if (!call.has(0)) {
            filter.remove();
        }
        if (call.has(0)) {
            filter.set(call.integer(0, 1) - 1, criterion);
        }
        return true;
    }

    static Object describe(Worksheet worksheet) {
        Filter filter = worksheet.sheet().filter();
        Area area = filter.area();
        if (area == null) {
            return "";
        }
        Items fields = new Items(
                "Filters",
                () -> IntStream.range(0, area.width())
                        .mapToObj(field -> describe(filter.criteria().get(field)))
                        .toList());
        return new Properties("AutoFilter")
                .readable("range", () -> worksheet.range(area))
                .readable("filtermode", () -> !filter.criteria().isEmpty())
                .readable("showalldata", () -> ExcelObject.done(filter::showAll))
                .method("filters", call -> ExcelObject.indexed(call, fields));
    }

    private static Properties describe(@Nullable Criterion criterion) {
        List<String> terms = criterion == null ? List.of() : criterion.terms();
        int operator = criterion == null ? 0 : criterion.operator();
        return new Properties("Filter")
                .readable("on", () -> criterion != null)
                .readable("operator", () -> operator)
                .readable("criteria1", () -> operator == Criterion.VALUES ? ScriptArray.copyOf(terms) : term(terms, 0))
                .readable("criteria2", () -> term(operator == Criterion.VALUES ? List.of() : terms, 1));
    }

    private static String term(List<String> terms, int index) {
        if (index >= terms.size()) {
            throw new ExcelError("the filter has no such criterion");
        }
        return terms.get(index);
    }

    private static @Nullable Criterion criterion(Invocation call) {
        if (call.argument(1, "") instanceof ScriptArray values) {
            return new Criterion(
                    Criterion.VALUES,
                    values.asList().stream()
                            .map(Values::toText)
                            .map(value -> value.equals("=") ? value : "=" + value)
                            .toList());
        }
        List<String> terms = new ArrayList<>();
        IntStream.of(1, 3).filter(call::has).forEach(index -> terms.add(call.text(index)));
        return terms.isEmpty() ? null : new Criterion(call.integer(2, terms.size() == 1 ? 0 : Criterion.AND), terms);
    }
}
