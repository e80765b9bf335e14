package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.io.MaskedOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void aSecretIsMaskedInWhateverPiecesItComes() throws IOException {
        byte[] text = "a sésame, a sésame-seed; a sé".getBytes(UTF_8);
        for (int piece = 1; piece <= text.length; piece++) {
            ByteArrayOutputStream shown = new ByteArrayOutputStream();
            try (MaskedOutput out = new MaskedOutput(shown)) {
                out.mask("sésame");
                for (int at = 0; at < text.length; at += piece) {
                    out.write(text, at, Math.min(piece, text.length - at));
                }
            }
            assertThat(shown.toString(UTF_8)).isEqualTo("a ***, a ***-seed; a sé");
        }
    }

    @Test
    void aTranscriptKeepsBothEndsAndCountsTheRest() {
        Transcript transcript = new Transcript(1_000);
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < 2_000; i++) {
            byte[] line = (i + " €\n").getBytes(UTF_8);
            transcript.add(line, line.length);
            all.append(i).append(" €\n");

            String[] parts = new String(transcript.whole(), UTF_8).split("\n\\[| bytes are left out]\n", -1);
            assertThat(transcript.whole().length).isLessThanOrEqualTo(1_000);
            assertThat(all).startsWith(parts[0]).endsWith(parts[parts.length - 1]);
            int left = parts.length == 1
                    ? 0
                    : Integer.parseInt(parts[1].replace(",", "")) + parts[2].getBytes(UTF_8).length;
            assertThat(parts[0].getBytes(UTF_8).length + left)
                    .isEqualTo(all.toString().getBytes(UTF_8).length);
        }
        assertThat(transcript.lastLine()).isEqualTo("1999 €");
    }
}
