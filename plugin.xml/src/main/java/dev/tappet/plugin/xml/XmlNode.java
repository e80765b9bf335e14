package dev.tappet.plugin.xml;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.xpath.XPathExpressionException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.CharacterData;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** A node of any kind, as scripts see it. */
class XmlNode extends AutomationObject {
    static final int FAILED = 0x80004005;

    /** By the DOM's number for the type. */
    static final List<String> TYPES = List.of(
            "Node",
            "Element",
            "Attribute",
            "Text",
            "CDATASection",
            "EntityReference",
            "Entity",
            "ProcessingInstruction",
            "Comment",
            "Document",
            "DocumentType",
            "DocumentFragment",
            "Notation");

    private final Node node;

    XmlNode(Node node) {
        super("IXMLDOM" + TYPES.get(node.getNodeType()));
        this.node = node;
    }

    static Object of(@Nullable Node node) {
        return node == null
                ? NullObject.INSTANCE
                : node instanceof Document ? XmlDocument.owning(node) : new XmlNode(node);
    }

    /** The node that a script passed. */
    static Node argument(Invocation call, Object value) {
        if (value instanceof XmlNode given) {
            return given.node;
        }
        throw ObjectError.of(
                ObjectError.TYPE_MISMATCH, call.member() + " takes an XML node, not a " + Values.typeName(value));
    }

    static @Nullable Node detach(@Nullable Node node) {
        if (node instanceof Attr attribute && attribute.getOwnerElement() != null) {
            attribute.getOwnerElement().removeAttributeNode(attribute);
        } else if (node != null && node.getParentNode() != null) {
            node.getParentNode().removeChild(node);
        }
        return node;
    }

    @Override
    protected Object read(Invocation call) {
        try {
            return switch (call.name()) {
                case "nodename", "name", "tagname", "target" -> node.getNodeName();
                case "nodetype" -> (int) node.getNodeType();
                case "nodetypestring" -> TYPES.get(node.getNodeType()).toLowerCase(Locale.ROOT);
                case "nodevalue", "value", "data" ->
                    Objects.<Object>requireNonNullElse(node.getNodeValue(), Keyword.NULL);
                case "basename" -> node.getNodeName().replaceFirst("^#.*|.*:", "");
                case "prefix" -> Objects.requireNonNullElse(node.getPrefix(), "");
                case "namespaceuri" -> Objects.requireNonNullElse(node.getNamespaceURI(), "");
                case "text" -> text();
                case "nodetypedvalue" -> XmlText.typedValue(node, text());
                case "datatype" -> XmlText.typeOf(node).isEmpty() ? Keyword.NULL : XmlText.typeOf(node);
                case "xml" -> XmlWriter.text(node);
                case "parsed", "specified" -> true;
                case "parentnode" -> of(node.getParentNode());
                case "firstchild" -> of(node.getFirstChild());
                case "lastchild" -> of(node.getLastChild());
                case "previoussibling" -> of(node.getPreviousSibling());
                case "nextsibling" -> of(node.getNextSibling());
                case "ownerdocument" -> of(node.getOwnerDocument());
                case "haschildnodes" -> node.hasChildNodes();
                case "childnodes" -> Nodes.live(node.getChildNodes()).orItem(call);
                case "attributes" ->
                    node instanceof Element element
                            ? Nodes.attributesOf(element).orItem(call)
                            : NullObject.INSTANCE;
                case "selectnodes" -> Nodes.of(select(call, false));
                case "selectsinglenode" ->
                    of(select(call, true).stream().findFirst().orElse(null));
                case "clonenode" -> of(node.cloneNode(call.flag(0, false)));
                case "appendchild" -> insert(call, null);
                case "insertbefore" -> insert(call, call.argument(1, "") instanceof XmlNode next ? next.node : null);
                case "replacechild" -> of(node.replaceChild(adopted(call), argument(call, call.argument(1))));
                case "removechild" -> of(node.removeChild(argument(call, call.argument(0))));
                case "transformnode" -> Template.transform(call, node);
                case "transformnodetoobject" ->
                    Template.deliver(call, Template.transform(call, node), call.argument(1));
                default -> node instanceof Element element ? readElement(call, element) : readText(call);
            };
        } catch (DOMException | IllegalArgumentException e) {
            throw refused(call, e);
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        try {
            switch (call.name()) {
                case "text" -> node.setTextContent(legal(call, Values.toText(value)));
                case "nodetypedvalue" -> node.setTextContent(legal(call, XmlText.ofTyped(node, value)));
                case "nodevalue", "value", "data" -> {
                    if (node.getNodeValue() == null) {
                        throw call.failed(FAILED, "this kind of node has no value; assign its text");
                    }
                    node.setNodeValue(legal(call, Values.toText(value)));
                }
                case "datatype" -> {
                    if (!(node instanceof Element element)) {
                        throw call.failed(FAILED, "only an element has a type");
                    }
                    Layout.put(element, attribute("dt:dt", XmlText.TYPES, Values.toText(value)));
                }
                default -> throw call.notAssignable();
            }
        } catch (DOMException e) {
            throw refused(call, e);
        }
    }

    /** Text that XML cannot hold would make a file that nothing can load. */
    static String legal(Invocation call, String text) {
        text.codePoints()
                .filter(point -> (point < ' ' && "\t\r\n".indexOf(point) < 0) || point == 0xFFFE || point == 0xFFFF)
                .findFirst()
                .ifPresent(point -> {
                    throw call.failed(FAILED, "XML cannot hold the character with the code " + point);
                });
        return text;
    }

    static ObjectError refused(Invocation call, Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return call.failed(FAILED, String.valueOf(cause.getMessage()).replaceFirst("^[A-Z_]+_ERR: ", ""));
    }

    private Object readElement(Invocation call, Element element) {
        switch (call.name()) {
            case "getattribute" -> {
                return element.hasAttribute(call.text(0)) ? element.getAttribute(call.text(0)) : Keyword.NULL;
            }
            case "getattributenode" -> {
                return of(element.getAttributeNode(call.text(0)));
            }
            case "getelementsbytagname" -> {
                return Nodes.live(element.getElementsByTagName(call.text(0)));
            }
            case "setattributenode" -> {
                if (!(adopted(call) instanceof Attr attribute)) {
                    throw call.failed(FAILED, "the node is no attribute");
                }
                return of(Layout.put(element, attribute));
            }
            case "removeattributenode" -> {
                return of(detach(argument(call, call.argument(0))));
            }
            case "setattribute" -> setAttribute(element, call.text(0), legal(call, call.text(1)));
            case "removeattribute" -> element.removeAttribute(call.text(0));
            case "normalize" -> element.normalize();
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private Object readText(Invocation call) {
        if (!(node instanceof CharacterData text)) {
            throw call.unknown();
        } else if (call.name().equals("splittext") && text instanceof Text whole) {
            return of(whole.splitText(call.integer(0, 0)));
        }
        switch (call.name()) {
            case "length" -> {
                return text.getLength();
            }
            case "substringdata" -> {
                return text.substringData(call.integer(0, 0), call.integer(1, 0));
            }
            case "appenddata" -> text.appendData(legal(call, call.text(0)));
            case "insertdata" -> text.insertData(call.integer(0, 0), legal(call, call.text(1)));
            case "deletedata" -> text.deleteData(call.integer(0, 0), call.integer(1, 0));
            case "replacedata" -> text.replaceData(call.integer(0, 0), call.integer(1, 0), legal(call, call.text(2)));
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private void setAttribute(Element element, String name, String value) {
        if (element.hasAttribute(name)) {
            element.getAttributeNode(name).setValue(value);
        } else {
            int colon = name.indexOf(':');
            Layout.put(
                    element,
                    attribute(name, colon < 0 ? null : element.lookupNamespaceURI(name.substring(0, colon)), value));
        }
    }

    /** MSXML takes a prefix that nothing has declared yet, which the DOM's namespaces do not. */
    final Attr attribute(String name, @Nullable String namespace, String value) {
        String space = name.matches("xmlns(:.*)?")
                ? XMLConstants.XMLNS_ATTRIBUTE_NS_URI
                : name.startsWith("xml:") ? XMLConstants.XML_NS_URI : namespace;
        Attr attribute = space == null && name.contains(":")
                ? document().createAttribute(name)
                : document().createAttributeNS(space, name);
        attribute.setValue(value);
        return attribute;
    }

    final Document document() {
        return node instanceof Document document ? document : node.getOwnerDocument();
    }

    private String text() {
        return XmlText.of(node, XmlDocument.owning(node).keepsWhiteSpace());
    }

    private List<Node> select(Invocation call, boolean firstOnly) {
        try {
            return XmlDocument.owning(node).selection().select(node, call.text(0), firstOnly);
        } catch (XPathExpressionException e) {
            throw refused(call, e);
        }
    }

    private Object insert(Invocation call, @Nullable Node before) {
        node.insertBefore(adopted(call), before);
        return call.argument(0);
    }

    /** A node of another document moves to this one. */
    private Node adopted(Invocation call) {
        Node given = argument(call, call.argument(0));
        return document().equals(given.getOwnerDocument()) ? given : document().adoptNode(given);
    }
}
