package dev.tappet.lang.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A line that starts with {@code #}.
 *
 * @param key its first word as a {@linkplain Names#key key}, without the {@code #}
 * @param rest what follows that word
 */
public record Directive(Span span, String key, String rest) implements SourceLine {
    /** The file that an {@code #include} names, and whether it stands in angle brackets. */
    public record IncludeName(String name, boolean isLibrary) {}

    /** The plugin that a {@code #requires} names, and its range of versions, which is {@code 0} if any will do. */
    public record Requirement(String plugin, String range) {}

    /** {@code text} starts with the {@code #}. */
    public static Directive of(Span span, String text) {
        int end = 1;
        while (end < text.length() && (Names.isWordCharacter(text.charAt(end)) || text.charAt(end) == '-')) {
            end++;
        }
        return new Directive(
                span, Names.key(text.substring(1, end)), text.substring(end).strip());
    }

    public Position position() {
        return span.position();
    }

    /** The rest without a trailing comment. */
    public String argument() {
        int comment = rest.indexOf(';');
        return (comment < 0 ? rest : rest.substring(0, comment)).strip();
    }

    /** What an {@code #include} names, or {@code null} if this is another directive or is malformed. */
    public @Nullable IncludeName includeName() {
        char open = rest.isEmpty() ? ' ' : rest.charAt(0);
        int close = "<\"'".indexOf(open) < 0 ? -1 : rest.indexOf(open == '<' ? '>' : open, 1);
        String after = rest.substring(close + 1).strip();
        if (!key.equals("INCLUDE") || close < 0 || !(after.isEmpty() || after.startsWith(";"))) {
            return null;
        }
        return new IncludeName(rest.substring(1, close).strip(), open == '<');
    }

    /** What {@code #requires NAME [RANGE]} names. Any other text there is, as in AutoIt, for some other tool. */
    public @Nullable Requirement requirement() {
        if (!key.equals("REQUIRES")) {
            return null;
        }
        String[] words = argument().split("\\s+", 2);
        String range = words.length == 1 ? "0" : words[1].replaceAll("[\\s\"]", "");
        return words[0].matches("[\\w.-]+") && !words[0].equalsIgnoreCase("AutoIt") && range.matches("[\\[(=]?\\d.*")
                ? new Requirement(words[0], range)
                : null;
    }

    @Nullable
    Fault unreadable() {
        return key.equals("INCLUDE") && includeName() == null
                ? new Fault(span, "#include takes one file name, as \"name\" or <name>", Fault.Effect.REJECTED)
                : null;
    }
}
