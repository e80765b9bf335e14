package dev.tappet.plugin.objects;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;

/** How .NET orders values: Null first, then either numbers or text. Text is in a dictionary's order, "a" before "A". */
final class ItemOrder {
    static final int INVALID_OPERATION = 0x80131509;
    static final int OUT_OF_RANGE = 0x80131502;

    private ItemOrder() {}

    static int compare(Invocation call, Object one, Object other) {
        if (one == Keyword.NULL || other == Keyword.NULL) {
            return Boolean.compare(other == Keyword.NULL, one == Keyword.NULL);
        } else if (one instanceof String text && other instanceof String otherText) {
            int order = Collation.compareIgnoringCase(text, otherText);
            return order != 0 ? order : otherText.compareTo(text);
        } else if (Values.isInteger(one) && Values.isInteger(other)) {
            return Long.compare(Values.toLong(one), Values.toLong(other));
        } else if ((one instanceof Number && other instanceof Number)
                || (one instanceof Boolean && other instanceof Boolean)) {
            return Double.compare(Values.toDouble(one), Values.toDouble(other));
        }
        throw call.failed(
                INVALID_OPERATION, "cannot compare a " + Values.typeName(one) + " with a " + Values.typeName(other));
    }

    /** An argument that is a place, from 0 to {@code last}. */
    static int place(Invocation call, int argument, int last) {
        int index = Values.toInt(call.argument(argument));
        if (index < 0 || index > last) {
            throw call.failed(OUT_OF_RANGE, index + " is out of range" + (last < 0 ? "" : ", which is 0 to " + last));
        }
        return index;
    }
}
