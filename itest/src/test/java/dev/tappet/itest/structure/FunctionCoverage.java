package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Gap;
import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs after all other tests, whose scripts have noted each function that they called in {@code TAPPET_CALL_LOG}. */
class FunctionCoverage {
    @Test
    void everyFunctionThatClaimsToWorkHereHasBeenRun() throws IOException {
        Set<String> run = new HashSet<>(Files.readAllLines(Path.of(System.getProperty("tappet.calls"))));

        // The A and W forms of a DLL's function, and its other names, are one method, and so have one help.
        Bundled.functions().stream()
                .filter(FunctionInfo::isDllFunction)
                .collect(Collectors.groupingBy(
                        function -> function.library() + function.doc(),
                        Collectors.mapping(FunctionInfo::name, Collectors.toList())))
                .values()
                .stream()
                .filter(forms -> forms.stream().anyMatch(run::contains))
                .forEach(run::addAll);

        assertThat(claiming(Platform.current()).filter(name -> !run.contains(name)))
                .as("what no test has run; test it, or declare that it has no support")
                .isEmpty();
    }

    /** Only a full run has all the tests on the Windows JVM. In any other it is enough that one of them names it. */
    @Test
    void everyFunctionThatWorksOnWindowsAloneHasBeenRunThere() throws IOException {
        Set<String> covered = new HashSet<>(claiming(Platform.LINUX).toList());
        if (WindowsDesktop.isAvailable()) {
            covered.addAll(Files.readAllLines(Path.of(System.getProperty("tappet.calls") + ".windows")));
        }
        String unrun = WindowsDesktop.isAvailable() && "none".equals(System.getProperty("excludedGroups"))
                ? ""
                : testsForWindows();

        assertThat(claiming(Platform.WINDOWS).filter(name -> !covered.contains(name) && !unrun.contains(name + "(")))
                .as("what no test has run on the Windows JVM")
                .isEmpty();
    }

    private static String testsForWindows() throws IOException {
        StringBuilder tests = new StringBuilder();
        try (Stream<Path> files = Files.walk(Tappet.CHECKOUT.resolve("itest/src/test"))) {
            for (Path file : files.filter(
                            each -> each.toString().matches(".*(Win32\\w*Test\\.java|conformance.windows.*\\.au3)"))
                    .toList()) {
                tests.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return tests.toString();
    }

    private static Stream<String> claiming(Platform platform) {
        Map<String, FunctionInfo> byName = new HashMap<>();
        Bundled.functions().forEach(function -> byName.put(function.name(), function));
        return byName.values().stream()
                .filter(function -> platform == Platform.LINUX || !function.isDllFunction())
                .filter(function -> !function.isMacro() || !isInlined(function))
                .filter(function -> {
                    Gap gap = function.gapOn(platform, byName::get);
                    return gap == null || gap.level() != Level.NONE;
                })
                .map(FunctionInfo::name)
                .sorted();
    }

    /** The compiler writes the language's own macros out, so no call of theirs can be seen. */
    private static boolean isInlined(FunctionInfo macro) {
        return macro.library().startsWith("dev.tappet.lang.");
    }
}
