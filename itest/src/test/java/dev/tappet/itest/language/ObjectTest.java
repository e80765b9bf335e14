package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Members, {@code With} and {@code For...In}, on an object from a plugin. */
class ObjectTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void scriptsReachAnObjectInEveryWayThatAutoItAllows() {
        tappet.output(
                "plugin",
                "install",
                new PluginFixture("bags")
                        .library("@Builtin(name = \"Bag\", doc = \"d\") public Bag bag() { return new Bag(); }")
                        .type("""
                        import dev.tappet.api.value.*;
                        import java.util.*;
                        public class Bag implements ScriptObject {
                            private final Map<String, Object> slots = new LinkedHashMap<>();
                            public Object get(ScriptContext context, String member, Object... arguments) {
                                Object value = slots.get(member.toLowerCase() + Arrays.toString(arguments));
                                return value == null ? context.fail(2, "") : value;
                            }
                            public void set(ScriptContext context, String member, Object[] arguments, Object value) {
                                slots.put(member.toLowerCase() + Arrays.toString(arguments), Values.retain(value));
                            }
                            public Iterator<Object> elements(ScriptContext context) {
                                return slots.values().iterator();
                            }
                        }""")
                        .build(tappet.folder()));
        tappet.write("main.au3", """
                Global Const $o = Bag()
                Local $oSame = $o, $a = [1, 2], $sAll = ""
                $o.Name = "a"
                $o.name &= "b"
                $o("key") = 1
                $o("key") += 1
                $o.Cell(1, 2) = Bag()
                $o.Cell(1, 2).Value = 3
                $o.List = $a
                $a[0] = 9
                Print($oSame.NAME & $o("key") & $o.Cell(1, 2).Value & $o.List[0] & $o.Missing & @error)
                With $o
                    .Name = "c"
                    With .Cell(1, 2)
                        .Value *= 2
                        Print(Inside())
                    EndWith
                    Print(LeavesEarly() & .Name)
                EndWith
                For $v In $o
                    $sAll &= VarGetType($v) & " "
                Next
                Print($sAll & ($o = $oSame) & ($o = Bag()) & IsObj($o))
                Print(.Name)

                Func Inside()
                    Return .Value
                EndFunc
                Func LeavesEarly()
                    While True
                        With Bag()
                            ExitLoop
                        EndWith
                    WEnd
                    With .Cell(1, 2)
                        Return .Value
                    EndWith
                EndFunc
                Func Print($v)
                    ConsoleWrite($v & @LF)
                EndFunc
                """);

        Result result = tappet.run("main.au3").failed(1, "main.au3:24:7: error: a leading dot needs a With block");

        assertThat(result.out()).isEqualTo("ab2312\n6\n6c\nString Int32 Object Array TrueFalse1\n");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there, ObjCreate gives Windows' own object")
    void copyingLosesNeitherALinksTargetNorAReadOnlyFile() throws IOException {
        Path kept = tappet.write("kept.txt", "kept");
        Path locked = tappet.write("locked.txt", "locked");
        Path old = tappet.write("old.txt", "old");
        Files.createSymbolicLink(kept.resolveSibling("alias.txt"), kept);
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r--r--r--"));
        tappet.write("main.au3", """
                Func Failed($oError)
                    ConsoleWrite("refused")
                EndFunc
                Local $oErrors = ObjEvent("AutoIt.Error", Failed), $oFiles = ObjCreate("Scripting.FileSystemObject")
                $oFiles.CopyFile("alias.txt", "kept.txt")
                $oFiles.CopyFile("kept.txt", "locked.txt")
                $oFiles.CopyFile("kept.txt", "old.txt")
                """);

        assertThat(tappet.output("main.au3")).isEqualTo("refused");
        assertThat(kept).hasContent("kept");
        assertThat(locked).hasContent("locked");
        assertThat(old).hasContent("kept");
    }

    @Test
    void anErrorHandlerAlsoFindsItsErrorInAMacro() {
        assertThat(Scripts.lines(tappet, """
                Global $g_oHandler = ObjEvent("AutoIt.Error", OnError), $g_oItems = ObjCreate("Scripting.Dictionary")
                $g_oItems.Remove("absent")
                Func OnError($oError)
                    Local $oSame = @COM_EventObj
                    Say($oSame.scriptline, 0)
                EndFunc
                """)).containsExactly("2");
    }
}
