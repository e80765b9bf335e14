package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class Win32ContractTest extends DesktopContract {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Override
    List<String> run(String source) {
        return DESKTOP.run(source);
    }

    @Override
    String form() {
        return "form.exe";
    }

    @Test
    @Override
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "Wine shows no program the menus of another")
    void menus() {
        super.menus();
    }

    @Test
    void commonControlsAnswerThroughTheirProcesssMemory() {
        assertThat(withForm("""
                Say(Rows("GetItemCount") & Rows("GetSubItemCount") & Rows("GetText", 1, 1) & Rows("FindItem", "lime"))
                Say(Rows("Select", 1) & Rows("GetSelected") & Rows("ViewChange", "list"))
                Tree("Select", "Fruit|Plum")
                Say(Tree("GetSelected") & Tree("IsChecked", "#0"))
                Tree("Check", "Fruit")
                Say(Tree("IsChecked", "#0"))
                ControlCommand($form, "", "SysTabControl321", "TabRight")
                Say(ControlCommand($form, "", "SysTabControl321", "CurrentTab") & StatusbarGetText($form))
                ControlCommand($form, "", "ListBox1", "AddString", "Ж")
                ControlCommand($form, "", "ListBox1", "SetCurrentSelection", 0)
                Say(ControlCommand($form, "", "ListBox1", "GetCurrentSelection"))
                ControlMove($form, "", 100, 210, 5, 60, 30)
                ControlDisable($form, "", 100)
                ControlHide($form, "", 100)
                Say(ControlGetPos($form, "", 100))
                Say(ControlCommand($form, "", 100, "IsEnabled") & ControlCommand($form, "", 100, "IsVisible"))
                Say(ControlFocus($form, "", "Agree") & ControlGetFocus($form) & WinSetTrans($form, "", 200) & WinSetOnTop($form, "", 1))
                Func Rows($command, $first = "", $second = "")
                    Return ControlListView($form, "", "SysListView321", $command, $first, $second)
                EndFunc
                Func Tree($command, $item = "")
                    Return ControlTreeView($form, "", "SysTreeView321", $command, $item)
                EndFunc
                """))
                .containsExactly(
                        "22grün1", "111", "Fruit|Plum0", "1", "2Ready", "Ж", "210,5,60,30", "00", "1Button211");
    }

    @Test
    void controlsThatKeepTheirTextElsewhereOrRefuseAMessage() {
        Result result = DESKTOP.result("""
                Global $pid = Run("form.exe odd"), $form = WinWait("Contract", "", 30)
                Say(ControlListView($form, "", "SysListView321", "GetText", 0))
                Say(StringLen(StatusbarGetText($form)))
                Say("[" & ControlCommand($form, "", "ListBox1", "GetCurrentSelection") & "]", 0)
                Say(ControlSetText($form, "", "ComboBox1", "East"), 0)
                ControlClick($form, "", "Single1", "left", 2)
                ControlClick($form, "", "Double1", "left", 2)
                WinWait("Contract", "12", 30)
                Say(ControlGetText($form, "", "Single1") & " " & ControlGetText($form, "", "Double1"))
                ProcessClose($pid)
                """);

        assertThat(result.out().lines()).containsExactly("kept elsewhere", "20000", "[]", "0", "11 12");
        assertThat(result.err()).contains("the control has no field for the text");
    }

    @Test
    void notepadTakesKeysInTheBackground() {
        assertThat(withForm("""
                Run("notepad.exe")
                Global $notepad = WinWait("[CLASS:Notepad]", "", 30), $page = "[REGEXPCLASS:Edit]"
                WinWaitActive($notepad, "", 30)
                WinActivate($form)
                ControlSend($notepad, "", $page, "Hello,{ENTER}wörld+{HOME}")
                Soon('ControlCommand($notepad, "", $page, "GetSelected")', "wörld")
                Say(ControlCommand($notepad, "", $page, "GetLine", 1) & (WinActive($form) = $form))
                WinKill($notepad)
                Say(WinWaitClose($notepad, "", 30))
                """)).containsExactly("wörld", "Hello,True", "1");
    }

    @Test
    void aProgramThatHangsIsGivenUpOn() {
        Result result = DESKTOP.result("""
                Global $pid = Run("form.exe"), $form = WinWait("Contract", "", 30)
                ControlCommand($form, "", "Edit1", "SendCommandID", 999)
                Sleep(200)
                Say(ControlSetText($form, "", "Edit1", "never") & WinExists("Contract", "idle"), 0)
                WinKill($form)
                Say(ProcessWaitClose($pid, 30))
                """);

        assertThat(result.out()).isEqualTo("01\n1\n");
        assertThat(result.err()).contains("its program does not answer");
    }
}
