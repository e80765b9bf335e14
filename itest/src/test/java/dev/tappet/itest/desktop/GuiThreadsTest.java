package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Swing's thread asks scripts and waits for their answers, and all scripts of a container share that thread. */
class GuiThreadsTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @BeforeAll
    static void installAControlThatAsksItsScript() {
        Path plugin = new PluginFixture("asking")
                .against(Tappet.INSTALLATION.resolve("plugins/plugin.gui.jar"))
                .library("""
                        @Reference dev.tappet.plugin.gui.api.Forms forms;

                        @Builtin(name = "AskingButton", doc = "Adds a button that asks a function what to show.")
                        public int add(ScriptContext context, String function) {
                            return forms.add(context, new dev.tappet.api.desktop.Area(0, 0, 100, 50), fire ->
                                    new dev.tappet.plugin.gui.api.CustomControl() {
                                final javax.swing.JButton button = new javax.swing.JButton();
                                { button.addActionListener(event -> { setCaption("click"); fire.run(); }); }
                                public javax.swing.JComponent component() { return button; }
                                public String className() { return "Asking"; }
                                public String caption() { return button.getText(); }
                                public void setCaption(String text) {
                                    button.setText("" + forms.ask(context, () -> context.call(function, text), "unanswered"));
                                }
                            });
                        }

                        @Builtin(name = "PauseUntil", doc = "Pauses as a debugger would, until a file exists.")
                        public int pause(ScriptContext context, String file) {
                            while (!context.resolve(file).toFile().exists()) {
                                context.thread().await(new java.util.concurrent.CompletableFuture<>(), 20);
                            }
                            return 1;
                        }
                        """)
                .build(DESKTOP.tappet().folder());
        DESKTOP.tappet().output("plugin", "install", plugin);
    }

    @Test
    void swingGetsAnAnswerWhileTheScriptWaitsForSwing() {
        Running script = DESKTOP.start("""
                GUICreate("Asked")
                $label = GUICtrlCreateLabel("label", 0, 60)
                $button = AskingButton("Answer")
                GUICtrlSetData($button, "one")
                Say(GUICtrlRead($button))
                GUICtrlSetData($button, "exit")
                Say("never")
                Func Answer($text)
                    If $text = "exit" Then Exit
                    Return SetError(3, 0, $text & " " & GUICtrlRead($label))
                EndFunc
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("one label");
    }

    @Test
    void aBusyOrPausedScriptFreezesNoOtherScriptsWindow() {
        Running busy = askedByAClick("Busy", 0, "While 1\nWEnd");
        Running paused = askedByAClick("Paused", 300, "PauseUntil('go on')");
        Running stuck = askedByAClick("Stuck", 600, "PauseUntil('never')");

        Running lively = askedByAClick("Lively", 900, "");
        assertThat(DESKTOP.linesOf(lively)).containsExactly("asked", "click answered");

        // Its wait lies beneath that for the script which never answers.
        DESKTOP.tappet().write("go on", "");
        assertThat(DESKTOP.linesOf(paused)).containsExactly("asked", "click answered");
        assertThat(busy.signal("INT").awaitExit().exitCode()).isEqualTo(130);
        assertThat(stuck.signal("INT").awaitExit().exitCode()).isEqualTo(130);
    }

    private static Running askedByAClick(String title, int left, String delay) {
        Running script = DESKTOP.start("""
                GUICreate("%s", 200, 100, %d, 100)
                $button = AskingButton("Answer")
                GUISetState()
                Do
                Until GUIGetMsg() = $button
                Say(GUICtrlRead($button))
                Func Answer($text)
                    Say("asked")
                    %s
                    Return $text & " answered"
                EndFunc
                """.formatted(title, left, delay));
        DESKTOP.click(DESKTOP.awaitActive(title), 50, 25);
        return script.awaitOutput("asked");
    }
}
