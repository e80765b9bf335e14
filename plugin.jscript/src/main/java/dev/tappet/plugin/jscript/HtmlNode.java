package dev.tappet.plugin.jscript;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Selector;

/** A node of an {@code htmlfile}: the document, an element or a text. */
final class HtmlNode extends AutomationObject {
    private static final int BAD_ARGUMENT = 0x80070057;
    /** The members that are lists of elements, with what they select. */
    private static final Map<String, String> LISTS = Map.of(
            "all",
            "*",
            "links",
            "a[href], area[href]",
            "anchors",
            "a[name]",
            "images",
            "img",
            "forms",
            "form",
            "scripts",
            "script",
            "elements",
            "input, select, textarea, button",
            "options",
            "option",
            "rows",
            "> tr, > * > tr",
            "cells",
            "> td, > th");
    /** The attributes that are members even where they are missing. */
    private static final Pattern TEXTS =
            Pattern.compile("id|name|href|src|alt|title|action|method|target|content|rel|lang");

    private final HtmlDocument document;
    private final Node node;
    private final Map<String, Object> added = new HashMap<>();

    HtmlNode(HtmlDocument document, Node node) {
        super(
                node instanceof Document
                        ? "HTMLDocument"
                        : node instanceof Element ? "HTMLElement" : "DispHTMLDOMTextNode");
        this.document = document;
        this.node = node;
    }

    @Override
    protected Object read(Invocation call) {
        if (node instanceof Document && call.name().matches("write(ln)?")) {
            document.write(call.text(0) + (call.name().equals("write") ? "" : "\n"));
            return NOTHING;
        }
        document.tree();
        try {
            return switch (call.name()) {
                case "nodetype" ->
                    node instanceof Document ? 9 : node instanceof Element ? 1 : node instanceof Comment ? 8 : 3;
                case "nodename" ->
                    node.nodeName().startsWith("#")
                            ? node.nodeName()
                            : node.nodeName().toUpperCase(Locale.ROOT);
                case "nodevalue", "data" -> node instanceof Element ? Keyword.NULL : node.nodeValue();
                case "parentnode", "parentelement" -> document.wrap(node.parent());
                case "firstchild" -> document.wrap(node.firstChild());
                case "lastchild" -> document.wrap(node.lastChild());
                case "nextsibling" -> document.wrap(node.nextSibling());
                case "previoussibling" -> document.wrap(node.previousSibling());
                case "childnodes" -> new HtmlList(document, node.childNodes()).orItem(call);
                case "haschildnodes" -> node.childNodeSize() > 0;
                case "ownerdocument", "document" -> document.wrapDocument();
                case "textcontent" -> node instanceof Element element ? element.wholeText() : node.nodeValue();
                default -> node instanceof Document whole ? ofDocument(whole, call) : ofElement(element(call), call);
            };
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            throw call.failed(BAD_ARGUMENT, String.valueOf(e.getMessage()));
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        document.tree();
        Element element = element(call);
        String text = Values.toText(value);
        if (element instanceof Document whole && call.name().equals("title")) {
            whole.title(text);
        } else if (element instanceof Document) {
            added.put(call.name(), Values.retain(value));
        } else if (call.name().matches("innertext|textcontent|text")
                || (call.name().equals("value") && element.nameIs("textarea"))) {
            element.empty().appendChild(element.nameIs("script") ? new DataNode(text) : new TextNode(text));
        } else {
            switch (call.name()) {
                case "innerhtml" -> element.html(text);
                case "outerhtml" -> element.after(text).remove();
                case "classname" -> element.attr("class", text);
                case "checked", "selected", "disabled" -> element.attr(call.name(), Values.toBoolean(value));
                default -> element.attr(call.name(), text);
            }
        }
    }

    private Object ofDocument(Document whole, Invocation call) {
        return switch (call.name()) {
            case "open", "close", "clear" -> {
                document.close();
                yield NOTHING;
            }
            case "body" -> document.wrap(whole.body());
            case "head" -> document.wrap(whole.head());
            case "documentelement" -> document.wrap(whole.firstElementChild());
            case "title" -> whole.title();
            case "readystate" -> "complete";
            case "parentwindow", "script", "defaultview" -> document.window();
            case "createelement" -> document.wrap(whole.createElement(call.text(0)));
            case "createtextnode" -> document.wrap(new TextNode(call.text(0)));
            default -> {
                Object value = added.get(call.name());
                yield value instanceof ScriptObject object && call.has(0)
                        ? object.get(call.context(), "", call.arguments().toArray())
                        : Objects.requireNonNullElseGet(value, () -> search(whole, call));
            }
        };
    }

    private Object ofElement(Element element, Invocation call) {
        return switch (call.name()) {
            case "tagname" -> element.tagName().toUpperCase(Locale.ROOT);
            case "innertext", "outertext", "text" -> element.nameIs("script") ? element.data() : InnerText.of(element);
            case "innerhtml" -> element.html();
            case "outerhtml" -> element.outerHtml();
            case "classname" -> element.className();
            case "value" -> valueOf(element);
            case "type" ->
                element.nameIs("input") && !element.hasAttr("type")
                        ? "text"
                        : element.attr("type").toLowerCase(Locale.ROOT);
            case "checked", "selected", "disabled" -> element.hasAttr(call.name());
            case "colspan", "rowspan" -> Math.max(1, Math.min(1000, Values.toInt(element.attr(call.name()))));
            case "getattribute" -> element.hasAttr(call.text(0)) ? element.attr(call.text(0)) : Keyword.NULL;
            case "hasattribute" -> element.hasAttr(call.text(0));
            case "setattribute" -> document.wrap(element.attr(call.text(0), call.text(1)));
            case "removeattribute" -> document.wrap(element.removeAttr(call.text(0)));
            case "children" -> new HtmlList(document, element.children()).orItem(call);
            case "firstelementchild" -> document.wrap(element.firstElementChild());
            case "nextelementsibling" -> document.wrap(element.nextElementSibling());
            case "previouselementsibling" -> document.wrap(element.previousElementSibling());
            case "appendchild", "removechild" -> {
                if (!(call.argument(0) instanceof HtmlNode child)
                        || child.node.equals(element)
                        || (child.node instanceof Element outer
                                && element.parents().contains(outer))) {
                    throw call.failed(BAD_ARGUMENT, "the argument must be a node that can be a child of this one");
                }
                child.node.remove();
                if (call.name().equals("appendchild")) {
                    element.appendChild(child.node);
                }
                yield child;
            }
            default ->
                TEXTS.matcher(call.name()).matches() || element.hasAttr(call.name())
                        ? element.attr(call.name())
                        : search(element, call);
        };
    }

    private Object search(Element root, Invocation call) {
        String selector = LISTS.get(call.name());
        if (selector != null) {
            return below(root, root.select(selector)).orItem(call);
        }
        return switch (call.name()) {
            case "getelementbyid" -> document.wrap(call.text(0).isEmpty() ? null : root.getElementById(call.text(0)));
            case "getelementsbytagname" ->
                below(root, call.text(0).equals("*") ? root.getAllElements() : root.getElementsByTag(call.text(0)));
            case "getelementsbyname" ->
                below(
                        root,
                        root.stream()
                                .filter(each -> each.attr("name").equals(call.text(0)))
                                .toList());
            case "getelementsbyclassname" -> {
                List<String> wanted = List.of(call.text(0).strip().split("\\s+", -1));
                yield below(
                        root,
                        root.stream()
                                .filter(each -> wanted.stream().allMatch(each::hasClass))
                                .toList());
            }
            case "queryselectorall" -> below(root, root.select(call.text(0)));
            case "queryselector" -> below(root, root.select(call.text(0))).get(call.context(), "item", 0);
            default -> throw call.unknown();
        };
    }

    private HtmlList below(Element root, List<Element> found) {
        return new HtmlList(
                document, found.stream().filter(each -> !each.equals(root)).toList());
    }

    private Element element(Invocation call) {
        if (node instanceof Element element) {
            return element;
        }
        throw call.unknown();
    }

    private static String valueOf(Element field) {
        if (field.nameIs("select")) {
            return Stream.concat(field.select("option[selected]").stream(), field.select("option").stream())
                    .findFirst()
                    .map(HtmlNode::valueOf)
                    .orElse("");
        }
        return field.nameIs("textarea") || (field.nameIs("option") && !field.hasAttr("value"))
                ? InnerText.of(field)
                : field.attr("value");
    }
}
