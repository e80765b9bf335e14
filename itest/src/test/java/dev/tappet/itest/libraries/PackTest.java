package dev.tappet.itest.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What goes into a pack, and which library an include means. */
class PackTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Workshop shop = new Workshop(tappet);

    @Test
    @Tag("full")
    void aFolderWithAManifestNeedsNoFlagsAndCarriesItsDataButNotItsExamples() throws IOException {
        Files.write(
                tappet.write("lib/tappet.ini", ""), """
                \uFEFF; As Notepad saves it.
                [Plugin]
                Name = letters
                version = 1.2.0
                description = "Writes Briefe für Kunden."
                licence = MIT
                homepage = https://example.org/letters
                exclude = *.psd, tools/
                """.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16LE));
        tappet.write("lib/src/Letters.au3", """
                #include "TestHooks.au3"
                Func Letter()
                    FileInstall("Data\\Dear.txt", "dear.txt", 1)
                    FileInstall("..\\examples\\sign.txt", "sign.txt", 1)
                    Return FileRead("dear.txt") & FileRead("sign.txt") & FileInstall("none.txt", "x")
                EndFunc""");
        for (String file :
                "src/TestHooks.au3 src/Attest.au3 src/Letters_example.au3 LettersTest2.au3 tests/Helper.au3 tools/Make.au3"
                        .split(" ")) {
            tappet.write("lib/" + file, "Func F%d()\nEndFunc".formatted(Math.abs(file.hashCode())));
        }
        for (String file :
                "data/dear.txt examples/sign.txt examples/in.csv x64/fast.dll LICENSE README.md logo.psd .env"
                        .split(" ")) {
            tappet.write("lib/" + file, "<" + file + ">");
        }

        assertThat(shop.run("plugin pack lib").replaceAll(" +", " ")).isEqualTo("""
                 include src/Attest.au3
                 include src/Letters.au3
                 include src/TestHooks.au3
                 data data/dear.txt
                 data examples/sign.txt
                 data LICENSE
                 data x64/fast.dll
                 left out examples/in.csv (an example or a test)
                 left out LettersTest2.au3 (an example or a test)
                 left out logo.psd (excluded by tappet.ini)
                 left out README.md (documentation)
                 left out src/Letters_example.au3 (an example or a test)
                 left out tappet.ini (not a part of the library)
                 left out tests/Helper.au3 (an example or a test)
                 left out tools/Make.au3 (excluded by tappet.ini)
                Packed letters-1.2.0.jar (includes: 3, functions: 3)
                tappet: warning: src/Letters.au3 installs none.txt, which is not packed
                """);
        shop.run("plugin install letters-1.2.0.jar");
        Folders.delete(tappet.folder().resolve("lib"));
        String letter = "<data/dear.txt><examples/sign.txt>0";
        assertThat(shop.script("#include <Letters.au3>\n#include <src/Letters.au3>\nConsoleWrite(Letter())"))
                .isEqualTo(letter);
        assertThat(shop.run("plugin info letters --json"))
                .contains("\"about\": \"Writes Briefe für Kunden.\"", "\"license\": \"MIT\"", "example.org/letters");
        tappet.write("none.txt", "the script's own");
        assertThat(shop.run("build main.au3 -o out")).contains("Built");
        assertThat(tappet.startProgram(tappet.folder().resolve("out/main")).finish())
                .isEqualTo(new Result(0, letter.replace("0", "1"), ""));
    }

    @Test
    void packRefusesWhatInstallWouldAndNamesAFaultInTheManifest() {
        tappet.write("lib/A.au3", "#include <Array.au3>\n#include 'Gone.au3'");

        assertThat(shop.run("plugin pack lib --name json --version 1")).contains("is taken by dev.tappet.plugin.json");
        assertThat(shop.run("plugin pack lib --name runtime.mine --version 1")).contains("a part of Tappet itself");
        assertThat(shop.run("plugin pack lib --name a")).contains("--version", "tappet.ini");
        assertThat(shop.run("plugin pack lib --name a --version 1"))
                .contains("cannot place the include Gone.au3 of A.au3", "Packed")
                .doesNotContain("Array");
        assertThat(shop.run("plugin install a-1.jar")).contains("Installed a", "needs the include Gone.au3");
        tappet.write("lib/tappet.ini", "name = a\nverson = 2");
        assertThat(shop.run("plugin pack lib"))
                .contains("tappet.ini:2: there is no entry verson (did you mean version?)");
    }

    @Test
    void installTakesAFolderAndAGitAddressAndALockCanNameThem() {
        tappet.write("my lib/Mine.au3", "Func Mine()\nReturn 'folder'\nEndFunc");
        tappet.write("far.git/Far.au3", "Func Far()\nReturn 'tagged'\nEndFunc");
        git(
                "init -q && git add . && git commit -qm one && git tag v1.4.0 && sed -i s/tagged/head/ Far.au3 && git commit -qam two");
        String address = tappet.folder().resolve("far.git").toUri().toString();

        assertThat(shop.run("plugin install 'my lib'")).isEqualTo("Installed my-lib 0.0.0\n");
        assertThat(shop.run("plugin install " + address)).startsWith("Installed far 0.0.0");
        assertThat(shop.call("Far")).isEqualTo("head");
        assertThat(shop.run("plugin install '" + address + "#v1.4.0'")).startsWith("Installed far 1.4.0");
        assertThat(shop.run("plugin install '" + address + "#nothing'")).contains("git cannot fetch");

        tappet.write("main.au3", "#include <Far.au3>\n#include <Mine.au3>\nConsoleWrite(Far() & Mine())");
        shop.run("plugin lock main.au3\nplugin remove far\nplugin remove my-lib");
        assertThat(shop.run("plugin sync\nrun main.au3")).contains("taggedfolder");
    }

    @Test
    void aSecondIncludeOfOneNameChangesNoScriptUnlessItIsRequired() {
        shop.run("plugin install " + shop.pack("zeta", "1", "Utils.au3", "Func Zeta()\nReturn 'z'\nEndFunc"));
        String alpha = shop.pack("alpha", "1", "Utils.au3", "Func Alpha()\nReturn 'a'\nEndFunc");
        String json = shop.pack("real-json", "1", "JSON.au3", "Func Json_Encode($a)\nReturn 'real'\nEndFunc");
        String user = shop.pack(
                "user", "1", "User.au3", "#requires alpha\n#include <Utils.au3>\nFunc User()\nReturn Alpha()\nEndFunc");

        assertThat(shop.run("plugin install " + alpha + " " + json + " " + user))
                .contains(
                        "the include Utils.au3 is in both zeta 1.0.0 and alpha 1.0.0",
                        "#requires alpha",
                        "#requires real-json");
        assertThat(shop.script("#include <Utils.au3>\nConsoleWrite(Zeta())\nAlpha()"))
                .startsWith("z")
                .contains("#requires alpha");
        assertThat(shop.script("#include <Utils.au3>\n#requires alpha\nConsoleWrite(Alpha())"))
                .isEqualTo("a");
        assertThat(shop.script("#include <User.au3>\n#include <Utils.au3>\nConsoleWrite(User() & Zeta())"))
                .isEqualTo("az");
        assertThat(shop.script("#include <JSON.au3>\nConsoleWrite(Json_Encode(1))"))
                .isEqualTo("1");
        assertThat(shop.script("#requires real-json\n#include <JSON.au3>\nConsoleWrite(Json_Encode(1))"))
                .isEqualTo("real");
        tappet.write("Utils.au3", "; The script's own file is nothing to the library.");
        assertThat(shop.call("User")).isEqualTo("a");
    }

    @Test
    void anExampleThatReachesUpToItsLibraryRunsWithoutIt() {
        tappet.write("sums/Sums.au3", "Func Two()\nReturn 2\nEndFunc");
        tappet.write("app/example.au3", "#include '..\\Sums.au3'\nConsoleWrite(Two())");
        tappet.write("app/changed.au3", "#include '../Array.au3'");
        shop.run("plugin install ./sums");

        assertThat(tappet.output("app/example.au3")).isEqualTo("2");
        assertThat(tappet.run("app/changed.au3").err()).contains("cannot find the include ../Array.au3");
    }

    private void git(String commands) {
        tappet.environment()
                .putAll(Map.of(
                        "GIT_AUTHOR_NAME",
                        "test",
                        "GIT_AUTHOR_EMAIL",
                        "test@example.org",
                        "GIT_COMMITTER_NAME",
                        "test",
                        "GIT_COMMITTER_EMAIL",
                        "test@example.org"));
        tappet.startProgram("sh", "-ec", "cd far.git; git " + commands).finish().succeeded();
    }
}
