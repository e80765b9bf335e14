package dev.tappet.plugin.stdlib.array;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The numbers that stand in for keys must never disagree with comparing the keys. */
class RowSorterTest {
    private static final int MANY = 5000;
    private static final ScriptContext NEVER_STOPPED = (ScriptContext) Proxy.newProxyInstance(
            ScriptContext.class.getClassLoader(), new Class<?>[] {ScriptContext.class}, (proxy, method, given) -> null);

    @Property(tries = 20, seed = "1")
    void sortsTextInDictionaryOrder(@ForAll long seed, @ForAll boolean descending, @ForAll boolean sharedStart) {
        Random random = new Random(seed);
        String units = "aAbBez09 -'_.\t\n\0\u0001\u007F~éß\u0301Ж";
        assertSorts(descending, () -> {
            StringBuilder text = new StringBuilder(sharedStart ? "C:\\Über-all\\a" : "");
            random.ints(random.nextInt(14), 0, units.length()).forEach(i -> text.append(units.charAt(i)));
            return text.toString();
        });
    }

    @Property(tries = 20, seed = "1")
    void sortsNumbersOfEveryType(@ForAll long seed, @ForAll boolean descending) {
        Random random = new Random(seed);
        assertSorts(descending, () -> switch (random.nextInt(4)) {
            case 0 -> (Object) random.nextInt(-5, 5);
            case 1 -> (Object) (random.nextLong() >> 20);
            case 2 -> (Object) (-0.0);
            default -> (Object) random.nextGaussian();
        });
    }

    @Test
    void tellsApartIntegersThatADoubleCannot() {
        Random random = new Random(1);
        assertSorts(false, () -> Long.MAX_VALUE - random.nextInt(100));
    }

    @Test
    void isNotQuadraticWhenTheMiddleKeyIsAlwaysTheHighest() {
        int size = 4000;
        Object[] keys = IntStream.range(0, size)
                .mapToObj(i -> "k" + (10_000 + Math.min(i, size - i)))
                .toArray();
        AtomicInteger comparisons = new AtomicInteger();
        Comparator<Object> counting = (one, other) -> {
            comparisons.incrementAndGet();
            return RowSorter.naturally(one, other);
        };

        new RowSorter(NEVER_STOPPED, keys, counting, false, 1).sort();

        assertThat(comparisons).hasValueLessThan(size * 100);
    }

    private static void assertSorts(boolean descending, Supplier<Object> key) {
        Object[] keys = Stream.generate(key).limit(MANY).toArray();
        Comparator<Object> natural = RowSorter::naturally;

        int[] order = new RowSorter(NEVER_STOPPED, keys, natural, descending, 1).sort();

        assertThat(Arrays.stream(order).distinct().count()).isEqualTo(MANY);
        assertThat(Arrays.stream(order).mapToObj(i -> keys[i]))
                .isSortedAccordingTo(descending ? natural.reversed() : natural);
    }
}
