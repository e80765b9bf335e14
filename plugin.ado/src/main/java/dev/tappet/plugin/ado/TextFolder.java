package dev.tappet.plugin.ado;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder whose tables are CSV files. */
final class TextFolder extends Sheets {
    private static final Pattern TABLE = Pattern.compile("(?i)(.+)[.#](csv|txt|tab|tsv|asc)");

    private final ScriptContext context;
    private final Path folder;
    private final ConnectionString settings;

    TextFolder(ScriptContext context, Path folder, ConnectionString settings) throws SQLException {
        super(true);
        this.context = context;
        this.folder = folder;
        this.settings = settings;
        if (!Files.isDirectory(folder)) {
            jdbc().close();
            throw new SQLException(folder + " is no folder; the source is the folder, and each file in it is a table");
        }
    }

    @Override
    @Nullable
    String tableName(String word, boolean isExpected) {
        Matcher name = TABLE.matcher(word);
        // As "t.txt" may also be a column of a table t, a name elsewhere counts only if there is such a file.
        String file = name.matches() ? name.group(1) + "." + name.group(2) : null;
        return file != null && (isExpected || Files.isRegularFile(pathOf(file))) ? file : null;
    }

    @Override
    Sheet read(String name) throws SQLException {
        context.flush();
        return new TextFile(pathOf(name), formatOf(name));
    }

    @Override
    Sheet create(String name, List<Column> columns) throws SQLException {
        return TextFile.create(pathOf(name), formatOf(name), columns);
    }

    @Override
    List<List<String>> tables() throws SQLException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> TABLE.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1) + "#" + name.group(2))
                    .sorted()
                    .map(name -> List.of(name, "TABLE"))
                    .toList();
        } catch (IOException e) {
            throw new SQLException("cannot list " + folder, e);
        }
    }

    private Path pathOf(String name) {
        return Objects.requireNonNullElse(ScriptPaths.resolve(folder, name), folder);
    }

    /** The connection's settings, under those of the file's section in {@code schema.ini}. */
    private ConnectionString formatOf(String name) throws SQLException {
        Map<String, String> format = new HashMap<>(settings.settings());
        Path schema = pathOf("schema.ini");
        try {
            boolean inSection = false;
            for (String line : Files.exists(schema)
                    ? TextEncoding.read(Files.readAllBytes(schema)).lines().toList()
                    : List.<String>of()) {
                String[] setting = line.split("=", 2);
                if (line.strip().startsWith("[")) {
                    inSection = line.strip().equalsIgnoreCase("[" + name + "]");
                } else if (inSection && setting.length == 2) {
                    format.put(setting[0].strip().toLowerCase(Locale.ROOT), setting[1].strip());
                }
            }
        } catch (IOException e) {
            throw new SQLException("cannot read " + schema, e);
        }
        return new ConnectionString(format);
    }
}
