package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.syntax.CharSet;
import org.jspecify.annotations.Nullable;

/** The UTF-16 units that a path through a program can start with. All those beyond Latin-1 count as one. */
final class FirstUnits {
    private static final int WORDS = CharSet.MAPPED / Long.SIZE;

    private final long[] bitmap = new long[WORDS];
    private boolean beyondBitmap;
    private int stepsLeft;

    private FirstUnits(int budget) {
        this.stepsLeft = budget;
    }

    /** What must come first from {@code step} on, or {@code null} if {@code budget} steps do not tell. */
    static @Nullable FirstUnits of(Step step, int budget) {
        FirstUnits units = new FirstUnits(budget);
        return units.collect(step) ? units : null;
    }

    boolean allows(String subject, int index) {
        if (index >= subject.length()) {
            return false;
        }
        char unit = subject.charAt(index);
        return unit < CharSet.MAPPED ? (bitmap[unit >> 6] >>> unit & 1) != 0 : beyondBitmap;
    }

    boolean overlaps(CharSet set) {
        long shared = 0;
        for (int i = 0; i < WORDS; i++) {
            shared |= bitmap[i] & set.bits(i);
        }
        return shared != 0 || (beyondBitmap && set.mayExceedBitmap());
    }

    private boolean collect(Step from) {
        for (Step step = from; stepsLeft-- > 0; step = step.next) {
            switch (step.op) {
                case TEXT -> {
                    char unit = step.text.charAt(0);
                    if (unit < CharSet.MAPPED) {
                        bitmap[unit >> 6] |= 1L << unit;
                    } else {
                        beyondBitmap = true;
                    }
                    return true;
                }
                case SET, POSSESSIVE, GREEDY, LAZY -> {
                    add(step.set);
                    if (step.op == Step.Op.SET || step.min > 0) {
                        return true;
                    }
                }
                case SPLIT, IF_MOVED, IF_SET, IF_CALLED -> {
                    if (!collect(step.other)) {
                        return false;
                    }
                }
                case STORE, CLOSE, ENTER, ANCHOR -> {}
                default -> {
                    return step.op == Step.Op.FAIL;
                }
            }
        }
        return false;
    }

    private void add(CharSet set) {
        for (int i = 0; i < WORDS; i++) {
            bitmap[i] |= set.bits(i);
        }
        beyondBitmap |= set.mayExceedBitmap();
    }
}
