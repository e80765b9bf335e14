package dev.tappet.itest.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example scripts, against applications that know nothing of Tappet. */
class ExamplesTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void savesANoteInMousepad() {
        Path note = desktop.tappet().folder().resolve("a note.txt");

        run("save-a-note.au3", note);

        assertThat(note)
                .usingCharset(UTF_8)
                .hasContent("Dear Zoë,\n\n1 + 1 = 2! {Braces}, € and 日本語 arrive as they are.\n");
    }

    @Test
    void fillsInAZenityForm() {
        assertThat(run("fill-a-form.au3")).isEqualTo("Crème brûlée|with \"two\" spoons|4711|Large\n");
    }

    @ParameterizedTest(name = "at scale {0}")
    @ValueSource(strings = {"1", "2"})
    void calculatesByClicks(String scale) {
        desktop.tappet().environment().put("GDK_SCALE", scale);

        assertThat(run("calculate.au3")).isEqualTo("4318\n");
    }

    private String run(String example, Object... arguments) {
        Stream<Object> command = Stream.of(
                Tappet.COMMAND,
                "run",
                "--attach",
                Tappet.CHECKOUT.resolve("examples/desktop").resolve(example));
        return desktop.program(Stream.concat(command, Stream.of(arguments)).toArray())
                .finish()
                .succeeded()
                .out();
    }
}
