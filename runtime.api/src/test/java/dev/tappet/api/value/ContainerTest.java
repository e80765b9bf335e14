package dev.tappet.api.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ContainerTest {
    @Property(seed = "1", tries = 300)
    void resizingKeepsExactlyWhatAlwaysFitted(@ForAll @Size(8) List<@IntRange(max = 9) Integer> sizes) {
        int rows = sizes.get(0);
        int columns = sizes.get(1);
        ScriptArray array = new ScriptArray(rows, columns);
        for (int i = 0; i < array.size(); i++) {
            array.set(i, i / columns + "," + i % columns);
        }

        for (int i = 2; i < sizes.size(); i += 2) {
            array.resize(sizes.get(i), sizes.get(i + 1));
            rows = Math.min(rows, sizes.get(i));
            columns = Math.min(columns, sizes.get(i + 1));
        }

        for (int row = 0; row < array.bound(0); row++) {
            for (int column = 0; column < array.bound(1); column++) {
                assertThat(array.get(row, column)).isEqualTo(row < rows && column < columns ? row + "," + column : "");
            }
        }
    }

    @Property(seed = "2", tries = 200)
    void aMapBehavesAsALinkedHashMap(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int distinct) {
        Random random = new Random(seed);
        Map<Object, Object> expected = new LinkedHashMap<>();
        ScriptMap map = new ScriptMap();
        for (int step = 0; step < 1500; step++) {
            long number = random.nextInt(distinct);
            Object key = random.nextBoolean() ? "k" + number : (Object) (number << 16);
            // Phases of growing and of shrinking, so that the table is rebuilt both ways.
            if (random.nextInt(10) < (step / 300 % 2 == 0 ? 8 : 1)) {
                expected.put(key, step);
                map.store(key, random.nextBoolean() ? step : Tag.INT32, step);
            } else {
                assertThat(map.remove(key)).isEqualTo(expected.remove(key) != null);
            }
            map = step % 100 == 0 ? map.copy() : map;
            assertThat(map.get(key)).isEqualTo(expected.get(key));
        }

        assertThat(map.keys()).isEqualTo(List.copyOf(expected.keySet()));
        assertThat(map.values()).isEqualTo(List.copyOf(expected.values()));
    }

    @Test
    void isCopiedOnlyWhileSomeoneElseHoldsIt() {
        ScriptArray array = ScriptArray.of(1);
        array.retain();
        assertThat(array.unshared()).isSameAs(array);

        array.retain();
        assertThat(array.unshared()).isNotSameAs(array);
        assertThat(array.unshared()).isSameAs(array);
    }

    @Test
    void aCopyDoesNotShareChangesToWhatItHolds() {
        ScriptMap map = new ScriptMap();
        map.put("list", ScriptArray.of("old"));
        ScriptMap copy = map.copy();

        ((ScriptArray) copy.getForUpdate("list")).set(0, "new");

        assertThat(((ScriptArray) map.get("list")).get(0)).isEqualTo("old");
    }

    @Test
    void refusesSizesPastTheLimits() {
        assertThatThrownBy(() -> new ScriptArray(65_536, 65_536, 65_536, 65_536))
                .hasMessageContaining("16,777,216");
        assertThatThrownBy(() -> new ScriptArray(new int[65])).hasMessageContaining("64 dimensions");
        assertThatThrownBy(() -> new ScriptArray(-1)).hasMessageContaining("-1");
    }

    @Test
    void valuesThatGrowFromOneStartStayApart() {
        CharSequence start = GrowingText.append("a".repeat(200), "b");
        CharSequence first = GrowingText.append(start, "1");
        CharSequence second = GrowingText.append(start, "2");
        Binary bytes = Binary.wrap(new byte[8]).concat(Binary.littleEndian(9, 1));
        Binary one = bytes.concat(Binary.littleEndian(1, 1));
        Binary two = bytes.concat(Binary.littleEndian(2, 1));

        assertThat(List.of(start, first, second))
                .map(text -> text.toString().substring(200))
                .containsExactly("b", "b1", "b2");
        assertThat(List.of(bytes, one, two))
                .map(value -> value.toString().substring(18))
                .containsExactly("09", "0901", "0902");
    }

    @Test
    void appendsToAnArrayAndNotToItsCopy() {
        ScriptArray array = ScriptArray.of("first");
        for (int i = 1; i <= 20; i++) {
            ScriptArray before = array.copy();

            assertThat(array.append(i)).isEqualTo(i);

            assertThat(array.bound(0)).isEqualTo(i + 1);
            assertThat(array.hasIndex(i)).isTrue();
            assertThat(array.asList()).startsWith("first").endsWith(i);
            assertThat(before.bound(0)).isEqualTo(i);
        }
    }
}
