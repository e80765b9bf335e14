package dev.tappet.plugin.browser.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Binary;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Firefox, through WebDriver BiDi. */
final class Firefox extends Browser {
    /** Being driven, Firefox turns off updates and reports itself, but only once it has started. */
    private static final String QUIET =
            "app.update.auto app.normandy.enabled browser.shell.checkDefaultBrowser browser.aboutwelcome.enabled"
                    + " datareporting.policy.dataSubmissionEnabled datareporting.healthreport.uploadEnabled toolkit.telemetry.enabled"
                    + " network.captive-portal-service.enabled network.connectivity-service.enabled dom.push.connection.enabled"
                    + " dom.disable_open_during_load";

    private static final int LEAVE_SECONDS = 2;
    private static final String ERROR_PAGE = "(?s)about:(\\w*error|blocked)\\?.*";

    /** The page that each frame is in. */
    private final Map<String, String> pageOfFrame = new ConcurrentHashMap<>();

    /** The latest request for a page in each frame. */
    private final Map<String, Paused> requests = new ConcurrentHashMap<>();

    /** The address of the latest request that was refused. Firefox may announce it once more, and then never end it. */
    private volatile String refused = "";

    private record Paused(String id, String address) {}

    Firefox(ScriptContext context, boolean visible) throws IOException {
        super(context, Brand.FIREFOX, visible);
    }

    @Override
    void launch(String program) throws IOException {
        Files.write(
                process.profile().resolve("user.js"),
                Stream.of(QUIET.split(" ", -1))
                        .map(name -> "user_pref(\"" + name + "\", false);")
                        .toList());
        // A page that comes back from this cache tells of no end to its loading.
        Files.writeString(
                process.profile().resolve("user.js"),
                "user_pref(\"browser.sessionhistory.max_total_viewers\", 0);\n",
                StandardOpenOption.APPEND);
        List<String> command = new ArrayList<>(List.of(
                program,
                "--no-remote",
                "--remote-debugging-port=0",
                "--profile",
                process.profile().toString(),
                "about:blank"));
        if (!isVisible()) {
            command.add("--headless");
        }
        Matcher port =
                process.start(context, command, "WebDriverBiDiServer.json", Pattern.compile("\"ws_port\": *(\\d+)\\D"));
        wire.connect(URI.create("ws://127.0.0.1:" + port.group(1) + "/session"));
        command(
                "session.new",
                Map.of(
                        "capabilities",
                        Map.of("alwaysMatch", Map.of("unhandledPromptBehavior", Map.of("default", "ignore")))));
        command("session.subscribe", Map.of("events", List.of("browsingContext")));
    }

    @Override
    List<String> pageIds() {
        return listed(command("browsingContext.getTree", Map.of("maxDepth", 0)), "contexts")
                .map(page -> Wire.text(page, "context"))
                .toList();
    }

    @Override
    String createWindow() {
        return Wire.text(command("browsingContext.create", Map.of("type", "window")), "context");
    }

    @Override
    void closeWindow(Tab tab) {
        wire.tell("", "browsingContext.close", Map.of("context", tab.id));
    }

    /** The one session hears of every page. */
    @Override
    void attach(Tab tab) {}

    @Override
    CompletableFuture<JsonObject> sendExpression(Tab tab, String expression) {
        return wire.send(
                "",
                "script.evaluate",
                Map.of(
                        "expression",
                        expression,
                        "target",
                        Map.of("context", tab.id),
                        "awaitPromise",
                        true,
                        "userActivation",
                        true));
    }

    @Override
    CompletableFuture<JsonObject> sendAddress(Tab tab, String address) {
        return wire.send("", "browsingContext.navigate", Map.of("context", tab.id, "url", address, "wait", "complete"));
    }

    /** It cannot be told to pause only the requests for pages. */
    @Override
    void pauseRequests(Tab tab) {
        command(
                "session.subscribe",
                Map.of("events", List.of("network.beforeRequestSent"), "contexts", List.of(tab.id)));
        command("network.addIntercept", Map.of("phases", List.of("beforeRequestSent"), "contexts", List.of(tab.id)));
    }

    @Override
    void resume(Tab tab, String id, @Nullable Request changed) {
        Map<String, Object> request = new HashMap<>(Map.of("request", id));
        if (changed != null) {
            request.put("method", changed.method());
            request.put(
                    "headers",
                    changed.headers().entrySet().stream()
                            .map(header -> Map.of(
                                    "name",
                                    header.getKey(),
                                    "value",
                                    Map.of("type", "string", "value", header.getValue())))
                            .toList());
            if (changed.body().length() > 0) {
                request.put("body", Map.of("type", "base64", "value", changed.bodyInBase64()));
            }
        }
        refuseIfFailed(wire.send("", "network.continueRequest", request), tab, id, changed);
    }

    /** It tells of no end to such a navigation. */
    @Override
    void refuse(Tab tab, String id) {
        requests.forEach((frame, request) -> {
            if (request.id().equals(id)) {
                refused = request.address();
                tab.loading.remove(frame);
            }
        });
        wire.tell("", "network.failRequest", Map.of("request", id));
    }

    @Override
    void answerDialog(Tab tab, String frame, Optional<String> answer) {
        wire.tell(
                "",
                "browsingContext.handleUserPrompt",
                Map.of("context", frame, "accept", answer.isPresent(), "userText", answer.orElse("")));
    }

    @Override
    public Screen screen(Tab tab) {
        return new FirefoxScreen(this, tab);
    }

    /** Its session would outlast the connection, and go on pausing requests. */
    @Override
    public void leave() {
        wire.send("", "session.end", Map.of())
                .exceptionally(gone -> new JsonObject())
                .completeOnTimeout(new JsonObject(), LEAVE_SECONDS, TimeUnit.SECONDS)
                .join();
        super.leave();
    }

    @Override
    public void stop(Tab tab) {
        command(
                tab,
                "script.evaluate",
                Map.of("expression", "stop()", "target", Map.of("context", tab.id), "awaitPromise", false));
        tab.follow(CompletableFuture.completedFuture(""));
        tab.loading.clear();
    }

    @Override
    public void place(Tab tab, String edge, int pixels) {
        command(
                "browser.setClientWindowState",
                Map.of(
                        "clientWindow",
                        windowOf(tab),
                        "state",
                        "normal",
                        edge.equals("left") ? "x" : edge.equals("top") ? "y" : edge,
                        pixels));
    }

    @Override
    public void show(Tab tab, String state) {
        command("browser.setClientWindowState", Map.of("clientWindow", windowOf(tab), "state", state));
    }

    @Override
    public void copyCookiesTo(Browser other) {
        listed(command("storage.getCookies", Map.of()), "cookies")
                .forEach(cookie -> other.command("storage.setCookie", Map.of("cookie", cookie)));
    }

    @Override
    void heard(String event, String session, JsonElement details) {
        String frame = Wire.text(details, "context");
        String parent = Wire.text(details, "parent");
        if (!parent.isEmpty()) {
            pageOfFrame.put(frame, pageOfFrame.getOrDefault(parent, parent));
        }
        Tab tab = tabs.get(pageOfFrame.getOrDefault(frame, frame));
        if (tab == null) {
            return;
        }
        String navigation = Wire.text(details, "navigation");
        String name = event.substring(event.indexOf('.') + 1);
        String address = Wire.text(details, "url");
        if (name.equals("navigationCommitted") && address.matches(ERROR_PAGE)) {
            // It says nothing more of such a page.
            name = "load";
            address = tab.destination;
            if (frame.equals(tab.id)) {
                tab.reached(Watcher.Stage.FAILED, address);
                tab.arrived(address);
            }
        }
        if (frame.equals(tab.id)) {
            report(tab, name, address);
        }
        switch (name) {
            case "navigationStarted" -> {
                // Nor does it of an address that it leaves to another program.
                if (address.matches("(?is)(https?|file|about|data|blob):.*") && !address.equals(refused)) {
                    tab.started(frame, navigation);
                }
            }
            case "navigationFailed", "navigationAborted", "fragmentNavigated", "downloadWillBegin" ->
                tab.loading.remove(frame, navigation);
            case "load" -> {
                if (tab.loading.remove(frame, navigation) && frame.equals(tab.id)) {
                    tab.loading.clear();
                }
            }
            case "userPromptOpened" ->
                dialogOpened(
                        tab,
                        frame,
                        new Dialog(
                                Wire.text(details, "type"),
                                Wire.text(details, "message"),
                                Wire.text(details, "defaultValue")));
            case "beforeRequestSent" -> paused(tab, frame, details.getAsJsonObject());
            case "contextDestroyed" -> {
                pageOfFrame.remove(frame);
                requests.remove(frame);
                tab.loading.remove(frame);
            }
            default -> {}
        }
    }

    private static void report(Tab tab, String event, String address) {
        switch (event) {
            case "navigationStarted" -> tab.setOut(address);
            case "navigationCommitted", "fragmentNavigated" -> tab.arrived(address);

            case "load" -> tab.reached(Watcher.Stage.LOADED, address);
            case "contextDestroyed" -> tab.close();
            default -> {}
        }
    }

    private void paused(Tab tab, String frame, JsonObject details) {
        if (!details.get("isBlocked").getAsBoolean()) {
            return;
        }
        JsonObject request = details.getAsJsonObject("request");
        String id = Wire.text(request, "request");
        if (Wire.text(details, "navigation").isEmpty()
                || !Wire.text(details, "redirectCount").equals("0")) {
            resume(tab, id, null);
            return;
        }
        requests.put(frame, new Paused(id, Wire.text(request, "url")));
        tab.started(frame, Wire.text(details, "navigation"));
        Map<String, String> headers = new HashMap<>();
        listed(request, "headers")
                .forEach(header -> headers.put(Wire.text(header, "name"), Wire.text(header, "value", "value")));
        requestPaused(tab, id, frame.equals(tab.id), new Request(Wire.text(request, "url"), Binary.EMPTY, headers));
    }

    private String windowOf(Tab tab) {
        JsonObject tree = command(tab, "browsingContext.getTree", Map.of("root", tab.id, "maxDepth", 0));
        return Wire.text(tree.getAsJsonArray("contexts").get(0), "clientWindow");
    }
}
