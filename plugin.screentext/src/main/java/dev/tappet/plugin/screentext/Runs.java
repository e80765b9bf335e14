package dev.tappet.plugin.screentext;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Joins blots into runs of text: words on one line and one background, with no wide gap between them. */
final class Runs {
    private static final int LOWEST_LETTER = 5;
    private static final int TALLEST_LONE_STROKE = 20;
    private static final int SMALLEST_ICON = 14;
    private static final int SAME_BACKGROUND = 40;

    private Runs() {}

    static List<Regions.Blot> of(List<Regions.Blot> blots) {
        List<Regions.Blot> runs = new ArrayList<>();
        List<Regions.Blot> marks = new ArrayList<>();
        for (Regions.Blot blot : blots.stream()
                .sorted(Comparator.comparingInt(blot -> blot.box().x()))
                .toList()) {
            if (blot.box().height() < LOWEST_LETTER) {
                marks.add(blot);
            } else if (!join(runs, blot, Runs::continues)) {
                runs.add(blot);
            }
        }
        // The rounded end of a field or a button is left over from its border.
        runs.removeIf(run -> run.box().height() > TALLEST_LONE_STROKE
                && run.box().height() > 3 * run.box().width());
        // The dots and commas of large text are as high as the letters of small text.
        runs.sort(Comparator.comparingInt((Regions.Blot run) -> run.box().height())
                .reversed());
        List<Regions.Blot> whole = new ArrayList<>();
        for (Regions.Blot run : runs) {
            if (!join(
                    whole,
                    run,
                    (large, small) -> large.width() > large.height()
                            && 3 * Math.max(small.height(), small.width()) < large.height()
                            && isMarkOf(large, small))) {
                whole.add(run);
            }
        }
        marks.forEach(mark -> join(whole, mark, Runs::isMarkOf));
        // A dash or a row of dots may have closed a gap.
        List<Regions.Blot> joined = new ArrayList<>();
        for (Regions.Blot run : whole.stream()
                .sorted(Comparator.comparingInt(run -> run.box().x()))
                .toList()) {
            if (!join(joined, run, Runs::continues)) {
                joined.add(run);
            }
        }
        return joined;
    }

    /** Adds a blot to the nearest run that it fits. */
    private static boolean join(List<Regions.Blot> runs, Regions.Blot blot, BiPredicate<Area, Area> fits) {
        int best = -1;
        for (int i = 0; i < runs.size(); i++) {
            Regions.Blot run = runs.get(i);
            if (fits.test(run.box(), blot.box())
                    && Bitmap.distance(run.background(), blot.background()) < SAME_BACKGROUND
                    && (best < 0
                            || overlap(run.box(), blot.box())
                                    > overlap(runs.get(best).box(), blot.box()))) {
                best = i;
            }
        }
        if (best >= 0) {
            runs.set(
                    best,
                    new Regions.Blot(
                            around(runs.get(best).box(), blot.box()),
                            runs.get(best).background()));
        }
        return best >= 0;
    }

    private static boolean continues(Area run, Area next) {
        int lower = Math.min(run.height(), next.height());
        int higher = Math.max(run.height(), next.height());
        return 5 * overlap(run, next) >= 3 * lower
                && 10 * higher <= 22 * lower
                && gap(run, next) <= 0.9 * higher
                && !isIconBeside(run, next)
                && !isIconBeside(next, run);
    }

    private static boolean isIconBeside(Area icon, Area text) {
        return icon.height() >= SMALLEST_ICON
                && 4 * icon.height() >= 5 * text.height()
                && icon.width() <= 1.6 * icon.height()
                && 5 * gap(icon, text) >= icon.height()
                && icon.y() < text.y()
                && icon.y() + icon.height() > text.y() + text.height();
    }

    private static boolean isMarkOf(Area run, Area mark) {
        boolean isOnLine = overlap(run, mark) > 0;
        boolean isAbove = mark.y() < run.y() && 3 * -overlap(run, mark) <= run.height();
        return isOnLine
                ? gap(run, mark) <= 0.7 * run.height()
                : gap(run, mark) < 0 && (isAbove || (overlap(run, mark) >= -1 && mark.width() <= run.height()));
    }

    /** The rows that two boxes share, or less than 0 for the rows between them. */
    static int overlap(Area one, Area other) {
        return Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
    }

    static int gap(Area one, Area other) {
        return Math.max(one.x(), other.x()) - Math.min(one.x() + one.width(), other.x() + other.width());
    }

    static Area around(Area one, Area other) {
        int x = Math.min(one.x(), other.x());
        int y = Math.min(one.y(), other.y());
        return new Area(
                x,
                y,
                Math.max(one.x() + one.width(), other.x() + other.width()) - x,
                Math.max(one.y() + one.height(), other.y() + other.height()) - y);
    }
}
