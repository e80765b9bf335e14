package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.CreationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** The notes on a sheet's cells. */
public final class Comments {
    private Comments() {}

    public static @Nullable String text(Sheet sheet, Area cell) {
        Comment comment = sheet.poi().getCellComment(new CellAddress(cell.top(), cell.left()));
        return comment == null ? null : comment.getString().getString();
    }

    public static void add(Sheet sheet, Area cell, String text) {
        remove(sheet, Area.cell(cell.top(), cell.left()));
        CreationHelper helper = sheet.book().poi().getCreationHelper();
        ClientAnchor box = helper.createClientAnchor();
        box.setRow1(cell.top());
        box.setCol1(cell.left());
        box.setRow2(cell.top() + 4);
        box.setCol2(cell.left() + 3);
        Comment comment = sheet.poi().createDrawingPatriarch().createCellComment(box);
        comment.setAddress(cell.top(), cell.left());
        comment.setString(helper.createRichTextString(text));
        sheet.book().setSaved(false);
    }

    public static void remove(Sheet sheet, Area area) {
        for (CellAddress address : List.copyOf(sheet.poi().getCellComments().keySet())) {
            if (area.contains(address.getRow(), address.getColumn())) {
                // POI removes a comment only through a cell of its own.
                Row row = sheet.poi().createRow(address.getRow());
                row.createCell(address.getColumn()).removeCellComment();
                sheet.poi().removeRow(row);
                sheet.book().setSaved(false);
            }
        }
    }

    static void move(Sheet sheet, Move move) {
        List<Runnable> additions = new ArrayList<>();
        // Removing one comment can spoil POI's hold on another, so all are read first.
        Map<CellAddress, String> texts = new TreeMap<>();
        sheet.poi()
                .getCellComments()
                .forEach((address, comment) ->
                        texts.put(address, comment.getString().getString()));
        for (Map.Entry<CellAddress, String> entry : texts.entrySet()) {
            Area before = Area.cell(entry.getKey().getRow(), entry.getKey().getColumn());
            Area after = move.apply(before);
            String text = entry.getValue();
            if (!before.equals(after)) {
                remove(sheet, before);
                if (after != null) {
                    additions.add(() -> add(sheet, after, text));
                }
            }
        }
        additions.forEach(Runnable::run);
    }
}
