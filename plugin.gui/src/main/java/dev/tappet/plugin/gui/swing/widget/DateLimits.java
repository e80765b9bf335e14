package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MAX;
import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MIN;

import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.SystemTimes;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** The earliest and the latest time that a calendar or a field allows, as its script gave them. */
final class DateLimits {
    private int[] structs = new int[2 * SystemTimes.SIZE];
    private int flags;

    /** Returns whether those that the {@code GDTR_} flags name exist. */
    boolean set(int which, Object given) {
        int[] kept = new int[structs.length];
        for (int end = 0; end < 2; end++) {
            if (States.has(which, 1 << end)) {
                if (SystemTimes.time(given, end).isEmpty()) {
                    return false;
                }
                System.arraycopy(given, end * SystemTimes.SIZE, kept, end * SystemTimes.SIZE, SystemTimes.SIZE);
            }
        }
        structs = kept;
        flags = which & (GDTR_MIN | GDTR_MAX);
        return true;
    }

    /** Returns the flags of those that are set. */
    int get(Object room) {
        if (room instanceof int[] numbers) {
            System.arraycopy(structs, 0, numbers, 0, Math.min(structs.length, numbers.length));
        }
        return flags;
    }

    LocalDateTime nearest(LocalDateTime time) {
        return SystemTimes.time(structs, 0)
                .filter(time::isBefore)
                .or(() -> SystemTimes.time(structs, 1).filter(time::isAfter))
                .orElse(time);
    }

    LocalDate nearest(LocalDate day) {
        return nearest(day.atStartOfDay()).toLocalDate();
    }
}
