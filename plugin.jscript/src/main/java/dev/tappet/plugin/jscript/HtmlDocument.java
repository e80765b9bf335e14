package dev.tappet.plugin.jscript;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Values;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** What the nodes of one {@code htmlfile} share: the tree, what has been written, and the window that runs JScript. */
final class HtmlDocument {
    private static final int SCRIPT_MILLISECONDS = 10_000;

    private final ScriptContext context;
    private final Document tree = Jsoup.parse("");
    private final StringBuilder written = new StringBuilder();
    private final IdentityHashMap<Node, HtmlNode> wrappers = new IdentityHashMap<>();
    private final Set<Element> scriptsRun = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean parsed = true;
    private @Nullable Engine engine;

    HtmlDocument(ScriptContext context) {
        this.context = context;
        tree.outputSettings().prettyPrint(false);
    }

    HtmlNode wrapDocument() {
        return wrappers.computeIfAbsent(tree, node -> new HtmlNode(this, node));
    }

    Object wrap(@Nullable Node node) {
        return node == null ? NullObject.INSTANCE : wrappers.computeIfAbsent(node, each -> new HtmlNode(this, each));
    }

    /** Pieces are only collected, since a tag may be split between two of them. */
    void write(String html) {
        written.append(html);
        parsed = false;
    }

    /** The next piece starts a new page. */
    void close() {
        tree();
        written.setLength(0);
    }

    Document tree() {
        if (!parsed) {
            parsed = true;
            tree.empty()
                    .appendChildren(List.copyOf(Jsoup.parse(written.toString()).childNodes()));
            wrappers.keySet().retainAll(Set.of(tree));
        }
        return tree;
    }

    AutomationObject window() {
        return new AutomationObject("HTMLWindow2") {
            @Override
            protected Object read(Invocation call) {
                return switch (call.name()) {
                    case "document" -> wrapDocument();
                    case "execscript" -> {
                        if (!Values.toText(call.argument(1, "jscript")).matches("(?i)(j|java)script")) {
                            throw call.failed(0x800A017C, "only JScript can be run here");
                        }
                        engine().evaluate(call.argument(0));
                        yield NOTHING;
                    }
                    // A function of IE.au3 asks these to learn what kind of object it has.
                    case "locationurl", "nodetype", "tagname" -> throw call.unknown();
                    case "eval" -> engine().evaluate(call.argument(0));
                    default ->
                        new JsObject(engine(), engine().global)
                                .get(context, call.member(), call.arguments().toArray());
                };
            }

            @Override
            protected void write(Invocation call, Object value) {
                engine().define(call.member(), value);
            }
        };
    }

    /** The engine, after the page's new scripts have run in it. As in a browser, one that fails stops no other. */
    private Engine engine() {
        Engine running = engine;
        if (running == null) {
            running = new Engine(context);
            engine = running;
            running.timeout = SCRIPT_MILLISECONDS;
            running.define("document", wrapDocument());
            running.evaluate("var window = this");
        }
        for (Element script : tree().select("script:not([src])")) {
            try {
                if (script.attr("type").matches("(?i)|.*(java|j)script") && scriptsRun.add(script)) {
                    running.evaluate(script.data());
                }
            } catch (ObjectError e) {
                context.warnOnce("a script of the page has failed: " + e.description());
            }
        }
        return running;
    }
}
