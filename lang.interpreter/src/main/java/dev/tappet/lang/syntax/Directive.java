package dev.tappet.lang.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A line that starts with {@code #}.
 *
 * @param key its first word as a {@linkplain Names#key key}, without the {@code #}
 * @param rest what follows that word
 */
public record Directive(Position position, String key, String rest) {
    /** The file that an {@code #include} names, and whether it stands in angle brackets. */
    public record IncludeName(String name, boolean isLibrary) {}

    /** {@code text} starts with the {@code #}. */
    public static Directive of(Position position, String text) {
        int end = 1;
        while (end < text.length() && (Names.isWordCharacter(text.charAt(end)) || text.charAt(end) == '-')) {
            end++;
        }
        return new Directive(
                position, Names.key(text.substring(1, end)), text.substring(end).strip());
    }

    /** The rest without a trailing comment. */
    public String argument() {
        int comment = rest.indexOf(';');
        return (comment < 0 ? rest : rest.substring(0, comment)).strip();
    }

    /** The argument of an {@code #include}, or {@code null} after reporting that it is malformed. */
    public @Nullable IncludeName includeName(Faults faults) {
        char open = rest.isEmpty() ? ' ' : rest.charAt(0);
        int close = "<\"'".indexOf(open) < 0 ? -1 : rest.indexOf(open == '<' ? '>' : open, 1);
        String after = rest.substring(close + 1).strip();
        if (close < 0 || !(after.isEmpty() || after.startsWith(";"))) {
            faults.reject(new SyntaxError(position, "#include takes one file name, as \"name\" or <name>"));
            return null;
        }
        return new IncludeName(rest.substring(1, close).strip(), open == '<');
    }
}
