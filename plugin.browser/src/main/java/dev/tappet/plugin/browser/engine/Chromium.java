package dev.tappet.plugin.browser.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Binary;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chromium, Chrome and Edge, through the DevTools protocol. */
final class Chromium extends Browser {
    private static final String QUIET = "--no-first-run --no-default-browser-check --disable-background-networking"
            + " --disable-component-update --disable-sync --disable-default-apps --disable-breakpad --no-pings"
            + " --disable-domain-reliability --disable-search-engine-choice-screen --password-store=basic"
            + " --disable-features=Translate,OptimizationHints,MediaRouter,AutofillServerCommunication,NetworkTimeServiceQuerying,BackForwardCache"
            + " --disable-popup-blocking --disable-background-timer-throttling --disable-renderer-backgrounding";
    private static final int REQUESTED_MILLISECONDS = 2000;

    Chromium(ScriptContext context, Brand brand, boolean visible) throws IOException {
        super(context, brand, visible);
    }

    @Override
    void launch(String program) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(program, "--remote-debugging-port=0", "--user-data-dir=" + process.profile()));
        command.addAll(List.of(QUIET.split(" ", -1)));
        if (!isVisible()) {
            command.addAll(List.of("--headless", "--window-size=1280,1024"));
        }
        if ("root".equals(System.getProperty("user.name"))) {
            // Its sandbox refuses to start for root.
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Matcher address = process.start(
                context, command, "DevToolsActivePort", Pattern.compile("(\\d+)\\s+(/devtools/browser/[-\\w]{36})"));
        wire.connect(URI.create("ws://127.0.0.1:" + address.group(1) + address.group(2)));
    }

    @Override
    List<String> pageIds() {
        return listed(command("Target.getTargets", Map.of()), "targetInfos")
                .filter(target -> Wire.text(target, "type").equals("page"))
                .map(target -> Wire.text(target, "targetId"))
                .toList();
    }

    @Override
    String createWindow() {
        return Wire.text(command("Target.createTarget", Map.of("url", "about:blank", "newWindow", true)), "targetId");
    }

    @Override
    void closeWindow(Tab tab) {
        wire.tell("", "Target.closeTarget", Map.of("targetId", tab.id));
    }

    @Override
    void attach(Tab tab) {
        tab.session =
                Wire.text(command("Target.attachToTarget", Map.of("targetId", tab.id, "flatten", true)), "sessionId");
        command(tab, "Page.enable", Map.of());
    }

    @Override
    CompletableFuture<JsonObject> sendExpression(Tab tab, String expression) {
        return wire.send(
                tab.session,
                "Runtime.evaluate",
                Map.of("expression", expression, "userGesture", true, "awaitPromise", true));
    }

    @Override
    CompletableFuture<JsonObject> sendAddress(Tab tab, String address) {
        return wire.send(tab.session, "Page.navigate", Map.of("url", address));
    }

    @Override
    void pauseRequests(Tab tab) {
        command(
                tab,
                "Fetch.enable",
                Map.of("patterns", List.of(Map.of("resourceType", "Document", "urlPattern", "http*"))));
    }

    @Override
    void resume(Tab tab, String id, @Nullable Request changed) {
        Map<String, Object> request = new HashMap<>(Map.of("requestId", id));
        if (changed != null) {
            request.put("method", changed.method());
            request.put(
                    "headers",
                    changed.headers().entrySet().stream()
                            .map(header -> Map.of("name", header.getKey(), "value", header.getValue()))
                            .toList());
            if (changed.body().length() > 0) {
                request.put("postData", changed.bodyInBase64());
            }
        }
        refuseIfFailed(wire.send(tab.session, "Fetch.continueRequest", request), tab, id, changed);
    }

    @Override
    void refuse(Tab tab, String id) {
        wire.tell(tab.session, "Fetch.failRequest", Map.of("requestId", id, "errorReason", "Aborted"));
    }

    @Override
    void answerDialog(Tab tab, String frame, Optional<String> answer) {
        wire.tell(
                tab.session,
                "Page.handleJavaScriptDialog",
                Map.of("accept", answer.isPresent(), "promptText", answer.orElse("")));
    }

    @Override
    public Screen screen(Tab tab) {
        return new ChromiumScreen(this, tab);
    }

    @Override
    public void stop(Tab tab) {
        command(tab, "Page.stopLoading", Map.of());
    }

    @Override
    public void place(Tab tab, String edge, int pixels) {
        setBounds(tab, Map.of(edge, pixels));
    }

    @Override
    public void show(Tab tab, String state) {
        setBounds(tab, Map.of("windowState", state));
    }

    @Override
    public void copyCookiesTo(Browser other) {
        other.command(
                "Storage.setCookies",
                Map.of("cookies", command("Storage.getCookies", Map.of()).get("cookies")));
    }

    @Override
    void heard(String event, String session, JsonElement details) {
        String sender = session.isEmpty() ? Wire.text(details, "sessionId") : session;
        Tab tab = tabs.values().stream()
                .filter(each -> each.session.equals(sender))
                .findAny()
                .orElse(null);
        if (tab == null) {
            return;
        }
        String frame = Wire.text(details, "frameId");
        switch (event) {
            case "Page.frameRequestedNavigation" -> tab.expectNavigation(REQUESTED_MILLISECONDS);
            case "Page.frameStartedLoading" -> tab.started(frame, "");
            case "Page.frameStoppedLoading", "Page.frameDetached" ->
                tab.loading.keySet().removeIf(each -> each.equals(frame) || frame.equals(tab.id));
            case "Page.frameStartedNavigating" -> {
                if (frame.equals(tab.id)) {
                    tab.setOut(Wire.text(details, "url"));
                }
            }
            case "Page.navigatedWithinDocument" -> {
                if (frame.equals(tab.id)) {
                    tab.arrived(Wire.text(details, "url"));
                }
            }
            case "Page.frameNavigated" ->
                navigated(tab, details.getAsJsonObject().get("frame"));
            case "Page.loadEventFired" -> tab.reached(Watcher.Stage.LOADED, tab.address);
            case "Page.javascriptDialogOpening" ->
                dialogOpened(
                        tab,
                        frame,
                        new Dialog(
                                Wire.text(details, "type"),
                                Wire.text(details, "message"),
                                Wire.text(details, "defaultPrompt")));
            case "Page.screencastFrame" -> filmed(tab, details);
            case "Fetch.requestPaused" -> paused(tab, frame, details.getAsJsonObject());
            case "Target.detachedFromTarget", "Inspector.targetCrashed" -> tab.close();
            default -> {}
        }
    }

    private static void navigated(Tab tab, JsonElement frame) {
        if (Wire.text(frame, "id").equals(tab.id)) {
            String unreachable = Wire.text(frame, "unreachableUrl");
            if (!unreachable.isEmpty()) {
                tab.reached(Watcher.Stage.FAILED, unreachable);
            }
            tab.arrived(
                    unreachable.isEmpty() ? Wire.text(frame, "url") + Wire.text(frame, "urlFragment") : unreachable);
        }
    }

    private void filmed(Tab tab, JsonElement picture) {
        Consumer<byte[]> pictures = tab.pictures;
        if (pictures != null) {
            pictures.accept(Base64.getDecoder().decode(Wire.text(picture, "data")));
        }
        wire.tell(
                tab.session,
                "Page.screencastFrameAck",
                Map.of("sessionId", picture.getAsJsonObject().get("sessionId")));
    }

    private void paused(Tab tab, String frame, JsonObject details) {
        String id = Wire.text(details, "requestId");
        if (details.has("redirectedRequestId")) {
            resume(tab, id, null);
            return;
        }
        JsonObject request = details.getAsJsonObject("request");
        Map<String, String> headers = new HashMap<>();
        request.getAsJsonObject("headers").asMap().forEach((name, value) -> headers.put(name, value.getAsString()));
        Binary body = listed(request, "postDataEntries")
                .map(part -> Binary.wrap(Base64.getDecoder().decode(Wire.text(part, "bytes"))))
                .reduce(Binary.EMPTY, Binary::concat);
        String address = Wire.text(request, "url") + Wire.text(request, "urlFragment");
        requestPaused(tab, id, frame.equals(tab.id), new Request(address, body, headers));
    }

    private void setBounds(Tab tab, Map<String, ?> bounds) {
        JsonElement window =
                command(tab, "Browser.getWindowForTarget", Map.of()).get("windowId");
        command("Browser.setWindowBounds", Map.of("windowId", window, "bounds", bounds));
    }
}
