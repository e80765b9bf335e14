package dev.tappet.itest.net;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import dev.tappet.itest.harness.Tappet;
import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Mail, sent to a real SMTP server on the loopback address. */
class MailTest {
    private static final String MESSAGE = """
            Global $g_oHandler = ObjEvent("AutoIt.Error", SayObjectError), $o = ObjCreate("CDO.Message")
            Global Const $SCHEMA = "http://schemas.microsoft.com/cdo/configuration/"
            $o.From = '"Büro; Nord" <office@example.test>'
            $o.To = "one@example.test"
            $o.Configuration.Fields.Item($SCHEMA & "sendusing") = 2
            $o.Configuration.Fields.Item($SCHEMA & "smtpserver") = "127.0.0.1"
            $o.Configuration.Fields($SCHEMA & "smtpserverport") = $CmdLine[1]
            $o.Configuration.Fields.Update
            Func Configure($sName, $vValue)
                $o.Configuration.Fields.Item($SCHEMA & $sName).Value = $vValue
            EndFunc
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @RegisterExtension
    final GreenMailExtension mail = new GreenMailExtension(new ServerSetup[] {
        new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort(), new ServerSetup(0, "127.0.0.1", "smtps").dynamicPort()
    });

    @Test
    void aMessageArrivesWholeAndItsSubjectAddsNoHeader() throws Exception {
        tappet.write("größe.csv", "a\nb\n");
        mail.setUser("me", "secret");

        assertThat(lines(tappet, MESSAGE + """
                Configure("smtpauthenticate", 1)
                Configure("sendusername", "me")
                Configure("sendpassword", "secret")
                $o.To &= "; two@example.test;"
                $o.Bcc = "three@example.test"
                $o.Subject = "Grüße" & @CRLF & "X-Added: yes"
                $o.Fields.Item("urn:schemas:mailheader:Importance") = "High" & @LF & "X-Added: yes"
                $o.Fields.Update
                $o.TextBody = "plain €"
                $o.HTMLBody = "<b>rich</b>"
                $o.AddAttachment("größe.csv")
                $o.Send
                """, mail.getSmtp().getPort())).isEmpty();

        assertThat(mail.getReceivedMessages()).hasSize(3);
        MimeMessage message = mail.getReceivedMessages()[0];
        assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("Büro; Nord");
        assertThat(message.getSubject()).isEqualTo("Grüße X-Added: yes");
        assertThat(message.getHeader("Importance")).containsExactly("High X-Added: yes");
        assertThat(message.getHeader("X-Added")).isNull();
        assertThat(message.getHeader("Bcc")).isNull();
        Multipart parts = (Multipart) message.getContent();
        assertThat(((Multipart) parts.getBodyPart(0).getContent())
                        .getBodyPart(0)
                        .getContent())
                .isEqualTo("plain €");
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("größe.csv");
        assertThat(parts.getBodyPart(1).getInputStream()).hasBinaryContent(new byte[] {'a', '\n', 'b', '\n'});
    }

    @Test
    void eachFailureNamesItsCauseAndSendsNothing() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(lines(
                            tappet,
                            MESSAGE + """
                    $o.AddAttachment("absent.txt")
                    $o.Cc = "a@example.test" & @CRLF & "X-Added: yes"
                    $o.Send
                    $o.Cc = ""
                    Configure("sendtls", True)
                    $o.Send
                    Configure("sendtls", False)
                    Configure("smtpauthenticate", 1)
                    Configure("sendusername", "nobody")
                    $o.Send
                    Configure("smtpserverport", $CmdLine[2])
                    Configure("smtpusessl", True)
                    $o.Send
                    Configure("smtpserverport", $CmdLine[3])
                    Configure("smtpconnectiontimeout", 1)
                    $o.Send
                    """,
                            mail.getSmtp().getPort(),
                            mail.getSmtps().getPort(),
                            silent.getLocalPort()))
                    .satisfiesExactly(
                            line -> assertThat(line).startsWith("80070002").endsWith("there is no file absent.txt"),
                            line -> assertThat(line).startsWith("8004020F").contains("line break"),
                            line -> assertThat(line).startsWith("80040213").contains("STARTTLS"),
                            line -> assertThat(line).startsWith("80040217").contains("refused the login"),
                            line -> assertThat(line).startsWith("80040213").contains("certification path"),
                            line -> assertThat(line).startsWith("80040213").contains("timed out"));
        }
        assertThat(mail.getReceivedMessages()).isEmpty();
    }

    @Test
    void namesBeyondAsciiSurviveAnyDefaultCharacterSet() throws Exception {
        tappet.write("größe 表.txt", "€");
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Dfile.encoding=windows-1252");

        assertThat(lines(tappet, MESSAGE + """
                $o.Configuration.Load(-1)
                $o.From = "Büro <office@bücher.test>"
                $o.Sender = "desk@bücher.test"
                $o.To = "one@例え.test"
                $o.AddAttachment("größe 表.txt")
                $o.Send
                $o.To = "jörg@example.test"
                $o.Send
                """, mail.getSmtp().getPort()))
                .singleElement()
                .asString()
                .startsWith("8004020F")
                .contains("beyond ASCII");

        MimeMessage message = mail.getReceivedMessages()[0];
        assertThat(message.getHeader("Return-Path")).containsExactly("<office@xn--bcher-kva.test>");
        assertThat(message.getHeader("Sender")).containsExactly("desk@xn--bcher-kva.test");
        assertThat(message.getHeader("To")).containsExactly("one@xn--r8jz45g.test");
        BodyPart attachment = ((Multipart) message.getContent()).getBodyPart(1);
        assertThat(attachment.getFileName()).isEqualTo("größe 表.txt");
        assertThat(attachment.getContent()).isEqualTo("€");
    }

    @Test
    void sslOnPort25BeginsWithStartTls() throws Exception {
        Certificate certificate = Certificate.make(tappet.folder());
        certificate.trustIn(tappet);
        List<String> secured = new CopyOnWriteArrayList<>();
        try (WireServer server = new WireServer(25, client -> {
            WireServer.write(client, "220 ready\r\n");
            WireServer.readLine(client);
            WireServer.write(client, "250-hello\r\n250 STARTTLS\r\n");
            WireServer.readUntil(client, "STARTTLS");
            WireServer.write(client, "220 go on\r\n");
            Socket tls = certificate.server().getSocketFactory().createSocket(client, null, true);
            while (!WireServer.readLine(tls).equals("DATA")) {
                WireServer.write(tls, "250 ok\r\n");
            }
            WireServer.write(tls, "354 go on\r\n");
            secured.addAll(WireServer.readUntil(tls, "."));
            WireServer.write(tls, "250 ok\r\n221 bye\r\n");
            WireServer.readLine(tls);
        })) {
            assertThat(lines(tappet, MESSAGE + """
                    Configure("smtpserver", "localhost")
                    Configure("smtpusessl", True)
                    $o.Subject = "private"
                    $o.Send
                    """, server.port())).isEmpty();
        } catch (BindException e) {
            Assumptions.abort("port 25 is taken, or needs privileges");
        }
        assertThat(secured).contains("Subject: private");
    }

    @Test
    void theStandardFunctionSendsLines() throws Exception {
        assertThat(lines(tappet, """
                #include <Inet.au3>
                Local $aBody = ["first", ".", "last"]
                Say(_INetSmtpMail($CmdLine[1], 'The "Desk"', "desk@example.test", "one@example.test", "Hello", $aBody))
                Say(_INetSmtpMail($CmdLine[1], "Desk", "desk@example.test", ""))
                """, "127.0.0.1:" + mail.getSmtp().getPort())).containsExactly("1", "0 !1");

        MimeMessage message = mail.getReceivedMessages()[0];
        assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("The \"Desk\"");
        assertThat(message.getContent().toString().lines()).containsExactly("first", ".", "last");
    }

    @Test
    void aConfigurationOfItsOwnNamesTheServer() {
        assertThat(lines(tappet, MESSAGE + """
                Configure("smtpserver", "")
                Local $oSettings = ObjCreate("CDO.Configuration")
                $oSettings.Fields.Item($SCHEMA & "smtpserver") = "127.0.0.1"
                $oSettings.Fields.Item($SCHEMA & "smtpserverport") = $CmdLine[1]
                $o.Configuration = $oSettings
                $o.Send
                """, mail.getSmtp().getPort())).isEmpty();

        assertThat(mail.getReceivedMessages()).hasSize(1);
    }
}
