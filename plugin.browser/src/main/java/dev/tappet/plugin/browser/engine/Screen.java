package dev.tappet.plugin.browser.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A headless tab as a user would have it: pictures of it, and its mouse and keys. Any thread may call, and none waits. */
public interface Screen {
    /** The modifiers, as DevTools numbers them. */
    int ALT = 1, CONTROL = 2, META = 4, SHIFT = 8;

    /** Where the pointer is, and what is held down. {@code buttons} is as in a page's {@code MouseEvent}. */
    record Pointer(int x, int y, int buttons, int modifiers) {}

    /** A key: its name in a page, its number in Windows, its character in WebDriver, and what it types. */
    record Key(String name, int number, String character, String text) {}

    /** In the page's pixels, each of which is {@code scale} pixels of a picture. */
    CompletableFuture<?> resize(int width, int height, double scale);

    /** Sends a PNG whenever the page looks different, on another thread. {@code null} ends that. */
    void film(@Nullable Consumer<byte[]> pictures);

    CompletableFuture<?> move(Pointer at);

    /** The buttons are 0 for the left, 1 for the middle and 2 for the right one. */
    CompletableFuture<?> button(Pointer at, int button, boolean down, int clicks);

    CompletableFuture<?> scroll(Pointer at, int right, int down);

    CompletableFuture<?> key(Key key, boolean down, int modifiers);

    /** The text that a JavaScript expression gives. */
    CompletableFuture<String> ask(String expression);
}
