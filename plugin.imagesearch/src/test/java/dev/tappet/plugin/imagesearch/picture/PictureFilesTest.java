package dev.tappet.plugin.imagesearch.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureFilesTest {
    private final PictureFiles files = new PictureFiles(1 << 20, () -> (Bitmaps) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Bitmaps.class},
            (proxy, method, arguments) -> new Bitmap(400, 250)));

    @TempDir
    Path folder;

    @Test
    void whatIsNoFileIsRefusedWithTheReason() {
        assertRefused(folder.resolve("absent.png"), -11, "does not exist");
        assertRefused(folder, -1, "not a file");
    }

    @Test
    void aFileIsDecodedAgainOnlyWhenItHasChanged() throws IOException {
        Path file = Files.createFile(folder.resolve("a.png"));
        Bitmap first = files.load(file);
        assertThat(files.load(file)).isSameAs(first);

        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));

        assertThat(files.load(file)).isNotSameAs(first);
    }

    @Test
    void theCacheDropsWhatWasUsedLongestAgo() throws IOException {
        Path[] paths = {folder.resolve("a.bmp"), folder.resolve("b.bmp"), folder.resolve("c.bmp")};
        for (Path path : paths) {
            Files.createFile(path);
        }
        Bitmap first = files.load(paths[0]);
        Bitmap second = files.load(paths[1]);
        files.load(paths[0]);
        files.load(paths[2]);

        assertThat(files.load(paths[0])).isSameAs(first);
        assertThat(files.load(paths[1])).isNotSameAs(second);
    }

    private void assertRefused(Path file, int error, String reason) {
        assertThatThrownBy(() -> files.load(file))
                .hasMessageContainingAll(file.toString(), reason)
                .isInstanceOfSatisfying(
                        SearchFailure.class,
                        failure -> assertThat(failure.error()).isEqualTo(error));
    }
}
