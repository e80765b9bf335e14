package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** A month's days, to choose one from with the mouse or the arrow keys. */
final class MonthView extends JComponent {
    private static final int DAYS = 7;
    private static final int HEADINGS = 2;
    private static final int ROWS = HEADINGS + 6;

    private LocalDate date = LocalDate.now(ZoneId.systemDefault());

    /** The listener is told whether the user picked a day, rather than moved towards one */
    MonthView(Consumer<Boolean> onChoice) {
        setFont(Fonts.standard());
        setPreferredSize(new Dimension(190, 150));
        addMouseListener(Ui.onPress(event -> {
            int column = event.getX() * DAYS / getWidth();
            int row = event.getY() * ROWS / getHeight();
            if (isEnabled() && (row >= HEADINGS || (row == 0 && column % (DAYS - 1) == 0))) {
                requestFocusInWindow();
                setDate(row == 0 ? date.plusMonths(column == 0 ? -1 : 1) : dayAt(row, column));
                onChoice.accept(row != 0);
            }
        }));
        Map.of("LEFT", -1, "RIGHT", 1, "UP", -DAYS, "DOWN", DAYS)
                .forEach((key, days) -> Ui.bind(this, key, () -> {
                    setDate(date.plusDays(days));
                    onChoice.accept(false);
                }));
    }

    LocalDate date() {
        return date;
    }

    void setDate(LocalDate newDate) {
        date = newDate;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Ui.smooth(graphics);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        write(g, "\u2039", cell(0, 0), Color.BLACK);
        write(g, "\u203A", cell(0, DAYS - 1), Color.BLACK);
        write(
                g,
                date.format(DateTimeFormatter.ofPattern("LLLL yyyy", Locale.getDefault())),
                cell(0, 1).union(cell(0, DAYS - 2)),
                Color.BLACK);
        for (int column = 0; column < DAYS; column++) {
            String name = dayAt(HEADINGS, column).getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.getDefault());
            write(g, name, cell(1, column), Color.GRAY);
            for (int row = HEADINGS; row < ROWS; row++) {
                LocalDate day = dayAt(row, column);
                Rectangle cell = cell(row, column);
                g.setColor(new Color(isEnabled() ? Theme.ACCENT : Theme.GREYED));
                if (day.equals(date)) {
                    g.fillRoundRect(cell.x + 2, cell.y, cell.width - 4, cell.height, 5, 5);
                } else if (day.equals(LocalDate.now(ZoneId.systemDefault()))) {
                    g.drawRoundRect(cell.x + 2, cell.y, cell.width - 5, cell.height - 1, 5, 5);
                }
                Color colour = day.equals(date)
                        ? Color.WHITE
                        : day.getMonth() == date.getMonth() ? Color.BLACK : Color.LIGHT_GRAY;
                write(g, Integer.toString(day.getDayOfMonth()), cell, colour);
            }
        }
        g.dispose();
    }

    private LocalDate dayAt(int row, int column) {
        LocalDate corner =
                date.withDayOfMonth(1).with(WeekFields.of(Locale.getDefault()).dayOfWeek(), 1);
        return corner.plusWeeks(row - (long) HEADINGS).plusDays(column);
    }

    private Rectangle cell(int row, int column) {
        return new Rectangle(
                column * getWidth() / DAYS, row * getHeight() / ROWS, getWidth() / DAYS, getHeight() / ROWS);
    }

    private static void write(Graphics g, String text, Rectangle area, Color colour) {
        g.setColor(colour);
        new Caption(text, SwingConstants.CENTER, SwingConstants.CENTER, Caption.Overflow.CLIP).paint(g, area);
    }
}
