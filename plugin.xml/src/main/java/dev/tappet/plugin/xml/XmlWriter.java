package dev.tappet.plugin.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.text.TextEncoding;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import org.w3c.dom.Text;

/** A node as text, laid out as MSXML does it. */
final class XmlWriter {
    /** The key under which a document type keeps its text. */
    static final String TEXT = "text";

    private final StringBuilder out = new StringBuilder();
    private final @Nullable CharsetEncoder encoder;

    private boolean hasBreaks = true;

    private XmlWriter(@Nullable Charset charset) {
        encoder = charset == null || charset.name().startsWith("UTF-") ? null : charset.newEncoder();
    }

    /** The member {@code xml}, whose declaration names no encoding. */
    static String text(Node node) {
        return new XmlWriter(null)
                .write(node, 0, Map.of())
                .out
                .toString()
                .replaceFirst("^(<\\?xml\\s[^?]*?)\\s+encoding\\s*=\\s*[\"'][^\"']*[\"']", "$1");
    }

    /** Without the white space that is no node. */
    static String withoutLayout(Node node) {
        XmlWriter writer = new XmlWriter(null);
        writer.hasBreaks = false;
        return writer.write(node, 0, Map.of()).out.toString();
    }

    /** In the encoding that the document declares, or else in UTF-8. */
    static byte[] bytes(Document document) throws CharacterCodingException {
        Node first = document.getFirstChild();
        Charset declared = first instanceof ProcessingInstruction
                ? XmlReader.declaredCharset("<?" + first.getNodeName() + " " + first.getNodeValue())
                : null;
        Charset charset = declared == null || !declared.canEncode() ? UTF_8 : declared;
        String text = new XmlWriter(charset).write(document, 0, Map.of()).out.toString();
        if (charset.name().equals("UTF-16")) {
            return TextEncoding.UTF16LE.encode("\uFEFF" + text);
        }
        if (!charset.newEncoder().canEncode(text)) {
            throw new CharacterCodingException();
        }
        return text.getBytes(charset);
    }

    private XmlWriter write(Node node, int depth, Map<String, String> declared) {
        String value = Objects.requireNonNullElse(node.getNodeValue(), "");
        switch (node.getNodeType()) {
            case Node.ELEMENT_NODE -> element(node, depth, new HashMap<>(declared));
            case Node.ATTRIBUTE_NODE -> attribute(node.getNodeName(), value);
            case Node.TEXT_NODE -> escape(value, false);
            case Node.CDATA_SECTION_NODE -> raw("<![CDATA[" + value.replace("]]>", "]]]]><![CDATA[>") + "]]>");
            case Node.COMMENT_NODE -> raw("<!--" + value.replaceAll("-(?=-|$)", "- ") + "-->");
            case Node.PROCESSING_INSTRUCTION_NODE ->
                raw("<?" + node.getNodeName() + (value.isEmpty() ? "" : " ") + value.replace("?>", "? >") + "?>");
            case Node.DOCUMENT_TYPE_NODE -> raw(Objects.toString(node.getUserData(TEXT), ""));
            case Node.ENTITY_REFERENCE_NODE -> raw("&" + node.getNodeName() + ";");
            default ->
                Layout.children(node)
                        .forEach(child -> write(child, 0, declared).raw(node instanceof Document ? "\n" : ""));
        }
        return this;
    }

    private void element(Node element, int depth, Map<String, String> declared) {
        List<Node> attributes = Layout.attributes(element);
        Map<String, String> own = new HashMap<>();
        attributes.stream()
                .filter(each -> each.getNodeName().matches("xmlns(:.*)?"))
                .forEach(each -> own.put(each.getNodeName(), each.getNodeValue()));
        declared.putAll(own);
        out.append('<').append(element.getNodeName());
        for (Node named : Stream.concat(Stream.of(element), attributes.stream()).toList()) {
            String prefix = named.getPrefix();
            String name = prefix == null ? "xmlns" : "xmlns:" + prefix;
            String space = Objects.requireNonNullElse(named.getNamespaceURI(), "");
            boolean isBound = prefix == null ? named instanceof Element : !prefix.matches("xml(ns)?");
            if (isBound && !own.containsKey(name) && !space.equals(declared.getOrDefault(name, ""))) {
                declared.put(name, space);
                out.append(' ');
                attribute(name, space);
            }
        }
        for (Node attribute : attributes) {
            out.append(' ');
            attribute(attribute.getNodeName(), attribute.getNodeValue());
        }
        boolean endsWithBreak = Layout.Break.AT_END.isAt(element);
        if (!element.hasChildNodes() && !endsWithBreak) {
            out.append("/>");
            return;
        }
        out.append('>');
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            breakIf(Layout.Break.BEFORE.isAt(child) || (endsWithBreak && isBetweenElements(child)), depth + 1);
            write(child, depth + 1, declared);
        }
        Node last = element.getLastChild();
        breakIf(endsWithBreak && (last == null || last.getNodeType() != Node.TEXT_NODE), depth);
        out.append("</").append(element.getNodeName()).append('>');
    }

    /** An element that a script added to an indented list gets a line of its own. */
    private static boolean isBetweenElements(Node child) {
        return child instanceof Element && !(child.getPreviousSibling() instanceof Text);
    }

    private void breakIf(boolean wanted, int depth) {
        if (wanted && hasBreaks) {
            out.append("\r\n").append("\t".repeat(depth));
        }
    }

    private void attribute(String name, String value) {
        out.append(name).append("=\"");
        escape(value, true);
        out.append('"');
    }

    private void raw(String text) {
        out.append(text.replaceAll("\r?\n", "\r\n"));
    }

    private void escape(String text, boolean inAttribute) {
        (inAttribute ? text : text.replace("\r\n", "\n")).codePoints().forEach(point -> {
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append(inAttribute ? "&quot;" : "\"");
                case '\n' -> out.append(inAttribute ? "&#xA;" : "\r\n");
                case '\r' -> out.append("&#xD;");
                case '\t' -> out.append(inAttribute ? "&#x9;" : "\t");
                default -> {
                    boolean fits = point < 0x80 || encoder == null || encoder.canEncode(Character.toString(point));
                    out.append(fits ? Character.toString(point) : "&#" + point + ";");
                }
            }
        });
    }
}
