package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code bin/release} makes, and a clone, each used as someone who did not build it would. */
@EnabledOnOs(OS.LINUX)
@Tag("full")
class ReleaseTest {
    private static final Path RELEASE = Tappet.CHECKOUT.resolve("target/release");
    private static final String REPORT_ENDS = "Total      3025.60\n";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Stranger stranger = new Stranger(tappet);
    private final Path place = tappet.folder().resolve("my programs (new)");

    @BeforeAll
    static void release() throws Exception {
        build(Tappet.CHECKOUT, "bin/release", "archives", "repository", "debian");
    }

    @ParameterizedTest
    @CsvSource({".tar.gz, tar xzf", ".zip, unzip -q"})
    void anArchiveRunsWhereverItIsUnpacked(String suffix, String unpack) {
        stranger.sh("mkdir \"$1\"; cd \"$1\"; " + unpack + " \"$2\"", place, released(suffix));
        Path root = Folders.list(place, "").get(0);

        Result result = stranger.run(place, root.resolve("bin/tappet"), "run", root.resolve("examples/report.au3"));

        assertThat(result.succeeded().out()).endsWith(REPORT_ENDS);
        assertThat(result.err()).isEmpty();
        assertThat(root.resolve("cache")).doesNotExist();
        assertThat(stranger.home().resolve(".cache/tappet")).isDirectoryRecursivelyContaining("glob:**.jsa");
    }

    @Test
    void aCloneBuildsItselfAndThenRunsReadOnly() throws Exception {
        assumeTrue(Files.exists(Tappet.CHECKOUT.resolve(".git")), "this is no Git checkout");
        stranger.sh("git clone -q \"$1\" \"$2\"", Tappet.CHECKOUT, place);
        build(place, "env", "-u", "TAPPET_NO_BUILD", "TAPPET_HOME=" + tappet.home(), "bin/tappet", "--version");

        Result result = stranger.run(place, place.resolve("bin/tappet"), "run", place.resolve("examples/report.au3"));

        assertThat(result.succeeded().out()).endsWith(REPORT_ENDS);
        assertThat(result.err()).isEmpty();
    }

    @Test
    void theDebianPackageNeedsNoOtherJava() {
        assumeTrue(Files.exists(Path.of("/usr/bin/dpkg-shlibdeps")), "dpkg-dev is not installed");
        Path deb = released(".deb");
        stranger.sh("dpkg-deb -x \"$1\" \"$2\"", deb, place);
        tappet.environment().put("JAVA_HOME", "/no/such/jdk");
        Path script = tappet.write("many.au3", """
                #include <Excel.au3>
                #include <Json.au3>
                #include <Crypt.au3>
                Local $oBook = _Excel_BookNew(_Excel_Open())
                $oBook.Sheets(1).Range("A1").Formula = "=6*7"
                _Excel_BookSaveAs($oBook, @WorkingDir & "/book.xlsx")
                ConsoleWrite(_Excel_RangeRead($oBook, 1, "A1") & Json_Encode(Json_Decode("[1]")) & " ")
                ConsoleWrite(BinaryLen(_Crypt_HashData("a", $CALG_SHA1)) & " " & FileExists("book.xlsx"))
                ConsoleWrite(IsObj(ObjCreate("WinHttp.WinHttpRequest.5.1")))
                """);

        assertThat(stranger.run(place, place.resolve("usr/bin/tappet"), script))
                .isEqualTo(new Result(0, "42[1] 20 11", ""));
        assertThat(stranger.sh("dpkg-deb -f \"$1\" Depends", deb))
                .contains("libc6")
                .doesNotContain("jre", "jdk");
        assertThat(place.resolve("usr/lib/tappet/java/lib/security/cacerts")).isNotEmptyFile();
        assertThat(place.resolve("usr/lib/tappet/java/bin/javac")).doesNotExist();
        assertThat(place.resolve("usr/share/bash-completion/completions/tappet"))
                .isNotEmptyFile();

        Result page = tappet.startProgram("man", "--warnings", "-l", place.resolve("usr/share/man/man1/tappet.1.gz"))
                .finish();
        assertThat(page.err()).isEmpty();
        assertThat(page.out()).contains("tappet build", "tappet plugin", "--virtual-display", "TAPPET_HOME");
    }

    @Test
    void aRemovedPluginComesBackFromTheRepository() {
        Result session = tappet.start("console")
                .type("repo add tappet '" + RELEASE.resolve("repository") + "'\n")
                .type("plugin remove math\nplugin search Sqrt\nplugin install math\neval Sqrt(49)\n")
                .finish();

        assertThat(session.succeeded().out()).contains("math").endsWith("\n7\n");
    }

    @Test
    void theShellCompletesCommandsOptionsAndNames() {
        tappet.write("boom.au3", "FileWrite('ran', 1)");
        Result completed = tappet.startProgram("bash", "-c", """
                        . "$1/share/completion.bash"
                        program=$1/bin/tappet
                        try() {
                            COMP_WORDS=(tappet "$@") COMP_CWORD=$#
                            _tappet "$program"
                            echo "${COMPREPLY[*]}"
                        }
                        try pl; try plugin ro; try build --j; try plugin info mat; try help StringUp; try boom.au3 -
                        """, "bash", Tappet.INSTALLATION)
                .finish();

        assertThat(completed)
                .isEqualTo(new Result(0, "plugin\nrollback\n--java --java-from\nmath\nStringUpper\n\n", ""));
        assertThat(tappet.folder().resolve("ran")).doesNotExist();
    }

    private static Path released(String suffix) {
        List<Path> files = Folders.list(RELEASE, suffix).stream()
                .filter(file -> !file.toString().contains("-windows-"))
                .toList();
        assertThat(files).hasSize(1);
        return files.get(0);
    }

    /** A build may take longer than the harness waits for a command. */
    static void build(Path folder, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
    }
}
