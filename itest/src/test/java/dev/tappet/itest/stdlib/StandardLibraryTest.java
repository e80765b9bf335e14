package dev.tappet.itest.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What no recording can show: where Tappet differs from AutoIt on purpose, and what depends on the machine. */
class StandardLibraryTest {
    @RegisterExtension
    static final Scripts SCRIPTS = new Scripts();

    @Test
    void changesOnlyTheArrayThatItIsGiven() {
        assertThat(SCRIPTS.output("Array.au3", """
                Local $aList[3] = [3, 1, 2], $aCopy = $aList, $aOuter[1] = [$aList]
                _ArraySort($aList)
                _ArrayAdd($aOuter[0], 9)
                _ArrayAdd($aList, $aList, 0, "|", @CRLF, $ARRAYFILL_FORCE_SINGLEITEM)
                _ArrayDelete($aList, "0;0")
                Say(_ArrayToString($aCopy) & " " & _ArrayToString($aOuter[0]))
                Say(UBound($aList) & " " & _ArrayToString($aList[2]))
                """)).isEqualTo("3|1|2 3|1|2|9\n3 1|2|3\n");
    }

    @Test
    void doesWhatIsDocumentedWhereAutoItGoesWrong() {
        assertThat(SCRIPTS.output("File.au3", """
                #include <Date.au3>
                #include <Misc.au3>
                Local $aList[4] = [True, 2 ^ 40, True, "x"], $aGrid[2][2] = [[1, 2], [3, 4]]
                Say(_ArrayDelete($aList, "3-1"))
                Say(_ArrayToString(_ArrayUnique($aList)))
                Say(_ArraySwap($aGrid, 0, 1, False, 1) & " " & _ArrayToString($aGrid, "", -1, -1, " "))
                Say(_ArrayToString(_DateDiff("a", "2021/06/30 10:00:00", "2021/07/02 09:01:02")))
                Say(_DateAdd("Y", 1e15, "2021/06/30"))
                Say(_VersionCompare("abc", "abd"))
                """))
                .isEqualTo("-1 @error=3\n3|True|1099511627776|x\n1 14 32\n1|23|1|2\n0 @error=2\n-1\n");
    }

    @Test
    void refusesMorePermutationsThanAnArrayHolds() {
        SCRIPTS.run("Array.au3", "Local $aItems[20]\n_ArrayPermute($aItems)").failed(1, "more permutations than");
    }

    @Test
    void readsAndEditsAFileHoweverItWasSaved() throws IOException {
        String[] encodings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"};
        for (int i = 0; i < encodings.length; i++) {
            Files.writeString(SCRIPTS.file(i + ".csv"), "café,1\nthé,2\r\n", Charset.forName(encodings[i]));
        }

        assertThat(SCRIPTS.output("File.au3", """
                Local $aRows
                For $i = 0 To 3
                    _FileReadToArray($i & ".csv", $aRows, $FRTA_NOCOUNT, ",")
                    Say(_ArrayToString($aRows, "=", -1, -1, " ") & " " & _ReplaceStringInFile($i & ".csv", 2, "½"))
                Next
                """)).isEqualTo("café=1 thé=2 1\n".repeat(encodings.length));
        for (int i = 0; i < encodings.length; i++) {
            assertThat(SCRIPTS.file(i + ".csv"))
                    .hasBinaryContent("café,1\nthé,½\r\n".getBytes(Charset.forName(encodings[i])));
        }
    }

    @Test
    void replacesTextInABinaryFileAndKeepsItsOtherBytes() throws IOException {
        Files.write(SCRIPTS.file("data.bin"), new byte[] {0, 0, 0, (byte) 0x81, 'a', (byte) 0xFF, 0, 1, 2});

        assertThat(SCRIPTS.output("File.au3", "Say(_ReplaceStringInFile('data.bin', 'a', 'b'))"))
                .isEqualTo("1\n");
        assertThat(SCRIPTS.file("data.bin"))
                .hasBinaryContent(new byte[] {0, 0, 0, (byte) 0x81, 'b', (byte) 0xFF, 0, 1, 2});
    }

    @Test
    void listsATreeThatLinksToItself() throws IOException {
        Files.createDirectories(SCRIPTS.file("tree/inner"));
        Files.createSymbolicLink(SCRIPTS.file("tree/inner/back"), SCRIPTS.file("tree"));

        assertThat(SCRIPTS.output("File.au3", """
                Say(_ArrayToString(_FileListToArrayRec("tree", "*", $FLTAR_FILESFOLDERS, $FLTAR_RECUR)))
                Say(_ArrayToString(_FileListToArrayRec("tree", "*", $FLTAR_NOLINK, $FLTAR_RECUR)))
                """)).isEqualTo("2|inner|inner\\back\n1|inner\n");
    }

    @Test
    void makesPathsThatOtherProgramsCanUse() {
        assertThat(SCRIPTS.output("File.au3", """
                #include <WinAPIFiles.au3>
                Say(_PathFull("a\\..\\b\\c.txt"))
                Say(_PathGetRelative("/srv/site/img", "/srv/logs"))
                Say(StringRegExp(_TempFile(@WorkingDir), "^/[^\\\\]+/~[a-z]{7}\\.tmp$"))
                Say(FileExists(_WinAPI_GetTempFileName(@WorkingDir, "report")))
                Say(_WinAPI_GetTempFileName("absent"))
                """))
                .isEqualTo(SCRIPTS.file("b/c.txt") + "\n..\\..\\logs\n1\n1\n @error=10\n");
    }

    @Test
    void losesNothingToAWrongPasswordOrToEncryptingInPlace() throws IOException {
        Files.writeString(SCRIPTS.file("secret.txt"), "Meet at the north gate");

        assertThat(SCRIPTS.output("Crypt.au3", """
                Say(_Crypt_EncryptFile("secret.txt", "secret.txt", "right", $CALG_AES_256) & " " & FileGetSize("secret.txt"))
                Say(_Crypt_DecryptFile("secret.txt", "secret.txt", "wrong", $CALG_AES_256))
                Say(_Crypt_DecryptFile("secret.txt", "secret.txt", "right", $CALG_AES_256))
                Say(BinaryToString(_Crypt_DecryptData(_Crypt_EncryptData("abc", "key", $CALG_RC4), "key", $CALG_RC4)))
                """)).isEqualTo("True 32\nFalse @error=470\nTrue\nabc\n");
        assertThat(SCRIPTS.file("secret.txt")).hasContent("Meet at the north gate");
    }

    @Test
    void chainsPiecesAsIfTheyWereOneMessage() {
        assertThat(SCRIPTS.output("Crypt.au3", """
                #include <String.au3>
                Local $hKey = _Crypt_DeriveKey("pw", $CALG_AES_128), $sBlock = "0123456789abcdef"
                Local $dPieces = _Crypt_EncryptData($sBlock, $hKey, $CALG_USERKEY, False)
                $dPieces &= _Crypt_EncryptData("rest", $hKey, $CALG_USERKEY)
                Say($dPieces = _Crypt_EncryptData($sBlock & "rest", "pw", $CALG_AES_128))
                For $iExtra = 0 To 1
                    Local $sText = _StringRepeat($sBlock, 131072) & _StringRepeat("x", $iExtra)
                    FileWrite($iExtra & ".txt", $sText)
                    _Crypt_EncryptFile($iExtra & ".txt", "large.bin", $hKey, $CALG_USERKEY)
                    _Crypt_DecryptFile("large.bin", "large.txt", $hKey, $CALG_USERKEY)
                    Local $dWhole = _Crypt_EncryptData($sText, "pw", $CALG_AES_128)
                    Say(_Crypt_HashFile("large.bin", $CALG_MD5) = _Crypt_HashData($dWhole, $CALG_MD5))
                    Say(FileRead("large.txt") == $sText)
                Next
                """)).isEqualTo("True\n".repeat(5));
    }

    @Test
    void callsATimersFunctionUntilItIsKilled() {
        assertThat(SCRIPTS.output("Timers.au3", """
                Global $iTicks = 0, $hStart = _Timer_Init(), $iTimer = _Timer_SetTimer(0, 10, "Tick")
                While $iTicks < 3
                    Sleep(10)
                WEnd
                Say(_Timer_KillTimer(0, $iTimer))
                Local $iSeen = $iTicks
                Sleep(50)
                Say(($iTicks = $iSeen) & " " & (_Timer_Diff($hStart) >= 50) & " " & _Timer_KillTimer(0, $iTimer))
                Func Tick($hWindow, $iMessage, $iId, $iTime)
                    If $iId = $iTimer And $iMessage = 0x113 Then $iTicks += 1
                EndFunc
                """)).isEqualTo("True\nTrue True False\n");
    }

    @Test
    void letsOneScriptHaveASingletonsNameUntilItEnds() throws IOException {
        String claim = "Say(_Singleton(@WorkingDir, 1) <> 0)";
        Running holder = SCRIPTS.start("Misc.au3", claim + "\nWhile Not FileExists('done')\nSleep(10)\nWEnd")
                .awaitOutput("True");

        assertThat(SCRIPTS.run("Misc.au3", "_Singleton(@WorkingDir)").exitCode())
                .isEqualTo(255);
        assertThat(SCRIPTS.startInOwnProcess("Misc.au3", claim).finish().out()).isEqualTo("False @error=183\n");

        Files.createFile(SCRIPTS.file("done"));
        holder.finish().succeeded();
        assertThat(SCRIPTS.output("Misc.au3", claim)).isEqualTo("True\n");
    }

    @Test
    void runsACommandAndDescribesAProcess() {
        assertThat(SCRIPTS.output("Process.au3", """
                Say(_RunDos("exit 3"))
                Local $iChild = Run("sleep 60")
                ProcessSetPriority($iChild, 0)
                Say(_ProcessGetName($iChild) & " " & _ProcessGetPriority($iChild))
                ProcessClose($iChild)
                Say(_ProcessGetName(99999999))
                Say(_ProcessGetPriority(99999999))
                """)).isEqualTo("3\nsleep 0\n @error=1\n-1 @error=1\n");
    }

    @Test
    void convertsTheConsolesCodePageBothWays() {
        assertThat(SCRIPTS.output("WinAPIConv.au3", """
                Say(Binary(_WinAPI_CharToOem("café")) & " " & _WinAPI_OemToChar(BinaryToString("0x63616682")))
                Local $tWide = _WinAPI_MultiByteToWideChar(BinaryToString("0xC6F3EA"), 1251)
                Say(_WinAPI_WideCharToMultiByte(DllStructGetPtr($tWide), 866, True, True))
                Say(_WinAPI_MultiByteToWideCharEx("ab", $tWide) & " " & DllStructGetData($tWide, 1))
                Say(_WinAPI_MultiByteToWideCharEx("too long for it", $tWide))
                """)).isEqualTo("0x63616682 café\n0x86E3AA00\nTrue ab\nFalse\n");
    }

    @Test
    void reportsToAFunctionAndTellsItWhenTheScriptEnds() {
        assertThat(SCRIPTS.output("Debug.au3", """
                _DebugSetup("Title", False, "Report")
                _DebugOut("one")
                Func Report($sText = "end")
                    Say(StringStripWS($sText, 2))
                EndFunc
                """)).isEqualTo("one\nend\n");
    }

    @Test
    void reportsAnObjectsErrorAndGoesOn() {
        assertThat(SCRIPTS.output("Debug.au3", """
                _DebugSetup("Title", False, 2)
                _DebugCOMError()
                Local $oItems = ObjCreate("Scripting.Dictionary")
                $oItems.Absent()
                Say("went on")
                """)).contains(".au3 (5) :", "0x80020006", "went on");
    }
}
