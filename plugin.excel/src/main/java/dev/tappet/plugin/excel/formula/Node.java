package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Reference;
import java.util.List;

/** A part of a parsed formula. Names are in capitals, and have lost the prefixes that files give them. */
sealed interface Node {
    record Constant(Object value) implements Node {}

    /** Its sheet may be a span, such as {@code Jan:Dec}. */
    record Cells(Reference reference) implements Node {}

    /** Cells or a name in another workbook. */
    record Foreign(String text, Node within) implements Node {}

    /** A defined name, a table, or a variable of {@code LET} or {@code LAMBDA}. */
    record Name(String sheet, String name) implements Node {}

    /** Such as {@code Sales[[#Totals],[Price]]}. With no name it means the table around the formula. */
    record TablePart(String table, List<String> items, List<String> columns) implements Node {}

    /** A function or an operator. */
    record Call(String name, List<Node> arguments) implements Node {}
}
