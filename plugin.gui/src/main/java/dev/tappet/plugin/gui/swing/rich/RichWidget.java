package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.ControlMessages.EM_CHARFROMPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_POSFROMCHAR;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECTNP;
import static dev.tappet.plugin.gui.form.Messages.EM_CANUNDO;
import static dev.tappet.plugin.gui.form.Messages.EM_EMPTYUNDOBUFFER;
import static dev.tappet.plugin.gui.form.Messages.EM_GETFIRSTVISIBLELINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINECOUNT;
import static dev.tappet.plugin.gui.form.Messages.EM_GETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEFROMCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEINDEX;
import static dev.tappet.plugin.gui.form.Messages.EM_LINELENGTH;
import static dev.tappet.plugin.gui.form.Messages.EM_LINESCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLLCARET;
import static dev.tappet.plugin.gui.form.Messages.EM_SETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMARGINS;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_SETREADONLY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_UNDO;
import static dev.tappet.plugin.gui.form.Messages.EN_CHANGE;
import static dev.tappet.plugin.gui.form.Messages.EN_UPDATE;
import static dev.tappet.plugin.gui.form.Messages.WM_CLEAR;
import static dev.tappet.plugin.gui.form.Messages.WM_COPY;
import static dev.tappet.plugin.gui.form.Messages.WM_CUT;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;
import static dev.tappet.plugin.gui.form.Messages.WM_PASTE;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.Messages.WM_UNDO;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_BOLD;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_ITALIC;
import static dev.tappet.plugin.gui.form.RichMessages.EM_AUTOURLDETECT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_CANPASTE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_CANREDO;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXGETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXLIMITTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXLINEFROMCHAR;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXSETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTEXW;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTW;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDWORDBREAK;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETAUTOURLDETECT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETEVENTMASK;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETPARAFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETREDONAME;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETSELTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTLENGTHEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTRANGE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETUNDONAME;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETZOOM;
import static dev.tappet.plugin.gui.form.RichMessages.EM_HIDESELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.EM_PASTESPECIAL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_REDO;
import static dev.tappet.plugin.gui.form.RichMessages.EM_REQUESTRESIZE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SELECTIONTYPE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETBKGNDCOLOR;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETEVENTMASK;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETFONTSIZE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETOLECALLBACK;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETPARAFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETTARGETDEVICE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETUNDOLIMIT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETZOOM;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STOPGROUPTYPING;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMIN;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMOUT;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_CHANGE;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_REQUESTRESIZE;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_SCROLL;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_SELCHANGE;
import static dev.tappet.plugin.gui.form.RichMessages.ENM_UPDATE;
import static dev.tappet.plugin.gui.form.RichMessages.EN_HSCROLL;
import static dev.tappet.plugin.gui.form.RichMessages.EN_MAXTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EN_REQUESTRESIZE;
import static dev.tappet.plugin.gui.form.RichMessages.EN_SELCHANGE;
import static dev.tappet.plugin.gui.form.RichMessages.EN_VSCROLL;
import static dev.tappet.plugin.gui.form.RichMessages.GTL_NUMBYTES;
import static dev.tappet.plugin.gui.form.RichMessages.GT_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.GT_USECRLF;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_ALL;
import static dev.tappet.plugin.gui.form.RichMessages.SFF_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.SF_RTF;
import static dev.tappet.plugin.gui.form.RichMessages.ST_KEEPUNDO;
import static dev.tappet.plugin.gui.form.RichMessages.ST_SELECTION;
import static dev.tappet.plugin.gui.form.Styles.ES_AUTOHSCROLL;
import static dev.tappet.plugin.gui.form.Styles.ES_MULTILINE;
import static dev.tappet.plugin.gui.form.Styles.ES_READONLY;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;
import static dev.tappet.plugin.gui.form.Styles.WS_HSCROLL;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** A rich edit. */
public final class RichWidget extends Widget implements RichPane.Owner {
    private static final int ES_PASSWORD = 0x20,
            ES_AUTOVSCROLL = 0x40,
            ES_NOHIDESEL = 0x100,
            ES_NUMBER = 0x2000,
            WS_VSCROLL = 0x20_0000;
    private static final int FIRST_LIMIT = 32_767, USUAL_LIMIT = 65_536, LARGEST_ZOOM = 64;
    /** A dialog unit of the usual font. */
    private static final double TWIPS_A_UNIT = 22.5;

    private final RichPane pane = new RichPane(this);
    private final JScrollPane scroller = new JScrollPane(pane);
    private final RichContent content = new RichContent(pane, this::fitting);
    private final RichFormats formats = new RichFormats(pane, content);
    private final RichLines lines = new RichLines(pane, scroller);
    private final RichNotices notices = new RichNotices(this, pane);
    private int limit = FIRST_LIMIT;
    private boolean modified;
    private int[] zoom = {0, 0};

    public RichWidget(Widget.Spec spec) {
        super(spec);
        pane.setBackground(Color.WHITE);
        pane.setForeground(Color.BLACK);
        pane.setMargin(new Insets(1, 1, 1, 1));
        pane.wraps = has(ES_MULTILINE) && !has(ES_AUTOHSCROLL | WS_HSCROLL);
        pane.views.passwordMark = has(ES_PASSWORD) ? '*' : 0;
        scroller.addMouseWheelListener(notices);
        scroller.getVerticalScrollBar().addAdjustmentListener(event -> notices.command(ENM_SCROLL, EN_VSCROLL));
        scroller.getHorizontalScrollBar().addAdjustmentListener(event -> notices.command(ENM_SCROLL, EN_HSCROLL));
        setFont(Fonts.standard());
        setText(spec.text());
    }

    @Override
    public JComponent outer() {
        return scroller;
    }

    @Override
    public JComponent inner() {
        return pane;
    }

    @Override
    protected boolean takesEnter() {
        return has(ES_MULTILINE) && pane.isEditable();
    }

    @Override
    protected void applyStyle() {
        pane.setEditable(!has(ES_READONLY));
        pane.scrolls = has(ES_AUTOVSCROLL | WS_VSCROLL);
        pane.keepsSelection = has(ES_NOHIDESEL);
        scroller.setVerticalScrollBarPolicy(
                has(WS_VSCROLL) ? JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED : JScrollPane.VERTICAL_SCROLLBAR_NEVER);
        scroller.setHorizontalScrollBarPolicy(
                has(WS_HSCROLL) ? JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED : JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        if (exStyle() == 0 && !has(WS_BORDER)) {
            scroller.setBorder(BorderFactory.createEmptyBorder());
        }
    }

    /** It goes for all the text. */
    @Override
    public void setFont(Font font) {
        pane.setFont(font);
        formats.changeCharacters(
                SCF_ALL,
                TextFormat.CHARACTERS
                        .withFace(
                                lettering().name().isEmpty()
                                        ? "MS Shell Dlg"
                                        : lettering().name())
                        .with(Field.HEIGHT, font.getSize() * 15)
                        .withEffects(CFE_BOLD, font.isBold())
                        .withEffects(CFE_ITALIC, font.isItalic()));
    }

    @Override
    public String text() {
        return content.text(0, -1, true);
    }

    @Override
    public void setText(String text) {
        content.put(text, false, History.FINAL);
        modified = false;
    }

    @Override
    public void replaceSelection(String text) {
        content.put(text, true, History.OTHER);
    }

    @Override
    public Control.Span selection() {
        return new Control.Span(
                content.text(0, pane.start(), true).length(),
                content.text(0, pane.end(), true).length());
    }

    @Override
    public void changed() {
        modified = true;
        notices.command(ENM_UPDATE, EN_UPDATE);
        notices.command(ENM_CHANGE, EN_CHANGE);
        requestSize();
    }

    @Override
    public void selected() {
        notices.notice(ENM_SELCHANGE, EN_SELCHANGE, pane.start(), pane.end(), selectionType());
    }

    @Override
    public List<Run> admit(List<Run> runs, int replaced) {
        int room = limit - pane.text.getLength() + replaced;
        if (Run.length(runs) > Math.max(0, room)) {
            command(EN_MAXTEXT);
        }
        return has(ES_NUMBER) && !Run.text(runs).chars().allMatch(Character::isDigit)
                ? List.of()
                : Run.first(fitting(runs), room);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = wParam instanceof int[] numbers && numbers.length > 0
                ? numbers[0]
                : wParam instanceof Structure ? 0 : Values.toInt(wParam);
        int[] given = lParam instanceof int[] numbers ? numbers : new int[0];
        return switch (message) {
            case WM_GETTEXTLENGTH -> content.length(true);
            case EM_GETTEXTLENGTHEX ->
                (long) content.length(States.has(first, GT_USECRLF))
                        * (States.has(first, GTL_NUMBYTES) ? Character.BYTES : 1);
            case EM_GETTEXTEX -> {
                int flags = wParam instanceof int[] request ? request[1] : 0;
                boolean part = States.has(flags, GT_SELECTION);
                yield copy(
                        content.text(part ? pane.start() : 0, part ? pane.end() : -1, States.has(flags, GT_USECRLF)),
                        lParam);
            }
            case EM_GETSELTEXT -> copy(content.text(pane.start(), pane.end(), false), lParam);
            case EM_GETTEXTRANGE -> lParam instanceof Structure range ? copyRange(range) : 0;
            case EM_GETLINE ->
                lines.startOf(first) < 0
                        ? 0
                        : copy(
                                content.text(lines.startOf(first), lines.endAround(lines.startOf(first)), false),
                                lParam);
            case EM_SETTEXTEX, EM_REPLACESEL, EM_STREAMIN -> put(message, first, wParam, lParam);
            case EM_STREAMOUT -> lParam instanceof ByteArrayOutputStream out ? content.streamOut(first, out) : 0;
            case EM_FINDTEXT, EM_FINDTEXTEX, EM_FINDTEXTW, EM_FINDTEXTEXW ->
                lParam instanceof Structure search ? content.find(first, search) : -1;
            case EM_FINDWORDBREAK -> content.wordBreak(first, Values.toInt(lParam));
            case EM_GETSEL -> {
                fill(wParam, pane.start());
                fill(lParam, pane.end());
                yield Message.words(pane.start(), pane.end());
            }
            case EM_EXGETSEL -> fill(lParam, pane.start(), pane.end());
            case EM_SETSEL, EM_EXSETSEL -> {
                pane.selectRange(
                        given.length > 1 ? given[0] : first, given.length > 1 ? given[1] : Values.toInt(lParam));
                yield pane.end();
            }
            case EM_SELECTIONTYPE -> selectionType();
            case EM_GETCHARFORMAT -> report(first == 0 ? pane.usual : formats.characters(), given);
            case EM_GETPARAFORMAT -> report(formats.paragraphs(), given);
            case EM_GETMODIFY -> modified ? -1 : 0;
            case EM_GETLIMITTEXT -> limit;
            case EM_GETPASSWORDCHAR -> pane.views.passwordMark;
            case EM_GETAUTOURLDETECT -> pane.detectsLinks ? 1 : 0;
            case EM_AUTOURLDETECT -> {
                pane.detectsLinks = first != 0;
                yield 0;
            }
            case EM_GETEVENTMASK, EM_SETEVENTMASK -> {
                int before = notices.mask;
                notices.mask = message == EM_SETEVENTMASK ? Values.toInt(lParam) : before;
                yield before;
            }
            case EM_SETBKGNDCOLOR -> {
                int before = Bitmap.swapped(pane.getBackground().getRGB()) & Bitmap.RGB;
                setBackground(first != 0 ? -1 : Bitmap.swapped(Values.toInt(lParam)) & Bitmap.RGB);
                yield before;
            }
            case EM_CANPASTE -> pane.isEditable() && RichClipboard.hasText() ? 1 : 0;
            case EM_CANUNDO -> pane.history.past.isEmpty() ? 0 : 1;
            case EM_CANREDO -> pane.history.future.isEmpty() ? 0 : 1;
            case EM_UNDO, WM_UNDO -> pane.revert(pane.history.past, pane.history.future) ? 1 : 0;
            case EM_REDO -> pane.revert(pane.history.future, pane.history.past) ? 1 : 0;
            case EM_GETUNDONAME, EM_GETREDONAME ->
                (message == EM_GETUNDONAME ? pane.history.past : pane.history.future)
                        .stream().mapToInt(History.Step::kind).findFirst().orElse(0);
            case EM_SETUNDOLIMIT -> {
                pane.history.setLimit(Math.max(0, first));
                yield first;
            }
            default -> obey(message, first, lParam, given) ? 1 : place(message, first, wParam, lParam, given);
        };
    }

    private boolean obey(int message, int first, Object lParam, int[] given) {
        switch (message) {
            case EM_SETCHARFORMAT -> formats.changeCharacters(first, TextFormat.CHARACTERS.read(given));
            case EM_SETPARAFORMAT -> formats.changeParagraphs(TextFormat.PARAGRAPHS.read(given));
            case EM_SETFONTSIZE -> formats.grow(first);
            case WM_SETREDRAW -> {
                pane.paused = first == 0;
                pane.repaint();
            }
            case EM_SETMODIFY -> modified = first != 0;
            case EM_SETLIMITTEXT, EM_EXLIMITTEXT -> {
                int wanted = message == EM_EXLIMITTEXT ? Values.toInt(lParam) : first;
                limit = wanted == 0 ? USUAL_LIMIT : wanted < 0 ? Integer.MAX_VALUE : wanted;
            }
            case EM_SETREADONLY -> setStyles(first == 0 ? style() & ~ES_READONLY : style() | ES_READONLY, exStyle());
            case EM_HIDESELECTION -> pane.getCaret().setSelectionVisible(first == 0);
            case EM_EMPTYUNDOBUFFER -> pane.history.clear();
            case EM_STOPGROUPTYPING -> pane.history.stopGrouping();
            case WM_CUT -> pane.cut();
            case WM_COPY -> pane.copy();
            case WM_PASTE, EM_PASTESPECIAL -> pane.paste();
            case WM_CLEAR -> pane.enter(List.of(), History.DELETION);
            case EM_REQUESTRESIZE -> requestSize();
            case EM_SETPASSWORDCHAR -> relayOut(() -> pane.views.passwordMark = (char) first);
            case EM_SETTABSTOPS ->
                relayOut(() -> pane.views.tabs = IntStream.of(given)
                        .limit(first)
                        .map(units -> (int) (units * TWIPS_A_UNIT))
                        .toArray());
            case EM_SETTARGETDEVICE -> relayOut(() -> pane.wraps = Values.toInt(lParam) == 0);
            case EM_SETMARGINS -> {
                Insets old = pane.getMargin();
                dev.tappet.api.desktop.Point sides = Message.point(Values.toLong(lParam));
                pane.setMargin(new Insets(
                        old.top,
                        States.has(first, 1) ? Math.max(1, sides.x()) : old.left,
                        old.bottom,
                        States.has(first, 2) ? Math.max(1, sides.y()) : old.right));
            }
            case EM_SETRECT, EM_SETRECTNP ->
                pane.setMargin(
                        given.length < 4
                                ? new Insets(1, 1, 1, 1)
                                : new Insets(given[1], given[0], 1, Math.max(0, rectangle().width - given[2])));
            case EM_SCROLLCARET -> lines.showCaret();
            case EM_SETSCROLLPOS -> lines.scrollTo(given.length > 1 ? given[0] : 0, given.length > 1 ? given[1] : 0);
            default -> {
                // It embeds no objects, so it has no need of anyone to store them.
                return message == EM_SETOLECALLBACK;
            }
        }
        return true;
    }

    /** The messages about lines, places and sizes. */
    private long place(int message, int first, Object wParam, Object lParam, int[] given) {
        return switch (message) {
            case EM_GETLINECOUNT -> lines.starts().length;
            case EM_LINEINDEX -> lines.startOf(first);
            case EM_LINELENGTH -> lines.lengthAround(first);
            case EM_LINEFROMCHAR, EM_EXLINEFROMCHAR ->
                lines.lineOf(message == EM_LINEFROMCHAR ? first : Values.toInt(lParam));
            case EM_GETFIRSTVISIBLELINE -> lines.firstVisible();
            case EM_POSFROMCHAR -> {
                Rectangle box = lines.placeOf(wParam instanceof int[] ? Values.toInt(lParam) : first);
                yield fill(wParam, box.x, box.y) == 0 ? Message.words(box.x, box.y) : 0;
            }
            case EM_CHARFROMPOS -> given.length > 1 ? lines.offsetAt(given[0], given[1]) : -1;
            case EM_GETSCROLLPOS -> fill(lParam, lines.position().x, lines.position().y);
            case EM_LINESCROLL -> {
                lines.scrollBy(Values.toInt(lParam));
                yield has(ES_MULTILINE) ? 1 : 0;
            }
            case EM_SCROLL, WM_VSCROLL -> Message.words(lines.scroll(first & 0xFFFF), 1);
            case EM_GETRECT -> {
                Insets margin = pane.getMargin();
                yield fill(lParam, margin.left, margin.top, rectangle().width - margin.right, rectangle().height);
            }
            case EM_GETZOOM -> fill(wParam, zoom[0]) & fill(lParam, zoom[1]);
            case EM_SETZOOM -> {
                int second = Values.toInt(lParam);
                double factor = first == 0 && second == 0 ? 1 : (double) first / second;
                if (!(factor > 1.0 / LARGEST_ZOOM && factor < LARGEST_ZOOM)) {
                    yield 0;
                }
                zoom = new int[] {first, second};
                relayOut(() -> pane.views.setZoom(factor));
                yield 1;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    private int put(int message, int flags, Object wParam, Object lParam) {
        if (lParam instanceof ByteArrayInputStream in) {
            byte[] all = in.readAllBytes();
            content.put(
                    all,
                    CodePages.ofStream(flags),
                    States.has(flags, SF_RTF),
                    States.has(flags, SFF_SELECTION),
                    History.OTHER);
            return all.length;
        }
        boolean inSelection = message == EM_REPLACESEL || States.has(flags, ST_SELECTION);
        int kind = States.has(flags, ST_KEEPUNDO) ? History.OTHER : History.FINAL;
        int length = lParam instanceof byte[] bytes && wParam instanceof int[] options
                ? content.put(bytes, CodePages.charset(options[1]), true, inSelection, kind)
                : content.put(Values.toText(lParam), inSelection, kind);
        modified &= inSelection;
        return inSelection ? length : 1;
    }

    private int copyRange(Structure range) {
        String text = content.text(range.getInt("chrg.cpMin"), range.getInt("chrg.cpMax"), false);
        range.setText(text).set("cchTextMax", text.length() + 1L);
        return text.length();
    }

    /** Fills in a struct, whose size stays, and returns the mask. */
    private static int report(TextFormat format, int[] room) {
        int[] struct = format.struct();
        struct[0] = room.length * Integer.BYTES;
        fill(room, struct);
        return struct[1];
    }

    /** A single line ends at the first mark. */
    private List<Run> fitting(List<Run> runs) {
        int mark = has(ES_MULTILINE) ? -1 : Run.text(runs).indexOf('\n');
        return mark < 0 ? runs : Run.first(runs, mark);
    }

    private int selectionType() {
        return pane.end() == pane.start() ? 0 : pane.end() == pane.start() + 1 ? 1 : 5;
    }

    private void requestSize() {
        if (States.has(notices.mask, ENM_REQUESTRESIZE)) {
            lines.layOut();
            notices.notice(
                    ENM_REQUESTRESIZE, EN_REQUESTRESIZE, 0, 0, rectangle().width, pane.getPreferredSize().height);
        }
    }

    private void relayOut(Runnable change) {
        change.run();
        pane.refresh();
    }
}
