package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;
import static dev.tappet.plugin.gui.form.Styles.ACS_TRANSPARENT;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTOCHECKBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTORADIOBUTTON;
import static dev.tappet.plugin.gui.form.Styles.BS_GROUPBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;
import static dev.tappet.plugin.gui.form.Styles.ES_AUTOHSCROLL;
import static dev.tappet.plugin.gui.form.Styles.ES_MULTILINE;
import static dev.tappet.plugin.gui.form.Styles.ES_READONLY;
import static dev.tappet.plugin.gui.form.Styles.LBS_NOTIFY;
import static dev.tappet.plugin.gui.form.Styles.LVS_REPORT;
import static dev.tappet.plugin.gui.form.Styles.SS_BITMAP;
import static dev.tappet.plugin.gui.form.Styles.SS_ICON;
import static dev.tappet.plugin.gui.form.Styles.SS_NOTIFY;
import static dev.tappet.plugin.gui.form.Styles.SS_OWNERDRAW;
import static dev.tappet.plugin.gui.form.Styles.TCS_TOOLTIPS;
import static dev.tappet.plugin.gui.form.Styles.UDS_ALIGNLEFT;
import static dev.tappet.plugin.gui.form.Styles.UDS_ALIGNRIGHT;
import static dev.tappet.plugin.gui.form.Styles.UDS_SETBUDDYINT;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CLIENTEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOPMOST;
import static dev.tappet.plugin.gui.form.Styles.WS_GROUP;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.RichMessages;
import dev.tappet.plugin.gui.form.States;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of control that have a place, with AutoIt's defaults for each. */
public enum ControlType {
    LABEL("Static", 0, SS_NOTIFY, 0, Docking.AUTO),
    PICTURE("Static", SS_NOTIFY, SS_BITMAP, 0, Docking.SIZE),
    ICON("Static", SS_NOTIFY, SS_ICON | WS_TABSTOP, 0, Docking.SIZE),
    GRAPHIC("Static", SS_NOTIFY, SS_OWNERDRAW, 0, Docking.SIZE),
    OBJECT("Static", 0, WS_TABSTOP, 0, Docking.SIZE),
    BUTTON("Button", 0, WS_TABSTOP, 0, Docking.SIZE),
    CUSTOM("Button", 0, WS_TABSTOP, 0, Docking.SIZE),
    CHECKBOX("Button", 0, WS_TABSTOP, 0, Docking.HEIGHT),
    RADIO("Button", 0, BS_AUTORADIOBUTTON, 0, Docking.HEIGHT),
    GROUP("Button", 0, BS_GROUPBOX | WS_GROUP, 0, Docking.AUTO),
    INPUT("Edit", ES_AUTOHSCROLL, 0, WS_EX_CLIENTEDGE, Docking.HEIGHT),
    EDIT("Edit", 0x0030_10C0, ES_MULTILINE, WS_EX_CLIENTEDGE, Docking.AUTO),
    COMBO("ComboBox", 0x0020_0042, WS_TABSTOP, WS_EX_CLIENTEDGE, Docking.HEIGHT),
    COMBO_EX("ComboBoxEx32", 0x0020_0002, WS_TABSTOP, 0, Docking.HEIGHT),
    HEADER("SysHeader32", 0, 0, 0, Docking.NONE),
    REBAR("ReBarWindow32", 0, 0, 0, Docking.NONE),
    LIST("ListBox", 0x00A0_0002, LBS_NOTIFY | WS_TABSTOP, WS_EX_CLIENTEDGE, Docking.AUTO),
    DATE("SysDateTimePick32", 0x4, WS_TABSTOP, WS_EX_CLIENTEDGE, Docking.HEIGHT),
    MONTH("SysMonthCal32", 0, WS_TABSTOP, WS_EX_CLIENTEDGE, Docking.SIZE),
    PROGRESS("msctls_progress32", 0, 0, 0, Docking.AUTO),
    SLIDER("msctls_trackbar32", 0x1, 0, 0, Docking.AUTO),
    UP_DOWN("msctls_updown32", 0, UDS_SETBUDDYINT, 0, Docking.SIZE),
    STATUS_BAR("msctls_statusbar32", 0, 0, 0, Docking.STATUS_BAR),
    TOOLBAR("ToolbarWindow32", 0, 0, 0, Docking.NONE),
    TABS("SysTabControl32", 0, WS_CLIPSIBLINGS | WS_TABSTOP | TCS_TOOLTIPS, 0, Docking.SIZE),
    TREE("SysTreeView32", 0x37, WS_TABSTOP, 0, Docking.AUTO),
    LIST_VIEW("SysListView32", 0xC, LVS_REPORT | WS_TABSTOP, 0x220, Docking.AUTO),
    RICH_EDIT(RichMessages.RICH_EDIT, 0, 0, WS_EX_CLIENTEDGE, Docking.NONE),
    ADDRESS("SysIPAddress32", 0, WS_TABSTOP, 0, Docking.NONE),
    SCROLL_BAR("ScrollBar", 0, 0, 0, Docking.NONE),
    ANIMATION("SysAnimate32", 0, 0, 0, Docking.SIZE);

    /** AutoIt's own flag, which Windows does not know. */
    private static final int ACS_NONTRANSPARENT = 0x10;

    private final String className;
    private final int usualStyle;
    private final int forcedStyle;
    private final int usualExStyle;
    private final int docking;

    ControlType(String className, int usualStyle, int forcedStyle, int usualExStyle, int docking) {
        this.className = className;
        this.usualStyle = usualStyle;
        this.forcedStyle = forcedStyle;
        this.usualExStyle = usualExStyle;
        this.docking = docking;
    }

    public String className() {
        return className;
    }

    public int docking() {
        return docking;
    }

    /** What becomes of the style that a script gives, where -1 is the default. */
    public int style(int given) {
        int style = (given == -1 ? usualStyle : given) | forcedStyle;
        return style
                | switch (this) {
                    case CHECKBOX -> States.has(style, BS_TYPEMASK) ? 0 : BS_AUTOCHECKBOX;
                    case INPUT, EDIT -> States.has(style, ES_READONLY) ? 0 : WS_TABSTOP;
                    case UP_DOWN -> States.has(style, UDS_ALIGNLEFT) ? 0 : UDS_ALIGNRIGHT;
                    case ANIMATION -> States.has(style, ACS_NONTRANSPARENT) ? 0 : ACS_TRANSPARENT;
                    default -> 0;
                };
    }

    public int exStyle(int given) {
        return (given == -1 ? usualExStyle : given) | (this == TABS ? WS_EX_TOPMOST : 0);
    }

    /** What becomes of the style that {@code GUICtrlSetStyle} gives. Most types lose what they were forced to have. */
    public int restyled(int given) {
        return switch (this) {
            case INPUT, EDIT, PICTURE, ICON, GRAPHIC -> style(given) & ~(forcedStyle & WS_TABSTOP);
            case TABS -> given | WS_CLIPSIBLINGS;
            default -> given;
        };
    }

    /** Its size if the script gives none, or {@code null} if that is the size of the control before it. */
    public @Nullable Size naturalSize(Supplier<Size> fitted) {
        return switch (this) {
            case LABEL, BUTTON, CUSTOM, CHECKBOX, RADIO -> fitted.get();
            case ICON -> new Size(32, 32);
            case GRAPHIC -> new Size(150, 150);
            default -> null;
        };
    }

    /** Its size if the script gives none, and no control came before it. */
    public Size usualSize() {
        return switch (this) {
            case INPUT, DATE, PROGRESS, SLIDER -> new Size(200, 20);
            case PICTURE, TABS, TREE, LIST_VIEW -> new Size(150, 150);
            case ANIMATION -> new Size(0, 0);
            case MONTH -> new Size(227, 162);
            default -> new Size(200, 150);
        };
    }

    /** Whether the text that it is made with is its window's text. */
    public boolean showsText() {
        return className.equals("Static") || className.equals("Button") || className.equals("Edit");
    }

    public boolean takesColours() {
        return switch (this) {
            case PICTURE, ICON, DATE, MONTH, TABS, ANIMATION, OBJECT -> false;
            default -> true;
        };
    }

    public PlacedControl create(PlacedControl.Parts parts) {
        return switch (this) {
            case LABEL, RICH_EDIT, ADDRESS, SCROLL_BAR, GROUP, OBJECT, STATUS_BAR, TOOLBAR -> new PlacedControl(parts);
            case PICTURE, ICON -> new PictureControl(parts);
            case GRAPHIC -> new GraphicControl(parts);
            case BUTTON, CHECKBOX, RADIO -> new ButtonControl(parts);
            case CUSTOM -> new CustomElement(parts);
            case INPUT, EDIT -> new EditControl(parts);
            case HEADER, REBAR -> new PlacedControl(parts);
            case COMBO, COMBO_EX, LIST -> new ChoiceControl(parts);
            case DATE, MONTH -> new DateControl(parts);
            case PROGRESS, SLIDER, UP_DOWN -> new RangeControl(parts);
            case TABS -> new TabControl(parts);
            case TREE -> new TreeControl(parts);
            case LIST_VIEW -> new ListViewControl(parts);
            case ANIMATION -> new AnimationControl(parts);
        };
    }
}
