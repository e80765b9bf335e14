package dev.tappet.plugin.ado;

import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the SQL of Access, in which scripts ask for text files and workbooks, into SQLite's. */
final class JetSql {
    private static final Pattern TOKEN =
            Pattern.compile("'(?:[^']++|'')*+'|\"(?:[^\"]++|\"\")*+\"|\\[[^\\]]*]|`[^`]*`|#[\\d/.: -]+#"
                    + "|(?i:[\\p{L}\\d_-]+[.#](?:csv|txt|tab|tsv|asc)\\b)|[\\p{L}\\d_$]+|\\s+|.");

    /** Gives the name under which a table is loaded, or {@code null} if a word is no table's. */
    interface Tables {
        @Nullable
        String load(String name, boolean isExpected) throws SQLException;
    }

    private interface Body {
        @Nullable
        Object of(List<String> arguments);
    }

    private static final Map<String, String> RENAMED = Map.of(
            "len",
            "length",
            "mid",
            "substr",
            "isnull",
            "jet_isnull",
            "left",
            "jet_left",
            "right",
            "jet_right",
            "date",
            "jet_date");

    private static final Map<String, Body> FUNCTIONS = Map.ofEntries(
            Map.entry("ucase", text -> text.get(0).toUpperCase(Locale.ROOT)),
            Map.entry("lcase", text -> text.get(0).toLowerCase(Locale.ROOT)),
            Map.entry("jet_left", text -> text.get(0).substring(0, count(text))),
            Map.entry("jet_right", text -> text.get(0).substring(text.get(0).length() - count(text))),
            Map.entry("jet_isnull", text -> 0.0),
            Map.entry("cstr", text -> text.get(0)),
            Map.entry("cdbl", text -> Values.toDouble(text.get(0))),
            Map.entry("val", text -> Values.toDouble(text.get(0))),
            Map.entry("cint", text -> Math.rint(Values.toDouble(text.get(0)))),
            Map.entry("clng", text -> Math.rint(Values.toDouble(text.get(0)))),
            Map.entry("int", text -> Math.floor(Values.toDouble(text.get(0)))),
            Map.entry("cdate", text -> date(text, DataType::iso)),
            Map.entry("year", text -> date(text, LocalDateTime::getYear)),
            Map.entry("month", text -> date(text, LocalDateTime::getMonthValue)),
            Map.entry("day", text -> date(text, LocalDateTime::getDayOfMonth)),
            Map.entry("now", text -> DataType.iso(LocalDateTime.now(ZoneId.systemDefault()))),
            Map.entry(
                    "jet_date",
                    text -> DataType.iso(LocalDate.now(ZoneId.systemDefault()).atStartOfDay())));

    private JetSql() {}

    static String translate(String sql, Tables tables) throws SQLException {
        List<String> tokens = new ArrayList<>(TOKEN.matcher(sql.strip().replaceFirst(";$", ""))
                .results()
                .map(MatchResult::group)
                .toList());
        tokens.addAll(List.of(" ", " ", " "));
        StringBuilder out = new StringBuilder();
        Deque<String> limits = new ArrayDeque<>(List.of(""));
        String previous = "";
        for (int i = 0; i < tokens.size() - 3; i++) {
            String token = tokens.get(i);
            if (token.equalsIgnoreCase("TOP")
                    && previous.matches("SELECT|DISTINCT")
                    && tokens.get(i + 2).matches("\\d+")) {
                limits.pop();
                limits.push(" LIMIT " + tokens.get(i + 2));
                i += 2;
                continue;
            } else if (token.equals("(")) {
                limits.push("");
            } else if (token.equals(")") && limits.size() > 1) {
                out.append(limits.pop());
            }
            boolean isCall =
                    tokens.get(tokens.get(i + 1).isBlank() ? i + 2 : i + 1).equals("(");
            String table = token.matches("(?s)[\\[`\\p{L}\\d_].*")
                    ? tables.load(
                            token.replaceAll("^[\\[`]|[\\]`]$", ""), previous.matches("FROM|JOIN|INTO|UPDATE|TABLE"))
                    : null;
            out.append(table == null ? word(token, isCall) : table);
            previous = token.isBlank() ? previous : token.toUpperCase(Locale.ROOT);
        }
        return out.append(limits.getLast()).toString();
    }

    /** Adds Access's functions. Each gives Null for Null. */
    static void install(java.sql.Connection sqlite) throws SQLException {
        for (Map.Entry<String, Body> function : FUNCTIONS.entrySet()) {
            org.sqlite.Function.create(sqlite, function.getKey(), new org.sqlite.Function() {
                @Override
                protected void xFunc() throws SQLException {
                    List<String> arguments = new ArrayList<>();
                    for (int i = 0; i < args(); i++) {
                        arguments.add(value_text(i));
                    }
                    Object value = arguments.contains(null)
                            ? function.getKey().equals("jet_isnull") ? 1 : null
                            : function.getValue().of(arguments);
                    if (value instanceof Number number && number.doubleValue() == (double) number.longValue()) {
                        result(number.longValue());
                    } else if (value instanceof Number number) {
                        result(number.doubleValue());
                    } else if (value != null) {
                        result(value.toString());
                    }
                }
            });
        }
    }

    private static String word(String token, boolean isCall) throws SQLException {
        String inner = token.length() < 2 ? "" : token.substring(1, token.length() - 1);
        if (token.startsWith("\"") && token.length() > 1) {
            return "'" + inner.replace("\"\"", "\"").replace("'", "''") + "'";
        } else if (token.startsWith("#") && !inner.isEmpty()) {
            LocalDateTime time = DataType.parseDate(inner);
            if (time == null) {
                throw new SQLException(token + " is no date", "42000");
            }
            return "'" + DataType.iso(time) + "'";
        }
        return switch (token.toLowerCase(Locale.ROOT)) {
            case "&" -> "||";
            case "/" -> "* 1.0 /";
            case "mod" -> "%";
            default -> isCall ? RENAMED.getOrDefault(token.toLowerCase(Locale.ROOT), token) : token;
        };
    }

    private static int count(List<String> text) {
        return Math.max(0, Math.min(text.get(0).length(), Values.toInt(text.get(1))));
    }

    private static @Nullable Object date(List<String> text, Function<LocalDateTime, Object> part) {
        return Optional.ofNullable(DataType.parseDate(text.get(0))).map(part).orElse(null);
    }
}
