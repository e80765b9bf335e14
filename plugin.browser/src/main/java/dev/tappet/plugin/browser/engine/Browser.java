package dev.tappet.plugin.browser.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running browser. A subclass speaks its protocol. Every wait has a limit, and ends when the browser does. */
public abstract sealed class Browser permits Chromium, Firefox {
    private static final int POLL_MILLISECONDS = 10;
    private static final int COMMAND_MILLISECONDS = 60_000;

    final ScriptContext context;
    final Wire wire;
    final BrowserProcess process;
    final Map<String, Tab> tabs = new ConcurrentHashMap<>();
    private final Brand brand;
    private final boolean visible;

    Browser(ScriptContext context, Brand brand, boolean visible) throws IOException {
        this.context = context;
        this.brand = brand;
        this.visible = visible;
        this.process = new BrowserProcess();
        this.wire = new Wire(
                event -> heard(
                        Wire.text(event, "method"),
                        Wire.text(event, "sessionId"),
                        Objects.requireNonNullElse(event.get("params"), JsonNull.INSTANCE)),
                () -> {
                    if (!isRunning()) {
                        tabs.values().forEach(Tab::close);
                    }
                    context.wake();
                });
    }

    public static Browser start(ScriptContext context, Brand.Installed installed, boolean visible) {
        Browser browser = null;
        try {
            browser = installed.brand() == Brand.FIREFOX
                    ? new Firefox(context, visible)
                    : new Chromium(context, installed.brand(), visible);
            browser.launch(installed.program().toString());
            Browser started = browser;
            browser = null;
            return started;
        } catch (IOException e) {
            throw BrowserFailure.of(BrowserFailure.FAILED, installed.program() + " did not start: " + e.getMessage());
        } finally {
            if (browser != null) {
                browser.end();
            }
        }
    }

    public final boolean isVisible() {
        return visible;
    }

    public final Brand brand() {
        return brand;
    }

    public final boolean isRunning() {
        return !wire.isClosed();
    }

    public final boolean isOpen(Tab tab) {
        return isRunning() && !tab.closed;
    }

    /** A window for the script: the one that the browser has started with, or else a new one. */
    public final Tab open() {
        boolean fresh =
                tabs.isEmpty() && context.await(() -> !pageIds().isEmpty(), POLL_MILLISECONDS, COMMAND_MILLISECONDS);
        return adopt(fresh ? pageIds().get(0) : createWindow());
    }

    /** Every page, those that other pages have opened too. */
    public final List<Tab> pages() {
        return pageIds().stream().map(this::adopt).filter(this::isOpen).toList();
    }

    /** The text that a JavaScript expression gives in the top window, or "" if it gives none. */
    public final String evaluate(Tab tab, String expression, long limit) {
        if (tab.held != null && brand != Brand.FIREFOX) {
            // Chromium lets nothing reach a page that is about to be left. The request is made again afterwards.
            refuse(tab, tab.held);
            tab.held = null;
        }
        return Wire.text(await(tab, sendExpression(tab, expression), limit), "result", "value");
    }

    /** From any thread: the text that an expression gives, or its promise. It fails if the page is left before. */
    public final CompletableFuture<String> promise(Tab tab, String expression) {
        return sendExpression(tab, expression).thenApply(reply -> Wire.text(reply, "result", "value"));
    }

    /** Starts loading a page, and does not wait. */
    public final void navigate(Tab tab, Request request) {
        requireOpen(tab);
        tab.amendment = request.isPlain() ? null : request;
        if (tab.amendment != null) {
            intercept(tab);
        }
        tab.follow(sendAddress(tab, request.address()).whenComplete((reply, failure) -> {
            if (failure instanceof ObjectError refusal
                    && refusal.description().matches("(?s).*(valid URL|not allowed).*")) {
                // The address is left out, since it may hold a secret.
                inScript(() -> context.warnOnce("Navigate: the browser does not take this address"));
            }
        }));
    }

    /** From now on, each request for a page waits for the script's thread and the tab's watcher. */
    public final void intercept(Tab tab) {
        if (!tab.intercepted) {
            tab.intercepted = true;
            pauseRequests(tab);
        }
    }

    /** The address of an empty file. Unlike {@code about:blank}, what is written into it may show the user's files. */
    public final String blankFile() {
        return process.blankFile().toUri().toString();
    }

    /** Says that the script has done something to which the page may answer by loading another. */
    public final void acted(Tab tab) {
        tab.expectNavigation(brand == Brand.FIREFOX ? 400 : 100);
    }

    public final boolean isBusy(Tab tab) {
        context.await(tab::isSettled, POLL_MILLISECONDS, -1);
        requireOpen(tab);
        return tab.isLoading();
    }

    /** Closes a window, and with the last one the browser. */
    public final void close(Tab tab) {
        requireOpen(tab);
        tab.close();
        if (tabs.values().stream().allMatch(other -> other.closed)) {
            end();
        } else {
            closeWindow(tab);
        }
    }

    /** From any thread: closes a window. The browser stays for the next. */
    public final void discard(Tab tab) {
        tab.close();
        closeWindow(tab);
    }

    public final void end() {
        process.end();
        wire.close();
    }

    /** Lets go of it, and leaves it to its user. */
    public void leave() {
        wire.close();
    }

    public abstract Screen screen(Tab tab);

    public abstract void stop(Tab tab);

    /** Sets {@code left}, {@code top}, {@code width} or {@code height}. */
    public abstract void place(Tab tab, String edge, int pixels);

    /** Makes a window {@code normal}, {@code minimized} or {@code fullscreen}. */
    public abstract void show(Tab tab, String state);

    /** Gives this browser's cookies to another of the same brand. */
    public abstract void copyCookiesTo(Browser other);

    abstract void launch(String program) throws IOException;

    abstract List<String> pageIds();

    abstract String createWindow();

    abstract void closeWindow(Tab tab);

    abstract void attach(Tab tab);

    abstract CompletableFuture<JsonObject> sendExpression(Tab tab, String expression);

    abstract CompletableFuture<JsonObject> sendAddress(Tab tab, String address);

    abstract void pauseRequests(Tab tab);

    /** Lets a paused request go on, as it was unless it has been changed. */
    abstract void resume(Tab tab, String id, @Nullable Request changed);

    abstract void refuse(Tab tab, String id);

    abstract void answerDialog(Tab tab, String frame, Optional<String> answer);

    abstract void heard(String event, String session, JsonElement details);

    /** Nobody can answer a hidden window's dialog. A question is declined, since agreeing might do harm. */
    final void dialogOpened(Tab tab, String frame, Dialog dialog) {
        Dialog.Presenter presenter = tab.presenter;
        if (presenter != null && !tab.silent) {
            inScript(() -> answerDialog(tab, frame, presenter.present(dialog)));
        } else if (!visible || tab.silent) {
            boolean harmless = dialog.type().matches("alert|beforeunload");
            answerDialog(tab, frame, harmless ? Optional.of("") : Optional.empty());
            if (!harmless) {
                context.post(() ->
                        context.warnOnce("the page asked \"" + dialog.message() + "\", and was answered with Cancel"));
            }
        }
    }

    final void requestPaused(Tab tab, String id, boolean top, Request request) {
        inScript(() -> {
            Request amendment = top ? tab.amendment : null;
            Request sent = amendment == null ? request : request.amendedBy(amendment);
            Watcher watcher = tab.watcher;
            if (top) {
                tab.amendment = null;
                tab.held = id;
            }
            boolean allowed =
                    watcher == null || (amendment != null && amendment.equals(tab.allowed)) || watcher.allows(sent);
            boolean givenUp = top && !id.equals(tab.held);
            if (top) {
                tab.held = null;
                tab.allowed = null;
            }
            if (!allowed) {
                refuse(tab, id);
            } else if (!givenUp) {
                resume(tab, id, amendment == null ? null : sent);
            } else if (isOpen(tab)) {
                tab.allowed = sent;
                navigate(tab, sent);
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The browser's thread does not wait for the script.
    private void inScript(Runnable work) {
        context.thread().submit(() -> {
            work.run();
            return true;
        });
    }

    /** A request whose change the browser does not take, as for a malformed header, would wait for ever. */
    @SuppressWarnings("FutureReturnValueIgnored")
    final void refuseIfFailed(CompletableFuture<JsonObject> resumed, Tab tab, String id, @Nullable Request changed) {
        resumed.whenComplete((reply, failure) -> {
            if (failure != null && changed != null && isOpen(tab)) {
                refuse(tab, id);
                inScript(() -> context.warnOnce("Navigate: the browser does not send these headers or this data"));
            }
        });
    }

    final JsonObject command(String method, Map<String, ?> parameters) {
        return await(null, wire.send("", method, parameters), COMMAND_MILLISECONDS);
    }

    final JsonObject command(Tab tab, String method, Map<String, ?> parameters) {
        return await(tab, wire.send(tab.session, method, parameters), COMMAND_MILLISECONDS);
    }

    static Stream<JsonElement> listed(JsonObject reply, String name) {
        return reply.has(name) ? reply.getAsJsonArray(name).asList().stream() : Stream.empty();
    }

    private Tab adopt(String id) {
        Tab tab = tabs.get(id);
        if (tab == null) {
            tab = new Tab(id);
            tabs.put(id, tab);
            attach(tab);
        }
        return tab;
    }

    private JsonObject await(@Nullable Tab tab, CompletableFuture<JsonObject> reply, long limit) {
        context.await(() -> reply.isDone() || (tab != null && tab.closed), COMMAND_MILLISECONDS, limit);
        if (tab != null && (!reply.isDone() || reply.isCompletedExceptionally())) {
            requireOpen(tab);
        }
        if (!reply.isDone()) {
            throw BrowserFailure.of(BrowserFailure.TIMED_OUT, "the page has not answered for " + limit + " ms");
        }
        try {
            return reply.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof ObjectError refusal ? refusal : BrowserFailure.gone();
        }
    }

    private void requireOpen(Tab tab) {
        if (!isOpen(tab)) {
            throw BrowserFailure.gone();
        }
    }
}
