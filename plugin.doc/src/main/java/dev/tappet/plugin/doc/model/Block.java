package dev.tappet.plugin.doc.model;

import java.util.List;

/** A part of a section. */
public sealed interface Block {
    /** Text whose line breaks and indentation matter. */
    record Paragraph(String text) implements Block {}

    /** AutoIt source, which is never markup. */
    record Code(String text) implements Block {}

    /** Rows of cells. */
    record Table(Layout layout, List<List<String>> rows) implements Block {}

    /** Names of other topics, or links, each as its author wrote it. */
    record Related(List<String> items) implements Block {}

    /** A link out of the site. */
    record Link(String label, String address) implements Block {}

    /** Which cells of a table are headings. */
    enum Layout {
        PLAIN,
        FIRST_ROW_HEADS,
        FIRST_COLUMN_HEADS
    }
}
