package dev.tappet.plugin.excel.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A number format such as {@code #,##0.00;(#,##0.00)}, which shows values as a wide enough column does. */
public final class NumberFormat {
    private static final Section GENERAL = Section.of("General");

    private final List<Section> forNumbers;
    private final @Nullable Section forText;

    public NumberFormat(String code) {
        List<Section> sections = new ArrayList<>(Section.split(code));
        int last = sections.size() - 1;
        forText = last >= 3 || sections.get(last).has('@') ? sections.remove(last) : null;
        if (sections.size() > 1) {
            boolean conditional = !sections.get(0).comparison().isEmpty();
            boolean forZeroToo =
                    sections.size() == 2 && sections.get(1).comparison().isEmpty();
            sections.set(0, sections.get(0).onlyIf(forZeroToo ? ">=" : ">"));
            if (!conditional || sections.size() > 2) {
                sections.set(1, sections.get(1).onlyIf("<"));
            }
        }
        forNumbers = sections;
    }

    /** {@code null} for a number that it cannot show, such as a negative date. */
    public @Nullable String show(@Nullable Object value, Dates dates) {
        if (value instanceof Double number) {
            return show(number.doubleValue(), dates);
        }
        String text = Display.plain(value);
        return forText == null || !(value instanceof String || value instanceof Boolean)
                ? text
                : fill(forText, '@', text);
    }

    private @Nullable String show(double number, Dates dates) {
        Section section = forNumbers.stream()
                .filter(each -> each.accepts(number))
                .findFirst()
                .orElse(GENERAL);
        double size = Math.abs(number);
        // A section that is for negative numbers alone has its own way to show that.
        boolean signed = number < 0 && !isForNegatives(section);
        if (section.isDate()) {
            return !dates.isDate(size) || (signed && !dates.from1904())
                    ? null
                    : (signed ? "-" : "") + new Calendar(section.tokens(), dates).show(size);
        } else if (section.has('g')) {
            return (signed ? "-" : "") + fill(section, 'g', Display.general(size));
        }
        Digits digits = new Digits(section.tokens());
        String shown = digits.show(size);
        return signed && !digits.isZero() && !shown.isEmpty() ? "-" + shown : shown;
    }

    private boolean isForNegatives(Section section) {
        if (!section.comparison().isEmpty()) {
            return !section.comparison().contains(">") && section.bound() <= 0 && !section.accepts(0);
        }
        // The second of two sections takes what the first leaves.
        return forNumbers.size() == 2
                && forNumbers.get(0).comparison().startsWith(">")
                && forNumbers.get(0).bound() <= 0;
    }

    private static String fill(Section section, char code, String text) {
        return section.tokens().stream()
                .map(token -> token.code() == code ? text : token.text())
                .collect(Collectors.joining());
    }
}
