package dev.tappet.plugin.excel.udf;

import static dev.tappet.plugin.excel.udf.Com.OMITTED;
import static dev.tappet.plugin.excel.udf.Steps.INCLUDE;
import static dev.tappet.plugin.excel.udf.Steps.WORKSHEET;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** The functions that rearrange a range, or attach something to it. */
@Component(service = FunctionLibrary.class)
@Needs(optional = "ObjName")
public final class RangeFunctions implements FunctionLibrary {
    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_Excel_RangeCopyPaste", include = INCLUDE, doc = """
            Copies or cuts a range to another, where Default stands for the clipboard, and returns the target or 1. \
            Returns 0 with @error 1 for no sheet, 2 or 3 for a bad source or target, 4, 5 or 6 if pasting, cutting or \
            copying fails, and 7 if both are Default.""")
    public Object copyAndPaste(
            ScriptContext context,
            Object sheet,
            Object source,
            @Default("Default") Object target,
            @Default("False") boolean cut,
            @Default("Default") Object paste,
            @Default("Default") Object operation,
            @Default("False") boolean skipBlanks,
            @Default("False") boolean transpose) {
        return Steps.run(context, steps -> {
            Com worksheet = steps.object(sheet, WORKSHEET, 1);
            steps.require(source != OMITTED || target != OMITTED, 7);
            Com from = source == OMITTED ? null : steps.range(worksheet, source, 2);
            Com to = target == OMITTED ? null : steps.range(worksheet, target, 3);
            if (from != null) {
                steps.failWith(cut ? 5 : 6);
                from.get(cut ? "Cut" : "Copy", to == null ? OMITTED : to);
            } else if (to != null) {
                steps.failWith(4);
                to.get("PasteSpecial", paste, operation, skipBlanks, transpose);
            }
            return to == null ? (Object) 1 : to;
        });
    }

    @Builtin(name = "_Excel_RangeDelete", include = INCLUDE, doc = """
            Deletes a range, or its whole rows (1) or columns (2). Returns 1, or 0 with @error 1 for no sheet, 2 for a \
            bad range, and 3 if it fails.""")
    public Object delete(
            ScriptContext context,
            Object sheet,
            Object range,
            @Default("Default") Object shift,
            @Default("0") int entire) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(steps.object(sheet, WORKSHEET, 1), range, 2);
            steps.failWith(3);
            (entire == 0 ? cells : cells.at(entire == 1 ? "EntireRow" : "EntireColumn")).get("Delete", shift);
            return 1;
        });
    }

    @Builtin(name = "_Excel_RangeInsert", include = INCLUDE, doc = """
            Inserts empty cells, rows or columns, and returns them. Returns 0 with @error 1 for no sheet, 2 for a bad \
            range, and 3 if it fails.""")
    public Object insert(
            ScriptContext context,
            Object sheet,
            Object range,
            @Default("Default") Object shift,
            @Default("Default") Object copyOrigin) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(steps.object(sheet, WORKSHEET, 1), range, 2);
            steps.failWith(3);
            cells.get("Insert", shift, copyOrigin);
            return cells;
        });
    }

    @Builtin(name = "_Excel_RangeSort", include = INCLUDE, doc = """
            Sorts a range by up to three keys, and returns it. Returns 0 with @error 1 for no workbook, 2 for a bad \
            sheet, 3 for a bad range, 4 to 6 for a bad key, and 7 if it fails.""")
    public Object sort(
            ScriptContext context,
            Object book,
            Object sheet,
            Object range,
            Object key1,
            @Default("1") int order1,
            @Default("0") int sortText,
            @Default("2") int header,
            @Default("False") boolean matchCase,
            @Default("1") int orientation,
            @Default("Default") Object key2,
            @Default("1") int order2,
            @Default("Default") Object key3,
            @Default("1") int order3) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            Object[] keys = {key1, key2, key3};
            for (int i = 0; i < keys.length; i++) {
                keys[i] = i > 0 && keys[i] == OMITTED ? OMITTED : steps.range(cells.at("Worksheet"), keys[i], 4 + i);
            }
            steps.failWith(7);
            cells.get(
                    "Sort",
                    keys[0],
                    order1,
                    keys[1],
                    OMITTED,
                    order2,
                    keys[2],
                    order3,
                    header,
                    OMITTED,
                    matchCase,
                    orientation,
                    OMITTED,
                    sortText,
                    sortText,
                    sortText);
            return cells;
        });
    }

    @Builtin(name = "_Excel_RangeLinkAddRemove", include = INCLUDE, doc = """
            Links a range and returns the link, or with no address removes its links and returns 1. Returns 0 with \
            @error 1 for no workbook, 2 for a bad sheet, 3 for a bad range, and 4 if it fails.""")
    public Object link(
            ScriptContext context,
            Object book,
            Object sheet,
            Object range,
            String address,
            @Default("Default") Object place,
            @Default("Default") Object screenTip,
            @Default("Default") Object text) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            steps.failWith(4);
            if (address.isEmpty() && (place == OMITTED || Values.toText(place).isEmpty())) {
                cells.at("Hyperlinks").get("Delete");
                return 1;
            }
            return cells.at("Worksheet").at("Hyperlinks").at("Add", cells, address, place, screenTip, text);
        });
    }

    @Builtin(name = "_Excel_RangeValidate", include = INCLUDE, doc = """
            Sets what users may type into a range, and returns it. Returns 0 with @error 1 for no workbook, 2 for a bad \
            sheet, 3 for a bad range, and 4 if it fails.""")
    public Object validate(
            ScriptContext context,
            Object book,
            Object sheet,
            Object range,
            int type,
            Object formula1,
            @Default("Default") Object operator,
            @Default("Default") Object formula2,
            @Default("True") boolean ignoreBlank,
            @Default("1") int alertStyle,
            @Default("") String errorMessage,
            @Default("") String inputMessage) {
        return Steps.run(context, steps -> {
            Com cells = steps.range(book, sheet, range);
            steps.failWith(4);
            Com rule = cells.at("Validation");
            rule.get("Delete");
            rule.get("Add", type, alertStyle, operator, formula1, formula2);
            rule.set("IgnoreBlank", ignoreBlank);
            rule.set("ErrorMessage", errorMessage);
            rule.set("InputMessage", inputMessage);
            return cells;
        });
    }
}
