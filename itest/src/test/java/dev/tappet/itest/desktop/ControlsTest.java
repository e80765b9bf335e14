package dev.tappet.itest.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The controls of GTK applications. What they then print or write is the check. */
class ControlsTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void controlsAreFoundInEveryWay() {
        Running zenity = desktop.program("zenity", "--entry", "--title=Ask", "--text=Your name", "--entry-text=nobody");

        Result result = desktop.start("""
                Local $w = WinWaitActive("Ask", "Your na", 60), $edit = ControlGetHandle($w, "", "Edit1")
                For $id In StringSplit("Button1|[CLASS:Button; INSTANCE:2]|[CLASSNN:Static1]|&OK|[TEXT:Cancel]|[REGEXPCLASS:^Ed]||Edit9", "|", 2)
                    Say(ControlGetText($w, "", $id))
                Next
                Say(ControlGetText("", "", $edit) & ControlGetText($edit, "", "") & IsHWnd($edit) & ControlGetFocus($w))
                Say(WinExists("Ask", "absent") & StringReplace(WinGetText($w), @LF, "/"))
                Opt("WinSearchChildren", 1)
                Say(WinGetHandle("[CLASS:Edit]") = $edit)
                Say(ControlHide($w, "", "OK") & ControlSetText($w, "", "OK", "x"))
                ControlSetText($w, "", $edit, "")
                ControlSend($w, "", "Edit1", "Ana+b")
                ControlClick($w, "", "Edit1", "left", 2, 12, 12)
                Say(ControlCommand($w, "", "Edit1", "GetSelected") )
                ControlSend($w, "", "", "{END}{!}{ENTER}")
                """).finish().succeeded();

        assertThat(result.out().lines())
                .containsExactly(
                        "Cancel",
                        "OK",
                        "Your name",
                        "OK",
                        "Cancel",
                        "nobody",
                        "nobody",
                        " error 1",
                        "nobodynobody1Edit1",
                        "0Your name/nobody/Cancel/OK/",
                        "True",
                        "00",
                        "AnaB");
        assertThat(result.err()).contains("cannot be shown or hidden");
        assertThat(zenity.finish().out()).isEqualTo("AnaB!\n");
    }

    @Test
    void editorsTabsMenusAndTheDialogsThatTheyOpen() {
        Path first = desktop.tappet().write("first.txt", "one\n😀 two\nthree");
        desktop.program("mousepad", "--disable-server", first);

        assertThat(desktop.run("""
                Local $w = WinWaitActive("[CLASS:Mousepad]", "three", 60)
                ControlSend($w, "", "Edit1", "^{HOME}{DOWN}{END}+{LEFT 3}")
                For $command In StringSplit("GetLineCount GetCurrentLine GetCurrentCol GetSelected IsVisible Nonsense", " ", 2)
                    Say(ControlCommand($w, "", "Edit1", $command))
                Next
                ControlCommand($w, "", "Edit1", "EditPaste", "zwö")
                Say(ControlCommand($w, "", "Edit1", "GetLine", 2) & " " & UBound(WinGetCaretPos()))
                Say(WinMenuSelectItem($w, "", "&File", "&Save") & WinMenuSelectItem($w, "", "File", "Absent"))

                WinMenuSelectItem($w, "", "File", "New")
                Say(ControlCommand($w, "", "SysTabControl321", "CurrentTab"))
                ControlCommand($w, "", "SysTabControl321", "TabLeft")
                Say(ControlCommand($w, "", "SysTabControl321", "CurrentTab"))

                WinMenuSelectItem($w, "", "File", "Save As...")
                Say(ControlClick(WinWait("Save As", "Cancel", 60), "", "Cancel") & WinWaitClose("Save As", "", 60))
                """))
                .containsExactly("3", "2", "4", "two", "1", "0 error 1", "😀 zwö 2", "10", "2", "1", "11");

        assertThat(first).usingCharset(UTF_8).hasContent("one\n😀 zwö\nthree");
    }

    @Test
    void listViews() {
        Running zenity = desktop.program(
                "zenity",
                "--list",
                "--multiple",
                "--title=Fruit",
                "--column=Name",
                "--column=Colour",
                "apple",
                "red",
                "kiwi",
                "green",
                "plum",
                "blue");

        assertThat(desktop.run("""
                Local $w = WinWait("Fruit", "OK", 60), $list = "[REGEXPCLASS:^Sys(List|Tree)View32]"
                Say(ControlListView($w, "", $list, "GetItemCount") & ControlListView($w, "", $list, "GetSubItemCount"))
                Say(ControlListView($w, "", $list, "GetText", 1, 1) & ControlListView($w, "", $list, "FindItem", "blue", 1) & ControlListView($w, "", $list, "FindItem", "fig"))
                ControlListView($w, "", $list, "SelectClear")
                ControlListView($w, "", $list, "Select", 1)
                ControlListView($w, "", $list, "SelectInvert")
                Say(ControlListView($w, "", $list, "GetSelected", 1) & " " & ControlListView($w, "", $list, "IsSelected", 1))
                ControlClick($w, "", "OK")
                """)).containsExactly("32", "green2-1", "0|2 0");

        assertThat(zenity.finish().out()).isEqualTo("apple|plum\n");
    }

    @Test
    void treeCommandsTickACheckList() {
        Running zenity = desktop.program(
                "zenity",
                "--list",
                "--checklist",
                "--title=Tick",
                "--column=On",
                "--column=Name",
                "TRUE",
                "apple",
                "FALSE",
                "kiwi");

        assertThat(desktop.run("""
                Local $w = WinWait("Tick", "OK", 60), $tree = "[REGEXPCLASS:^Sys(List|Tree)View32]"
                Say(ControlTreeView($w, "", $tree, "GetItemCount") & ControlTreeView($w, "", $tree, "IsChecked", "#0") & ControlTreeView($w, "", $tree, "Exists", "#2"))
                ControlTreeView($w, "", $tree, "Uncheck", "#0")
                ControlTreeView($w, "", $tree, "Check", "#1")
                ControlTreeView($w, "", $tree, "Select", "#1")
                Say(ControlTreeView($w, "", $tree, "GetSelected", 1))
                ControlClick($w, "", "OK")
                """)).containsExactly("210", "#1");

        assertThat(zenity.finish().out()).isEqualTo("kiwi\n");
    }

    @Test
    void checkBoxesAndComboBoxes() {
        Running terms =
                desktop.program("zenity", "--text-info", "--title=Terms", "--checkbox=I agree", "--filename=/dev/null");
        Running form = desktop.program(
                "zenity", "--forms", "--title=Sizes", "--add-combo=Size", "--combo-values=Small|Medium|Large");

        assertThat(desktop.run("""
                Local $w = WinWait("Terms", "I agree", 60)
                Say(ControlCommand($w, "", "I agree", "IsChecked") & ControlCommand($w, "", "OK", "IsEnabled"))
                ControlCommand($w, "", "I agree", "Check")
                ControlCommand($w, "", "I agree", "Check")
                Say(ControlCommand($w, "", "I agree", "IsChecked") & ControlCommand($w, "", "OK", "IsEnabled"))
                ControlClick($w, "", "OK")

                $w = WinWait("Sizes", "OK", 60)
                Say(ControlCommand($w, "", "ComboBox1", "GetCount") & ControlCommand($w, "", "ComboBox1", "FindString", "LARGE"))
                Say(ControlCommand($w, "", "ComboBox1", "SelectString", "Huge"))
                ControlCommand($w, "", "ComboBox1", "SetCurrentSelection", 1)
                Say(ControlCommand($w, "", "ComboBox1", "GetCurrentSelection") & ControlGetText($w, "", "ComboBox1"))
                ControlClick($w, "", "OK")
                """)).containsExactly("00", "11", "32", "0 error 1", "MediumMedium");

        terms.finish().succeeded();
        assertThat(form.finish().out()).isEqualTo("Medium\n");
    }

    @Test
    void treesRadiosSlidersListsAndStatusBars() {
        Running widgets = desktop.program(
                "/usr/bin/python3", Tappet.CHECKOUT.resolve("itest/src/test/resources/desktop/widgets.py"));

        assertThat(desktop.run("""
                Local $w = WinWaitActive("Widgets", "Ready", 60), $tree = "SysTreeView321"
                Say(ControlTreeView($w, "", $tree, "GetItemCount", "Fruit") & ControlTreeView($w, "", $tree, "Exists", "fruit|citrus|lime") & ControlTreeView($w, "", $tree, "GetText", "#1"))
                ControlTreeView($w, "", $tree, "Select", "Fruit|#1|#0")
                Say(ControlTreeView($w, "", $tree, "GetSelected") & " " & ControlTreeView($w, "", $tree, "GetSelected", 1))
                ControlSetText($w, "", "msctls_trackbar321", 7)
                ControlCommand($w, "", "ListBox1", "SelectString", "Sou")
                Say(StatusbarGetText($w))
                Say(StatusbarGetText($w, "", 2))
                WinSetState($w, "", @SW_MINIMIZE)
                ControlClick($w, "", "Coffee")
                Say(ControlCommand($w, "", "Tea", "IsChecked") & BitAND(WinGetState($w), 16))
                """))
                .containsExactly("21Nuts", "Fruit|Citrus|Lime #0|#1|#0", "Ready", " error 1", "016");

        assertThat(widgets.awaitOutput("coffee").out()).endsWith("tree Lime\nslider 7.0\nlist South\ncoffee True\n");
    }

    @Test
    void keysDoNotOvertakeAPaste() {
        Running zenity = desktop.program("zenity", "--entry", "--title=Paste");

        assertThat(desktop.run("""
                WinWaitActive("Paste", "OK", 60)
                Opt("SendKeyDelay", 0)
                Opt("SendKeyDownDelay", 0)
                ClipPut("one")
                Send("^v, ")
                ClipPut("two")
                Send("+{INS}.^a^c")
                Say(ClipGet())
                Send("{ENTER}")
                """)).containsExactly("one, two.");

        assertThat(zenity.finish().out()).isEqualTo("one, two.\n");
    }

    @Test
    void controlSendReachesAnXtermBehindAnotherWindow() {
        Running xterm = desktop.program(
                "xterm", "-T", "terminal", "-e", "sh", "-c", "read -r a; read -r b; echo \"$a/$b\" > typed.txt");
        desktop.awaitActive("terminal");
        new Xev(desktop, "in front");

        assertThat(desktop.run("""
                HotKeySet("q", "Say")
                Say(ControlSend("terminal", "", "", "quite Süß{ENTER}") & WinGetTitle("[ACTIVE]"))
                ControlSend("terminal", "", "", "^!{}" & @LF, 1)
                """)).containsExactly("1in front");

        xterm.finish();
        assertThat(desktop.tappet().folder().resolve("typed.txt"))
                .usingCharset(UTF_8)
                .hasContent("quite Süß/^!{}");
    }

    @Test
    void aProgramThatDiesMidCallIsNotFound() {
        Running zenity = desktop.program("zenity", "--entry", "--title=Doomed");
        Running script = desktop.start("""
                Local $w = WinWait("Doomed", "OK", 60)
                Say("reading")
                Do
                    ControlGetText($w, "", "Edit1")
                Until @error
                Say(WinWaitClose($w) & ControlClick($w, "", "OK"))
                """).awaitOutput("reading");

        zenity.kill();

        assertThat(script.finish().succeeded().out()).isEqualTo("reading\n10\n");
    }
}
