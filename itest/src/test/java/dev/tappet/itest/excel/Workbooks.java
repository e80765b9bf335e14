package dev.tappet.itest.excel;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.util.List;

/** Runs scripts that start with an empty workbook, and the programs that check their files. */
record Workbooks(Tappet tappet) {
    private static final String PRELUDE = """
            #include <Excel.au3>
            Global $g_oHandler = ObjEvent("AutoIt.Error", SayObjectError)
            Global $oExcel = _Excel_Open(), $oBook = _Excel_BookNew($oExcel), $oSheet = $oBook.ActiveSheet
            Func Use($sFile)
                $oBook = _Excel_BookOpen($oExcel, $sFile)
                If @error Then Exit 9
                $oSheet = $oBook.ActiveSheet
            EndFunc
            Func Reopen($sFile)
                If Not _Excel_BookSaveAs($oBook, $sFile, Default, True) Then Exit 8
                _Excel_BookClose($oBook)
                Use($sFile)
            EndFunc
            Func Flat($v)
                If Not IsArray($v) Then Return $v
                Local $s = ""
                For $i = 0 To UBound($v) - 1
                    $s &= $i ? "/" : ""
                    If UBound($v, 0) = 1 Then $s &= $v[$i]
                    For $j = 0 To UBound($v, 2) - 1
                        $s &= ($j ? "|" : "") & $v[$i][$j]
                    Next
                Next
                Return $s
            EndFunc
            Func Cells($vRange = Default, $iKind = 1)
                Local $v = _Excel_RangeRead($oBook, $oSheet, $vRange, $iKind), $iError = @error
                Say(Flat($v), $iError)
            EndFunc
            """;

    List<String> lines(String code) {
        return Scripts.lines(tappet, PRELUDE + code);
    }

    Result run(String code) {
        return Scripts.run(tappet, PRELUDE + code);
    }

    /** Debian's Python, which has openpyxl. */
    List<String> python(String code) {
        tappet.write("peer.py", "import openpyxl, zipfile, datetime\n" + code);
        return tappet.startProgram("/usr/bin/python3", "peer.py")
                .finish()
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    void convertWithLibreOffice(String format, String folder, String... files) {
        String profile =
                "-env:UserInstallation=" + tappet.folder().resolve("profile").toUri();
        String command = "soffice --headless \"$0\" --convert-to " + format + " --outdir " + folder + " "
                + String.join(" ", files);
        tappet.startProgram("sh", "-c", command, profile).finish();
    }
}
