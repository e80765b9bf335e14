package dev.tappet.itest.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpServer;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Where a secret is masked, and where its real text is used. */
class SecretValueTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @RegisterExtension
    final GreenMailExtension mail = new GreenMailExtension(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());

    @Test
    void itIsMaskedInOutputDumpsAndErrors() {
        tappet.write("main.au3", """
                #include <Array.au3>
                #include <Debug.au3>
                #include <Json.au3>
                Local $s = SecretHide(StringReverse("2retnuh")), $line = "key", $all = [$s, "a" & $s], $map[]
                $line &= "=" & $s & ";"
                $line &= $s
                $map.key = $s
                ConsoleWrite($s & " " & $line & " " & StringFormat("%s", $s) & " " & StringUpper($s) & @LF)
                ConsoleWrite(_ArrayToString($all) & " " & Json_Encode($map) & " " & BinaryToString(Binary($s)) & @LF)
                ConsoleWrite(($s = "HUNTER2") & ($s == "***") & ($s == SecretHide("x")) & ($s = $s) & ($s ? 1 : 0) & @LF)
                ConsoleWrite(StringLen(SecretReveal($line)) & VarGetType($line) & @LF)
                FileWrite("out.txt", $line)
                _DebugSetup(Default, False, 2)
                _DebugReportVar("s", $s)
                Json_Dump($map)
                SecretHide($s).x
                """);

        Result result = tappet.run("--debug", "main.au3");

        assertThat(result.out().lines())
                .startsWith(
                        "*** key=***;*** *** ***",
                        "***|a*** {\"key\":\"***\"} ***",
                        "FalseFalseFalseTrue1",
                        "19Secret");
        assertThat(result.out()).contains("s = ***");
        assertThat(result.err()).contains("a secret has no members");
        assertThat(result.out() + result.err()).doesNotContain("hunter2");
        assertThat(tappet.folder().resolve("out.txt")).hasContent("key=***;***");
        assertThat(tappet.output("eval", "SecretHide('x') & '!'")).isEqualTo("***!\n");
    }

    @Test
    void itsRealTextIsTheCredential() throws IOException {
        mail.setUser("me", "p&ss wörd");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] echo = String.join(
                            "|",
                            exchange.getRequestURI().getRawQuery(),
                            exchange.getRequestHeaders().getFirst("Authorization"),
                            exchange.getRequestHeaders().getFirst("X-Token"),
                            new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
            exchange.sendResponseHeaders(200, echo.length);
            exchange.getResponseBody().write(echo);
            exchange.close();
        });
        server.start();
        try {
            assertThat(Scripts.lines(
                            tappet,
                            """
                    #include <Crypt.au3>
                    Local $s = SecretHide("p&ss wörd"), $site = "http://127.0.0.1:" & $CmdLine[1]
                    Local $http = ObjCreate("WinHttp.WinHttpRequest.5.1")
                    $http.Open("POST", $site & "/?key=" & $s & "&n=1")
                    $http.SetCredentials("me", $s, 0)
                    $http.SetRequestHeader("X-Token", "Bearer " & SecretHide("t0ken"))
                    $http.Send("password=" & $s)
                    Say($http.ResponseText)
                    Say(StringTrimLeft($http.Option(1), StringLen($site)))
                    Say(BinaryToString(InetRead(SecretHide($site & "/?whole=1"))))
                    Say(BinaryToString(_Crypt_DecryptData(_Crypt_EncryptData("text", $s, $CALG_AES_256), "p&ss wörd", $CALG_AES_256)))

                    Local $message = ObjCreate("CDO.Message")
                    Local $settings = [["smtpserver", "127.0.0.1"], ["smtpserverport", $CmdLine[2]], _
                            ["smtpauthenticate", 1], ["sendusername", "me"], ["sendpassword", $s]]
                    For $i = 0 To UBound($settings) - 1
                        $message.Configuration.Fields.Item("http://schemas.microsoft.com/cdo/configuration/" & $settings[$i][0]) = $settings[$i][1]
                    Next
                    $message.From = "me@example.test"
                    $message.To = "you@example.test"
                    $message.Subject = "about " & $s
                    $message.Send
                    """,
                            server.getAddress().getPort(),
                            mail.getSmtp().getPort()))
                    .containsExactly(
                            "key=p%26ss%20w%C3%B6rd&n=1|Basic "
                                    + Base64.getEncoder().encodeToString("me:p&ss wörd".getBytes(UTF_8))
                                    + "|Bearer t0ken|password=p&ss wörd",
                            "/?key=***&n=1",
                            "whole=1|null|null|",
                            "text");
        } finally {
            server.stop(0);
        }
        assertThat(mail.getReceivedMessages())
                .singleElement()
                .satisfies(message -> assertThat(message.getSubject()).isEqualTo("about ***"));
    }
}
