package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.text.Collation;
import dev.tappet.api.text.Graphemes;
import org.osgi.service.component.annotations.Component;

/** Changes of case, white space, line ends and order. */
@Component(service = FunctionLibrary.class)
public final class TransformFunctions implements FunctionLibrary {
    private static final int LEADING = 1;
    private static final int TRAILING = 2;
    private static final int REPEATED = 4;
    private static final int ALL = 8;

    @Builtin(name = "StringUpper", doc = "Returns a string in upper case. Its length never changes, so ß stays ß.")
    public String upper(String text) {
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            units[i] = CaseMode.upper(units[i]);
        }
        return new String(units);
    }

    @Builtin(name = "StringLower", doc = "Returns a string in lower case. Its length never changes.")
    public String lower(String text) {
        return Collation.folded(text);
    }

    @Builtin(name = "StringStripWS", doc = """
            Removes white space: spaces, Chr(9) to Chr(13), and Chr(0).
            Add to the flag: 1 for the start, 2 for the end, 4 to cut each run down to its first character. \
            Flag 8, alone, removes all of it.""")
    public String stripWhiteSpace(String text, int flag) {
        int start = 0;
        int end = text.length();
        while ((flag & LEADING) != 0 && start < end && ClassFunctions.isWhiteSpace(text.charAt(start))) {
            start++;
        }
        while ((flag & TRAILING) != 0 && start < end && ClassFunctions.isWhiteSpace(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        return flag == ALL || (flag & REPEATED) != 0 ? stripRuns(trimmed, flag != ALL) : trimmed;
    }

    private static String stripRuns(String text, boolean keepFirst) {
        char[] units = text.toCharArray();
        int length = 0;
        boolean inRun = false;
        for (char unit : units) {
            boolean space = ClassFunctions.isWhiteSpace(unit);
            if (!space || (keepFirst && !inRun)) {
                units[length++] = unit;
            }
            inRun = space;
        }
        return new String(units, 0, length);
    }

    @Builtin(name = "StringStripCR", doc = "Removes every carriage return from a string.")
    public String stripCarriageReturns(String text) {
        return text.replace("\r", "");
    }

    @Builtin(name = "StringAddCR", doc = "Puts a carriage return before every line feed, even one that has it already.")
    public String addCarriageReturns(String text) {
        return text.replace("\n", "\r\n");
    }

    @Builtin(name = "StringReverse", doc = """
            Returns a string backwards.
            CRLF, surrogate pairs and letters with combining marks stay whole, unless the flag is 1.""")
    public String reverse(String text, @Default("0") int flag) {
        char[] reversed = new char[text.length()];
        int start = 0;
        while (start < reversed.length) {
            int end = flag == 1 ? start + 1 : Graphemes.end(text, start);
            text.getChars(start, end, reversed, reversed.length - end);
            start = end;
        }
        return new String(reversed);
    }
}
