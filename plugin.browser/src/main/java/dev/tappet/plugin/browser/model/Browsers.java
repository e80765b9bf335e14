package dev.tappet.plugin.browser.model;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.plugin.browser.engine.Brand;
import dev.tappet.plugin.browser.engine.Browser;
import dev.tappet.plugin.browser.engine.Tab;
import java.util.ArrayList;
import java.util.List;

/** One run's browsers and their windows. Windows of one brand and visibility share a browser, and so its cookies. */
public final class Browsers implements RunState {
    private static final int SHORTEST_PATIENCE = 10_000;

    private final ScriptContext context;
    private final List<Browser> running = new ArrayList<>();
    private final List<Explorer> windows = new ArrayList<>();
    private final Mailbox mailbox;
    private long loadTimeout = 300_000;
    private boolean notifying = true;

    private Browsers(ScriptContext context) {
        this.context = context;
        this.mailbox = new Mailbox(context);
    }

    public static Browsers of(ScriptContext context) {
        return context.state(Browsers.class, () -> new Browsers(context));
    }

    public long loadTimeout() {
        return loadTimeout;
    }

    public void setLoadTimeout(long milliseconds) {
        loadTimeout = milliseconds;
    }

    public boolean isNotifying() {
        return notifying;
    }

    public void setNotifying(boolean notifying) {
        this.notifying = notifying;
    }

    /** The open windows, oldest first, with those that pages have opened. */
    public List<Explorer> windows() {
        for (Browser browser : List.copyOf(running)) {
            for (Tab tab : browser.isRunning() ? browser.pages() : List.<Tab>of()) {
                if (windows.stream().noneMatch(window -> window.shows(tab))) {
                    windows.add(new Explorer(context, browser, tab));
                }
            }
        }
        windows.removeIf(window -> !window.isOpen());
        return List.copyOf(windows);
    }

    Mailbox mailbox() {
        return mailbox;
    }

    /** For how long a page may leave a call unanswered. */
    long patience() {
        return Math.max(loadTimeout, SHORTEST_PATIENCE);
    }

    /** A browser in which {@code window} is about to open. */
    Browser browserFor(Explorer window, List<Brand> brands, boolean wantsVisible) {
        boolean visible = wantsVisible && hasDisplay();
        if (!windows.contains(window)) {
            windows.add(window);
        }
        for (Browser browser : running) {
            if (browser.isRunning() && browser.isVisible() == visible && brands.contains(browser.brand())) {
                return browser;
            }
        }
        Browser started = Browser.start(context, Brand.find(context, brands), visible);
        running.add(started);
        return started;
    }

    boolean hasDisplay() {
        boolean found = context.service(HostService.class).mayHaveDesktop(context);
        if (!found) {
            context.warnOnce("there is no display, so the browser stays hidden");
        }
        return found;
    }

    @Override
    public boolean inUse() {
        return true;
    }

    /** As in Internet Explorer, a window that the script has shown and not quit stays for its user. */
    @Override
    public void close() {
        for (Browser browser : running) {
            if (browser.isVisible() && windows.stream().anyMatch(window -> window.isShownIn(browser))) {
                browser.leave();
            } else {
                browser.end();
            }
        }
        running.clear();
    }
}
