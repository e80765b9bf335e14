package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Drawing;
import org.apache.poi.ss.usermodel.Shape;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A sheet's drawings. Pictures can be added, and then moved and sized. Measures are in points. */
final class Shapes extends Items {
    private static final double POINTS_PER_PIXEL = 0.75;
    private static final long LARGEST_PICTURE = 100 << 20;
    private static final List<String> MEASURES = List.of("left", "top", "width", "height");

    private final Worksheet worksheet;

    Shapes(Worksheet worksheet) {
        super("Shapes", () -> all(worksheet.sheet()));
        this.worksheet = worksheet;
    }

    @Override
    Object member(Invocation call) {
        if (!call.name().equals("addpicture")) {
            return super.member(call);
        }
        Path file = worksheet.workbook().application().resolve(call.text(0));
        try (ImageInputStream image = ImageIO.createImageInputStream(file.toFile())) {
            if (image == null
                    || Files.size(file) > LARGEST_PICTURE
                    || !ImageIO.getImageReaders(image).hasNext()) {
                throw new IOException("it is no picture, or is larger than 100 MB");
            }
            ImageReader reader = ImageIO.getImageReaders(image).next();
            reader.setInput(image);
            double[] box = {0, 0, reader.getWidth(0) * POINTS_PER_PIXEL, reader.getHeight(0) * POINTS_PER_PIXEL};
            for (int i = 0; i < box.length; i++) {
                double given = Values.toDouble(call.argument(3 + i, -1));
                box[i] = given < 0 ? box[i] : given;
            }
            return add(Files.readAllBytes(file), reader.getFormatName(), box);
        } catch (IOException e) {
            throw new ExcelError("cannot add " + file + ": " + e.getMessage(), e);
        }
    }

    private Properties add(byte[] image, String format, double[] box) {
        Sheet sheet = worksheet.sheet();
        int type = switch (format.toLowerCase(Locale.ROOT)) {
            case "png" -> XSSFWorkbook.PICTURE_TYPE_PNG;
            case "jpeg" -> XSSFWorkbook.PICTURE_TYPE_JPEG;
            case "gif" -> XSSFWorkbook.PICTURE_TYPE_GIF;
            case "bmp" -> XSSFWorkbook.PICTURE_TYPE_BMP;
            default -> throw new ExcelError("a picture must be PNG, JPEG, GIF or BMP");
        };
        ClientAnchor anchor = sheet.book().poi().getCreationHelper().createClientAnchor();
        place(sheet, anchor, box);
        var picture = sheet.poi()
                .createDrawingPatriarch()
                .createPicture(anchor, sheet.book().poi().addPicture(image, type));
        Properties shape = describe(picture).setting("lockaspectratio", 0).setting("placement", 1);
        for (int i = 0; i < box.length; i++) {
            int measure = i;
            shape.writable(MEASURES.get(i), () -> box[measure], value -> {
                box[measure] = Math.max(Values.toDouble(value), 0);
                place(sheet, picture.getClientAnchor(), box);
            });
        }
        return shape;
    }

    private static void place(Sheet sheet, ClientAnchor anchor, double[] box) {
        boolean binary = anchor instanceof HSSFClientAnchor;
        IntToDoubleFunction widths = column -> Layout.points(sheet, column);
        Position left = Position.of(box[0], widths, Area.LAST_COLUMN);
        Position top = Position.of(box[1], sheet::rowHeight, Area.LAST_ROW);
        Position right = Position.of(box[0] + box[2], widths, Area.LAST_COLUMN);
        Position bottom = Position.of(box[1] + box[3], sheet::rowHeight, Area.LAST_ROW);
        anchor.setCol1(left.line());
        anchor.setRow1(top.line());
        anchor.setCol2(right.line());
        anchor.setRow2(bottom.line());
        anchor.setDx1(left.offset(binary, 1023));
        anchor.setDy1(top.offset(binary, 255));
        anchor.setDx2(right.offset(binary, 1023));
        anchor.setDy2(bottom.offset(binary, 255));
        sheet.book().setSaved(false);
    }

    private static List<Properties> all(Sheet sheet) {
        List<Properties> shapes = new ArrayList<>();
        Drawing<?> drawing = sheet.poi().getDrawingPatriarch();
        if (drawing != null) {
            drawing.forEach(shape -> shapes.add(describe(shape)));
        }
        return shapes;
    }

    private static Properties describe(Shape shape) {
        return new Properties("Shape").readable("name", () -> String.valueOf(shape.getShapeName()));
    }

    /** A distance from the sheet's edge, as a row or column and what is left within it. */
    private record Position(int line, double rest, double size) {
        static Position of(double distance, IntToDoubleFunction sizes, int last) {
            int line = 0;
            double rest = distance;
            while (line < last && rest >= sizes.applyAsDouble(line)) {
                rest -= sizes.applyAsDouble(line++);
            }
            return new Position(line, rest, sizes.applyAsDouble(line));
        }

        /** An xls file counts in parts of the line, and an xlsx file in EMU. */
        int offset(boolean binary, int parts) {
            return binary ? (int) (rest / size * parts) : Units.toEMU(rest);
        }
    }
}
