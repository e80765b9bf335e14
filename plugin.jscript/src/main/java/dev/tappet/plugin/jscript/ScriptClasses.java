package dev.tappet.plugin.jscript;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** Offers the classes to {@code ObjCreate}, which finds a name without a dot under its version 1. */
@Component(service = FunctionLibrary.class)
public final class ScriptClasses implements FunctionLibrary {
    @ObjectClass(
            name = "ScriptControl.1",
            aliases = {"MSScriptControl.ScriptControl", "MSScriptControl.ScriptControl.1"},
            doc = """
            ObjCreate("ScriptControl") runs JScript, which reaches nothing but what it is given. Members: Language, AddCode, \
            Eval, ExecuteStatement, Run(name, arguments...), AddObject(name, object), CodeObject, Error, Reset and Timeout.""")
    @Support(level = PARTIAL, lacks = "It has no VBScript, ActiveXObject or modules.")
    public AutomationObject scriptControl(ScriptContext context) {
        return new ScriptControl(context);
    }

    @ObjectClass(name = "htmlfile.1", doc = """
            ObjCreate("htmlfile") is a document with no browser. Give it HTML with write, and read it with getElementById, \
            getElementsByTagName, querySelector and their like, or with the functions of IE.au3. parentWindow runs JScript.""")
    @Support(
            level = PARTIAL,
            lacks =
                    "It fetches nothing, and has no layout or events. The page's own scripts run only once parentWindow is used.")
    public AutomationObject htmlFile(ScriptContext context) {
        return new HtmlDocument(context).wrapDocument();
    }
}
