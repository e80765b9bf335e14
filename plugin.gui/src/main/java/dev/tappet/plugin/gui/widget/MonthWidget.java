package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.Theme;
import java.awt.Color;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;

/** A calendar. */
public final class MonthWidget extends PositionedWidget {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("uuuu/MM/dd", Locale.ROOT);

    private final MonthView view = new MonthView(picked -> form.report(this));

    public MonthWidget(PositionedWidget.Spec spec) {
        super(spec, "SysMonthCal32", 0, 0);
        view.setBorder(BorderFactory.createLineBorder(new Color(Theme.LINE)));
        Dates.parse(spec.text(), Dates.now()).ifPresent(given -> view.setDate(given.toLocalDate()));
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return FORMAT.format(view.date());
    }

    @Override
    public boolean setData(Widget.Data data) {
        Optional<LocalDateTime> given = Dates.parse(data.text(), Dates.now());
        given.ifPresent(date -> view.setDate(date.toLocalDate()));
        return given.isPresent();
    }
}
