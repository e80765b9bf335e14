package dev.tappet.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("the disk is full");
                }))
                .hasMessage("the disk is full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aReadOnlyFileIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();

        assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('x'))).hasMessage("it is read-only");

        assertThat(file).hasContent("old");
    }

    @Test
    void anUpdateInPlaceThatWasKilledAtAnyByteReadsAsWholeAndTheNextMendsIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "");
        Path other = Files.createLink(folder.resolve("b"), file);
        for (List<String> change :
                List.of(List.of("a=1;b=2;", "a=1;new=3;b=2;"), List.of("a=1;old=3;b=2;", "a=1;b=2;"))) {
            String before = change.get(0);
            String after = change.get(1);
            for (int written = 0; written <= after.length(); written++) {
                Files.writeString(file, before);
                Journal.writeInPlace(file, after.getBytes(UTF_8));
                Files.writeString(
                        file, after.substring(0, written) + before.substring(Math.min(written, before.length())));

                assertThat(new String(AtomicFile.read(file), UTF_8))
                        .isEqualTo(written <= "a=1;".length() ? before : after);
            }
        }
        Files.writeString(file, "edited by hand since");
        assertThat(AtomicFile.read(file)).asString().isEqualTo("edited by hand since");

        AtomicFile.update(file, "last".getBytes(UTF_8));

        assertThat(other).hasContent("last");
        assertThat(folder.toFile().list()).containsOnly("a", "b");
    }

    @Test
    void onlyTheDraftsOfProcessesThatAreGoneAreRemoved() throws IOException {
        long now = System.currentTimeMillis();
        String live = ".tappet-" + ProcessHandle.current().pid() + "-" + now + "-a.part";
        for (String name :
                List.of(live, ".tappet-999999999-" + now + "-b.part", ".tappet-1-0-c.part", ".tappet-my-own-d.part")) {
            Files.createFile(folder.resolve(name));
        }

        AtomicFile.write(folder.resolve("a"), out -> out.write('x'));

        assertThat(folder.toFile().list()).containsOnly("a", live, ".tappet-my-own-d.part");
    }
}
