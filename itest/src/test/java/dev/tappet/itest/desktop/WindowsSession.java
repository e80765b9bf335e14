package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** What {@link WindowsDesktop} shares: the test programs, and outside Windows a display and a Wine prefix of its own. */
final class WindowsSession implements AutoCloseable {
    private static final boolean REAL = OS.WINDOWS.isCurrentOs();

    private final Tappet tappet = new Tappet();
    private final Map<String, String> environment = new HashMap<>();

    WindowsSession() {
        try {
            List<Running> compilers = List.of(
                    compile("form", "-mwindows", "-lcomctl32"),
                    compile("server", "-lole32", "-loleaut32", "-luuid"),
                    compile("session"));
            compilers.forEach(compiler -> compiler.finish().succeeded());
            if (!REAL) {
                startWine();
            }
            adopt(tappet);
        } catch (IOException | InterruptedException | AssertionError e) {
            close();
            throw new AssertionError(e);
        }
    }

    static String pathOf(Path path) {
        return ((REAL || !path.isAbsolute() ? "" : "Z:") + path).replace('/', '\\');
    }

    static List<Object> commandLine(List<Object> words) {
        Stream<Object> spelled = words.stream().map(word -> word instanceof Path path ? pathOf(path) : word);
        return (REAL ? spelled : Stream.concat(Stream.of("wine"), spelled)).toList();
    }

    Tappet tappet() {
        return tappet;
    }

    Tappet adopt(Tappet other) {
        other.environment().putAll(environment);
        other.environment().put("TAPPET_HOME", pathOf(other.home()));
        other.environment()
                .computeIfPresent(
                        "TAPPET_CALL_LOG",
                        (name, log) -> pathOf(Path.of(System.getProperty("tappet.calls") + ".windows")));
        // A build on Windows makes no tappet.exe.
        Path launcher = REAL ? Tappet.COMMAND : Tappet.INSTALLATION.resolve("bin/tappet.exe");
        other.startWith(arguments -> commandLine(
                Stream.concat(Stream.of(launcher), arguments.stream()).toList()));
        return other;
    }

    @Override
    public void close() {
        if (environment.containsKey("WINEPREFIX")) {
            // This ends the processes of this session's own prefix, and no others.
            tappet.startProgram("wineserver", "--kill").finish();
        }
        tappet.close();
    }

    private Running compile(String program, String... options) {
        Path source = Tappet.CHECKOUT.resolve("itest/src/test/resources/windows/" + program + ".c");
        Stream<Object> command = Stream.of(REAL ? "gcc" : "x86_64-w64-mingw32-gcc", "-o", program + ".exe", source);
        return tappet.startProgram(Stream.concat(command, Stream.of(options)).toArray());
    }

    private void startWine() throws IOException, InterruptedException {
        // The first set-up fetches a JDK, which may take longer than the harness waits for a command.
        Path errors = tappet.folder().resolve("set-up.log");
        ProcessBuilder setUp = new ProcessBuilder(Tappet.CHECKOUT + "/bin/windows", "--environment");
        setUp.environment()
                .put(
                        "TAPPET_WINE_PREFIX",
                        tappet.folder().resolveSibling("prefix").toString());
        Process process = setUp.redirectError(errors.toFile()).start();
        List<String> variables = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as(() -> contentOf(errors.toFile())).isZero();
        variables.stream().map(line -> line.split("=", 2)).forEach(pair -> environment.put(pair[0], pair[1]));
        tappet.environment().putAll(environment);

        XDesktop.startServer(tappet);
        environment.put("DISPLAY", tappet.environment().get("DISPLAY"));
        environment.put("HOME", tappet.environment().get("HOME"));
        tappet.startProgram("openbox", "--sm-disable", "--startup", "echo ready")
                .awaitOutput("ready");
        tappet.startProgram("wine", "session.exe").awaitOutput("ready");
    }
}
