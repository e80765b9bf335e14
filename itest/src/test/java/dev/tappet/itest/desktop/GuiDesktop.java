package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * An X server with a window manager but no accessibility bus, and a resident container for scripts that show windows.
 * It starts on first use, and all tests share it.
 */
public final class GuiDesktop extends Display implements BeforeAllCallback, AfterEachCallback {
    private static final class Shared implements AutoCloseable {
        final Tappet tappet = new Tappet();
        final Running container;

        Shared() {
            XDesktop.startServer(tappet);
            tappet.startProgram("openbox", "--sm-disable", "--startup", "echo ready")
                    .awaitOutput("ready");
            // The container has no display of its own: the first script brings one.
            String display = tappet.environment().remove("DISPLAY");
            container = tappet.serve();
            tappet.environment().put("DISPLAY", display);
        }

        @Override
        public void close() {
            tappet.close();
        }
    }

    private final List<Running> started = new ArrayList<>();
    private ExtensionContext.Store store;

    @Override
    public void beforeAll(ExtensionContext context) {
        store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    /** Gives another installation's commands this display, and returns the one whose container draws on it. */
    public Tappet shareWith(Tappet other) {
        other.environment().put("DISPLAY", tappet().environment().get("DISPLAY"));
        return tappet();
    }

    @Override
    Tappet tappet() {
        return shared().tappet;
    }

    Running container() {
        return shared().container;
    }

    /** Starts a script in the container, with the GUI's constants and the helpers of {@link XDesktop}. */
    @Override
    Running start(String source) {
        String includes = "#include <GUIConstants.au3>\n#include <WindowsConstants.au3>\nOpt('WinWaitDelay', 0)\n";
        return start(tappet().write("script" + System.nanoTime() + ".au3", includes + XDesktop.withHelpers(source)));
    }

    Running start(Path script) {
        Running running = tappet().start("run", "--attach", script);
        started.add(running);
        return running;
    }

    /** Waits for a script to succeed without warnings, and returns the lines that it printed. */
    @Override
    List<String> linesOf(Running script) {
        Result result = script.finish().succeeded();
        assertThat(result.err()).isEmpty();
        return result.out().lines().toList();
    }

    /** Ends the scripts that a failed test has left. */
    @Override
    public void afterEach(ExtensionContext context) {
        started.forEach(Running::kill);
        started.clear();
    }

    /** Waits for a menu to be open, which Swing shows in an untitled window. */
    void awaitMenu() {
        input("search --sync --onlyvisible --name ^win[0-9]+$");
    }

    private Shared shared() {
        return store.getOrComputeIfAbsent(Shared.class, unused -> new Shared(), Shared.class);
    }
}
