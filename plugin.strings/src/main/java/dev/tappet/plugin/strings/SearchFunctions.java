package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Comparing, finding and replacing plain text. */
@Component(service = FunctionLibrary.class)
public final class SearchFunctions implements FunctionLibrary {
    @Builtin(name = "StringCompare", doc = """
            Returns -1, 0 or 1 as the first string sorts before, with or after the second.
            Case mode 0 is dictionary order, ignoring case. Mode 1 compares character codes, and mode 2 does so \
            ignoring the case of A to Z.""")
    public int compare(String first, String second, @Default("0") int caseMode) {
        CaseMode mode = CaseMode.of(caseMode);
        if (mode == CaseMode.ASCII_IGNORED) {
            return Integer.signum(compareFolded(first, second, mode));
        }
        return Integer.signum(
                mode == CaseMode.EXACT ? first.compareTo(second) : Collation.compareIgnoringCase(first, second));
    }

    private static int compareFolded(String first, String second, CaseMode mode) {
        int shorter = Math.min(first.length(), second.length());
        for (int i = 0; i < shorter; i++) {
            int difference = mode.fold(first.charAt(i)) - mode.fold(second.charAt(i));
            if (difference != 0) {
                return difference;
            }
        }
        return first.length() - second.length();
    }

    @Builtin(name = "StringInStr", doc = """
            Returns the position of a substring, counted from 1, or 0 if it is not there.
            Case mode 0 ignores case, 1 respects it, and 2 ignores it for A to Z only. A negative occurrence \
            counts from the right. The search covers count characters from start, in its own direction. \
            An occurrence of 0, or a start or count below 1, sets @error to 1.""")
    public int find(
            ScriptContext context,
            String text,
            String substring,
            @Default("0") int caseMode,
            @Default("1") int occurrence,
            @Nullable Integer start,
            @Default("2147483647") int count) {
        // AutoIt subtracts 1 from the start, which takes the smallest number round to the largest.
        int first = start == null ? 0 : start - 1;
        if (occurrence == 0 || count < 1 || first < 0) {
            return context.fail(1, 0);
        } else if (substring.isEmpty()) {
            return 0;
        }
        Needle needle = new Needle(substring, CaseMode.of(caseMode));
        if (occurrence > 0) {
            int from = Math.min(first, text.length());
            return forwards(text, needle, occurrence, from, (int) Math.min(text.length(), (long) from + count)) + 1;
        }
        int to = start == null ? text.length() : Math.min(first, text.length() - 1) + 1;
        if (occurrence == Integer.MIN_VALUE) {
            // AutoIt cannot negate it, so it searches no times, and returns where it would have begun.
            return Math.max(0, to - substring.length() + 1);
        }
        return backwards(text, needle, occurrence, Math.max(0, to - count), to) + 1;
    }

    private static int forwards(String text, Needle needle, int occurrence, int from, int to) {
        int at = needle.firstIn(text, from, to);
        for (int seen = 1; seen < occurrence && at >= 0; seen++) {
            at = needle.firstIn(text, at + needle.length(), to);
        }
        return at;
    }

    private static int backwards(String text, Needle needle, int occurrence, int from, int to) {
        int at = needle.lastIn(text, from, to);
        for (int seen = -1; seen > occurrence && at >= 0; seen--) {
            at = needle.lastIn(text, from, at);
        }
        return at;
    }

    @Builtin(name = "StringReplace", doc = """
            Replaces a substring, and puts the number of replacements in @extended.
            Occurrences of 0 replaces all, a positive number the first so many, and a negative one the last. \
            Case mode 0 ignores case, 1 respects it, and 2 ignores it for A to Z only. \
            If search is a number, the replacement overwrites the characters from that position. \
            An empty search, or a replacement that does not fit at its position, gives "" and sets @error to 1.""")
    public String replace(
            ScriptContext context,
            String text,
            Object search,
            String replacement,
            @Default("0") int occurrences,
            @Default("0") int caseMode) {
        if (search instanceof Number) {
            return overwrite(context, text, Values.toInt(search), replacement);
        }
        String substring = Values.toText(search);
        if (substring.isEmpty()) {
            return context.fail(1, "");
        }
        Needle needle = new Needle(substring, CaseMode.of(caseMode));
        return occurrences < 0
                ? replaceLast(context, text, needle, replacement, -(long) occurrences)
                : replaceFirst(context, text, needle, replacement, occurrences);
    }

    private static String overwrite(ScriptContext context, String text, int position, String replacement) {
        if (position < 1 || position - 1 > text.length() - replacement.length()) {
            return context.fail(1, "");
        }
        return text.substring(0, position - 1) + replacement + text.substring(position - 1 + replacement.length());
    }

    private static String replaceFirst(
            ScriptContext context, String text, Needle needle, String replacement, int limit) {
        int at = needle.firstIn(text, 0, text.length());
        if (at < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        int count = 0;
        while (at >= 0) {
            result.append(text, copied, at).append(replacement);
            copied = at + needle.length();
            count++;
            at = count == limit ? -1 : needle.firstIn(text, copied, text.length());
        }
        context.setExtended(count);
        return result.append(text, copied, text.length()).toString();
    }

    private static String replaceLast(
            ScriptContext context, String text, Needle needle, String replacement, long limit) {
        List<String> pieces = new ArrayList<>();
        int end = text.length();
        while (pieces.size() < limit) {
            int at = needle.lastIn(text, 0, end);
            if (at < 0) {
                break;
            }
            pieces.add(text.substring(at + needle.length(), end));
            end = at;
        }
        context.setExtended(pieces.size());
        pieces.add(text.substring(0, end));
        Collections.reverse(pieces);
        return String.join(replacement, pieces);
    }
}
