package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Styles.ES_AUTOHSCROLL;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The field in which the text of a row or an item is edited. It is an input of the window, as long as that lasts. */
final class LabelEditor {
    private static final int NARROWEST = 60;

    /** What is being edited. */
    interface Label {
        String text();

        void accept(String text);

        /** On the script's thread: tells of the start, or of the end with the new text or 0, and returns the answer. */
        long ask(boolean starts, Object text);
    }

    private final Widget owner;
    private @Nullable Widget field;
    private @Nullable Label label;

    LabelEditor(Widget owner) {
        this.owner = owner;
    }

    /** The field's handle, or 0. */
    long handle() {
        return field == null ? 0 : field.handle();
    }

    /** What the field holds, while it is open. */
    @Nullable
    String text() {
        return field == null ? null : field.text();
    }

    /** Opens the field over an area of the control, and returns its handle. The script's answer may close it again. */
    long begin(Label edited, Rectangle area) {
        end(true);
        Area place = new Area(
                owner.place().x() + area.x,
                owner.place().y() + area.y - 1,
                Math.max(NARROWEST, area.width + 12),
                area.height + 3);
        ControlPeer.Plan plan = new ControlPeer.Plan(
                "Edit",
                edited.text(),
                0,
                place,
                WS_CHILD | WS_VISIBLE | WS_BORDER | ES_AUTOHSCROLL,
                0,
                owner.lettering(),
                false);
        Widget opened = new EditWidget(new Widget.Spec(owner.window(), plan));
        owner.window().add(opened, plan);
        field = opened;
        label = edited;
        opened.send(EM_SETSEL, 0, -1);
        opened.focus();
        opened.inner().addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (field == opened && !event.isTemporary()) {
                    end(true);
                }
            }
        });
        owner.window()
                .setKeyTaker(key -> (key.getKeyCode() == KeyEvent.VK_ENTER || key.getKeyCode() == KeyEvent.VK_ESCAPE)
                        && end(key.getKeyCode() == KeyEvent.VK_ENTER));
        String text = edited.text();
        owner.later(() -> edited.ask(true, text), refusal -> {
            if (refusal != 0 && field == opened) {
                close(opened);
            }
        });
        return opened.handle();
    }

    /** Closes the field, and returns whether it was open. As in Windows, the text counts only if the script says so. */
    boolean end(boolean keeps) {
        Widget opened = field;
        Label edited = label;
        if (opened == null || edited == null) {
            return false;
        }
        String text = opened.text();
        close(opened);
        owner.later(() -> edited.ask(false, keeps ? text : (Object) 0L), answer -> {
            if (keeps && answer != 0) {
                edited.accept(text);
            }
        });
        return true;
    }

    private void close(Widget opened) {
        field = null;
        label = null;
        owner.window().setKeyTaker(null);
        if (opened.isFocused() && !owner.isDeleted()) {
            owner.focus();
        }
        opened.destroy();
    }
}
