package dev.tappet.itest.net;

import static dev.tappet.itest.harness.Scripts.lines;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Inet functions and the request objects, against servers on the loopback address. */
class HttpTest {
    private static final String REQUEST = """
            Global $g_oHandler = ObjEvent("AutoIt.Error", SayObjectError), $o = ObjCreate("WinHttp.WinHttpRequest.5.1")
            Global $sSite = $CmdLine[1]
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<HttpServer> servers = new ArrayList<>();
    private String site;

    @BeforeEach
    void serve() throws IOException {
        site = "http://127.0.0.1:" + start(HttpServer.create());
    }

    @AfterEach
    void stop() {
        threads.shutdownNow();
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void aRequestCarriesItsHeadersBodyAndCookies() {
        assertThat(lines(tappet, REQUEST + """
                $o.Open("post", $sSite & "/echo?q=a b|é&r=5%", False)
                $o.SetRequestHeader("X-Note", "one")
                $o.SetRequestHeader("Connection", "keep-alive")
                $o.SetCredentials("me", "secret", 0)
                $o.Send("grüß")
                Say($o.Status & " " & $o.StatusText & " " & $o.ResponseText)
                Say(StringInStr($o.GetAllResponseHeaders(), "Set-Cookie: id=7", 1) > 0)
                $o.GetResponseHeader("Absent")
                $o.Open("GET", $sSite & "/echo", True)
                $o.Send()
                Say($o.WaitForResponse() & " " & $o.ResponseText)
                $o = ObjCreate("Microsoft.XMLHTTP")
                $o.open("GET", $sSite & "/latin")
                $o.send(Null)
                Say($o.readyState & " " & $o.status & " " & $o.responseText & " " & $o.responseBody)
                """, site))
                .containsExactly(
                        "200 OK POST /echo?q=a%20b%7C%C3%A9&r=5%25 grüß [one] [Basic bWU6c2VjcmV0] null",
                        "True",
                        "80072F76 WinHttpRequest.GetResponseHeader: the response has no header Absent",
                        "True GET /echo  null null [id=7]",
                        "4 404 café 0x636166E9");
    }

    @Test
    void aLineBreakAddsNoHeader() {
        assertThat(lines(tappet, REQUEST + """
                $o.Open("GET", $sSite & "/echo?a" & @CRLF & "X-Note: added")
                $o.SetRequestHeader("Accept", "a" & @CRLF & "X-Note: added")
                $o.Send()
                Say($o.ResponseText)
                HttpSetUserAgent("a" & @LF & "X-Note: added")
                Say(InetRead($sSite & "/echo"))
                """, site))
                .containsExactly(
                        "80070057 WinHttpRequest.SetRequestHeader: a header must be one line of Latin-1 text, under a name of one word",
                        "GET /echo?a%0D%0AX-Note:%20added  null null null",
                        " !13");
    }

    @Test
    void redirectsAreFollowedWithoutLeakingTheLogin() throws IOException {
        String other = "http://127.0.0.1:" + start(HttpServer.create());

        assertThat(lines(tappet, REQUEST + """
                Fetch("/go/302?echo")
                Fetch("/go/307?" & $CmdLine[2] & "/echo")
                Fetch("/go/302?")
                $o.Option(6) = False
                Fetch("/go/301?echo")
                Func Fetch($sPath)
                    $o.Open("POST", $sSite & $sPath)
                    $o.SetRequestHeader("Authorization", "key")
                    $o.Send("data")
                    If Not @error Then Say($o.Status & " " & StringLeft($o.ResponseText, 27))
                EndFunc
                """, site, other))
                .containsExactly(
                        "200 GET /go/echo  null [key] nu",
                        "200 POST /echo data null null [",
                        "80072F7C WinHttpRequest.Send: there were more than 10 redirects",
                        "301 ");
    }

    @Test
    void aSlowOrCutReplyFailsAndLosesNoFile() {
        tappet.write("kept.txt", "old");

        assertThat(lines(tappet, REQUEST + """
                For $sPath In StringSplit("/cut|/silent|/stall", "|", 2)
                    $o.Open("GET", $sSite & $sPath)
                    $o.Send()
                    Say(InetGet($sSite & $sPath, "kept.txt"))
                    $o.SetTimeouts(300, 300, 300, 300)
                    Opt("InetTimeout", 300)
                Next
                Say(FileRead("kept.txt"))
                """, site))
                .zipSatisfy(
                        List.of("80072EFE", "0 !13", "80072EE2", "0 !13", "80072EE2", "0 !13", "old"),
                        (line, start) -> assertThat(line).startsWith(start));
        assertThat(tappet.folder()).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void downloadsReportTheirProgress() {
        assertThat(lines(tappet, """
                #include <Inet.au3>
                Local $sSite = $CmdLine[1]
                Say(InetGet($sSite & "/echo", "a.txt", $INET_FORCERELOAD) & " " & FileRead("a.txt"))
                Say(InetGetSize($sSite & "/stall") & " " & StringLeft(_INetGetSource($sSite & "/echo"), 9))
                Say(InetRead($sSite & "/latin") & @extended)
                Local $hStalled = InetGet($sSite & "/stall", "b.txt", 0, 1), $hWhole = InetGet($sSite & "/echo", "c.txt", 0, 1)
                Do
                    Sleep(10)
                Until InetGetInfo($hWhole, $INET_DOWNLOADCOMPLETE) And InetGetInfo($hStalled, $INET_DOWNLOADREAD) > 0
                Local $aInfo = InetGetInfo($hStalled)
                Say($aInfo[0] & "/" & $aInfo[1] & " " & $aInfo[2] & " " & InetGetInfo($hWhole, 3) & " " & InetGetInfo())
                Say(InetClose($hStalled) & " " & InetClose($hStalled) & " " & FileExists("b.txt"))
                HttpSetProxy(2, StringTrimLeft($sSite, 7))
                Say(StringLeft(_INetGetSource("http://localhost:1/echo"), 27))
                Say(_INetExplorerCapable("a b/é") & " " & (Ping("127.0.0.1") > 0))
                """, site))
                .containsExactly(
                        "25 GET /echo  null null null",
                        "100 GET /echo",
                        "404 !13",
                        "4/100 False True 1",
                        "True False 0",
                        "GET http://localhost:1/echo",
                        "a%20b%2F%E9 True");
        assertThat(tappet.folder()).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void certificatesAreVerifiedUnlessTheScriptSaysOtherwise() throws Exception {
        Certificate certificate = Certificate.make(tappet.folder());
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(certificate.server()));
        int port = start(server);
        String script = REQUEST + """
                For $sHost In StringSplit("localhost|127.0.0.1", "|", 2)
                    Say(BinaryLen(InetRead("https://" & $sHost & ":" & $CmdLine[2] & "/echo")) > 0)
                Next
                Say(BinaryLen(InetRead("https://127.0.0.1:" & $CmdLine[2] & "/echo", 2)) > 0)
                $o.Open("GET", "https://localhost:" & $CmdLine[2] & "/go/302?" & $sSite & "/echo")
                $o.Send()
                """;

        assertThat(lines(tappet, script, site, port))
                .startsWith("False", "False", "True")
                .last()
                .asString()
                .startsWith("80072F8F WinHttpRequest.Send: the server's certificate");
        certificate.trustIn(tappet);
        assertThat(lines(tappet, script, site, port))
                .containsExactly(
                        "True",
                        "False",
                        "True",
                        "80072F7C WinHttpRequest.Send: a redirect from https to http was refused");
    }

    @Test
    void eachNameOfARequestsClassMakesOne() {
        assertThat(lines(tappet, """
                For $sClass In StringSplit("WinHttp.WinHttpRequest MSXML2.XMLHTTP MSXML2.XMLHTTP.3.0 MSXML2.XMLHTTP.6.0 " _
                        & "MSXML2.ServerXMLHTTP MSXML2.ServerXMLHTTP.3.0 MSXML2.ServerXMLHTTP.6.0", " ", 2)
                    $o = ObjCreate($sClass)
                    $o.Open("GET", $CmdLine[1] & "/latin", False)
                    $o.Send()
                    Say($o.Status & " " & $o.ResponseText)
                Next
                """, site)).hasSize(7).containsOnly("404 café");
    }

    @Test
    void theLoopbackAddressHasItsName() throws IOException {
        assertThat(lines(tappet, """
                #include <Inet.au3>
                Say(_TCPIpToName("127.0.0.1"))
                Say(_TCPIpToName("no address"))
                """))
                .containsExactly(InetAddress.getByName("127.0.0.1").getHostName(), " !2");
    }

    private int start(HttpServer server) throws IOException {
        server.bind(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setExecutor(threads);
        server.createContext("/", HttpTest::answer);
        server.start();
        servers.add(server);
        return server.getAddress().getPort();
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        try (exchange) {
            if (path.endsWith("/echo")) {
                var headers = exchange.getRequestHeaders();
                exchange.getResponseHeaders().add("Set-Cookie", "id=7; Max-Age=60; Path=/");
                String echo = "%s %s %s %s %s %s"
                        .formatted(
                                exchange.getRequestMethod(),
                                exchange.getRequestURI(),
                                body,
                                headers.get("X-Note"),
                                headers.get("Authorization"),
                                headers.get("Cookie"));
                reply(exchange, 200, echo.getBytes(UTF_8));
            } else if (path.startsWith("/go/")) {
                String query = exchange.getRequestURI().getQuery();
                exchange.getResponseHeaders().add("Location", query == null || query.isEmpty() ? path : query);
                exchange.sendResponseHeaders(Integer.parseInt(path.substring(4)), -1);
            } else if (path.equals("/latin")) {
                exchange.getResponseHeaders().add("Content-Type", "text/plain; charset=iso-8859-1");
                reply(exchange, 404, "café".getBytes(ISO_8859_1));
            } else {
                breakOff(exchange, path);
            }
        }
    }

    private static void breakOff(HttpExchange exchange, String path) throws IOException {
        if (!path.equals("/silent")) {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write("part".getBytes(UTF_8));
            exchange.getResponseBody().flush();
        }
        if (!path.equals("/cut")) {
            LockSupport.parkNanos(Duration.ofMinutes(1).toNanos());
        }
        throw new IOException("the server drops the connection");
    }

    private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
