package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.EM_FMTLINES;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_HIDEBALLOONTIP;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECTNP;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SHOWBALLOONTIP;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;

import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.dialog.TipWindow;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import javax.swing.text.Utilities;
import org.jspecify.annotations.Nullable;

/** Where the text of an input or an edit lies and wraps, and the tip at its caret. */
final class EditLayout {
    private static final int TIP_MILLISECONDS = 10_000;

    private final Widget widget;
    private final JTextComponent field;
    private final Timer expiry = new Timer(TIP_MILLISECONDS, event -> hideTip());
    private @Nullable TipWindow tip;
    private boolean marksWraps;

    EditLayout(Widget widget, JTextComponent field) {
        this.widget = widget;
        this.field = field;
    }

    /** Empty for any other message. */
    OptionalLong answer(int message, Object wParam, Object lParam) {
        return switch (message) {
            case EM_GETRECT -> OptionalLong.of(Widget.copy(room(field.getInsets()), lParam));
            case EM_SETRECT, EM_SETRECTNP -> OptionalLong.of(setRoom(lParam));
            case EM_FMTLINES -> {
                marksWraps = Values.toBoolean(wParam);
                yield OptionalLong.of(marksWraps ? 1 : 0);
            }
            case WM_GETTEXT, WM_GETTEXTLENGTH ->
                marksWraps && field instanceof JTextArea
                        ? OptionalLong.of(Widget.copy(wrapped(), lParam))
                        : OptionalLong.empty();
            case EM_SHOWBALLOONTIP -> OptionalLong.of(lParam instanceof ControlPeer.Tip given ? showTip(given) : 0);
            case EM_HIDEBALLOONTIP -> OptionalLong.of(hideTip());
            default -> OptionalLong.empty();
        };
    }

    int hideTip() {
        expiry.stop();
        if (tip != null) {
            tip.dispose();
        }
        tip = null;
        return 1;
    }

    private int showTip(ControlPeer.Tip given) {
        hideTip();
        dev.tappet.api.desktop.Point at = widget.caret().orElse(widget.bounds().origin());
        tip = TipWindow.create();
        // The large icons follow the small ones.
        tip.showAt(
                new TipWindow.Content(given.title(), given.text(), given.icon() > 3 ? given.icon() - 3 : given.icon()),
                at.x(),
                at.y() + field.getFont().getSize() * 2,
                false);
        expiry.restart();
        return 1;
    }

    private Rectangle room(Insets margin) {
        widget.outer().validate();
        Rectangle seen = field.getVisibleRect();
        return new Rectangle(
                margin.left,
                margin.top,
                seen.width - margin.left - margin.right,
                seen.height - margin.top - margin.bottom);
    }

    /** As in Windows, an input leaves it undone. */
    private int setRoom(Object given) {
        if (field instanceof JTextArea) {
            Rectangle all = room(new Insets(0, 0, 0, 0));
            int[] sides = given instanceof int[] numbers ? numbers : new int[] {1, 1, all.width - 1, all.height - 1};
            field.setMargin(new Insets(
                    Math.max(0, sides[1]),
                    Math.max(0, sides[0]),
                    Math.max(0, all.height - sides[3]),
                    Math.max(0, all.width - sides[2])));
        }
        return 0;
    }

    /** The text with CR CR LF where a line is wrapped. */
    private String wrapped() {
        widget.outer().validate();
        String text = field.getText();
        List<String> lines = new ArrayList<>();
        int start = 0;
        try {
            for (int end = Utilities.getRowEnd(field, 0);
                    end >= 0 && end < text.length();
                    end = Utilities.getRowEnd(field, end + 1)) {
                if (text.charAt(end) != '\n' && end + 1 < text.length()) {
                    lines.add(text.substring(start, end + 1));
                    start = end + 1;
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
        lines.add(text.substring(start));
        return lines.stream().map(LineEnds::swapped).collect(Collectors.joining("\r\r\n"));
    }
}
