package dev.tappet.itest.stdlib;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a test class's scripts in one resident container. Each gets an include, and {@code Say} to print a line. */
final class Scripts implements BeforeAllCallback, AfterAllCallback {
    private static final String SAY = """
            Func Say($vValue, $iError = @error)
                ConsoleWrite(String($vValue) & ($iError ? " @error=" & $iError : "") & @LF)
            EndFunc
            """;

    private final Tappet tappet = new Tappet();
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public void beforeAll(ExtensionContext context) {
        tappet.serve();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        tappet.close();
    }

    Path file(String name) {
        return tappet.folder().resolve(name);
    }

    String output(String include, String code) {
        return run(include, code).succeeded().out();
    }

    Result run(String include, String code) {
        return start(include, code).finish();
    }

    Running start(String include, String code) {
        return tappet.start("run", "--attach", write(include, code));
    }

    Running startInOwnProcess(String include, String code) {
        return tappet.start("run", write(include, code));
    }

    private Path write(String include, String code) {
        return tappet.write(
                "script" + count.incrementAndGet() + ".au3", "#include <" + include + ">\n" + code + "\n" + SAY);
    }
}
