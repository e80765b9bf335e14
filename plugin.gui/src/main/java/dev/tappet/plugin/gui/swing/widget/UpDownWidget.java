package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.SB_THUMBPOSITION;
import static dev.tappet.plugin.gui.form.Messages.UDM_SETBUDDY;
import static dev.tappet.plugin.gui.form.Messages.UDM_SETRANGE32;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;
import static dev.tappet.plugin.gui.form.Styles.UDS_ALIGNLEFT;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Two arrows that count in an input. */
public final class UpDownWidget extends Widget {
    private static final int WRAP = 0x1;
    private static final int WIDTH = 16;
    private static final int OVERLAP = 2;
    private static final int REPEAT_MILLISECONDS = 60;
    private static final int FIRST_REPEAT_MILLISECONDS = 400;

    private final JPanel arrows = new JPanel(new GridLayout(2, 1, 0, -1));
    private @Nullable Widget input;
    private int least;
    private int most = 100;

    public UpDownWidget(Widget.Spec spec) {
        super(spec);
        arrows.setFocusable(false);
        arrows.add(arrow(1));
        arrows.add(arrow(-1));
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case UDM_SETBUDDY ->
                form.controls().stream()
                        .filter(control -> control.handle() == Values.toLong(wParam))
                        .forEach(this::attachTo);
            case UDM_SETRANGE32 -> {
                least = Math.min(Values.toInt(wParam), Values.toInt(lParam));
                most = Math.max(Values.toInt(wParam), Values.toInt(lParam));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 0;
    }

    /** Takes its room from the input. */
    private void attachTo(Widget field) {
        input = field;
        Ui.bind(field.inner(), "UP", () -> step(1));
        Ui.bind(field.inner(), "DOWN", () -> step(-1));
        Area all = field.place();
        boolean onLeft = has(UDS_ALIGNLEFT);
        field.setPlace(new Area(all.x() + (onLeft ? WIDTH : 0), all.y(), all.width() - WIDTH, all.height()));
        setPlace(new Area(all.x() + (onLeft ? OVERLAP : all.width() - WIDTH - OVERLAP), all.y(), WIDTH, all.height()));
    }

    @Override
    public JComponent outer() {
        return arrows;
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        Arrays.stream(arrows.getComponents()).forEach(arrow -> arrow.setEnabled(enabled));
    }

    private JButton arrow(int direction) {
        JButton arrow = new JButton(new Chevron(direction > 0));
        Timer repeat = new Timer(REPEAT_MILLISECONDS, event -> step(direction));
        repeat.setInitialDelay(FIRST_REPEAT_MILLISECONDS);
        arrow.setFocusable(false);
        arrow.setMargin(new Insets(0, 0, 0, 0));
        arrow.putClientProperty("JButton.buttonType", "square");
        arrow.addChangeListener(event -> {
            if (!arrow.getModel().isPressed()) {
                repeat.stop();
            } else if (!repeat.isRunning()) {
                step(direction);
                repeat.start();
            }
        });
        return arrow;
    }

    private void step(int direction) {
        if (input == null || !input.isEnabled() || isDeleted()) {
            return;
        }
        long next = Values.toLong(input.text()) + direction;
        long wrapped = next > most ? least : next < least ? most : next;
        input.setText(Long.toString(has(WRAP) ? wrapped : Math.max(least, Math.min(most, next))));
        form.tell(WM_VSCROLL, Message.words(SB_THUMBPOSITION, Values.toInt(input.text())), handle());
    }
}
