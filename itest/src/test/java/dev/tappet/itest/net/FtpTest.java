package dev.tappet.itest.net;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.ConcurrentLoginPermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FtpTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFileIsFetchedWithTheLoginInItsUrl() throws Exception {
        tappet.write("served.txt", "one\ntwo");
        ListenerFactory listening = new ListenerFactory();
        listening.setServerAddress("127.0.0.1");
        listening.setPort(0);
        Listener listener = listening.createListener();
        BaseUser user = new BaseUser();
        user.setName("me");
        user.setPassword("secret");
        user.setHomeDirectory(tappet.folder().toString());
        user.setAuthorities(List.of(new ConcurrentLoginPermission(0, 0)));
        FtpServerFactory factory = new FtpServerFactory();
        factory.addListener("default", listener);
        factory.getUserManager().save(user);
        FtpServer server = factory.createServer();
        server.start();
        try {
            assertThat(lines(tappet, """
                    Say(InetGet("ftp://me:secret@" & $CmdLine[1] & "/served.txt", "copy.txt"))
                    Say(InetRead("ftp://me:secret@" & $CmdLine[1] & "/absent.txt"))
                    Say(InetRead("ftp://me:wrong@" & $CmdLine[1] & "/served.txt"))
                    """, "127.0.0.1:" + listener.getPort())).containsExactly("7", " !13", " !13");
            assertThat(tappet.folder().resolve("copy.txt")).hasContent("one\ntwo");
        } finally {
            server.stop();
        }
    }

    @Test
    void aProxyGetsItsLogin() throws IOException {
        try (WebServer proxy = new WebServer(tappet.folder())) {
            proxy.answer("/asked.txt", exchange -> {
                // The login is me:secret.
                boolean known =
                        "Basic bWU6c2VjcmV0".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
                exchange.sendResponseHeaders(known ? 200 : 407, 0);
                exchange.getResponseBody()
                        .write(exchange.getRequestURI().toString().getBytes(StandardCharsets.UTF_8));
                exchange.close();
            });

            assertThat(lines(tappet, """
                    FtpSetProxy(2, $CmdLine[1], "me", "secret")
                    Say(BinaryToString(InetRead("ftp://" & $CmdLine[1] & "/asked.txt")) == "ftp://" & $CmdLine[1] & "/asked.txt")
                    FtpSetProxy(2, $CmdLine[1], "me", "wrong")
                    Say(InetRead("ftp://" & $CmdLine[1] & "/asked.txt") & @extended)
                    """, URI.create(proxy.address()).getAuthority()))
                    .containsExactly("True", "407 !13");
        }
    }
}
