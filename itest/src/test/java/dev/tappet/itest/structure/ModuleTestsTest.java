package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps {@code cnf/module-tests}, from which {@code bin/test MODULE} chooses, in step with the modules and the tests. */
class ModuleTestsTest {
    @Test
    void everyModuleHasTestsAndEveryTestAModule() throws IOException {
        List<List<String>> rows = Files.readAllLines(Tappet.CHECKOUT.resolve("cnf/module-tests")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" +")))
                .toList();
        List<String> patterns = rows.stream()
                .flatMap(row -> row.stream().skip(1))
                .map(name -> "(.*/)?" + name.replace("*", "[^/]*"))
                .toList();
        Path root = Tappet.CHECKOUT.resolve("itest/src/test");
        List<String> tests;
        try (Stream<Path> files = Files.walk(root)) {
            tests = files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches("java/.*(?<!Conformance)Test\\.java|conformance/\\w+"))
                    .map(name -> name.replace(".java", ""))
                    .toList();
        }

        assertThat(rows.stream().map(row -> row.get(0)))
                .containsExactlyInAnyOrderElementsOf(Folders.list(Tappet.CHECKOUT, "").stream()
                        .filter(module -> Files.isDirectory(module.resolve("src/main/java")))
                        .map(module -> module.getFileName().toString())
                        .toList());
        assertThat(tests.stream().filter(test -> patterns.stream().noneMatch(test::matches)))
                .as("the tests that no module names")
                .isEmpty();
        assertThat(patterns.stream().filter(pattern -> tests.stream().noneMatch(test -> test.matches(pattern))))
                .as("the names that mean no test")
                .isEmpty();
    }
}
