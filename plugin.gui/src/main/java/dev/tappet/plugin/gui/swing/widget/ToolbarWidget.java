package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_CHECK;
import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_GROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.CCS_BOTTOM;
import static dev.tappet.plugin.gui.form.ControlMessages.CCS_NOPARENTALIGN;
import static dev.tappet.plugin.gui.form.ControlMessages.CCS_NORESIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.HICF_ENTERING;
import static dev.tappet.plugin.gui.form.ControlMessages.HICF_LEAVING;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_LDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_BYINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.TBN_DROPDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBN_HOTITEMCHANGE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_ENABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_HIDDEN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_INDETERMINATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_MARKED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_PRESSED;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_FLAT;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_TRANSPARENT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBUTTONSW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_AUTOSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_BUTTONCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_BUTTONSTRUCTSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_CHANGEBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_COMMANDTOINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_DELETEBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ENABLEBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBITMAPFLAGS;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETDISABLEDIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETHOTIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETHOTITEM;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETMAXSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETROWS;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETTEXTROWS;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_INSERTBUTTONW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ISBUTTONENABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ISBUTTONHIGHLIGHTED;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_LOADIMAGES;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_MARKBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_MOVEBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBITMAPSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONINFOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONWIDTH;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETCMDID;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETDISABLEDIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETHOTIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETHOTITEM;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETINDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETMAXTEXTROWS;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.CCS_ADJUSTABLE;
import static dev.tappet.plugin.gui.form.DetailMessages.CCS_VERT;
import static dev.tappet.plugin.gui.form.DetailMessages.TBN_TOOLBARCHANGE;
import static dev.tappet.plugin.gui.form.DetailMessages.TBSTYLE_ALTDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETPARENT;
import static dev.tappet.plugin.gui.form.DetailMessages.TTN_GETDISPINFOW;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Size;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.swing.HeldPicture;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Question;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A row of buttons along the top of a window. Most messages name a button by its command. */
public final class ToolbarWidget extends Widget {
    /** The states that the messages from {@code TB_ENABLEBUTTON} on set, and those from {@code TB_ISBUTTONENABLED} on ask for. */
    private static final List<Integer> STATES = List.of(
            TBSTATE_ENABLED, TBSTATE_CHECKED, TBSTATE_PRESSED, TBSTATE_HIDDEN, TBSTATE_INDETERMINATE, TBSTATE_MARKED);

    private static final int BEFORE_TIP = 32, LONGEST_TIP = 2048;

    private final ToolStrip strip = new ToolStrip(this);
    private final List<Tool> tools = strip.tools;
    private final ToolLayout layout = new ToolLayout(strip);
    private long commanded;
    private int extendedStyle;

    public ToolbarWidget(Widget.Spec spec) {
        super(spec);
        commanded = form.handle();
        // As in Windows, a bar that starts flat is transparent too.
        setStyles(style() | (has(TBSTYLE_FLAT) ? TBSTYLE_TRANSPARENT : 0), exStyle());
        strip.setFocusable(false);
        strip.setToolTipText("");
        Pointing pointing = new Pointing();
        strip.addMouseListener(pointing);
        strip.addMouseMotionListener(pointing);
    }

    @Override
    public JComponent outer() {
        return strip;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        OptionalLong ofLayout = layout.answer(message, wParam, lParam);
        if (ofLayout.isPresent()) {
            fit();
            strip.repaint();
            return ofLayout.getAsLong();
        }
        int first = Values.toInt(wParam);
        int index = IntStream.range(0, tools.size())
                .filter(i -> tools.get(i).id == first)
                .findFirst()
                .orElse(-1);
        strip.repaint();
        if (lParam instanceof Structure info) {
            return exchange(message, info.has("dwMask", TBIF_BYINDEX) ? first : index, info);
        } else if (lParam instanceof HeldPicture held) {
            return held.image() == null ? -1 : add(cut(Objects.requireNonNull(held.image())));
        } else if (lParam instanceof int[] numbers) {
            return answer(message, first, index, Arrays.copyOf(numbers, 8), numbers);
        } else if (message >= TB_ENABLEBUTTON && message <= TB_MARKBUTTON) {
            return change(
                    index,
                    tool -> mark(tool, STATES.get(message - TB_ENABLEBUTTON), (short) Values.toInt(lParam) != 0));
        } else if (message >= TB_ISBUTTONENABLED && message <= TB_ISBUTTONHIGHLIGHTED) {
            return index < 0 ? -1 : tools.get(index).state & STATES.get(message - TB_ISBUTTONENABLED);
        }
        return switch (message) {
            case TB_BUTTONCOUNT -> tools.size();
            case TB_COMMANDTOINDEX -> index;
            case TB_GETSTATE -> index < 0 ? -1 : tools.get(index).state;
            case TB_SETSTATE -> change(index, tool -> tool.state = Values.toInt(lParam));
            case TB_GETBITMAP -> index < 0 ? 0 : tools.get(index).image;
            case TB_CHANGEBITMAP -> change(index, tool -> tool.image = Values.toInt(lParam));
            case TB_SETCMDID -> change(first, tool -> tool.id = Values.toInt(lParam));
            case TB_DELETEBUTTON -> change(first, tools::remove);
            case TB_MOVEBUTTON ->
                change(
                        first,
                        tool -> tools.add(
                                Math.max(0, Math.min(tools.size() - 1, Values.toInt(lParam))), tools.remove(first)));
            case TB_GETBUTTONTEXTW -> index < 0 ? -1 : copy(strip.textOf(tools.get(index)), lParam);
            case TB_GETSTRINGW ->
                first >>> Short.SIZE < strip.texts.size() ? copy(strip.texts.get(first >>> Short.SIZE), lParam) : -1;
            case TB_ADDSTRINGW -> {
                strip.texts.add(Values.toText(lParam).replace("\0", ""));
                yield strip.texts.size() - 1;
            }
            case TB_LOADIMAGES -> addStandard(first);
            // Swing scales the small pictures on a fine screen, so those always suit.
            case TB_GETBITMAPFLAGS -> 0;
            case TB_GETHOTITEM -> strip.hot;
            case TB_SETHOTITEM -> setHot(first);
            case TB_GETSTYLE -> style();
            case TB_GETEXTENDEDSTYLE -> extendedStyle;
            case TB_GETTEXTROWS -> strip.textRows;
            case TB_GETROWS ->
                (strip.extent().height + strip.spacing.height) / (strip.buttonSize().height + strip.spacing.height);
            case TB_GETBUTTONSIZE -> Message.words(strip.buttonSize().width, strip.buttonSize().height);
            // Each follows the message that sets its list.
            case TB_GETIMAGELIST, TB_GETHOTIMAGELIST, TB_GETDISABLEDIMAGELIST ->
                ImageList.handleOf(strip.imageLists.get(message - 1));
            default -> obey(message, wParam, lParam);
        };
    }

    @Override
    public List<Item> items() {
        return tools.stream().<Item>map(tool -> column -> strip.textOf(tool)).toList();
    }

    private long obey(int message, Object wParam, Object lParam) {
        int second = lParam instanceof Number ? Values.toInt(lParam) : 0;
        long answer = 1;
        switch (message) {
            case TB_SETIMAGELIST, TB_SETHOTIMAGELIST, TB_SETDISABLEDIMAGELIST -> {
                answer = ImageList.handleOf(strip.imageLists.get(message));
                Size size = ImageList.sizeOf(strip.imageLists.compute(
                        message, (key, old) -> form.toolkit().imageListIn(lParam)));
                strip.pictureSize =
                        message == TB_SETIMAGELIST ? new Dimension(size.width(), size.height()) : strip.pictureSize;
            }
            case TB_SETEXTENDEDSTYLE -> {
                answer = extendedStyle;
                extendedStyle = second;
            }
            case TB_SETPARENT -> {
                answer = commanded;
                commanded = Values.toLong(wParam);
            }
            case TB_SETSTYLE -> setStyles(second, exStyle());
            case TB_SETMAXTEXTROWS -> strip.textRows = Values.toInt(wParam);
            case TB_SETINDENT -> strip.indent = Values.toInt(wParam);
            case TB_SETBITMAPSIZE ->
                strip.pictureSize = new Dimension(Math.max(1, second & 0xFFFF), Math.max(1, second >>> Short.SIZE));
            case TB_SETBUTTONSIZE -> strip.leastSize = new Dimension(second & 0xFFFF, second >>> Short.SIZE);
            case TB_SETBUTTONWIDTH -> strip.leastSize = new Dimension(second & 0xFFFF, strip.leastSize.height);
            case TB_AUTOSIZE, WM_SIZE, TB_BUTTONSTRUCTSIZE -> {}
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        fit();
        return answer;
    }

    private long answer(int message, int first, int index, int[] given, int[] room) {
        return switch (message) {
            case TB_ADDBUTTONSW, TB_INSERTBUTTONW -> {
                tools.add(
                        message == TB_ADDBUTTONSW || first < 0 ? tools.size() : Math.min(first, tools.size()),
                        new Tool(given));
                fit();
                yield 1;
            }
            case TB_GETBUTTON -> change(first, tool -> fill(room, tool.fields()));
            case TB_GETRECT, TB_GETITEMRECT -> {
                int which = message == TB_GETRECT ? index : first;
                yield change(which, tool -> copy(strip.places().get(which), room));
            }
            case TB_GETMAXSIZE -> fill(room, strip.extent().width, strip.extent().height);
            case TB_HITTEST -> strip.indexAt(new Point(given[0], given[1]));
            case TB_ADDBITMAP -> given[0] == -1 ? addStandard(given[2]) : -1;
            default -> super.send(message, first, room);
        };
    }

    private int exchange(int message, int index, Structure info) {
        if (message == TB_SETBUTTONINFOW) {
            return change(index, tool -> tool.take(info));
        }
        return change(index, tool -> tool.describe(info.setText(strip.textOf(tool)))) == 0 ? -1 : index;
    }

    /** Returns 1, or 0 if there is no such button. */
    private int change(int index, Consumer<Tool> change) {
        if (index < 0 || index >= tools.size()) {
            return 0;
        }
        change.accept(tools.get(index));
        fit();
        return 1;
    }

    /** Checking one of a group unchecks those that it stands among. */
    private void mark(Tool tool, int flag, boolean on) {
        for (int step : flag == TBSTATE_CHECKED && on && tool.has(BTNS_GROUP) ? new int[] {-1, 1} : new int[0]) {
            for (int i = tools.indexOf(tool);
                    i >= 0 && i < tools.size() && tools.get(i).has(BTNS_GROUP);
                    i += step) {
                tools.get(i).mark(flag, false);
            }
        }
        tool.mark(flag, on);
    }

    private int addStandard(int set) {
        List<BufferedImage> pictures = ToolPictures.of(set);
        strip.pictureSize =
                new Dimension(pictures.get(0).getWidth(), pictures.get(0).getHeight());
        return add(pictures);
    }

    private int add(List<BufferedImage> pictures) {
        strip.pictures.addAll(pictures);
        fit();
        return strip.pictures.size() - pictures.size();
    }

    private List<BufferedImage> cut(BufferedImage row) {
        int width = Math.min(strip.pictureSize.width, row.getWidth());
        return IntStream.range(0, row.getWidth() / width)
                .mapToObj(i -> row.getSubimage(i * width, 0, width, row.getHeight()))
                .toList();
    }

    private void fit() {
        if (has(CCS_VERT) && !has(CCS_NORESIZE)) {
            int width = strip.extent().width + 2;
            setPlace(new Area(
                    (style() & CCS_BOTTOM) == CCS_BOTTOM ? form.size().width() - width : 0,
                    0,
                    width,
                    form.size().height()));
        } else if (!has(CCS_NORESIZE)) {
            Size window = form.size();
            int height = strip.extent().height + 2;
            setPlace(new Area(
                    0,
                    has(CCS_NOPARENTALIGN)
                            ? place().y()
                            : (style() & CCS_BOTTOM) == CCS_BOTTOM ? window.height() - height : 0,
                    window.width(),
                    height));
        }
    }

    private int setHot(int index) {
        int before = strip.hot;
        strip.hot = index < tools.size() ? index : -1;
        if (strip.hot != before) {
            if (strip.hot >= 0 && toolTips.handle() != 0) {
                askForTip(tools.get(strip.hot));
            }
            notice(
                    TBN_HOTITEMCHANGE,
                    idAt(before),
                    idAt(strip.hot),
                    (before < 0 ? HICF_ENTERING : 0) | (strip.hot < 0 ? HICF_LEAVING : 0));
            strip.repaint();
        }
        return before;
    }

    /** The script is asked in the name of the tool tip control. Its answer comes long before the tip shows. */
    private void askForTip(Tool tool) {
        Question question = new Question(form, toolTips.handle(), tool.id, TTN_GETDISPINFOW);
        question.ask(
                "ptr;wchar[80];ptr;uint;lparam",
                struct -> struct.setValue(
                        Question.FIRST, struct.address(form.toolkit().context()).address() + BEFORE_TIP),
                struct -> {
                    String given = question.pointedTo(struct, Question.FIRST, LONGEST_TIP)
                            .asCharBuffer()
                            .toString();
                    return given.substring(0, Math.max(0, given.indexOf(0)));
                },
                text -> tool.tip = text);
    }

    private int idAt(int index) {
        return index < 0 || index >= tools.size() ? 0 : tools.get(index).id;
    }

    private final class Pointing extends MouseAdapter {
        private @Nullable Tool pressed;

        @Override
        public void mouseMoved(MouseEvent event) {
            int index = strip.indexAt(event.getPoint());
            setHot(index < 0 && strip.staysHot ? strip.hot : index);
        }

        @Override
        public void mouseExited(MouseEvent event) {
            setHot(strip.staysHot ? strip.hot : -1);
        }

        @Override
        public void mousePressed(MouseEvent event) {
            int index = strip.indexAt(event.getPoint());
            Tool tool = index < 0 ? null : tools.get(index);
            if (tool == null || !isEnabled() || !tool.is(TBSTATE_ENABLED) || !SwingUtilities.isLeftMouseButton(event)) {
                return;
            }
            setHot(index);
            if (strip.isOnArrow(index, event.getX())) {
                notice(TBN_DROPDOWN, tool.id, 0);
            } else {
                pressed = tool;
                tool.mark(TBSTATE_PRESSED, true);
                strip.repaint();
                notice(NM_LDOWN, tool.id, 0, tool.parameter, event.getX(), event.getY());
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            Tool tool = pressed;
            int index = strip.indexAt(event.getPoint());
            pressed = null;
            if (tool != null) {
                tool.mark(TBSTATE_PRESSED, false);
                strip.repaint();
                if (index >= 0 && tools.get(index) == tool) {
                    mark(
                            tool,
                            TBSTATE_CHECKED,
                            tool.has(BTNS_CHECK)
                                    ? tool.has(BTNS_GROUP) || !tool.is(TBSTATE_CHECKED)
                                    : tool.is(TBSTATE_CHECKED));
                    form.toolkit().send(commanded, WM_COMMAND, tool.id, handle());
                } else if (index >= 0
                        && has(CCS_ADJUSTABLE)
                        && (has(TBSTYLE_ALTDRAG) ? event.isAltDown() : event.isShiftDown())
                        && tools.remove(tool)) {
                    tools.add(index, tool);
                    notice(TBN_TOOLBARCHANGE, 0, 0);
                }
            }
            notice(clickCode(event), index < 0 ? -1 : idAt(index), index < 0 ? -1 : 0, 0L, event.getX(), event.getY());
        }
    }
}
