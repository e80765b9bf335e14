package dev.tappet.plugin.stdlib.text;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Compares version numbers. */
@Component(service = FunctionLibrary.class)
public final class VersionFunctions implements FunctionLibrary {
    private static final int BY_NUMBER = 10;
    private static final int BY_LETTER = 11;
    private static final int AS_TEXT = 21;

    @Builtin(name = "_VersionCompare", include = "Misc.au3", doc = """
            Returns 1, 0 or -1 as the first version is higher than, the same as or lower than the second.
            Parts are separated by dots or commas, and a leading v is ignored. @extended tells what decided: 10 a
            number, 11 a final letter as in 3.1c, 21 a part that is no number.""")
    public int compare(ScriptContext context, String first, String second) {
        Version one = Version.of(first);
        Version other = Version.of(second);
        int count = Math.max(one.parts().size(), other.parts().size());
        for (int i = 0; i < count; i++) {
            String left = one.part(i);
            String right = other.part(i);
            boolean numeric = Texts.isDigits(left) && Texts.isDigits(right);
            int order = numeric
                    ? Double.compare(Values.toDouble(left), Values.toDouble(right))
                    : Collation.compareIgnoringCase(left, right);
            if (order != 0) {
                return context.fail(0, numeric ? BY_NUMBER : AS_TEXT, Integer.signum(order));
            }
        }
        int order = Integer.signum(Collation.compareIgnoringCase(one.letter(), other.letter()));
        return context.fail(
                0, order == 0 ? Math.abs(one.parts().size() - other.parts().size()) : BY_LETTER, order);
    }

    private record Version(List<String> parts, String letter) {
        static Version of(String text) {
            String plain = text.startsWith("v") || text.startsWith("V") ? text.substring(1) : text;
            int last = plain.length() - 1;
            boolean lettered =
                    last > 0 && Character.isLetter(plain.charAt(last)) && !Character.isLetter(plain.charAt(last - 1));
            int end = lettered ? last : plain.length();
            return new Version(Texts.splitAtAny(plain.substring(0, end), ".,"), plain.substring(end));
        }

        String part(int index) {
            return index < parts.size() ? parts.get(index) : "0";
        }
    }
}
