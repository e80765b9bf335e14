package dev.tappet.itest.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SqliteTest {
    @RegisterExtension
    static final Scripts SCRIPTS = new Scripts();

    @Test
    void fetchesRowsAsTextBytesOrNumbers() {
        assertThat(output("""
                _SQLite_Open()
                _SQLite_Exec(-1, "create table t(a, b, c, d); insert into t values (1, 2.5, x'0041', null), (7, '', 'é', 8)")
                Say(_SQLite_Changes() & " " & _SQLite_TotalChanges() & " " & _SQLite_LastInsertRowID())
                _SQLite_Query(-1, "select * from t", $hQuery)
                Say(_SQLite_FetchNames($hQuery, $aRow) & " " & _ArrayToString($aRow))
                Say(_SQLite_FetchData($hQuery, $aRow) & " " & _ArrayToString($aRow) & " " & VarGetType($aRow[0]))
                _SQLite_QueryReset($hQuery)
                Say(_SQLite_FetchData($hQuery, $aRow, False, False, 2, True) & " " & VarGetType($aRow[0]) & UBound($aRow))
                Say(_SQLite_FetchData($hQuery, $aRow, True) & " " & $aRow[2])
                Say(_SQLite_FetchData($hQuery, $aRow))
                Say(_SQLite_QueryFinalize($hQuery))
                """)).isEqualTo("""
                2 2 2
                0 a|b|c|d
                0 1|2.5|0x0041| String
                0 Int642
                0 0xC3A9
                101 @error=-1
                21 @error=2
                """);
    }

    @Test
    void aStatementHoldsABlobOfSeveralMegabytes() {
        assertThat(output("""
                _SQLite_Open()
                Local $dBlob = DllStructGetData(DllStructCreate("byte[3000000]"), 1)
                Say(_SQLite_Exec(-1, "create table t(a); insert into t values (" & _SQLite_FastEncode($dBlob) & ")"))
                _SQLite_QuerySingleRow(-1, "select length(a) from t", $aRow)
                Say($aRow[0])
                """)).isEqualTo("0\n3000000\n");
    }

    @Test
    void readsWholeTables() {
        assertThat(output("""
                _SQLite_Open()
                Local $sQuery = "select 'Alice' name, 43 age union select 'Bob', 28"
                _SQLite_GetTable(-1, $sQuery, $aTable, $iRows, $iColumns, 3)
                Say(_ArrayToString($aTable) & " " & $iRows & "x" & $iColumns)
                _SQLite_GetTable2D(-1, $sQuery, $aTable, $iRows, $iColumns, -1, True)
                Say(_SQLite_Display2DResult($aTable, 0, True, "|", "/"))
                _SQLite_GetTableData2D(-1, $sQuery, $aTable, $iRows, $aRow)
                Say(_ArrayToString($aRow) & " " & _ArrayToString($aTable, "=", -1, -1, " "))
                Say(_SQLite_QuerySingleRow(-1, "select 1 where 0", $aRow))
                Say(_SQLite_Exec(-1, $sQuery, "Each"))
                Func Each($aValues)
                    Say($aValues[0])
                    If $aValues[0] = "Alice" Then Return $SQLITE_ABORT
                EndFunc
                """)).isEqualTo("""
                6|nam|age|Ali|43|Bob|28 2x2
                 name | Alice | Bob / age  | 43    | 28 \s
                name|age Alice=43 Bob=28
                101 @error=3
                name
                Alice
                4 @error=3
                """);
    }

    @Test
    void takesDefaultAsAnArgumentLeftOut() {
        assertThat(output("""
                _SQLite_Open(Default, Default, Default, Default)
                Say(_SQLite_ForeignKeys(Default) & " " & _SQLite_SetTimeout(Default, Default))
                _SQLite_GetTable2D(-1, "select 1 a, 2 b", $aTable, $iRows, $iColumns, Default, Default)
                Say(_SQLite_Display2DResult($aTable, Default, True, Default, "/"))
                _SQLite_Query(-1, "select 'text'", $hQuery)
                _SQLite_FetchData($hQuery, $aRow, Default, Default, Default, Default)
                Say($aRow[0] & " " & _SQLite_Exec(-1, "select 1", Default))
                Say(_SQLite_Escape("it's", Default) & _SQLite_Escape("it's", 0) & _SQLite_Escape("it's", 2))
                """)).isEqualTo("""
                False 0
                 a  b / 1  2 /
                text 0
                'it''s''it''s''it'
                """);
    }

    @Test
    void keepsAnyTextAsText() {
        assertThat(output("""
                _SQLite_Open()
                Local $sText = "'); drop table t; --" & Chr(0) & "'Ж" & ChrW(0xD83D) & ChrW(0xDE00)
                _SQLite_QuerySingleRow(-1, "select " & _SQLite_FastEscape($sText) & ", " & _SQLite_Encode("é"), $aRow)
                Say(($aRow[0] == $sText) & " " & $aRow[1])
                """)).isEqualTo("True 0xC3A9\n");
    }

    @Test
    void saysWhatWentWrong() {
        assertThat(output("""
                _SQLite_Startup("", False, 0, Quiet)
                Say(_SQLite_Open("absent\\x.db"))
                _SQLite_Open(Default, Default, Default, True)
                Say(_SQLite_Exec(-1, "selec") & " " & _SQLite_ErrMsg())
                _SQLite_Exec(-1, "create table a(id primary key); create table b(id references a)")
                _SQLite_Query(-1, "insert into b values (1)", $hQuery)
                Say(_SQLite_Close())
                Say(_SQLite_FetchData($hQuery, $aRow) & " " & _SQLite_ErrCode() & " " & _SQLite_ErrMsg())
                Say(_SQLite_Query(-1, "-- nothing", $hQuery))
                Say(_SQLite_Close())
                Say(_SQLite_Exec(-1, "select 1"))
                Func Quiet($sMessage)
                EndFunc
                """)).isEqualTo("""
                0 @error=-1
                1 near "selec": syntax error
                5 @error=-1
                19 19 FOREIGN KEY constraint failed
                1 @error=-1
                0
                21 @error=2
                """);
    }

    @Test
    void keepsWhatWasCommittedAndUnlocksTheFileHoweverARunEnds() {
        SCRIPTS.run("SQLite.au3", """
                _SQLite_Startup()
                _SQLite_Open("Kept é.db")
                _SQLite_Exec(-1, "create table t(a); insert into t values ('committed'); begin; insert into t values ('not')")
                Missing()
                """).failed(1, "Missing");

        assertThat(output("""
                _SQLite_Open("kept é.DB")
                Say(_SQLite_Exec(-1, "insert into t values ('later')"))
                Say(_SQLite_SQLiteExe("Kept é.db", "select * from t;", $aTable) & " " & StringStripWS($aTable, 8))
                """)).isEqualTo("0\n0 committedlater\n");
    }

    @Test
    void knowsItsVersionAndClosesEverythingAtShutdown() {
        assertThat(output("""
                Local $hDatabase = _SQLite_Open()
                _SQLite_QuerySingleRow(-1, "select sqlite_version(), hex(" & _SQLite_FastEncode(Binary("0x00FF")) & ")", $aRow)
                Say(($aRow[0] == _SQLite_LibVersion()) & " " & $aRow[1] & " " & _SQLite_SafeMode(False))
                _SQLite_Shutdown()
                Say(_SQLite_Exec($hDatabase, "select 1"))
                """)).isEqualTo("True 00FF 0\n21 @error=1\n");
    }

    private static String output(String code) {
        return SCRIPTS.output(
                "SQLite.au3", "Global $hQuery, $aRow, $aTable, $iRows, $iColumns\n_SQLite_Startup()\n" + code);
    }
}
