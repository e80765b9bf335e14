package dev.tappet.platform.freedesktop.atspi;

/** AT-SPI's roles, and the Windows classes that do their jobs. */
final class Roles {
    static final int INVALID = 0;
    static final int ALERT = 2;
    static final int CALENDAR = 5;
    static final int CHECK_BOX = 7;
    static final int CHECK_MENU_ITEM = 8;
    static final int COMBO_BOX = 11;
    static final int DIALOG = 16;
    static final int FILE_CHOOSER = 19;
    static final int FRAME = 23;
    static final int ICON = 26;
    static final int IMAGE = 27;
    static final int LABEL = 29;
    static final int LIST = 31;
    static final int MENU = 33;
    static final int MENU_BAR = 34;
    static final int MENU_ITEM = 35;
    static final int PAGE_TAB = 37;
    static final int PAGE_TAB_LIST = 38;
    static final int PANEL = 39;
    static final int PASSWORD_TEXT = 40;
    static final int POPUP_MENU = 41;
    static final int PROGRESS_BAR = 42;
    static final int PUSH_BUTTON = 43;
    static final int RADIO_BUTTON = 44;
    static final int RADIO_MENU_ITEM = 45;
    static final int SCROLL_BAR = 48;
    static final int SCROLL_PANE = 49;
    static final int SLIDER = 51;
    static final int SPIN_BUTTON = 52;
    static final int STATUS_BAR = 54;
    static final int TABLE = 55;
    static final int TERMINAL = 60;
    static final int TEXT = 61;
    static final int TOGGLE_BUTTON = 62;
    static final int TOOL_BAR = 63;
    static final int TREE = 65;
    static final int TREE_TABLE = 66;
    static final int UNKNOWN = 67;
    static final int VIEWPORT = 68;
    static final int PARAGRAPH = 73;
    static final int ENTRY = 79;
    static final int HEADING = 83;
    static final int SECTION = 85;
    static final int LINK = 88;
    static final int DOCUMENT_TEXT = 94;
    static final int DOCUMENT_WEB = 95;
    static final int LIST_BOX = 98;
    static final int GROUPING = 99;
    static final int LEVEL_BAR = 103;
    static final int STATIC = 116;
    static final int MENU_BUTTON = 129;
    static final int SWITCH = 130;

    private Roles() {}

    /** The empty text for what only lays other things out. */
    static String className(int role, Toolkit toolkit) {
        // Chromium has an object for each run of text, and Gecko keeps the text in the block around it.
        return switch (role) {
            case LABEL -> toolkit == Toolkit.CHROMIUM ? "" : "Static";
            case PARAGRAPH -> toolkit == Toolkit.GECKO ? "Static" : "";
            case PUSH_BUTTON, TOGGLE_BUTTON, CHECK_BOX, RADIO_BUTTON, MENU_BUTTON, SWITCH -> "Button";
            case TEXT, ENTRY, PASSWORD_TEXT, SPIN_BUTTON, TERMINAL, DOCUMENT_TEXT -> "Edit";
            case STATIC, HEADING, ICON, IMAGE -> "Static";
            case COMBO_BOX -> "ComboBox";
            case LIST, LIST_BOX -> "ListBox";
            case TABLE -> "SysListView32";
            case TREE, TREE_TABLE -> "SysTreeView32";
            case PAGE_TAB_LIST -> "SysTabControl32";
            case STATUS_BAR -> "msctls_statusbar32";
            case PROGRESS_BAR, LEVEL_BAR -> "msctls_progress32";
            case SLIDER -> "msctls_trackbar32";
            case TOOL_BAR -> "ToolbarWindow32";
            case SCROLL_BAR -> "ScrollBar";
            case CALENDAR -> "SysMonthCal32";
            case LINK -> "SysLink";
            default -> "";
        };
    }

    static boolean isField(int role) {
        return className(role, Toolkit.GTK_3).equals("Edit");
    }

    /** Whether controls can lie within it. The entries of menus and lists are no controls, and may be very many. */
    static boolean holdsControls(int role, Toolkit toolkit) {
        return switch (role) {
            case MENU, MENU_BAR, POPUP_MENU -> false;
            case PAGE_TAB_LIST, TOOL_BAR, STATUS_BAR -> true;
            case COMBO_BOX -> toolkit == Toolkit.GTK_3;
            // The settings of GNOME's programs are rows of lists.
            case LIST -> toolkit.isBrowser() || toolkit == Toolkit.GTK_4;
            case LABEL, PARAGRAPH, TABLE -> toolkit.isBrowser() || role == PARAGRAPH;
            default -> className(role, toolkit).isEmpty();
        };
    }
}
