package dev.tappet.itest.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProfileTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void namesTheFunctionAndTheLineThatTookTheTime() {
        tappet.write("main.au3", """
                Outer()
                ConsoleWrite("done")
                Exit 3
                Func Outer()
                    Inner()
                EndFunc
                Func Inner()
                    Sleep(1500)
                EndFunc
                """);

        Result result = tappet.run("run", "--profile", "main.au3");

        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.out()).isEqualTo("done");
        assertThat(result.err())
                .containsPattern("total ms  function\n.* Inner\n")
                .containsPattern(" \\d{4}  Outer\n")
                .containsPattern("%  line\n.* main.au3:8  Sleep\\(1500\\)\n");
    }
}
