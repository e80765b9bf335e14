package dev.tappet.plugin.browser.engine;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.value.Pointer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Firefox does not say when it has changed. It is asked for pictures, less often the longer they stay the same. */
@SuppressWarnings("FutureReturnValueIgnored") // Each picture asks for the next.
final class FirefoxScreen implements Screen {
    private static final int SHORTEST_PAUSE = 30, LONGEST_PAUSE = 300;
    private static final Map<Integer, String> MODIFIERS =
            Map.of(ALT, "\uE00A", CONTROL, "\uE009", META, "\uE03D", SHIFT, "\uE008");

    private final Browser browser;
    private final Tab tab;
    private int held;
    private volatile int pause = SHORTEST_PAUSE;

    FirefoxScreen(Browser browser, Tab tab) {
        this.browser = browser;
        this.tab = tab;
    }

    @Override
    public CompletableFuture<?> resize(int width, int height, double scale) {
        return send(
                "browsingContext.setViewport",
                Map.of("viewport", Map.of("width", width, "height", height), "devicePixelRatio", scale));
    }

    @Override
    public void film(@Nullable Consumer<byte[]> pictures) {
        tab.pictures = pictures;
        if (pictures != null) {
            capture(pictures, "");
        }
    }

    @Override
    public CompletableFuture<?> move(Pointer at) {
        return act("pointer", at.modifiers(), List.of(Map.of("type", "pointerMove", "x", at.x(), "y", at.y())));
    }

    /** It counts the clicks itself. */
    @Override
    public CompletableFuture<?> button(Pointer at, int button, boolean down, int clicks) {
        return act(
                "pointer",
                at.modifiers(),
                List.of(Map.of("type", down ? "pointerDown" : "pointerUp", "button", button)));
    }

    @Override
    public CompletableFuture<?> scroll(Pointer at, int right, int down) {
        return act(
                "wheel",
                0,
                List.of(Map.of("type", "scroll", "x", at.x(), "y", at.y(), "deltaX", right, "deltaY", down)));
    }

    @Override
    public CompletableFuture<?> key(Key key, boolean down, int modifiers) {
        return act("key", modifiers, List.of(stroke(key.character(), down)));
    }

    @Override
    public CompletableFuture<String> ask(String expression) {
        return browser.promise(tab, expression);
    }

    private void capture(Consumer<byte[]> pictures, String before) {
        browser.wire
                .send("", "browsingContext.captureScreenshot", Map.of("context", tab.id))
                .thenApply(reply -> Wire.text(reply, "data"))
                .exceptionally(betweenPages -> before)
                .thenAccept(picture -> {
                    if (pictures.equals(tab.pictures) && browser.isOpen(tab)) {
                        pause = picture.equals(before) ? Math.min(pause + pause / 2, LONGEST_PAUSE) : SHORTEST_PAUSE;
                        if (!picture.equals(before)) {
                            pictures.accept(Base64.getDecoder().decode(picture));
                        }
                        CompletableFuture.delayedExecutor(pause, TimeUnit.MILLISECONDS)
                                .execute(() -> capture(pictures, picture));
                    }
                });
    }

    /** A modifier is a key that is pressed before, and stays down. */
    private synchronized CompletableFuture<?> act(String device, int modifiers, List<Map<String, ?>> actions) {
        pause = SHORTEST_PAUSE;
        List<Map<String, ?>> changes = new ArrayList<>();
        MODIFIERS.forEach((bit, key) -> {
            if (((held ^ modifiers) & bit) != 0) {
                changes.add(stroke(key, (modifiers & bit) != 0));
            }
        });
        held = modifiers;
        return perform("key", changes).thenCompose(done -> perform(device, actions));
    }

    private CompletableFuture<?> perform(String device, List<Map<String, ?>> actions) {
        return actions.isEmpty()
                ? CompletableFuture.completedFuture("")
                : send(
                        "input.performActions",
                        Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    private static Map<String, ?> stroke(String key, boolean down) {
        return Map.of("type", down ? "keyDown" : "keyUp", "value", key);
    }

    private CompletableFuture<?> send(String method, Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("context", tab.id);
        return browser.wire.send("", method, all);
    }
}
