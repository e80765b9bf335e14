package dev.tappet.lang.source;

import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Pointer;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The constants of table-based includes. A table is searched as raw bytes, so no row is parsed unless it is named. */
public final class ConstantTables {
    private final PluginView plugins;
    private final Map<String, byte[]> tables = new HashMap<>();
    private final Set<String> included = new HashSet<>();

    ConstantTables(PluginView plugins) {
        this.plugins = plugins;
    }

    void include(Provided<IncludeInfo> offer) {
        included.add(Names.key(offer.info().name()));
        load(offer);
    }

    /** Whether a line declares a global that an included table has already. */
    boolean declares(SourceLine line) {
        if (line instanceof CodeLine code && code.tokens().get(0).kind() == TokenKind.GLOBAL) {
            for (Token token : code.tokens()) {
                if (token.kind() == TokenKind.VARIABLE) {
                    return value(Names.key(token.text())) != null;
                }
            }
        }
        return false;
    }

    /** The value of a constant that the script has included, or {@code null}. */
    public @Nullable Object value(String key) {
        return value(key, false);
    }

    @Nullable
    Object value(String key, boolean evenIfNotIncluded) {
        for (byte[] table : tables.values()) {
            String[] row = row(table, key);
            if (row.length > 0 && (evenIfNotIncluded || included.contains(Names.key(row[1])))) {
                return switch (row[2]) {
                    case "Int32" -> NumberText.parseInt(row[3]);
                    case "Int64" -> NumberText.parseLong(row[3]);
                    case "Double" -> NumberText.parseDouble(row[3]);
                    case "Ptr" -> new Pointer(NumberText.parseLong(row[3]));
                    default -> row[3];
                };
            }
        }
        return null;
    }

    /** The include that would declare this constant, among all that are installed, or {@code null}. */
    public @Nullable String includeDeclaring(String key) {
        for (String name : plugins.includeNames()) {
            plugins.include(name).forEach(this::load);
        }
        for (byte[] table : tables.values()) {
            String[] row = row(table, key);
            if (row.length > 0) {
                return row[1];
            }
        }
        return null;
    }

    private void load(Provided<IncludeInfo> offer) {
        String path = offer.info().constants();
        String id = offer.plugin().name() + "/" + path;
        if (!path.isEmpty() && !tables.containsKey(id)) {
            byte[] table = plugins.read(offer.plugin(), path);
            tables.put(id, table == null ? new byte[0] : table);
        }
    }

    /** The fields of the row for {@code key}, or none. Comments sort first, since {@code #} precedes every name. */
    private static String[] row(byte[] table, String key) {
        int low = 0;
        int high = table.length;
        while (low < high) {
            int start = (low + high) >>> 1;
            while (start > low && table[start - 1] != '\n') {
                start--;
            }
            int end = start;
            while (end < table.length && table[end] != '\n') {
                end++;
            }
            int order = compareName(table, start, end, key);
            if (order == 0) {
                int length = end - start - (table[end - 1] == '\r' ? 1 : 0);
                String[] row = new String(table, start, length, StandardCharsets.UTF_8).split("\t", 4);
                return row.length == 4 ? row : new String[0];
            } else if (order < 0) {
                low = end + 1;
            } else {
                high = start;
            }
        }
        return new String[0];
    }

    private static int compareName(byte[] table, int start, int end, String key) {
        for (int i = 0; i <= key.length(); i++) {
            int stored = start + i < end ? Character.toUpperCase((int) table[start + i]) : 0;
            int wanted = i < key.length() ? key.charAt(i) : '\t';
            if (stored != wanted) {
                return stored - wanted;
            }
        }
        return 0;
    }
}
