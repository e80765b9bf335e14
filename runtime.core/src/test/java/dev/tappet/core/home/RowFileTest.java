package dev.tappet.core.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowFileTest {
    @Property(seed = "1", tries = 100)
    void anyTextStaysOneField(
            @ForAll @Size(max = 4)
                    List<@Chars({'%', '\t', '\n', '\r', '0', '9', '2', '5', 'é'}) @StringLength(max = 12) String>
                            fields)
            throws IOException {
        Path file = Files.createTempFile("rows", "");
        try {
            List<List<String>> rows =
                    List.of(Stream.concat(Stream.of("kind"), fields.stream()).toList());
            new RowFile(file, "test", 1).write(rows);

            assertThat(new RowFile(file, "test", 1).read()).isEqualTo(rows);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void readsAFileThatAWindowsEditorSaved(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rows"), "\uFEFFtest\t1\r\n\r\na\tb\r\n");

        assertThat(new RowFile(file, "test", 1).read()).containsExactly(List.of("a", "b"));
    }

    @Test
    void refusesAnotherFormatAndAnEmptyFile(@TempDir Path folder) throws IOException {
        for (String text : List.of("other\t1\n", "test\tone\n", "")) {
            RowFile file = new RowFile(Files.writeString(folder.resolve("rows"), text), "test", 1);

            assertThatThrownBy(file::read).hasMessageContaining("is damaged");
        }
    }
}
