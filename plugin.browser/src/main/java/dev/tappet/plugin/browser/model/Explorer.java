package dev.tappet.plugin.browser.model;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.Brand;
import dev.tappet.plugin.browser.engine.Browser;
import dev.tappet.plugin.browser.engine.BrowserFailure;
import dev.tappet.plugin.browser.engine.Request;
import dev.tappet.plugin.browser.engine.Tab;
import dev.tappet.plugin.gui.api.Embeddable;
import dev.tappet.plugin.gui.api.Forms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code InternetExplorer.Application}: one window. Its browser starts at first need, when it is known whether it shows. */
public final class Explorer extends AutomationObject implements ComService.EventSource, Embeddable {
    private static final int LOADING = 1, COMPLETE = 4;
    private static final int NOT_IMPLEMENTED = 0x80004001;
    /** The flags of {@code Navigate} that ask for another window or tab. */
    private static final int ELSEWHERE = 0x1801;

    private static final String BLANK = "about:blank";
    private static final Map<String, String> EDGES =
            Map.of("left", "screenX", "top", "screenY", "width", "outerWidth", "height", "outerHeight");
    /** The numbers of {@code ExecWB} that are commands of a document. */
    private static final Map<Integer, String> COMMANDS =
            Map.of(11, "cut", 12, "copy", 15, "undo", 16, "redo", 17, "selectAll", 33, "delete");

    private final ScriptContext context;
    private final List<Brand> brands;
    /** Today's browsers have no such parts to switch, so most of these are only remembered. */
    private final Map<String, Object> settings = new HashMap<>(Map.of("statustext", ""));

    private final Map<String, Object> properties = new HashMap<>();
    private final ExplorerEvents events;
    private boolean isControl;
    private @Nullable Page page;
    private Object handle = 0;
    private boolean visible;
    private boolean quit;

    Explorer(ScriptContext context, List<Brand> brands) {
        super("IWebBrowser2");
        this.context = context;
        this.brands = brands;
        this.events = new ExplorerEvents(this, Browsers.of(context).mailbox());
        Stream.of("addressbar", "menubar", "statusbar", "toolbar", "resizable", "registerasdroptarget")
                .forEach(name -> settings.put(name, true));
        Stream.of("silent", "fullscreen", "theatermode", "registerasbrowser")
                .forEach(name -> settings.put(name, false));
    }

    Explorer(ScriptContext context, Browser browser, Tab tab) {
        this(context, List.of(browser.brand()));
        page = new Page(context, browser, tab);
        visible = browser.isVisible();
        configure();
    }

    /** {@code Shell.Explorer}: one that has no window of its own. */
    static Explorer control(ScriptContext context) {
        Explorer made = new Explorer(context, List.of(Brand.values()));
        made.isControl = true;
        return made;
    }

    @Override
    public String progId() {
        return isControl ? "Shell.Explorer.2" : "InternetExplorer.Application";
    }

    /** The id of its control in a script's window, or 0. */
    public int controlId() {
        return page == null || page.embedding == null ? 0 : page.embedding.id();
    }

    @Override
    public int embed(ScriptContext caller, Forms forms, Area place) {
        if (controlId() != 0 || (page != null && page.browser.isVisible())) {
            return context.fail(1, 0);
        }
        isControl = true;
        Page shown;
        try {
            shown = page();
        } catch (ObjectError e) {
            context.warnOnce("GUICtrlCreateObj: " + e.description());
            return context.fail(1, 0);
        }
        Embedding added = Embedding.add(context, forms, place, shown, this::openWindow);
        if (added == null) {
            return context.fail(1, 0);
        }
        shown.embedding = added;
        shown.tab.setPresenter(added::present);
        visible = true;
        configure();
        return added.id();
    }

    @Override
    public Runnable listen(String eventInterface, ComService.Listener listener) {
        Runnable stop = events.subscribe(eventInterface, listener);
        configure();
        return stop;
    }

    /** An address as the script knows it. */
    String known(String address) {
        String blank = isControl && page != null ? page.browser.blankFile() : BLANK;
        return address.startsWith(blank) ? BLANK + address.substring(blank.length()) : address;
    }

    void watchTitle(Consumer<String> changed) {
        try {
            page().events.watchTitle(changed);
        } catch (ObjectError e) {
            // The page has been left already.
        }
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
            case "locationurl" -> address();
            case "locationname" -> title();
            case "", "name" -> "Internet Explorer";
            case "application", "parent" -> this;
            case "type" -> "HTML Document";
            case "toplevelcontainer" -> !isControl;
            case "getproperty" -> properties.getOrDefault(call.text(0), "");
            case "visible" -> visible;
            case "offline" -> false;
            case "hwnd" -> handle();
            case "left", "top", "width", "height" -> {
                Embedding control = page().embedding;
                yield control == null ? script(EDGES.getOrDefault(call.name(), "")) : control.edge(call.name());
            }
            default -> Objects.requireNonNullElseGet(settings.get(call.name()), () -> act(call));
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        boolean on = Values.toBoolean(value);
        switch (call.name()) {
            case "visible" -> setVisible(on);
            case "left", "top", "width", "height" -> {
                Embedding control = page().embedding;
                if (control == null) {
                    page().browser.place(page().tab, call.name(), Values.toInt(value));
                } else {
                    control.setEdge(call.name(), Values.toInt(value));
                }
            }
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
        configure();
    }

    private Object act(Invocation call) {
        switch (call.name()) {
            case "navigate", "navigate2" -> navigate(call);
            case "putproperty" -> properties.put(call.text(0), Values.retain(call.argument(1)));
            case "goback" -> script("history", "back");
            case "goforward" -> script("history", "forward");
            case "gohome" -> load(new Request(BLANK));
            case "refresh", "refresh2" -> ((ScriptObject) script("document")).get(context, "execCommand", "refresh");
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
                    Browsers.of(context).mailbox().deliver();
                }
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    /** Its arguments are the address, flags, the name of a frame, data to post, and headers. */
    private void navigate(Invocation call) {
        String address = Addresses.of(context, call.argument(0));
        String frame = (call.integer(1, 0) & ELSEWHERE) != 0 ? "_blank" : Values.toText(call.argument(2, ""));
        Request request =
                new Request(address, Addresses.body(call.argument(3, "")), Addresses.headers(call.argument(4, "")));
        if (frame.matches("(?i)|_self|_top")) {
            load(request);
        } else {
            require(call, request.equals(new Request(address)));
            page().window().get(context, "open", address, frame);
        }
    }

    private void load(Request request) {
        String address = request.address();
        Page shown = page();
        if (address.matches("(?is)javascript:.*")) {
            ((ScriptObject) script("location")).set(context, "href", new Object[0], address);
        } else if (address.matches("(?is)about:.*<.*")) {
            // Internet Explorer shows the HTML that follows.
            load(new Request(BLANK));
            awaitLoad(shown);
            ScriptObject document = (ScriptObject) script("document");
            document.get(context, "write", address.substring("about:".length()));
            document.get(context, "close");
        } else {
            boolean blank = isControl && address.equalsIgnoreCase(BLANK);
            shown.browser.navigate(shown.tab, blank ? new Request(shown.browser.blankFile()) : request);
        }
    }

    private void openWindow(String address) {
        Explorer opened = new Explorer(context, brands);
        opened.setVisible(true);
        opened.load(new Request(address));
    }

    private void awaitLoad(Page loading) {
        context.await(() -> !loading.window().isBusy(), 10, Browsers.of(context).patience());
    }

    /** A headless browser cannot get a window, so its page is loaded anew in another, with the same cookies. */
    private void setVisible(boolean wanted) {
        Page before = page;
        boolean changed = visible != wanted;
        visible = wanted;
        if (before == null || !changed || isControl) {
            return;
        } else if (before.browser.isVisible()) {
            before.browser.show(before.tab, wanted ? "normal" : "minimized");
        } else if (wanted && Browsers.of(context).hasDisplay()) {
            awaitLoad(before);
            String address = address();
            Browser shown = Browsers.of(context).browserFor(this, List.of(before.browser.brand()), true);
            page = new Page(context, shown, shown.open());
            before.browser.copyCookiesTo(shown);
            before.tab.setWatcher(null);
            before.browser.close(before.tab);
            configure();
            load(new Request(address));
        }
    }

    private Object title() {
        Object title = script("document", "title");
        return "".equals(title) ? address() : title;
    }

    private String address() {
        // A page that is being left may not answer.
        String told = page().window().isBusy() ? "" : Values.toText(script("location", "href"));
        return known(
                told.isEmpty() || told.startsWith("chrome-error:") ? page().tab.address() : told);
    }

    private Object handle() {
        Page shown = page();
        if (shown.embedding != null) {
            return shown.embedding.handle();
        } else if (!isOpen()) {
            throw BrowserFailure.gone();
        } else if (Values.toLong(handle) == 0 && shown.browser.isVisible()) {
            handle = shown.findWindow();
        }
        return handle;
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
            Browser browser = Browsers.of(context).browserFor(this, brands, visible && !isControl);
            page = new Page(context, browser, browser.open());
            configure();
        }
        return Objects.requireNonNull(page);
    }

    private void configure() {
        if (page != null) {
            page.tab.setSilent(!visible || Values.toBoolean(settings.getOrDefault("silent", false)));
            page.tab.setWatcher(events);
            if (events.isWanted("BeforeNavigate2")) {
                page.browser.intercept(page.tab);
            }
        }
    }

    private static void require(Invocation call, boolean supported) {
        if (!supported) {
            throw call.failed(NOT_IMPLEMENTED, "only Internet Explorer itself can do this");
        }
    }
}
