package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidations;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** The rules on what may be typed into a sheet's cells. POI cannot remove those of an xls file, so only xlsx has them. */
public final class Validations {
    private Validations() {}

    /** A new rule, in place of any that the area had. */
    public static CTDataValidation add(Sheet sheet, Area area) {
        remove(sheet, area);
        CTWorksheet xml = xml(sheet);
        CTDataValidations rules = xml.isSetDataValidations() ? xml.getDataValidations() : xml.addNewDataValidations();
        CTDataValidation rule = rules.addNewDataValidation();
        rule.setSqref(List.of(area.toString()));
        rules.setCount(rules.sizeOfDataValidationArray());
        return rule;
    }

    public static CTDataValidation find(Sheet sheet, Area area) {
        CTWorksheet xml = xml(sheet);
        for (CTDataValidation rule : xml.isSetDataValidations()
                ? xml.getDataValidations().getDataValidationList()
                : List.<CTDataValidation>of()) {
            for (Object part : rule.getSqref()) {
                if (Rearrangement.parse(part.toString()).contains(area.top(), area.left())) {
                    return rule;
                }
            }
        }
        throw new ExcelError("the range has no validation");
    }

    public static void remove(Sheet sheet, Area area) {
        change(
                xml(sheet),
                parts -> parts.stream()
                        .flatMap(part -> without(Rearrangement.parse(part.toString()), area).stream())
                        .map(Area::toString)
                        .toList(),
                UnaryOperator.identity());
        sheet.book().setSaved(false);
    }

    static void change(CTWorksheet xml, Function<List<?>, List<String>> areas, UnaryOperator<String> formulas) {
        if (!xml.isSetDataValidations()) {
            return;
        }
        List<CTDataValidation> rules = xml.getDataValidations().getDataValidationList();
        rules.removeIf(rule -> areas.apply(rule.getSqref()).isEmpty());
        for (CTDataValidation rule : rules) {
            rule.setSqref(areas.apply(rule.getSqref()));
            if (rule.isSetFormula1()) {
                rule.setFormula1(formulas.apply(rule.getFormula1()));
            }
            if (rule.isSetFormula2()) {
                rule.setFormula2(formulas.apply(rule.getFormula2()));
            }
        }
        xml.getDataValidations().setCount(rules.size());
        if (rules.isEmpty()) {
            xml.unsetDataValidations();
        }
    }

    private static List<Area> without(Area area, Area removed) {
        Area hole = area.overlap(removed);
        if (hole == null) {
            return List.of(area);
        }
        int[][] around = {
            {area.top(), area.left(), hole.top() - 1, area.right()},
            {hole.bottom() + 1, area.left(), area.bottom(), area.right()},
            {hole.top(), area.left(), hole.bottom(), hole.left() - 1},
            {hole.top(), hole.right() + 1, hole.bottom(), area.right()}
        };
        List<Area> rest = new ArrayList<>();
        for (int[] edges : around) {
            if (Area.fits(edges[0], edges[1], edges[2], edges[3])) {
                rest.add(new Area(edges[0], edges[1], edges[2], edges[3]));
            }
        }
        return rest;
    }

    private static CTWorksheet xml(Sheet sheet) {
        if (sheet.poi() instanceof XSSFSheet modern) {
            return modern.getCTWorksheet();
        }
        throw new ExcelError("validation is supported in xlsx workbooks only");
    }
}
