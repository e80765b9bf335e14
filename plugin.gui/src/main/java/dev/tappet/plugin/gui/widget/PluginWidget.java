package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Another plugin's control. */
public final class PluginWidget extends PositionedWidget {
    private final CustomControl control;

    public PluginWidget(Form form, CustomControl control) {
        super(new PositionedWidget.Spec(form, "", -1, -1), control.className(), 0, 0);
        this.control = control;
    }

    public CustomControl control() {
        return control;
    }

    @Override
    public JComponent outer() {
        return control.component();
    }

    @Override
    public Dimension naturalSize() {
        return outer().getPreferredSize();
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    public int iconSize(boolean large) {
        return large ? 32 : 16;
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage picture) {
        return control.setPicture(picture);
    }

    @Override
    public boolean setState(int state) {
        if (States.has(state, States.DEFAULT)) {
            form.setDefaultButton(this);
        }
        return super.setState(state);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message != ButtonWidget.CLICK) {
            return super.send(message, wParam, lParam);
        }
        control.press();
        return 0;
    }

    @Override
    public String text() {
        return control.caption();
    }

    @Override
    public void setText(String text) {
        control.setCaption(text);
    }

    @Override
    public boolean click(Mouse.Button button, int clicks, @Nullable Point offset) {
        return button == Mouse.Button.LEFT && IntStream.range(0, clicks).allMatch(unused -> control.press());
    }
}
