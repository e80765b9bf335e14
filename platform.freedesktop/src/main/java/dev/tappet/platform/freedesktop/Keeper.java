package dev.tappet.platform.freedesktop;

import com.sun.jna.Native;
import dev.tappet.api.desktop.Clipboard;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;

/** Neither X11 nor Wayland keeps a clipboard. So a small process holds what was copied after its script, until the next copy. */
public final class Keeper {
    private static final int READY = '\n';

    private Keeper() {}

    /** Runs a class's {@code main}, and returns once that has the clipboard, or has failed to take it. */
    public static void start(Class<?> main, Map<String, String> environment, Copied copied) {
        String classPath = Stream.of(main, Keeper.class, Clipboard.class, Native.class)
                .map(Keeper::jarOf)
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Xms4m",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        main.getName())
                .directory(new File("/"))
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            Process keeper = builder.start();
            try (OutputStream in = keeper.getOutputStream()) {
                copied.writeTo(in);
            }
            try (InputStream out = keeper.getInputStream()) {
                if (out.read() != READY) {
                    throw new IOException("its keeper did not start");
                }
            }
        } catch (IOException e) {
            System.err.println("tappet: what is on the clipboard ends with the script: " + e.getMessage());
        }
    }

    /** For the new process. */
    public static Copied read() throws IOException {
        return Copied.readFrom(System.in);
    }

    public static void reportReady() {
        System.out.write(READY);
        System.out.flush();
    }

    /** Bundles are installed by reference, so their locations name their jars. */
    private static String jarOf(Class<?> type) {
        String location = FrameworkUtil.getBundle(type).getLocation();
        return Path.of(URI.create(location.replaceFirst("^reference:", ""))).toString();
    }
}
