package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.BM_CLICK;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Another plugin's control. */
public final class PluginWidget extends Widget {
    private final CustomControl control;

    public PluginWidget(Widget.Spec spec, CustomControl control) {
        super(spec);
        this.control = control;
    }

    @Override
    public JComponent outer() {
        return control.component();
    }

    @Override
    public boolean showPicture(@Nullable BufferedImage picture) {
        return control.setPicture(picture);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message != BM_CLICK) {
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

    @Override
    protected boolean takesEnter() {
        return control.takesEnter();
    }
}
