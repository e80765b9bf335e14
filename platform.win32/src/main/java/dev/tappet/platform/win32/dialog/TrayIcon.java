package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.Constants.WM_COMMAND;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;
import static dev.tappet.platform.win32.sdk.Constants.WM_NULL;
import static dev.tappet.platform.win32.sdk.Constants.WM_RBUTTONDOWN;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIF_ICON;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIF_INFO;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIF_MESSAGE;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIF_TIP;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIM_ADD;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIM_DELETE;
import static dev.tappet.platform.win32.sdk.DialogConstants.NIM_MODIFY;
import static dev.tappet.platform.win32.sdk.DialogConstants.SM_CXSMICON;
import static dev.tappet.platform.win32.sdk.DialogConstants.WM_TIMER;
import static dev.tappet.platform.win32.sdk.DialogConstants.WS_OVERLAPPEDWINDOW;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_MOUSEMOVE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONDBLCLK;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_RBUTTONUP;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_USER;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.WString;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.TrayService;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.gui.GdiPictures;
import dev.tappet.platform.win32.gui.Win32Toolkit;
import dev.tappet.platform.win32.screen.Dpi;
import dev.tappet.platform.win32.sdk.DialogDlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** An icon in the notification area, and the hidden window that it tells of the mouse. Both are numbered as AutoIt's. */
public final class TrayIcon implements TrayService.TrayPeer, WindowListener {
    private static final String CLASS = "AutoIt v3";
    private static final int ID = 1;
    private static final int CALLBACK = WM_USER + 1;
    private static final int FLASH_MILLISECONDS = 750;
    private static final int OWN_ICON = 1;

    /** The {@code $TRAY_EVENT_} of each message. */
    private static final Map<Integer, Integer> EVENTS = Map.of(
            WM_LBUTTONDOWN,
            -7,
            WM_LBUTTONUP,
            -8,
            WM_RBUTTONDOWN,
            -9,
            WM_RBUTTONUP,
            -10,
            WM_MOUSEMOVE,
            -11,
            WM_LBUTTONDBLCLK,
            -13,
            WM_RBUTTONDBLCLK,
            -14);

    private static final Map<String, Integer> SIGNS =
            Map.of("stop", 32_513, "question", 32_514, "warning", 32_515, "info", 32_516);

    /** Offers it to the tray functions. */
    @Component
    public static final class Service implements TrayService {
        @Override
        public TrayPeer open(ScriptContext context, Listener listener) {
            return new TrayIcon(new Win32Toolkit.Service().open(context), listener);
        }

        @Override
        public int iconSize() {
            return Dpi.physically(() -> USER.getSystemMetrics(SM_CXSMICON));
        }

        @Override
        public @Nullable Bitmap standardIcon(String name) {
            Integer sign = SIGNS.get(name);
            long icon =
                    sign == null ? USER.loadIconW(KERNEL.getModuleHandleW(null), OWN_ICON) : USER.loadIconW(0, sign);
            return icon == 0 ? null : new GdiPictures().read(icon, true);
        }
    }

    private final TrayService.Listener listener;
    private final int taskbarCreated = DialogDlls.User.DLL.registerWindowMessageW(new WString("TaskbarCreated"));
    private final WindowPeer window;
    private final MenuPeer menu;
    private List<Long> icons = List.of();
    private int frame;
    private String tip = "";

    private TrayIcon(GuiToolkit toolkit, TrayService.Listener listener) {
        this.listener = listener;
        toolkit.require();
        WindowPeer.Plan plan = new WindowPeer.Plan(CLASS, CLASS, new Area(0, 0, 300, 100), WS_OVERLAPPEDWINDOW, 0, 0);
        window = Objects.requireNonNull(toolkit.open(plan, this), "the tray's window");
        menu = window.createPopupMenu();
    }

    @Override
    public MenuPeer menu() {
        return menu;
    }

    /** Only a menu of the foreground window closes at a click elsewhere. */
    @Override
    public void popUp() {
        USER.setForegroundWindow(window.handle());
        menu.popUp(null);
        USER.postMessageW(window.handle(), WM_NULL, 0, 0);
    }

    @Override
    public void show(List<Bitmap> pictures, String newTip) {
        List<Long> before = icons;
        icons = pictures.stream()
                .map(picture -> new GdiPictures().create(picture, true))
                .toList();
        frame = 0;
        tip = newTip;
        publish();
        before.forEach(USER::destroyIcon);
        if (icons.size() > 1) {
            DialogDlls.User.DLL.setTimer(window.handle(), ID, FLASH_MILLISECONDS, null);
        } else {
            DialogDlls.User.DLL.killTimer(window.handle(), ID);
        }
    }

    @Override
    public void hide() {
        if (!icons.isEmpty()) {
            DialogDlls.User.DLL.killTimer(window.handle(), ID);
            tell(NIM_DELETE, data(0));
            icons.forEach(USER::destroyIcon);
            icons = List.of();
        }
    }

    @Override
    public void announce(String title, String text, int flags, int seconds) {
        Fields data = data(NIF_INFO)
                .set("uTimeout", TimeUnit.SECONDS.toMillis(seconds))
                .set("dwInfoFlags", flags);
        tell(NIM_MODIFY, withText(withText(data, "szInfoTitle", title), "szInfo", text));
    }

    @Override
    public void destroy() {
        hide();
        menu.destroy();
        window.destroy();
    }

    @Override
    public boolean react(Message message) {
        int code = message.code();
        Integer event = code == CALLBACK ? EVENTS.get((int) message.lParam()) : null;
        if (event != null) {
            listener.pointed(event);
        } else if (code == WM_COMMAND) {
            listener.chosen((int) message.wParam() & 0xFFFF);
        } else if ((code == WM_TIMER || code == taskbarCreated) && !icons.isEmpty()) {
            frame = (frame + 1) % icons.size();
            publish();
        }
        return event != null;
    }

    /** The taskbar may never have had the icon, or have lost it in a restart. */
    private void publish() {
        Fields data = data(NIF_MESSAGE | NIF_ICON | NIF_TIP)
                .set("uCallbackMessage", CALLBACK)
                .set("hIcon", icons.get(frame));
        if (!tell(NIM_MODIFY, withText(data, "szTip", tip))) {
            tell(NIM_ADD, data);
        }
    }

    private Fields data(int flags) {
        return Struct.NOTIFYICONDATAW
                .create()
                .set("cbSize", Struct.NOTIFYICONDATAW.size())
                .set("hWnd", window.handle())
                .set("uID", ID)
                .set("uFlags", flags);
    }

    private static boolean tell(int action, Fields data) {
        return DialogDlls.Shell.DLL.shellNotifyIconW(action, data.bytes());
    }

    /** What does not fit is cut off, before the terminator. */
    private static Fields withText(Fields data, String field, String text) {
        int room = Objects.requireNonNull(
                        Struct.NOTIFYICONDATAW.layout(Long.BYTES).places().get(field))
                .size();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_16LE);
        return data.set(field, Arrays.copyOf(bytes, Math.min(bytes.length, room - Character.BYTES)));
    }
}
