package dev.tappet.platform.freedesktop.atspi;

/** AT-SPI's roles, and the Windows classes that do their jobs. */
final class Roles {
    static final int CHECK_BOX = 7;

    static final int COMBO_BOX = 11;
    static final int LIST = 31;
    static final int MENU = 33;
    static final int MENU_BAR = 34;
    static final int PAGE_TAB_LIST = 38;
    static final int POPUP_MENU = 41;
    static final int PROGRESS_BAR = 42;
    static final int RADIO_BUTTON = 44;
    static final int SCROLL_BAR = 48;
    static final int SEPARATOR = 50;
    static final int SLIDER = 51;
    static final int STATUS_BAR = 54;
    static final int TABLE = 55;
    static final int TOGGLE_BUTTON = 62;
    static final int TREE = 65;
    static final int TREE_TABLE = 66;
    static final int LIST_BOX = 98;

    private static final int CALENDAR = 5;
    private static final int ICON = 26;
    private static final int IMAGE = 27;
    private static final int LABEL = 29;
    private static final int PASSWORD_TEXT = 40;
    private static final int PUSH_BUTTON = 43;
    private static final int SPIN_BUTTON = 52;
    private static final int TERMINAL = 60;
    private static final int TEXT = 61;
    private static final int TOOL_BAR = 63;
    private static final int ENTRY = 79;
    private static final int HEADING = 83;
    private static final int LINK = 88;
    private static final int DOCUMENT_TEXT = 94;
    private static final int LEVEL_BAR = 103;
    private static final int STATIC = 116;
    private static final int MENU_BUTTON = 129;
    private static final int SWITCH = 130;

    private Roles() {}

    /** The empty text for what only lays other things out. */
    static String className(int role) {
        return switch (role) {
            case PUSH_BUTTON, TOGGLE_BUTTON, CHECK_BOX, RADIO_BUTTON, MENU_BUTTON, SWITCH -> "Button";
            case TEXT, ENTRY, PASSWORD_TEXT, SPIN_BUTTON, TERMINAL, DOCUMENT_TEXT -> "Edit";
            case LABEL, STATIC, HEADING, ICON, IMAGE -> "Static";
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

    /** Whether controls can lie within it. The entries of menus and lists are no controls, and may be very many. */
    static boolean holdsControls(int role) {
        return switch (role) {
            case MENU, MENU_BAR, POPUP_MENU -> false;
            case COMBO_BOX, PAGE_TAB_LIST, TOOL_BAR, STATUS_BAR -> true;
            default -> className(role).isEmpty();
        };
    }
}
