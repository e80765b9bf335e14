package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** COM against {@code server.c}, which runs in a process of its own and tells how it was called. */
@Tag("full")
class Win32AutomationTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Test
    void argumentsAreMissingOrNamedAsTheServerExpects() {
        assertThat(withServer("""
                Say($server.Shape(1, Default, "a", Null))
                $server.Kept = 1
                Say($server.Kept)
                $server.Kept(1) = $server
                Say($server.Kept)
                $server.Plain = $server
                Say($server.Plain)
                """)).containsExactly("<3><10><8><1>", "put<3>", "putref<3><9>", "put<9>");
    }

    @Test
    void anErrorObjectHasAllThatTheServerTold() {
        assertThat(withServer("""
                Global $error = ObjEvent("AutoIt.Error", "")
                $server.Fail()
                Say(Hex($error.retcode) & "|" & $error.source & "|" & $error.description & "|" & $error.helpfile & "|" & $error.helpcontext, 0)
                $server.Mismatch(1, 2, 3)
                Say(Hex($error.number) & StringRegExp($error.windescription, "argument 3"), 0)
                """)).containsExactly("80041234|Server|it failed|server.chm|42", "800200051");
    }

    @Test
    void eventsArriveDuringACallAndAWaitUntilTheyAreStopped() {
        assertThat(withServer("""
                Global $heard = "", $events = ObjEvent($server, "On")
                $server.Fire("now")
                Say($heard)
                $server.FireLater()
                For $i = 1 To 1500
                    If StringLeft($heard, 3) <> "now" Then ExitLoop
                    Sleep(10)
                Next
                Say($heard)
                $events.Stop()
                $server.Fire("unheard")
                Say($server.Listeners & $heard)
                Func OnFired($text, $number, ByRef $cancel)
                    $heard = $text & $number & $cancel & ObjName(@COM_EventObj)
                EndFunc
                """))
                .containsExactly("now7False_Application", "later7False_Application", "0later7False_Application");
    }

    @Test
    void aHandlerMayTakeFewerArgumentsAndEndTheScript() {
        assertThat(withServer("""
                Global $handler = ObjEvent("AutoIt.Error", "")
                Say(ObjEvent($server, "On", "Unknown") & Hex(@error), 0)
                ObjEvent($server, "On", "Signals")
                $server.Fire("only this")
                Say("not reached")
                Func OnFired($text)
                    Say($text)
                    Exit
                EndFunc
                """)).containsExactly("080004002", "only this");
    }

    @Test
    void anEventIsAnsweredThroughByRefAndEachRunningServerIsFound() {
        assertThat(withServer("""
                Global $events = ObjEvent($server, "On")
                Say($server.Fire("go on") & " " & $server.Fire("cancel"))
                Volatile Func OnFired($text, $number, ByRef $cancel, $absent)
                    If $text = "cancel" Then $cancel = 1 + $absent
                EndFunc
                Global $other = Run("server.exe", "", @SW_HIDE, 2)
                While StdoutRead($other) = "" And Not @error
                    Sleep(10)
                WEnd
                Say(IsObj(ObjGet("", $CLASS, 1)) & IsObj(ObjGet("", $CLASS, 2)))
                Say(ObjGet("", $CLASS, 3) & Hex(@error), 0)
                EndServer()
                $server = ObjGet("", $CLASS)
                $pid = $other
                """)).containsExactly("0 -1", "11", "80020006");
    }

    @Test
    void excelsFunctionsAttachToOneThatIsRunningAndLeaveItOpen() {
        assertThat(withServer("""
                #include <Excel.au3>
                Opt("ExcelEngine", $CLASS)
                Global $excel = _Excel_Open()
                Say(@extended & IsObj($excel) & _Excel_BookAttach("Book1", "FileName").Name)
                Say(_Excel_Close($excel, False) & $server.Quits)
                Say(_Excel_Close($excel, False, True) & $server.Quits)
                _Excel_Open(Default, Default, Default, Default, True)
                Say(@extended)
                """)).containsExactly("01Book1", "10", "11", "1");
    }

    private static List<String> withServer(String source) {
        return DESKTOP.run("""
                Global Const $CLASS = "{7A99E700-51C0-4D2B-9A11-000000000001}"
                Global $pid = Run("server.exe", "", @SW_HIDE, 2)
                OnAutoItExitRegister("EndServer")
                While StdoutRead($pid) = "" And Not @error
                    Sleep(10)
                WEnd
                Global $server = ObjCreate($CLASS)
                Func EndServer()
                    $server.Leave()
                    ProcessWaitClose($pid, 30)
                EndFunc
                """ + source);
    }
}
