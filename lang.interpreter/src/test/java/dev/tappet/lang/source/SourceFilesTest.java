package dev.tappet.lang.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.text.TextEncoding;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SourceFilesTest {
    @ParameterizedTest
    @EnumSource
    void readsEveryEncodingAlike(TextEncoding encoding) {
        String text = "; a comment that is long enough to tell its encoding\r\n$a = \"é€\"\n";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(encoding.byteOrderMark());
        file.writeBytes(encoding.encode(text));

        assertThat(SourceFiles.decode("test", "test", file.toByteArray()).text())
                .isEqualTo(text);
    }
}
