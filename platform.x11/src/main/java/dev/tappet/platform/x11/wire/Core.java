package dev.tappet.platform.x11.wire;

/** Numbers of the core protocol. */
public final class Core {
    public static final int CREATE_WINDOW = 1;
    public static final int CHANGE_WINDOW_ATTRIBUTES = 2;
    public static final int GET_WINDOW_ATTRIBUTES = 3;
    public static final int MAP_WINDOW = 8;
    public static final int UNMAP_WINDOW = 10;
    public static final int CONFIGURE_WINDOW = 12;
    public static final int GET_GEOMETRY = 14;
    public static final int QUERY_TREE = 15;
    public static final int INTERN_ATOM = 16;
    public static final int CHANGE_PROPERTY = 18;
    public static final int DELETE_PROPERTY = 19;
    public static final int GET_PROPERTY = 20;
    public static final int SET_SELECTION_OWNER = 22;
    public static final int GET_SELECTION_OWNER = 23;
    public static final int CONVERT_SELECTION = 24;
    public static final int SEND_EVENT = 25;
    public static final int GRAB_KEY = 33;
    public static final int UNGRAB_KEY = 34;
    public static final int ALLOW_EVENTS = 35;
    public static final int QUERY_POINTER = 38;
    public static final int TRANSLATE_COORDINATES = 40;
    public static final int SET_INPUT_FOCUS = 42;
    public static final int GET_INPUT_FOCUS = 43;
    public static final int QUERY_KEYMAP = 44;
    public static final int GET_IMAGE = 73;
    public static final int QUERY_EXTENSION = 98;
    public static final int CHANGE_KEYBOARD_MAPPING = 100;
    public static final int KILL_CLIENT = 113;
    public static final int GET_POINTER_MAPPING = 117;

    public static final int KEY_PRESS = 2;
    public static final int KEY_RELEASE = 3;
    public static final int BUTTON_PRESS = 4;
    public static final int BUTTON_RELEASE = 5;
    public static final int MOTION_NOTIFY = 6;
    public static final int UNMAP_NOTIFY = 18;
    public static final int PROPERTY_NOTIFY = 28;
    public static final int SELECTION_CLEAR = 29;
    public static final int SELECTION_REQUEST = 30;
    public static final int SELECTION_NOTIFY = 31;
    public static final int CLIENT_MESSAGE = 33;

    public static final int GENERIC_EVENT = 35;

    public static final int SUBSTRUCTURE_NOTIFY_MASK = 1 << 19;
    public static final int WINDOW_MANAGER_MASK = SUBSTRUCTURE_NOTIFY_MASK | 1 << 20;
    public static final int PROPERTY_CHANGE_MASK = 1 << 22;

    /** In place of a window, the focus is on whichever one the pointer is in. */
    public static final int POINTER_ROOT = 1;

    private Core() {}
}
