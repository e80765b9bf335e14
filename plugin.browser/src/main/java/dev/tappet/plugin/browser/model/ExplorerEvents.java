package dev.tappet.plugin.browser.model;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService.Listener;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.Request;
import dev.tappet.plugin.browser.engine.Watcher;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A window's events, as {@code DWebBrowserEvents2} and the older {@code DWebBrowserEvents} name them. */
final class ExplorerEvents implements Watcher {
    private static final int NO_INTERFACE = 0x80004002, NOT_FOUND = 0x800C0005;
    private static final int WHOLE = 10_000;
    /** The older interface's names, for those of the newer that it has otherwise. Its events do not name their window. */
    private static final Map<String, String> OLDER = Map.of(
            "BeforeNavigate2", "BeforeNavigate",
            "NavigateComplete2", "NavigateComplete",
            "OnQuit", "Quit",
            "DocumentComplete", "",
            "NavigateError", "");

    private record Subscriber(Listener listener, boolean older) {
        String nameOf(String event) {
            return older ? OLDER.getOrDefault(event, event) : event;
        }

        boolean wants(String event) {
            return !nameOf(event).isEmpty() && listener.wants(nameOf(event));
        }
    }

    private final Explorer window;
    private final Mailbox mailbox;
    private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    ExplorerEvents(Explorer window, Mailbox mailbox) {
        this.window = window;
        this.mailbox = mailbox;
    }

    Runnable subscribe(String eventInterface, Listener listener) {
        if (!eventInterface.matches("(?i)|DWebBrowserEvents2?")) {
            throw ObjectError.of(NO_INTERFACE, "a browser has no events called " + eventInterface);
        }
        Subscriber subscriber = new Subscriber(listener, eventInterface.equalsIgnoreCase("DWebBrowserEvents"));
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    boolean isWanted(String event) {
        return subscribers.stream().anyMatch(subscriber -> subscriber.wants(event));
    }

    @Override
    public void reached(Stage stage, String address) {
        if (!subscribers.isEmpty() && !closed) {
            closed = stage == Stage.CLOSED;
            mailbox.add(() -> tell(stage, window.known(address)));
        }
    }

    @Override
    public boolean allows(Request request) {
        String type = request.body().length() == 0 ? null : request.headers().get("Content-Type");
        Object cancel = raise(
                        "BeforeNavigate2",
                        window,
                        window.known(request.address()),
                        0,
                        "",
                        request.body().length() == 0 ? "" : request.body(),
                        type == null ? "" : "Content-Type: " + type + "\r\n",
                        false)
                .get(6);
        return !Values.toBoolean(cancel);
    }

    private void tell(Stage stage, String address) {
        switch (stage) {
            case LEAVING -> allows(new Request(address));
            case STARTED -> {
                raise("DownloadBegin");
                raise("ProgressChange", 0, WHOLE);
            }
            case ARRIVED -> raise("NavigateComplete2", window, address);
            case FAILED -> raise("NavigateError", window, address, "", NOT_FOUND, false);
            case LOADED -> {
                if (isWanted("TitleChange")) {
                    window.watchTitle(title -> raise("TitleChange", title));
                }
                raise("ProgressChange", WHOLE, WHOLE);
                raise("DownloadComplete");
                raise("DocumentComplete", window, address);
            }
            case CLOSED -> raise("OnQuit");
        }
    }

    /** Returns the arguments as the script's functions have left them. */
    private List<Object> raise(String event, Object... given) {
        List<Object> arguments = Arrays.asList(given);
        for (Subscriber subscriber : subscribers) {
            if (subscriber.wants(event)) {
                int skipped = subscriber.older && given.length > 0 && window.equals(given[0]) ? 1 : 0;
                subscriber.listener.receive(subscriber.nameOf(event), arguments.subList(skipped, given.length));
            }
        }
        return arguments;
    }
}
