package dev.tappet.plugin.doc.site;

import dev.tappet.plugin.doc.model.Topic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a topic's text into HTML. All of it is escaped, so that {@code <Array.au3>} and {@code <script>} both show as
 * written. Where markup is allowed, a harmless tag is written anew without its attributes, and closed if it was not.
 */
final class Prose {
    private static final Pattern TAG = Pattern.compile(
            "(?i)<(/?)(a|b|i|u|s|em|strong|code|tt|kbd|pre|sub|sup|small|span"
                    + "|font|p|div|center|br|hr|ul|ol|li|dl|dt|dd|h[3-6]|table|tr|td|th)(\\s[^<>]*+)?/?>|&(?:\\w++|#\\w++);");
    private static final Pattern HREF = Pattern.compile("(?i)\\shref\\s*+=\\s*+[\"']?([^\"'\\s]*+)");
    private static final Pattern LINKABLE =
            Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:)']|(?<![\\w$.])[@$]?\\w++");
    private static final Pattern OPTION = Pattern.compile("(?i)(\\w+) \\(Option\\)");

    /** A name such as Run or Number is as likely to be a plain word. */
    private static final Pattern UNMISTAKABLE = Pattern.compile("[@$_].+|.*[a-z][A-Z_].*|[A-Z]{2,}[a-z].*");

    private final Pages pages;
    private final Topic topic;

    Prose(Pages pages, Topic topic) {
        this.pages = pages;
        this.topic = topic;
    }

    /** Text without its tags, for listings. */
    static String plain(String text, boolean hasMarkup) {
        return !hasMarkup
                ? text
                : TAG.matcher(text).replaceAll(tag -> switch (tag.group()) {
                    case "&lt;" -> "<";
                    case "&gt;" -> ">";
                    case "&amp;" -> "&";
                    case "&quot;" -> "\"";
                    case "&nbsp;" -> " ";
                    default -> tag.group(2) == null ? tag.group() : "";
                });
    }

    String html(String text) {
        StringBuilder html = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        Matcher tag = TAG.matcher(text);
        int start = 0;
        while (topic.hasMarkup() && tag.find()) {
            html.append(words(text.substring(start, tag.start()), open));
            html.append(tag.group(2) == null ? tag.group() : tag(tag, open));
            // The line break after a br is the same one.
            start = tag.end() + ("br".equalsIgnoreCase(tag.group(2)) && text.startsWith("\n", tag.end()) ? 1 : 0);
        }
        html.append(words(text.substring(start), open));
        open.forEach(name -> html.append("</").append(name).append('>'));
        return html.toString();
    }

    /** An item of a list of related topics. One that the site lacks is no link, so that none is dead. */
    String related(String item) {
        Matcher option = OPTION.matcher(item);
        String file = fileOf(
                option.matches()
                        ? "AutoItSetOption"
                        : item.replaceFirst("^\\.", "").replace("()", ""));
        if (file == null) {
            return html(item);
        }
        return Html.link(file + (option.matches() ? "#" + Html.anchor(option.group(1)) : ""), Html.escape(item));
    }

    /** The file of another topic. */
    @Nullable
    String fileOf(String name) {
        Topic found = pages.find(name, topic.library());
        return found == null || found.name().equals(topic.name()) ? null : pages.fileOf(found);
    }

    private String tag(Matcher tag, Deque<String> open) {
        String name = tag.group(2).toLowerCase(Locale.ROOT);
        if (name.equals("br") || name.equals("hr")) {
            return "<" + name + ">";
        } else if (!tag.group(1).isEmpty()) {
            StringBuilder closers = new StringBuilder();
            while (open.contains(name) && !closers.toString().endsWith("</" + name + ">")) {
                closers.append("</").append(open.pop()).append('>');
            }
            return closers.toString();
        } else if (name.matches("t[rdh]") && !open.contains("table")) {
            // It would end the cell of the table that this text is in.
            return Html.escape(tag.group());
        }
        open.push(name);
        Matcher href = HREF.matcher(Objects.requireNonNullElse(tag.group(3), ""));
        String address = name.equals("a") && href.find() ? address(href.group(1).replace("&amp;", "&")) : null;
        return address == null ? "<" + name + ">" : "<a href=\"" + Html.escape(address) + "\">";
    }

    /** An address on the web, or the topic that a page of the help file stands for. */
    private @Nullable String address(String written) {
        if (written.matches("(?i)(https?://|mailto:).+")) {
            return written;
        }
        String[] parts = written.split("#", 2);
        String name = parts[0].replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.html?$", "");
        Topic found = name.isEmpty() && parts.length > 1 ? topic : pages.find(name, topic.library());
        return found == null ? null : pages.fileOf(found) + (parts.length > 1 ? "#" + Html.anchor(parts[1]) : "");
    }

    private String words(String text, Deque<String> open) {
        if (open.contains("a")) {
            return Html.escape(text);
        }
        StringBuilder html = new StringBuilder();
        Matcher word = LINKABLE.matcher(text);
        int start = 0;
        while (word.find()) {
            String found = word.group();
            boolean isName = UNMISTAKABLE.matcher(found).matches();
            String address = found.contains("://") ? found : isName ? fileOf(found) : null;
            if (address != null) {
                html.append(Html.escape(text.substring(start, word.start())));
                html.append(Html.link(address, Html.escape(found)));
                start = word.end();
            }
        }
        return html.append(Html.escape(text.substring(start))).toString();
    }
}
