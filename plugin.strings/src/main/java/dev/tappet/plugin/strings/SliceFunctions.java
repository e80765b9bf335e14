package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** The length and the parts of a string, counted in UTF-16 units. */
@Component(service = FunctionLibrary.class)
public final class SliceFunctions implements FunctionLibrary {
    @Builtin(name = "StringLen", doc = "Returns the number of characters in a string. One beyond U+FFFF counts as two.")
    public int length(CharSequence text) {
        return text.length();
    }

    @Builtin(name = "StringLeft", doc = "Returns the first count characters of a string, or all if it has fewer.")
    public String left(CharSequence text, int count) {
        return Substrings.of(text, 0, within(text, count));
    }

    @Builtin(name = "StringRight", doc = "Returns the last count characters of a string, or all if it has fewer.")
    public String right(CharSequence text, int count) {
        return Substrings.of(text, text.length() - within(text, count), text.length());
    }

    @Builtin(name = "StringTrimLeft", doc = "Returns a string without its first count characters.")
    public String trimLeft(CharSequence text, int count) {
        return Substrings.of(text, within(text, count), text.length());
    }

    @Builtin(name = "StringTrimRight", doc = "Returns a string without its last count characters.")
    public String trimRight(CharSequence text, int count) {
        return Substrings.of(text, 0, text.length() - within(text, count));
    }

    @Builtin(name = "StringMid", doc = """
            Returns count characters of a string, where the first character is at 1.
            A negative or too large count takes the rest. A start outside the string gives "".""")
    public String mid(CharSequence text, int start, @Default("-1") int count) {
        int length = text.length();
        if (start < 1 || start > length) {
            return "";
        }
        int from = start - 1;
        return Substrings.of(text, from, count < 0 || count > length - from ? length : from + count);
    }

    private static int within(CharSequence text, int count) {
        return Math.max(0, Math.min(count, text.length()));
    }
}
