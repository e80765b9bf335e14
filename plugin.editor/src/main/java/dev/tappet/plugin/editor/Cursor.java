package dev.tappet.plugin.editor;

import org.jspecify.annotations.Nullable;

/** The place that a request is about, in the program that its file is a part of. */
record Cursor(Document document, int offset, Program program) {
    @Nullable
    Use use() {
        return document.names().at(offset);
    }

    /** Its line, up to the cursor. */
    String before() {
        return document.source().text().substring(document.source().offset(document.lineOf(offset) + 1, 1), offset);
    }
}
