package dev.tappet.plugin.browser.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Firefox, through WebDriver BiDi. */
final class Firefox extends Browser {
    /** Being driven, Firefox turns off updates and reports itself, but only once it has started. */
    private static final String QUIET =
            "app.update.auto app.normandy.enabled browser.shell.checkDefaultBrowser browser.aboutwelcome.enabled"
                    + " datareporting.policy.dataSubmissionEnabled datareporting.healthreport.uploadEnabled toolkit.telemetry.enabled"
                    + " network.captive-portal-service.enabled network.connectivity-service.enabled dom.push.connection.enabled"
                    + " dom.disable_open_during_load";

    /** The page that each frame is in. */
    private final Map<String, String> pageOfFrame = new ConcurrentHashMap<>();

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
        command("browsingContext.close", Map.of("context", tab.id));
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
                        false,
                        "userActivation",
                        true));
    }

    @Override
    CompletableFuture<JsonObject> sendAddress(Tab tab, String address) {
        return wire.send("", "browsingContext.navigate", Map.of("context", tab.id, "url", address, "wait", "complete"));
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
        switch (event.substring(event.indexOf('.') + 1)) {
            case "navigationStarted" -> tab.started(frame, navigation);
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
                        details,
                        accept -> wire.send(
                                "", "browsingContext.handleUserPrompt", Map.of("context", frame, "accept", accept)));
            case "contextDestroyed" -> {
                pageOfFrame.remove(frame);
                tab.loading.remove(frame);
                if (frame.equals(tab.id)) {
                    tab.closed = true;
                }
            }
            default -> {}
        }
    }

    private String windowOf(Tab tab) {
        JsonObject tree = command(tab, "browsingContext.getTree", Map.of("root", tab.id, "maxDepth", 0));
        return Wire.text(tree.getAsJsonArray("contexts").get(0), "clientWindow");
    }
}
