package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class WindowsOnlyTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void checkFindsEachFunctionThatIsWindowsOnly() throws IOException {
        List<String> marked = List.of(
                "DriveMapAdd",
                "DriveMapDel",
                "DriveMapGet",
                "ObjCreateInterface",
                "RunAs",
                "RunAsWait",
                "_Date_Time_GetFileTime",
                "_Date_Time_GetSystemTimeAdjustment",
                "_Date_Time_SetFileTime",
                "_Date_Time_SetSystemTimeAdjustment",
                "_Date_Time_SetTimeZoneInformation");
        Path builtIns =
                Tappet.CHECKOUT.resolve("lang.syntax/src/main/resources/dev/tappet/lang/syntax/autoit-names.txt");
        Stream<String> dateFunctions = Pattern.compile("\\b_Date_Time_\\w+")
                .matcher(tappet.output("functions", "--tsv"))
                .results()
                .map(MatchResult::group)
                .distinct();
        tappet.write(
                "all.au3",
                Stream.concat(Files.readAllLines(builtIns).stream().filter(name -> name.matches("\\w+")), dateFunctions)
                        .map(name -> "$f = " + name + "\n")
                        .collect(Collectors.joining("", "#include <Date.au3>\n", "")));

        Result result = tappet.run("check", "all.au3");

        assertThat(Pattern.compile("error: (\\w+) is Windows only")
                        .matcher(result.out())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(marked)
                .contains("RunAs");
    }

    @Test
    void thePluginForWindowsIsListedAsForeignAndNoClassOfItIsLoaded() throws IOException {
        assertThat(tappet.output("plugin", "list"))
                .containsPattern("(?m)^platform\\.win32 +\\S+ +foreign ")
                .containsPattern("(?m)^platform\\.linux +\\S+ +active ");
        tappet.write("main.au3", """
                #include <Date.au3>
                Local $spent = _Date_Time_GetSystemTimes()
                ConsoleWrite(_Date_Time_CompareFileTime($spent[1], $spent[0]) & ProcessExists(0) & FileGetAttrib("."))
                Call("_Date_Time_GetFileTime", 4)
                """);
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xlog:class+load:file=classes.txt");

        Result result = tappet.run("main.au3");

        assertThat(result.out()).isEqualTo("10D");
        assertThat(result.err()).contains("_Date_Time_GetFileTime is Windows only");
        assertThat(Files.readString(tappet.folder().resolve("classes.txt")))
                .contains("dev.tappet.plugin.machine.TimeFunctions")
                .doesNotContain("dev.tappet.platform.win32", "com.sun.jna.platform");
    }

    @Test
    void aCallSaysSoAndNothingOfWindowsEntersTheFramework() throws IOException {
        tappet.write("main.au3", """
                ConsoleWrite(FileGetAttrib(".") & ProcessExists(0) & IsObj(ObjCreate("Scripting.Dictionary")))
                While ConsoleRead() = ""
                    Sleep(10)
                WEnd
                DriveMapGet("X:")
                """);
        Running script = tappet.start("main.au3").awaitOutput("D01");

        StringBuilder installed = new StringBuilder();
        try (Stream<Path> cache = Files.walk(tappet.home().resolve("cache"))) {
            for (Path bundle :
                    cache.filter(file -> file.endsWith("bundle.info")).toList()) {
                installed.append(Files.readString(bundle));
            }
        }

        assertThat(installed).contains("plugin.files", "plugin.process").doesNotContain("platform.win32", "/jna-");
        script.type("on").finish().failed(1, "main.au3:5:1: error: DriveMapGet is Windows only");
    }
}
