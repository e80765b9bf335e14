package dev.tappet.plugin.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerbatimTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheProgramIsRespelled() throws IOException {
        Path program = Files.createFile(folder.resolve("my tool"));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        ScriptContext context = (ScriptContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ScriptContext.class},
                (proxy, method, arguments) -> method.getName().equals("workingDirectory") ? folder : null);
        Programs programs = new Programs(context, folder);
        String arguments = "  /x:\"a b\\\" 'c' ^& \"\"";

        assertThat(programs.verbatim("my tool" + arguments)).isEqualTo("\"" + program + '"' + arguments);
        assertThat(programs.verbatim("\"my tool\"" + arguments)).isEqualTo("\"" + program + '"' + arguments);
        assertThat(programs.verbatim("unknown" + arguments)).isEqualTo("unknown" + arguments);
    }
}
