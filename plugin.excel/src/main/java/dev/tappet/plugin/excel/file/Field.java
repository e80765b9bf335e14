package dev.tappet.plugin.excel.file;

/**
 * One field of a table of text.
 *
 * @param written as its file has it, with any quotes
 * @param literal whether the file says that it is text, whatever it looks like
 */
record Field(String text, String written, boolean literal) {
    Field(String text) {
        this(text, text, false);
    }
}
