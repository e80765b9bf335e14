package dev.tappet.plugin.doc.site;

import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Section;
import dev.tappet.plugin.doc.model.Topic;
import java.util.List;
import java.util.stream.Collectors;

/** The content of one topic's page. */
final class TopicPage {
    private final Prose prose;
    private final StringBuilder html = new StringBuilder();

    private TopicPage(Prose prose) {
        this.prose = prose;
    }

    static CharSequence of(Topic topic, Pages pages) {
        TopicPage page = new TopicPage(new Prose(pages, topic));
        page.element(
                "p class=\"library\"",
                Html.link("index.html#" + Html.anchor(topic.library()), Html.escape(topic.library())));
        page.element("h1", Html.escape(topic.name()));
        page.element("div class=\"text description\"", page.prose.html(topic.description()));
        for (Section section : topic.sections()) {
            page.element("h2", Html.escape(section.title()));
            section.blocks().forEach(page::block);
        }
        return page.html;
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            element("div class=\"text\"", prose.html(paragraph.text()));
        } else if (block instanceof Block.Code code) {
            element("pre", Highlighter.html(code.text(), prose));
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Related related) {
            element("p", related.items().stream().map(prose::related).collect(Collectors.joining(", ")));
        } else if (block instanceof Block.Link link) {
            element("p", Html.link(link.address(), Html.escape(link.label())));
        }
    }

    private void table(Block.Table table) {
        boolean hasTerms = table.layout() == Block.Layout.FIRST_COLUMN_HEADS;
        boolean isHeading = table.layout() == Block.Layout.FIRST_ROW_HEADS;
        html.append("<table>\n");
        for (List<String> row : table.rows()) {
            html.append(hasTerms ? "<tr id=\"" + Html.anchor(Prose.plain(row.get(0), true)) + "\">" : "<tr>");
            for (int column = 0; column < row.size(); column++) {
                element(
                        isHeading ? "th" : hasTerms && column == 0 ? "th scope=\"row\"" : "td",
                        prose.html(row.get(column)));
            }
            html.append("</tr>\n");
            isHeading = false;
        }
        html.append("</table>\n");
    }

    private void element(String opening, String content) {
        html.append('<').append(opening).append('>').append(content);
        html.append("</").append(opening.replaceFirst(" .*", "")).append(">\n");
    }
}
