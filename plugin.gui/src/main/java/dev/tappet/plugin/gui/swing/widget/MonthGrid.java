package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.MCS_NOTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_WEEKNUMBERS;

import dev.tappet.plugin.gui.form.States;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the parts of a calendar are. It shows as many months as fit, and stretches them to fill it. */
record MonthGrid(Rectangle area, Dimension least, int style, YearMonth first, DayOfWeek firstDay) {
    static final int DAYS = 7, HEADINGS = 2, ROWS = HEADINGS + 6;
    /** What a point can be on, as {@code MCM_HITTEST} tells it. */
    static final int TITLE = 0x1_0001,
            NEXT = 0x101_0003,
            PREVIOUS = 0x201_0003,
            BACKGROUND = 0x2_0000,
            DATE = 0x2_0001,
            WEEKDAY = 0x2_0002,
            WEEK = 0x2_0003,
            TODAY = 0x3_0000,
            LATER = 0x100_0000,
            EARLIER = 0x200_0000;

    /** A cell of a month. The column of weeks is -1. */
    record Cell(int month, int row, int column) {}

    int across() {
        return Math.max(1, Math.min(12, area.width / least.width));
    }

    int count() {
        return across() * Math.max(1, Math.min(12 / across(), area.height / least.height));
    }

    Rectangle today() {
        int height = States.has(style, MCS_NOTODAY) ? 0 : area.height / (ROWS * count() / across() + 1);
        return new Rectangle(area.x, area.y + area.height - height, area.width, height);
    }

    Stream<Cell> cells() {
        return IntStream.range(0, count() * ROWS)
                .boxed()
                .flatMap(row ->
                        IntStream.range(-weeks(), DAYS).mapToObj(column -> new Cell(row / ROWS, row % ROWS, column)));
    }

    Rectangle placeOf(Cell cell) {
        int columns = (DAYS + weeks()) * across();
        int rows = ROWS * count() / across();
        int column = cell.month % across() * (DAYS + weeks()) + cell.column + weeks();
        int row = cell.month / across() * ROWS + cell.row;
        int height = area.height - today().height;
        int left = column * area.width / columns;
        int top = row * height / rows;
        return new Rectangle(
                area.x + left,
                area.y + top,
                (column + 1) * area.width / columns - left,
                (row + 1) * height / rows - top);
    }

    Rectangle title(int month) {
        return placeOf(new Cell(month, 0, -weeks())).union(placeOf(new Cell(month, 0, DAYS - 1)));
    }

    LocalDate dayOf(Cell cell) {
        return first.plusMonths(cell.month)
                .atDay(1)
                .with(TemporalAdjusters.previous(firstDay))
                .plusWeeks(Math.max(0, cell.row - HEADINGS))
                .plusDays(Math.max(0, cell.column));
    }

    int kindOf(Cell cell) {
        if (cell.row == 0) {
            return cell.month == 0 && cell.column == -weeks()
                    ? PREVIOUS
                    : cell.month == across() - 1 && cell.column == DAYS - 1 ? NEXT : TITLE;
        } else if (cell.row < HEADINGS || cell.column < 0) {
            return cell.row >= HEADINGS ? WEEK : cell.column < 0 ? BACKGROUND : WEEKDAY;
        }
        int side = YearMonth.from(dayOf(cell)).compareTo(first.plusMonths(cell.month));
        // Between two months, each shows only its own days.
        return side == 0
                ? DATE
                : side < 0 && cell.month == 0
                        ? DATE | EARLIER
                        : side > 0 && cell.month == count() - 1 ? DATE | LATER : BACKGROUND;
    }

    Optional<Cell> cellAt(int x, int y) {
        return cells().filter(cell -> placeOf(cell).contains(x, y)).findFirst();
    }

    static boolean isDate(int kind) {
        return (kind & ~(EARLIER | LATER)) == DATE;
    }

    private int weeks() {
        return States.has(style, MCS_WEEKNUMBERS) ? 1 : 0;
    }
}
