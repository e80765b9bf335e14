package dev.tappet.itest.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** An installed browser, which is started so that it can resolve no host's name. */
enum RealBrowser {
    CHROMIUM("""
            exec chromium '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' --no-proxy-server "$@"
            """),
    FIREFOX("""
            echo 'user_pref("network.dns.disabled", true); user_pref("network.proxy.type", 0);' >>"$4/user.js"
            exec firefox-esr "$@"
            """);

    private final String launcher;

    RealBrowser(String launcher) {
        this.launcher = launcher;
    }

    /** Has later scripts use it, and returns its program. */
    Path chooseFor(Tappet tappet) {
        Path program = tappet.write(
                "quiet-" + name(),
                "#!/bin/sh\ncd '" + tappet.folder()
                        + "'\necho $$ >pid\necho \"$@\" | grep -o '/[^ =]*tappet-browser-[0-9]*' >profile\n"
                        + launcher);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        tappet.environment().put("TAPPET_BROWSER", program.toString());
        return program;
    }

    /** The one that was started last, if it is running. */
    static Optional<ProcessHandle> process(Tappet tappet) throws IOException {
        return ProcessHandle.of(
                Long.parseLong(Files.readString(tappet.folder().resolve("pid")).strip()));
    }

    static void assertNothingIsLeft(Tappet tappet) throws IOException {
        String profile = Files.readString(tappet.folder().resolve("profile")).strip();
        assertThat(Path.of(profile)).doesNotExist();
        Await.until(
                () -> ProcessHandle.allProcesses()
                        .noneMatch(process ->
                                process.info().commandLine().orElse("").contains(profile)),
                () -> "the end of every process with the profile " + profile);
    }
}
