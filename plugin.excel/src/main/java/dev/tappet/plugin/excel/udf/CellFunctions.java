package dev.tappet.plugin.excel.udf;

import static dev.tappet.plugin.excel.udf.Com.OMITTED;
import static dev.tappet.plugin.excel.udf.Steps.INCLUDE;
import static dev.tappet.plugin.excel.udf.Steps.WORKBOOK;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Reading, writing and searching cells. Arrays are turned here, so that Excel's limits on transposing do not apply. */
@Component(service = FunctionLibrary.class)
@Needs(optional = "ObjName")
public final class CellFunctions implements FunctionLibrary {
    private static final List<String> READABLE = List.of("Value", "Formula", "Text", "Value2");

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_Excel_RangeRead", include = INCLUDE, doc = """
            Returns a cell's value (1), formula (2), text (3) or serial value (4); a column's as a list, and a larger \
            range's as rows. Returns 0 with @error 1 for no workbook, 2 for a bad sheet, 3 for a bad range, 4 for \
            another kind, 5 for a formula that cannot be calculated, 6 for too many cells, and 8 for the text of several.""")
    public Object read(
            ScriptContext context,
            Object book,
            @Default("Default") Object sheet,
            @Default("Default") Object range,
            @Default("1") int kind,
            @Default("False") boolean forceFunction) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            steps.require(kind >= 1 && kind <= READABLE.size(), 4);
            long count = Values.toLong(cells.at("Cells").get("CountLarge"));
            steps.require(count <= ScriptArray.MAX_ELEMENTS, 6);
            steps.require(kind != 3 || count == 1, 8);
            steps.failWith(forceFunction ? 7 : 5);
            Object content = cells.get(READABLE.get(kind - 1));
            if (content instanceof ScriptArray table) {
                return table.bound(0) == 1 ? ScriptArray.copyOf(table.asList()) : turned(table);
            }
            return content;
        });
    }

    @Builtin(name = "_Excel_RangeWrite", include = INCLUDE, doc = """
            Writes a value, a list down a column, or rows, and returns the range. Text stays text; with asValue False \
            it is entered as a formula. Returns 0 with @error 1 for no workbook, 2 for a bad sheet, 3 for a bad range, \
            4 if writing one value fails, and 5 or 6 if writing an array does.""")
    public Object write(
            ScriptContext context,
            Object book,
            Object sheet,
            Object value,
            @Default("A1") Object range,
            @Default("True") boolean asValue,
            @Default("False") boolean forceFunction) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            Object content = value;
            steps.failWith(4);
            if (value instanceof ScriptArray array) {
                int error = forceFunction ? 5 : 6;
                steps.require(array.dimensions() <= 2 && array.size() > 0, error);
                steps.failWith(error);
                if (Values.toLong(cells.at("Cells").get("CountLarge")) == 1) {
                    cells = cells.at("Resize", array.bound(0), array.size() / array.bound(0));
                }
                content = turned(array);
            }
            cells.set(asValue ? "Value" : "Formula", content);
            return cells;
        });
    }

    @Builtin(name = "_Excel_RangeFind", include = INCLUDE, doc = """
            Returns a row of sheet, name, address, value, formula and comment for each match in a range, or in every \
            sheet. Returns 0 with @error 1 for no workbook, 2 for an empty search, 3 for a bad range, and 4 if it fails.""")
    public Object find(
            ScriptContext context,
            Object book,
            String search,
            @Default("Default") Object range,
            @Default("-4163") int lookIn,
            @Default("2") int lookAt,
            @Default("False") boolean matchCase) {
        return Steps.run(context, steps -> {
            Com workbook = steps.object(book, WORKBOOK, 1);
            steps.require(!search.isBlank(), 2);
            steps.failWith(3);
            List<List<Object>> found = new ArrayList<>();
            for (Com sheet :
                    range == OMITTED ? workbook.at("Worksheets").items() : List.of(workbook.at("ActiveSheet"))) {
                Com cells = steps.range(sheet, range, 3);
                steps.failWith(4);
                Object match = cells.get("Find", search, OMITTED, lookIn, lookAt, OMITTED, OMITTED, matchCase);
                Object first = match instanceof ScriptObject object ? object.get(context, "Address") : "";
                while (match instanceof ScriptObject object) {
                    Com cell = new Com(context, object);
                    found.add(List.of(
                            cell.at("Worksheet").get("Name"),
                            cell.orEmpty("Name", "Name"),
                            cell.get("Address"),
                            cell.get("Value"),
                            cell.get("Formula"),
                            cell.orEmpty("Comment", "Text")));
                    Com next = cells.at("FindNext", cell);
                    match = next.get("Address").equals(first) ? "" : next.object();
                }
            }
            return Rows.of(found, 6);
        });
    }

    @Builtin(name = "_Excel_RangeReplace", include = INCLUDE, doc = """
            Replaces text, and returns the range, with @extended 1 if anything changed. Returns 0 with @error 1 for no \
            workbook, 2 for a bad sheet, 3 for an empty search, 4 for a bad range, and 5 if it fails.""")
    public Object replace(
            ScriptContext context,
            Object book,
            Object sheet,
            Object range,
            String search,
            String replacement,
            @Default("2") int lookAt,
            @Default("False") boolean matchCase) {
        return Steps.run(context, steps -> {
            Com worksheet = steps.sheet(steps.object(book, WORKBOOK, 1), sheet, 2);
            steps.require(!search.isEmpty(), 3);
            Com cells = steps.range(worksheet, range, 4);
            steps.failWith(5);
            context.setExtended(Values.toInt(cells.get("Replace", search, replacement, lookAt, OMITTED, matchCase)));
            return cells;
        });
    }

    /** A list counts as one column. */
    private static ScriptArray turned(ScriptArray array) {
        int width = array.size() / array.bound(0);
        ScriptArray turned = new ScriptArray(width, array.bound(0));
        for (int i = 0; i < array.size(); i++) {
            turned.set(i % width, i / width, array.get(i));
        }
        return turned;
    }
}
