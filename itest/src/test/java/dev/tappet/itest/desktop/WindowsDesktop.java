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
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Tappet on a Windows JVM: on Windows, or else under Wine. All tests share one desktop, and each script has a process
 * of its own. What it has from {@link Display} works only under Wine.
 */
public final class WindowsDesktop extends Display implements ExecutionCondition, BeforeAllCallback, AfterEachCallback {
    private final List<Running> started = new ArrayList<>();
    private WindowsSession session;

    /** Whether tests on a Windows JVM run in this build. */
    public static boolean isAvailable() {
        return System.getProperty("windows.skip") == null;
    }

    /** How a program for Windows spells a path. */
    public static String pathOf(Path path) {
        return WindowsSession.pathOf(path);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return isAvailable()
                ? ConditionEvaluationResult.enabled("")
                : ConditionEvaluationResult.disabled("there is no Windows JVM");
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        session = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(WindowsSession.class, unused -> new WindowsSession(), WindowsSession.class);
    }

    /** Ends the scripts that a failed test has left. */
    @Override
    public void afterEach(ExtensionContext context) {
        started.forEach(Running::kill);
        started.clear();
    }

    /** Makes the later commands of a test's own {@code tappet} run on this desktop and the Windows JVM. */
    public Tappet adopt(Tappet tappet) {
        return session.adopt(tappet);
    }

    /** Starts any program for Windows, in the folder and environment of one that was adopted. */
    public Running startProgram(Tappet tappet, Object... command) {
        return tappet.startProgram(WindowsSession.commandLine(List.of(command)).toArray());
    }

    @Override
    Tappet tappet() {
        return session.tappet();
    }

    /** Starts a script with the helpers of {@link XDesktop}, beside {@code form.exe} and {@code server.exe}. */
    @Override
    Running start(String source) {
        Running running =
                tappet().start(tappet().write("script" + System.nanoTime() + ".au3", XDesktop.withHelpers(source)));
        started.add(running);
        return running;
    }

    /** Runs a script that must succeed. */
    Result result(String source) {
        return start(source).finish().succeeded();
    }

    /** The lines of a script that must also give no warning. */
    List<String> run(String source) {
        return linesOf(start(source));
    }

    /** Waits for a script to succeed without warnings, and returns the lines that it printed. */
    @Override
    List<String> linesOf(Running script) {
        Result result = script.finish().succeeded();
        assertThat(result.err().lines().filter(line -> !line.startsWith("wine: ")))
                .isEmpty();
        return result.out().lines().toList();
    }
}
