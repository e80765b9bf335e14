package dev.tappet.plugin.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.msgpack.core.MessageUnpacker;

/** Random documents, checked against Jackson and the reference MessagePack library. */
class RoundTripTest {
    private static final int DOCUMENTS = 1500;
    private static final String[] PIECES = {
        "a", "B", "é", "\"", "\\", "/", "\n", "\r", "\t", "\u0001", " ", "😀", "\u2028", "1", ":", "{"
    };

    private final ObjectMapper jackson = new ObjectMapper();
    private final Random random = new Random(6);

    @Test
    void bothFamiliesWriteWhatTheyRead() throws IOException {
        for (int i = 0; i < DOCUMENTS; i++) {
            Object document = List.of(value(4));
            String text = i % 2 == 0
                    ? jackson.writeValueAsString(document)
                    : jackson.writerWithDefaultPrettyPrinter().writeValueAsString(document);
            JsonNode expected = jackson.readTree(text);
            Keyword none = Keyword.DEFAULT;

            assertSame(JsonWriter.compact(StrictReader.whole(text)), expected);
            assertSame(OptionWriter.of(i % 64, none, none, none, none).write(LenientReader.read(text)), expected);
        }
    }

    @Test
    void messagePackIsReadByTheReferenceLibraryAndByItself() throws IOException {
        MessagePack functions = new MessagePack();
        for (int i = 0; i < DOCUMENTS; i++) {
            String text = jackson.writeValueAsString(List.of(value(3)));
            Binary packed = functions.pack(null, LenientReader.read(text));

            try (MessageUnpacker reference = org.msgpack.core.MessagePack.newDefaultUnpacker(packed.toByteArray())) {
                assertSame(reference.unpackValue().toJson(), jackson.readTree(text));
            }
            assertSame(JsonWriter.compact(functions.unpack(null, packed)), jackson.readTree(text));
        }
    }

    @Test
    void aDocumentCutAnywhereIsRefusedWithAPositionWithinIt() throws IOException {
        for (int i = 0; i < DOCUMENTS; i++) {
            String text = jackson.writeValueAsString(List.of(value(3)));
            String cut = text.substring(0, 1 + random.nextInt(text.length() - 1));

            assertThatExceptionOfType(BrokenJson.class)
                    .as(cut)
                    .isThrownBy(() -> StrictReader.whole(cut))
                    .satisfies(broken -> assertThat(broken.position()).isBetween(1, cut.length() + 1));
            assertThatExceptionOfType(BrokenJson.class).as(cut).isThrownBy(() -> LenientReader.read(cut));
        }
    }

    private void assertSame(String written, JsonNode expected) throws IOException {
        assertThat(jackson.readTree(written)).hasToString(expected.toString());
    }

    private Object value(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> random.nextLong() >> random.nextInt(64);
            case 1 -> (random.nextInt(2_000_000) - 1_000_000) + 0.125;
            case 2 -> random.nextBoolean();
            case 3 -> jackson.nullNode();
            case 4 -> text();
            case 5 -> {
                List<Object> list = new ArrayList<>();
                random.ints(random.nextInt(5)).forEach(unused -> list.add(value(depth - 1)));
                yield list;
            }
            default -> {
                Map<String, Object> map = new LinkedHashMap<>();
                random.ints(random.nextInt(5)).forEach(unused -> map.put(text(), value(depth - 1)));
                yield map;
            }
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(5), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        return text.toString();
    }
}
