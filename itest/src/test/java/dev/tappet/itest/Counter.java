package dev.tappet.itest;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;

/** The plugin that most tests install. Its function {@code Release} returns its own major version. */
final class Counter {
    static final String RELEASE = """
            @Builtin(name = "Release", doc = "Returns the plugin's major version.")
            public int release() {
                return org.osgi.framework.FrameworkUtil.getBundle(getClass()).getVersion().getMajor();
            }
            """;

    /** Prints each new answer of {@code Release}, until it is stopped. */
    static final String WATCH = """
            Local $vLast = ""
            While True
                Local $vNow = Call("Release")
                If @error Then $vNow = "none"
                If Not ($vNow == $vLast) Then ConsoleWrite($vNow & ";")
                $vLast = $vNow
                Sleep(10)
            WEnd
            """;

    private static final Path FIRST = new PluginFixture("counter")
            .header("Bundle-Description", "Counts its releases.")
            .library(RELEASE)
            .build(Tappet.CHECKOUT.resolve("itest/target/fixtures"));

    private Counter() {}

    /** Writes {@code counter-MAJOR.jar} into a folder. */
    static Path jar(Path folder, int major) {
        return release(FIRST, folder, major);
    }

    /** As {@link #jar}, from a build with more in it. */
    static Path release(Path built, Path folder, int major) {
        return PluginFixture.restamp(
                built, "Bundle-Version", major + ".0.0", folder.resolve("counter-" + major + ".jar"));
    }
}
