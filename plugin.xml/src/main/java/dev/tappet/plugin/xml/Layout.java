package dev.tappet.plugin.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** What MSXML remembers of a document's text and Java's DOM does not: line breaks, and the order of attributes. */
final class Layout {
    private static final String ORDER = "order";

    /** Where white space stood that is no node. */
    enum Break {
        BEFORE,
        AT_END;

        boolean isAt(Node node) {
            return node.getUserData(name()) != null;
        }

        void putAt(Node node) {
            remember(node, name(), true);
        }
    }

    private Layout() {}

    static List<Node> attributes(Node element) {
        NamedNodeMap map = element.getAttributes();
        List<Node> all = new ArrayList<>();
        for (int i = 0; map != null && i < map.getLength(); i++) {
            all.add(map.item(i));
        }
        if (all.size() > 1 && element.getUserData(ORDER) instanceof List<?> order) {
            all.sort(Comparator.comparingInt(attribute -> order.indexOf(attribute.getNodeName())));
        }
        return all;
    }

    /** Adds an attribute at the end, or in the place of the one that has its name. Returns that one. */
    static @Nullable Attr put(Element element, Attr attribute) {
        Set<String> order = new LinkedHashSet<>();
        attributes(element).forEach(each -> order.add(each.getNodeName()));
        order.add(attribute.getName());
        Attr replaced = element.setAttributeNode(attribute);
        keepOrder(element, List.copyOf(order));
        return replaced;
    }

    static void keepOrder(Element element, List<String> names) {
        if (names.size() > 1) {
            remember(element, ORDER, names);
        }
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.add(child);
        }
        return children;
    }

    private static void remember(Node node, String key, Object data) {
        node.setUserData(key, data, (operation, sameKey, sameData, source, copy) -> {
            if (copy != null) {
                remember(copy, key, data);
            }
        });
    }
}
