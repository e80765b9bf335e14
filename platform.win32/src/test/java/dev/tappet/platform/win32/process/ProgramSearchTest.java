package dev.tappet.platform.win32.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramSearchTest {
    @TempDir
    Path folder;

    private final ScriptContext context = (ScriptContext) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ScriptContext.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "workingDirectory" -> folder.resolve("current");
                case "resolve" -> ScriptPaths.resolve(folder, (String) arguments[0]);
                case "environmentVariable" ->
                    Map.of("SystemRoot", "windows", "PATH", "first;;\"second\"").get(arguments[0]);
                default -> null;
            });

    @Test
    void onlyTheProgramIsRespelled() throws IOException {
        Path program = program("current/my tool");
        String arguments = "  /x:\"a b\\\" 'c' ^& \"\"";

        assertThat(line("my tool" + arguments)).isEqualTo("\"" + program + '"' + arguments);
        assertThat(line("\"my tool\"" + arguments)).isEqualTo("\"" + program + '"' + arguments);
        assertThat(line("unknown" + arguments)).isEqualTo("unknown" + arguments);
    }

    @Test
    void theWorkingFolderComesBeforeWindowsAndWindowsBeforeThePath() throws IOException {
        for (String better : "child second first windows windows/System windows/System32 current".split(" ")) {
            Path program = program(better + "/tool.exe");

            assertThat(line("tool")).isEqualTo("\"" + program + '"');
        }
    }

    private String line(String commandLine) {
        return ProgramSearch.withFullPath(context, commandLine, folder.resolve("child"));
    }

    private Path program(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Path program = Files.createFile(folder.resolve(name));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return program;
    }
}
