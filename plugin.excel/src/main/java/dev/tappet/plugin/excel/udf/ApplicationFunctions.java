package dev.tappet.plugin.excel.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.excel.udf.Com.OMITTED;
import static dev.tappet.plugin.excel.udf.Steps.APPLICATION;
import static dev.tappet.plugin.excel.udf.Steps.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.grid.Reference;
import dev.tappet.plugin.excel.model.Applications;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Starting and ending Excel, output, and conversions. */
@Component(service = FunctionLibrary.class)
@Option(
        name = ApplicationFunctions.ENGINE,
        initial = "Excel.Application",
        doc = "The class that _Excel_Open creates. Tappet.Excel is always the engine that needs no Excel.")
public final class ApplicationFunctions implements FunctionLibrary {
    static final String ENGINE = "ExcelEngine";

    private final RunningExcel instances;

    @Activate
    public ApplicationFunctions(
            @org.osgi.service.component.annotations.Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable
                    ComService com) {
        this.instances = new RunningExcel(com);
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_Excel_Open", include = INCLUDE, doc = """
            Returns the application that this script has started, or an Excel that is running, or else a new one with \
            @extended 1. Returns 0 with @error 1 if the class that Opt("ExcelEngine") names cannot be created.""")
    @Needs(value = "ObjCreate", optional = "ObjName")
    @Support(level = PARTIAL, lacks = "Unless Excel itself is installed, no window is shown.")
    public Object open(
            ScriptContext context,
            @Default("True") boolean visible,
            @Default("False") boolean displayAlerts,
            @Default("True") boolean screenUpdating,
            @Default("True") boolean interactive,
            @Default("False") boolean forceNew) {
        return Steps.run(context, steps -> {
            List<ScriptObject> running = forceNew ? List.of() : instances.all(context);
            boolean starting = running.isEmpty();
            ScriptFunction create = context.function("ObjCreate");
            Object made = !starting ? running.get(0) : create == null ? "" : create.call(context.option(ENGINE));
            Com application = steps.object(made, APPLICATION, 1);
            if (starting) {
                Applications.of(context).add(application.object());
            }
            application.set("Visible", visible);
            application.set("DisplayAlerts", displayAlerts);
            application.set("ScreenUpdating", screenUpdating);
            application.set("Interactive", interactive);
            context.setExtended(starting ? 1 : 0);
            return application;
        });
    }

    @Builtin(name = "_Excel_Close", include = INCLUDE, doc = """
            Saves each changed workbook that has a file, unless told not to, and quits. Returns 1, or 0 with @error 1 \
            for no application, 2 if quitting fails, and 3 if saving does, which leaves everything open. An Excel that \
            _Excel_Open did not start is left alone, unless forced.""")
    @Needs(optional = "ObjName")
    public Object close(
            ScriptContext context,
            Object excel,
            @Default("True") boolean saveChanges,
            @Default("False") boolean force) {
        return Steps.run(context, steps -> {
            Com application = steps.object(excel, APPLICATION, 1);
            if (!force
                    && excel instanceof ComService.ComObject
                    && !Applications.of(context).running().contains(excel)) {
                return 1;
            }
            steps.failWith(3);
            for (Com workbook : application.at("Workbooks").items()) {
                if (saveChanges
                        && !workbook.flag("Saved")
                        && workbook.text("Path").isEmpty()) {
                    context.warnOnce("the workbook " + workbook.text("Name") + " has no file, and was not saved");
                } else if (saveChanges && !workbook.flag("Saved")) {
                    workbook.get("Save");
                }
            }
            steps.failWith(2);
            application.get("Quit");
            Applications.of(context).remove(application.object());
            return 1;
        });
    }

    @Builtin(name = "_Excel_Export", include = INCLUDE, doc = """
            Exports a workbook, sheet or range as PDF, which needs LibreOffice, and returns it. Returns 0 with @error 1 \
            for no application, 2 for a bad range, 3 for an empty file name, and 4 if exporting fails.""")
    @Needs(optional = "ObjName")
    public Object export(
            ScriptContext context,
            Object excel,
            Object what,
            String file,
            @Default("0") int type,
            @Default("0") int quality,
            @Default("True") boolean properties,
            @Default("Default") Object from,
            @Default("Default") Object to,
            @Default("False") boolean openAfterwards) {
        return Steps.run(context, steps -> {
            Com subject = steps.range(steps.object(excel, APPLICATION, 1), what, 2);
            steps.require(!file.isEmpty(), 3);
            steps.failWith(4);
            subject.get("ExportAsFixedFormat", type, file, quality, properties, OMITTED, from, to, openAfterwards);
            return subject;
        });
    }

    @Builtin(name = "_Excel_Print", include = INCLUDE, doc = """
            Prints a workbook, sheet or range, which needs LibreOffice, and returns it. A file is printed as PDF. \
            Returns 0 with @error 1 for no application, 2 for a bad range, and 3 if printing fails.""")
    @Needs(optional = "ObjName")
    public Object print(
            ScriptContext context,
            Object excel,
            Object what,
            @Default("1") int copies,
            @Default("Default") Object printer,
            @Default("False") boolean preview,
            @Default("Default") Object from,
            @Default("Default") Object to,
            @Default("False") boolean toFile,
            @Default("False") boolean collate,
            @Default("") String file) {
        return Steps.run(context, steps -> {
            Com subject = steps.range(steps.object(excel, APPLICATION, 1), what, 2);
            steps.failWith(3);
            subject.get("PrintOut", from, to, copies, preview, printer, toFile, collate, file);
            return subject;
        });
    }

    @Builtin(name = "_Excel_ConvertFormula", include = INCLUDE, doc = """
            Converts a formula's references between A1 and R1C1, and between relative and absolute. Returns "" with \
            @error 1 for no application, and 2 for a bad origin.""")
    @Needs(optional = "ObjName")
    public Object convert(
            ScriptContext context,
            Object excel,
            String formula,
            int fromStyle,
            @Default("Default") Object toStyle,
            @Default("Default") Object toAbsolute,
            @Default("Default") Object origin) {
        Object result = Steps.run(context, steps -> {
            Com application = steps.object(excel, APPLICATION, 1);
            steps.failWith(2);
            return application.get(
                    "ConvertFormula",
                    formula,
                    fromStyle,
                    toStyle,
                    toAbsolute,
                    origin == OMITTED ? origin : steps.range(application, origin, 2));
        });
        return context.error() == 0 ? result : "";
    }

    @Builtin(
            name = "_Excel_ColumnToLetter",
            include = INCLUDE,
            doc = "Returns a column's letters, or \"\" with @error 1 for what is no number.")
    public String letters(ScriptContext context, Object column) {
        if (!Values.toText(column).matches("\\d{1,9}")) {
            return context.fail(1, "");
        }
        return Values.toInt(column) == 0 ? "" : Reference.letters(Values.toInt(column) - 1);
    }

    @Builtin(
            name = "_Excel_ColumnToNumber",
            include = INCLUDE,
            doc = "Returns a column's number, or 0 with @error 1 for what are no letters.")
    public int number(ScriptContext context, String letters) {
        return letters.matches("[A-Za-z]{1,6}") ? Reference.columnOf(letters) + 1 : context.fail(1, 0);
    }
}
