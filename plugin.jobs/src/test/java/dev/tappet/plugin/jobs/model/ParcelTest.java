package dev.tappet.plugin.jobs.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParcelTest {
    @TempDir
    Path scratch;

    @Test
    void filesAndEmptyFoldersArriveUnderTheirNames() throws IOException {
        Path file = Files.writeString(scratch.resolve("source"), "text");
        Path job = Files.createDirectory(scratch.resolve("job"));

        Parcel.unpack(Parcel.pack(Map.of("a/b.txt", file, "empty", job)), job);

        assertThat(job.resolve("a/b.txt")).hasContent("text");
        assertThat(job.resolve("empty")).isEmptyDirectory();
    }

    @Test
    void nothingIsUnpackedOutsideTheFolder() throws IOException {
        Path job = Files.createDirectory(scratch.resolve("job"));

        for (String name : List.of(
                "../out", "a/../../out", "../job2/out", scratch.resolve("out").toString())) {
            byte[] parcel = zip(List.of(name), 1);
            assertThatThrownBy(() -> Parcel.unpack(parcel, job)).hasMessageContaining("is outside its folder");
        }
        assertThat(scratch.toFile().list()).containsExactly("job");
    }

    @Test
    void aParcelThatUnpacksToTooMuchIsRefused() throws IOException {
        byte[] large = zip(List.of("zeros"), 65 << 20);
        byte[] many = zip(
                IntStream.rangeClosed(0, Parcel.MOST_FILES)
                        .mapToObj(n -> "f" + n)
                        .toList(),
                0);

        assertThatThrownBy(() -> Parcel.unpack(large, scratch)).hasMessageContaining("at most 64 MB");
        assertThatThrownBy(() -> Parcel.unpack(many, scratch)).hasMessageContaining("at most 1,000 files");
    }

    private static byte[] zip(List<String> names, int size) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(new byte[size]);
            }
        }
        return bytes.toByteArray();
    }
}
