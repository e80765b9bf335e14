package dev.tappet.plugin.wmi;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A query in WQL.
 *
 * @param equalities what each property, by its name in lower case, was last compared with by {@code =} or {@code ISA}
 */
record Query(
        String className, Predicate<Instance> condition, Map<String, String> equalities, long intervalMilliseconds) {
    private static final int INVALID_QUERY = 0x80041017;
    private static final int MOST_TOKENS = 2000;
    private static final Pattern TOKEN =
            Pattern.compile("(?s)'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|<>|[<>!]=|-?[\\w.]+|\\S");

    static Query parse(Invocation call, String text) {
        return new Parser(call, text).query();
    }

    /** Text is compared without case, and as a number if both sides are numbers, since 64 bits come as text. */
    private static int compare(Object value, String literal) {
        String text = Values.toText(value);
        if (value instanceof Boolean truth) {
            return Boolean.compare(truth, literal.matches("(?i)true|-?1"));
        }
        String number = "-?\\d+(\\.\\d+)?";
        return text.matches(number) && literal.matches(number)
                ? new BigDecimal(text).compareTo(new BigDecimal(literal))
                : text.compareToIgnoreCase(literal);
    }

    private static Pattern like(String pattern) {
        String expression = Pattern.compile("(?s)\\[(\\^?)([^\\]]+)]|%+|.")
                .matcher(pattern)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(2) != null
                                ? "[" + part.group(1)
                                        + part.group(2).replace('=', '-').replaceAll("[\\\\\\[&^]", "\\\\$0") + "]"
                                : part.group().startsWith("%")
                                        ? ".*"
                                        : part.group().equals("_") ? "." : Pattern.quote(part.group())));
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    private static final class Parser {
        private final Invocation call;
        private final String text;
        private final Deque<String> tokens = new ArrayDeque<>();
        private final Map<String, String> equalities = new HashMap<>();

        Parser(Invocation call, String text) {
            this.call = call;
            this.text = text;
            TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        }

        Query query() {
            if (tokens.size() > MOST_TOKENS || !take("SELECT")) {
                throw fault("only SELECT is understood here, with at most 2,000 words");
            }
            while (!take("FROM")) {
                next();
            }
            String className = next();
            double seconds = take("WITHIN") ? Values.toDouble(next()) : 1;
            Predicate<Instance> condition = take("WHERE") ? either() : instance -> true;
            if (!tokens.isEmpty()) {
                throw fault("it should end before " + next());
            }
            return new Query(className, condition, equalities, Math.max(50, Math.round(seconds * 1000)));
        }

        private Predicate<Instance> either() {
            Predicate<Instance> condition = both();
            return take("OR") ? condition.or(either()) : condition;
        }

        private Predicate<Instance> both() {
            Predicate<Instance> condition = single();
            return take("AND") ? condition.and(both()) : condition;
        }

        private Predicate<Instance> single() {
            if (take("NOT")) {
                return single().negate();
            } else if (take("(")) {
                Predicate<Instance> inner = either();
                if (!take(")")) {
                    throw fault("a ) is missing");
                }
                return inner;
            }
            String property = next();
            boolean negated = take("NOT");
            String operator = next().toUpperCase(Locale.ROOT);
            if (operator.equals("IS")) {
                operator = take("NOT") ? "<>" : "=";
            }
            Predicate<Instance> test = take("NULL") ? nullTest(property, operator) : comparison(property, operator);
            return negated ? test.negate() : test;
        }

        private Predicate<Instance> nullTest(String property, String operator) {
            return instance -> (instance.value(property) == Keyword.NULL) == operator.equals("=");
        }

        private Predicate<Instance> comparison(String property, String operator) {
            String token = next();
            String literal = token.length() > 1 && "'\"".indexOf(token.charAt(0)) >= 0
                    ? token.substring(1, token.length() - 1).replaceAll("(?s)\\\\(.)", "$1")
                    : token;
            if (operator.equals("=") || operator.equals("ISA")) {
                equalities.put(property.toLowerCase(Locale.ROOT), literal);
            }
            Predicate<Object> test = switch (operator) {
                case "=" -> value -> compare(value, literal) == 0;
                case "<>", "!=" -> value -> compare(value, literal) != 0;
                case "<" -> value -> compare(value, literal) < 0;
                case "<=" -> value -> compare(value, literal) <= 0;
                case ">" -> value -> compare(value, literal) > 0;
                case ">=" -> value -> compare(value, literal) >= 0;
                case "ISA" -> value -> value instanceof Instance;
                case "LIKE" -> {
                    Pattern pattern = pattern(literal);
                    yield value -> pattern.matcher(Values.toText(value)).matches();
                }
                default -> throw fault(operator + " is no comparison");
            };
            // Scripts name a program with its ending, which it does not have here.
            String ending =
                    property.matches("(?i)(.*\\.)?(Name|Caption)") && literal.matches("(?i).*\\.exe") ? ".exe" : "";
            return instance -> {
                Object value = instance.value(property);
                boolean lacksEnding = !ending.isEmpty() && !Values.toText(value).matches("(?i).*\\.exe");
                return value != Keyword.NULL && test.test(lacksEnding ? Values.toText(value) + ending : value);
            };
        }

        private Pattern pattern(String literal) {
            try {
                return like(literal);
            } catch (PatternSyntaxException e) {
                throw fault("a range in " + literal + " runs backwards");
            }
        }

        private boolean take(String word) {
            return word.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
        }

        private String next() {
            if (tokens.isEmpty()) {
                throw fault("it ends too soon");
            }
            return tokens.remove();
        }

        private ObjectError fault(String cause) {
            return call.failed(INVALID_QUERY, "cannot read the query \"" + text + "\": " + cause);
        }
    }
}
