package dev.tappet.itest.natives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class NativeCallTest {
    private static final String PRINT = """

            Func Print($v)
                ConsoleWrite($v & @LF)
            EndFunc
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void everyTypeGoesInComesBackAndReachesACallback() {
        buildFixture();

        assertThat(run("""
                Local $h = DllOpen("fixture.dll")
                For $sType In StringSplit("byte short ushort int uint int64 ptr float double", " ", 2)
                    Local $vLess = DllCall($h, $sType, "less_" & $sType, $sType, 0)[0]
                    Local $hBack = DllCallbackRegister(Same, $sType, $sType)
                    Local $vBack = DllCall($h, $sType, "back_" & $sType, "ptr", DllCallbackGetPtr($hBack), $sType, -1)[0]
                    Local $vTwice = DllCall($h, "none", "twice_" & $sType, $sType & "*", 100.5)[1]
                    Print(VarGetType($vLess) & " " & $vLess & " " & ($vBack == $vLess) & " " & $vTwice)
                Next
                Print(DllCall($h, "double:cdecl", "many", "int", 1, "double", 0.5, "int", 2, "float", 0.25, "int", 3, _
                        "int", 4, "int", 5, "int", 6, "int", 7, "double", 0.125, "int64", 2 ^ 40)[0])
                Local $a = DllCall($h, "str", "shout", "str", "café")
                Print($a[0] & $a[1])
                $a = DllCall($h, "wstr", "wide_tail", "wstr", "aЖc")
                Print($a[0] & $a[1] & DllCall($h, "none", "greet", "str*", "")[1] & DllCall($h, "int*", "answer")[0])
                DllCall($h, "int", "back_text", "ptr", DllCallbackGetPtr(DllCallbackRegister("Both", "int", "str;int*")))
                Func Same($v)
                    Return $v
                EndFunc
                Func Both($s, $i)
                    Print($s & $i)
                EndFunc
                """).succeeded().out()).isEqualTo("""
                Int32 255 True 200
                Int32 -1 True 200
                Int32 65535 True 200
                Int32 -1 True 200
                Int64 4294967295 True 200
                Int64 -1 True 200
                Ptr 0xFFFFFFFFFFFFFFFF True 0x00000000000000C8
                Double -1 True 201
                Double -1 True 201
                1099511627804.88
                café!café!
                Жc€Жchello42
                text42
                """);
    }

    @Test
    void structsAreLaidOutAndPassedAsTheCompilerDoes() {
        buildFixture();

        String[] lines = run("""
                Local $t = DllStructCreate("byte a; double b; short c[3]; struct; ptr p; byte q; endstruct; float e")
                Print(Layout($t, 6) & "|" & Layout(DllStructCreate("align 2; byte; double; int; byte"), 4))
                Print(DllCall("fixture", "none", "layouts", "str", "")[1])
                DllCall("./libfixture.so", "none", "fill_mixed", "struct*", $t)
                Print($t.a & $t.b & $t.c(3) & $t.q & $t.e & ($t.p = DllStructGetPtr($t)))
                Local $tSmall = DllStructCreate("float x; int y; double z")
                $tSmall.x = 0.5
                $tSmall.y = 2
                $tSmall.z = 30
                Print(DllCall("fixture", "double", "sum_mixed", "struct", $t)[0] & " " & _
                        DllCall("fixture", "double", "sum_small", "struct", $tSmall)[0])
                Func Layout($t, $iCount)
                    Local $s = DllStructGetSize($t)
                    For $i = 2 To $iCount
                        $s &= " " & Number(DllStructGetPtr($t, $i) - DllStructGetPtr($t))
                    Next
                    Return $s
                EndFunc
                """).succeeded().out().split("\n");

        assertThat(lines).containsExactly(lines[1], lines[0], "12345True", "15 32.5");
    }

    @Test
    void realLibraries() {
        assertThat(run("""
                Print(DllCall("m.dll", "double", "hypot", "double", 3, "double", 4)[0])
                Local $t = DllStructCreate("int n[5]"), $s = ""
                For $i = 1 To 5
                    DllStructSetData($t, 1, Mod($i * 3, 5), $i)
                Next
                Local $pOrder = DllCallbackGetPtr(DllCallbackRegister("Descending", "int", "ptr;ptr"))
                DllCall("libc.so.6", "none", "qsort", "struct*", $t, "ulong_ptr", 5, "ulong_ptr", 4, "ptr", $pOrder)
                Print($t.n(1) & $t.n(2) & $t.n(3) & $t.n(4) & $t.n(5))

                Local $tA = DllStructCreate("double v[4]"), $tC = DllStructCreate("double v[4]")
                For $i = 1 To 4
                    $tA.v($i) = $i
                Next
                DllCall("libopenblas.dll", "none:cdecl", "cblas_dgemm", "int", 101, "int", 111, "int", 111, "int", 2, _
                        "int", 2, "int", 2, "double", 1, "struct*", $tA, "int", 2, "struct*", $tA, "int", 2, "double", 0, _
                        "struct*", $tC, "int", 2)
                Print($tC.v(1) & " " & $tC.v(2) & " " & $tC.v(3) & " " & $tC.v(4))
                Func Descending($pOne, $pOther)
                    Return DllStructCreate("int n", $pOther).n - DllStructCreate("int n", $pOne).n
                EndFunc
                """).succeeded().out()).isEqualTo("5\n43210\n7 10 15 22\n");
    }

    @Test
    void failuresSetErrorAndNameTheirCause() {
        tappet.write("windows.dll", "MZ");

        Result result = run("""
                For $i = 1 To 2
                    Print(DllCall("kernel32.dll", "dword", "CreateFiber") & @error & DllOpen("USER32"))
                Next
                Print(DllCall("windows.dll", "int", "f") & @error & DllCall("absent.dll", "int", "f") & @error)
                Print(DllCall("c", "x", "abs") & @error & DllCall("c", "int", "absent") & @error)
                Print(DllCall("c", "int", "abs", "int") & @error & DllCall("c", "int", "abs", "struct", 1) & @error)
                Print(DllCallAddress("int", 8) & @error & DllStructCreate("int n", 8).n & @error)
                Local $t = DllStructCreate("char[4]"), $tPast = DllStructCreate("char s[64]; int n", DllStructGetPtr($t))
                DllStructSetData($t, 1, "full")
                Print($tPast.s & DllStructSetData($tPast, "n", 1) & @error)
                """);

        assertThat(result.succeeded().out()).isEqualTo("031\n032\n0101\n0203\n0405\n0103\nfull03\n");
        assertThat(result.err())
                .containsOnlyOnce("no plugin provides CreateFiber of kernel32.dll")
                .contains("windows.dll is no library for this system", "less memory than it describes");
    }

    @Test
    void aCallbackMayComeFromAnotherThreadAndMayEndTheScript() {
        buildFixture();

        Result result = run("""
                Global $g_iGot = 0
                DllCall("fixture", "none", "back_later", "ptr", DllCallbackGetPtr(DllCallbackRegister(Note, "none", "int")))
                While Not $g_iGot
                    Sleep(10)
                WEnd
                Print($g_iGot)
                DllCall("fixture", "int", "back_int", "ptr", DllCallbackGetPtr(DllCallbackRegister(Fail, "int", "int")), "int", 1)
                Print("never")
                Func Note($i)
                    $g_iGot = $i
                EndFunc
                Func Fail($i)
                    Return $nowhere
                EndFunc
                """);

        assertThat(result.failed(1, "main.au3:13:12: error: $nowhere").out()).isEqualTo("7\n");
    }

    @Test
    void threadsAreAnsweredWhileANativeCallWaitsForThem() {
        buildFixture();

        Result result = run("""
                Global $g_iCalls = 0, $g_pNext = DllCallbackGetPtr(DllCallbackRegister(Following, "int", "int"))
                Global $g_pDeeper = DllCallbackGetPtr(DllCallbackRegister(Deeper, "int", "int"))
                OnAutoItExitRegister(AtExit)
                Print(InThreads($g_pNext, 4, 2000) & " " & $g_iCalls & " " & @error)
                Print(InThreads($g_pDeeper, 1, 3))
                InThreads(DllCallbackGetPtr(DllCallbackRegister(Leave, "int", "int")), 2, 5)
                Print("never")
                Func InThreads($pFunction, $iThreads, $iTimes)
                    Return DllCall("fixture", "int", "sum_in_threads", "ptr", $pFunction, "int", $iThreads, "int", $iTimes)[0]
                EndFunc
                Func Following($i)
                    $g_iCalls += 1
                    Return SetError(5, 0, $i + 1)
                EndFunc
                Func Deeper($i)
                    Return InThreads($g_pNext, 1, $i + 1) + DllCall("fixture", "int", "back_int", "ptr", $g_pNext, "int", 99)[0]
                EndFunc
                Func Leave($i)
                    Exit 7
                EndFunc
                Func AtExit()
                    Print(InThreads($g_pNext, 1, 2))
                EndFunc
                """);

        // Each thread adds up the answers for 0, 1, 2 and so on, and one more call comes from the waiting thread.
        assertThat(result).isEqualTo(new Result(7, "8004001 8001 0\n415\n4\n", ""));
    }

    @Test
    void aScriptCanBeStoppedInACallbackThatANativeCallWaitsFor() {
        buildFixture();
        tappet.write("main.au3", """
                OnAutoItExitRegister(AtExit)
                DllCall("fixture", "int", "sum_in_threads", "ptr", DllCallbackGetPtr(DllCallbackRegister(Stay, "int", "int")), _
                        "int", 1, "int", 9)
                Func Stay($i)
                    If $i = 0 Then Return
                    Print("staying")
                    Sleep(600000)
                EndFunc
                Func AtExit()
                    Print(@exitMethod)
                EndFunc
                """ + PRINT);

        Result result =
                tappet.start("main.au3").awaitOutput("staying").signal("INT").awaitExit();

        assertThat(result.exitCode()).isEqualTo(130);
        assertThat(result.out()).isEqualTo("staying\n2\n");
    }

    @Test
    void memoryLastsWhileAVariableHoldsItAndNoLonger() {
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xmx200m");

        assertThat(run("""
                Main()
                Func Main()
                    Local $t = DllStructCreate("int n; byte[1000000]"), $p = DllStructGetPtr($t), $iTurns = 0
                    $t.n = 7
                    While True
                        DllCall("c", "ptr", "memset", "struct*", DllStructCreate("byte[1000000]"), "int", 1, "int64", 1e6)
                        $iTurns += 1
                        If $iTurns = 600 Then Exit DllStructCreate("int n", $p).n
                    WEnd
                EndFunc
                """).exitCode()).isEqualTo(7);
    }

    @Test
    void aClosedLibraryAndAFreedCallbackAreGone() {
        assertThat(run("""
                Local $h = DllOpen("m.dll"), $hBack = DllCallbackRegister("Print", "none", "int")
                Print(DllClose($h) & DllClose($h) & DllCall($h, "double", "fabs", "double", -1) & @error)
                Print(DllCallbackFree($hBack) & DllCallbackFree($hBack) & Number(DllCallbackGetPtr($hBack)))
                """).succeeded().out()).isEqualTo("1001\n100\n");
    }

    private void buildFixture() {
        Object source = Tappet.CHECKOUT.resolve("itest/src/test/resources/natives/fixture.c");
        tappet.startProgram("cc", "-shared", "-fPIC", "-pthread", "-o", "libfixture.so", source)
                .finish()
                .succeeded();
    }

    private Result run(String script) {
        tappet.write("main.au3", script + PRINT);
        return tappet.run("main.au3");
    }
}
