package dev.tappet.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingsTest {
    @Property(seed = "4")
    void ansiKeepsEveryByte(@ForAll byte[] bytes) {
        assertThat(Ansi.encode(Ansi.decode(bytes))).isEqualTo(bytes);
    }

    @Test
    void ansiWritesLookAlikesOrQuestionMarks() {
        assertThat(Ansi.decode(Ansi.encode("Łódź Ā Ａ Ж😀"))).isEqualTo("Lódz A A ???");
    }

    @Test
    void utf8ReplacesHalfOfAPair() {
        assertThat(Utf8.encode("😀" + (char) 0xD83D)).asHexString().isEqualTo("F09F9880EFBFBD");
    }
}
