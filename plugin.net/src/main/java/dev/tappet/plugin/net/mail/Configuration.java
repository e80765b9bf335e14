package dev.tappet.plugin.net.mail;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;

/** {@code CDO.Configuration}: which server a message goes to. */
final class Configuration extends AutomationObject {
    private static final String SCHEMA = "http://schemas.microsoft.com/cdo/configuration/";
    private static final int RELAY_PORT = 25;
    private static final int SUBMISSION_PORT = 587;

    private final Fields fields = new Fields();

    Configuration() {
        super("IConfiguration");
    }

    @Override
    public String progId() {
        return "CDO.Configuration";
    }

    MailServer server() {
        int port = Values.toInt(setting("smtpserverport", RELAY_PORT));
        boolean secure = Values.toBoolean(setting("smtpusessl", false));
        boolean upgraded = Values.toBoolean(setting("sendtls", false));
        MailServer.Security security = MailServer.Security.NONE;
        if (secure || upgraded) {
            // No server on these two ports speaks TLS from the start.
            security = secure && port != RELAY_PORT && port != SUBMISSION_PORT
                    ? MailServer.Security.FROM_THE_START
                    : MailServer.Security.AFTER_STARTTLS;
        }
        return new MailServer(
                Values.toText(setting("smtpserver", "")),
                port,
                security,
                Values.toInt(setting("smtpauthenticate", 0)) == 0 ? "" : Secret.reveal(setting("sendusername", "")),
                Secret.reveal(setting("sendpassword", "")),
                "",
                Values.toInt(setting("smtpconnectiontimeout", 30)));
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "fields" -> fields.select(call);
            // It reads the settings of IIS and Outlook Express. As on a Windows without them, there are none.
            case "load" -> NOTHING;
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        fields.write(call, value);
    }

    private Object setting(String name, Object otherwise) {
        return fields.get(SCHEMA + name, otherwise);
    }
}
