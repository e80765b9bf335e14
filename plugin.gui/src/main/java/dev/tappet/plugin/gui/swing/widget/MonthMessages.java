package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETCALENDARBORDER;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETCALENDARCOUNT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETCOLOR;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETFIRSTDAYOFWEEK;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMAXSELCOUNT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMAXTODAYWIDTH;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMINREQRECT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMONTHDELTA;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMONTHRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_HITTEST;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETCALENDARBORDER;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETCOLOR;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETDAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETFIRSTDAYOFWEEK;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETMAXSELCOUNT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETMONTHDELTA;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_DAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_MULTISELECT;
import static dev.tappet.plugin.gui.form.Messages.MCM_GETCURSEL;

import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.SystemTimes;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Rectangle;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The messages of a calendar, whether it is a control or drops down from one. */
final class MonthMessages {
    private MonthMessages() {}

    /** Empty for a message that is no calendar's. */
    static OptionalLong answer(MonthView view, int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        MonthGrid grid = view.grid();
        view.repaint();
        boolean takesRuns = States.has(view.style, MCS_MULTISELECT);
        long answer = switch (message) {
            case MCM_GETCURSEL ->
                takesRuns ? 0 : Widget.fill(lParam, SystemTimes.of(view.first().atStartOfDay()));
            case MCM_SETCURSEL ->
                takesRuns ? 0 : select(view, SystemTimes.date(lParam, 0), SystemTimes.date(lParam, 0));
            case MCM_GETSELRANGE -> takesRuns ? Widget.fill(lParam, SystemTimes.of(view.first(), view.last())) : 0;
            case MCM_SETSELRANGE ->
                takesRuns ? select(view, SystemTimes.date(lParam, 0), SystemTimes.date(lParam, 1)) : 0;
            case MCM_GETMAXSELCOUNT -> view.mostDays;
            case MCM_SETMAXSELCOUNT -> done(takesRuns && first > 0, () -> view.mostDays = first);
            case MCM_GETRANGE -> view.limits.get(lParam);
            case MCM_SETRANGE ->
                done(
                        view.limits.set(first, lParam),
                        () -> view.select(view.limits.nearest(view.last()), view.limits.nearest(view.first())));
            case MCM_GETMONTHRANGE -> {
                LocalDate start = first == 0 ? grid.first().atDay(1) : grid.dayOf(new MonthGrid.Cell(0, 0, 0));
                LocalDate end = first == 0
                        ? grid.first().plusMonths(grid.count() - 1L).atEndOfMonth()
                        : grid.dayOf(new MonthGrid.Cell(grid.count() - 1, MonthGrid.ROWS - 1, MonthGrid.DAYS - 1));
                Widget.fill(lParam, SystemTimes.of(start, end));
                yield grid.count() + (first == 0 ? 0 : 2);
            }
            case MCM_SETDAYSTATE ->
                done(
                        States.has(view.style, MCS_DAYSTATE) && first == grid.count() + 2,
                        () -> view.embolden(grid.first(), lParam instanceof int[] states ? states : new int[0]));
            case MCM_GETMINREQRECT ->
                Widget.fill(lParam, 0, 0, view.getPreferredSize().width, view.getPreferredSize().height);
            case MCM_GETMAXTODAYWIDTH -> view.getFontMetrics(view.getFont()).stringWidth("Today: 00/00/0000") + 32;
            case MCM_GETCOLOR, MCM_SETCOLOR ->
                view.colour(first, message == MCM_SETCOLOR ? (Integer) Values.toInt(lParam) : null);
            case MCM_GETTODAY -> Widget.fill(lParam, SystemTimes.of(view.today.atStartOfDay()));
            case MCM_SETTODAY ->
                done(
                        true,
                        () -> view.today = SystemTimes.date(lParam, 0).orElse(LocalDate.now(ZoneId.systemDefault())));
            case MCM_HITTEST -> lParam instanceof int[] test && test.length >= 8 ? hitTest(grid, test) : -1;
            case MCM_GETFIRSTDAYOFWEEK, MCM_SETFIRSTDAYOFWEEK -> {
                long before = Message.words(view.firstDay.getValue() - 1, view.hasOwnFirstDay ? 1 : 0);
                if (message == MCM_SETFIRSTDAYOFWEEK) {
                    view.firstDay = DayOfWeek.of(1 + Math.max(0, Math.min(6, Values.toInt(lParam))));
                    view.hasOwnFirstDay = true;
                }
                yield before;
            }
            case MCM_GETMONTHDELTA -> view.delta > 0 ? view.delta : grid.count();
            case MCM_SETMONTHDELTA -> {
                int before = view.delta;
                view.delta = first;
                yield before;
            }
            case MCM_GETCALENDARCOUNT -> grid.count();
            case MCM_GETCALENDARBORDER -> view.border;
            case MCM_SETCALENDARBORDER ->
                done(true, () -> view.border = first == 0 ? 0 : Math.max(0, Values.toInt(lParam)));
            default -> Long.MIN_VALUE;
        };
        return answer == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(answer);
    }

    private static int select(MonthView view, Optional<LocalDate> from, Optional<LocalDate> to) {
        return done(
                Stream.of(from, to)
                        .allMatch(end -> end.filter(
                                        day -> view.limits.nearest(day).equals(day))
                                .isPresent()),
                () -> view.select(to.orElseThrow(), from.orElseThrow()));
    }

    private static int hitTest(MonthGrid grid, int[] test) {
        Optional<MonthGrid.Cell> cell = grid.cellAt(test[1], test[2]);
        test[3] = cell.map(grid::kindOf).orElse(grid.today().contains(test[1], test[2]) ? MonthGrid.TODAY : 0);
        cell.filter(found -> found.row() > 0).ifPresent(found -> {
            Rectangle box = grid.placeOf(found);
            int[] rest = SystemTimes.joined(SystemTimes.of(grid.dayOf(found).atStartOfDay()), new int[] {
                box.x,
                box.y,
                box.x + box.width,
                box.y + box.height,
                found.month(),
                found.row() - MonthGrid.HEADINGS,
                found.column()
            });
            System.arraycopy(rest, 0, test, 4, Math.min(rest.length, test.length - 4));
        });
        return test[3];
    }

    private static int done(boolean possible, Runnable change) {
        if (possible) {
            change.run();
        }
        return possible ? 1 : 0;
    }
}
