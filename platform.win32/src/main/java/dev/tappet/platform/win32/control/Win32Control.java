package dev.tappet.platform.win32.control;

import static com.sun.jna.platform.win32.WinUser.BS_AUTO3STATE;
import static com.sun.jna.platform.win32.WinUser.BS_AUTOCHECKBOX;
import static com.sun.jna.platform.win32.WinUser.BS_AUTORADIOBUTTON;
import static com.sun.jna.platform.win32.WinUser.BS_TYPEMASK;
import static com.sun.jna.platform.win32.WinUser.GA_PARENT;
import static com.sun.jna.platform.win32.WinUser.GA_ROOT;
import static com.sun.jna.platform.win32.WinUser.GCL_STYLE;
import static com.sun.jna.platform.win32.WinUser.GWL_STYLE;
import static com.sun.jna.platform.win32.WinUser.SW_HIDE;
import static com.sun.jna.platform.win32.WinUser.SW_SHOWNOACTIVATE;
import static com.sun.jna.platform.win32.WinUser.WS_DISABLED;
import static dev.tappet.platform.win32.sdk.Constants.BM_CLICK;
import static dev.tappet.platform.win32.sdk.Constants.BM_GETCHECK;
import static dev.tappet.platform.win32.sdk.Constants.BM_SETCHECK;
import static dev.tappet.platform.win32.sdk.Constants.BN_CLICKED;
import static dev.tappet.platform.win32.sdk.Constants.BST_CHECKED;
import static dev.tappet.platform.win32.sdk.Constants.BST_UNCHECKED;
import static dev.tappet.platform.win32.sdk.Constants.CB_SHOWDROPDOWN;
import static dev.tappet.platform.win32.sdk.Constants.CS_DBLCLKS;
import static dev.tappet.platform.win32.sdk.Constants.EM_GETSEL;
import static dev.tappet.platform.win32.sdk.Constants.EM_REPLACESEL;
import static dev.tappet.platform.win32.sdk.Constants.HDM_GETITEMCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETHEADER;
import static dev.tappet.platform.win32.sdk.Constants.LVM_GETITEMCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.LVM_SETVIEW;
import static dev.tappet.platform.win32.sdk.Constants.LVS_TYPEMASK;
import static dev.tappet.platform.win32.sdk.Constants.LV_VIEW_DETAILS;
import static dev.tappet.platform.win32.sdk.Constants.LV_VIEW_ICON;
import static dev.tappet.platform.win32.sdk.Constants.LV_VIEW_LIST;
import static dev.tappet.platform.win32.sdk.Constants.LV_VIEW_SMALLICON;
import static dev.tappet.platform.win32.sdk.Constants.MK_LBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.MK_MBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.MK_RBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.SB_GETPARTS;
import static dev.tappet.platform.win32.sdk.Constants.SB_GETTEXTW;
import static dev.tappet.platform.win32.sdk.Constants.TCM_GETITEMCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.TVGN_ROOT;
import static dev.tappet.platform.win32.sdk.Constants.TVM_GETNEXTITEM;
import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;
import static dev.tappet.platform.win32.sdk.Constants.WM_MBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_RBUTTONDOWN;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinUser.GUITHREADINFO;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.win32.input.PostedKeyboard;
import dev.tappet.platform.win32.screen.Win32Screen;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.window.Handle;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A child window. */
record Win32Control(Handle control, String className) implements Control {
    private static final Map<String, Integer> VIEWS = Map.of(
            "list",
            LV_VIEW_LIST,
            "details",
            LV_VIEW_DETAILS,
            "smallicons",
            LV_VIEW_SMALLICON,
            "largeicons",
            LV_VIEW_ICON);

    /** Tells a control's parent of a change, as the control does only when the user makes one. */
    static void notifyParent(Handle control, int notification) {
        control.ancestor(GA_PARENT)
                .post(WM_COMMAND, pair(Dlls.User.DLL.getDlgCtrlID(control.hwnd()), notification), control.value());
    }

    /** Two 16-bit numbers in one parameter of a message. */
    static long pair(int low, int high) {
        return (low & 0xFFFFL) | ((high & 0xFFFFL) << Short.SIZE);
    }

    @Override
    public long handle() {
        return control.value();
    }

    @Override
    public int id() {
        return Dlls.User.DLL.getDlgCtrlID(control.hwnd());
    }

    @Override
    public String name() {
        if (!className.startsWith("WindowsForms")) {
            return "";
        }
        int message = User32.INSTANCE.RegisterWindowMessage("WM_GETCONTROLNAME");
        return Remote.in(control, remote -> remote.textFrom(message, Remote.LONGEST_TEXT));
    }

    @Override
    public int depth() {
        Handle top = control.ancestor(GA_ROOT);
        int depth = 0;
        for (Handle parent = control.ancestor(GA_PARENT); !parent.equals(top); parent = parent.ancestor(GA_PARENT)) {
            depth++;
        }
        return depth;
    }

    @Override
    public String text() {
        return control.text();
    }

    @Override
    public boolean isPassword() {
        int getPasswordCharacter = 0xD2;
        return Kind.of(className) == Kind.EDIT && control.send(getPasswordCharacter, 0, 0) != 0;
    }

    @Override
    public Area bounds() {
        return Win32Screen.areaOf(control.info().rcWindow);
    }

    @Override
    public boolean isVisible() {
        return User32.INSTANCE.IsWindowVisible(control.hwnd());
    }

    @Override
    public boolean isEnabled() {
        return (control.info().dwStyle & WS_DISABLED) == 0;
    }

    @Override
    public boolean isFocused() {
        return Handle.of(control.threadInfo().hwndFocus).filter(control::equals).isPresent();
    }

    @Override
    public boolean focus() {
        Handle.Attachment attachment = control.attach();
        try (attachment) {
            // The result is the control that had the focus, and there may have been none. A combo box passes it on.
            return User32.INSTANCE.SetFocus(control.hwnd()) != null
                    || Handle.of(control.threadInfo().hwndFocus)
                            .filter(focused -> focused.equals(control)
                                    || Handle.within(control).contains(focused))
                            .isPresent();
        }
    }

    @Override
    public boolean click(Mouse.Button button, int clicks, @Nullable Point offset) {
        if (button == Mouse.Button.BACK || button == Mouse.Button.FORWARD) {
            return false;
        }
        Area client = Win32Screen.areaOf(control.info().rcClient);
        long place = offset == null ? pair(client.width() / 2, client.height() / 2) : pair(offset.x(), offset.y());
        boolean left = button == Mouse.Button.LEFT;
        int down = left ? WM_LBUTTONDOWN : button == Mouse.Button.RIGHT ? WM_RBUTTONDOWN : WM_MBUTTONDOWN;
        int held = left ? MK_LBUTTON : button == Mouse.Button.RIGHT ? MK_RBUTTON : MK_MBUTTON;
        // Each button's three messages are numbered alike. Only a class that asks for them gets double clicks.
        int toDouble = (User32.INSTANCE.GetClassLong(control.hwnd(), GCL_STYLE) & CS_DBLCLKS) == 0
                ? 0
                : WM_LBUTTONDBLCLK - WM_LBUTTONDOWN;
        for (int i = 0; i < clicks; i++) {
            control.post(down + i % 2 * toDouble, held, place);
            control.post(down + (WM_LBUTTONUP - WM_LBUTTONDOWN), 0, place);
        }
        return true;
    }

    @Override
    public Optional<Keyboard> keyboard() {
        return Optional.of(new PostedKeyboard(control));
    }

    @Override
    public void setText(String text) {
        control.setText(text);
    }

    @Override
    public void setVisible(boolean visible) {
        control.show(visible ? SW_SHOWNOACTIVATE : SW_HIDE);
    }

    @Override
    public void setEnabled(boolean enabled) {
        control.enable(enabled);
    }

    @Override
    public void setBounds(Area bounds) {
        control.move(bounds.relativeTo(
                Win32Screen.areaOf(control.ancestor(GA_PARENT).info().rcClient).origin()));
    }

    @Override
    public boolean isChecked() {
        return control.send(BM_GETCHECK, 0, 0) == BST_CHECKED;
    }

    /** A click lets a radio button clear the others, and tells the program. No click clears a radio button. */
    @Override
    public void setChecked(boolean checked) {
        if (isChecked() == checked) {
            return;
        }
        int type = control.info().dwStyle & BS_TYPEMASK;
        if (type == BS_AUTOCHECKBOX || type == BS_AUTO3STATE || (type == BS_AUTORADIOBUTTON && !checked)) {
            control.send(BM_SETCHECK, checked ? BST_CHECKED : BST_UNCHECKED, 0);
            notifyParent(control, BN_CLICKED);
        } else {
            control.send(BM_CLICK, 0, 0);
            // The click may come to nothing in a dialog that is not active, and the message does not tell.
            if (type == BS_AUTORADIOBUTTON && !isChecked()) {
                throw new RefusedException("the button did not take the click; activate its window first");
            }
        }
    }

    @Override
    public Span selection() {
        if (Kind.of(className) != Kind.EDIT) {
            return Control.super.selection();
        }
        // The result has only 16 bits for each end, so the ends are asked for by address.
        try (Memory ends = new Memory(2L * Integer.BYTES)) {
            ends.clear();
            control.send(EM_GETSEL, Pointer.nativeValue(ends), Pointer.nativeValue(ends) + Integer.BYTES);
            return new Span(ends.getInt(0), ends.getInt(Integer.BYTES));
        }
    }

    @Override
    public void replaceSelection(String text) {
        control.send(EM_REPLACESEL, 1, text);
    }

    @Override
    public Optional<Point> caret() {
        GUITHREADINFO info = control.threadInfo();
        return Handle.of(info.hwndCaret)
                .filter(control::equals)
                .map(owner -> Win32Screen.areaOf(owner.info().rcClient)
                        .origin()
                        .plus(Win32Screen.areaOf(info.rcCaret).origin()));
    }

    @Override
    public List<Item> items() {
        return switch (Kind.of(className)) {
            case LIST_BOX, COMBO_BOX ->
                numbered(choices().count(control), index -> new Choice(control, choices(), index));
            case LIST_VIEW -> numbered(control.send(LVM_GETITEMCOUNT, 0, 0), index -> new Row(control, index));
            case TABS -> numbered(control.send(TCM_GETITEMCOUNT, 0, 0), index -> new Tab(control, index));
            case STATUS_BAR ->
                numbered(Math.max(1, control.send(SB_GETPARTS, 0, 0)), index -> column -> statusText(index));
            case TREE -> Branch.siblings(control, control.send(TVM_GETNEXTITEM, TVGN_ROOT, 0));
            case EDIT, OTHER -> List.of();
        };
    }

    @Override
    public int columns() {
        long header = Kind.of(className) == Kind.LIST_VIEW ? control.send(LVM_GETHEADER, 0, 0) : 0;
        return header == 0 ? 1 : Math.max(0, (int) new Handle(header).send(HDM_GETITEMCOUNT, 0, 0));
    }

    @Override
    public void addItem(String text) {
        if (!choices().holdsText(control)) {
            throw new RefusedException("the list holds no text, since its program draws the entries");
        } else if ((int) control.send(choices().add(), 0, text) < 0) {
            throw new RefusedException("the list has no room for another entry");
        }
    }

    @Override
    public void removeItem(int index) {
        if ((int) control.send(choices().delete(), index, 0) < 0) {
            throw new RefusedException("the list has no entry " + index);
        }
    }

    @Override
    public void setDroppedDown(boolean shown) {
        control.send(CB_SHOWDROPDOWN, shown ? 1 : 0, 0);
    }

    @Override
    public void setView(String view) {
        Integer code = VIEWS.get(view);
        if (code == null || Kind.of(className) != Kind.LIST_VIEW) {
            Control.super.setView(view);
        } else if (control.send(LVM_SETVIEW, code, 0) != 1) {
            // Before version 6 of the common controls, the view is a style with the same numbers.
            // The result is the old style, which for a child window is never 0.
            int style = (control.info().dwStyle & ~LVS_TYPEMASK) | code;
            control.require(User32.INSTANCE.SetWindowLong(control.hwnd(), GWL_STYLE, style) != 0, "change a view");
        }
    }

    @Override
    public void sendCommand(int id) {
        control.ancestor(GA_PARENT).post(WM_COMMAND, pair(id, 0), control.value());
    }

    private Choice.Messages choices() {
        return switch (Kind.of(className)) {
            case LIST_BOX -> Choice.OF_LIST_BOX;
            case COMBO_BOX -> Choice.OF_COMBO_BOX;
            default -> throw new RefusedException("this " + className + " control is no list box or combo box");
        };
    }

    private String statusText(int part) {
        return Remote.in(control, remote -> remote.textFrom(SB_GETTEXTW, part));
    }

    /** A virtual list may have millions of rows, of which a script wants one. */
    private static List<Item> numbered(long count, IntFunction<Item> item) {
        return new AbstractList<>() {
            @Override
            public Item get(int index) {
                return item.apply(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return Math.max(0, (int) count);
            }
        };
    }
}
