package dev.tappet.plugin.stdlib.text;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.text.Collation;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** String.au3. */
@Component(service = FunctionLibrary.class)
public final class StringFunctions implements FunctionLibrary {
    private static final String INCLUDE = "String.au3";
    private static final int END_IS_NOT_START = 1;
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    @Builtin(name = "_StringBetween", include = INCLUDE, doc = """
            Returns an array of the texts that lie between a start and an end, or 0 and @error 1 if there are none.
            An empty start or end means that of the whole string. Where the two are the same, the end of one match
            starts the next unless mode is $STR_ENDNOTSTART.""")
    public Object between(
            ScriptContext context,
            String text,
            String start,
            String end,
            @Default("0") int mode,
            @Default("False") boolean matchCase) {
        String subject = matchCase ? text : Collation.folded(text);
        String opening = matchCase ? start : Collation.folded(start);
        String closing = matchCase ? end : Collation.folded(end);
        List<String> found = new ArrayList<>();
        for (int at = subject.indexOf(opening); at >= 0; ) {
            int from = at + opening.length();
            int to = closing.isEmpty() ? subject.length() : subject.indexOf(closing, from);
            if (to < 0) {
                break;
            }
            found.add(text.substring(from, to));
            int next = mode == END_IS_NOT_START ? to + closing.length() : to;
            at = opening.isEmpty() ? -1 : subject.indexOf(opening, next);
        }
        return found.isEmpty() ? context.fail(1, 0) : ScriptArray.copyOf(found);
    }

    @Builtin(name = "_StringExplode", include = INCLUDE, doc = """
            Splits a string at a whole delimiter into an array without a count.
            A positive limit is the most splits to make. A negative one drops that many parts from the end.""")
    public ScriptArray explode(String text, String delimiter, @Default("0") Object limit) {
        int most = Defaults.intOr(limit, 0);
        List<String> parts = Texts.split(text, delimiter);
        if (most > 0 && most < parts.size()) {
            List<String> rest = parts.subList(most, parts.size());
            String last = String.join(delimiter, rest);
            rest.clear();
            parts.add(last);
        } else if (most < 0 && parts.size() + most > 0) {
            parts = parts.subList(0, parts.size() + most);
        }
        return ScriptArray.copyOf(parts);
    }

    @Builtin(name = "_StringInsert", include = INCLUDE, doc = """
            Returns a string with another inserted after position characters, or if that is negative, before the last ones.
            A position outside the string leaves it as it is and sets @error to 1.""")
    public String insert(ScriptContext context, String text, String insertion, int position) {
        int at = position < 0 ? text.length() + position : position;
        return at < 0 || at > text.length()
                ? context.fail(1, text)
                : text.substring(0, at) + insertion + text.substring(at);
    }

    @Builtin(name = "_StringRepeat", include = INCLUDE, doc = """
            Returns a string repeated count times. An empty string or a negative count sets @error to 1.""")
    public String repeat(ScriptContext context, String text, int count) {
        if (count < 0 || (text.isEmpty() && count > 0)) {
            return context.fail(1, "");
        } else if ((long) text.length() * count > LONGEST) {
            throw new ScriptError("a string cannot have " + (long) text.length() * count + " characters");
        }
        return text.repeat(count);
    }

    @Builtin(name = "_StringProper", include = INCLUDE, doc = """
            Capitalises each run of Western letters and lowers the rest of it, so that "o'NEIL" becomes "O'Neil".""")
    public String proper(String text) {
        return capitalize(text, "");
    }

    @Builtin(name = "_StringTitleCase", include = INCLUDE, doc = """
            Capitalises each word and lowers the rest of it. Digits and apostrophes do not end a word.""")
    public String titleCase(String text) {
        return capitalize(text, "0123456789'");
    }

    @Builtin(name = "_StringToHex", include = INCLUDE, doc = "Returns a string's UTF-8 bytes as hexadecimal digits.")
    public String toHex(String text) {
        return HexFormat.of().withUpperCase().formatHex(TextEncoding.UTF8.encode(text));
    }

    @Builtin(name = "_HexToString", include = INCLUDE, doc = """
            Returns the text whose UTF-8 bytes are these hexadecimal digits, which may follow 0x.""")
    public String fromHex(String digits) {
        byte[] bytes = Values.toBinary(digits.startsWith("0x") ? digits : "0x" + digits)
                .toByteArray();
        return digits.isEmpty() ? "" : TextEncoding.UTF8.decode(bytes, 0, bytes.length);
    }

    private static String capitalize(String text, String alsoInWords) {
        char[] units = text.toCharArray();
        boolean inWord = false;
        for (int i = 0; i < units.length; i++) {
            char unit = units[i];
            if (isWesternLetter(unit)) {
                char upper = Character.toUpperCase(unit);
                units[i] = inWord ? Collation.fold(unit) : Collation.fold(upper) == unit ? upper : unit;
                inWord = true;
            } else {
                inWord = alsoInWords.indexOf(unit) >= 0 && (inWord || unit != '\'');
            }
        }
        return new String(units);
    }

    private static boolean isWesternLetter(char unit) {
        return unit < 0x80 ? Character.isLetter(unit) : (unit >= 'À' && unit <= 'ÿ') || "šœžŸ".indexOf(unit) >= 0;
    }
}
