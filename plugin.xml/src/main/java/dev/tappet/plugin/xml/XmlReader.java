package dev.tappet.plugin.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a document from text. It never reads anything that the text refers to. */
final class XmlReader extends DefaultHandler2 {
    static final int DEEPEST = 1000;

    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s+([^?]*)\\?>");
    private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE(?:[^\\[>]++|\\[[\\s\\S]*?\\](?=\\s*>))*+>");

    private final Document document;
    private final String source;
    private final boolean keepsWhiteSpace;
    private final StringBuilder text = new StringBuilder();
    private Node parent;
    private int depth;
    private boolean inDoctype;
    private boolean afterBreak;

    private XmlReader(Document document, String source, boolean keepsWhiteSpace) {
        this.document = document;
        this.source = source;
        this.keepsWhiteSpace = keepsWhiteSpace;
        this.parent = document;
    }

    static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Fills an empty document. */
    static void read(String text, Document into, boolean keepsWhiteSpace) throws SAXException {
        // MSXML lets white space come before the declaration.
        String source = text.replaceFirst("^\uFEFF?(?:\\s+(?=<\\?xml\\s))?", "");
        XmlReader handler = new XmlReader(into, source, keepsWhiteSpace);
        Matcher declaration = DECLARATION.matcher(source);
        if (declaration.lookingAt()) {
            handler.processingInstruction("xml", declaration.group(1).strip());
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
            factory.setFeature("http://xml.org/sax/features/xmlns-uris", true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            into.setStrictErrorChecking(false);
            parser.parse(new InputSource(new StringReader(source)), handler);
        } catch (ParserConfigurationException | IOException e) {
            throw new SAXException(e);
        } finally {
            into.setStrictErrorChecking(true);
        }
    }

    /** A file's text: by its byte order mark, then by its declaration, and then as UTF-8 or ANSI. */
    static String decode(byte[] file) {
        Charset declared = declaredCharset(new String(file, 0, Math.min(file.length, 200), ISO_8859_1));
        // A declaration that can be read as bytes is wrong if it says UTF-16.
        return declared == null || declared.name().startsWith("UTF-")
                ? TextEncoding.read(file)
                : new String(file, declared);
    }

    static @Nullable Charset declaredCharset(String start) {
        Matcher name = Pattern.compile("<\\?xml\\s[^?]*encoding\\s*=\\s*[\"'](\\w[-\\w.:]*)")
                .matcher(start);
        return name.lookingAt() && Charset.isSupported(name.group(1)) ? Charset.forName(name.group(1)) : null;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (++depth > DEEPEST) {
            throw new SAXException("Elements are nested more than 1,000 deep.");
        }
        Element element = document.createElementNS(uri.isEmpty() ? null : uri, name);
        List<String> order = new ArrayList<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            String space = attributes.getURI(i);
            element.setAttributeNS(space.isEmpty() ? null : space, attributes.getQName(i), attributes.getValue(i));
            order.add(attributes.getQName(i));
        }
        Layout.keepOrder(element, order);
        add(element);
        parent = element;
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        endText();
        if (afterBreak) {
            Layout.Break.AT_END.putAt(parent);
        }
        afterBreak = false;
        parent = parent.getParentNode();
        depth--;
    }

    @Override
    public void characters(char[] units, int start, int length) {
        text.append(units, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] units, int start, int length) {
        characters(units, start, length);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        if (!inDoctype) {
            throw new SAXException("The entity " + name + " is external, and no external entity is read.");
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        add(document.createProcessingInstruction(target, data));
    }

    @Override
    public void comment(char[] units, int start, int length) {
        add(document.createComment(new String(units, start, length)));
    }

    @Override
    public void startCDATA() {
        endText();
    }

    @Override
    public void endCDATA() {
        Node section = document.createCDATASection(text.toString());
        text.setLength(0);
        add(section);
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        Node type = document.getImplementation().createDocumentType(name, publicId, systemId);
        add(type);
        Matcher written = DOCTYPE.matcher(source.replaceAll("(?s)\\G(?:<!--.*?-->|<\\?.*?\\?>|\\s++)", ""));
        type.setUserData(XmlWriter.TEXT, written.lookingAt() ? written.group() : "<!DOCTYPE " + name + ">", null);
        inDoctype = true;
    }

    @Override
    public void endDTD() {
        inDoctype = false;
    }

    private void add(Node node) {
        if (!inDoctype) {
            endText();
            if (afterBreak) {
                Layout.Break.BEFORE.putAt(node);
            }
            afterBreak = false;
            parent.appendChild(node);
        }
    }

    private void endText() {
        if (text.isEmpty()) {
            return;
        } else if (keepsWhiteSpace || text.chars().anyMatch(unit -> unit > ' ') || XmlText.isPreserved(parent)) {
            parent.appendChild(document.createTextNode(text.toString()));
        } else {
            afterBreak = true;
        }
        text.setLength(0);
    }
}
