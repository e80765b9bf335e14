package dev.tappet.itest.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A real driver, started and spoken to with the calls that au3WebDriver makes. */
@EnabledOnOs(OS.LINUX)
@Tag("full")
class WebDriverTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aScriptLogsInAndPagesThroughATable() throws IOException {
        Path browser = RealBrowser.CHROMIUM.chooseFor(tappet);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try (WebServer shop = new WebServer(Tappet.CHECKOUT.resolve("examples/browser/site"))) {
            Path script = Tappet.CHECKOUT.resolve("itest/src/test/resources/browser/driver.au3");
            assertThat(tappet.output("run", script, shop.address(), port, browser))
                    .isEqualTo("5 checks\n");
        }
        assertThat(RealBrowser.process(tappet).flatMap(process -> process.info().command()))
                .isEmpty();
    }
}
