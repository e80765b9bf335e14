package dev.tappet.itest.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** IE.au3 on real browsers. */
@EnabledOnOs(OS.LINUX)
class InternetExplorerTest {
    private static final Path RESOURCES = Tappet.CHECKOUT.resolve("itest/src/test/resources/browser");
    private static final Path EXAMPLE = Tappet.CHECKOUT.resolve("examples/browser");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private WebServer site;

    @BeforeEach
    void serve() throws IOException {
        Files.copy(RESOURCES.resolve("page.html"), tappet.folder().resolve("page.html"));
        tappet.write("next.html", "<!DOCTYPE html><title>Next</title>Arrived");
        site = new WebServer(tappet.folder());
        site.answer("/never", exchange -> {});
        site.answer("/echo", InternetExplorerTest::echo);
        tappet.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS"));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void everyFunctionWorksOnChromium() throws IOException {
        tour(RealBrowser.CHROMIUM);
    }

    @Test
    @Tag("full")
    void everyFunctionWorksOnFirefox() throws IOException {
        tour(RealBrowser.FIREFOX);
    }

    @Test
    void aScriptsWindowShowsChromium() throws IOException {
        embed(RealBrowser.CHROMIUM);
    }

    @Test
    @Tag("full")
    void aScriptsWindowShowsFirefox() throws IOException {
        embed(RealBrowser.FIREFOX);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("full")
    void theExampleWritesEveryPageToAWorkbook(RealBrowser browser) throws IOException {
        browser.chooseFor(tappet);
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

    @ParameterizedTest
    @EnumSource
    @Tag("full")
    void aHiddenBrowserEndsWithAScriptThatFails(RealBrowser browser) throws IOException {
        browser.chooseFor(tappet);
        tappet.write("main.au3", """
                $oIE = ObjCreate("InternetExplorer.Application")
                $oIE.document.noSuchMember
                """);
        tappet.run("main.au3").failed(1, "has no member noSuchMember");
        RealBrowser.assertNothingIsLeft(tappet);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("full")
    void aWindowThatHasBeenShownStaysForItsUser(RealBrowser browser) throws IOException {
        browser.chooseFor(tappet);
        Running server = tappet.startProgram(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset")
                .awaitOutput("\n");
        tappet.environment().put("DISPLAY", ":" + server.out().strip());
        tappet.startProgram("openbox");
        String output = tappet.output("run", RESOURCES.resolve("visible.au3"), site.address());
        ProcessHandle left = RealBrowser.process(tappet).orElseThrow();
        try {
            assertThat(output).isEqualTo("7 checks\n");
            assertThat(Scripts.lines(tappet, """
                    WinActivate("Next")
                    WinWaitActive("Next")
                    Send("^l")
                    Sleep(1000)
                    Send($CmdLine[1] & "page.html{ENTER}")
                    Say(WinWait("Shop", "", 30) <> 0)
                    """, site.address())).containsExactly("True");
        } finally {
            left.descendants().forEach(ProcessHandle::destroyForcibly);
            left.destroyForcibly();
        }
    }

    @Test
    @Tag("full")
    void withNoBrowserTheMessageSaysWhatToInstall() {
        Result result = Scripts.run(tappet, """
                #include <IE.au3>
                EnvSet("PATH", @ScriptDir)
                Say(_IECreate())
                Say(GUICtrlCreateObj(ObjCreate("Shell.Explorer"), 0, 0))
                Say(ObjName(ObjCreate("Shell.Explorer.1"), 3))
                """);
        assertThat(result.out()).isEqualTo("0 !1\n0 !1\nShell.Explorer.2\n");
        assertThat(result.err().lines())
                .hasSize(3)
                .filteredOn(line -> line.contains("sudo apt install chromium"))
                .hasSize(2);
    }

    private void tour(RealBrowser browser) throws IOException {
        browser.chooseFor(tappet);
        Running script = tappet.start("run", RESOURCES.resolve("tour.au3"), site.address())
                .awaitOutput("waiting");
        RealBrowser.process(tappet).orElseThrow().destroyForcibly();
        Result result = script.finish().succeeded();
        assertThat(result.out()).isEqualTo("waiting\n67 checks\n");
        assertThat(result.err())
                .contains(
                        "Delete all?",
                        "a page that has been left",
                        "has no member Dance",
                        "does not take this address");
        RealBrowser.assertNothingIsLeft(tappet);
    }

    private void embed(RealBrowser browser) throws IOException {
        browser.chooseFor(tappet);
        assertThat(tappet.output("run", "--virtual-display", RESOURCES.resolve("embedded.au3"), site.address()))
                .isEqualTo("14 checks\n");
        RealBrowser.assertNothingIsLeft(tappet);
    }

    private static void echo(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = String.join(
                    " ",
                    exchange.getRequestMethod(),
                    exchange.getRequestHeaders().getFirst("Content-Type"),
                    exchange.getRequestHeaders().getFirst("X-Note"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(request.getBytes(UTF_8));
        }
    }
}
