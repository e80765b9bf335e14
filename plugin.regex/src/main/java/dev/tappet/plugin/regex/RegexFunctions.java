package dev.tappet.plugin.regex;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.regex.api.RegexEngine;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.api.RegexMatcher;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Searching and replacing with PCRE patterns. */
@Component(service = FunctionLibrary.class)
public final class RegexFunctions implements FunctionLibrary {
    private static final int FIRST_GROUPS = 1;
    private static final int FIRST_MATCH = 2;
    private static final int ALL_GROUPS = 3;
    private static final int ALL_MATCHES = 4;

    private static final int NO_MATCH = 1;
    private static final int BAD_PATTERN = 2;
    private static final int GAVE_UP = 3;

    // Not the registered service: during an upgrade that may belong to the other version.
    private final RegexEngine engine = new CachingEngine();

    @Builtin(name = "StringRegExp", doc = """
            Searches a string for a PCRE regular expression, from an offset that counts from 1.
            Mode 0 returns 1 or 0. Mode 1 returns an array of the first match's groups, or of the match if it has \
            none; mode 2 an array of the match and then its groups. Both put the offset after the match in @extended. \
            Mode 3 returns what mode 1 would for every match, in one array, and mode 4 an array of mode 2's arrays. \
            @error is 1 if modes 1 to 4 find nothing, 2 for a bad pattern, with the place of the fault in @extended, \
            and 3 if the search was given up because it backtracks without end.""")
    public Object search(
            ScriptContext context, String text, String pattern, @Default("0") int mode, @Default("1") int offset) {
        try {
            RegexMatcher matcher = engine.compile(pattern).matcher(context, text);
            boolean found = matcher.find(Math.max(offset, 1) - 1);
            if (mode < FIRST_GROUPS || mode > ALL_MATCHES) {
                return found ? 1 : 0;
            } else if (!found) {
                return context.fail(NO_MATCH, mode == FIRST_GROUPS ? 0 : 1);
            } else if (mode >= ALL_GROUPS) {
                return all(matcher, mode == ALL_MATCHES);
            }
            context.setExtended(matcher.end(0) + 1);
            return groups(matcher, mode == FIRST_MATCH);
        } catch (RegexSyntaxException fault) {
            return context.fail(BAD_PATTERN, fault.offset() + 1, 0);
        } catch (RegexLimitException limit) {
            return giveUp(context, pattern, limit, 0);
        }
    }

    @Builtin(name = "StringRegExpReplace", doc = """
            Replaces the first count matches of a PCRE regular expression, or with a count of 0, all of them.
            In the replacement, $1, ${1} and \\1 stand for a group, $0 for the whole match, and a backslash makes the \
            next character plain. @extended is the number of matches times the number of such references, if any. \
            The text is returned unchanged with @error 2 for a bad pattern, with the place of the fault in @extended, \
            and with @error 3 if the search was given up because it backtracks without end.""")
    public String replace(
            ScriptContext context, String text, String pattern, String replacement, @Default("0") int count) {
        try {
            RegexMatcher matcher = engine.compile(pattern).matcher(context, text);
            if (text.isEmpty() || !matcher.find(0)) {
                return text;
            }
            Replacement template = new Replacement(replacement);
            StringBuilder result = new StringBuilder(text.length());
            int copied = 0;
            int matches = 0;
            do {
                // Appending a String copies in bulk, where appending a range copies one character at a time.
                result.append(text.substring(copied, matcher.start(0)));
                template.appendTo(result, matcher);
                copied = matcher.end(0);
            } while (++matches != count && matcher.findNext());
            context.setExtended(matches * Math.max(1, template.references()));
            return result.append(text.substring(copied)).toString();
        } catch (RegexSyntaxException fault) {
            return context.fail(BAD_PATTERN, fault.offset() + 1, text);
        } catch (RegexLimitException limit) {
            return giveUp(context, pattern, limit, text);
        }
    }

    private static ScriptArray groups(RegexMatcher match, boolean withWhole) {
        int last = match.lastGroup();
        int first = withWhole || last == 0 ? 0 : 1;
        ScriptArray groups = new ScriptArray(last - first + 1);
        for (int group = first; group <= last; group++) {
            groups.set(group - first, match.group(group));
        }
        return groups;
    }

    private static ScriptArray all(RegexMatcher matcher, boolean nested) throws RegexLimitException {
        List<Object> elements = new ArrayList<>();
        do {
            if (nested) {
                elements.add(groups(matcher, true));
            } else {
                int last = matcher.lastGroup();
                for (int group = Math.min(last, 1); group <= last; group++) {
                    elements.add(matcher.group(group));
                }
            }
        } while (elements.size() <= ScriptArray.MAX_ELEMENTS && matcher.findNext());
        return ScriptArray.copyOf(elements);
    }

    private static <T> T giveUp(ScriptContext context, String pattern, RegexLimitException limit, T result) {
        String shown = pattern.length() > 80 ? pattern.substring(0, 80) + "..." : pattern;
        context.warnOnce("gave up on the regular expression " + shown + " because " + limit.getMessage());
        return context.fail(GAVE_UP, result);
    }
}
