package dev.tappet.plugin.browser.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.browser.udf.Status.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.model.PageObject;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** The actions and properties that IE.au3 knows by name. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class PropertyFunctions implements FunctionLibrary {
    private static final String CONTENT = "innertext|outertext|innerhtml|outerhtml";
    private static final String OF_BROWSER =
            "addressbar|fullscreen|left|menubar|offline|resizable|silent|statusbar|statustext|theatermode|toolbar|top|visible";
    private static final String OF_NAVIGATOR =
            "appcodename|appminorversion|appname|appversion|browserlanguage|cookieenabled|cpuclass|javaenabled|online|platform|systemlanguage|useragent|userlanguage";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_IEAction", include = INCLUDE, doc = """
            Acts on an element: click, focus, blur, enable, disable or scrollintoview. On a page: copy, cut, paste, delete, \
            selectall, unselect, refresh or print. On a browser: back, forward, home, stop, visible, invisible or quit. \
            Returns 1, and does not wait for a page to load.""")
    @Needs(optional = "ClipGet")
    @Support(level = PARTIAL, lacks = "Only Internet Explorer itself does saveas, search and printdefault.")
    public Object act(ScriptContext context, Object target, String action) {
        return Status.on(context, target, subject -> {
            String name = action.toLowerCase(Locale.ROOT);
            switch (name) {
                case "click", "focus", "blur", "scrollintoview" ->
                    subject.element(".+").get(name);
                case "enable", "disable" -> subject.element(".+").set("disabled", name.equals("disable"));
                case "copy", "cut", "delete", "selectall", "unselect", "refresh", "saveas" ->
                    subject.document().get("execCommand", name);
                case "paste" -> paste(subject.document());
                case "print" -> subject.document().at("parentWindow").get("print");
                case "printdefault" -> subject.browser().get("ExecWB", 6, 2);
                case "back", "forward", "home", "search" -> subject.browser().get("Go" + name);
                case "stop", "quit" -> subject.browser().get(name);
                case "visible", "invisible" -> subject.browser().set("Visible", name.equals("visible"));
                default -> throw Status.badValue(2, action);
            }
            return 1;
        });
    }

    @Builtin(name = "_IEPropertyGet", include = INCLUDE, doc = """
            Returns a property by its name. Of an element or a page: innertext, innerhtml, outertext, outerhtml, title, \
            referrer, width, height, browserx, browsery, screenx, screeny, isdisabled, contenteditable and uniqueid. Of a \
            browser: its members, such as locationurl, busy and hwnd, and those of navigator, such as useragent.""")
    public Object get(ScriptContext context, Object target, String property) {
        return Status.on(context, target, subject -> {
            String name = property.toLowerCase(Locale.ROOT);
            if (name.matches(CONTENT)) {
                return subject.content().text(name);
            } else if (name.matches(OF_BROWSER + "|busy|locationname")) {
                return subject.browser().get(name);
            } else if (name.matches(OF_NAVIGATOR)) {
                return subject.document().at("parentWindow").at("navigator").get(name);
            }
            return switch (name) {
                case "hwnd" -> new Pointer(Values.toLong(subject.browser().get(name)));
                case "title", "referrer" -> subject.document().text(name);
                case "locationurl" ->
                    subject.isBrowser() ? subject.get(name) : subject.document().get("URL");
                case "readystate" -> (subject.isBrowser() ? subject : subject.document()).get(name);
                case "width", "height" ->
                    subject.isBrowser() ? subject.get(name) : subject.content().get("offset" + name);
                case "browserx", "browsery" -> offset(subject.element(".+"), name.endsWith("x") ? "Left" : "Top");
                case "screenx", "screeny" -> onScreen(subject, name.endsWith("x") ? "Left" : "Top");
                case "contenteditable" -> subject.content().get("isContentEditable");
                case "isdisabled", "uniqueid" -> subject.content().get(name);
                default -> throw Status.badValue(2, property);
            };
        });
    }

    @Builtin(
            name = "_IEPropertySet",
            include = INCLUDE,
            doc = "Sets a property that _IEPropertyGet reads, and returns 1.")
    @Support(
            level = PARTIAL,
            lacks =
                    "Only Internet Explorer itself hides its bars, shows a statustext, fixes its size and goes offline.")
    public Object set(ScriptContext context, Object target, String property, Object value) {
        return Status.on(context, target, subject -> {
            String name = property.toLowerCase(Locale.ROOT);
            if (name.matches(CONTENT)) {
                subject.content().set(name, value);
            } else if (name.matches(OF_BROWSER + "|width|height")) {
                subject.browser().set(name, value);
            } else if (name.equals("title")) {
                subject.document().set(name, value);
            } else if (name.equals("contenteditable")) {
                subject.content().set(name, String.valueOf(Values.toBoolean(value)));
            } else {
                throw Status.badValue(2, property);
            }
            return 1;
        });
    }

    /** Today's browsers let no page read the clipboard. */
    private static void paste(Dom document) {
        if (document.object() instanceof PageObject) {
            document.get("execCommand", "insertText", false, document.context().call("ClipGet"));
        } else {
            document.get("execCommand", "paste");
        }
    }

    private static int offset(Dom element, String edge) {
        return element.number("offset" + edge)
                + element.find("offsetParent")
                        .map(parent -> offset(parent, edge))
                        .orElse(0);
    }

    private static int onScreen(Dom subject, String edge) {
        if (subject.isBrowser()) {
            return subject.number(edge);
        }
        Dom window = subject.document().at("parentWindow");
        double scale = window.object() instanceof PageObject ? Values.toDouble(window.get("devicePixelRatio")) : 1;
        return (int) (scale
                * (window.number("screen" + edge)
                        + subject.content().at("getBoundingClientRect").number(edge)));
    }
}
