package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class ShellTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFolderGoesIntoAZipFileThatUnzipReadsAndComesOutAgain() {
        tappet.write("from/Zoë.txt", "one");
        tappet.write("from/sub/b.txt", "two");
        tappet.write("to/Zoë.txt", "mine");

        Result result = Scripts.run(tappet, """
                FileWrite("a.zip", Binary("0x504B0506000000000000000000000000000000000000"))
                $shell = ObjCreate("Shell.Application.1")
                $zip = $shell.NameSpace(@WorkingDir & "\\a.zip")
                Say($zip.Items.Count)
                $zip.CopyHere($shell.NameSpace(@WorkingDir & "\\from").Items)
                For $item In $zip.Items
                    Say($item.Name & " " & $item.IsFolder & " " & $zip.GetDetailsOf($item, 1))
                Next
                Say($shell.NameSpace("a.zip\\sub").ParseName("b.txt").Size)
                $shell.NameSpace("to").CopyHere($zip.Items)
                Say(FileRead("to\\Zoë.txt") & FileRead("to\\sub\\b.txt"))
                $shell.NameSpace("to").CopyHere($zip.Items, 16)
                Say(FileRead("to\\Zoë.txt"))
                $zip.MoveHere("to\\sub\\*.txt")
                $zip.ParseName("sub").InvokeVerb("delete")
                Say(FileExists("to\\sub\\b.txt"))
                $network = ObjCreate("WScript.Network.1")
                Say($network.ComputerName == @ComputerName And $network.EnumNetworkDrives.Count = 0)
                """);

        assertThat(result.out().lines())
                .containsExactly("0", "sub True ", "Zoë.txt False 3 bytes", "3", "minetwo", "one", "0", "True");
        assertThat(result.err()).contains("the option 16");
        assertThat(tappet.startProgram("unzip", "-p", "a.zip")
                        .finish()
                        .succeeded()
                        .out())
                .isEqualTo("onetwo");
    }

    @Test
    void windowsNamesAreReadAndNoEntryLeavesTheFolder() throws IOException {
        zip("dos.zip", "Käse\\alt.txt");
        zip("up.zip", "../escaped.txt");
        zip("back.zip", "a\\..\\..\\escaped.txt");
        tappet.write("broken.zip", "This is some text, and no zip file at all.");

        assertThat(lines(tappet, """
                $handler = ObjEvent("AutoIt.Error", Ignore)
                DirCreate("out")
                $shell = ObjCreate("Shell.Application")
                For $name In StringSplit("dos up back broken", " ", 2)
                    $items = $shell.NameSpace($name & ".zip").Items
                    If Not @error Then $shell.NameSpace("out").CopyHere($items)
                    Say($name)
                Next
                Func Ignore($error)
                EndFunc
                """)).containsExactly("dos", "up !80020009", "back !80020009", "broken !80020009");
        assertThat(tappet.folder().resolve("out/Käse/alt.txt")).hasContent("x");
        assertThat(tappet.folder().resolve("escaped.txt")).doesNotExist();
    }

    /** The sound device is ALSA's, which writes to a file. */
    @Test
    void aVoiceSpeaksIntoAFileAndThroughTheSoundDevice() {
        tappet.environment().put("HOME", tappet.folder().toString());
        tappet.write(".asoundrc", "pcm.!default { type file; slave.pcm null; file \"heard.raw\" }");

        assertThat(lines(tappet, """
                $voice = ObjCreate("SAPI.SpVoice")
                $voice.Speak("Hello")
                Say($voice.Status.RunningState)
                For $each In $voice.GetVoices()
                    If $each.GetDescription() = "German" Then $voice.Voice = $each
                Next
                $file = ObjCreate("SAPI.SpFileStream")
                $voice.AudioOutputStream = $file
                For $rate = -5 To 5 Step 10
                    $voice.Rate = $rate
                    $file.Open($rate & ".wav", 3)
                    $voice.Speak("--version ist auch nur Text")
                    $file.Close()
                Next
                Say($voice.Voice.Id & BinaryToString(FileRead("5.wav", 4)) & (FileGetSize("-5.wav") > 2 * FileGetSize("5.wav")))
                """)).containsExactly("1", "deRIFFTrue");
        assertThat(tappet.folder().resolve("heard.raw").toFile().length()).isGreaterThan(10_000);
    }

    private void zip(String file, String entry) throws IOException {
        try (ZipOutputStream out =
                new ZipOutputStream(Files.newOutputStream(tappet.folder().resolve(file)), Charset.forName("IBM437"))) {
            out.putNextEntry(new ZipEntry(entry));
            out.write('x');
        }
    }
}
