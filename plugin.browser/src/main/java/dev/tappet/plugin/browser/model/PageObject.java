package dev.tappet.plugin.browser.model;

import com.google.gson.JsonArray;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.system.ComService;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A live object of a page: a window, a document, an element, a collection, or anything else that JavaScript has. */
public final class PageObject extends AutomationObject implements ComService.EventSource {
    private final Page page;
    private final String key;

    /** A cell of a table, and how many columns and rows it spans. */
    public record Cell(String text, int columns, int rows) {}

    PageObject(Page page, String className, String key) {
        super(className);
        this.page = page;
        this.key = key;
    }

    /** Assigns a property without the events that a user's change would raise. */
    public void setQuietly(String member, Object value) {
        page.request("setQuietly", key, member, List.of(value));
    }

    /** Whether the tab that it is in is loading. */
    public boolean isBusy() {
        return page.browser.isBusy(page.tab);
    }

    /** The rows of this table, read in one call. */
    public List<List<Cell>> cells() {
        return page.request("cells", key, "rows", List.of()).getAsJsonArray().asList().stream()
                .map(row -> row.getAsJsonArray().asList().stream()
                        .map(cell -> cell instanceof JsonArray wide
                                ? new Cell(
                                        wide.get(0).getAsString(),
                                        wide.get(1).getAsInt(),
                                        wide.get(2).getAsInt())
                                : new Cell(cell.getAsString(), 1, 1))
                        .toList())
                .toList();
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return page.request("list", key, "For...In", List.of()).getAsJsonArray().asList().stream()
                .map(page::decode)
                .iterator();
    }

    /** Its events are the same under each of Internet Explorer's interfaces. */
    @Override
    public Runnable listen(String eventInterface, ComService.Listener listener) {
        return page.events.subscribe(key, listener);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PageObject same && same.page.equals(page) && same.key.equals(key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    protected Object read(Invocation call) {
        if (className().equals("HTMLWindow2")) {
            if (call.name().equals("event")) {
                return page.event;
            } else if (page.embedding != null && call.name().matches("screen(left|top)")) {
                return page.embedding.onScreen(call.name().endsWith("left"));
            }
        }
        return page.decode(page.request("get", key, call.member(), call.arguments()));
    }

    @Override
    protected void write(Invocation call, Object value) {
        page.request("set", key, call.member(), List.of(value));
    }

    String key() {
        return key;
    }
}
