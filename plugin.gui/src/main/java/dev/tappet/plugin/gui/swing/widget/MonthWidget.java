package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.MCM_GETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.MCN_SELECT;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.control.DateControl;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import javax.swing.BorderFactory;
import javax.swing.JComponent;

/** A calendar. */
public final class MonthWidget extends Widget {

    private final MonthView view = new MonthView(picked -> notice(MCN_SELECT, 0, 0));

    public MonthWidget(Widget.Spec spec) {
        super(spec);
        view.setBorder(BorderFactory.createLineBorder(new Color(Theme.LINE)));
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (!(lParam instanceof Structure time)) {
            return super.send(message, wParam, lParam);
        } else if (message == MCM_GETCURSEL) {
            DateControl.write(view.date().atStartOfDay(), time);
        } else {
            DateControl.timeOf(time).ifPresent(given -> view.setDate(given.toLocalDate()));
        }
        return 1;
    }
}
