package dev.tappet.plugin.excel.book;

import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.jspecify.annotations.Nullable;

/** One of POI's styles with its font. It hides how the two formats differ, which is mostly in their colours. */
public final class Look {
    /** In place of a colour: none, or the reader's own choice. */
    public static final int AUTOMATIC = -1;

    private final Workbook book;
    private final CellStyle style;
    private Font font;
    private boolean ownsFont;

    Look(Workbook book, CellStyle style) {
        this.book = book;
        this.style = style;
        this.font = book.getFontAt(style.getFontIndex());
    }

    CellStyle style() {
        return style;
    }

    Font font() {
        return font;
    }

    /** A font that no other style shares, to be changed. */
    Font ownFont() {
        if (!ownsFont) {
            Font copy = book.createFont();
            if (copy instanceof XSSFFont modern) {
                modern.getCTFont().set(((XSSFFont) font).getCTFont());
                // A font of the theme would override any name.
                modern.getCTFont().getSchemeList().clear();
                modern.setThemesTable(((XSSFWorkbook) book).getTheme());
            } else {
                copyBinaryFont(copy);
            }
            font = copy;
            style.setFont(copy);
            ownsFont = true;
        }
        return font;
    }

    String numberFormat() {
        String format = style.getDataFormatString();
        return format == null ? "General" : format;
    }

    void setNumberFormat(String format) {
        style.setDataFormat(book.createDataFormat().getFormat(format));
    }

    /** From -90 to 90, or 255 for stacked letters. */
    short rotation() {
        short stored = style.getRotation();
        return stored > 90 && stored <= 180 ? (short) (90 - stored) : stored;
    }

    int fill() {
        return style instanceof XSSFCellStyle modern
                ? rgb(modern.getFillForegroundXSSFColor())
                : rgb(style.getFillForegroundColor());
    }

    void setFill(int rgb) {
        if (style instanceof XSSFCellStyle modern && rgb != AUTOMATIC) {
            modern.setFillForegroundColor(exact(rgb));
        } else {
            style.setFillForegroundColor(nearest(rgb));
        }
    }

    int fontColour() {
        return font instanceof XSSFFont modern ? rgb(modern.getXSSFColor()) : rgb(font.getColor());
    }

    void setFontColour(int rgb) {
        if (ownFont() instanceof XSSFFont modern) {
            modern.setColor(null);
            modern.setColor(rgb == AUTOMATIC ? null : exact(rgb));
        } else {
            font.setColor(rgb == AUTOMATIC ? Font.COLOR_NORMAL : nearest(rgb));
        }
    }

    BorderStyle border(BorderSide side) {
        return switch (side) {
            case LEFT -> style.getBorderLeft();
            case TOP -> style.getBorderTop();
            case BOTTOM -> style.getBorderBottom();
            default -> style.getBorderRight();
        };
    }

    void setBorder(BorderSide side, BorderStyle line) {
        switch (side) {
            case LEFT -> style.setBorderLeft(line);
            case TOP -> style.setBorderTop(line);
            case BOTTOM -> style.setBorderBottom(line);
            default -> style.setBorderRight(line);
        }
    }

    int borderColour(BorderSide side) {
        if (style instanceof XSSFCellStyle modern) {
            return rgb(modern.getBorderColor(side));
        }
        return rgb(
                switch (side) {
                    case LEFT -> style.getLeftBorderColor();
                    case TOP -> style.getTopBorderColor();
                    case BOTTOM -> style.getBottomBorderColor();
                    default -> style.getRightBorderColor();
                });
    }

    void setBorderColour(BorderSide side, int rgb) {
        if (style instanceof XSSFCellStyle modern) {
            modern.setBorderColor(side, rgb == AUTOMATIC ? null : exact(rgb));
            return;
        }
        switch (side) {
            case LEFT -> style.setLeftBorderColor(nearest(rgb));
            case TOP -> style.setTopBorderColor(nearest(rgb));
            case BOTTOM -> style.setBottomBorderColor(nearest(rgb));
            default -> style.setRightBorderColor(nearest(rgb));
        }
    }

    private void copyBinaryFont(Font copy) {
        copy.setFontName(font.getFontName());
        copy.setFontHeight(font.getFontHeight());
        copy.setBold(font.getBold());
        copy.setItalic(font.getItalic());
        copy.setStrikeout(font.getStrikeout());
        copy.setTypeOffset(font.getTypeOffset());
        copy.setUnderline(font.getUnderline());
        copy.setColor(font.getColor());
        copy.setCharSet(font.getCharSet());
    }

    private static XSSFColor exact(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    /** An xls file has only its palette. */
    private short nearest(int rgb) {
        return rgb != AUTOMATIC && book instanceof HSSFWorkbook binary
                ? binary.getCustomPalette()
                        .findSimilarColor(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF)
                        .getIndex()
                : IndexedColors.AUTOMATIC.getIndex();
    }

    private static int rgb(@Nullable XSSFColor colour) {
        if (colour == null || (colour.isIndexed() && colour.getIndexed() >= IndexedColors.AUTOMATIC.getIndex())) {
            return AUTOMATIC;
        }
        byte[] parts = colour.hasTint() && colour.isRGB() ? colour.getRGBWithTint() : colour.getRGB();
        return parts == null ? AUTOMATIC : (parts[0] & 0xFF) << 16 | (parts[1] & 0xFF) << 8 | (parts[2] & 0xFF);
    }

    private int rgb(short index) {
        HSSFColor colour = index >= IndexedColors.AUTOMATIC.getIndex()
                ? null
                : ((HSSFWorkbook) book).getCustomPalette().getColor(index);
        return colour == null
                ? AUTOMATIC
                : colour.getTriplet()[0] << 16 | colour.getTriplet()[1] << 8 | colour.getTriplet()[2];
    }
}
