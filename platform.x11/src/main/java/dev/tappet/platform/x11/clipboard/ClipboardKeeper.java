package dev.tappet.platform.x11.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.platform.freedesktop.Natives;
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

/** A small process that keeps a text on the clipboard after its script, as xclip does. It ends at the next copy. */
public final class ClipboardKeeper {
    private static final int READY = '\n';

    private ClipboardKeeper() {}

    /** Takes the text from standard input. */
    public static void main(String[] arguments) throws IOException {
        try (SelectionOwner owner = new SelectionOwner(System.getenv(), new String(System.in.readAllBytes(), UTF_8))) {
            System.out.write(READY);
            System.out.flush();
            owner.awaitLoss();
        }
    }

    /** Returns once the keeper has the clipboard, or has failed to take it. */
    static void start(Map<String, String> environment, String text) throws IOException {
        String classPath = Stream.of(ClipboardKeeper.class, Clipboard.class, Natives.class, Native.class)
                .map(ClipboardKeeper::jarOf)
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
                        ClipboardKeeper.class.getName())
                .directory(new File("/"))
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process keeper = builder.start();
        try (OutputStream in = keeper.getOutputStream()) {
            in.write(text.getBytes(UTF_8));
        }
        try (InputStream out = keeper.getInputStream()) {
            if (out.read() != READY) {
                throw new IOException("its keeper did not start");
            }
        }
    }

    /** Bundles are installed by reference, so their locations name their jars. */
    private static String jarOf(Class<?> type) {
        String location = FrameworkUtil.getBundle(type).getLocation();
        return Path.of(URI.create(location.replaceFirst("^reference:", ""))).toString();
    }
}
