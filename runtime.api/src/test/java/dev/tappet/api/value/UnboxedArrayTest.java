package dev.tappet.api.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** An array that is given numbers as tags and bits stays equal to one that is given them boxed. */
class UnboxedArrayTest {
    @Test
    void storingResizingAndCopyingKeepEveryNumber() {
        Random random = new Random(7);
        ScriptArray boxed = new ScriptArray(3);
        ScriptArray unboxed = new ScriptArray(3);
        for (int step = 0; step < 20_000; step++) {
            int choice = random.nextInt(20);
            if (choice == 0) {
                int[] bounds = random.ints(random.nextInt(8) == 0 ? 1 + random.nextInt(3) : boxed.dimensions(), 0, 9)
                        .toArray();
                boxed.resize(bounds);
                unboxed.resize(bounds);
            } else if (choice == 1) {
                unboxed = unboxed.copy();
            } else if (choice == 2 && boxed.dimensions() == 1) {
                assertThat(unboxed.append(step)).isEqualTo(boxed.append(step));
            } else if (boxed.size() > 0) {
                int position = random.nextInt(boxed.size());
                Object tag = choice < 6 ? "text" + step : Tag.values()[choice % 3];
                boxed.set(position, Tag.box(tag, step));
                unboxed.store(position, tag, step);
            }
            assertThat(unboxed.asList()).isEqualTo(boxed.asList());
        }
    }
}
