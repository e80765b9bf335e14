package dev.tappet.plugin.excel.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.api.Support.Platform.WINDOWS;
import static dev.tappet.plugin.excel.udf.Com.OMITTED;
import static dev.tappet.plugin.excel.udf.Steps.APPLICATION;
import static dev.tappet.plugin.excel.udf.Steps.INCLUDE;
import static dev.tappet.plugin.excel.udf.Steps.WORKBOOK;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@code _Excel_Book} functions. */
@Component(service = FunctionLibrary.class)
@Needs(optional = "ObjName")
public final class BookFunctions implements FunctionLibrary {
    private static final String ONE_EXCEL =
            "Of several running Excels it sees only the script's own and the one that ObjGet gives.";
    private static final String OWN_BOOKS = "It sees only the workbooks that this script has open.";

    private final RunningExcel instances;

    @Activate
    public BookFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable ComService com) {
        this.instances = new RunningExcel(com);
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_Excel_BookNew", include = INCLUDE, doc = """
            Returns a new workbook, or 0 with @error 1 for no application, 3 if adding fails, and 4 for a number of \
            sheets that is not from 1 to 255.""")
    public Object create(ScriptContext context, Object excel, @Default("Default") Object sheets) {
        return Steps.run(context, steps -> {
            Com application = steps.object(excel, APPLICATION, 1);
            Object usual = application.get("SheetsInNewWorkbook");
            int count = Values.toInt(sheets == OMITTED ? usual : sheets);
            steps.require(count >= 1 && count <= 255, 4);
            steps.failWith(2);
            application.set("SheetsInNewWorkbook", count);
            try {
                steps.failWith(3);
                return application.at("Workbooks").at("Add");
            } finally {
                application.set("SheetsInNewWorkbook", usual);
            }
        });
    }

    @Builtin(name = "_Excel_BookOpen", include = INCLUDE, doc = """
            Returns the workbook in a file, with @extended 1 if it can only be read. Returns 0 with @error 1 for no \
            application, 2 for a missing file, and 3 for one that cannot be opened.""")
    public Object open(
            ScriptContext context,
            Object excel,
            String file,
            @Default("False") boolean readOnly,
            @Default("True") boolean visible,
            @Default("Default") Object password,
            @Default("Default") Object writePassword,
            @Default("Default") Object updateLinks) {
        return Steps.run(context, steps -> {
            Com application = steps.object(excel, APPLICATION, 1);
            steps.require(exists(context, file), 2);
            steps.failWith(3);
            Com workbook = application
                    .at("Workbooks")
                    .at("Open", fullName(context, file), updateLinks, readOnly, OMITTED, password, writePassword);
            workbook.at("Windows", 1).set("Visible", visible);
            context.setExtended(!readOnly && workbook.flag("ReadOnly") ? 1 : 0);
            return workbook;
        });
    }

    @Builtin(name = "_Excel_BookOpenText", include = INCLUDE, doc = """
            Returns a workbook of the table in a text file. Each character of the delimiter parts fields; without one, \
            the file's own is found. It fails as _Excel_BookOpen does.""")
    public Object openText(
            ScriptContext context,
            Object excel,
            String file,
            @Default("1") int startRow,
            @Default("Default") Object dataType,
            @Default("1") int textQualifier,
            @Default("False") boolean consecutiveDelimiter,
            @Default("") String delimiter,
            @Default("") Object fieldInfo,
            @Default("Default") Object decimalSeparator,
            @Default("Default") Object thousandsSeparator,
            @Default("True") boolean trailingMinus,
            @Default("Default") Object origin) {
        return Steps.run(context, steps -> {
            Com application = steps.object(excel, APPLICATION, 1);
            steps.require(exists(context, file), 2);
            steps.failWith(3);
            String other = delimiter.replaceAll("[\t;, ]", "");
            application
                    .at("Workbooks")
                    .get(
                            "OpenText",
                            fullName(context, file),
                            origin,
                            startRow,
                            dataType,
                            textQualifier,
                            consecutiveDelimiter,
                            delimiter.contains("\t"),
                            delimiter.contains(";"),
                            delimiter.contains(","),
                            delimiter.contains(" "),
                            !other.isEmpty(),
                            other,
                            "".equals(fieldInfo) ? OMITTED : fieldInfo,
                            OMITTED,
                            decimalSeparator,
                            thousandsSeparator,
                            trailingMinus);
            return application.at("ActiveWorkbook");
        });
    }

    @Builtin(name = "_Excel_BookSave", include = INCLUDE, doc = """
            Saves a workbook if it has changed, and then sets @extended to 1. Returns 1, or 0 with @error 1 for no \
            workbook and 2 if saving fails.""")
    public Object save(ScriptContext context, Object book) {
        return Steps.run(context, steps -> {
            Com workbook = steps.object(book, WORKBOOK, 1);
            steps.failWith(2);
            if (!workbook.flag("Saved")) {
                workbook.get("Save");
                context.setExtended(1);
            }
            return 1;
        });
    }

    @Builtin(name = "_Excel_BookSaveAs", include = INCLUDE, doc = """
            Saves a workbook under a name, whose extension picks the format unless one is given. Returns 1, or 0 with \
            @error 1 for no workbook, 2 for a format that is no number, 3 if the file exists, and 5 if saving fails.""")
    @Support(
            level = PARTIAL,
            lacks =
                    "Unless Excel itself is installed, it saves only xlsx, xlsm, xls, CSV and text, and sets no password for writing.")
    public Object saveAs(
            ScriptContext context,
            Object book,
            String file,
            @Default("51") Object format,
            @Default("False") boolean overwrite,
            @Default("Default") Object password,
            @Default("Default") Object writePassword,
            @Default("False") boolean readOnlyRecommended) {
        return Steps.run(context, steps -> {
            Com workbook = steps.object(book, WORKBOOK, 1);
            steps.require(format instanceof Number, 2);
            steps.require(overwrite || !exists(context, file), 3);
            steps.failWith(5);
            workbook.get("SaveAs", fullName(context, file), format, password, writePassword, readOnlyRecommended);
            return 1;
        });
    }

    @Builtin(name = "_Excel_BookClose", include = INCLUDE, doc = """
            Closes a workbook, first saving any changes unless told not to. Returns 1, or 0 with @error 1 for no \
            workbook, 2 if saving fails, which leaves it open, and 3 if closing does.""")
    public Object close(ScriptContext context, Object book, @Default("True") boolean save) {
        return Steps.run(context, steps -> {
            Com workbook = steps.object(book, WORKBOOK, 1);
            steps.failWith(2);
            if (save && !workbook.flag("Saved")) {
                workbook.get("Save");
            }
            steps.failWith(3);
            workbook.get("Close", false);
            return 1;
        });
    }

    @Builtin(
            name = "_Excel_BookList",
            include = INCLUDE,
            doc =
                    "Returns a row of object, name and folder for each open workbook, or 0 with @error 1 for no application.")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_BOOKS)
    @Support(level = PARTIAL, on = WINDOWS, lacks = ONE_EXCEL)
    public Object list(ScriptContext context, @Default("Default") Object excel) {
        return Steps.run(
                context,
                steps -> Rows.of(
                        workbooks(context, steps, excel).stream()
                                .map(workbook -> List.of(workbook.object(), workbook.get("Name"), workbook.get("Path")))
                                .toList(),
                        3));
    }

    @Builtin(name = "_Excel_BookAttach", include = INCLUDE, doc = """
            Returns an open workbook, by "FilePath", "FileName" or "Title". Returns 0 with @error 1 \
            if there is none, and 2 for another mode.""")
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_BOOKS)
    @Support(level = PARTIAL, on = WINDOWS, lacks = ONE_EXCEL)
    public Object attach(
            ScriptContext context, String text, @Default("FilePath") String mode, @Default("Default") Object excel) {
        return Steps.run(context, steps -> {
            String by = mode.toLowerCase(Locale.ROOT);
            steps.require(by.matches("filepath|filename|title"), 2);
            List<Com> found = workbooks(context, steps, excel).stream()
                    .filter(workbook -> by.equals("filepath")
                            ? workbook.text("FullName").equalsIgnoreCase(fullName(context, text))
                            : workbook.text("Name")
                                    .equalsIgnoreCase(
                                            by.equals("title")
                                                    ? text.replaceAll("^Microsoft Excel - | - Excel$", "")
                                                    : text))
                    .toList();
            steps.require(!found.isEmpty(), 1);
            return found.get(0);
        });
    }

    static boolean exists(ScriptContext context, String name) {
        Path file = context.resolve(name);
        return file != null && !name.isEmpty() && Files.exists(file);
    }

    /** Another process would not share the script's working directory. */
    static String fullName(ScriptContext context, String name) {
        Path file = context.resolve(name);
        return file == null || name.isEmpty() ? name : file.toString();
    }

    private List<Com> workbooks(ScriptContext context, Steps steps, Object excel) {
        steps.failWith(1);
        List<?> applications = excel == OMITTED ? instances.all(context) : List.of(excel);
        return applications.stream()
                .flatMap(each -> steps.object(each, APPLICATION, 1).at("Workbooks").items().stream())
                .toList();
    }
}
