package dev.tappet.itest.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FormatTest {
    private static final String UNTIDY = "If 1 Then\r\n$a='é€'&1 ; ü\r\nEndIf";
    private static final String TIDY = "If 1 Then\r\n\t$a = 'é€' & 1 ; ü\r\nEndIf";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void keepsEachEncodingAndChecksWithoutChanging() throws IOException {
        Map<String, Function<String, byte[]>> forms = Map.of(
                "ansi", text -> text.getBytes(Charset.forName("windows-1252")),
                "plain", text -> text.getBytes(UTF_8),
                "marked", text -> ("\uFEFF" + text).getBytes(UTF_8),
                "little", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-16LE")),
                "big", text -> text.getBytes(Charset.forName("UTF-16BE")),
                "padded", text -> (text + "\0").getBytes(UTF_8),
                "damaged", text -> ("\u00EF\u00BB\u00BF" + text).getBytes(Charset.forName("windows-1252")));
        for (String name : forms.keySet()) {
            Files.write(
                    tappet.write("all/" + name + ".au3", ""), forms.get(name).apply(UNTIDY));
        }

        assertThat(tappet.run("fmt", "--check", "all").failed(1, "").out().lines())
                .hasSize(forms.size())
                .allMatch(line -> line.startsWith("Would format all"));
        assertThat(tappet.output("fmt", "all").lines()).hasSize(forms.size());
        forms.forEach((name, form) ->
                assertThat(tappet.folder().resolve("all/" + name + ".au3")).hasBinaryContent(form.apply(TIDY)));
        assertThat(tappet.run("fmt", "--check", "all")).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void leavesWhatItCannotFormatAndGoesOn() {
        Path open = tappet.write("open.au3", "While 1\n$a=1\n");
        tappet.write("binary.au3", "MZ\0\0\1\2");
        Path dialect = tappet.write("words.aup", "dim a=1\n");
        Path fine = tappet.write("fine.au3", "$a=1\n");

        tappet.run("fmt", "open.au3", "binary.au3", "words.aup", "fine.au3")
                .failed(
                        1,
                        "open.au3:2:1: error: the While on line 1 has no WEnd",
                        "binary file",
                        "words.aup is in a dialect");
        assertThat(open).hasContent("While 1\n$a=1\n");
        assertThat(dialect).hasContent("dim a=1\n");
        assertThat(fine).hasContent("$a = 1\n");
    }
}
