package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;

/** Two arrows that count in an input. */
public final class UpDownWidget extends PositionedWidget {
    private static final int WRAP = 0x1;
    private static final int ON_LEFT = 0x8;
    private static final int ARROW_KEYS = 0x20;
    private static final int WIDTH = 16;
    private static final int OVERLAP = 2;
    private static final int REPEAT_MILLISECONDS = 60;
    private static final int FIRST_REPEAT_MILLISECONDS = 400;

    private final EditWidget input;
    private final JPanel arrows = new JPanel(new GridLayout(2, 1, 0, -1));
    private int least = Short.MIN_VALUE;
    private int most = Short.MAX_VALUE;

    public UpDownWidget(EditWidget input, int style) {
        super(new PositionedWidget.Spec(input.form(), "", style, -1), "msctls_updown32", 0, 0);
        this.input = input;
        arrows.setFocusable(false);
        arrows.add(arrow(1));
        arrows.add(arrow(-1));
        if (has(ARROW_KEYS) || style == -1) {
            Ui.bind(input.inner(), "UP", () -> step(1));
            Ui.bind(input.inner(), "DOWN", () -> step(-1));
        }
    }

    /** Takes its room from the input, and returns its own place. */
    public Rectangle makeRoom() {
        Rectangle all = input.place();
        input.setPlace(new Rectangle(all.x + (has(ON_LEFT) ? WIDTH : 0), all.y, all.width - WIDTH, all.height));
        input.onMove(() -> setPlace(beside()));
        return beside();
    }

    private Rectangle beside() {
        Rectangle field = input.place();
        return new Rectangle(
                has(ON_LEFT) ? field.x - WIDTH + OVERLAP : field.x + field.width - OVERLAP,
                field.y,
                WIDTH,
                field.height);
    }

    @Override
    public JComponent outer() {
        return arrows;
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    public boolean setLimit(int newMost, int newLeast) {
        most = Math.max(newMost, newLeast);
        least = Math.min(newMost, newLeast);
        return true;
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
        if (!input.isEnabled() || isDeleted()) {
            return;
        }
        long next = Values.toLong(input.text()) + direction;
        long wrapped = next > most ? least : next < least ? most : next;
        input.setText(Long.toString(has(WRAP) ? wrapped : Math.max(least, Math.min(most, next))));
        form.report(this);
    }
}
