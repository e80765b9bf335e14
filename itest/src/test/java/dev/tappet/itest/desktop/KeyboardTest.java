package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code Send} does, as a window sees it. */
class KeyboardTest {
    private static final String FAST = "Opt('SendKeyDelay', 0)\nOpt('SendKeyDownDelay', 0)\n";
    private static final int SECOND_GROUP = 0x2000;

    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    private Xev window;

    @BeforeEach
    void openWindow() {
        window = new Xev(desktop, "keys");
    }

    @AfterEach
    void restoreLayout() {
        desktop.tool("setxkbmap", "-layout", "us", "-variant", "", "-option", "");
    }

    @ParameterizedTest
    @CsvSource({"us,00000409", "de,00000407", "fr,0000040C", "dvorak,00010409"})
    void printableAsciiArrivesOnEveryLayout(String layout, String id) {
        desktop.tool("setxkbmap", layout);

        assertThat(desktop.run(FAST + """
                Local $text = ""
                For $code = 32 To 126
                    $text &= Chr($code)
                Next
                Send($text, 1)
                Say(@KBLayout)
                """)).containsExactly(id);

        assertThat(window.text())
                .isEqualTo(IntStream.rangeClosed(32, 126)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
    }

    @Test
    void charactersThatTheLayoutLacksArriveAndTheKeymapStays() {
        String keymap = keymap();
        String text = "áÁÅÄÀ 😀 "
                + IntStream.range(0x4E00, 0x4E30).mapToObj(Character::toString).collect(Collectors.joining());

        desktop.run(FAST + "Send('" + text + "')");

        assertThat(window.text()).isEqualTo(text);
        assertThat(keymap()).isEqualTo(keymap);
    }

    @Test
    void bothOfTwoLayoutsArriveWhicheverIsActiveAndItStaysActive() {
        desktop.tool("setxkbmap", "-layout", "us,ru", "-option", "grp:lctrl_lshift_toggle");
        for (int group : new int[] {0, SECOND_GROUP}) {
            desktop.run(FAST + "Send('Hello, Привет. №1/2')");
            assertThat(window.text()).isEqualTo("Hello, Привет. №1/2");

            desktop.run("Send('{F2}^{LSHIFT}')");
            assertThat(window.events())
                    .filteredOn(event -> event.name().equals("F2+"))
                    .extracting(Xev.Event::state)
                    .containsExactly(group);
        }
    }

    @Test
    void twoThousandCharactersArriveWithNoDelays() {
        String text = "The Quick (brown) fox, 42%; ".repeat(72).substring(0, 2000);

        desktop.run(FAST + "Send('" + text + "', 1)");

        assertThat(window.text()).isEqualTo(text);
    }

    @Test
    void namedKeysRepeatsAndPrefixes() {
        desktop.run("Send('^c+{TAB 2}{del 0}{F5}{NUMPAD7}{NUMPADADD}{+}{ASC 065}{a down}{a up}{PGDN}{VOLUME_UP}')");

        assertThat(String.join(" ", window.names()))
                .isEqualTo(
                        "Control_L+ c+ c- Control_L- Shift_L+ ISO_Left_Tab+ ISO_Left_Tab- Shift_L- Shift_L+ ISO_Left_Tab+ ISO_Left_Tab- Shift_L-"
                                + " F5+ F5- KP_7+ KP_7- KP_Add+ KP_Add- Shift_L+ plus+ plus- Shift_L- Shift_L+ A+ A- Shift_L- a+ a- Next+ Next- XF86AudioRaiseVolume+ XF86AudioRaiseVolume-");
    }

    @Test
    void capsLockIsSetAsideUnlessTheScriptSaysOtherwise() {
        desktop.run("""
                Send("{CAPSLOCK on}")
                Send("aB")
                Opt("SendCapslockMode", 0)
                Send("c{CAPSLOCK toggle}d")
                """);

        assertThat(window.text()).isEqualTo("aBCd");
    }

    @Test
    void aModifierHeldOnPurposeStaysDownAcrossSends() {
        // Openbox takes Alt+F4 for itself.
        desktop.run("Send('{ALTDOWN}')\nSend('{F3}')\nSend('!x')\nSend('{ALTUP}')");

        assertThat(window.names()).containsExactly("Alt_L+", "F3+", "F3-", "x+", "x-", "Alt_L-");
    }

    @Test
    void altF4InThreeSendsClosesTheWindow() {
        assertThat(desktop.run("Send('{ALTDOWN}')\nSend('{F4}')\nSend('{ALTUP}')\nSay(WinWaitClose('keys', '', 60))"))
                .containsExactly("1");
    }

    @Test
    void aModifierReleasedDuringAHotkeysSendDoesNotStick() {
        Running script = desktop.start("""
                HotKeySet("^j", Type)
                AwaitTest("ready")
                Func Type()
                    Opt("SendKeyDelay", 30)
                    Send("slowly typed")
                    Say("typed " & @HotKeyPressed)
                EndFunc
                """).awaitOutput("ready");

        desktop.tool("xdotool", "keydown", "ctrl", "key", "j");
        window.awaitKey("l+");
        desktop.tool("xdotool", "keyup", "ctrl");
        script.awaitOutput("typed ^j");

        assertThat(desktop.pressed()).isEmpty();
        assertThat(window.text()).isEqualTo("slowly typed");
    }

    @Test
    void aHotkeyWhoseHandlerSendsNeverLeaks() {
        Running script = desktop.start("""
                Global $calls = 0
                HotKeySet("{F7}", "Type")
                AwaitTest("ready")
                Say(HotKeySet("{F7}") & HotKeySet("{F7}"))
                Say(HotKeySet("a", "Missing"))
                AwaitTest("unset")
                Func Type()
                    Send("x")
                    $calls += 1
                    Say("call " & $calls)
                EndFunc
                """).awaitOutput("ready");

        for (int call = 1; call <= 10; call++) {
            desktop.tool("xdotool", "key", "F7");
            script.awaitOutput("call " + call + "\n");
        }

        assertThat(String.join("", window.names())).isEqualTo("x+x-".repeat(10));
        assertThat(desktop.run("Say(HotKeySet('{F7}', 'Say'))"))
                .as("a second script cannot have the key")
                .containsExactly("0");
        assertThat(script.type("\n").awaitOutput("unset").out()).endsWith("call 10\n10\n0 error 1\nunset\n");
        desktop.tool("xdotool", "key", "F7");
        assertThat(window.names()).containsExactly("F7+", "F7-");
    }

    @Test
    void isPressedSeesKeysAndButtons() {
        desktop.tool("xdotool", "mousemove", "300", "300", "keydown", "shift", "keydown", "b", "mousedown", "3");
        try {
            assertThat(desktop.run("""
                    #include <Misc.au3>
                    Local $keys = ["1B", "42"]
                    Say(_IsPressed("10") & _IsPressed("A0") & _IsPressed("A1") & _IsPressed(0x42) & _IsPressed("41"))
                    Say(_IsPressed("01") & _IsPressed("02") & _IsPressed($keys))
                    Say(_IsPressed("42", Default, True) & @extended)
                    """)).containsExactly("11010", "012", "01");
        } finally {
            desktop.tool("xdotool", "mouseup", "3", "keyup", "b", "keyup", "shift");
        }
    }

    @Test
    void sendKeepActiveReturnsToItsWindow() {
        new Xev(desktop, "intruder");

        desktop.run("SendKeepActive('keys')\nSend('mine')");

        assertThat(window.text()).isEqualTo("mine");
    }

    private String keymap() {
        return desktop.tool("xmodmap", "-pke");
    }
}
