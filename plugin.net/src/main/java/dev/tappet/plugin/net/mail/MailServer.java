package dev.tappet.plugin.net.mail;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.net.Background;
import dev.tappet.plugin.net.Domains;
import dev.tappet.plugin.net.Trust;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Properties;

/**
 * An SMTP server, and how to speak to it.
 *
 * @param user empty for no login
 * @param greeting the name that this computer gives, or empty for its own
 */
record MailServer(
        String host, int port, Security security, String user, String password, String greeting, int timeoutSeconds) {
    /** When TLS begins. */
    enum Security {
        NONE,
        FROM_THE_START,
        AFTER_STARTTLS
    }

    void send(ScriptContext context, Letter letter) throws IOException {
        new Background<>(context, () -> {
                    Session session = Session.getInstance(settings());
                    MimeMessage message = letter.compose(session);
                    message.saveChanges();
                    try (Transport transport = session.getTransport("smtp")) {
                        transport.connect(
                                Domains.encode(host),
                                port,
                                user.isEmpty() ? null : user,
                                user.isEmpty() ? null : password);
                        transport.sendMessage(message, message.getAllRecipients());
                    }
                    return true;
                })
                .result();
    }

    private Properties settings() throws IOException {
        Properties settings = new Properties();
        for (String wait : new String[] {"connectiontimeout", "timeout", "writetimeout"}) {
            settings.setProperty(
                    "mail.smtp." + wait, String.valueOf(Math.max(1, Math.min(timeoutSeconds, 3600)) * 1000));
        }
        settings.setProperty("mail.smtp.ssl.enable", String.valueOf(security == Security.FROM_THE_START));
        settings.setProperty("mail.smtp.starttls.enable", String.valueOf(security == Security.AFTER_STARTTLS));
        settings.setProperty("mail.smtp.starttls.required", String.valueOf(security == Security.AFTER_STARTTLS));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        // Otherwise a failed handshake is tried again with other settings, and its cause is lost.
        settings.setProperty("mail.smtp.socketFactory.fallback", "false");
        if (security != Security.NONE) {
            settings.put("mail.smtp.ssl.socketFactory", Trust.context().getSocketFactory());
        }
        if (!greeting.isEmpty()) {
            settings.setProperty("mail.smtp.localhost", Letter.oneLine(greeting));
        }
        return settings;
    }
}
