package dev.tappet.plugin.excel.file;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Transplant;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.jspecify.annotations.Nullable;

/**
 * A workbook, and the file that it belongs in.
 *
 * @param file {@code null} until it is first saved
 * @param password empty for none
 */
public record Document(
        Book book, @Nullable Path file, Format format, Dialect dialect, String password, boolean readOnly) {
    private static final long LARGEST_FILE = 1 << 30;

    public Document(Book book, @Nullable Path file, Format format, String password) {
        this(book, file, format, format.dialect(), password, false);
    }

    /** The content tells the format, whatever the name says. */
    public static Document open(
            Path file, String password, boolean readOnly, TextOptions options, Consumer<String> warn) {
        try {
            if (Files.size(file) > LARGEST_FILE || !Files.isRegularFile(file)) {
                throw new IOException("it is larger than 1 GB, or no ordinary file");
            }
            Document read = read(
                    file,
                    Files.readAllBytes(file),
                    password,
                    options,
                    problem -> warn.accept("in " + file + ", " + problem));
            if (read.book.sheets().isEmpty()) {
                throw new IOException("it has no sheets");
            }
            read.book.setSaved(true);
            read.book.setFile(file);
            return new Document(
                    read.book,
                    file,
                    read.format,
                    read.dialect,
                    read.password,
                    readOnly || read.readOnly || AtomicFile.isReadOnly(file));
        } catch (EncryptedDocumentException e) {
            throw new ExcelError(
                    "cannot open " + file + ": "
                            + (password.isEmpty() ? "it needs a password" : "the password is wrong"),
                    e);
        } catch (IOException | RuntimeException e) {
            throw new ExcelError("cannot open " + file + ": " + reason(e), e);
        }
    }

    /** With {@code guarded}, text in a CSV file is kept from being read as a formula. */
    public void save(boolean guarded, Consumer<String> warn) {
        if (file == null || readOnly) {
            throw new ExcelError(
                    file == null
                            ? "the workbook has no file yet; use SaveAs"
                            : "cannot save " + file + ": it is read-only");
        }
        Results results = new Results();
        try {
            AtomicFile.write(file, out -> write(out, guarded, results, warn));
        } catch (IOException | RuntimeException e) {
            throw new ExcelError("cannot save " + file + ": " + reason(e), e);
        }
        results.report(warn);
    }

    /** The format that holds all of this workbook. */
    public Format ownFormat() {
        return book.poi() instanceof HSSFWorkbook ? Format.XLS : hasMacros() ? Format.XLSM : Format.XLSX;
    }

    private static Document read(Path file, byte[] bytes, String password, TextOptions options, Consumer<String> warn)
            throws IOException {
        FileMagic magic = FileMagic.valueOf(bytes);
        if (magic == FileMagic.OOXML) {
            return modern(file, bytes, "");
        } else if (magic == FileMagic.BIFF3 || magic == FileMagic.BIFF4 || isExcel95(bytes)) {
            return old(file, bytes, warn);
        } else if (magic == FileMagic.OLE2) {
            POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
            if (Encryption.isEnvelope(container)) {
                return modern(file, Encryption.open(container, password), password);
            }
            String stream = container.getRoot().hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book";
            if (container.getRoot().hasEntryCaseInsensitive(stream)) {
                byte[] start = container.createDocumentInputStream(stream).readNBytes(6);
                if (isExcel95(start)) {
                    return old(file, container.createDocumentInputStream(stream).readAllBytes(), warn);
                } else if (stream.equals("Book")) {
                    // Some programs give a newer workbook the older name, which POI goes by.
                    container.getRoot().getEntryCaseInsensitive(stream).renameTo("Workbook");
                }
            }
            return new Document(XlsFile.read(container, password), file, Format.XLS, password);
        }
        Format named = Format.byExtension(file);
        // Reports are often exported as something else under the name of an xls file. Excel opens those, but no false
        // xlsx.
        if (named != null
                && !named.isText()
                && options.equals(TextOptions.DETECT)
                && (named != Format.XLS || bytes.length == 0)) {
            throw new IOException(
                    bytes.length == 0
                            ? "it is empty"
                            : "it is no Excel workbook; if it is text, use _Excel_BookOpenText");
        }
        String name = WorkbookUtil.createSafeSheetName(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        CsvText text = CsvText.decode(bytes, options.charset());
        if ((named == null || !named.isText()) && options.equals(TextOptions.DETECT) && Markup.is(text.text())) {
            return new Document(
                    Markup.read(bytes, text, name, warn), file, Format.XLS, Format.XLS.dialect(), "", named == null);
        }
        Format format = named == Format.TEXT || named == Format.XLS ? Format.TEXT : Format.CSV;
        Book book = Book.empty(false);
        Dialect dialect = new CsvReader(book.add(name, 0), options, warn)
                .read(text, format.dialect().separator());
        return new Document(book, file, format, dialect, "", false);
    }

    /** Whether these bytes start as a workbook of Excel 5.0 or 95 does. */
    private static boolean isExcel95(byte[] bytes) {
        return bytes.length >= 6 && bytes[0] == 0x09 && bytes[1] == 0x08 && bytes[3] == 0 && bytes[5] <= 5;
    }

    /** It can be saved only under another name, since much of it is not read. */
    private static Document old(Path file, byte[] stream, Consumer<String> warn) throws IOException {
        return new Document(OldXlsFile.read(stream, warn), file, Format.XLS, Format.XLS.dialect(), "", true);
    }

    private static Document modern(Path file, byte[] bytes, String password) throws IOException {
        Book book = XlsxFile.read(bytes);
        return new Document(
                book, file, ((XSSFWorkbook) book.poi()).isMacroEnabled() ? Format.XLSM : Format.XLSX, password);
    }

    private void write(OutputStream out, boolean guarded, Results results, Consumer<String> warn) throws IOException {
        if (format.isText()) {
            if (!password.isEmpty()) {
                throw new IOException("a text file cannot have a password");
            }
            new CsvWriter(book.active(), dialect, guarded).write(out);
            return;
        }
        if (book.isAbridged()) {
            warn.accept(file
                    + " is saved as a true workbook, without the fonts, colours and sizes that its HTML or XML had");
        }
        Book written = book;
        if ((format == Format.XLS) != (book.poi() instanceof HSSFWorkbook)) {
            written = Transplant.convert(
                    book, format == Format.XLS, lost -> warn.accept(file + " is in another format, and lacks " + lost));
            if (hasMacros() || book.sheets().stream().anyMatch(Transplant::wouldLose)) {
                warn.accept(
                        file + " is in another format, and lacks the workbook's macros, drawings, comments and rules");
            }
        } else if (format == Format.XLSX && hasMacros()) {
            throw new IOException("an xlsx file would lose the workbook's macros; save it as xlsm");
        }
        if (format == Format.XLS) {
            XlsFile.write(written, out, password, results);
            return;
        }
        Book modern = written;
        ((XSSFWorkbook) modern.poi())
                .setWorkbookType(format == Format.XLSM ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
        if (password.isEmpty()) {
            XlsxFile.write(modern, out, results);
        } else {
            Encryption.seal(inner -> XlsxFile.write(modern, inner, results), password, out);
        }
    }

    private boolean hasMacros() {
        return book.poi() instanceof XSSFWorkbook modern
                ? !modern.getPackage()
                        .getPartsByContentType(XSSFRelation.VBA_MACROS.getContentType())
                        .isEmpty()
                : ((HSSFWorkbook) book.poi()).getDirectory() != null
                        && ((HSSFWorkbook) book.poi()).getDirectory().hasEntry("_VBA_PROJECT_CUR");
    }

    private static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof ExcelError || (failure instanceof IOException && failure.getCause() == null)) {
            return String.valueOf(failure.getMessage());
        }
        return "it is damaged, or holds what is not supported ("
                + String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ") + ")";
    }
}
