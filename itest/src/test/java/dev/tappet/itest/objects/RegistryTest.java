package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The registry that scripts have outside Windows. What it shares with Windows's is in the recorded scripts. */
@EnabledOnOs(OS.LINUX)
class RegistryTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    @Tag("full")
    void writersAtOnceLoseNothingAndAKillLosesNothingThatWasWritten() throws IOException {
        tappet.write("writer.au3", """
                For $i = 1 To $CmdLine[2]
                    RegWrite("HKCU\\Software\\Many\\" & $CmdLine[1], $i, "REG_SZ", StringFormat("%0200d", $i))
                    RegWrite("HKCU\\Software\\Many", "shared", "REG_DWORD", $i)
                    If Mod($i, 100) = 0 Then ConsoleWrite($i & @LF)
                Next
                """);
        List<Running> writers = Stream.of("a", "b")
                .map(name -> tappet.start("writer.au3", name, 1000))
                .toList();
        Running killed = tappet.start("writer.au3", "killed", 1_000_000).awaitOutput("500\n");
        killed.kill();
        writers.forEach(writer -> writer.finish().succeeded());
        Files.write(store(), new byte[] {0, 0, 1, 0, -1, -1, -2, -1, 1, 2, 3, 4, 5}, StandardOpenOption.APPEND);

        assertThat(lines(tappet, """
                For $name In StringSplit("a b killed", " ", 2)
                    $count = 0
                    While RegRead("HKCU\\Software\\Many\\" & $name, $count + 1) == StringFormat("%0200d", $count + 1)
                        $count += 1
                    WEnd
                    Say($name = "killed" ? $count >= 500 : $count, 0)
                Next
                RegWrite("HKCU\\Software\\Many", "after", "REG_SZ", "the torn record")
                Say(RegRead("HKCU\\Software\\Many", "after"))
                """)).containsExactly("1000", "1000", "True", "the torn record");
    }

    @Test
    void aFileOfTheFirstFormatIsReadAndADamagedOrLaterOneIsLeftAlone() throws IOException {
        byte[] first = Files.readAllBytes(Tappet.CHECKOUT.resolve("itest/src/test/resources/registry/format-1"));
        String read = "RegRead('HKCU\\Software\\Kept', 'n')";
        Files.createDirectories(store().getParent());
        Files.write(store(), first);
        assertThat(tappet.output("eval", read)).isEqualTo("7\n");

        byte[] damaged = first.clone();
        damaged[45] ^= 1;
        Files.write(store(), damaged);
        tappet.run("eval", "RegWrite('HKCU\\Software\\New')").failed(1, "is damaged at byte 28");
        assertThat(store()).hasBinaryContent(damaged);

        first[19] = 2;
        Files.write(store(), first);
        tappet.run("eval", read).failed(1, "has format 2", "upgrade Tappet");
    }

    @Test
    void theMachinesKeysAreTrueAndAWriteThatWindowsWouldActOnWarns() throws IOException {
        tappet.environment().put("TZ", "Asia/Kolkata");

        Result result = Scripts.run(tappet, """
                Say(RegRead("HKLM\\Software\\Microsoft\\Windows NT\\CurrentVersion", "ProductName"))
                Say(RegRead("HKLM\\Hardware\\Description\\System\\CentralProcessor\\0", "ProcessorNameString"))
                Say(RegRead("\\\\" & @ComputerName & "\\HKLM\\System\\CurrentControlSet\\Control\\ComputerName\\ComputerName", "ComputerName") == @ComputerName)
                Say(RegRead("HKLM\\System\\CurrentControlSet\\Control\\TimeZoneInformation", "ActiveTimeBias") - 4294967296)
                Say(RegRead("HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders", "Personal") == @MyDocumentsDir)
                Say(RegRead("HKLM\\Software\\Microsoft\\Windows NT\\CurrentVersion", "DigitalProductId"))
                Say(RegDelete("HKCU\\Software") & RegDelete("HKCU") & RegDelete("HKCU\\Volatile Environment", "USERNAME"), 0)
                RegWrite("HKCU\\Software\\Mine", "quiet", "REG_SZ", "x")
                RegWrite("HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Run", "Mine", "REG_SZ", "x")
                RegWrite("HKCU\\Software\\Classes\\.mine", "", "REG_SZ", "the user's")
                Say(RegRead("HKCR\\.mine", ""))
                """);

        List<String> lines = result.out().lines().toList();
        assertThat(Files.readString(Path.of("/etc/os-release"))).contains("PRETTY_NAME=\"" + lines.get(0) + "\"");
        assertThat(Files.readString(Path.of("/proc/cpuinfo"))).contains(": " + lines.get(1));
        assertThat(lines.subList(2, lines.size())).containsExactly("True", "-330", "True", " !-1", "222", "the user's");
        assertThat(result.err().lines())
                .satisfiesExactly(
                        run -> assertThat(run).contains("CurrentVersion\\Run is stored but starts no program"),
                        type -> assertThat(type).contains("registers no file type"));
    }

    @Test
    void importTakesFilesAsPeopleSaveThemAndChangesNothingIfOneIsWrong() throws IOException {
        Files.writeString(tappet.folder().resolve("old.reg"), """
                REGEDIT4

                ; By hand
                [HKEY_CURRENT_USER\\Software\\Hand\\Gone]
                [-HKEY_CURRENT_USER\\Software\\Hand\\Gone]
                  [HKCU\\Software\\Hand]
                "a\\"b" = "C:\\\\Zoë\\\\"  ; a comment
                "e"=hex(2):25,41,\\
                  25,00
                "n"=dword:ff
                "n2"=dword:1
                "n2"=-""", ISO_8859_1);
        tappet.write("bad.reg", "REGEDIT4\n[HKCU\\Software\\Bad]\n\"a\"=\"fine\"\n\"b\"=dword:xyz\n");

        tappet.run("registry", "import", "old.reg", "bad.reg")
                .failed(1, "bad.reg:4: a value is", "nothing was changed");
        tappet.run("registry", "export", "HKCU\\Software\\Hand").failed(1, "does not exist");
        assertThat(tappet.output("registry", "import", "old.reg")).isEqualTo("Imported 4 values\n");
        assertThat(tappet.output("registry", "export")).endsWith("""
                [HKEY_CURRENT_USER\\Software\\Hand]
                "a\\"b"="C:\\\\Zoë\\\\"
                "e"=hex(2):25,00,41,00,25,00,00,00
                "n"=dword:000000ff

                [HKEY_USERS]

                """);
    }

    @Test
    void theIncludeSavesWatchesAndAsksWhatOpensAFile() {
        assertThat(lines(tappet, """
                #include <WinAPIReg.au3>
                RegWrite("HKCU\\Software\\Saved\\Inner", "a", "REG_SZ", "kept")
                $key = _WinAPI_RegOpenKey("HKCU\\Software\\Saved")
                Say(_WinAPI_RegSaveKey($key, "key.dat") & _WinAPI_RegSaveKey($key, "key.dat") & @extended & _WinAPI_RegSaveKey($key, "key.dat", True))
                $other = _WinAPI_RegCreateKey("HKCU\\Software\\Restored\\Old")
                $other = _WinAPI_RegOpenKey("HKCU\\Software\\Restored")
                Say(_WinAPI_RegRestoreKey($other, "key.dat") & RegEnumKey("HKCU\\Software\\Restored", 1) & RegRead("HKCU\\Software\\Restored\\Inner", "a"))
                AdlibRegister(Change, 50)
                Say(_WinAPI_RegNotifyChangeKeyValue($key, $REG_NOTIFY_CHANGE_LAST_SET, True) & RegRead("HKCU\\Software\\Saved\\Inner", "a"))
                Say(_WinAPI_RegDisableReflectionKey($key) & _WinAPI_RegEnableReflectionKey($key) & _WinAPI_RegQueryReflectionKey($key))
                Say(_WinAPI_AssocQueryString(".txt", $ASSOCSTR_EXECUTABLE))
                Say(_WinAPI_AssocGetPerceivedType(".png")[2])
                Say(_WinAPI_RegDeleteTreeEx($HKEY_CURRENT_USER) & " " & @extended, 0)
                Func Change()
                    RegWrite("HKCU\\Software\\Saved\\Inner", "a", "REG_SZ", "changed")
                EndFunc
                """))
                .containsExactly("101831", "1Innerkept", "1changed", "111", "xdg-open", "image", "0 5");
    }

    @Test
    void eachFunctionWorksInAnsiAsInUnicode() {
        assertThat(lines(tappet, """
                Global $form, $text, $key
                For $form In StringSplit("A W", " ", 2)
                    $text = $form = "A" ? "str" : "wstr"
                    $size = $form = "A" ? 3 : 6
                    $key = 0x80000001
                    $top = DllCall("advapi32", "long", "RegCreateKeyEx" & $form, "handle", $key, $text, "Software\\é" & $form, "int", 0, "ptr", 0, "int", 0, "int", 0xF003F, "ptr", 0, "handle*", 0, "ptr", 0)[8]
                    $key = $top
                    $codes = DllCall("advapi32", "long", "RegSetValueEx" & $form, "handle", $key, $text, "v", "int", 0, "int", 1, $text, "éé", "int", $size)[0]
                    For $name In StringSplit("advapi32!RegSetKeyValue shlwapi!SHSetValue", " ", 2)
                        $codes &= DllCall(Dll($name), "long", Entry($name), "handle", $key, $text, "sub", $text, Dll($name), "int", 1, $text, "ab", "int", $size)[0]
                    Next
                    For $name In StringSplit("RegCreateKey RegOpenKey", " ", 2)
                        $copy = DllCall("advapi32", "long", Entry($name), "handle", $key, $text, "copy", "handle*", 0)[3]
                    Next
                    $codes &= Code("RegCopyTree", "sub", $copy) & Code("shlwapi!SHCopyKey", "sub", $copy)
                    $codes &= DllCall("advapi32", "long", Entry("RegOpenKeyEx"), "handle", $key, $text, "sub", "int", 0, "int", 1, "handle*", 0)[0]
                    $codes &= DllCall("advapi32", "long", Entry("RegConnectRegistry"), $text, "", "handle", 0x80000002, "handle*", 0)[0]
                    $read = DllCall("advapi32", "long", Entry("RegGetValue"), "handle", $key, $text, "", $text, "v", "int", 2, "ptr", 0, $text, "", "int*", 9)[6]
                    $read &= DllCall("shlwapi", "long", Entry("SHGetValue"), "handle", $key, $text, "copy", $text, "shlwapi", "ptr", 0, $text, "", "int*", 9)[5]
                    $read &= DllCall("advapi32", "long", Entry("RegEnumKey"), "handle", $key, "int", 0, $text, "", "int", 9)[3]
                    $read &= DllCall("advapi32", "long", Entry("RegEnumKeyEx"), "handle", $key, "int", 1, $text, "", "int*", 9)[3]
                    $read &= DllCall("advapi32", "long", Entry("RegEnumValue"), "handle", $key, "int", 0, $text, "", "int*", 9)[3]
                    $read &= DllCall("advapi32", "long", Entry("RegQueryInfoKey"), "handle", $key, "ptr", 0, "ptr", 0, "ptr", 0, "int*", 0)[5]
                    $name = DllStructCreate("byte[4]")
                    DllStructSetData($name, 1, "v")
                    $entry = DllStructCreate("ptr;int64[3]")
                    DllStructSetData($entry, 1, DllStructGetPtr($name))
                    $read &= DllCall("advapi32", "long", Entry("RegQueryMultipleValues"), "handle", $key, "struct*", $entry, "int", 1, $text, "", "int*", 9)[4]
                    $read &= DllCall("shlwapi", "long", Entry("AssocQueryString"), "int", 0, "int", 14, $text, ".png", "ptr", 0, $text, "", "int*", 99)[5]
                    $codes &= Code("RegSaveKey", $form & 1) & Code("RegSaveKeyEx", $form & 2)
                    For $name In StringSplit("RegDeleteKeyValue shlwapi!SHDeleteValue", " ", 2)
                        $codes &= DllCall(Dll($name), "long", Entry($name), "handle", $key, $text, "sub", $text, Dll($name))[0]
                    Next
                    $codes &= Code("shlwapi!SHDeleteEmptyKey", "sub") & Code("RegDeleteKey", "copy") & Code("RegDeleteValue", "v")
                    For $name In StringSplit("RegDeleteKeyEx RegDeleteTree shlwapi!SHDeleteKey", " ", 2)
                        $codes &= Code("RegRestoreKey", $form & 2) & Code($name, "copy")
                    Next
                    Say($read & " " & StringRegExp($codes, "^0+$") & " " & RegRead("HKCU\\Software\\é" & $form, "v") & RegEnumKey("HKCU\\Software\\é" & $form, 1))
                Next
                Say(DllCall("ntdll", "long", "ZwQueryKey", "handle", $key, "int", 3, "ptr", 0, "int", 0, "int*", 0)[5] > 0)
                Func Code($name, $path, $last = 0)
                    Return DllCall(Dll($name), "long", Entry($name), "handle", $key, $text, $path, "handle", $last)[0]
                EndFunc
                Func Dll($name)
                    Return StringInStr($name, "shlwapi") ? "shlwapi" : "advapi32"
                EndFunc
                Func Entry($name)
                    Return StringRegExpReplace($name, ".*!", "") & $form
                EndFunc
                """))
                .containsExactly("ééabcopysubv2ééimage/png 1 éésub", "ééabcopysubv2ééimage/png 1 éésub", "True");
    }

    private Path store() {
        return tappet.home().resolve("registry/store");
    }
}
