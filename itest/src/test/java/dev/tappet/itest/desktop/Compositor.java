package dev.tappet.itest.desktop;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A Wayland compositor without a monitor, for one test. */
final class Compositor implements BeforeEachCallback, AfterEachCallback {
    static final Path RESOURCES = Tappet.CHECKOUT.resolve("itest/src/test/resources/desktop");

    private final Tappet tappet = new Tappet();
    private Path runtime;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        // Sway may run as another user, who cannot enter the test's own folder.
        runtime = Files.createTempDirectory("tappet-wayland-");
        Map<String, String> environment = tappet.environment();
        environment
                .keySet()
                .removeIf(name -> name.matches("(XDG|DBUS|AT_SPI|GTK|GDK|QT|LC)_.*|NO_AT_BRIDGE|XAUTHORITY|SWAYSOCK"));
        environment.putAll(Map.of(
                "XDG_RUNTIME_DIR",
                runtime.toString(),
                "HOME",
                tappet.folder().toString(),
                "LC_ALL",
                "C.UTF-8",
                "QT_QPA_PLATFORM",
                "wayland"));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        tappet.close();
        Folders.delete(runtime);
    }

    /** The arguments are those of the script {@code compositor}. */
    void start(Object... arguments) {
        Running session = tappet.startProgram(
                        Stream.concat(Stream.of(RESOURCES.resolve("compositor")), Stream.of(arguments))
                                .toArray())
                .awaitOutput("ready\n");
        session.out()
                .lines()
                .filter(line -> line.contains("="))
                .map(line -> line.split("=", 2))
                .forEach(pair -> tappet.environment().put(pair[0], pair[1]));
    }

    Tappet tappet() {
        return tappet;
    }

    Path runtime() {
        return runtime;
    }

    Running script(String source) {
        return tappet.start(
                "run",
                tappet.write(
                        "script" + System.nanoTime() + ".au3",
                        "Opt('WinWaitDelay', 0)\n" + XDesktop.withHelpers(source)));
    }

    Result result(String source) {
        return script(source).finish();
    }

    List<String> run(String source) {
        return result(source).succeeded().out().lines().toList();
    }

    String tool(Object... command) {
        return tappet.startProgram(command).finish().succeeded().out();
    }

    /** Starts the ledger as a native program, which could not fall back on X11. */
    Running ledger(String toolkit) {
        return tappet.startProgram("env", "-u", "DISPLAY", Ledger.START, toolkit);
    }
}
