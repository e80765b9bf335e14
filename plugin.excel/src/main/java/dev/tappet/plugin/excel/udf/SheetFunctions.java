package dev.tappet.plugin.excel.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.excel.udf.Com.OMITTED;
import static dev.tappet.plugin.excel.udf.Steps.INCLUDE;
import static dev.tappet.plugin.excel.udf.Steps.WORKBOOK;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** The functions for sheets, their filters and their pictures. */
@Component(service = FunctionLibrary.class)
@Needs(optional = "ObjName")
public final class SheetFunctions implements FunctionLibrary {
    private static final int VISIBLE_CELLS = 12;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_Excel_SheetAdd", include = INCLUDE, doc = """
            Adds sheets beside one, or with -1 beside the last, and returns the first. Names are parted by |. Returns 0 \
            with @error 1 for no workbook, 2 for a bad sheet, 3 for a name in use (its number is in @extended), 4 if \
            adding fails, 5 for a bad name, and 6 for more than 255.""")
    public Object add(
            ScriptContext context,
            Object book,
            @Default("Default") Object beside,
            @Default("True") boolean before,
            @Default("1") int count,
            @Default("") String name) {
        return Steps.run(context, steps -> {
            Com workbook = steps.object(book, WORKBOOK, 1);
            steps.require(count <= 255, 6);
            steps.failWith(2);
            Com sheets = workbook.at("Worksheets");
            Com neighbour = steps.sheet(
                    workbook, beside instanceof Number && Values.toInt(beside) == -1 ? sheets.get("Count") : beside, 2);
            List<String> names = name.isEmpty() ? List.of() : List.of(name.split("\\|"));
            for (int i = 0; i < names.size(); i++) {
                if (sheets.items().stream().map(sheet -> sheet.text("Name")).anyMatch(names.get(i)::equalsIgnoreCase)) {
                    return context.fail(3, i + 1, 0);
                }
            }
            int first = neighbour.number("Index") + (before ? 0 : 1);
            steps.failWith(4);
            sheets.get("Add", before ? neighbour : OMITTED, before ? OMITTED : neighbour, count);
            steps.failWith(5);
            for (int i = 0; i < Math.min(count, names.size()); i++) {
                workbook.at("Sheets", first + i).set("Name", names.get(i));
            }
            return workbook.at("Sheets", first);
        });
    }

    @Builtin(name = "_Excel_SheetCopyMove", include = INCLUDE, doc = """
            Copies or moves a sheet beside another, in any workbook, and returns it. Returns 0 with @error 1 or 2 for a \
            bad source or target workbook, 3 or 4 for a bad source or target sheet, and 5 if it fails.""")
    public Object copyOrMove(
            ScriptContext context,
            Object sourceBook,
            @Default("Default") Object sourceSheet,
            @Default("Default") Object targetBook,
            @Default("1") Object targetSheet,
            @Default("True") boolean before,
            @Default("True") boolean copy) {
        return Steps.run(context, steps -> {
            Com source = steps.object(sourceBook, WORKBOOK, 1);
            Com target = targetBook == OMITTED ? source : steps.object(targetBook, WORKBOOK, 2);
            Com sheet = steps.sheet(source, sourceSheet, 3);
            Com neighbour = steps.sheet(target, targetSheet, 4);
            steps.failWith(5);
            sheet.get(copy ? "Copy" : "Move", before ? neighbour : OMITTED, before ? OMITTED : neighbour);
            return target.at("ActiveSheet");
        });
    }

    @Builtin(
            name = "_Excel_SheetDelete",
            include = INCLUDE,
            doc =
                    "Deletes a sheet. Returns 1, or 0 with @error 1 for no workbook, 2 for a bad sheet, and 3 if it fails.")
    public Object delete(ScriptContext context, Object book, @Default("Default") Object sheet) {
        return Steps.run(context, steps -> {
            Com doomed = steps.sheet(steps.object(book, WORKBOOK, 1), sheet, 2);
            steps.failWith(3);
            doomed.get("Delete");
            return 1;
        });
    }

    @Builtin(
            name = "_Excel_SheetList",
            include = INCLUDE,
            doc = "Returns a row of name and object for each sheet, or 0 with @error 1 for no workbook.")
    public Object list(ScriptContext context, Object book) {
        return Steps.run(context, steps -> {
            steps.failWith(1);
            return Rows.of(
                    steps.object(book, WORKBOOK, 1).at("Sheets").items().stream()
                            .map(sheet -> List.of(sheet.get("Name"), sheet.object()))
                            .toList(),
                    2);
        });
    }

    @Builtin(name = "_Excel_FilterSet", include = INCLUDE, doc = """
            Filters a range by one field, or with field 0 removes the filter. Returns 1, or 0 with @error 1 for no \
            workbook, 2 for a bad sheet, 3 for a bad range, and 4 if filtering fails.""")
    @Support(level = PARTIAL, lacks = "Unless Excel itself is installed, it cannot filter by colour, icon or period.")
    public Object setFilter(
            ScriptContext context,
            Object book,
            Object sheet,
            Object range,
            int field,
            @Default("Default") Object first,
            @Default("Default") Object operator,
            @Default("Default") Object second) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            steps.failWith(4);
            if (field == 0) {
                cells.at("Worksheet").set("AutoFilterMode", false);
            } else {
                cells.get("AutoFilter", field, first, operator, second);
            }
            return 1;
        });
    }

    @Builtin(name = "_Excel_FilterGet", include = INCLUDE, doc = """
            Returns a row for each field of a sheet's filter: whether it is on, visible areas, two criteria, operator, \
            range and visible rows. Returns 0 with @error 1 for no workbook, 2 for a bad sheet, and 3 for no filter.""")
    public Object getFilter(ScriptContext context, Object book, @Default("Default") Object sheet) {
        return Steps.run(context, steps -> {
            Com worksheet = steps.sheet(steps.object(book, WORKBOOK, 1), sheet, 2);
            steps.require(worksheet.flag("AutoFilterMode"), 3);
            Com range = worksheet.at("AutoFilter").at("Range");
            Com visible = range.at("Columns", 1).at("SpecialCells", VISIBLE_CELLS);
            List<List<Object>> rows = new ArrayList<>();
            for (Com filter : worksheet.at("AutoFilter").at("Filters").items()) {
                rows.add(List.of(
                        filter.get("On"),
                        visible.at("Areas").get("Count"),
                        joined(filter.orEmpty("Criteria1")),
                        joined(filter.orEmpty("Criteria2")),
                        filter.orEmpty("Operator"),
                        range.object(),
                        visible.get("Count")));
            }
            return Rows.of(rows, 7);
        });
    }

    @Builtin(name = "_Excel_PictureAdd", include = INCLUDE, doc = """
            Adds a picture at a cell or a position in points, or fitted into a larger range, and returns its shape. \
            Returns 0 with @error 1 for no workbook, 2 for a bad sheet, 3 for a bad range, 4 if adding fails, and 5 for a missing file.""")
    public Object addPicture(
            ScriptContext context,
            Object book,
            Object sheet,
            String file,
            Object rangeOrLeft,
            @Default("0") double top,
            @Default("0") double width,
            @Default("0") double height,
            @Default("True") boolean keepRatio) {
        return Steps.run(context, steps -> {
            Com worksheet = steps.sheet(steps.object(book, WORKBOOK, 1), sheet, 2);
            steps.require(BookFunctions.exists(context, file), 5);
            Com range = rangeOrLeft instanceof Number ? null : steps.range(worksheet, rangeOrLeft, 3);
            steps.failWith(4);
            Com shape = worksheet
                    .at("Shapes")
                    .at(
                            "AddPicture",
                            BookFunctions.fullName(context, file),
                            false,
                            true,
                            range == null ? rangeOrLeft : range.get("Left"),
                            range == null ? (Object) top : range.get("Top"),
                            -1,
                            -1);
            if (range != null && range.number("Count") > 1) {
                resize(shape, range.measure("Width"), range.measure("Height"), keepRatio);
            } else if (width > 0 || height > 0) {
                resize(
                        shape,
                        width > 0 ? width : Double.MAX_VALUE,
                        height > 0 ? height : Double.MAX_VALUE,
                        width <= 0 || height <= 0);
            }
            return shape;
        });
    }

    private static void resize(Com shape, double width, double height, boolean keepRatio) {
        double ownWidth = shape.measure("Width");
        double ownHeight = shape.measure("Height");
        double scale = Math.min(width / ownWidth, height / ownHeight);
        shape.set("LockAspectRatio", 0);
        shape.set("Width", keepRatio ? ownWidth * scale : width);
        shape.set("Height", keepRatio ? ownHeight * scale : height);
    }

    private static Object joined(Object criteria) {
        return criteria instanceof ScriptArray list
                ? list.asList().stream().map(Values::toText).collect(Collectors.joining("|"))
                : criteria;
    }
}
