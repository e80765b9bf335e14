package dev.tappet.itest.net;

import static dev.tappet.itest.harness.Scripts.lines;
import static dev.tappet.itest.net.WireServer.readUntil;
import static dev.tappet.itest.net.WireServer.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What servers and proxies see, byte for byte. A hosts file leads every name to the loopback address. */
class HttpWireTest {
    private static final String REQUEST = """
            Global $g_oHandler = ObjEvent("AutoIt.Error", SayObjectError), $o = ObjCreate("WinHttp.WinHttpRequest.5.1")
            Global $sProxy = "127.0.0.1:" & $CmdLine[1]
            Func Url($sHost, $sPath, $sScheme = "http")
                Return $sScheme & "://" & $sHost & ":" & $CmdLine[1] & $sPath
            EndFunc
            Func Fetch($sHost, $sPath, $sScheme = "http")
                $o.Open("GET", Url($sHost, $sPath, $sScheme))
                $o.Send()
                Return @error ? "failed" : StringReplace($o.ResponseText, ":" & $CmdLine[1], "")
            EndFunc
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final List<String> tunnels = new CopyOnWriteArrayList<>();
    private WireServer server;
    private SSLContext tls;

    @BeforeEach
    void serve() throws IOException {
        server = new WireServer(0, this::answer);
        Path hosts = tappet.write("hosts", """
                127.0.0.1 localhost shop.test www.shop.test other.test stock_api.test xn--bcher-kva.test intranet
                127.0.0.1 one.co.uk two.co.uk
                """);
        addOption("-Djdk.net.hosts.file=" + hosts);
        tappet.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void cookiesGoBackAsTheyCameToWhomTheyBelong() {
        assertThat(run("""
                Set("www.shop.test", 'site=1; Domain=shop.test|list=a,b c|quoted="x"|foreign=1; Domain=other.test')
                Set("www.shop.test", "utc=1; Expires=Fri, 01-Jan-2100 00:00:00 UTC|old=1; Expires=Thu, 01 Jan 1970 00:00:01 UTC")
                Set("www.shop.test", "safe=1; Secure|deep=1; Path=/show|near=1; Path=/sho|top=1; Domain=test")
                Set("one.co.uk", "all=1; Domain=co.uk|own=€; Domain=.ONE.co.uk")
                For $sHost In StringSplit("www.shop.test shop.test other.test one.co.uk two.co.uk", " ", 2)
                    Say(Fetch($sHost, "/show?Cookie"))
                Next
                Set("www.shop.test", "list=; Max-Age=0|utc=2; Max-Age=9; Expires=Thu, 01 Jan 1970 00:00:01 GMT|deep=; Path=/show; Max-Age=-1")
                Say(Fetch("www.shop.test", "/show?Cookie"))
                InetRead(Url("www.shop.test", "/set?inet=1,2; Domain=shop.test"))
                Say(BinaryToString(InetRead(Url("shop.test", "/show?Cookie"))))
                Func Set($sHost, $sCookies)
                    Fetch($sHost, "/set?" & $sCookies)
                EndFunc
                """))
                .containsExactly(
                        "[deep=1; site=1; list=a,b c; quoted=\"x\"; utc=1]",
                        "[site=1]",
                        "[]",
                        "[own=€]",
                        "[]",
                        "[site=1; quoted=\"x\"; utc=2]",
                        "[inet=1,2]");
    }

    @Test
    void namesHeadersAndBodiesAreAsServersExpect() {
        assertThat(run("""
                Say(Fetch("stock_api.test", "/show?Host") & Fetch("me:p%40ss@Bücher.test", "/show?Host|Authorization"))
                Say(Fetch("shop.test", "/go?/café/%2541") & " " & Fetch("shop.test", "/go?/caf%E9") & " " & Fetch("shop.test", "//two"))
                Say(Fetch("shop.test", "/go?" & Url("bücher.test", "/show?Host")))
                $o.Open("GET", Url("shop.test", "/show?X-Name|X-List|Cookie"))
                $o.SetRequestHeader("X-Name", "é")
                $o.SetRequestHeader("X-List", "a")
                $o.SetRequestHeader("x-list", "b")
                $o.SetRequestHeader("Cookie", "a=1")
                $o.SetRequestHeader("Cookie", "b=2")
                $o.Send()
                Say(BinaryToString($o.ResponseBody))
                Say(Fetch("shop.test", "/empty") & $o.Status & " " & $o.StatusText)
                Fetch("shop.test", "/gzip")
                Say(BinaryMid($o.ResponseBody, 1, 2))
                Say(Fetch("shop.test:99999", "/"))
                $o = ObjCreate("MSXML2.XMLHTTP")
                Say(Fetch("shop.test", "/gzip") & Fetch("shop.test", "/deflate") & Fetch("shop.test", "/show?Accept-Encoding"))
                $o = ObjCreate("MSXML2.ServerXMLHTTP")
                Say(Fetch("shop.test", "/show?Accept-Encoding"))
                """))
                .containsExactly(
                        "[stock_api.test][xn--bcher-kva.test|Basic bWU6cEBzcw==]",
                        "/caf%C3%A9/%41 /caf%E9 //two",
                        "[xn--bcher-kva.test]",
                        "[é|a, b|a=1; b=2]",
                        "204 Nothing Here",
                        "0x1F8B",
                        "80072EE5 WinHttpRequest.Open: the URL has no valid host name and port",
                        "80072F44 WinHttpRequest.Send: call Open first",
                        "failed",
                        "packedpacked[gzip, deflate]",
                        "[]");
    }

    @Test
    void anUploadFailsOnlyWhenItStopsFlowing() {
        assertThat(run("""
                Local $dBody = DllStructGetData(DllStructCreate("byte[" & 2 ^ 24 & "]"), 1)
                $o.SetTimeouts(0, 5000, 1000, 1000)
                $o.Open("POST", Url("shop.test", "/slow"))
                $o.Send($dBody)
                Say($o.ResponseText)
                $o.SetTimeouts(0, 5000, 200, 0)
                $o.Open("POST", Url("shop.test", "/deaf"))
                $o.Send($dBody)
                """))
                .containsExactly("16777216", "80072EE2 WinHttpRequest.Send: the server did not answer in time");
    }

    @Test
    void aProxyIsChosenFromListsAndLoggedInTo() throws Exception {
        Certificate certificate = Certificate.make(tappet.folder());
        tls = certificate.server();
        String hosts = tappet.environment().get("TAPPET_JAVA_OPTS");
        certificate.trustIn(tappet);
        addOption(hosts + " -Dhttp.proxyHost=127.0.0.1 -Dhttp.proxyPort=" + server.port());

        assertThat(run("""
                Say(Fetch("stock_api.test", "/system"))
                $o.SetProxy(2, "https=127.0.0.1:1;http=" & $sProxy, "*.shop.test; <local>;OTHER.test:" & $CmdLine[1])
                For $sHost In StringSplit("shop.test www.shop.test intranet other.test", " ", 2)
                    Say(Fetch($sHost, "/a"))
                Next
                $o.SetProxy(2, "https=" & $sProxy)
                Say(Fetch("shop.test", "/b"))
                Say(Fetch("shop.test", "/c", "https") & $o.Status)
                $o.SetProxyCredentials("me", "secret")
                Say(Fetch("shop.test", "/show?Proxy-Authorization|Cookie", "https"))
                Say(Fetch("other.test", "/", "https"))
                HttpSetProxy(2, "http=" & $sProxy & " https=" & $sProxy, "me", "secret")
                Say(BinaryToString(InetRead(Url("shop.test", "/show?Proxy-Authorization"))))
                Say(BinaryToString(InetRead(Url("localhost", "/d", "https"))))
                """))
                .containsExactly(
                        "http://stock_api.test/system",
                        "http://shop.test/a",
                        "/a",
                        "/a",
                        "/a",
                        "/b",
                        "407",
                        "[|]",
                        "80072EFD WinHttpRequest.Send: the proxy answered with status 302",
                        "failed",
                        "[Basic bWU6c2VjcmV0]",
                        "/d");
        assertThat(tunnels).containsExactly("shop.test:" + server.port(), "localhost:" + server.port());
    }

    private List<String> run(String script) {
        return lines(tappet, REQUEST + script, server.port());
    }

    private void addOption(String option) {
        tappet.environment().merge("TAPPET_JAVA_OPTS", option, (first, second) -> first + " " + second);
    }

    private void answer(Socket client) throws Exception {
        List<String> head = readUntil(client, "");
        String target = head.get(0).split(" ")[1];
        if (head.get(0).startsWith("CONNECT")) {
            tunnel(client, target, header(head, "Proxy-Authorization"));
            return;
        }
        String[] parts = target.split("\\?", 2);
        List<String> asked = parts.length < 2
                ? List.of()
                : List.of(URLDecoder.decode(parts[1], ISO_8859_1).split("\\|"));
        String path = parts[0].substring(parts[0].lastIndexOf('/') + 1);
        switch (path) {
            case "show" ->
                reply(
                        client,
                        "200 OK",
                        asked.stream().map(name -> header(head, name)).collect(Collectors.joining("|", "[", "]")));
            case "set" -> reply(client, "200 OK\r\nSet-Cookie: " + String.join("\r\nSet-Cookie: ", asked), "");
            case "go" -> reply(client, "302 Found\r\nLocation: " + asked.get(0), "");
            case "gzip", "deflate" -> reply(client, "200 OK\r\nContent-Encoding: " + path, packed(path));
            case "empty" -> {
                write(client, "HTTP/1.1 204 Nothing Here\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n");
                client.getInputStream().read();
            }
            case "slow" ->
                reply(client, "200 OK", String.valueOf(sip(client, Integer.parseInt(header(head, "Content-Length")))));
            case "deaf" -> Thread.sleep(60_000);
            default -> reply(client, "200 OK", target);
        }
    }

    /** The proxy plays the server at the tunnel's far end too. */
    private void tunnel(Socket client, String target, String login) throws Exception {
        if (!login.equals("Basic bWU6c2VjcmV0")) {
            reply(client, "407 Login\r\nProxy-Authenticate: Basic realm=\"a\"\r\nSet-Cookie: proxy=1", "");
        } else if (target.startsWith("other.test")) {
            reply(client, "302 Found\r\nLocation: https://shop.test/", "");
        } else {
            tunnels.add(target);
            write(client, "HTTP/1.1 200 OK\r\n\r\n");
            try (Socket secure = tls.getSocketFactory().createSocket(client, null, true)) {
                answer(secure);
            }
        }
    }

    /** Takes longer over the whole body than the client may wait for any part of it. */
    private static int sip(Socket client, int length) throws Exception {
        int count = 0;
        for (int piece = 0; piece < 64; piece++) {
            Thread.sleep(25);
            count += client.getInputStream().readNBytes(length / 64).length;
        }
        return count;
    }

    private static String packed(String coding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = coding.equals("gzip") ? new GZIPOutputStream(bytes) : new DeflaterOutputStream(bytes)) {
            out.write("packed".getBytes(UTF_8));
        }
        return bytes.toString(ISO_8859_1);
    }

    private static String header(List<String> head, String name) {
        return head.stream()
                .filter(line -> line.startsWith(name + ": "))
                .map(line -> line.substring(name.length() + 2))
                .collect(Collectors.joining("\n"));
    }

    /** It does not say that it closes the connection, which the client must notice by itself. */
    private static void reply(Socket client, String start, String body) throws IOException {
        write(client, "HTTP/1.1 " + start + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body);
    }
}
