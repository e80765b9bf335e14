package dev.tappet.plugin.excel.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the references within a formula's text. It needs no grammar, so it also serves formulas that POI cannot parse. */
public final class Formulas {
    private static final String BROKEN = "#REF!";
    private static final String OFFSET = "(?:\\[-?\\d{1,7}]|\\d{1,7})?";
    private static final String CORNER = "(?:R" + OFFSET + "(?:C" + OFFSET + ")?|C" + OFFSET + ")";
    private static final Pattern A1 = within(Reference.SYNTAX);
    private static final Pattern R1C1 = within(Reference.SHEET + "(?<cells>(?i)" + CORNER + "(?::" + CORNER + ")?)");
    private static final Pattern R1C1_CORNER = Pattern.compile("(?i)(?:R(" + OFFSET + "))?(?:C(" + OFFSET + "))?");

    /** Gives what a reference becomes, or {@code null} if what it meant is gone. */
    public interface Change {
        @Nullable
        Reference apply(Reference reference);
    }

    private Formulas() {}

    public static String rewrite(String formula, Change change) {
        return replace(A1, formula, match -> {
            Reference old = Reference.of(match);
            Reference changed = old == null ? null : change.apply(old);
            return old == null || old.equals(changed) ? match.group() : changed == null ? BROKEN : changed.toString();
        });
    }

    public static List<Reference> references(String formula) {
        List<Reference> all = new ArrayList<>();
        rewrite(formula, reference -> {
            all.add(reference);
            return reference;
        });
        return all;
    }

    /** The formula as it reads in a copy of its cell. */
    public static String copied(String formula, int rows, int columns) {
        return rows == 0 && columns == 0 ? formula : rewrite(formula, reference -> reference.copied(rows, columns));
    }

    /** Relative references count from {@code origin}. */
    public static String toR1C1(String formula, Area origin) {
        return replace(A1, formula, match -> {
            Reference reference = Reference.of(match);
            if (reference == null) {
                return match.group();
            }
            Area area = reference.area();
            String start = corner(reference, area.top(), area.left(), Reference.TOP, Reference.LEFT, origin);
            String end = corner(reference, area.bottom(), area.right(), Reference.BOTTOM, Reference.RIGHT, origin);
            return reference.prefix() + (start.equals(end) ? start : start + ":" + end);
        });
    }

    public static String fromR1C1(String formula, Area origin) {
        return replace(R1C1, formula, match -> {
            String[] corners = match.group("cells").split(":", -1);
            Matcher one = R1C1_CORNER.matcher(corners[0]);
            Matcher other = R1C1_CORNER.matcher(corners[corners.length - 1]);
            if (!one.matches() || !other.matches()) {
                return match.group();
            }
            Reference reference = Reference.between(
                    Reference.sheetOf(match),
                    position(one.group(1), origin.top(), 0),
                    position(one.group(2), origin.left(), 0),
                    position(other.group(1), origin.top(), Area.LAST_ROW),
                    position(other.group(2), origin.left(), Area.LAST_COLUMN),
                    edge(one.group(1), Reference.TOP)
                            | edge(one.group(2), Reference.LEFT)
                            | edge(other.group(1), Reference.BOTTOM)
                            | edge(other.group(2), Reference.RIGHT));
            return reference == null ? BROKEN : reference.toString();
        });
    }

    /** Strings and the brackets of table references are matched too, so that what they hold is passed over. */
    private static Pattern within(String reference) {
        return Pattern.compile(
                "\"[^\"]*+\"|(?<![\\p{L}\\w.$!\\]])" + reference + "(?![\\p{L}\\w.(\\[!])|\\[[^\\[\\]]*+]");
    }

    private static String replace(Pattern pattern, String formula, Function<Matcher, String> replacement) {
        Matcher match = pattern.matcher(formula);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        while (match.find()) {
            if (match.group("cells") != null) {
                result.append(formula, copied, match.start()).append(replacement.apply(match));
                copied = match.end();
            }
        }
        return result.append(formula, copied, formula.length()).toString();
    }

    private static String corner(Reference reference, int row, int column, int rowEdge, int columnEdge, Area origin) {
        String rowPart = "R" + offset(row, origin.top(), reference.isAbsolute(rowEdge));
        String columnPart = "C" + offset(column, origin.left(), reference.isAbsolute(columnEdge));
        return reference.area().isWholeRows()
                ? rowPart
                : reference.area().isWholeColumns() ? columnPart : rowPart + columnPart;
    }

    private static String offset(int position, int origin, boolean absolute) {
        return absolute ? String.valueOf(position + 1) : position == origin ? "" : "[" + (position - origin) + "]";
    }

    private static int position(@Nullable String offset, int origin, int otherwise) {
        if (offset == null || offset.isEmpty()) {
            return offset == null ? otherwise : origin;
        }
        return offset.startsWith("[")
                ? origin + Integer.parseInt(offset, 1, offset.length() - 1, 10)
                : Integer.parseInt(offset) - 1;
    }

    private static int edge(@Nullable String offset, int edge) {
        return offset == null || offset.isEmpty() || offset.startsWith("[") ? 0 : edge;
    }
}
