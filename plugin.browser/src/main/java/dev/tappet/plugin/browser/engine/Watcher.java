package dev.tappet.plugin.browser.engine;

/** Hears what happens in a tab. */
public interface Watcher {
    /** How far the top window has come. */
    enum Stage {
        /** It sets out for an address that no server has, so that {@link #allows} is not asked. */
        LEAVING,
        STARTED,
        ARRIVED,
        FAILED,
        LOADED,
        CLOSED
    }

    /** On the browser's thread. */
    void reached(Stage stage, String address);

    /** On the script's thread, after {@link Browser#intercept}: whether the window or a frame may fetch a page. */
    boolean allows(Request request);
}
