package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.WM_NOTIFY;
import static dev.tappet.plugin.gui.form.TipMessages.INFOTIPSIZE;
import static dev.tappet.plugin.gui.form.TipMessages.TOOL_FIELDS;
import static dev.tappet.plugin.gui.form.TipMessages.TOOL_TIPS;
import static dev.tappet.plugin.gui.form.TipMessages.TTF_CENTERTIP;
import static dev.tappet.plugin.gui.form.TipMessages.TTF_IDISHWND;
import static dev.tappet.plugin.gui.form.TipMessages.TTF_TRACK;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ACTIVATE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADDTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_DELTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ENUMTOOLSW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETBUBBLESIZE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETCURRENTTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETDELAYTIME;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETMAXTIPWIDTH;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTEXTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTIPBKCOLOR;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTIPTEXTCOLOR;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTITLE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTOOLCOUNT;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_HITTESTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_NEWTOOLRECTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_POP;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_POPUP;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETDELAYTIME;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETMAXTIPWIDTH;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTIPBKCOLOR;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTIPTEXTCOLOR;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTITLEW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTOOLINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_TRACKACTIVATE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_TRACKPOSITION;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_UPDATETIPTEXTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTN_GETDISPINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTN_POP;
import static dev.tappet.plugin.gui.form.TipMessages.TTN_SHOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTS_ALWAYSTIP;
import static dev.tappet.plugin.gui.form.TipMessages.TTS_BALLOON;
import static dev.tappet.plugin.gui.form.TipMessages.TTS_NOPREFIX;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A tool tip control. Each of its tools is a control, or a rectangle of a window, and is kept as its {@code TOOLINFO}. */
final class ToolTips implements SwingToolkit.Receiver, java.awt.event.AWTEventListener {
    private static final int RESHOW = 1, AUTOPOP = 2, INITIAL = 3, USUAL_DELAY = 500, BELOW_POINTER = 20;

    private final SwingToolkit toolkit;
    private final long handle = HandleNumbers.next();
    private final int style;
    private final TipBubble bubble;
    private final List<Structure> tools = new ArrayList<>();
    private final int[] delays = new int[INITIAL + 1];
    private final Timer clock = new Timer(0, event -> tick());
    private @Nullable Structure pointed;
    private @Nullable Structure shown;
    private @Nullable Point trackedAt;
    private Point shownAt = new Point();
    private boolean isTracking;
    private boolean isActive = true;

    ToolTips(SwingToolkit toolkit, int style) {
        this.toolkit = toolkit;
        this.style = style;
        bubble = new TipBubble(States.has(style, TTS_BALLOON));
        setDelay(0, -1);
        clock.setRepeats(false);
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    }

    long handle() {
        return handle;
    }

    @Override
    public String className() {
        return TOOL_TIPS;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        if (lParam instanceof Structure info) {
            return aboutTool(message, first, info) ? (message == TTM_GETBUBBLESIZE ? sizeOf(info) : 1) : 0;
        }
        return switch (message) {
            case TTM_GETTOOLCOUNT -> tools.size();
            case TTM_GETCURRENTTOOLW -> shown == null ? 0 : 1;
            case TTM_GETDELAYTIME -> delays[first >= RESHOW && first <= INITIAL ? first : INITIAL];
            case TTM_GETTIPBKCOLOR -> bubble.background;
            case TTM_GETTIPTEXTCOLOR -> bubble.colour;
            case TTM_GETMARGIN -> Widget.fill(lParam, bubble.margins);
            case TTM_GETMAXTIPWIDTH, TTM_SETMAXTIPWIDTH -> {
                int before = bubble.widest;
                bubble.widest = message == TTM_SETMAXTIPWIDTH ? Values.toInt(lParam) : before;
                yield before;
            }
            case TTM_ADJUSTRECT -> {
                Insets room = bubble.insets();
                int out = first == 0 ? -1 : 1;
                yield lParam instanceof int[] r
                        ? Widget.fill(
                                r,
                                r[0] - out * room.left,
                                r[1] - out * room.top,
                                r[2] + out * room.right,
                                r[3] + out * room.bottom)
                        : 0;
            }
            default -> obey(message, first, lParam) && message == TTM_SETTITLEW ? 1 : 0;
        };
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (!(event instanceof MouseEvent mouse) || isTracking || !isActive) {
            return;
        }
        Structure tool = mouse.getID() == MouseEvent.MOUSE_EXITED ? null : toolUnder(mouse);
        if (tool != pointed) {
            int delay = delays[shown == null ? INITIAL : RESHOW];
            pointed = tool;
            hide();
            wakeIn(delay);
        } else if (mouse.getID() == MouseEvent.MOUSE_PRESSED) {
            hide();
        }
    }

    private boolean obey(int message, int first, Object lParam) {
        switch (message) {
            case TTM_ACTIVATE -> isActive = first != 0;
            case TTM_SETDELAYTIME -> setDelay(first, (short) Values.toInt(lParam));
            case TTM_SETTIPBKCOLOR -> bubble.background = first;
            case TTM_SETTIPTEXTCOLOR -> bubble.colour = first;
            case TTM_SETMARGIN -> bubble.margins = lParam instanceof int[] sides ? sides.clone() : bubble.margins;
            case TTM_SETTITLEW -> {
                bubble.title = lParam instanceof String title ? title : "";
                bubble.sign = first;
            }
            case TTM_TRACKPOSITION -> {
                dev.tappet.api.desktop.Point at = Message.point(Values.toLong(lParam));
                trackedAt = new Point(Ui.fromDesktop(at.x()), Ui.fromDesktop(at.y()));
            }
            case TTM_POPUP -> show(pointed);
            case TTM_POP, TTM_TRACKACTIVATE -> hide();
            case WM_CLOSE -> {
                hide();
                Toolkit.getDefaultToolkit().removeAWTEventListener(this);
                toolkit.withdraw(handle);
            }
            default -> {
                // What is left changes nothing but the look, which is drawn anew.
            }
        }
        update();
        return true;
    }

    /** Returns whether there is such a tool. */
    private boolean aboutTool(int message, int first, Structure info) {
        if (message == TTM_GETTITLE) {
            info.set("uTitleBitmap", bubble.sign).setText(bubble.title);
            return true;
        }
        Structure tool = switch (message) {
            case TTM_ADDTOOLW -> new Structure("");
            case TTM_ENUMTOOLSW -> first >= 0 && first < tools.size() ? tools.get(first) : null;
            case TTM_GETCURRENTTOOLW -> shown;
            case TTM_HITTESTW -> toolAt(info.get("hwnd"), info.getInt("pt.x"), info.getInt("pt.y"));
            default -> named(info);
        };
        if (tool == null) {
            return false;
        }
        switch (message) {
            case TTM_ADDTOOLW -> tools.add(copy(info, tool, TOOL_FIELDS, true));
            case TTM_SETTOOLINFOW -> copy(info, tool, TOOL_FIELDS, true);
            case TTM_NEWTOOLRECTW -> copy(info, tool, TOOL_FIELDS.subList(3, 7), false);
            case TTM_UPDATETIPTEXTW -> copy(info, tool, List.of(), true);
            case TTM_DELTOOLW -> tools.remove(tool);
            case TTM_TRACKACTIVATE -> {
                hide();
                isTracking = first != 0;
                show(isTracking ? tool : null);
            }
            default ->
                copy(tool, info, TOOL_FIELDS, false)
                        .set("cchTextMax", message == TTM_GETTEXTW && first > 0 ? first : 80)
                        .setText(textOf(tool));
        }
        update();
        return true;
    }

    private @Nullable Structure named(Structure info) {
        return tools.stream()
                .filter(tool -> tool.get("holder") == info.get("holder") && tool.get("uId") == info.get("uId"))
                .findFirst()
                .orElse(null);
    }

    private long sizeOf(Structure info) {
        Dimension size = bubble.panelFor(textOf(info)).getPreferredSize();
        return Message.words(size.width, size.height);
    }

    private @Nullable Structure toolUnder(MouseEvent mouse) {
        SwingWindow window = toolkit.windows().stream()
                .filter(each -> SwingUtilities.isDescendingFrom(
                        mouse.getComponent(), each.windowFrame().canvas()))
                .reduce((outer, inner) -> inner)
                .filter(each -> States.has(style, TTS_ALWAYSTIP)
                        || each.windowFrame().top().isActive())
                .orElse(null);
        if (window == null) {
            return null;
        }
        Widget control = window.controlAt(mouse.getComponent());
        Point at = SwingUtilities.convertPoint(
                mouse.getComponent(),
                mouse.getPoint(),
                control == null ? window.windowFrame().canvas() : control.outer());
        Structure tool = toolAt(control == null ? window.handle() : control.handle(), at.x, at.y);
        return tool != null && !tool.has("uFlags", TTF_TRACK) ? tool : null;
    }

    private @Nullable Structure toolAt(long window, int x, int y) {
        return tools.stream()
                .filter(tool -> tool.has("uFlags", TTF_IDISHWND)
                        ? tool.get("uId") == window
                        : tool.get("holder") == window
                                && x >= tool.get("rect.left")
                                && x < tool.get("rect.right")
                                && y >= tool.get("rect.top")
                                && y < tool.get("rect.bottom"))
                .findFirst()
                .orElse(null);
    }

    private void tick() {
        if (shown == null) {
            show(pointed);
        } else {
            hide();
        }
    }

    private void show(@Nullable Structure tool) {
        if (tool == null || !isActive) {
            return;
        }
        Widget control = tool.has("uFlags", TTF_CENTERTIP) ? toolkit.widgetOf(tool.get("uId")) : null;
        shown = tool;
        shownAt = Ui.pointer();
        shownAt.translate(0, BELOW_POINTER);
        if (control != null && control.outer().isShowing()) {
            shownAt = control.outer().getLocationOnScreen();
            shownAt.translate(control.outer().getWidth() / 2, control.outer().getHeight());
        }
        if (tool.get("pszText") == -1) {
            askForText(tool);
        }
        tell(tool, TTN_SHOW);
        if (!isTracking) {
            wakeIn(delays[AUTOPOP]);
        }
        update();
    }

    /** The script points to the text, or copies it into the struct. */
    private void askForText(Structure tool) {
        ScriptContext context = toolkit.context();
        windowOf(tool)
                .map(window -> new Question(window, handle, tool.get("uId"), TTN_GETDISPINFOW))
                .ifPresent(question -> question.ask(
                        "ptr;wchar[80];ptr;uint;lparam",
                        struct -> {
                            struct.setValue(
                                    Question.FIRST, struct.address(context).address() + 32);
                            struct.setValue(Question.FIRST + 3, tool.get("uFlags"));
                            struct.setValue(Question.FIRST + 4, tool.get("lParam"));
                        },
                        struct -> question.pointedTo(struct, Question.FIRST, INFOTIPSIZE * Character.BYTES)
                                .asCharBuffer()
                                .toString()
                                .split("\0", -1)[0],
                        text -> {
                            tool.setText(text);
                            update();
                        }));
    }

    private void update() {
        if (shown != null && (!isActive || !tools.contains(shown))) {
            hide();
        } else if (shown != null && !textOf(shown).isEmpty()) {
            String text = States.has(style, TTS_NOPREFIX) ? textOf(shown) : Caption.withoutMarks(textOf(shown));
            bubble.show(
                    text, isTracking && trackedAt != null ? trackedAt : shownAt, shown.has("uFlags", TTF_CENTERTIP));
        } else {
            bubble.hide();
        }
    }

    private void hide() {
        clock.stop();
        bubble.hide();
        if (shown != null) {
            tell(shown, TTN_POP);
        }
        shown = null;
        isTracking = false;
    }

    private void wakeIn(int milliseconds) {
        clock.setInitialDelay(milliseconds);
        clock.restart();
    }

    private void tell(Structure tool, int code) {
        windowOf(tool)
                .ifPresent(window -> window.listener()
                        .queue(new Message(
                                WM_NOTIFY,
                                tool.get("uId"),
                                0,
                                new Message.Notice(handle, tool.getInt("uId"), code, 0, 0))));
    }

    private Optional<SwingWindow> windowOf(Structure tool) {
        return toolkit.windows().stream()
                .filter(window -> window.handle() == tool.get("holder"))
                .findFirst();
    }

    /** 0 sets all three in their usual proportions, and a negative time is the usual one. */
    private void setDelay(int which, int milliseconds) {
        int initial = milliseconds > 0 && which == 0 ? milliseconds : USUAL_DELAY;
        int[] usual = {0, initial / 5, initial * 10, initial};
        IntStream.rangeClosed(RESHOW, INITIAL)
                .filter(each -> which == 0 || each == which)
                .forEach(each -> delays[each] = which == 0 || milliseconds < 0 ? usual[each] : milliseconds);
    }

    private static Structure copy(Structure from, Structure to, List<String> fields, boolean withText) {
        fields.forEach(field -> to.set(field, from.get(field)));
        return withText ? to.set("pszText", from.get("pszText")).setText(textOf(from)) : to;
    }

    private static String textOf(Structure tool) {
        return Objects.requireNonNullElse(tool.text(), "");
    }
}
