package dev.tappet.itest.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class ProcessMemoryTest {
    private static final String INCLUDES = "#include <ProcessMemory.au3>\n#include <NomadMemory.au3>\n";
    private static final String HELPERS = """
            Func Heard()
                Local $text = ""
                While Not StringInStr($text, "." & @LF)
                    $text &= StdoutRead($pid)
                    Sleep(10)
                WEnd
                Return $text
            EndFunc
            Func Offsets($addresses, $error = @error, $extended = @extended)
                Local $text = $addresses[0] & ":"
                For $i = 1 To $addresses[0]
                    $text &= "+" & Number($addresses[$i] - $field)
                Next
                Return SetError($error, $extended, $text)
            EndFunc
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void buildTarget() {
        Path source = Tappet.CHECKOUT.resolve("itest/src/test/resources/natives/target.c");
        tappet.startProgram("cc", "-o", "target", source).finish().succeeded();
    }

    @Test
    void readsWritesFollowsAndScansAChild() {
        assertThat(Scripts.lines(tappet, INCLUDES + HELPERS + """
                Global $pid = Run("./target", "", 0, 3), $at = StringSplit(Heard(), " " & @LF, 2)
                Global $player = Ptr($at[0]), $field = Ptr($at[2]), $h = _MemOpen($pid)
                Say(_MemRead($player, $h, "int") & " " & _MemRead($player + 4, $h, "float") & " " & _MemRead($player + 8, $h, "char[16]"))
                Say(_MemWrite($at[0], $h, -7, "int") & _MemoryWrite($player + 8, $h, "Grace", "char[16]") & " " & _MemoryRead($player, $h))

                Global $root = _MemModuleBase($h) + $at[1], $offsets = [0, 8, 4]
                Say((_MemFollow($root, $h, 8, 0) = $player) & " " & _MemoryPointerRead($root, $h, $offsets, "float")[1])
                Say(_MemoryPointerWrite($root, $h, $offsets, 2.25, "float") == String($player + 4))
                Say(_MemoryGetBaseAddress($h, 1) = _MemoryModuleGetBaseAddress($pid, "TARGET"))
                Say(_MemModules($h)[1][0] & " " & _MemRead(_MemModuleBase($h, "libc.so.6"), $h, "byte[4]"))
                Global $regions = _MemRegions($h)
                For $i = 1 To $regions[0][0]
                    If $regions[$i][0] = $field Then Say($regions[$i][1] & " " & $regions[$i][2])
                Next

                Global $found = _MemScan($h, 1234537035, "int", $field, $field + 2 ^ 20)
                Say(Offsets($found) & " " & Offsets(_MemScan($h, 1234537035, "int", $field, 0, 1)) & " " & @extended)
                _MemWrite($field + 40, $h, 1234537036)
                Say(Offsets(_MemScanAgain($h, $found, 1234537036)) & " " & Offsets(_MemScan($h, 1234537036)))
                Say(Offsets(_MemScanPattern($h, "39 62 ?? B4 D? 06")) & " " & (_MemScan($h, "Grace", "char")[1] = $player + 8))

                Say(_MemRead(8, $h) & " " & @extended)
                Say(_MemoryRead($field + 2 ^ 20 - 4, $h, "int64"))
                Say(_MemoryWrite($field + 2 ^ 20 - 4, $h, 0, "int64"))
                Say(_MemRead($field + 2 ^ 20 - 4, $h))
                Say(_MemoryWrite(_MemModuleBase($h), $h, 0))
                Say(_MemWrite($player, _MemOpen($pid, 0x10), 0))
                Say(_MemoryRead($player, $h, "nonsense"))
                Say(_MemoryPointerRead($player + 8, $h, $offsets))
                Say(_MemScanPattern($h, "4G"))

                StdinWrite($pid, @LF)
                Say(StringStripWS(Heard(), 2))
                StdinWrite($pid)
                ProcessWaitClose($pid)
                Say(_MemoryRead($player, $h))
                Say(_MemScan($h, 1))
                Say(_MemoryOpen($pid))
                Say(_MemClose($h) & _MemoryClose($h))
                """))
                .containsExactly(
                        "100 1.5 Ada",
                        "11 4294967289",
                        "True 1.5",
                        "True",
                        "True",
                        "target 0x7F454C46",
                        "1048576 rw-",
                        "2:+40+1048572 1:+40 1",
                        "1:+40 1:+40",
                        "1:+262141 True",
                        "0 299 !1",
                        "0 !6",
                        "0 !7",
                        "1234537035",
                        "0 !7",
                        "0 !1",
                        "0 !3",
                        "0 !7",
                        "0 !1",
                        "-7 2.25 Grace 1234537036.",
                        "0 !6",
                        "0 !1",
                        "0 !1",
                        "10 !1");
    }

    @Test
    void anotherUsersProcessIsRefused() {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can start a process as another user");
        Running other = tappet.startProgram("setpriv", "--reuid=nobody", "sh", "-c", "echo ready; read line")
                .awaitOutput("ready");
        tappet.write("main.au3", INCLUDES + "ConsoleWrite(_MemoryOpen($CmdLine[1]) & ' ' & @error & ' ' & @extended)");

        // Without this capability, root is held to the same rule as any user.
        Result result = tappet.startProgram(
                        "setpriv", "--bounding-set=-sys_ptrace", Tappet.COMMAND, "main.au3", other.pid())
                .finish();

        assertThat(result.succeeded().out()).isEqualTo("0 3 5");
        assertThat(result.err()).contains("refuses access to the memory of process " + other.pid());
    }
}
