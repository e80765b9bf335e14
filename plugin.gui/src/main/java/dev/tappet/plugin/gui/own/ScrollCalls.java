package dev.tappet.plugin.gui.own;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ScrollMessages.ESB_DISABLE_BOTH;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_BOTH;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_CTL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_HORZ;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_VERT;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_ALL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_DISABLENOSCROLL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_PAGE;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_POS;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_RANGE;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_TRACKPOS;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ScrollBar;
import dev.tappet.plugin.gui.swing.ScrollBar.State;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;

/** Scroll bars, by the functions of Windows. */
@Dll("user32")
@Needs(services = OwnWindowService.class)
@Support(
        level = PARTIAL,
        on = LINUX,
        lacks = "It works on the script's own windows. A bar within a control keeps its range.")
public final class ScrollCalls {
    private static final int NO_SCROLL_BARS = 1447;
    private static final int OBJID_CLIENT = -4, OBJID_VSCROLL = -5, OBJID_HSCROLL = -6;
    private static final int UNAVAILABLE = 1, INVISIBLE = 0x8000, SIMPLE_REGION = 2, SW_SCROLLCHILDREN = 1;

    private ScrollCalls() {}

    /** Fills in what a SCROLLINFO's mask asks for. */
    public static boolean getScrollInfo(ScriptContext context, int window, int which, Buffer info) {
        State state = DllError.require(
                with(context, window, which, bar -> Optional.ofNullable(bar.state()))
                        .orElse(null),
                NO_SCROLL_BARS);
        int mask = info.getInt(4);
        int[] values = {state.least(), state.most(), state.page(), state.position(), state.track()};
        int[] bits = {SIF_RANGE, SIF_RANGE, SIF_PAGE, SIF_POS, SIF_TRACKPOS};
        IntStream.range(0, values.length)
                .filter(i -> States.has(mask, bits[i]))
                .forEach(i -> info.plus((i + 2) * Integer.BYTES).setInts(values[i]));
        return States.has(mask, SIF_ALL);
    }

    /** Takes what a SCROLLINFO's mask names, and returns the position. A window's bar is hidden while it cannot move. */
    public static int setScrollInfo(ScriptContext context, int window, int which, Buffer info) {
        int[] given = info.ints(6);
        return change(context, window, which, given[1], new State(given[2], given[3], given[4], given[5], 0))
                .position();
    }

    /** Returns a bar's position. */
    public static int getScrollPos(ScriptContext context, int window, int which) {
        return with(context, window, which, ScrollCalls::stateOf).position();
    }

    /** Sets a bar's position, and returns what that was. */
    public static int setScrollPos(ScriptContext context, int window, int which, int position) {
        int before = getScrollPos(context, window, which);
        change(context, window, which, SIF_POS, new State(0, 0, 0, position, 0));
        return before;
    }

    /** Gives a bar's least and greatest position. */
    public static boolean getScrollRange(ScriptContext context, int window, int which, Buffer least, Buffer most) {
        State state = with(context, window, which, ScrollCalls::stateOf);
        return least.setInts(state.least()) && most.setInts(state.most());
    }

    /** Sets a bar's least and greatest position. */
    public static boolean setScrollRange(ScriptContext context, int window, int which, int least, int most) {
        change(context, window, which, SIF_RANGE, new State(least, most, 0, 0, 0));
        return true;
    }

    /** Shows or hides a bar, or both. */
    public static boolean showScrollBar(ScriptContext context, int window, int which, boolean visible) {
        each(which)
                .forEach(one -> with(context, window, one, bar -> {
                    bar.show(visible);
                    return true;
                }));
        return true;
    }

    /** Disables arrows of a bar or of both, as an ESB_ constant says, and returns whether that changed anything. */
    public static boolean enableScrollBar(ScriptContext context, int window, int which, int arrows) {
        return each(which)
                        .map(one -> with(context, window, one, bar -> disable(bar.component(), arrows) ? 1 : 0))
                        .sum()
                > 0;
    }

    /** Fills in a SCROLLBARINFO. */
    public static boolean getScrollBarInfo(ScriptContext context, int window, int object, Buffer info) {
        int which = List.of(OBJID_HSCROLL, OBJID_VSCROLL, OBJID_CLIENT).indexOf(object);
        return info.plus(Integer.BYTES).setInts(with(context, window, which, ScrollCalls::describe));
    }

    /** Moves all that is in a window, and has it painted again. */
    public static int scrollWindow(ScriptContext context, int window, int across, int down, Buffer part) {
        return scrollWindowEx(context, window, across, down, part, 0, 0, 0, part.isNull() ? SW_SCROLLCHILDREN : 0);
    }

    /** Has a window painted again, and if the flags say so moves the controls in a part of it. */
    public static int scrollWindowEx(
            ScriptContext context,
            int window,
            int across,
            int down,
            Buffer part,
            long clip,
            long region,
            long updated,
            int flags) {
        Own own = own(context, window);
        int[] sides = part.isNull() ? null : part.ints(4);
        Predicate<Rectangle> isMoved = place ->
                sides == null || place.intersects(sides[0], sides[1], sides[2] - sides[0], sides[3] - sides[1]);
        if (own.widget() == null && States.has(flags, SW_SCROLLCHILDREN)) {
            own.form().gui().call(() -> {
                own.window().controls().stream()
                        .filter(control -> isMoved.test(control.rectangle()))
                        .forEach(control -> control.setPlace(control.place().relativeTo(new Point(-across, -down))));
                Stream.of(own.window().windowFrame().canvas().getComponents())
                        .filter(child -> child instanceof JRootPane && isMoved.test(child.getBounds()))
                        .forEach(child -> child.setLocation(child.getX() + across, child.getY() + down));
                return true;
            });
        }
        own.invalidate(true);
        return SIMPLE_REGION;
    }

    private static State change(ScriptContext context, int window, int which, int mask, State given) {
        return with(context, window, which, bar -> {
            bar.component();
            State old = stateOf(bar);
            State range = States.has(mask, SIF_RANGE) ? given : old;
            State state = new State(
                            range.least(),
                            range.most(),
                            (States.has(mask, SIF_PAGE) ? given : old).page(),
                            (States.has(mask, SIF_POS) ? given : old).position(),
                            0)
                    .fitted();
            bar.setState(state);
            boolean moves = state.travel() > 0;
            // A new page alone does not bring a hidden bar back.
            if (!(bar instanceof Scroller.Within)
                    && States.has(mask, SIF_RANGE | SIF_PAGE | SIF_DISABLENOSCROLL)
                    && !(moves && (mask & SIF_ALL) == SIF_PAGE)) {
                boolean stays = States.has(mask, SIF_DISABLENOSCROLL);
                disable(bar.component(), stays && !moves ? ESB_DISABLE_BOTH : 0);
                if (which != SB_CTL && (moves || !stays)) {
                    bar.show(moves);
                }
            }
            return state;
        });
    }

    private static int[] describe(Scroller scroller) {
        JComponent bar = scroller.component();
        State state = stateOf(scroller);
        java.awt.Window top = SwingUtilities.getWindowAncestor(bar);
        java.awt.Point corner = SwingUtilities.convertPoint(bar, top.getX(), top.getY(), top);
        int x = Ui.toDesktop(corner.x);
        int y = Ui.toDesktop(corner.y);
        int[] thumb = bar instanceof ScrollBar own ? own.thumb() : new int[2];
        int arrows = bar instanceof ScrollBar own ? own.disabledArrows() : 0;
        return new int[] {
            x,
            y,
            x + bar.getWidth(),
            y + bar.getHeight(),
            thumb[1] - thumb[0],
            thumb[0],
            thumb[1],
            0,
            !bar.isVisible() ? INVISIBLE : state.travel() > 0 ? 0 : UNAVAILABLE,
            arrows & 1,
            state.position() == state.least() ? INVISIBLE : 0,
            0,
            state.position() - state.least() >= state.travel() ? INVISIBLE : 0,
            arrows >> 1
        };
    }

    private static boolean disable(JComponent bar, int arrows) {
        if (bar instanceof ScrollBar own) {
            return own.disableArrows(arrows);
        }
        boolean before = bar.isEnabled();
        bar.setEnabled(arrows != ESB_DISABLE_BOTH);
        return bar.isEnabled() != before;
    }

    private static State stateOf(Scroller bar) {
        return Objects.requireNonNullElse(bar.state(), new State(0, 0, 0, 0, 0));
    }

    private static IntStream each(int which) {
        return which == SB_BOTH ? IntStream.of(SB_HORZ, SB_VERT) : IntStream.of(which);
    }

    private static <T> T with(ScriptContext context, int window, int which, Function<Scroller, T> work) {
        Own own = own(context, window);
        return own.form().gui().call(() -> work.apply(DllError.require(Scroller.of(own, which), NO_SCROLL_BARS)));
    }

    private static Own own(ScriptContext context, int window) {
        return (Own) DllError.require(
                context.service(OwnWindowService.class).find(context, Integer.toUnsignedLong(window)),
                DllError.INVALID_WINDOW);
    }
}
