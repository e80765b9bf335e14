package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.MCS_NOTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_NOTODAYCIRCLE;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_WEEKNUMBERS;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.WeekFields;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A calendar, to choose a day or a run of days from with the mouse or the keys. */
final class MonthView extends JComponent {
    /** Its colours, by the {@code MCSC_} numbers. */
    private static final int BACKGROUND = 0, TEXT = 1, TITLE = 2, TITLE_TEXT = 3, MONTH = 4, TRAILING = 5;

    private static final int[] USUAL_COLOURS = {0xFF_FFFF, 0, 0xD1_B499, 0xFF_FFFF, 0xFF_FFFF, 0x6D_6D6D};
    private static final long serialVersionUID = 1L;

    /** What the user does. */
    interface Listener {
        /** {@code picked} is whether a day was settled on, and not only moved to. */
        void chose(boolean picked);

        default void turned() {}
    }

    final transient DateLimits limits = new DateLimits();
    int style;
    int mostDays = 1;
    int delta;
    int border;
    boolean hasOwnFirstDay;
    DayOfWeek firstDay = WeekFields.of(Locale.getDefault()).getFirstDayOfWeek();
    LocalDate today = LocalDate.now(ZoneId.systemDefault());

    private final transient Listener listener;
    private final transient Map<YearMonth, Integer> boldDays = new HashMap<>();
    private final int[] colours = USUAL_COLOURS.clone();
    private LocalDate anchor = today;
    private LocalDate date = today;
    private YearMonth shown = YearMonth.from(today);
    private boolean isChoosing;

    MonthView(Listener listener) {
        this.listener = listener;
        setFont(Fonts.standard());
        enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
        Map.of("LEFT", -1, "RIGHT", 1, "UP", -MonthGrid.DAYS, "DOWN", MonthGrid.DAYS)
                .forEach((key, days) -> {
                    Ui.bind(this, key, () -> choose(date.plusDays(days), false));
                    Ui.bind(this, "shift " + key, () -> choose(date.plusDays(days), true));
                });
        Ui.bind(this, "PAGE_UP", () -> turn(-1));
        Ui.bind(this, "PAGE_DOWN", () -> turn(1));
    }

    LocalDate first() {
        return anchor.isBefore(date) ? anchor : date;
    }

    LocalDate last() {
        return anchor.isBefore(date) ? date : anchor;
    }

    /** Selects from one day to another, and turns to that. */
    void select(LocalDate from, LocalDate to) {
        anchor = from;
        date = to;
        long ahead = shown.until(YearMonth.from(to), ChronoUnit.MONTHS);
        show(shown.plusMonths(Math.min(0, ahead) + Math.max(0, ahead - grid().count() + 1)));
    }

    /** Each number has a bit for each day of a month that is bold. They start with the month before {@code first}. */
    void embolden(YearMonth first, int[] states) {
        IntStream.range(0, states.length).forEach(i -> boldDays.put(first.plusMonths(i - 1L), states[i]));
        repaint();
    }

    /** Sets a COLORREF unless it is {@code null}, and returns what that was, or -1. */
    int colour(int index, @Nullable Integer colour) {
        if (index < 0 || index >= colours.length) {
            return -1;
        }
        int before = colours[index];
        colours[index] = Objects.requireNonNullElse(colour, before);
        repaint();
        return before;
    }

    MonthGrid grid() {
        Rectangle area = SwingUtilities.calculateInnerArea(this, null);
        area.grow(-border, -border);
        Dimension least = getPreferredSize();
        return new MonthGrid(area, new Dimension(least.width * 9 / 10, least.height * 8 / 10), style, shown, firstDay);
    }

    /** That of Windows's, at the usual font. */
    @Override
    public Dimension getPreferredSize() {
        int size = getFont().getSize();
        return new Dimension(
                size * (States.has(style, MCS_WEEKNUMBERS) ? 249 : 227) / 11 + 2 * border,
                size * (States.has(style, MCS_NOTODAY) ? 146 : 162) / 11 + 2 * border);
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        super.processMouseEvent(event);
        MonthGrid grid = grid();
        if (!isEnabled() || event.getButton() != MouseEvent.BUTTON1) {
            return;
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && isChoosing) {
            isChoosing = false;
            listener.chose(true);
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED) {
            requestFocusInWindow();
            Optional<MonthGrid.Cell> cell = grid.cellAt(event.getX(), event.getY());
            int kind = cell.map(grid::kindOf).orElse(MonthGrid.BACKGROUND);
            isChoosing = MonthGrid.isDate(kind) || grid.today().contains(event.getPoint());
            if (isChoosing) {
                choose(cell.map(grid::dayOf).orElse(today), event.isShiftDown());
            } else if (kind == MonthGrid.NEXT || kind == MonthGrid.PREVIOUS) {
                turn((kind == MonthGrid.NEXT ? 1 : -1) * (delta > 0 ? delta : grid.count()));
            }
        }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        super.processMouseMotionEvent(event);
        MonthGrid grid = grid();
        grid.cellAt(event.getX(), event.getY())
                .filter(cell -> isChoosing && mostDays > 1 && grid.kindOf(cell) == MonthGrid.DATE)
                .ifPresent(cell -> choose(grid.dayOf(cell), true));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Ui.smooth(graphics);
        MonthGrid grid = grid();
        g.setColor(colour(BACKGROUND));
        g.fillRect(0, 0, getWidth(), getHeight());
        // Its title is plain, as with Windows's visual styles, until the script gives it a colour.
        boolean isPlain = colours[TITLE] == USUAL_COLOURS[TITLE];
        Color heading = isPlain && colours[TITLE_TEXT] == USUAL_COLOURS[TITLE_TEXT] ? colour(TEXT) : colour(TITLE_TEXT);
        grid.cells().forEach(cell -> {
            g.setColor(colour(cell.row() == 0 && !isPlain ? TITLE : MONTH));
            g.fill(grid.placeOf(cell));
            paintCell(g, grid, cell, heading);
        });
        g.setFont(getFont());
        for (int month = 0; month < grid.count(); month++) {
            write(
                    g,
                    shown.plusMonths(month).format(DateTimeFormatter.ofPattern("LLLL yyyy", Locale.getDefault())),
                    grid.title(month),
                    heading);
        }
        if (!States.has(style, MCS_NOTODAY)) {
            write(
                    g,
                    "Today: "
                            + DateFormats.shortDate()
                                    .format(Date.from(today.atStartOfDay(ZoneId.systemDefault())
                                            .toInstant())),
                    grid.today(),
                    colour(TEXT));
        }
        g.dispose();
    }

    private void paintCell(Graphics2D g, MonthGrid grid, MonthGrid.Cell cell, Color heading) {
        Rectangle box = grid.placeOf(cell);
        LocalDate day = grid.dayOf(cell);
        int kind = grid.kindOf(cell);
        boolean isBold = MonthGrid.isDate(kind)
                && States.has(boldDays.getOrDefault(YearMonth.from(day), 0), 1 << (day.getDayOfMonth() - 1));
        g.setFont(getFont()
                .deriveFont(
                        isBold ? Font.BOLD : getFont().getStyle(),
                        getFont().getSize2D() * (cell.row() == 0 ? 1.6f : 1)));
        switch (kind) {
            case MonthGrid.TITLE, MonthGrid.BACKGROUND -> {}
            case MonthGrid.PREVIOUS, MonthGrid.NEXT ->
                write(g, kind == MonthGrid.NEXT ? "\u203A" : "\u2039", box, heading);
            case MonthGrid.WEEKDAY ->
                write(
                        g,
                        day.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.getDefault()),
                        box,
                        colour(TRAILING));
            case MonthGrid.WEEK ->
                write(
                        g,
                        Integer.toString(day.get(WeekFields.of(
                                        firstDay,
                                        WeekFields.of(Locale.getDefault()).getMinimalDaysInFirstWeek())
                                .weekOfWeekBasedYear())),
                        box,
                        new Color(Theme.ACCENT));
            default -> {
                boolean isSelected = !day.isBefore(first()) && !day.isAfter(last());
                g.setColor(new Color(isEnabled() ? Theme.ACCENT : Theme.GREYED));
                if (isSelected) {
                    g.fillRoundRect(box.x + 2, box.y, box.width - 4, box.height - 1, 5, 5);
                } else if (day.equals(today) && !States.has(style, MCS_NOTODAYCIRCLE)) {
                    g.drawRoundRect(box.x + 2, box.y, box.width - 5, box.height - 2, 5, 5);
                }
                if (limits.nearest(day).equals(day)) {
                    write(
                            g,
                            Integer.toString(day.getDayOfMonth()),
                            box,
                            isSelected ? Color.WHITE : colour(kind == MonthGrid.DATE ? TEXT : TRAILING));
                }
            }
        }
    }

    private void choose(LocalDate wanted, boolean extending) {
        LocalDate day = limits.nearest(wanted);
        LocalDate from = extending && mostDays > 1 ? anchor : day;
        if (Math.abs(from.until(day, ChronoUnit.DAYS)) < mostDays && !(from.equals(anchor) && day.equals(date))) {
            select(from, day);
            listener.chose(false);
        }
    }

    /** As in Windows, the selection goes along. */
    private void turn(int months) {
        LocalDate day = limits.nearest(date.plusMonths(months));
        show(shown.plusMonths(YearMonth.from(date).until(YearMonth.from(day), ChronoUnit.MONTHS)));
        choose(day, false);
    }

    private void show(YearMonth month) {
        if (!month.equals(shown)) {
            shown = month;
            listener.turned();
        }
        repaint();
    }

    private Color colour(int index) {
        return new Color(Bitmap.swapped(colours[index]));
    }

    private static void write(Graphics g, String text, Rectangle area, Color colour) {
        g.setColor(colour);
        new Caption(text, SwingConstants.CENTER, SwingConstants.CENTER, Caption.Overflow.CLIP).paint(g, area);
    }
}
