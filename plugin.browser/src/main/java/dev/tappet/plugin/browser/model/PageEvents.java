package dev.tappet.plugin.browser.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.tappet.api.system.ComService.Listener;
import dev.tappet.api.value.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The events of a tab's objects. The page keeps them until they are fetched, so they have happened when the script hears. */
@SuppressWarnings("FutureReturnValueIgnored") // Each batch asks for the next.
final class PageEvents {
    private final Page page;
    private final Mailbox mailbox;
    private final Map<Integer, Consumer<JsonArray>> receivers = new HashMap<>();
    private int lastId;

    PageEvents(Page page, Mailbox mailbox) {
        this.page = page;
        this.mailbox = mailbox;
    }

    /** Until the result is run, or the page is left. */
    Runnable subscribe(String key, Listener listener) {
        List<Object> wanted = page.request("events", key, "ObjEvent", List.of()).getAsJsonArray().asList().stream()
                .<Object>map(JsonElement::getAsString)
                .filter(name -> listener.wants((String) name))
                .toList();
        return start("listen", key, wanted, event -> {
            PageObject details = (PageObject) page.decode(event.get(2));
            Object outer = page.event;
            page.event = details;
            try {
                listener.receive(event.get(1).getAsString(), Arrays.asList(new Object[] {details}));
            } finally {
                page.event = outer;
            }
        });
    }

    /** Tells the title at once, and whenever it changes until the page is left. */
    void watchTitle(Consumer<String> changed) {
        changed.accept(Values.toText(page.decode(page.request("get", "document", "title", List.of()))));
        start(
                "watchTitle",
                "document",
                List.of(),
                event -> changed.accept(event.get(1).getAsString()));
    }

    private Runnable start(String operation, String key, List<Object> names, Consumer<JsonArray> receiver) {
        int id = ++lastId;
        receivers.put(id, receiver);
        if (page.request(operation, key, String.valueOf(id), names).getAsBoolean()) {
            fetch();
        }
        return () -> receivers.remove(id);
    }

    /** It ends with the page, whose promise is then broken. */
    private void fetch() {
        page.browser.promise(page.tab, Page.BRIDGE + ".events()").thenAccept(batch -> {
            for (JsonElement each : JsonParser.parseString(batch).getAsJsonArray()) {
                JsonArray event = each.getAsJsonArray();
                mailbox.add(() -> receivers
                        .getOrDefault(event.get(0).getAsInt(), stopped -> {})
                        .accept(event));
            }
            fetch();
        });
    }
}
