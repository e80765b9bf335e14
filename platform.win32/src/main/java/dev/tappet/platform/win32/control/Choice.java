package dev.tappet.platform.win32.control;

import static dev.tappet.platform.win32.sdk.Constants.CBN_SELCHANGE;
import static dev.tappet.platform.win32.sdk.Constants.CBN_SELENDOK;
import static dev.tappet.platform.win32.sdk.Constants.CBS_HASSTRINGS;
import static dev.tappet.platform.win32.sdk.Constants.CBS_OWNERDRAWFIXED;
import static dev.tappet.platform.win32.sdk.Constants.CBS_OWNERDRAWVARIABLE;
import static dev.tappet.platform.win32.sdk.Constants.CB_ADDSTRING;
import static dev.tappet.platform.win32.sdk.Constants.CB_DELETESTRING;
import static dev.tappet.platform.win32.sdk.Constants.CB_GETCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.CB_GETCURSEL;
import static dev.tappet.platform.win32.sdk.Constants.CB_GETLBTEXT;
import static dev.tappet.platform.win32.sdk.Constants.CB_GETLBTEXTLEN;
import static dev.tappet.platform.win32.sdk.Constants.CB_SETCURSEL;
import static dev.tappet.platform.win32.sdk.Constants.LBN_SELCHANGE;
import static dev.tappet.platform.win32.sdk.Constants.LBS_EXTENDEDSEL;
import static dev.tappet.platform.win32.sdk.Constants.LBS_HASSTRINGS;
import static dev.tappet.platform.win32.sdk.Constants.LBS_MULTIPLESEL;
import static dev.tappet.platform.win32.sdk.Constants.LBS_OWNERDRAWFIXED;
import static dev.tappet.platform.win32.sdk.Constants.LBS_OWNERDRAWVARIABLE;
import static dev.tappet.platform.win32.sdk.Constants.LB_ADDSTRING;
import static dev.tappet.platform.win32.sdk.Constants.LB_DELETESTRING;
import static dev.tappet.platform.win32.sdk.Constants.LB_GETCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.LB_GETSEL;
import static dev.tappet.platform.win32.sdk.Constants.LB_GETTEXT;
import static dev.tappet.platform.win32.sdk.Constants.LB_GETTEXTLEN;
import static dev.tappet.platform.win32.sdk.Constants.LB_SETCURSEL;
import static dev.tappet.platform.win32.sdk.Constants.LB_SETSEL;

import com.sun.jna.Native;
import dev.tappet.api.desktop.Item;
import dev.tappet.platform.win32.window.Handle;

/** An entry of a list box or a combo box. */
record Choice(Handle control, Messages messages, int index) implements Item {
    static final Messages OF_LIST_BOX = new Messages(
            LB_GETCOUNT,
            LB_GETTEXTLEN,
            LB_GETTEXT,
            LB_ADDSTRING,
            LB_DELETESTRING,
            LBS_OWNERDRAWFIXED | LBS_OWNERDRAWVARIABLE,
            LBS_HASSTRINGS);
    static final Messages OF_COMBO_BOX = new Messages(
            CB_GETCOUNT,
            CB_GETLBTEXTLEN,
            CB_GETLBTEXT,
            CB_ADDSTRING,
            CB_DELETESTRING,
            CBS_OWNERDRAWFIXED | CBS_OWNERDRAWVARIABLE,
            CBS_HASSTRINGS);

    private static final int ROOM_TO_GROW = 8192;

    /** The two controls do the same things by different numbers. */
    record Messages(int size, int length, int text, int add, int delete, int drawnStyles, int stringsStyle) {
        /** A list that its program draws may hold numbers in place of text, often addresses that the program follows. */
        boolean holdsText(Handle control) {
            int style = control.info().dwStyle;
            return (style & drawnStyles) == 0 || (style & stringsStyle) != 0;
        }

        long count(Handle control) {
            return control.send(size, 0, 0);
        }
    }

    @Override
    public String text(int column) {
        int length = column == 0 && messages.holdsText(control) ? (int) control.send(messages.length(), index, 0) : -1;
        if (length < 0) {
            return "";
        }
        // The message takes no capacity, and the entry may change before it arrives.
        char[] text = new char[length + ROOM_TO_GROW];
        control.send(messages.text(), index, text);
        return Native.toString(text);
    }

    @Override
    public boolean isSelected() {
        return isInComboBox() ? control.send(CB_GETCURSEL, 0, 0) == index : (int) control.send(LB_GETSEL, index, 0) > 0;
    }

    @Override
    public boolean setSelected(boolean selected) {
        if (isInComboBox()) {
            control.send(CB_SETCURSEL, selected ? index : -1, 0);
            Win32Control.notifyParent(control, CBN_SELENDOK);
        } else if ((control.info().dwStyle & (LBS_MULTIPLESEL | LBS_EXTENDEDSEL)) != 0) {
            control.send(LB_SETSEL, selected ? 1 : 0, index);
        } else {
            control.send(LB_SETCURSEL, selected ? index : -1, 0);
        }
        boolean done = isSelected() == selected;
        Win32Control.notifyParent(control, isInComboBox() ? CBN_SELCHANGE : LBN_SELCHANGE);
        return done;
    }

    private boolean isInComboBox() {
        return messages.equals(OF_COMBO_BOX);
    }
}
