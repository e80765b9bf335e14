package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A formula as people type it, and as files have it: there, whatever is newer than Excel 2007 has a prefix. */
public final class Spelling {
    private static final int LONGEST = 8192;
    private static final Set<String> SPILLING = words("""
            ANCHORARRAY BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER GROUPBY HSTACK MAKEARRAY MAP PIVOTBY RANDARRAY
            SCAN SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS""");
    private static final Set<String> NEWER = words("""
            ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
            BITLSHIFT BITOR BITRSHIFT BITXOR CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
            CHISQ.TEST COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL
            ENCODEURL ERF.PRECISE ERFC.PRECISE EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FIELDVALUE FILTERXML
            FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT
            FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HYPGEOM.DIST IFNA IFS IMAGE IMCOSH
            IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV
            MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
            PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST
            QUARTILE.EXC QUARTILE.INC RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SEC SECH SHEET SHEETS
            SINGLE SKEW.P STDEV.P STDEV.S STOCKHISTORY SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TEXTAFTER
            TEXTBEFORE TEXTJOIN UNICHAR UNICODE VALUETOTEXT VAR.P VAR.S WEBSERVICE WEIBULL.DIST XLOOKUP XMATCH XOR Z.TEST""");
    private static final Pattern PREFIXED = Pattern.compile(
            "\"[^\"]*+\"|'[^']*+'"
                    + "|_xlfn\\.(?<sign>ANCHORARRAY|SINGLE)\\((?<operand>(?:'[^']*+'|[\\p{L}\\w.$:!])++)\\)|(?<prefix>_xl(?:fn|ws|pm|eta)\\.)");

    private final String typed;
    private final List<Edit> edits = new ArrayList<>();
    private boolean spills;
    private final boolean takesRanges;

    private record Edit(int start, int end, String text) {}

    /** Throws a {@link Refusal} if it is no valid formula, and so would make its file unreadable. */
    public Spelling(String typed, Scope scope, Page page, Area place) {
        if (typed.length() > LONGEST) {
            throw new Refusal("it is longer than 8,192 characters");
        }
        this.typed = typed;
        Parser parser = new Parser(typed);
        Node formula = parser.parse();
        if (formula instanceof Node.Call last && last.name().equals(",")) {
            throw new Refusal("it has a comma outside any brackets");
        }
        takesRanges = mayBeArray(formula);
        for (Parser.Span span : parser.spans()) {
            if (span.node() instanceof Node.Call call) {
                spell(call, span, parser.spans());
            } else if (span.node() instanceof Node.TablePart part) {
                String parts = Stream.of(
                                part.items().stream()
                                        .map(item -> "[" + item + "]")
                                        .collect(Collectors.joining(",")),
                                part.columns().stream()
                                        .map(column -> "[" + column + "]")
                                        .collect(Collectors.joining(":")))
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(","));
                edits.add(new Edit(
                        span.start(),
                        span.end(),
                        TableParts.table(part, scope, page, place).name()
                                + (part.items().size() + part.columns().size() == 1 ? parts : "[" + parts + "]")));
            }
        }
    }

    /** A file's formula as people know it. */
    public static String shown(String stored) {
        if (!stored.contains("_xl")) {
            return stored;
        }
        return PREFIXED.matcher(stored)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null
                                ? match.group(3) == null ? match.group() : ""
                                : match.group(1).equals("SINGLE") ? "@" + match.group(2) : match.group(2) + "#"));
    }

    public String stored() {
        StringBuilder text = new StringBuilder(typed);
        edits.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Edit::start)
                        .thenComparingInt(Edit::end)
                        .reversed())
                .forEach(edit -> text.replace(edit.start(), edit.end(), edit.text()));
        return text.toString();
    }

    /** Whether it has a function, such as {@code SORT}, that is made to spill. */
    public boolean spills() {
        return spills;
    }

    /** Whether it could mean something else as an array formula. */
    public boolean takesRanges() {
        return takesRanges;
    }

    private void spell(Node.Call call, Parser.Span span, List<Parser.Span> all) {
        String name = call.name();
        Library.Function function = Library.find(name);
        if (function != null && !function.takes(call.arguments().size())) {
            throw new Refusal(name + " cannot take " + call.arguments().size() + " arguments");
        }
        spills |= SPILLING.contains(name);
        boolean newer = NEWER.contains(name) || SPILLING.contains(name);
        String stored = (newer ? "_xlfn." : "") + (name.equals("FILTER") || name.equals("SORT") ? "_xlws." : "") + name;
        if (name.equals("SINGLE") && typed.charAt(span.start()) == '@') {
            edits.add(new Edit(span.start(), span.start() + 1, stored + "("));
            edits.add(new Edit(span.end(), span.end(), ")"));
        } else if (typed.charAt(span.end() - 1) == '#') {
            edits.add(new Edit(span.start(), span.start(), stored + "("));
            edits.add(new Edit(span.end() - 1, span.end(), ")"));
        } else if (newer || function != null) {
            int open = typed.indexOf('(', span.start());
            edits.add(new Edit(span.start(), open, stored));
        }
        int step = name.equals("LET") ? 2 : 1;
        for (int i = 0;
                (name.equals("LET") || name.equals("LAMBDA"))
                        && i < call.arguments().size() - 1;
                i += step) {
            if (!(call.arguments().get(i) instanceof Node.Name variable)) {
                throw new Refusal("argument " + (i + 1) + " of " + name + " is no name");
            }
            for (Parser.Span use : all) {
                boolean uses = use.node().equals(variable)
                        || (use.node() instanceof Node.Call called
                                && called.name().equals(variable.name())
                                && Library.find(called.name()) == null);
                if (uses
                        && use.start() > span.start()
                        && use.end() < span.end()
                        && !typed.substring(use.start())
                                .toLowerCase(Locale.ROOT)
                                .startsWith("_xlpm.")) {
                    edits.add(new Edit(use.start(), use.start(), "_xlpm."));
                }
            }
        }
    }

    private static boolean mayBeArray(Node node) {
        if (node instanceof Node.Call call) {
            return Set.of("OFFSET", "INDIRECT", ":", "MUNIT").contains(call.name())
                    || call.arguments().stream().anyMatch(Spelling::mayBeArray);
        }
        return node instanceof Node.Cells cells
                ? cells.reference().area().size() > 1
                : !(node instanceof Node.Constant constant) || constant.value() instanceof Matrix;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
