package dev.tappet.plugin.xml;

import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.util.Base64;
import java.util.BitSet;
import java.util.HexFormat;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The members {@code text} and {@code nodeTypedValue}. */
final class XmlText {
    static final String TYPES = "urn:schemas-microsoft-com:datatypes";

    private XmlText() {}

    /** Whether {@code xml:space} says that white space within a node counts. */
    static boolean isPreserved(Node node) {
        for (Node at = node; at instanceof Element element; at = at.getParentNode()) {
            if (element.hasAttribute("xml:space")) {
                return element.getAttribute("xml:space").equals("preserve");
            }
        }
        return false;
    }

    /** White space at the ends is dropped, unless it is kept or stands in a CDATA section. */
    static String of(Node node, boolean keepsWhiteSpace) {
        if (node.getNodeValue() != null && node.getNodeType() != Node.TEXT_NODE) {
            return node.getNodeValue();
        }
        StringBuilder text = new StringBuilder();
        BitSet fixed = new BitSet();
        collect(node, text, fixed);
        int start = 0;
        int end = text.length();
        if (!keepsWhiteSpace && !isPreserved(node instanceof Element ? node : node.getParentNode())) {
            while (start < end && text.charAt(start) <= ' ' && !fixed.get(start)) {
                start++;
            }
            while (end > start && text.charAt(end - 1) <= ' ' && !fixed.get(end - 1)) {
                end--;
            }
        }
        return text.substring(start, end);
    }

    static String typeOf(Node node) {
        return node instanceof Element element ? element.getAttributeNS(TYPES, "dt") : "";
    }

    /** @throws IllegalArgumentException if the text is not of the type */
    static Object typedValue(Node node, String text) {
        return switch (typeOf(node)) {
            case "bin.base64" -> Binary.wrap(Base64.getDecoder().decode(text.replaceAll("\\s", "")));
            case "bin.hex" -> Binary.wrap(HexFormat.of().parseHex(text));
            case "int", "i1", "i2", "i4", "i8", "ui1", "ui2", "ui4" -> Values.narrow(Long.parseLong(text));
            case "float", "r4", "r8" -> Double.parseDouble(text);
            case "boolean" -> text.equals("1");
            default -> text;
        };
    }

    static String ofTyped(Node node, Object value) {
        return switch (typeOf(node)) {
            case "bin.base64" ->
                Base64.getMimeEncoder(72, new byte[] {'\n'})
                        .encodeToString(Values.toBinary(value).toByteArray());
            case "bin.hex" -> HexFormat.of().formatHex(Values.toBinary(value).toByteArray());
            case "boolean" -> Values.toBoolean(value) ? "1" : "0";
            default -> Values.toText(value);
        };
    }

    private static void collect(Node node, StringBuilder text, BitSet fixed) {
        if (node instanceof Text part) {
            fixed.set(text.length(), text.length() + part.getLength(), part instanceof CDATASection);
            text.append(part.getData());
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (!text.isEmpty() && text.charAt(text.length() - 1) > ' ' && Layout.Break.BEFORE.isAt(child)) {
                text.append(' ');
            }
            collect(child, text, fixed);
        }
    }
}
