package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETMCCOLOR;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETMCFONT;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETMONTHCAL;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETMCCOLOR;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETMCFONT;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.DTN_CLOSEUP;
import static dev.tappet.plugin.gui.form.DateMessages.DTN_DROPDOWN;
import static dev.tappet.plugin.gui.form.DateMessages.GDT_NONE;
import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATA;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATW;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTN_DATETIMECHANGE;

import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.SystemTimes;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.text.DateFormat;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.text.DateFormatter;
import javax.swing.text.DefaultFormatterFactory;

/** A date or a time. The arrow keys change the part under the caret, and a date has a calendar to drop down. */
@SuppressWarnings("JavaUtilDate") // Swing's formatter knows no other type.
public final class DateWidget extends Widget implements MonthView.Listener {
    private static final int UP_DOWN = 0x1, SHOW_NONE = 0x2, LONG = 0x4, TIME = 0x8, RIGHT_ALIGN = 0x20;

    private final JFormattedTextField field = new JFormattedTextField();
    private final JButton opener = new JButton(new Chevron(false));
    private final JPanel arrows = new JPanel(new GridLayout(2, 1));
    private final JCheckBox box = new JCheckBox("", true);
    private final MonthView month = new MonthView(this);
    private final JPopupMenu popup = new JPopupMenu();
    private final SwingToolkit.Receiver calendar = new SwingToolkit.Receiver() {
        @Override
        public String className() {
            return "SysMonthCal32";
        }

        @Override
        public long send(int message, Object wParam, Object lParam) {
            return MonthMessages.answer(month, message, wParam, lParam).orElse(0);
        }
    };
    private long calendarHandle;
    private long calendarFont;
    private boolean byScript;

    public DateWidget(Widget.Spec spec) {
        super(spec);
        field.setValue(new Date());
        opener.setFocusable(false);
        opener.addActionListener(event -> dropDown());
        Ui.bind(field, "F4", this::dropDown);
        box.setFocusable(false);
        box.setOpaque(false);
        box.addItemListener(event -> field.setForeground(box.isSelected() ? Color.BLACK : new Color(Theme.GREYED)));
        box.addActionListener(event -> changed());
        arrows.add(arrow("increment"));
        arrows.add(arrow("decrement"));
        field.addPropertyChangeListener("value", event -> {
            if (!byScript && event.getNewValue() != null) {
                box.setSelected(true);
                changed();
                // The field cannot be written to while it tells of a change.
                EventQueue.invokeLater(() -> set(month.limits.nearest(value())));
            }
        });
        popup.add(month);
        popup.addPropertyChangeListener("visible", event -> {
            if (Boolean.FALSE.equals(event.getNewValue())) {
                notice(DTN_CLOSEUP, 0, 0);
                form.toolkit().withdraw(calendarHandle);
                calendarHandle = 0;
            }
        });
    }

    @Override
    public JComponent outer() {
        return field;
    }

    @Override
    protected void applyStyle() {
        field.putClientProperty("JTextField.leadingComponent", has(SHOW_NONE) ? box : null);
        field.putClientProperty("JTextField.trailingComponent", has(UP_DOWN) ? arrows : opener);
        // $DTS_SHORTDATECENTURYFORMAT has the bits of both a long date and a time.
        int kind = style() & (LONG | TIME);
        setFormat(
                kind == TIME
                        ? DateFormats.time()
                        : kind == LONG ? DateFormat.getDateInstance(DateFormat.FULL) : DateFormats.shortDate());
    }

    @Override
    public String text() {
        return field.getText();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        Stream.concat(Stream.of(opener, box), Stream.of(arrows.getComponents()))
                .forEach(part -> part.setEnabled(enabled));
    }

    @Override
    public void chose(boolean picked) {
        if (picked) {
            popup.setVisible(false);
        } else {
            set(month.limits.nearest(month.first().atTime(value().toLocalTime())));
            box.setSelected(true);
            changed();
        }
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        switch (message) {
            case DTM_GETSYSTEMTIME -> {
                return box.isSelected() ? fill(lParam, SystemTimes.of(value())) - 1 : GDT_NONE;
            }
            case DTM_SETSYSTEMTIME -> {
                Optional<LocalDateTime> given = SystemTimes.time(lParam, 0).filter(time -> first != GDT_NONE);
                if (first == GDT_NONE ? !has(SHOW_NONE) : given.isEmpty()) {
                    return 0;
                }
                box.setSelected(given.isPresent());
                given.filter(time -> month.limits.nearest(time).equals(time)).ifPresent(this::set);
            }
            case DTM_GETRANGE -> {
                return month.limits.get(lParam);
            }
            case DTM_SETRANGE -> {
                boolean exists = month.limits.set(first, lParam);
                set(month.limits.nearest(value()));
                return exists ? 1 : 0;
            }
            case DTM_SETFORMATA, DTM_SETFORMATW -> {
                if (Values.isText(lParam) && !Values.toText(lParam).isEmpty()) {
                    setFormat(DateFormats.format(Values.toText(lParam)));
                } else {
                    applyStyle();
                }
            }
            case DTM_GETMCCOLOR, DTM_SETMCCOLOR -> {
                return month.colour(first, message == DTM_SETMCCOLOR ? (Integer) Values.toInt(lParam) : null);
            }
            case DTM_SETMCFONT -> {
                calendarFont = Values.toLong(wParam);
                month.setFont(Fonts.of(lParam instanceof HeldFont font ? font.lettering() : null));
            }
            default -> {
                return message == DTM_GETMCFONT
                        ? calendarFont
                        : message == DTM_GETMONTHCAL ? calendarHandle : super.send(message, wParam, lParam);
            }
        }
        return 1;
    }

    private JButton arrow(String action) {
        JButton arrow = new JButton(new Chevron(action.equals("increment")));
        arrow.setFocusable(false);
        arrow.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 4));
        arrow.addActionListener(event -> {
            field.requestFocusInWindow();
            Optional.ofNullable(field.getActionMap().get(action)).ifPresent(step -> step.actionPerformed(event));
        });
        return arrow;
    }

    private void setFormat(DateFormat format) {
        DateFormatter formatter = new DateFormatter(format) {
            /** What the format does not show stays as it is. */
            @Override
            public Object stringToValue(String text) throws java.text.ParseException {
                return DateFormats.merged(format, (Date) field.getValue(), (Date) super.stringToValue(text));
            }
        };
        formatter.setAllowsInvalid(false);
        formatter.setOverwriteMode(true);
        formatter.setCommitsOnValidEdit(true);
        field.setFormatterFactory(new DefaultFormatterFactory(formatter));
    }

    private LocalDateTime value() {
        return LocalDateTime.ofInstant(((Date) field.getValue()).toInstant(), ZoneId.systemDefault());
    }

    private void set(LocalDateTime value) {
        if (!value.equals(value())) {
            byScript = true;
            field.setValue(Date.from(value.atZone(ZoneId.systemDefault()).toInstant()));
            byScript = false;
        }
    }

    private void changed() {
        int[] time = SystemTimes.of(month.limits.nearest(value()));
        notice(DTN_DATETIMECHANGE, box.isSelected() ? 0 : GDT_NONE, time[0], time[1], time[2], time[3]);
    }

    private void dropDown() {
        if (!has(UP_DOWN) && calendarHandle == 0) {
            calendarHandle = HandleNumbers.next();
            form.toolkit().expose(calendarHandle, calendar);
            month.select(value().toLocalDate(), value().toLocalDate());
            popup.show(
                    field, has(RIGHT_ALIGN) ? field.getWidth() - popup.getPreferredSize().width : 0, field.getHeight());
            notice(DTN_DROPDOWN, 0, 0);
        }
    }
}
