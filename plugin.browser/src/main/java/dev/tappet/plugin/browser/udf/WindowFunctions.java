package dev.tappet.plugin.browser.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.browser.udf.Status.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.Resources;
import dev.tappet.plugin.browser.model.Browsers;
import dev.tappet.plugin.browser.model.Explorer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Opening, finding, loading and closing windows. */
@Needs(
        optional = {
            "WinGetHandle",
            "WinGetTitle",
            "ControlGetHandle",
            "GUICtrlGetHandle",
            "GUICtrlSetPos",
            "MsgBox",
            "InputBox"
        },
        services = HostService.class)
@Component(service = FunctionLibrary.class)
@Include(name = INCLUDE, source = "IE.au3")
@Option(
        name = WindowFunctions.ENGINE,
        initial = "InternetExplorer.Application",
        doc =
                "The class that _IECreate creates. Tappet.Browser is never Internet Explorer itself, and Tappet.Chromium, Tappet.Edge and Tappet.Firefox name one browser.")
public final class WindowFunctions implements FunctionLibrary {
    static final String ENGINE = "IEEngine";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_IECreate", include = INCLUDE, doc = """
            Opens a browser's window at an address, and returns it. A hidden one is headless. With tryAttach it returns a \
            window that is at that address already, with @extended 1. @error is 1 if no browser starts, and 6 if the page \
            does not load in time. The other codes of IE.au3 are: 2 a COM error, 3 no object, 4 the wrong kind of object, \
            5 a bad value, 7 no match, 8 access denied, and 9 the browser has gone.""")
    @Needs(value = "ObjCreate", optional = "WinActivate")
    public Object create(
            ScriptContext context,
            @Default("about:blank") Object address,
            @Default("False") boolean tryAttach,
            @Default("True") boolean visible,
            @Default("True") boolean wait,
            @Default("True") boolean takeFocus) {
        return Status.run(context, 0, () -> {
            Optional<Dom> open = tryAttach ? matching(context, address, "url").findFirst() : Optional.empty();
            if (open.isPresent()) {
                if (takeFocus && visible && Values.toLong(open.get().get("HWND")) != 0) {
                    context.call(
                            "WinActivate", new Pointer(Values.toLong(open.get().get("HWND"))));
                }
                context.setExtended(1);
                return open.get();
            }
            Dom browser = created(context, context.option(ENGINE));
            try {
                browser.set("Visible", visible);
                browser.thenWait(wait, () -> browser.get("Navigate", address));
            } catch (ObjectError e) {
                throw new Status(Status.GENERAL, 0, e.description());
            }
            return browser;
        });
    }

    @Builtin(
            name = "_IECreateEmbedded",
            include = INCLUDE,
            doc = "Returns a browser for GUICtrlCreateObj, which shows its page in a script's window.")
    @Needs("ObjCreate")
    public Object createEmbedded(ScriptContext context) {
        String engine = Values.toText(context.option(ENGINE));
        return Status.run(
                context, 0, () -> created(context, engine.matches("(?i)Tappet\\..*") ? engine : "Shell.Explorer.2"));
    }

    @Builtin(name = "_IEAttach", include = INCLUDE, doc = """
            Returns the window whose title, windowtitle, url, text or html has some text, or that has an hwnd. In the mode \
            instance any window matches, and in the mode embedded a page in the window with that title. The last argument counts the matches from 1. @error is 7 if there is none.""")
    @Needs("ObjCreate")
    @Support(
            level = PARTIAL,
            lacks =
                    "It finds this script's windows, those that their pages have opened, and on Windows Internet Explorer's own. In the mode embedded it finds no ActiveX control, and dialogbox is refused.")
    public Object attach(
            ScriptContext context, Object wanted, @Default("title") String mode, @Default("1") int instance) {
        return Status.run(context, 0, () -> {
            if (!mode.matches("(?i)title|windowtitle|url|text|html|hwnd|instance|embedded")) {
                throw Status.badValue(2, mode);
            } else if (instance < 1) {
                throw Status.badValue(3, instance);
            }
            return matching(context, wanted, mode.toLowerCase(Locale.ROOT))
                    .skip(instance - 1L)
                    .findFirst()
                    .orElseThrow(() -> Status.noMatch(1, wanted));
        });
    }

    @Builtin(
            name = "_IENavigate",
            include = INCLUDE,
            doc = "Loads an address into a browser or a frame, and returns -1. @error is as for _IELoadWait.")
    public Object navigate(ScriptContext context, Object target, Object address, @Default("True") boolean wait) {
        return Status.on(
                context,
                target,
                window -> window.thenWait(
                        wait,
                        () -> (window.isBrowser() ? window : window.document().at("parentWindow"))
                                .get("navigate", address)));
    }

    @Builtin(name = "_IELoadWait", include = INCLUDE, doc = """
            Waits for a delay, and then until the page has loaded. Returns 1, or 0 with @error 6 after the time-out, and 9 \
            if the browser has gone.""")
    public Object loadWait(
            ScriptContext context, Object target, @Default("0") long delay, @Default("-1") long timeout) {
        return Status.on(context, target, subject -> {
            context.sleep(delay);
            subject.awaitLoad(timeout < 0 ? Browsers.of(context).loadTimeout() : timeout);
            return 1;
        });
    }

    @Builtin(
            name = "_IELoadWaitTimeout",
            include = INCLUDE,
            doc =
                    "Sets for how many milliseconds a page may load, and returns 1. With -1 it returns the limit, which starts at 300000.")
    public Object loadWaitTimeout(ScriptContext context, @Default("-1") long timeout) {
        if (timeout < 0) {
            return Values.narrow(Browsers.of(context).loadTimeout());
        }
        Browsers.of(context).setLoadTimeout(timeout);
        return 1;
    }

    @Builtin(
            name = "_IEErrorNotify",
            include = INCLUDE,
            doc =
                    "Sets whether the functions of IE.au3 say on standard error why they fail, and returns 1. With no argument it returns the setting.")
    public Object errorNotify(ScriptContext context, @Default("-1") int notify) {
        if (notify == -1) {
            return Browsers.of(context).isNotifying();
        }
        Browsers.of(context).setNotifying(notify != 0);
        return 1;
    }

    @Builtin(
            name = "_IEQuit",
            include = INCLUDE,
            doc = "Closes a browser's window, sets the variable to 0, and returns 1.")
    public Object quit(ScriptContext context, Reference browser) {
        return Status.on(context, browser.get(), window -> {
            window.browser().get("Quit");
            browser.set(0);
            return 1;
        });
    }

    @Builtin(
            name = "_IE_Example",
            include = INCLUDE,
            doc = "Opens a page to try things on, and returns its browser: basic, form, frameset, iframe or table.")
    @Needs("ObjCreate")
    public Object example(ScriptContext context, @Default("basic") String page) {
        return showCarried(context, page.matches("(?i)basic|form|frameset|iframe|table") ? page : null, page);
    }

    @Builtin(name = "_IE_Introduction", include = INCLUDE, doc = "Opens a page about IE.au3, and returns its browser.")
    @Needs("ObjCreate")
    public Object introduction(ScriptContext context, @Default("basic") String page) {
        return showCarried(context, page.equalsIgnoreCase("basic") ? "introduction" : null, page);
    }

    @Builtin(
            name = "_IE_VersionInfo",
            include = INCLUDE,
            doc =
                    "Returns the version of IE.au3 that these functions follow: its kind, three numbers, its date and its name.")
    public ScriptArray versionInfo() {
        return ScriptArray.of("V", 3, 1, 0, "20200518", "V3.1-0");
    }

    private static Object showCarried(ScriptContext context, @Nullable String page, String asked) {
        return Status.run(context, 0, () -> {
            if (page == null) {
                throw Status.badValue(1, asked);
            }
            Dom browser = created(context, context.option(ENGINE));
            browser.set("Visible", true);
            browser.thenWait(true, () -> browser.get("Navigate", "about:blank"));
            DocumentFunctions.write(browser, Resources.text(page.toLowerCase(Locale.ROOT) + ".html"));
            return browser;
        });
    }

    private static Dom created(ScriptContext context, Object className) {
        if (context.call("ObjCreate", className) instanceof ScriptObject made) {
            return new Dom(context, made);
        }
        throw new Status(Status.GENERAL, 0, "the class " + className + " cannot be created");
    }

    private static Stream<Dom> matching(ScriptContext context, Object wanted, String mode) {
        Stream<Dom> windows = Browsers.of(context).windows().stream().map(window -> new Dom(context, window));
        if (Support.Platform.current() == Support.Platform.WINDOWS) {
            windows = Stream.concat(windows, explorersOfWindows(context));
        }
        return windows.filter(window -> {
            try {
                return matches(window, wanted, mode);
            } catch (ObjectError | Status e) {
                // It has just been closed, or shows no page.
                return false;
            }
        });
    }

    private static Stream<Dom> explorersOfWindows(ScriptContext context) {
        try {
            return created(context, "Shell.Application").at("Windows").items().stream();
        } catch (ObjectError | Status e) {
            // Without a desktop shell there are none.
            return Stream.empty();
        }
    }

    private static boolean matches(Dom window, Object wanted, String mode) {
        int control = window.object() instanceof Explorer own ? own.controlId() : 0;
        if (control != 0 || mode.equals("embedded")) {
            return control != 0
                    && mode.equals("embedded")
                    && Values.toLong(window.context().call("ControlGetHandle", wanted, "", control))
                            == Values.toLong(window.get("HWND"));
        }
        String title = window.document().text("title");
        if (mode.equals("hwnd")) {
            return Values.toLong(wanted) != 0 && Values.toLong(window.get("HWND")) == Values.toLong(wanted);
        }
        String text = switch (mode) {
            case "url" -> window.text("LocationURL");
            case "text" -> window.content().text("innerText");
            case "html" -> window.content().text("innerHTML");
            case "windowtitle" -> {
                long handle = Values.toLong(window.get("HWND"));
                yield (handle == 0 ? "" : window.context().call("WinGetTitle", new Pointer(handle)) + "\n") + title
                        + " - Internet Explorer";
            }
            default -> title;
        };
        return mode.equals("instance") || DocumentFunctions.contains(text, Values.toText(wanted));
    }
}
