package dev.tappet.plugin.net.mail;

import dev.tappet.api.value.Binary;
import dev.tappet.plugin.net.Domains;
import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A message as a script has written it.
 *
 * @param headers by name in lower case, addresses and the subject among them
 */
record Letter(Map<String, String> headers, String text, String html, List<Attachment> attachments) {
    private static final String UTF_8 = "UTF-8";

    /** A file, as it was when it was attached. */
    record Attachment(String name, Binary content) {}

    MimeMessage compose(Session session) throws MessagingException, IOException {
        MimeMessage message = new MimeMessage(session);
        for (Map.Entry<String, String> header : headers.entrySet()) {
            setHeader(message, header.getKey(), header.getValue());
        }
        if (attachments.isEmpty()) {
            setBody(message);
            return message;
        }
        MimeBodyPart body = new MimeBodyPart();
        setBody(body);
        MimeMultipart parts = new MimeMultipart(body);
        for (Attachment attachment : attachments) {
            MimeBodyPart part = new MimeBodyPart();
            String type = Objects.requireNonNullElse(
                    URLConnection.guessContentTypeFromName(attachment.name()), "application/octet-stream");
            part.setDataHandler(
                    new DataHandler(new ByteArrayDataSource(attachment.content().toByteArray(), type)));
            // Left to itself, Jakarta Mail would encode the name in the JVM's default character set.
            part.setHeader("Content-Type", type + named("name", attachment, type.startsWith("text/")));
            part.setHeader("Content-Disposition", "attachment" + named("filename", attachment, false));
            // Any other encoding would change a text file's line ends.
            part.setHeader("Content-Transfer-Encoding", "base64");
            parts.addBodyPart(part);
        }
        message.setContent(parts);
        return message;
    }

    /** A header's parameters: the file's name and, for text in UTF-8, that fact. */
    private static String named(String parameter, Attachment attachment, boolean isText) {
        ParameterList parameters = new ParameterList();
        parameters.set(parameter, oneLine(attachment.name()), UTF_8);
        if (isText && isUtf8(attachment.content())) {
            parameters.set("charset", UTF_8);
        }
        return parameters.toString("Content-Disposition: attachment".length());
    }

    private static boolean isUtf8(Binary content) {
        return !new String(content.toByteArray(), StandardCharsets.UTF_8).contains("\uFFFD");
    }

    private void setBody(MimePart part) throws MessagingException {
        if (html.isEmpty() || text.isEmpty()) {
            part.setText(text + html, UTF_8, html.isEmpty() ? "plain" : "html");
            return;
        }
        MimeBodyPart plain = new MimeBodyPart();
        plain.setText(text, UTF_8, "plain");
        MimeBodyPart rich = new MimeBodyPart();
        rich.setText(html, UTF_8, "html");
        part.setContent(new MimeMultipart("alternative", plain, rich));
    }

    private static void setHeader(MimeMessage message, String name, String value)
            throws MessagingException, IOException {
        if (value.isBlank()) {
            return;
        } else if (!name.matches("[!-9;-~]+")) {
            throw new MessagingException("a header's name must be one word");
        }
        switch (name) {
            case "from" -> message.addFrom(addresses(value));
            case "reply-to" -> message.setReplyTo(addresses(value));
            case "to" -> message.setRecipients(Message.RecipientType.TO, addresses(value));
            case "cc" -> message.setRecipients(Message.RecipientType.CC, addresses(value));
            case "bcc" -> message.setRecipients(Message.RecipientType.BCC, addresses(value));
            case "sender", "disposition-notification-to", "return-receipt-to" ->
                message.setHeader(name, InternetAddress.toString(addresses(value), name.length() + 2));
            case "subject" -> message.setSubject(oneLine(value), UTF_8);
            default ->
                message.setHeader(
                        name, MimeUtility.fold(name.length() + 2, MimeUtility.encodeText(oneLine(value), UTF_8, null)));
        }
    }

    /** Addresses are parted by commas or, outside quotes, by semicolons. */
    private static InternetAddress[] addresses(String list) throws AddressException, IOException {
        if (!oneLine(list.strip()).equals(list.strip())) {
            throw new AddressException("an address must not hold a line break");
        }
        InternetAddress[] addresses = InternetAddress.parse(withCommas(list.strip()));
        for (InternetAddress address : addresses) {
            address.setAddress(withEncodedDomain(address.getAddress()));
            address.validate();
            // Setting the name again encodes what is not ASCII.
            address.setPersonal(address.getPersonal(), UTF_8);
        }
        return addresses;
    }

    private static String withEncodedDomain(String address) throws AddressException {
        int domain = address.lastIndexOf('@') + 1;
        String encoded =
                domain == 0 ? address : address.substring(0, domain) + Domains.encode(address.substring(domain));
        if (!encoded.matches("\\p{ASCII}*")) {
            throw new AddressException(address + " may have letters beyond ASCII only in a valid domain");
        }
        return encoded;
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\\t]]+", " ");
    }

    private static String withCommas(String list) {
        char[] characters = list.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < characters.length; i++) {
            quoted ^= characters[i] == '"' && (i == 0 || characters[i - 1] != '\\');
            if (characters[i] == ';' && !quoted) {
                characters[i] = ',';
            }
        }
        return new String(characters);
    }
}
