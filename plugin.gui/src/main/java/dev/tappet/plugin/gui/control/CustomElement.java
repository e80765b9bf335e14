package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.BN_CLICKED;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Size;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.CustomHost;
import dev.tappet.plugin.gui.swing.SwingWindow;
import dev.tappet.plugin.gui.swing.Widget;
import dev.tappet.plugin.gui.swing.widget.PluginWidget;
import java.awt.Dimension;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Another plugin's control. Swing shows it as it is, and any other toolkit through a {@link CustomHost}. */
public final class CustomElement extends ButtonControl {
    private @Nullable CustomControl control;
    private @Nullable CustomHost host;

    CustomElement(PlacedControl.Parts parts) {
        super(parts);
    }

    /** How a window makes room for it. */
    public static Form.Maker maker(ScriptContext context, Form form, CustomControl control) {
        return new Form.Maker() {
            @Override
            public Size fit(ControlPeer.Plan plan) {
                Dimension size = Ui.call(context.thread(), () -> {
                    control.component().setFont(Fonts.of(plan.font()));
                    return control.component().getPreferredSize();
                });
                return new Size(size.width, size.height);
            }

            @Override
            public @Nullable ControlPeer add(ControlPeer.Plan plan) {
                Ui.run(context.thread(), () -> control.component().setFont(Fonts.of(plan.font())));
                if (form.peer() instanceof SwingWindow window) {
                    ControlPeer.Plan named = plan.as(control.className());
                    return window.add(new PluginWidget(new Widget.Spec(window, named), control), named);
                }
                ControlPeer named = form.peer().add(plan.as(Ui.call(context.thread(), control::className)));
                return named == null ? form.peer().add(plan) : named;
            }
        };
    }

    /** Returns what Swing's thread is to run when the user operates it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Swing does not wait for the script.
    public Runnable attach(ScriptContext context, CustomControl custom) {
        control = custom;
        if (peer instanceof Widget widget) {
            return () -> widget.command(BN_CLICKED);
        }
        host = new CustomHost(context, target, peer, custom);
        return () ->
                context.thread().submit(() -> isDeleted() ? 0 : form.target().send(WM_COMMAND, id(), handle()));
    }

    /** Works on it, on Swing's thread. */
    public <R> R use(Function<CustomControl, R> action) {
        CustomControl custom = Objects.requireNonNull(control);
        return host == null
                ? action.apply(custom)
                : host.use(form.peer().origin().plus(peer.place().origin()), action);
    }

    @Override
    public void setFont(Lettering font) {
        super.setFont(font);
        restyle(component -> component.setFont(Fonts.of(font)));
    }

    @Override
    public boolean setColour(int rgb) {
        restyle(component -> component.setForeground(Ui.colour(rgb)));
        return host != null || super.setColour(rgb);
    }

    @Override
    public boolean setBackground(int rgb) {
        restyle(component -> component.setBackground(Ui.colour(rgb)));
        return host != null || super.setBackground(rgb);
    }

    @Override
    public boolean setPicture(@Nullable Bitmap picture, int iconType) {
        return host == null ? super.setPicture(picture, iconType) : host.setPicture(picture);
    }

    @Override
    protected void release() {
        if (control != null) {
            control.deleted();
        }
    }

    private void restyle(Consumer<JComponent> change) {
        if (host != null) {
            use(custom -> {
                change.accept(custom.component());
                return true;
            });
        }
    }
}
