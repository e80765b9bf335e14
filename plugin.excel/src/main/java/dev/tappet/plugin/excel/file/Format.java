package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file, with their numbers in Excel's {@code XlFileFormat}. */
public enum Format {
    XLSX(51, "xlsx"),
    XLSM(52, "xlsm"),
    XLS(56, "xls"),
    CSV(6, "csv"),
    CSV_UTF8(62, "csv"),
    TEXT(-4158, "txt"),
    UNICODE_TEXT(42, "txt");

    private static final int NORMAL = -4143;

    private final int number;
    private final String extension;

    Format(int number, String extension) {
        this.number = number;
        this.extension = extension;
    }

    public int number() {
        return number;
    }

    public String extension() {
        return extension;
    }

    public static @Nullable Format byExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tsv$", ".txt");
        return List.of(values()).stream()
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElse(null);
    }

    /** Excel's two default numbers leave the choice to the file's name. */
    public static Format choose(int number, Path file) {
        Format named = byExtension(file);
        if (number == XLSX.number || number == NORMAL) {
            return named == null ? XLSX : named;
        }
        int usual = number >= 22 && number <= 24
                ? CSV.number
                : number >= 19 && number <= 21 ? TEXT.number : number == 39 || number == 43 ? XLS.number : number;
        Format chosen = List.of(values()).stream()
                .filter(format -> format.number == usual)
                .findFirst()
                .orElseThrow(() -> new ExcelError(
                        "the file format " + number + " is not supported; xlsx, xlsm, xls, CSV and text are"));
        if (named != null && named != chosen && !(named.isText() && chosen.isText())) {
            throw new ExcelError("the format " + number + " needs the extension ." + chosen.extension);
        }
        return chosen;
    }

    boolean isText() {
        return this != XLSX && this != XLSM && this != XLS;
    }

    Dialect dialect() {
        TextEncoding encoding = this == CSV_UTF8
                ? TextEncoding.UTF8_BOM
                : this == UNICODE_TEXT ? TextEncoding.UTF16LE_BOM : TextEncoding.ANSI;
        return new Dialect(extension.equals("csv") ? ',' : '\t', false, new Encoding(encoding, null), null);
    }
}
