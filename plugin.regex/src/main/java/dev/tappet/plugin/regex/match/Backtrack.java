package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.api.RegexLimitException;
import java.util.Arrays;

/**
 * The matcher's memory: its registers, the choices that are still open, and a trail of the registers' earlier values.
 * It is all on the heap, so no subject can overflow the thread's stack.
 */
final class Backtrack {
    private static final int[] EMPTY = {};
    private static final int MOST_INTS = 1 << 25;

    private static final int STEP = 0;
    private static final int POSITION = 1;
    private static final int DETAIL = 2;
    private static final int TRAIL = 3;
    private static final int CHOICE_SIZE = 4;

    private final int[] registers;
    private int[] choices = EMPTY;
    private int[] trail = EMPTY;
    private int top;
    private int trailSize;

    Backtrack(int[] registers) {
        this.registers = registers;
    }

    void clear() {
        Arrays.fill(registers, -1);
        top = 0;
        trailSize = 0;
    }

    /** Sets a register until a choice that is open now is reopened. */
    void set(int register, int value) throws RegexLimitException {
        if (top > 0) {
            if (trailSize == trail.length) {
                trail = grown(trail);
            }
            trail[trailSize++] = register;
            trail[trailSize++] = registers[register];
        }
        registers[register] = value;
    }

    void push(Step step, int position, int detail) throws RegexLimitException {
        if (top == choices.length) {
            choices = grown(choices);
        }
        choices[top + STEP] = step.index;
        choices[top + POSITION] = position;
        choices[top + DETAIL] = detail;
        choices[top + TRAIL] = trailSize;
        top += CHOICE_SIZE;
    }

    /** Names the choice that will be pushed next. It is 0 when none is open. */
    int top() {
        return top;
    }

    /** Drops {@code choice} and all later ones, and leaves the registers. */
    void cut(int choice) {
        top = choice;
    }

    /** Drops the latest choice as {@link #rollBack} does, and returns it. It can be read until the next push. */
    int pop() {
        rollBack(top - CHOICE_SIZE);
        return top;
    }

    /** Drops {@code choice} and all later ones, and puts the registers back as they were when it was pushed. */
    void rollBack(int choice) {
        top = choice;
        while (trailSize > choices[choice + TRAIL]) {
            trailSize -= 2;
            registers[trail[trailSize]] = trail[trailSize + 1];
        }
    }

    int step(int choice) {
        return choices[choice + STEP];
    }

    int position(int choice) {
        return choices[choice + POSITION];
    }

    int detail(int choice) {
        return choices[choice + DETAIL];
    }

    private static int[] grown(int[] stack) throws RegexLimitException {
        if (stack.length >= MOST_INTS) {
            throw new RegexLimitException("it needs too much memory to remember its choices");
        }
        return Arrays.copyOf(stack, Math.max(16, stack.length * 2));
    }
}
