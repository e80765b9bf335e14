package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import java.awt.Dimension;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPopupMenu;
import javax.swing.text.DateFormatter;
import javax.swing.text.DefaultFormatterFactory;

/** A date or a time. The arrow keys change the part under the caret, and a date has a calendar to drop down. */
@SuppressWarnings("JavaUtilDate") // Swing's formatter knows no other type.
public final class DateWidget extends PositionedWidget {
    private static final int UP_DOWN = 0x1;
    private static final int LONG = 0x4;
    private static final int TIME = 0x8;
    private static final int SET_FORMAT_ANSI = 0x1005;
    private static final int SET_FORMAT = 0x1032;
    private static final int CHANGED = -759;

    private final JFormattedTextField field = new JFormattedTextField();
    private final JButton opener = new JButton(new Chevron(false));
    private boolean byScript;

    public DateWidget(PositionedWidget.Spec spec) {
        super(spec, "SysDateTimePick32", LONG, 0);
        field.setValue(new Date());
        Dates.parse(spec.text(), Dates.now()).ifPresent(this::set);
        opener.setFocusable(false);
        opener.addActionListener(event -> dropDown());
        field.addPropertyChangeListener("value", event -> {
            if (!byScript && event.getNewValue() != null) {
                form.notice(this, CHANGED, 0, 0, this);
            }
        });
    }

    @Override
    public JComponent outer() {
        return field;
    }

    @Override
    protected Dimension defaultSize() {
        return new Dimension(200, 20);
    }

    @Override
    protected int defaultDocking() {
        return Docking.HEIGHT;
    }

    @Override
    protected void applyStyle() {
        field.putClientProperty("JTextField.trailingComponent", has(UP_DOWN | TIME) ? null : opener);
        if (has(TIME)) {
            setFormat(Dates.format(localPattern(DateFormat.getTimeInstance())));
        } else {
            setFormat(
                    has(LONG)
                            ? DateFormat.getDateInstance(DateFormat.FULL)
                            : Dates.format(localPattern(DateFormat.getDateInstance(DateFormat.SHORT))
                                    .replaceAll("y+", "yyyy")));
        }
    }

    @Override
    public String text() {
        return field.getText();
    }

    @Override
    public boolean setData(Widget.Data data) {
        Optional<LocalDateTime> given = Dates.parse(data.text(), value());
        given.ifPresent(this::set);
        return given.isPresent();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        opener.setEnabled(enabled);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message != SET_FORMAT && message != SET_FORMAT_ANSI) {
            return super.send(message, wParam, lParam);
        }
        setFormat(Dates.format(Values.toText(lParam)));
        return 1;
    }

    /** Newer Java versions put a narrow space before AM, which no script expects. */
    private static String localPattern(DateFormat format) {
        String pattern = format instanceof SimpleDateFormat simple ? simple.toPattern() : "yyyy/MM/dd";
        return pattern.replace('\u202F', ' ').replace("a", "tt");
    }

    private void setFormat(DateFormat format) {
        DateFormatter formatter = new DateFormatter(format);
        formatter.setAllowsInvalid(false);
        formatter.setOverwriteMode(true);
        formatter.setCommitsOnValidEdit(true);
        field.setFormatterFactory(new DefaultFormatterFactory(formatter));
    }

    private LocalDateTime value() {
        return LocalDateTime.ofInstant(((Date) field.getValue()).toInstant(), ZoneId.systemDefault());
    }

    private void set(LocalDateTime value) {
        byScript = true;
        field.setValue(Date.from(value.atZone(ZoneId.systemDefault()).toInstant()));
        byScript = false;
    }

    private void dropDown() {
        JPopupMenu popup = new JPopupMenu();
        MonthView month = new MonthView(picked -> {
            set(((MonthView) popup.getComponent(0)).date().atTime(value().toLocalTime()));
            form.notice(this, CHANGED, 0, 0, this);
            popup.setVisible(!picked);
        });
        month.setDate(value().toLocalDate());
        popup.add(month);
        popup.show(field, 0, field.getHeight());
    }
}
