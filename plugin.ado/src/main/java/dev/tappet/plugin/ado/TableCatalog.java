package dev.tappet.plugin.ado;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code ADOX.Catalog}. */
final class TableCatalog extends AdoObject {
    TableCatalog() {
        super("_Catalog", Map.of("activeconnection", ""));
    }

    @Override
    @Nullable
    Object member(Invocation call) throws SQLException {
        if (call.name().equals("create")) {
            AdoConnection connection = new AdoConnection();
            connection.open(call.context(), call.argument(0), "", "", true);
            set("activeconnection", connection);
            return connection;
        }
        if (call.name().matches("|tables")) {
            Tables tables = new Tables(AdoConnection.from(call, setting("activeconnection")));
            return call.has(0) ? tables.get(call.context(), "Item", call.argument(0)) : tables;
        }
        return null;
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        super.assign(call, value instanceof String text && !text.isEmpty() ? AdoConnection.from(call, value) : value);
    }

    /** {@code ADOX.Table}. */
    static final class Table extends AdoObject {
        private final List<Settings> columns = new ArrayList<>();

        Table(String name, String type) {
            super("_Table", Map.of("name", name, "type", type));
        }

        @Override
        @Nullable
        Object member(Invocation call) {
            return call.name().matches("|columns")
                    ? new Members<>(
                                    "Columns",
                                    columns,
                                    added -> column(
                                            added.text(0),
                                            added.integer(1, DataType.TEXT.number()),
                                            added.integer(2, 0)))
                            .orItem(call)
                    : null;
        }

        private static Settings column(String name, int type, int size) {
            return new Settings("_Column", Map.of("name", name, "type", type, "definedsize", size, "attributes", 0));
        }

        private String definition(Database database) {
            return columns.stream()
                    .map(column -> database.quoted(Values.toText(column.setting("name"))) + " " + typeName(column))
                    .collect(Collectors.joining(", ", database.quoted(Values.toText(setting("name"))) + " (", ")"));
        }

        private static String typeName(Settings column) {
            int size = column.number("definedsize");
            return switch (DataType.ofAdo(column.number("type"))) {
                case INTEGER, BIG_INTEGER -> "LONG";
                case DOUBLE -> "DOUBLE";
                case DECIMAL -> "CURRENCY";
                case BOOLEAN -> "YESNO";
                case DATE -> "DATETIME";
                case BYTES -> "OLE";
                case LONG_TEXT -> "MEMO";
                case TEXT, ANY -> "TEXT(" + (size > 0 ? size : 255) + ")";
            };
        }
    }

    private static final class Tables extends AdoObject {
        private final AdoConnection connection;

        Tables(AdoConnection connection) {
            super("Tables", Map.of());
            this.connection = connection;
        }

        @Override
        public Iterator<Object> elements(ScriptContext context) {
            return ((ObjectList) get(context, "_NewEnum")).elements(context);
        }

        @Override
        Object member(Invocation call) throws SQLException {
            Database database = connection.database();
            if (call.name().equals("append") && call.argument(0) instanceof Table table) {
                connection.run("CREATE TABLE " + table.definition(database), List.of(), 0, false);
            } else if (call.name().equals("delete")) {
                connection.run("DROP TABLE " + database.quoted(call.text(0)), List.of(), 0, false);
            } else if (!call.name().equals("refresh")) {
                List<Table> tables = new ArrayList<>();
                for (List<String> found : database.tables()) {
                    Table table = new Table(found.get(0), found.get(1));
                    database.columns(found.get(0))
                            .forEach(column -> table.columns.add(
                                    Table.column(column.name(), column.type().number(), column.size())));
                    tables.add(table);
                }
                ObjectList list = new ObjectList("Tables", () -> tables);
                return call.name().equals("_newenum")
                        ? list
                        : list.get(
                                call.context(), call.member(), call.arguments().toArray());
            }
            return done();
        }
    }
}
