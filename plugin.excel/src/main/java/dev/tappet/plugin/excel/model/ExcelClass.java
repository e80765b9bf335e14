package dev.tappet.plugin.excel.model;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** Offers the object model to {@code ObjCreate}. */
@Component(service = FunctionLibrary.class)
@Option(
        name = Application.PARSE_TEXT,
        initial = "0",
        doc =
                "With 1, text that is written to a cell is read as if typed into Excel, so that it can become a number, a date or a formula.")
public final class ExcelClass implements FunctionLibrary {
    @ObjectClass(name = "Excel.Application", aliases = "Tappet.Excel", doc = """
            Excel's object model with no Excel, for xlsx, xlsm, xls and CSV files. It has no window. Workbooks.Open and \
            Workbooks.Add lead to workbooks, sheets and ranges; a member that is not supported raises a COM error.""")
    @Support(
            level = PARTIAL,
            lacks =
                    "It has no window and only the common members, and cannot make charts or pivot tables or run macros.")
    public AutomationObject create(ScriptContext context) {
        Application application = new Application(context);
        Applications.of(context).add(application);
        return application;
    }
}
