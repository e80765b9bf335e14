package dev.tappet.itest.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** IE.au3 on real browsers, which are started so that they can resolve no host's name. */
@EnabledOnOs(OS.LINUX)
class InternetExplorerTest {
    private static final Path RESOURCES = Tappet.CHECKOUT.resolve("itest/src/test/resources/browser");
    private static final Path EXAMPLE = Tappet.CHECKOUT.resolve("examples/browser");
    private static final String CHROMIUM = """
            exec chromium '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' --no-proxy-server "$@"
            """;
    private static final String FIREFOX = """
            echo 'user_pref("network.dns.disabled", true); user_pref("network.proxy.type", 0);' >>"$4/user.js"
            exec firefox-esr "$@"
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private WebServer site;

    @BeforeEach
    void serve() throws IOException {
        Files.copy(RESOURCES.resolve("page.html"), tappet.folder().resolve("page.html"));
        tappet.write("next.html", "<!DOCTYPE html><title>Next</title>Arrived");
        site = new WebServer(tappet.folder());
        site.answer("/never", exchange -> {});
        tappet.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS"));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void everyFunctionWorksOnChromium() throws IOException {
        tour("chromium", CHROMIUM);
    }

    @Test
    @Tag("full")
    void everyFunctionWorksOnFirefox() throws IOException {
        tour("firefox", FIREFOX);
    }

    @Test
    @Tag("full")
    void theExampleWritesEveryPageToAWorkbook() throws IOException {
        use("chromium", CHROMIUM);
        tappet.environment().put("TAPPET_SECRETS", "file");
        tappet.environment().put("TAPPET_PASSPHRASE", "for this test");
        tappet.start("secret", "set", "stock").type("open sesame\n").finish().succeeded();
        try (WebServer shop = new WebServer(EXAMPLE.resolve("site"))) {
            assertThat(tappet.output("run", EXAMPLE.resolve("stock.au3"), shop.address() + "login.html"))
                    .isEqualTo("Wrote 25 items to stock.xlsx\n");
        }
        assertThat(Scripts.lines(tappet, """
                #include <Excel.au3>
                $aCells = _Excel_RangeRead(_Excel_BookOpen(_Excel_Open(False), @WorkingDir & "/stock.xlsx"))
                Say(UBound($aCells) & " " & $aCells[0][0] & " " & $aCells[25][0] & " " & $aCells[25][1])
                """)).containsExactly("26 Item Bolt M25 250");
    }

    @Test
    void aHiddenBrowserEndsWithAScriptThatFails() throws IOException {
        use("chromium", CHROMIUM);
        tappet.write("main.au3", """
                $oIE = ObjCreate("InternetExplorer.Application")
                $oIE.document.noSuchMember
                """);
        tappet.run("main.au3").failed(1, "has no member noSuchMember");
        assertNothingIsLeft();
    }

    @Test
    void withNoBrowserTheMessageSaysWhatToInstall() {
        Result result = Scripts.run(tappet, """
                #include <IE.au3>
                EnvSet("PATH", @ScriptDir)
                Say(_IECreate())
                """);
        assertThat(result.out()).isEqualTo("0 !1\n");
        assertThat(result.err()).contains("install Chromium or Edge or Firefox");
    }

    private void tour(String name, String launcher) throws IOException {
        use(name, launcher);
        Running script = tappet.start("run", RESOURCES.resolve("tour.au3"), site.address())
                .awaitOutput("waiting");
        ProcessHandle.of(Long.parseLong(
                        Files.readString(tappet.folder().resolve("pid")).strip()))
                .orElseThrow()
                .destroyForcibly();
        Result result = script.finish().succeeded();
        assertThat(result.out()).isEqualTo("waiting\n50 checks\n");
        assertThat(result.err()).contains("Delete all?", "a page that has been left");
        assertNothingIsLeft();
    }

    private void use(String name, String launcher) {
        Path program = tappet.write(
                "quiet-" + name,
                "#!/bin/sh\ncd '" + tappet.folder()
                        + "'\necho $$ >pid\necho \"$@\" | grep -o '/[^ =]*tappet-browser-[0-9]*' >profile\n"
                        + launcher);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        tappet.environment().put("TAPPET_BROWSER", program.toString());
    }

    private void assertNothingIsLeft() throws IOException {
        String profile = Files.readString(tappet.folder().resolve("profile")).strip();
        assertThat(Path.of(profile)).doesNotExist();
        Await.until(
                () -> ProcessHandle.allProcesses()
                        .noneMatch(process ->
                                process.info().commandLine().orElse("").contains(profile)),
                () -> "the end of every process with the profile " + profile);
    }
}
