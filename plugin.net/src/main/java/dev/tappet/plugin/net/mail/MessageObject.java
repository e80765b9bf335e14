package dev.tappet.plugin.net.mail;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.net.Causes;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.AddressException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code CDO.Message}. */
final class MessageObject extends AutomationObject {
    private static final String HEADER = "urn:schemas:mailheader:";
    private static final String TEXT = "urn:schemas:httpmail:textdescription";
    private static final String HTML = "urn:schemas:httpmail:htmldescription";
    private static final Map<String, String> PROPERTIES = Map.of(
            "from", HEADER + "from",
            "sender", HEADER + "sender",
            "to", HEADER + "to",
            "cc", HEADER + "cc",
            "bcc", HEADER + "bcc",
            "replyto", HEADER + "reply-to",
            "subject", HEADER + "subject",
            "organization", HEADER + "organization",
            "textbody", TEXT,
            "htmlbody", HTML);

    private static final int NO_SERVER = 0x80040209;
    private static final int NO_RECIPIENT = 0x8004020C;
    private static final int NO_SENDER = 0x8004020D;
    private static final int ADDRESS_REJECTED = 0x8004020F;
    private static final int CANNOT_CONNECT = 0x80040213;
    private static final int LOGIN_FAILED = 0x80040217;
    private static final int FILE_NOT_FOUND = 0x80070002;
    private static final int BAD_ARGUMENT = 0x80070057;
    private static final long LARGEST_ATTACHMENT = 100 << 20;

    private final Fields fields = new Fields();
    private final List<Letter.Attachment> attachments = new ArrayList<>();
    private Configuration configuration = new Configuration();

    MessageObject() {
        super("IMessage");
    }

    @Override
    public String progId() {
        return "CDO.Message";
    }

    @Override
    protected Object read(Invocation call) {
        String field = PROPERTIES.get(call.name());
        if (field != null) {
            return text(field);
        }
        return switch (call.name()) {
            case "configuration" -> configuration;
            case "fields" -> fields.select(call);
            case "bodypart", "textbodypart", "htmlbodypart" -> new BodyPart();
            case "addattachment" -> attach(call);
            case "send" -> send(call);
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        String field = PROPERTIES.get(call.name());
        if (field != null) {
            fields.put(field, value);
        } else if (call.name().equals("configuration") && value instanceof Configuration chosen) {
            configuration = chosen;
        } else {
            fields.write(call, value);
        }
    }

    private Object attach(Invocation call) {
        call.context().flush();
        Path file = call.context().resolve(call.text(0));
        try {
            if (file == null || !Files.isRegularFile(file)) {
                throw call.failed(FILE_NOT_FOUND, "there is no file " + call.text(0));
            } else if (Files.size(file) > LARGEST_ATTACHMENT) {
                throw call.failed(BAD_ARGUMENT, call.text(0) + " is larger than 100 MB");
            }
            attachments.add(
                    new Letter.Attachment(String.valueOf(file.getFileName()), Binary.wrap(Files.readAllBytes(file))));
            return new BodyPart();
        } catch (IOException e) {
            throw call.failed(FILE_NOT_FOUND, call.text(0) + " cannot be read");
        }
    }

    private Object send(Invocation call) {
        MailServer server = configuration.server();
        if (text(HEADER + "from").isBlank()) {
            throw call.failed(NO_SENDER, "the message has no From");
        } else if ((text(HEADER + "to") + text(HEADER + "cc") + text(HEADER + "bcc")).isBlank()) {
            throw call.failed(NO_RECIPIENT, "the message has no recipient");
        } else if (server.host().isBlank()) {
            throw call.failed(NO_SERVER, "the configuration has no smtpserver");
        }
        try {
            server.send(
                    call.context(), new Letter(fields.under(HEADER), text(TEXT), text(HTML), List.copyOf(attachments)));
            return NOTHING;
        } catch (IOException e) {
            if (Causes.include(e, AuthenticationFailedException.class)) {
                throw call.failed(LOGIN_FAILED, "the server refused the login: " + Causes.describe(e));
            } else if (Causes.include(e, AddressException.class) || Causes.include(e, SendFailedException.class)) {
                throw call.failed(ADDRESS_REJECTED, "the message was refused: " + Causes.describe(e));
            }
            throw call.failed(CANNOT_CONNECT, "the message did not reach " + server.host() + ": " + Causes.describe(e));
        }
    }

    private String text(String field) {
        return Values.toText(fields.get(field, ""));
    }

    /** Scripts set a part's character set so that their text survives. It does anyway, since all is sent as UTF-8. */
    private static final class BodyPart extends AutomationObject {
        BodyPart() {
            super("IBodyPart");
        }

        @Override
        protected Object read(Invocation call) {
            if (!call.name().equals("charset")) {
                throw call.unknown();
            }
            return "utf-8";
        }

        @Override
        protected void write(Invocation call, Object value) {
            if (!call.name().matches("charset|contenttransferencoding")) {
                throw call.notAssignable();
            }
        }
    }
}
