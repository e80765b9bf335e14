package dev.tappet.plugin.net.mail;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.net.Causes;
import jakarta.mail.internet.AddressException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** The two ways in which scripts send mail. */
@Component(service = FunctionLibrary.class)
public final class MailFunctions implements FunctionLibrary {
    private static final Pattern HOST_AND_PORT = Pattern.compile("([^:]+):(\\d{1,5})");
    private static final int TIMEOUT_SECONDS = 30;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @ObjectClass(name = "CDO.Message", doc = """
            A mail message. Members: From, Sender, To, CC, BCC, ReplyTo, Subject, TextBody, HTMLBody, AddAttachment, \
            Fields (urn:schemas:mailheader:NAME), Configuration and Send.""")
    public AutomationObject message() {
        return new MessageObject();
    }

    @ObjectClass(name = "CDO.Configuration", doc = """
            A message's server. Its Fields, under CDO's configuration schema, are smtpserver, smtpserverport, \
            smtpauthenticate, sendusername, sendpassword, smtpusessl, sendtls and smtpconnectiontimeout. \
            Load finds no settings to add.""")
    @Support(level = PARTIAL, lacks = "Mail goes only through an SMTP server, with no NTLM login.")
    public AutomationObject configuration() {
        return new Configuration();
    }

    @Builtin(name = "_INetSmtpMail", include = "Inet.au3", doc = """
            Sends plain mail through a server, given as a name or as "name:port", with no login. The body is an array \
            of lines, or text. Returns 1, or 0 with @error 1 for a missing or bad argument, 3 for an unknown server, \
            4 for no connection, and 50 if the server refuses. A warning names the cause.""")
    public int send(
            ScriptContext context,
            String server,
            String fromName,
            String fromAddress,
            String toAddress,
            @Default("") String subject,
            @Default("") Object body,
            @Default("") String greeting,
            @Default(" ") String first,
            @Default("0") boolean trace) {
        if (server.isBlank() || fromName.isBlank() || fromAddress.isBlank() || toAddress.isBlank()) {
            return context.fail(1, 0);
        }
        String sender = '"' + Letter.oneLine(fromName).replaceAll("[\"\\\\]", "\\\\$0") + "\" <" + fromAddress + ">";
        String text = body instanceof ScriptArray lines
                ? lines.asList().stream()
                        .map(line -> Values.toText(line) + "\r\n")
                        .collect(Collectors.joining())
                : Values.toText(body);
        Matcher named = HOST_AND_PORT.matcher(server);
        boolean hasPort = named.matches();
        MailServer target = new MailServer(
                hasPort ? named.group(1) : server,
                hasPort ? Integer.parseInt(named.group(2)) : 25,
                MailServer.Security.NONE,
                "",
                "",
                greeting.replaceFirst("(?i)^(EHLO|HELO) +", ""),
                TIMEOUT_SECONDS);
        try {
            target.send(
                    context,
                    new Letter(Map.of("from", sender, "to", toAddress, "subject", subject), text, "", List.of()));
            return 1;
        } catch (IOException e) {
            context.warnOnce("_INetSmtpMail failed: " + Causes.describe(e));
            return context.fail(errorOf(e), 0);
        }
    }

    private static int errorOf(IOException failure) {
        if (Causes.include(failure, AddressException.class)) {
            return 1;
        } else if (Causes.include(failure, UnknownHostException.class)) {
            return 3;
        }
        return Causes.include(failure, ConnectException.class) ? 4 : 50;
    }
}
