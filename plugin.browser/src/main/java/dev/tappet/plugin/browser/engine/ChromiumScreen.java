package dev.tappet.plugin.browser.engine;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.value.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chromium sends a picture of itself when it has changed. */
final class ChromiumScreen implements Screen {
    private static final List<String> BUTTONS = List.of("left", "middle", "right");

    private final Browser browser;
    private final Tab tab;
    private volatile double scale = 1;

    ChromiumScreen(Browser browser, Tab tab) {
        this.browser = browser;
        this.tab = tab;
        browser.wire.tell(tab.session, "Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    }

    /** Its pictures have the pixels of its window, whatever the page's own are. So the page is enlarged within that. */
    @Override
    public CompletableFuture<?> resize(int width, int height, double scale) {
        this.scale = scale;
        browser.wire.tell(
                tab.session,
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", scale, "mobile", false, "scale", scale));
        return send(
                "Emulation.setVisibleSize", Map.of("width", (int) (width * scale), "height", (int) (height * scale)));
    }

    @Override
    public void film(@Nullable Consumer<byte[]> pictures) {
        tab.pictures = pictures;
        browser.wire.tell(
                tab.session,
                pictures == null ? "Page.stopScreencast" : "Page.startScreencast",
                Map.of("format", "png"));
    }

    @Override
    public CompletableFuture<?> move(Pointer at) {
        return mouse("mouseMoved", at, Map.of("button", (at.buttons() & 1) == 0 ? "none" : "left"));
    }

    @Override
    public CompletableFuture<?> button(Pointer at, int button, boolean down, int clicks) {
        return mouse(
                down ? "mousePressed" : "mouseReleased",
                at,
                Map.of("button", BUTTONS.get(button), "clickCount", clicks));
    }

    @Override
    public CompletableFuture<?> scroll(Pointer at, int right, int down) {
        return mouse("mouseWheel", at, Map.of("deltaX", right, "deltaY", down));
    }

    @Override
    public CompletableFuture<?> key(Key key, boolean down, int modifiers) {
        return send(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        down ? "keyDown" : "keyUp",
                        "key",
                        key.name(),
                        "windowsVirtualKeyCode",
                        key.number(),
                        "text",
                        down ? key.text() : "",
                        "modifiers",
                        modifiers));
    }

    @Override
    public CompletableFuture<String> ask(String expression) {
        return browser.promise(tab, expression);
    }

    private CompletableFuture<?> mouse(String type, Pointer at, Map<String, ?> more) {
        Map<String, Object> event = new HashMap<>(more);
        event.putAll(Map.of(
                "type",
                type,
                "x",
                at.x() * scale,
                "y",
                at.y() * scale,
                "buttons",
                at.buttons(),
                "modifiers",
                at.modifiers()));
        return send("Input.dispatchMouseEvent", event);
    }

    private CompletableFuture<?> send(String method, Map<String, ?> parameters) {
        return browser.wire.send(tab.session, method, parameters);
    }
}
