package dev.tappet.platform.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Native;
import dev.tappet.api.host.DisplayService;
import dev.tappet.platform.x11.screen.X11Screen;
import dev.tappet.platform.x11.wire.Libc;
import java.awt.Window;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.osgi.service.component.annotations.Component;

/** Steers AWT, which reads the process's environment, and decides once and for all whether there can be windows. */
@Component
public final class X11DisplayService implements DisplayService {
    private static final String DISPLAY = "DISPLAY";
    private static final String HEADLESS = "java.awt.headless";
    private static final List<String> AWT_NEEDS =
            List.of("libX11.so.6", "libXext.so.6", "libXrender.so.1", "libXtst.so.6", "libXi.so.6");

    @Override
    public String displayOf(Map<String, String> environment) {
        return environment.getOrDefault(DISPLAY, "");
    }

    /** AWT then loads its X11 part, which does not connect until it must. Where that part cannot load, pictures would fail. */
    @Override
    public void keepWindowsPossible() {
        if (System.getProperty(HEADLESS) == null && displayOf(System.getenv()).isBlank() && canLoadAwt()) {
            System.setProperty(HEADLESS, "false");
        }
    }

    @Override
    public void adopt(Map<String, String> environment) {
        new X11Screen(environment).close();
        for (String name : List.of(DISPLAY, "XAUTHORITY", "GDK_SCALE")) {
            String value = environment.get(name);
            if (value != null && !value.equals(System.getenv(name))) {
                Libc.setenv(name, value, 1);
            }
        }
        System.setProperty(HEADLESS, "false");
    }

    @Override
    public ToLongFunction<Window> windowHandles() {
        return Native::getWindowID;
    }

    /** Reading the loader's list of libraries is far quicker than loading JNA to try them. */
    private static boolean canLoadAwt() {
        try (InputStream in = new FileInputStream("/etc/ld.so.cache")) {
            String installed = new String(in.readAllBytes(), ISO_8859_1);
            return AWT_NEEDS.stream().allMatch(installed::contains)
                    && Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
        } catch (IOException e) {
            return false;
        }
    }
}
