package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.Messages.WM_GETFONT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETFONT;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.Peer;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Procedures;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.SwingWindow;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** One of the script's windows, or with a {@code widget} a control in it, or by its handle a part of that. */
record Own(
        ScriptContext context,
        long handle,
        Form form,
        SwingWindow window,
        @Nullable Widget widget) implements OwnWindow {

    @Override
    public long parent() {
        SwingWindow holder = widget == null ? window.windowFrame().parent() : window;
        return window.controls().stream()
                .filter(control -> widget != null && control.innerControls().contains(widget))
                .mapToLong(Widget::handle)
                .findFirst()
                .orElse(holder == null ? 0 : holder.handle());
    }

    @Override
    public int id() {
        return widget == null ? 0 : widget.id();
    }

    @Override
    public int style() {
        return form.gui().call(() -> (peer().style() & ~WS_VISIBLE) | (peer().isVisible() ? WS_VISIBLE : 0));
    }

    @Override
    public int exStyle() {
        return form.gui().call(peer()::exStyle);
    }

    @Override
    public void setStyles(int style, int exStyle) {
        change(() -> peer().setStyles(style, exStyle));
    }

    @Override
    public long send(Route route, int message, Buffer wParam, Buffer lParam) {
        Message sent = new Message(message, wParam.address(), lParam.address());
        Procedures procedures = form.gui().procedures();
        Procedure procedure = route == Route.PROCEDURE ? procedures.of(handle()) : null;
        if (procedure != null) {
            return procedure.receive(message, sent.wParam(), sent.lParam());
        }
        return procedures.pass(
                handle(), sent, widget == null && route != Route.DEFAULT, () -> answer(message, wParam, lParam));
    }

    @Override
    public void setProcedure(@Nullable Procedure procedure) {
        form.gui().handlers().useMemory(() -> context.service(NativeMemory.class));
        form.gui().procedures().set(handle(), procedure);
    }

    @Override
    public void show(int command) {
        if (widget == null) {
            form.show(command);
        } else {
            change(() -> widget.setVisible(command != 0));
        }
    }

    @Override
    public void focus() {
        change(() -> {
            if (widget == null) {
                window.windowFrame().canvas().requestFocusInWindow();
            } else {
                widget.focus();
            }
        });
    }

    @Override
    public void destroy() {
        Element control = widget == null ? null : form.gui().element(handle());
        change(control == null ? form::delete : control::delete);
    }

    @Override
    public void setCursor(int cursor) {
        change(() -> peer().setCursor(cursor));
    }

    @Override
    public void setAcceptsFiles(boolean accepts) {
        change(() -> window.setAcceptsFiles(accepts));
    }

    @Override
    public void setShape(@Nullable Shape shape) {
        requireShapeable();
        change(() -> window.windowFrame().client().setShape(shape));
    }

    @Override
    public @Nullable Shape shape() {
        return widget == null ? window.windowFrame().top().getShape() : null;
    }

    @Override
    public void setColourKey(int rgb) {
        requireShapeable();
        change(() -> window.windowFrame().client().setColourKey(rgb));
    }

    @Override
    public BufferedImage overlay() {
        return window.windowFrame().client().overlayOf(widget);
    }

    @Override
    public void drawn() {
        window.windowFrame().canvas().repaint();
    }

    @Override
    public void invalidate(boolean erase) {
        if (erase) {
            window.windowFrame().client().erase(widget);
        }
        change(() -> window.invalidate(widget, erase));
    }

    @Override
    public BufferedImage snapshot() {
        return Ui.call(context.thread(), () -> window.windowFrame().client().snapshot(widget));
    }

    private long answer(int message, Buffer wParam, Buffer lParam) {
        Handles handles = context.service(Handles.class);
        if (message == WM_SETFONT) {
            HeldFont font = handles.find(context, wParam.address(), HeldFont.class);
            if (widget != null && font != null) {
                change(() -> widget.setFont(font.lettering()));
                widget.setFontHandle(wParam.address());
            }
            return 0;
        } else if (message == WM_GETFONT) {
            if (widget != null && widget.fontHandle() == 0) {
                widget.setFontHandle(
                        handles.open(context, widget.lettering(), Own.class).address());
            }
            return widget == null ? 0 : widget.fontHandle();
        }
        return ScriptMessages.sendAny(form.gui(), handle, message, wParam, lParam);
    }

    private void requireShapeable() {
        if (widget != null || !window.windowFrame().canBeShaped()) {
            throw new RefusedException("only a window with no title bar can be given a shape here");
        }
    }

    private Peer peer() {
        return widget == null ? window : widget;
    }

    private void change(Runnable work) {
        form.gui().call(() -> {
            work.run();
            return true;
        });
    }
}
