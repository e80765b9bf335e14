package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.text.Dates;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Text within SpreadsheetML, which writes what XML cannot hold as {@code _x0001_}. */
final class Xml {
    static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final Pattern CODE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private Xml() {}

    static XMLStreamReader open(InputStream document) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Newer JDKs allow only 100,000 characters to come from escapes such as &amp;. With no DTD they are harmless.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
        return factory.createXMLStreamReader(document);
    }

    /** Reads to the end of an {@code si} or {@code is} element: a {@code String}, or rich text. */
    static Object readString(XMLStreamReader xml) throws XMLStreamException {
        String text = "";
        StringBuilder runs = new StringBuilder();
        boolean phonetic = false;
        boolean rich = false;
        for (int depth = 0; depth >= 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
                String piece = decode(xml.getElementText());
                text = phonetic ? text : text.concat(piece);
                if (rich) {
                    appendText(piece, runs);
                }
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (!rich && !text.isEmpty()) {
                    appendText(text, runs);
                }
                rich = true;
                phonetic |= xml.getLocalName().equals("rPh");
                runs.append('<')
                        .append(xml.getLocalName())
                        .append(attributes(xml))
                        .append('>');
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT && --depth >= 0) {
                runs.append("</").append(xml.getLocalName()).append('>');
            }
        }
        return rich ? new Cell.RichText(text, runs.toString()) : text;
    }

    /** A date, a time or both in ISO 8601, as a serial number. */
    static double serial(String iso, Dates dates) {
        String text = iso.strip().replaceFirst("(?:Z|[-+]\\d\\d:\\d\\d)$", "");
        if (text.startsWith("P")) {
            return Duration.parse(text).toMillis() / (Dates.SECONDS_PER_DAY * 1e3);
        }
        String[] parts = (text.contains("T") ? text : text.contains(":") ? "T" + text : text + "T0:0").split("T", -1);
        double seconds = 0;
        for (String part : Arrays.copyOf((parts[1] + ":0:0").split(":", -1), 3)) {
            seconds = seconds * 60 + Double.parseDouble(part);
        }
        // The day before the first stands for none.
        boolean timeOnly = parts[0].isEmpty() || parts[0].startsWith("1899-12-3");
        return (timeOnly ? 0 : dates.serial(LocalDate.parse(parts[0]).atStartOfDay()))
                + seconds / Dates.SECONDS_PER_DAY;
    }

    /** Those of the current element that are in no namespace, each with a space before it. */
    private static String attributes(XMLStreamReader xml) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeName(i).getPrefix().isEmpty()) {
                escape(
                        xml.getAttributeValue(i),
                        all.append(' ').append(xml.getAttributeLocalName(i)).append("=\""));
                all.append('"');
            }
        }
        return all.toString();
    }

    static void appendText(String text, StringBuilder out) {
        out.append(text.equals(text.strip()) && text.indexOf('\n') < 0 ? "<t>" : "<t xml:space=\"preserve\">");
        escape(text, out);
        out.append("</t>");
    }

    static void escape(String text, StringBuilder out) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            switch (point) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\n', '\t' -> out.append((char) point);
                default -> {
                    boolean looksLikeCode = point == '_'
                            && CODE.matcher(text).region(i, text.length()).lookingAt();
                    if (looksLikeCode
                            || point < ' '
                            || (point >= 0xD800 && point <= 0xDFFF)
                            || point == 0xFFFE
                            || point == 0xFFFF) {
                        out.append("_x")
                                .append(HexFormat.of().withUpperCase().toHexDigits((char) point))
                                .append('_');
                    } else {
                        out.appendCodePoint(point);
                    }
                }
            }
            i += Character.charCount(point);
        }
    }

    static String decode(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return CODE.matcher(text)
                .replaceAll(code ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(code.group(1)))));
    }
}
