package dev.tappet.plugin.browser.model;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.plugin.browser.engine.Brand;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Offers the browsers to {@code ObjCreate}. */
@Component(service = FunctionLibrary.class)
@Needs(
        optional = {"WinGetHandle", "GUICtrlGetHandle", "GUICtrlSetPos", "MsgBox", "InputBox"},
        services = HostService.class)
@Support(
        level = PARTIAL,
        lacks = "It raises only the events of loading, the title and quitting. A page's events cannot be cancelled.")
public final class ExplorerClasses implements FunctionLibrary {
    @ObjectClass(
            name = "InternetExplorer.Application",
            aliases = {"InternetExplorer.Application.1", "Tappet.Browser"},
            doc = """
            A window of an installed Chromium, Edge or Firefox, which is headless unless Visible is set. Members: \
            Navigate(url, flags, frame, data, headers), Document, Busy, ReadyState, LocationURL, LocationName, GoBack, GoForward, Refresh, Stop, Quit, \
            Visible, Silent, HWND, Left, Top, Width, Height and FullScreen. Document leads to the page's own objects.""")
    public AutomationObject any(ScriptContext context) {
        return new Explorer(context, List.of(Brand.values()));
    }

    @ObjectClass(
            name = "Shell.Explorer.2",
            aliases = {"Shell.Explorer", "Shell.Explorer.1"},
            doc = "An InternetExplorer.Application for GUICtrlCreateObj, which shows its page in a script's window.")
    public AutomationObject control(ScriptContext context) {
        return Explorer.control(context);
    }

    @ObjectClass(name = "Tappet.Chromium", doc = "An InternetExplorer.Application that is Chromium or Chrome.")
    public AutomationObject chromium(ScriptContext context) {
        return new Explorer(context, List.of(Brand.CHROMIUM));
    }

    @ObjectClass(name = "Tappet.Edge", doc = "An InternetExplorer.Application that is Edge.")
    public AutomationObject edge(ScriptContext context) {
        return new Explorer(context, List.of(Brand.EDGE));
    }

    @ObjectClass(name = "Tappet.Firefox", doc = "An InternetExplorer.Application that is Firefox.")
    public AutomationObject firefox(ScriptContext context) {
        return new Explorer(context, List.of(Brand.FIREFOX));
    }
}
