package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.record.HyperlinkRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A sheet's hyperlinks, which POI otherwise reaches through its own cells. */
public final class Links {
    private Links() {}

    public static Area areaOf(Hyperlink link) {
        return new Area(link.getFirstRow(), link.getFirstColumn(), link.getLastRow(), link.getLastColumn());
    }

    public static List<? extends Hyperlink> within(Sheet sheet, Area area) {
        return sheet.poi().getHyperlinkList().stream()
                .filter(link -> areaOf(link).overlap(area) != null)
                .toList();
    }

    public static Hyperlink add(Sheet sheet, Area area, HyperlinkType type, String address) {
        Hyperlink link = sheet.book().poi().getCreationHelper().createHyperlink(type);
        link.setAddress(address);
        if (link instanceof XSSFHyperlink modern) {
            ((XSSFSheet) sheet.poi()).addHyperlink(modern);
        } else {
            org.apache.poi.ss.usermodel.Row row = sheet.poi().createRow(area.top());
            row.createCell(area.left()).setHyperlink(link);
            sheet.poi().removeRow(row);
        }
        place(link, area);
        sheet.book().setSaved(false);
        return link;
    }

    public static void remove(Sheet sheet, Area area) {
        within(sheet, area).forEach(link -> remove(sheet, link));
    }

    static void remove(Sheet sheet, Hyperlink link) {
        if (link instanceof XSSFHyperlink modern) {
            ((XSSFSheet) sheet.poi()).removeHyperlink(modern);
        } else {
            ((HSSFSheet) sheet.poi())
                    .getSheet()
                    .getRecords()
                    .removeIf(part -> part instanceof HyperlinkRecord same
                            && same.getFirstRow() == link.getFirstRow()
                            && same.getFirstColumn() == link.getFirstColumn());
        }
        sheet.book().setSaved(false);
    }

    static void place(Hyperlink link, Area area) {
        if (link instanceof XSSFHyperlink modern) {
            modern.setCellReference(area.toString());
        } else {
            link.setFirstRow(area.top());
            link.setLastRow(area.bottom());
            link.setFirstColumn(area.left());
            link.setLastColumn(area.right());
        }
    }
}
