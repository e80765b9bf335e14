package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What each of the six desktop services must do on any platform, as scripts see it. */
abstract class DesktopContract {
    /** {@code Soon} prints an expression once it has the value that is due, or else whatever it has in the end. */
    private static final String PRELUDE = """
            Opt("WinWaitDelay", 0)
            Global $pid = Run('%s'), $form = WinWait("Contract förm [1]", "", 30)
            OnAutoItExitRegister(EndForm)
            WinActivate($form)
            WinWaitActive($form, "", 30)
            Func EndForm()
                ProcessClose($pid)
            EndFunc
            Func Soon($expression, $due)
                Local $start = TimerInit()
                While Not (Execute($expression) == $due) And TimerDiff($start) < 15000
                    Sleep(10)
                WEnd
                Say(Execute($expression), 0)
            EndFunc
            Func Shows($control, $due)
                Soon('ControlGetText($form, "", "' & $control & '")', $due)
            EndFunc
            """;

    /** Runs a script that may call {@code Say}, and returns its lines. */
    abstract List<String> run(String source);

    /** The command line of this platform's form. */
    abstract String form();

    final List<String> withForm(String source) {
        return run(PRELUDE.formatted(form()) + source);
    }

    @Test
    void keyboard() {
        assertThat(withForm("""
                #include <Misc.au3>
                Global $presses = 0
                Send("aZ @{!}é€Ж{LEFT 2}-{END}x{BS}")
                Shows("Edit1", "aZ @!é-€Ж")
                Send("{HOME}+{END}{SHIFTDOWN}q")
                Soon("_IsPressed('10')", 1)
                Send("{SHIFTUP}r")
                Shows("Edit1", "Qr")
                Say(HotKeySet("^{F7}", Count))
                Send("^{F7}")
                Soon("$presses", 1)
                Say(BlockInput(1))
                Send("s")
                Shows("Edit1", "Qrs")
                Func Count()
                    $presses += 1
                EndFunc
                """)).containsExactly("aZ @!é-€Ж", "1", "Qr", "1", "1", "1", "Qrs");
    }

    @Test
    void mouse() {
        assertThat(withForm("""
                #include <Misc.au3>
                MouseMove(321, 123, 0)
                Say(MouseGetPos())
                Opt("MouseCoordMode", 2)
                Local $button = ControlGetPos($form, "", "Press")
                MouseMove($button[0] + 9, $button[1] + 9, 0)
                MouseDown("left")
                Soon("_IsPressed('01')", 1)
                MouseUp("left")
                Shows("Static1", "pressed")
                """)).containsExactly("321,123", "1", "pressed");
    }

    @Test
    void screen() {
        assertThat(withForm("""
                Global $box = WinGetPos($form)
                Soon("IsArray(Patch())", 1)
                Local $at = Patch()
                Say(Hex(PixelGetColor($at[0] + 1, $at[1] + 1), 6) & " " & (PixelGetColor($at[0], $at[1] - 1) = 0xFF0010))
                Say(@DesktopWidth > $box[2] And @DesktopHeight > $box[3] And @DesktopDepth >= 24)
                Func Patch()
                    Return PixelSearch($box[0], $box[1], $box[0] + $box[2] - 1, $box[1] + $box[3] - 1, 0xFF0010)
                EndFunc
                """)).containsExactly("1", "FF0010 False", "True");
    }

    @Test
    void clipboard() {
        assertThat(withForm("""
                Say(ClipPut("zwölf Ж") & ClipGet())
                Send("^v")
                Shows("Edit1", "zwölf Ж")
                Send("{HOME}+{RIGHT 3}^c")
                Soon("ClipGet()", "zwö")
                ClipPut("")
                Say(ClipGet())
                """)).containsExactly("1zwölf Ж", "zwölf Ж", "zwö", " error 1");
    }

    @Test
    void windows() {
        assertThat(withForm("""
                Say(WinGetProcess($form) = $pid And WinList("Contract f")[1][1] = $form And WinActive("[REGEXPTITLE:f.rm]") = $form)
                WinMove($form, "", 40, 50, 500, 450)
                Say(WinGetPos($form))
                Say(WinGetClientSize($form)[1] < 450)
                WinSetState($form, "", @SW_MINIMIZE)
                Soon("BitAND(WinGetState($form), 16)", 16)
                WinActivate($form)
                Soon("WinGetState($form)", 15)
                WinSetTitle($form, "", "Renamed Ж")
                Say(WinGetTitle($form))
                WinClose($form)
                Say(WinWaitClose($form, "", 30) & WinExists("Renamed"))
                """)).containsExactly("True", "40,50,500,450", "True", "16", "15", "Renamed Ж", "10");
    }

    @Test
    void controls() {
        assertThat(withForm("""
                ControlSetText($form, "", "Edit1", "één")
                ControlSend($form, "", "Edit1", "{END} Two{BS}")
                Shows("Edit1", "één Tw")
                Say(ControlGetText(ControlGetHandle($form, "", "Edit1"), "", ""))
                ControlClick($form, "", "[CLASS:Button; TEXT:Press]")
                Shows("Static1", "pressed")
                ControlCommand($form, "", "Agree", "Check")
                Soon('ControlCommand($form, "", "Button2", "IsChecked")', 1)
                ControlCommand($form, "", "ComboBox1", "SelectString", "Sou")
                Shows("Static1", "chosen")
                Say(ControlCommand($form, "", "ComboBox1", "GetCurrentSelection"))
                Say(WinExists("Contract", "chosen") & ControlGetText($form, "", "Edit9"))
                """)).containsExactly("één Tw", "één Tw", "pressed", "1", "chosen", "South", "1 error 1");
    }

    @Test
    void menus() {
        assertThat(withForm("""
                Say(WinMenuSelectItem($form, "", "&File", "&Mark"))
                Shows("Static1", "marked")
                """)).containsExactly("1", "marked");
    }
}
