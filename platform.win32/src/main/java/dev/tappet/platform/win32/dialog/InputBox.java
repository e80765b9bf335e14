package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;
import static dev.tappet.platform.win32.sdk.DialogConstants.DS_3DLOOK;
import static dev.tappet.platform.win32.sdk.DialogConstants.DS_CENTER;
import static dev.tappet.platform.win32.sdk.DialogConstants.DS_SETFOREGROUND;
import static dev.tappet.platform.win32.sdk.DialogConstants.DS_SHELLFONT;
import static dev.tappet.platform.win32.sdk.DialogConstants.EM_LIMITTEXT;
import static dev.tappet.platform.win32.sdk.DialogConstants.EM_SETPASSWORDCHAR;
import static dev.tappet.platform.win32.sdk.DialogConstants.ES_AUTOHSCROLL;
import static dev.tappet.platform.win32.sdk.DialogConstants.IDCANCEL;
import static dev.tappet.platform.win32.sdk.DialogConstants.IDOK;
import static dev.tappet.platform.win32.sdk.DialogConstants.MONITOR_DEFAULTTONULL;
import static dev.tappet.platform.win32.sdk.DialogConstants.WM_GETMINMAXINFO;
import static dev.tappet.platform.win32.sdk.DialogConstants.WM_INITDIALOG;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_BORDER;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_EX_APPWINDOW;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_GROUP;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_SYSMENU;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_THICKFRAME;
import static dev.tappet.platform.win32.sdk.GuiConstants.BS_DEFPUSHBUTTON;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ALLCHILDREN;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_ERASE;
import static dev.tappet.platform.win32.sdk.GuiConstants.RDW_INVALIDATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOACTIVATE;
import static dev.tappet.platform.win32.sdk.GuiConstants.SWP_NOZORDER;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_SIZE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CAPTION;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_CHILD;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_POPUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_TABSTOP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WS_VISIBLE;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.gui.DialogService.Placing;
import dev.tappet.api.gui.DialogService.Question;
import dev.tappet.api.gui.DialogService.Setting;
import dev.tappet.platform.win32.gui.Win32Toolkit;
import dev.tappet.platform.win32.sdk.DialogDlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;

/** The dialog of {@code InputBox}, with the ids, styles and layout that AutoIt's is seen to have. */
final class InputBox {
    private static final int EDIT = 1001;
    private static final int PROMPT = 1002;
    private static final int NOWHERE = 3;
    private static final int MARGIN = 10;
    private static final int GAP = 5;
    private static final int[] SMALLEST = {190, 114};

    // A template names the standard classes by numbers.
    private static final int BUTTON_CLASS = 0x80;
    private static final int EDIT_CLASS = 0x81;
    private static final int STATIC_CLASS = 0x82;

    private final Setting setting;
    private final Question question;
    private final Placing placing;
    private String answer = "";

    InputBox(Setting setting, Question question, Placing placing) {
        this.setting = setting;
        this.question = question;
        this.placing = placing;
    }

    Optional<String> ask() throws TimeoutException {
        Modal modal = new Modal(setting);
        Win32Toolkit.Procedure procedure = this::receive;
        try (Memory template = template()) {
            long result = modal.runTimed(() -> DialogDlls.User.DLL.dialogBoxIndirectParamW(
                    KERNEL.getModuleHandleW(null), template, modal.owner(), procedure, 0));
            if (result == NOWHERE) {
                throw new IllegalArgumentException("the box would be on no screen");
            }
            return result == IDOK ? Optional.of(answer) : Optional.empty();
        } finally {
            Reference.reachabilityFence(procedure);
        }
    }

    private long receive(long dialog, int message, long wParam, long lParam) {
        switch (message) {
            case WM_INITDIALOG -> fill(dialog);
            case WM_SIZE -> layOut(dialog);
            case WM_COMMAND -> press(dialog, (short) wParam);
            case WM_GETMINMAXINFO ->
                new Pointer(lParam).write(Struct.MINMAXINFO.offset("ptMinTrackSize"), SMALLEST, 0, SMALLEST.length);
            default -> {
                return 0;
            }
        }
        return 1;
    }

    private void fill(long dialog) {
        long edit = item(dialog, EDIT);
        DialogDlls.User.DLL.setWindowTextW(dialog, new WString(setting.title()));
        DialogDlls.User.DLL.setWindowTextW(item(dialog, PROMPT), new WString(question.prompt()));
        DialogDlls.User.DLL.setWindowTextW(edit, new WString(question.initial()));
        USER.sendMessageW(edit, EM_LIMITTEXT, question.limit(), 0);
        if (question.echo() != ' ') {
            USER.sendMessageW(edit, EM_SETPASSWORDCHAR, question.echo(), 0);
        }

        int[] usual = boundsOf(dialog);
        int width = placing.width() > 0 ? Math.max(placing.width(), SMALLEST[0]) : usual[2] - usual[0];
        int height = placing.height() > 0 ? Math.max(placing.height(), SMALLEST[1]) : usual[3] - usual[1];
        int left = Objects.requireNonNullElse(placing.left(), (usual[0] + usual[2] - width) / 2);
        int top = Objects.requireNonNullElse(placing.top(), (usual[1] + usual[3] - height) / 2);
        int[] wanted = {left, top, left + width, top + height};
        if (DialogDlls.User.DLL.monitorFromRect(wanted, MONITOR_DEFAULTTONULL) == 0) {
            DialogDlls.User.DLL.endDialog(dialog, NOWHERE);
        } else {
            place(dialog, left, top, width, height);
            layOut(dialog);
        }
    }

    private void press(long dialog, int id) {
        if (id == IDOK) {
            char[] text = new char[Math.max(question.limit(), question.initial().length()) + 1];
            int length = DialogDlls.User.DLL.getWindowTextW(item(dialog, EDIT), text, text.length);
            answer = new String(text, 0, length);
        }
        if (id == IDCANCEL || (id == IDOK && !(question.mandatory() && answer.isEmpty()))) {
            DialogDlls.User.DLL.endDialog(dialog, id);
        }
    }

    /** The buttons and the field keep their heights, and each button is in the middle of its half. */
    private static void layOut(long dialog) {
        int[] client = new int[4];
        USER.getClientRect(dialog, client);
        int[] button = boundsOf(item(dialog, IDOK));
        int[] edit = boundsOf(item(dialog, EDIT));
        int width = client[2] - 2 * MARGIN;
        int buttonWidth = button[2] - button[0];
        int buttonHeight = button[3] - button[1];
        int buttonLeft = MARGIN + Math.floorDiv(width / 2 - buttonWidth, 2);
        int buttonTop = client[3] - MARGIN - buttonHeight;
        int editHeight = edit[3] - edit[1];
        int editTop = buttonTop - GAP - editHeight;
        place(item(dialog, PROMPT), MARGIN, MARGIN, width, editTop - GAP);
        place(item(dialog, EDIT), MARGIN, editTop, width, editHeight);
        place(item(dialog, IDOK), buttonLeft, buttonTop, buttonWidth, buttonHeight);
        place(item(dialog, IDCANCEL), buttonLeft + width / 2, buttonTop, buttonWidth, buttonHeight);
        USER.redrawWindow(dialog, null, 0, RDW_INVALIDATE | RDW_ERASE | RDW_ALLCHILDREN);
    }

    /** A {@code DLGTEMPLATE} and its four items. Sizes are in the units of the dialog's font. */
    private static Memory template() {
        Memory memory = new Memory(256);
        memory.clear();
        ByteBuffer out = memory.getByteBuffer(0, memory.size()).order(ByteOrder.LITTLE_ENDIAN);
        int frame = WS_POPUP | WS_CAPTION | WS_SYSMENU | WS_THICKFRAME;
        out.putInt(frame | DS_CENTER | DS_SETFOREGROUND | DS_SHELLFONT | DS_3DLOOK)
                .putInt(WS_EX_APPWINDOW);
        // The count, the place and size, no menu, the usual class, no title yet, and the font's size.
        put(out, "MS Shell Dlg", 4, 0, 0, 162, 95, 0, 0, 0, 8);
        putItem(out, STATIC_CLASS, PROMPT, WS_GROUP, "", 0);
        putItem(out, EDIT_CLASS, EDIT, WS_TABSTOP | WS_BORDER | ES_AUTOHSCROLL, "", 12);
        putItem(out, BUTTON_CLASS, IDOK, WS_TABSTOP | BS_DEFPUSHBUTTON, "OK", 14);
        putItem(out, BUTTON_CLASS, IDCANCEL, WS_TABSTOP, "Cancel", 14);
        return memory;
    }

    private static void putItem(ByteBuffer out, int type, int id, int style, String text, int height) {
        out.position((out.position() + Integer.BYTES - 1) & -Integer.BYTES);
        out.putInt(WS_CHILD | WS_VISIBLE | style).putInt(0);
        put(out, text, 0, 0, 50, height, id, 0xFFFF, type);
        out.putShort((short) 0);
    }

    private static void put(ByteBuffer out, String text, int... before) {
        IntStream.concat(IntStream.of(before), (text + '\0').chars()).forEach(word -> out.putShort((short) word));
    }

    private static long item(long dialog, int id) {
        return DialogDlls.User.DLL.getDlgItem(dialog, id);
    }

    private static int[] boundsOf(long window) {
        int[] bounds = new int[4];
        USER.getWindowRect(window, bounds);
        return bounds;
    }

    private static void place(long window, int left, int top, int width, int height) {
        USER.setWindowPos(window, 0, left, top, width, height, SWP_NOZORDER | SWP_NOACTIVATE);
    }
}
