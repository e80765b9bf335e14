package dev.tappet.plugin.jscript;

import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** An element's text as it would be shown: white space runs together, and blocks and breaks end lines. */
final class InnerText {
    private static final Pattern BLOCK = Pattern.compile(
            "p|div|h\\d|[uod]l|li|d[dt]|tr|table|pre|hr|form|section|article|header|footer|nav|blockquote|caption");

    private final StringBuilder text = new StringBuilder();
    private String gap = "";

    private InnerText() {}

    static String of(Element root) {
        InnerText collected = new InnerText();
        root.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode part) {
                    collected.add(part);
                } else if (node.nameIs("br")) {
                    collected.text.append('\n');
                    collected.gap = "";
                }
                tail(node, depth);
            }

            @Override
            public void tail(Node node, int depth) {
                if (BLOCK.matcher(node.normalName()).matches()) {
                    collected.gap = "\n";
                } else if (node.normalName().matches("t[dh]") && collected.gap.isEmpty()) {
                    collected.gap = " ";
                }
            }
        });
        return collected.text.toString().replace('\u00A0', ' ').replaceAll("\r?\n", "\r\n");
    }

    private void add(TextNode part) {
        Element parent = part.parent();
        boolean verbatim = parent != null && parent.closest("pre, textarea") != null;
        for (char character : part.getWholeText().toCharArray()) {
            if (!verbatim && " \t\r\n\f".indexOf(character) >= 0) {
                gap = gap.isEmpty() ? " " : gap;
            } else {
                text.append(text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : gap)
                        .append(character);
                gap = "";
            }
        }
    }
}
