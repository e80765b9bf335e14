package dev.tappet.plugin.ado;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** The classes of ADO. {@code ADODB.Stream} needs no database, so it is with the light objects. */
@Component(service = FunctionLibrary.class)
@Needs(optional = "Tappet.Excel")
@Support(
        level = PARTIAL,
        lacks =
                "It opens only SQLite, Access, text files, workbooks and PostgreSQL, by no DSN, and calls no stored procedure.")
public final class AdoClasses implements FunctionLibrary {
    @ObjectClass(name = "ADODB.Connection", aliases = "ADODB.Connection.6.0", doc = """
            A database, opened with the connection string that it has on Windows. Members: Open(string, user, password), \
            Execute(sql, ByRef affected), BeginTrans, CommitTrans, RollbackTrans, OpenSchema, Errors, State and Close.""")
    public AutomationObject connection() {
        return new AdoConnection();
    }

    @ObjectClass(name = "ADODB.Recordset", aliases = "ADODB.Recordset.6.0", doc = """
            Rows, of a query or of fields that the script appends. Members: Open(sql, connection, cursor, lock), Fields, \
            EOF, BOF, Move and its kin, RecordCount, GetRows, GetString, Filter, Find, Sort, Bookmark, AddNew, Update, \
            UpdateBatch, CancelUpdate, Delete, Requery and Close. The lock type 3 allows changes.""")
    public AutomationObject recordset() {
        return new Recordset();
    }

    @ObjectClass(name = "ADODB.Command", aliases = "ADODB.Command.6.0", doc = """
            SQL with a ? for each value, which keeps values from being read as SQL. Members: ActiveConnection, \
            CommandText, CreateParameter(name, type, direction, size, value), Parameters and Execute(ByRef affected, \
            values).""")
    public AutomationObject command() {
        return new AdoCommand();
    }

    @ObjectClass(name = "ADOX.Catalog", doc = """
            The tables of a database. Create(connectionString) makes a new Access file. Other members: ActiveConnection, \
            and Tables with Append and Delete.""")
    public AutomationObject catalog() {
        return new TableCatalog();
    }

    @ObjectClass(name = "ADOX.Table", doc = """
            A table for ADOX.Catalog. Members: Name, Type, and Columns with Append(name, type, size).""")
    public AutomationObject table() {
        return new TableCatalog.Table("", "TABLE");
    }
}
