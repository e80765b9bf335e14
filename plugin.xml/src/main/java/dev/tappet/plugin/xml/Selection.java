package dev.tappet.plugin.xml;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A document's settings for {@code selectNodes}, and the search itself. */
final class Selection implements NamespaceContext {
    private static final int MOST_KEPT = 200;
    private static final Pattern DECLARATION = Pattern.compile("xmlns:([^\\s=]+)\\s*=\\s*([\"'])(.*?)\\2");
    private static final String NAME = "[\\p{L}_][\\p{L}\\d_.-]*+";

    /** Text in quotes, a place in brackets, a function or an axis, an attribute, or a name. */
    private static final Pattern PART = Pattern.compile("\"[^\"]*\"|'[^']*'|\\[\\s*(\\d{1,9})\\s*]|(index|end)\\(\\)|"
            + NAME + "\\s*(?:\\(|::)|\\$(\\w+)\\$|@?(" + NAME + "(?::" + NAME + ")?)");

    /** What can reach outside the node that a search starts at. */
    private static final Pattern OUTWARD =
            Pattern.compile("\\.\\.|::|(?:id|lang)\\s*\\(|(?:^|[^\\p{L}\\d_.*)\\]/]|\\b(?:and|or|div|mod))/");

    /** Plain names, as scripts ask for in each record of a long list. Java's XPath is slow to start. */
    private static final Pattern DOWNWARD = Pattern.compile("(?:" + NAME + "/)*+@?" + NAME);

    private final Map<String, XPathExpression> compiled = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private String namespaces = "";
    private boolean isXPath;
    private @Nullable Element root;

    Selection(boolean isXPath) {
        this.isXPath = isXPath;
    }

    String language() {
        return isXPath ? "XPath" : "XSLPattern";
    }

    void setLanguage(String name) {
        isXPath = name.equalsIgnoreCase("XPath");
        compiled.clear();
    }

    String namespaces() {
        return namespaces;
    }

    void setNamespaces(String declarations) {
        namespaces = declarations;
        prefixes.clear();
        compiled.clear();
        DECLARATION.matcher(declarations).results().forEach(each -> prefixes.put(each.group(1), each.group(3)));
    }

    List<Node> select(Node start, String path, boolean firstOnly) throws XPathExpressionException {
        if (start instanceof Element && DOWNWARD.matcher(path).matches()) {
            return walk(start, path);
        }
        Element top = (start instanceof Document document ? document : start.getOwnerDocument()).getDocumentElement();
        if (compiled.size() > MOST_KEPT || !Objects.equals(top, root)) {
            compiled.clear();
            root = top;
        }
        XPathExpression expression = compiled.get(path);
        if (expression == null) {
            XPath compiler = XPathFactory.newDefaultInstance().newXPath();
            compiler.setNamespaceContext(this);
            expression = compiler.compile(isXPath ? path : PART.matcher(path).replaceAll(this::fromPattern));
            compiled.put(path, expression);
        }
        // Java's XPath walks the document from its start to this node, so a search in each record would be quadratic.
        Node parent = start instanceof Element && !OUTWARD.matcher(path).find() ? start.getParentNode() : null;
        Node next = start.getNextSibling();
        if (parent != null) {
            parent.removeChild(start);
        }
        try {
            if (firstOnly) {
                return Stream.ofNullable((Node) expression.evaluate(start, XPathConstants.NODE))
                        .toList();
            }
            NodeList found = (NodeList) expression.evaluate(start, XPathConstants.NODESET);
            return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
        } finally {
            if (parent != null) {
                parent.insertBefore(start, next);
            }
        }
    }

    private List<Node> walk(Node start, String path) {
        List<Node> found = List.of(start);
        for (String step : path.split("/", -1)) {
            boolean isAttribute = step.startsWith("@");
            String name = step.substring(isAttribute ? 1 : 0);
            found = found.stream()
                    .flatMap(node -> (isAttribute ? Layout.attributes(node) : Layout.children(node)).stream())
                    .filter(node -> (isAttribute || node instanceof Element)
                            && node.getNodeName().equals(name))
                    .filter(node -> !isXPath || node.getNamespaceURI() == null)
                    .toList();
        }
        return found;
    }

    /** The older language counts from 0, and compares names as they are spelled. */
    private String fromPattern(MatchResult part) {
        if (part.group(1) != null) {
            return "[" + (Integer.parseInt(part.group(1)) + 1) + "]";
        } else if (part.group(2) != null) {
            return part.group(2).equals("end") ? "position()=last()" : "(position()-1)";
        } else if (part.group(3) != null) {
            return Map.of("eq", "=", "ne", "!=", "lt", "<", "le", "<=", "gt", ">", "ge", ">=")
                    .getOrDefault(part.group(3), " " + part.group(3) + " ");
        }
        String name = part.group(4);
        boolean isAttribute = part.group().startsWith("@");
        boolean isPlain = name == null || name.matches("and|or|div|mod") || (isAttribute && !name.contains(":"));
        return Matcher.quoteReplacement(isPlain ? part.group() : (isAttribute ? "@" : "") + "*[name()='" + name + "']");
    }

    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        return prefix.equals("xml")
                ? XMLConstants.XML_NS_URI
                : prefixes.getOrDefault(prefix, root == null ? null : root.lookupNamespaceURI(prefix));
    }

    @Override
    public @Nullable String getPrefix(String namespace) {
        return null;
    }

    @Override
    public Iterator<String> getPrefixes(String namespace) {
        return Collections.emptyIterator();
    }
}
