package dev.tappet.plugin.excel.model;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code Excel.Application}. */
final class Application extends ExcelObject {
    static final String PARSE_TEXT = "ExcelParseText";

    private static final int A1 = 1;

    private final ScriptContext context;
    private final List<Workbook> open = new ArrayList<>();
    private final Workbooks workbooks = new Workbooks(this, open);
    private final Properties settings = new Properties(className());
    private @Nullable Workbook active;
    private @Nullable Clipping clipboard;
    private @Nullable Search search;

    /** A range that has been copied or cut, and waits to be pasted. */
    record Clipping(Range source, boolean cut) {}

    Application(ScriptContext context) {
        super("_Application");
        this.context = context;
        // With no window and no user, only the last of these has any effect.
        for (String name : List.of(
                "displayalerts",
                "screenupdating",
                "interactive",
                "enableevents",
                "asktoupdatelinks",
                "displaystatusbar")) {
            settings.setting(name, true);
        }
        Map.of(
                        "visible",
                        false,
                        "usercontrol",
                        false,
                        "statusbar",
                        false,
                        "calculation",
                        AUTOMATIC,
                        "windowstate",
                        -4143,
                        "caption",
                        "Excel",
                        "automationsecurity",
                        1)
                .forEach(settings::setting);
        settings.setting("sheetsinnewworkbook", 1);
        settings.writable(
                "cutcopymode", () -> clipboard == null ? 0 : clipboard.cut() ? 2 : 1, unused -> clipboard = null);
    }

    @Override
    public String progId() {
        return "Excel.Application";
    }

    ScriptContext context() {
        return context;
    }

    boolean parsesText() {
        return Values.toBoolean(context.option(PARSE_TEXT));
    }

    Path resolve(String name) {
        context.flush();
        Path file = name.isEmpty() ? null : context.resolve(name);
        if (file == null) {
            throw new ExcelError("\"" + name + "\" is no name for a file");
        }
        return file;
    }

    Workbooks workbooks() {
        return workbooks;
    }

    void activate(Workbook workbook) {
        active = workbook;
    }

    void closed(Workbook workbook) {
        open.remove(workbook);
        if (workbook.equals(active)) {
            active = open.isEmpty() ? null : open.get(open.size() - 1);
        }
    }

    void clip(@Nullable Clipping clipping) {
        clipboard = clipping;
    }

    Clipping clipping() {
        if (clipboard == null) {
            throw new ExcelError("no range has been copied or cut");
        }
        return clipboard;
    }

    void remember(Search latest) {
        search = latest;
    }

    Search search() {
        if (search == null) {
            throw new ExcelError("call Find first");
        }
        return search;
    }

    /** The real Excel would stay open for the user to save. */
    void warnOfUnsavedWork() {
        for (Workbook workbook : open) {
            if (!workbook.book().isSaved()) {
                context.warnOnce("the changes to the workbook " + workbook.name() + " were never saved");
            }
        }
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "", "name" -> "Microsoft Excel";
            case "version" -> "16.0";
            case "application", "parent" -> this;
            case "workbooks" -> indexed(call, workbooks);
            case "windows" ->
                indexed(
                        call,
                        new Items(
                                "Windows",
                                () -> open.stream().map(Workbook::window).toList()));
            case "activeworkbook" -> active == null ? NOTHING : active;
            case "activewindow" -> active().window();
            case "activesheet", "sheets", "worksheets", "names" -> active().member(call);
            case "range", "cells", "rows", "columns", "evaluate" ->
                active().activeSheet().member(call);
            case "selection" -> active().activeSheet().selection();
            case "activecell" -> active().activeSheet().selection().first();
            case "worksheetfunction" -> new WorksheetFunction(this);
            case "transpose" -> Table.transpose(call.argument(0));
            case "union" -> Range.union(arguments(call));
            case "convertformula" -> convertFormula(call);
            // Formulas are calculated whenever they are read.
            case "calculate" -> true;
            case "calculatefull", "calculatefullrebuild" ->
                done(() -> open.forEach(workbook -> workbook.book().calculator().calculateAll()));
            case "quit" -> done(this::quit);
            default -> settings.member(call);
        };
    }

    @Override
    void assign(Invocation call, Object value) {
        if (call.has(0)) {
            super.assign(call, value);
        } else {
            settings.assign(call, value);
        }
    }

    Workbook active() {
        if (active == null) {
            throw new ExcelError("no workbook is open");
        }
        return active;
    }

    private void quit() {
        List.copyOf(open).forEach(Workbook::close);
        Applications.of(context).remove(this);
    }

    private static String convertFormula(Invocation call) {
        Area origin = call.argument(4, "") instanceof Range range ? range.area() : Area.cell(0, 0);
        int from = Values.toInt(call.argument(1));
        String formula = from == A1 ? call.text(0) : Formulas.fromR1C1(call.text(0), origin);
        if (call.has(3)) {
            int kind = call.integer(3, 0);
            int absolute =
                    (kind == 1 || kind == 2 ? Reference.ROWS : 0) | (kind == 1 || kind == 3 ? Reference.COLUMNS : 0);
            formula = Formulas.rewrite(
                    formula, reference -> new Reference(reference.sheet(), reference.area(), absolute));
        }
        return call.integer(2, from) == A1 ? formula : Formulas.toR1C1(formula, origin);
    }
}
