package dev.tappet.plugin.jscript;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Values;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Node;

/** Nodes of an {@code htmlfile}, by place, name or id. */
final class HtmlList extends AutomationObject {
    private final HtmlDocument document;
    private final List<? extends Node> nodes;

    HtmlList(HtmlDocument document, List<? extends Node> nodes) {
        super("DispHTMLElementCollection");
        this.document = document;
        this.nodes = List.copyOf(nodes);
    }

    /** For a member that gives this list, and with an argument one of its items. */
    Object orItem(Invocation call) {
        return call.has(0) ? item(call.argument(0)) : this;
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return nodes.stream().map(document::wrap).iterator();
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "item", "nameditem" -> item(call.argument(0));
            case "length" -> nodes.size();
            case "tags" ->
                new HtmlList(
                        document,
                        nodes.stream()
                                .filter(node -> node.nameIs(call.text(0).toLowerCase(Locale.ROOT)))
                                .toList());
            default -> {
                Object named = item(call.member());
                if (named == NullObject.INSTANCE) {
                    throw call.unknown();
                }
                yield named;
            }
        };
    }

    private Object item(Object key) {
        if (!Values.isText(key)) {
            int index = Values.toInt(key);
            return document.wrap(index >= 0 && index < nodes.size() ? nodes.get(index) : null);
        }
        String name = Values.toText(key);
        List<? extends Node> named = nodes.stream()
                .filter(node -> !name.isEmpty()
                        && (name.equalsIgnoreCase(node.attr("id")) || name.equalsIgnoreCase(node.attr("name"))))
                .toList();
        return named.size() > 1 ? new HtmlList(document, named) : document.wrap(named.isEmpty() ? null : named.get(0));
    }
}
