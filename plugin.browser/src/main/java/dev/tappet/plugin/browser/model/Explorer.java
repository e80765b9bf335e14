package dev.tappet.plugin.browser.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.Brand;
import dev.tappet.plugin.browser.engine.Browser;
import dev.tappet.plugin.browser.engine.BrowserFailure;
import dev.tappet.plugin.browser.engine.Tab;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code InternetExplorer.Application}: one window. Its browser starts at first need, when it is known whether it shows. */
public final class Explorer extends AutomationObject {
    private static final int LOADING = 1, COMPLETE = 4;
    private static final int NOT_IMPLEMENTED = 0x80004001;
    private static final Map<String, String> EDGES =
            Map.of("left", "screenX", "top", "screenY", "width", "outerWidth", "height", "outerHeight");
    /** The numbers of {@code ExecWB} that are commands of a document. */
    private static final Map<Integer, String> COMMANDS =
            Map.of(11, "cut", 12, "copy", 15, "undo", 16, "redo", 17, "selectAll", 33, "delete");

    private final ScriptContext context;
    private final List<Brand> brands;
    /** Today's browsers have no such parts to switch, so most of these are only remembered. */
    private final Map<String, Object> settings = new HashMap<>(Map.of(
            "addressbar",
            true,
            "menubar",
            true,
            "statusbar",
            true,
            "toolbar",
            true,
            "resizable",
            true,
            "statustext",
            "",
            "silent",
            false,
            "fullscreen",
            false,
            "theatermode",
            false));

    private @Nullable Page page;
    private boolean visible;
    private boolean quit;

    Explorer(ScriptContext context, List<Brand> brands) {
        super("IWebBrowser2");
        this.context = context;
        this.brands = brands;
    }

    Explorer(ScriptContext context, Browser browser, Tab tab) {
        this(context, List.of(browser.brand()));
        page = new Page(context, browser, tab);
        visible = browser.isVisible();
    }

    /** The HTML of a page that this plugin carries. */
    public static String carriedPage(String name) {
        return Page.resource(name + ".html");
    }

    @Override
    public String progId() {
        return "InternetExplorer.Application";
    }

    boolean isOpen() {
        return page != null && page.browser.isOpen(page.tab);
    }

    boolean shows(Tab tab) {
        return page != null && page.tab.equals(tab);
    }

    boolean isShownIn(Browser browser) {
        return visible && isOpen() && page().browser.equals(browser);
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "document" -> script("document");
            case "busy" -> page().window().isBusy();
            case "readystate" -> page().window().isBusy() ? LOADING : COMPLETE;
            case "locationurl" -> script("location", "href");
            case "locationname" -> title();
            case "", "name" -> "Internet Explorer";
            case "application" -> this;
            case "visible" -> visible;
            case "offline" -> false;
            case "hwnd" -> page().browser.isVisible() ? context.call("WinGetHandle", title()) : 0;
            case "left", "top", "width", "height" -> script(EDGES.getOrDefault(call.name(), ""));
            default -> Objects.requireNonNullElseGet(settings.get(call.name()), () -> act(call));
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        boolean on = Values.toBoolean(value);
        switch (call.name()) {
            case "visible" -> setVisible(on);
            case "left", "top", "width", "height" -> page().browser.place(page().tab, call.name(), Values.toInt(value));
            case "fullscreen", "theatermode" -> page().browser.show(page().tab, on ? "fullscreen" : "normal");
            case "offline" -> require(call, !on);
            default -> {
                if (!settings.containsKey(call.name())) {
                    throw call.notAssignable();
                }
            }
        }
        settings.computeIfPresent(
                call.name(), (name, before) -> before instanceof Boolean ? (Object) on : Values.toText(value));
        applySilence();
    }

    private Object act(Invocation call) {
        switch (call.name()) {
            case "navigate", "navigate2" -> {
                require(
                        call,
                        IntStream.of(3, 4)
                                .allMatch(index ->
                                        Values.toText(call.argument(index, "")).isEmpty()));
                navigate(call.argument(0));
            }
            case "goback" -> script("history", "back");
            case "goforward" -> script("history", "forward");
            case "gohome" -> navigate("about:blank");
            case "refresh", "refresh2" -> script("location", "reload");
            case "stop" -> page().browser.stop(page().tab);
            case "gosearch" -> require(call, false);
            case "execwb" -> {
                require(call, COMMANDS.containsKey(call.integer(0, 0)));
                ((ScriptObject) script("document"))
                        .get(context, "execCommand", COMMANDS.getOrDefault(call.integer(0, 0), ""));
            }
            case "quit" -> {
                quit = true;
                if (page != null) {
                    page.browser.close(page.tab);
                }
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    /** Takes what people type: a file's path, or an address without its scheme. */
    private void navigate(Object target) {
        String address = (target instanceof Secret secret && secret.startsHidden()
                        ? Secret.reveal(target)
                        : Secret.reveal(
                                target,
                                hidden -> URLEncoder.encode(hidden, UTF_8).replace("+", "%20")))
                .strip();
        if (address.regionMatches(true, 0, "javascript:", 0, "javascript:".length())) {
            ((ScriptObject) script("location")).set(context, "href", new Object[0], address);
            return;
        } else if (address.isEmpty()) {
            address = "about:blank";
        } else if (!address.matches("(?is)[a-z][-+.\\w]+:(?!\\d+(/|$)).*")) {
            Path file = context.resolve(address);
            address = file != null && Files.exists(file) ? file.toUri().toString() : "http://" + address;
        }
        page().browser.navigate(page().tab, address);
    }

    /** A headless browser cannot get a window, so its page is loaded anew in another, with the same cookies. */
    private void setVisible(boolean wanted) {
        Page before = page;
        boolean changed = visible != wanted;
        visible = wanted;
        if (before == null || !changed) {
            return;
        } else if (before.browser.isVisible()) {
            before.browser.show(before.tab, wanted ? "normal" : "minimized");
        } else if (wanted && Browsers.of(context).hasDisplay()) {
            context.await(
                    () -> !before.window().isBusy(), 10, Browsers.of(context).patience());
            Object address = script("location", "href");
            Browser shown = Browsers.of(context).browserFor(this, List.of(before.browser.brand()), true);
            page = new Page(context, shown, shown.open());
            before.browser.copyCookiesTo(shown);
            before.browser.close(before.tab);
            navigate(address);
        }
    }

    private Object title() {
        Object title = script("document", "title");
        return "".equals(title) ? script("location", "href") : title;
    }

    private Object script(String... members) {
        Object found = page().window();
        for (String member : members) {
            found = ((ScriptObject) found).get(context, member);
        }
        return found;
    }

    private Page page() {
        if (quit) {
            throw BrowserFailure.gone();
        } else if (page == null) {
            Browser browser = Browsers.of(context).browserFor(this, brands, visible);
            page = new Page(context, browser, browser.open());
            applySilence();
        }
        return Objects.requireNonNull(page);
    }

    private void applySilence() {
        if (page != null) {
            page.tab.setSilent(!visible || Values.toBoolean(settings.getOrDefault("silent", false)));
        }
    }

    private static void require(Invocation call, boolean supported) {
        if (!supported) {
            throw call.failed(NOT_IMPLEMENTED, "only Internet Explorer itself can do this");
        }
    }
}
