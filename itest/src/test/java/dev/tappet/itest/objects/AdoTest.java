package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Wine has no ADO, so these follow Microsoft's documentation, and other programs check the files. */
@EnabledOnOs(OS.LINUX)
class AdoTest {
    /** The same work for each kind of source. Its arguments are the connection string, the table and its definition. */
    private static final String WORK = """
            Func Work($source, $table, $definition, $deletes = True)
                Local $db = ObjCreate("ADODB.Connection"), $count
                $db.Open($source)
                $db.Execute("CREATE TABLE " & $table & " (" & $definition & ")")
                Local $insert = ObjCreate("ADODB.Command")
                $insert.ActiveConnection = $db
                $insert.CommandText = "INSERT INTO " & $table & " (name, price, sold) VALUES (?, ?, ?)"
                $insert.Parameters.Append($insert.CreateParameter("name", 202, 1, 50, "=O'Neil, Zoë"))
                $insert.Parameters.Append($insert.CreateParameter("price", 5, 1, 0, "1.5"))
                $insert.Parameters.Append($insert.CreateParameter("sold", 7, 1, 0, "2024-02-29 13:14:15"))
                $insert.Execute($count)
                Local $values[] = ["nut", 2.25, Null]
                $insert.Execute(Default, $values)
                $db.BeginTrans()
                $insert.Execute()
                $db.RollbackTrans()
                Local $rows = ObjCreate("ADODB.Recordset")
                $rows.Open("SELECT * FROM " & $table, $db, 3, 3)
                $rows.AddNew()
                $rows.Fields("name").Value = "bolt"
                $rows("price") = 3.5
                $rows.Update()
                $rows.MoveFirst()
                $rows.Find("name LIKE 'NU*'")
                $rows.Fields.Item("PRICE") = 4.5
                $rows.MoveLast()
                If $deletes Then $rows.Delete()
                $rows.Close()
                ConsoleWrite($count)
                $db.Execute("UPDATE " & $table & " SET price = price * 2 WHERE price > 1", $count)
                $db.Close()
                $rows.Open("SELECT name, price, sold FROM " & $table & " ORDER BY price", $source)
                Say($count & " " & $rows.GetString(2, -1, "|", ";", "none"))
                $rows.Close()
            EndFunc
            """;

    private static final String RESULT = "12 =O'Neil, Zoë|3|20240229131415;nut|9|none;";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void sqlite() {
        assertThat(lines(tappet, WORK + """
                Work("Driver={SQLite3 ODBC Driver};Database=shop.db", "parts", "id INTEGER PRIMARY KEY, name TEXT, price REAL, sold DATETIME")
                """)).containsExactly(RESULT);
        assertThat(output("sqlite3", "shop.db", "SELECT * FROM parts"))
                .isEqualTo("1|=O'Neil, Zoë|3.0|2024-02-29 13:14:15\n2|nut|9.0|\n");
    }

    @Test
    void access() {
        assertThat(lines(tappet, WORK + """
                ObjCreate("ADOX.Catalog").Create("Provider=Microsoft.Jet.OLEDB.4.0;Data Source=shop.mdb").Close()
                Work("Driver={Microsoft Access Driver (*.mdb)};Dbq=SHOP.mdb", "[my parts]", "id COUNTER PRIMARY KEY, name TEXT(50), price DOUBLE, sold DATETIME")
                $catalog = ObjCreate("ADOX.Catalog")
                $catalog.ActiveConnection = "Provider=Microsoft.ACE.OLEDB.12.0;Data Source=shop.mdb"
                $table = ObjCreate("ADOX.Table")
                $table.Name = "notes"
                $table.Columns.Append("words", 203)
                $catalog.Tables.Append($table)
                $catalog.ActiveConnection.Execute("CREATE TABLE twins (id COUNTER PRIMARY KEY, ok YESNO)")
                $twins = ObjCreate("ADODB.Recordset")
                $twins.Open("twins", $catalog.ActiveConnection, 2, 3)
                $twins.AddNew("ok", True)
                $twins.AddNew("ok", True)
                $twins.Update("ok", False)
                Say($twins.GetString(2, -1, " ", ""))
                For $table In $catalog.Tables
                    Say($table.Name & " " & $table.Columns.Count)
                Next
                $rows = ObjCreate("ADODB.Recordset.6.0")
                $rows.Open("[my parts]", $catalog.ActiveConnection, 1, 3)
                $rows.AddNew("name", "washer")
                Say($rows("id").Value > 2)
                Say($catalog.ActiveConnection.Execute('SELECT TOP 1 UCase(name) & IIf(sold > #1/31/2024#, "!", "?") FROM [my parts] WHERE sold IS NOT NULL').Fields(0).Value)
                """))
                .containsExactly(RESULT, "2 False", "my parts 4", "notes 1", "twins 2", "True", "=O'NEIL, ZOË!");
        assertThat(output("mdb-export", "-Q", "-H", "-d", "|", "-T", "%F %T", "shop.mdb", "my parts"))
                .startsWith("1|=O'Neil, Zoë|3|2024-02-29 13:14:15\n2|nut|9|\n");
    }

    @Test
    void textFiles() throws IOException {
        String saved = "Code;Name;Weight;Since\n007;\"Käse; \"\"alt\"\"\nzwei\";1.50;2024-01-05\n010;Brot;3;2023-12-31";
        Path file = Files.writeString(tappet.folder().resolve("saved.csv"), saved, ISO_8859_1);
        tappet.write("german.csv", "sep=;\na;b\n\"1,5\";\"15.01.2024\"\n  \n");
        tappet.write("plain.txt", "1|x\n");
        tappet.write("schema.ini", "[plain.txt]\nFormat=Delimited(|)\nColNameHeader=False\nCol1=Number Text\n");

        assertThat(lines(tappet, WORK + """
                $source = 'Provider=Microsoft.Jet.OLEDB.4.0;Data Source=.;Extended Properties="text;HDR=Yes;FMT=Delimited"'
                Work($source, "[parts.csv]", "name TEXT, price DOUBLE, sold DATETIME")
                $db = ObjCreate("ADODB.Connection.6.0")
                $db.Open($source)
                Say($db.Execute('SELECT TOP 1 Code, Left(Name, 4) & "!", Weight / 2, Year(Since) FROM saved.csv WHERE Since = #1/5/2024#').GetString(2, -1, "|", ""))
                $db.Execute("UPDATE saved#csv SET Weight = Weight / 2 WHERE name = 'BROT'")
                Say($db.Execute("SELECT a * 2, b FROM german.csv").GetString(2, -1, "|", ""))
                $row = $db.Execute("SELECT * FROM [plain.txt]")
                Say(VarGetType($row("Number").Value) & $row.Fields(1).Name)
                """))
                .containsExactly(RESULT, "007|Käse!|0.75|2024", "3|20240115000000", "StringF2");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(saved.replace("Brot;3", "Brot;1.5") + "\n");
        assertThat(tappet.folder().resolve("parts.csv"))
                .hasContent("\"name\",\"price\",\"sold\"\n\"=O'Neil, Zoë\",3,2024-02-29 13:14:15\n\"nut\",9,\n");
    }

    @Test
    void workbooks() {
        python("""
                book = openpyxl.Workbook()
                for row in [["n", "twice"], [1, "=A2*2"], [2, "=A3*2"]]: book.active.append(row)
                book.active["A2"].font = openpyxl.styles.Font(bold=True)
                book.save("shop.xlsx")""");

        assertThat(lines(tappet, WORK + """
                $source = 'Provider=Microsoft.ACE.OLEDB.12.0;Data Source=shop.xlsx;Extended Properties="Excel 12.0 Xml;HDR=YES"'
                Work($source, "[parts]", "name TEXT, price DOUBLE, sold DATETIME", False)
                $db = ObjCreate("ADODB.Connection")
                $db.Open($source)
                Say($db.OpenSchema(20).GetRows(-1, 0, "TABLE_NAME")[1][0] & $db.Execute("SELECT SUM(n) FROM [Sheet$A1:A]").Fields(0).Value)
                $db.Execute("UPDATE [sheet$] SET n = 5 WHERE n = 1")
                """))
                .containsExactly("13 =O'Neil, Zoë|3|20240229131415;bolt|7|none;nut|9|none;", "parts$3");
        assertThat(python("""
                book = openpyxl.load_workbook("shop.xlsx")
                first, parts = book.worksheets
                print(first["A2"].value, first["A2"].font.b, first["B2"].value, parts["A2"].data_type, parts["C2"].value)""")).isEqualTo("5 True =A2*2 s 2024-02-29 13:14:15\n");
    }

    @Test
    @Tag("full")
    void postgres(@TempDir Path data) throws IOException {
        Path programs;
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            programs = versions.findFirst().orElseThrow().resolve("bin");
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.writeString(data.resolve("password"), "se;cret");
        // The server refuses to run as root.
        String user = System.getProperty("user.name").equals("root")
                ? "setpriv --reuid=nobody --regid=nogroup --clear-groups"
                : "";
        Running server = tappet.startProgram("sh", "-c", """
                        cd %1$s && %2$s %3$s/initdb -N -U me -E UTF8 -A scram-sha-256 --pwfile=password db &&
                        exec %2$s %3$s/postgres -D db -h 127.0.0.1 -p %4$d -k "" -F""".formatted(data, user, programs, port))
                .awaitError("ready to accept connections");

        try {
            assertThat(lines(tappet, WORK + """
                    $handler = ObjEvent("AutoIt.Error", SayObjectError)
                    $source = "Driver={PostgreSQL Unicode};Server=127.0.0.1;Port=" & $CmdLine[1] & ";Database=postgres;Uid=me;Pwd="
                    Work($source & "{se;cret}", "parts", "id serial PRIMARY KEY, name text, price numeric(8, 2), sold timestamp")
                    ObjCreate("ADODB.Connection").Open($source & "wrong")
                    """, port))
                    .containsExactly(
                            RESULT, "80004005 _Connection.Open: password authentication failed for user \"me\"");
        } finally {
            server.signal("INT").awaitExit();
        }
    }

    @Test
    void rowsWithNoDatabaseAreSortedAndFilteredAndFaultsAreNamed() {
        assertThat(lines(tappet, """
                #include <Array.au3>
                $handler = ObjEvent("AutoIt.Error", SayObjectError)
                $rows = ObjCreate("ADODB.Recordset")
                $rows.Fields.Append("name", 200, 20)
                $rows.Fields.Append("size", 3)
                $rows.Open()
                For $each In StringSplit("b,10 a,9 C,9 d,1", " ", 2)
                    $rows.AddNew(StringSplit("name,size", ",", 2), StringSplit($each, ",", 2))
                Next
                $rows.Sort = "size DESC, name"
                $rows.Filter = "size > 1 AND (name <> 'x' OR size = 0)"
                Say($rows.RecordCount & _ArrayToString($rows.GetRows(), ":", -1, -1, " ") & $rows.EOF)
                $rows.MoveNext()
                $rows.MoveFirst()
                $rows("size") = "many"
                $db = ObjCreate("ADODB.Connection")
                $db.Open("Provider=SQLOLEDB;Data Source=server")
                $db.Open("Driver=SQLite3;Database=:memory:")
                $db.Execute("CREATE TABLE t (a); INSERT INTO t VALUES (1); INSERT INTO t VALUES (1)")
                $db.Execute("SELECT b FROM t")
                Say($db.Errors.Count & $db.Errors(0).Description)
                $command = ObjCreate("ADODB.Command.6.0")
                $command.ActiveConnection = $db
                $command.CommandText = "SELECT a FROM t WHERE a = ?"
                $command.Parameters(0) = 1
                $rows.Close()
                $rows.Open($command, Default, 3, 3)
                $rows.Delete()
                """))
                .containsExactly(
                        "3b:10 a:9 C:9True",
                        "800A0BCD _Recordset.MoveNext: there is no current row: BOF or EOF is True, or the row was deleted",
                        "80004005 _Recordset: \"many\" is no number",
                        "80004005 _Connection.Open: there is no driver SQLOLEDB here; there are those of SQLite, Access, text files, Excel and PostgreSQL",
                        "80040E14 _Connection.Execute: no such column: b",
                        "1no such column: b",
                        "80004005 _Recordset.Delete: 2 rows have the same values; select the table's primary key too");
    }

    private String python(String code) {
        return output("/usr/bin/python3", "-c", "import openpyxl\n" + code);
    }

    private String output(Object... command) {
        return tappet.startProgram(command).finish().succeeded().out();
    }
}
