package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATA;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATW;
import static dev.tappet.plugin.gui.form.Messages.DTN_DATETIMECHANGE;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.DateControl;
import dev.tappet.plugin.gui.swing.Widget;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Date;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPopupMenu;
import javax.swing.text.DateFormatter;
import javax.swing.text.DefaultFormatterFactory;

/** A date or a time. The arrow keys change the part under the caret, and a date has a calendar to drop down. */
@SuppressWarnings("JavaUtilDate") // Swing's formatter knows no other type.
public final class DateWidget extends Widget {
    private static final int UP_DOWN = 0x1;
    private static final int LONG = 0x4;
    private static final int TIME = 0x8;

    private final JFormattedTextField field = new JFormattedTextField();
    private final JButton opener = new JButton(new Chevron(false));
    private boolean byScript;

    public DateWidget(Widget.Spec spec) {
        super(spec);
        field.setValue(new Date());

        opener.setFocusable(false);
        opener.addActionListener(event -> dropDown());
        field.addPropertyChangeListener("value", event -> {
            if (!byScript && event.getNewValue() != null) {
                notice(DTN_DATETIMECHANGE, 0, 0);
            }
        });
    }

    @Override
    public JComponent outer() {
        return field;
    }

    @Override
    protected void applyStyle() {
        field.putClientProperty("JTextField.trailingComponent", has(UP_DOWN | TIME) ? null : opener);
        if (has(TIME)) {
            setFormat(DateFormats.format(localPattern(DateFormat.getTimeInstance())));
        } else {
            setFormat(
                    has(LONG)
                            ? DateFormat.getDateInstance(DateFormat.FULL)
                            : DateFormats.format(localPattern(DateFormat.getDateInstance(DateFormat.SHORT))
                                    .replaceAll("y+", "yyyy")));
        }
    }

    @Override
    public String text() {
        return field.getText();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        opener.setEnabled(enabled);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (lParam instanceof Structure time && message == DTM_GETSYSTEMTIME) {
            DateControl.write(value(), time);
            return 0;
        } else if (lParam instanceof Structure time) {
            DateControl.timeOf(time).ifPresent(this::set);
            return 1;
        } else if (message != DTM_SETFORMATW && message != DTM_SETFORMATA) {
            return super.send(message, wParam, lParam);
        }
        setFormat(DateFormats.format(Values.toText(lParam)));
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
            notice(DTN_DATETIMECHANGE, 0, 0);
            popup.setVisible(!picked);
        });
        month.setDate(value().toLocalDate());
        popup.add(month);
        popup.show(field, 0, field.getHeight());
    }
}
