package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a script gets as it starts on Windows: its arguments, its rights, and the includes of an installed AutoIt. */
@Tag("full")
class Win32StartTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void anAdministratorsScriptRunsAtOnceWithAnyCharacterInItsArguments() {
        DESKTOP.adopt(tappet).write("main.au3", "#RequireAdmin\nConsoleWrite($CmdLine[1] & '|' & $CmdLine[2])\n");

        assertThat(tappet.output("main.au3", "é漢😀", "*.au3")).isEqualTo("é漢😀|*.au3");
    }

    @Test
    void anInstalledAutoItGivesOnlyTheIncludesThatTappetLacksAltogether() {
        DESKTOP.adopt(tappet);
        tappet.write("main.au3", """
                #include <StringConstants.au3>
                #include <String.au3>
                #include <Word.au3>
                ConsoleWrite(_Word_Create() & _StringRepeat("a", 2))
                """);
        tappet.write("Installed/Include/Word.au3", """
                #include "StringConstants.au3"
                Func _Word_Create()
                    Return $STR_STRIPALL & $__PRIVATE
                EndFunc
                """);
        tappet.write(
                "Installed/Include/StringConstants.au3",
                "Global Const $STR_STRIPALL = 'not this'\nGlobal Const $__PRIVATE = 9\n");
        tappet.write("Installed/Include/String.au3", "Func _StringRepeat($a, $b)\nEndFunc\n");
        tappet.write("lacking.au3", "_Net_Share_ShareEnum('')\n");
        String home = WindowsDesktop.pathOf(tappet.folder().resolve("Installed"));
        String key = "'HKLM\\SOFTWARE\\WOW6432Node\\AutoIt v3\\AutoIt'";
        DESKTOP.run("RegWrite(%s, 'InstallDir', 'REG_SZ', '%s')\n".formatted(key, home));
        try {
            assertThat(tappet.output("main.au3")).isEqualTo("89aa");
            tappet.run("lacking.au3").failed(1, "--include \"" + home + "\\Include\"");
        } finally {
            DESKTOP.run("RegDelete(%s)\n".formatted(key));
        }
    }
}
