package dev.tappet.plugin.browser.engine;

import dev.tappet.api.object.ObjectError;

/** The COM errors of a browser, with the codes that Internet Explorer gives. */
public final class BrowserFailure {
    public static final int DISCONNECTED = 0x80010108;
    public static final int ACCESS_DENIED = 0x80070005;
    public static final int TIMED_OUT = 0x800705B4;
    public static final int FAILED = 0x80004005;

    private BrowserFailure() {}

    public static ObjectError of(int code, String description) {
        return ObjectError.raised("InternetExplorer", code, description);
    }

    public static ObjectError gone() {
        return of(DISCONNECTED, "the browser or its window has been closed");
    }
}
