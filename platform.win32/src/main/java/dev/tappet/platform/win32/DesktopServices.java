package dev.tappet.platform.win32;

import com.sun.jna.Native;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.InputWatchService;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.host.DisplayService;
import dev.tappet.platform.win32.control.Win32Controls;
import dev.tappet.platform.win32.input.Win32InputWatch;
import dev.tappet.platform.win32.input.Win32Keyboard;
import dev.tappet.platform.win32.input.Win32Mouse;
import dev.tappet.platform.win32.screen.Win32Screen;
import dev.tappet.platform.win32.window.Win32Clipboard;
import dev.tappet.platform.win32.window.Win32Windows;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.osgi.service.component.annotations.Component;

/** The parts of the desktop. Windows has one desktop for a process, so none looks at the environment. */
public final class DesktopServices {
    private DesktopServices() {}

    /** Opens {@link Win32Keyboard}. */
    @Component
    public static final class ForKeyboard implements KeyboardService {
        @Override
        public Keyboard open(Map<String, String> environment) {
            return new Win32Keyboard();
        }
    }

    /** Opens {@link Win32Mouse}. */
    @Component
    public static final class ForMouse implements MouseService {
        @Override
        public Mouse open(Map<String, String> environment) {
            return new Win32Mouse();
        }
    }

    /** Opens {@link Win32InputWatch}. */
    @Component
    public static final class ForInputWatch implements InputWatchService {
        @Override
        public InputWatch open(Map<String, String> environment) {
            return new Win32InputWatch();
        }
    }

    /** Opens {@link Win32Screen}. */
    @Component
    public static final class ForScreen implements ScreenService {
        @Override
        public Screen open(Map<String, String> environment) {
            return new Win32Screen();
        }
    }

    /** Opens {@link Win32Clipboard}. */
    @Component
    public static final class ForClipboard implements ClipboardService {
        @Override
        public Clipboard open(Map<String, String> environment) {
            return new Win32Clipboard();
        }
    }

    /** Opens {@link Win32Windows}. */
    @Component
    public static final class ForWindows implements WindowService {
        @Override
        public Windows open(Map<String, String> environment) {
            return new Win32Windows();
        }
    }

    /** Opens {@link Win32Controls}. */
    @Component
    public static final class ForControls implements ControlService {
        @Override
        public Controls open(Map<String, String> environment) {
            return new Win32Controls();
        }
    }

    /** For Java's own windows. */
    @Component
    public static final class ForDisplay implements DisplayService {
        @Override
        public String displayOf(Map<String, String> environment) {
            return "local";
        }

        @Override
        public ToLongFunction<java.awt.Window> windowHandles() {
            return Native::getWindowID;
        }
    }
}
