package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void checkFindsTheVeryFunctionsThatTheTableMarks() throws IOException {
        List<String> marked = Files.readAllLines(Tappet.CHECKOUT.resolve("cnf/windows-only.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        Path builtIns =
                Tappet.CHECKOUT.resolve("lang.interpreter/src/main/resources/dev/tappet/lang/syntax/autoit-names.txt");
        tappet.write(
                "all.au3",
                Files.readAllLines(builtIns).stream()
                        .filter(name -> name.matches("\\w+"))
                        .map(name -> "$f = " + name + "\n")
                        .collect(Collectors.joining()));

        Result result = tappet.run("check", "all.au3");

        assertThat(Pattern.compile("error: (\\w+) is Windows only")
                        .matcher(result.out())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(marked)
                .contains("RegRead");
    }

    @Test
    void aCallSaysSoAndNothingOfWindowsEntersTheFramework() throws IOException {
        tappet.write("main.au3", """
                ConsoleWrite(FileGetAttrib(".") & ProcessExists(0) & IsObj(ObjCreate("Scripting.Dictionary")))
                While ConsoleRead() = ""
                    Sleep(10)
                WEnd
                RegRead("HKCU", "")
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
        script.type("on").finish().failed(1, "main.au3:5:1: error: RegRead is Windows only");
    }
}
