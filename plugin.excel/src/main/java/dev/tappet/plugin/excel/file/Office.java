package dev.tappet.plugin.excel.file;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lays out pages with LibreOffice: those of a workbook, of one of its sheets, or of an area of that.
 *
 * @param sheet {@code null} for all
 * @param area {@code null} for the whole sheet
 */
public record Office(
        ScriptContext context,
        Document document,
        @Nullable Sheet sheet,
        @Nullable Area area) {
    private static final long PATIENCE_MILLISECONDS = 300_000;
    private static final long POLL_MILLISECONDS = 50;

    private interface Job {
        void run(Path copy) throws IOException;
    }

    /** {@code pages} is a range such as {@code 2-5}, or empty for all. */
    public void exportPdf(Path target, String pages) {
        String filter = pages.isEmpty()
                ? "pdf"
                : "pdf:calc_pdf_Export:{\"PageRange\":{\"type\":\"string\",\"value\":\"" + pages + "\"}}";
        onCopy(copy -> {
            run(copy, List.of("--convert-to", filter, "--outdir", String.valueOf(copy.getParent())));
            Path made = copy.resolveSibling("book.pdf");
            if (!Files.exists(made)) {
                throw new IOException("LibreOffice made no PDF; is its Calc installed?");
            }
            AtomicFile.write(target, out -> Files.copy(made, out));
        });
    }

    /** {@code printer} is empty for the default one. */
    public void print(String printer, int copies) {
        onCopy(copy -> {
            for (int i = 0; i < copies; i++) {
                run(copy, printer.isEmpty() ? List.of("-p") : List.of("--pt", printer));
            }
        });
    }

    private void onCopy(Job job) {
        program();
        try {
            Path folder = Files.createTempDirectory("tappet-excel");
            try {
                Format format = document.ownFormat();
                Path copy = folder.resolve("book." + format.extension());
                new Document(document.book(), copy, format, "").save(true, warning -> {});
                if (sheet != null) {
                    narrow(Document.open(copy, "", false, TextOptions.DETECT, warning -> {}), sheet.index());
                }
                job.run(copy);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new ExcelError("the pages could not be made: " + e.getMessage(), e);
        }
    }

    /** LibreOffice leaves hidden sheets out. */
    private void narrow(Document copy, int index) {
        Book book = copy.book();
        book.sheets().forEach(each -> book.poi().setSheetHidden(each.index(), each.index() != index));
        book.activate(book.sheets().get(index));
        if (area != null) {
            book.poi().setPrintArea(index, area.left(), area.right(), area.top(), area.bottom());
        }
        copy.save(true, warning -> {});
    }

    /** A profile of its own keeps it apart from a LibreOffice that the user has open. */
    private void run(Path copy, List<String> action) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program(),
                "--headless",
                "-env:UserInstallation=" + copy.resolveSibling("profile").toUri()));
        command.addAll(action);
        command.add(copy.toString());
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (!context.await(() -> !office.isAlive(), POLL_MILLISECONDS, PATIENCE_MILLISECONDS)
                    || office.exitValue() != 0) {
                throw new IOException("LibreOffice failed, or took more than five minutes");
            }
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }
    }

    private String program() {
        String path = Objects.requireNonNullElse(context.environmentVariable("PATH"), "");
        return Stream.concat(
                        Stream.of(path.split(File.pathSeparator)), Stream.of("C:\\Program Files\\LibreOffice\\program"))
                .flatMap(folder -> Stream.of(new File(folder, "soffice"), new File(folder, "soffice.exe")))
                .filter(File::canExecute)
                .map(File::toString)
                .findFirst()
                .orElseThrow(() ->
                        new ExcelError("PDF export and printing need LibreOffice, whose soffice is not on the PATH"));
    }
}
