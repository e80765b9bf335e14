package dev.tappet.plugin.browser.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
        command("Target.closeTarget", Map.of("targetId", tab.id));
    }

    @Override
    void attach(Tab tab) {
        tab.session =
                Wire.text(command("Target.attachToTarget", Map.of("targetId", tab.id, "flatten", true)), "sessionId");
        command(tab, "Page.enable", Map.of());
    }

    @Override
    CompletableFuture<JsonObject> sendExpression(Tab tab, String expression) {
        return wire.send(tab.session, "Runtime.evaluate", Map.of("expression", expression, "userGesture", true));
    }

    @Override
    CompletableFuture<JsonObject> sendAddress(Tab tab, String address) {
        return wire.send(tab.session, "Page.navigate", Map.of("url", address));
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
            case "Page.javascriptDialogOpening" ->
                dialogOpened(
                        tab,
                        details,
                        accept -> wire.send(session, "Page.handleJavaScriptDialog", Map.of("accept", accept)));
            case "Target.detachedFromTarget", "Inspector.targetCrashed" -> tab.closed = true;
            default -> {}
        }
    }

    private void setBounds(Tab tab, Map<String, ?> bounds) {
        JsonElement window =
                command(tab, "Browser.getWindowForTarget", Map.of()).get("windowId");
        command("Browser.setWindowBounds", Map.of("windowId", window, "bounds", bounds));
    }
}
