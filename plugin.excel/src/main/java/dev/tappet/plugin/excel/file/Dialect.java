package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;

/** How a text file writes its table. */
public record Dialect(char separator, boolean decimalComma, TextEncoding encoding) {}
