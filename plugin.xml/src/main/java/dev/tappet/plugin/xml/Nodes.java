package dev.tappet.plugin.xml;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Values;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A list of nodes, or an element's attributes. */
final class Nodes extends ObjectList {
    private final Supplier<List<Node>> nodes;
    private final @Nullable Element owner;
    private int next;

    private Nodes(String className, Supplier<List<Node>> nodes, @Nullable Element owner) {
        super(className, () -> view(nodes.get(), XmlNode::of));
        this.nodes = nodes;
        this.owner = owner;
    }

    static Nodes of(List<Node> nodes) {
        return new Nodes("IXMLDOMSelection", () -> nodes, null);
    }

    /** It follows the document's changes. */
    static Nodes live(NodeList list) {
        List<Node> nodes = new AbstractList<>() {
            @Override
            public Node get(int index) {
                return list.item(index);
            }

            @Override
            public int size() {
                return list.getLength();
            }
        };
        return new Nodes("IXMLDOMNodeList", () -> nodes, null);
    }

    static Nodes attributesOf(Element element) {
        return new Nodes("IXMLDOMNamedNodeMap", () -> Layout.attributes(element), element);
    }

    @Override
    protected Object missing(Invocation call) {
        return Values.isText(call.argument(0)) && call.text(0).matches("\\d+")
                ? get(call.context(), "item", Values.toInt(call.argument(0)))
                : NullObject.INSTANCE;
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "length" -> nodes.get().size();
            case "nextnode" -> get(call.context(), "item", next++);
            case "peeknode" -> get(call.context(), "item", next);
            case "reset" -> {
                next = 0;
                yield NOTHING;
            }
            case "removeall" -> {
                List.copyOf(nodes.get()).forEach(XmlNode::detach);
                yield NOTHING;
            }
            default -> owner == null ? super.read(call) : readAttribute(call, owner);
        };
    }

    private Object readAttribute(Invocation call, Element element) {
        return switch (call.name()) {
            case "getnameditem" -> XmlNode.of(element.getAttributeNode(call.text(0)));
            case "getqualifieditem" -> XmlNode.of(qualified(call, element));
            case "removenameditem" -> XmlNode.of(XmlNode.detach(element.getAttributeNode(call.text(0))));
            case "removequalifieditem" -> XmlNode.of(XmlNode.detach(qualified(call, element)));
            case "setnameditem" -> {
                new XmlNode(element).get(call.context(), "setAttributeNode", call.argument(0));
                yield call.argument(0);
            }
            default -> super.read(call);
        };
    }

    private static @Nullable Attr qualified(Invocation call, Element element) {
        return element.getAttributeNodeNS(call.text(1).isEmpty() ? null : call.text(1), call.text(0));
    }

    private static List<Object> view(List<Node> nodes, Function<Node, Object> wrapper) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return wrapper.apply(nodes.get(index));
            }

            @Override
            public int size() {
                return nodes.size();
            }
        };
    }
}
