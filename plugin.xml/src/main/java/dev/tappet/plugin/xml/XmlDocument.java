package dev.tappet.plugin.xml;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** {@code MSXML2.DOMDocument}. */
final class XmlDocument extends XmlNode {
    private static final String OWNER = "owner";
    private static final int NOT_FOUND = 0x800C0006;
    private static final int BAD_SYNTAX = 0xC00CE556;
    private static final int TIMEOUT = 30_000;

    private final Selection selection;

    /** By their names in lower case. Those that govern validating and fetching are only remembered. */
    private final Map<String, Object> settings = new HashMap<>(
            Map.of("async", true, "validateonparse", true, "resolveexternals", false, "preservewhitespace", false));

    private ParseError error = ParseError.none();
    private String url = "";

    XmlDocument(boolean isXPath) {
        super(XmlReader.emptyDocument());
        selection = new Selection(isXPath);
        document().setUserData(OWNER, this, null);
    }

    static XmlDocument owning(Node node) {
        return (XmlDocument) (node instanceof Document ? node : node.getOwnerDocument()).getUserData(OWNER);
    }

    Selection selection() {
        return selection;
    }

    boolean keepsWhiteSpace() {
        return Values.toBoolean(settings.getOrDefault("preservewhitespace", false));
    }

    @Override
    public String progId() {
        return "MSXML2.DOMDocument";
    }

    @Override
    protected Object read(Invocation call) {
        Document document = document();
        try {
            return switch (call.name()) {
                case "load" -> load(call, call.argument(0));
                case "loadxml" -> parse(call.text(0), "");
                case "save" -> save(call, call.argument(0));
                case "parseerror" -> error;
                case "url" -> url;
                case "readystate" -> 4;
                case "documentelement" -> of(document.getDocumentElement());
                case "doctype" -> of(document.getDoctype());
                case "getelementsbytagname" -> Nodes.live(document.getElementsByTagName(call.text(0)));
                case "getproperty" -> property(call);
                case "setproperty" -> setProperty(call);
                case "clonenode" -> copy(call.flag(0, false));
                case "importnode" -> of(document.importNode(argument(call, call.argument(0)), call.flag(1, false)));
                case "createnode" -> of(create(call, typeOf(call), call.text(1), call.text(2), ""));
                case "createelement" -> of(create(call, Node.ELEMENT_NODE, call.text(0), "", ""));
                case "createattribute" -> of(create(call, Node.ATTRIBUTE_NODE, call.text(0), "", ""));
                case "createtextnode" -> of(create(call, Node.TEXT_NODE, "", "", call.text(0)));
                case "createcomment" -> of(create(call, Node.COMMENT_NODE, "", "", call.text(0)));
                case "createcdatasection" -> of(create(call, Node.CDATA_SECTION_NODE, "", "", call.text(0)));
                case "createdocumentfragment" -> of(document.createDocumentFragment());
                case "createprocessinginstruction" ->
                    of(create(call, Node.PROCESSING_INSTRUCTION_NODE, call.text(0), "", call.text(1)));
                case "validate" -> throw call.failed(FAILED, "documents cannot be validated here");
                default -> settings.containsKey(call.name()) ? property(call.name()) : super.read(call);
            };
        } catch (DOMException e) {
            throw refused(call, e);
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (settings.containsKey(call.name())) {
            settings.put(call.name(), Values.toBoolean(value));
        } else if (call.name().equals("documentelement")) {
            argument(call, value);
            detach(document().getDocumentElement());
            get(call.context(), "appendChild", value);
        } else {
            throw call.notAssignable();
        }
    }

    /** After a failure the document is empty. */
    boolean parse(String text, String source) {
        url = source;
        Layout.children(document()).forEach(XmlNode::detach);
        try {
            XmlReader.read(text, document(), keepsWhiteSpace());
            error = ParseError.none();
            return true;
        } catch (SAXException e) {
            Layout.children(document()).forEach(XmlNode::detach);
            int line = e instanceof SAXParseException at ? Math.max(0, at.getLineNumber()) : 0;
            int column = e instanceof SAXParseException at ? Math.max(0, at.getColumnNumber()) : 0;
            String shown =
                    line == 0 ? "" : text.lines().skip(line - 1L).findFirst().orElse("");
            int offset = text.lines()
                            .limit(Math.max(0, line - 1))
                            .mapToInt(String::length)
                            .sum()
                    + Math.max(0, line - 1) * (text.contains("\r\n") ? 2 : 1)
                    + Math.max(0, column - 1);
            error = new ParseError(BAD_SYNTAX, e.getMessage() + "\r\n", line, column, offset, shown, source);
            return false;
        }
    }

    private boolean load(Invocation call, Object source) {
        if (source instanceof XmlNode other) {
            return parse(XmlWriter.text(argument(call, other)), "");
        } else if (source instanceof ScriptObject stream) {
            boolean isText = Values.toInt(stream.get(call.context(), "Type")) == 2;
            Object content = stream.get(call.context(), isText ? "ReadText" : "Read");
            return isText ? parse(Values.toText(content), "") : load(call, Values.toBinary(content));
        } else if (source instanceof Binary bytes) {
            return parse(XmlReader.decode(bytes.toByteArray()), "");
        }
        String name = Values.toText(source);
        try {
            return parse(XmlReader.decode(fetch(call.context(), name)), name);
        } catch (IOException | IllegalArgumentException e) {
            Layout.children(document()).forEach(XmlNode::detach);
            String cause = e instanceof NoSuchFileException ? "there is no such file" : e.toString();
            error = new ParseError(NOT_FOUND, "Cannot read " + name + ": " + cause + "\r\n", 0, 0, 0, "", name);
            return false;
        }
    }

    private static byte[] fetch(ScriptContext context, String name) throws IOException {
        if (name.matches("(?i)https?://.*")) {
            URLConnection connection =
                    URI.create(name.replace(" ", "%20")).toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT);
            connection.setReadTimeout(TIMEOUT);
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes();
            }
        }
        context.flush();
        return Files.readAllBytes(
                name.matches("(?i)file:/.*") ? Path.of(URI.create(name.replace(" ", "%20"))) : file(context, name));
    }

    private Object save(Invocation call, Object target) {
        try {
            byte[] content = XmlWriter.bytes(document());
            if (target instanceof XmlDocument other) {
                other.parse(XmlWriter.text(document()), "");
            } else if (target instanceof ScriptObject stream && Values.toInt(stream.get(call.context(), "Type")) == 2) {
                stream.get(call.context(), "WriteText", XmlWriter.text(document()));
            } else if (target instanceof ScriptObject stream) {
                stream.get(call.context(), "Write", Binary.wrap(content));
            } else {
                AtomicFile.writeEvenIfOpen(file(call.context(), Values.toText(target)), out -> out.write(content));
            }
            return NOTHING;
        } catch (CharacterCodingException e) {
            throw call.failed(
                    FAILED, "the declared encoding lacks a character of a name, a comment or a CDATA section");
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage();
            throw call.failed(FAILED, "cannot write " + Values.toText(target) + ": " + cause);
        }
    }

    private static Path file(ScriptContext context, String name) throws IOException {
        Path path = context.resolve(name);
        if (path == null) {
            throw new NoSuchFileException(name);
        }
        return path;
    }

    private Object property(Invocation call) {
        return property(call.text(0).toLowerCase(Locale.ROOT));
    }

    private Object property(String name) {
        return switch (name) {
            case "selectionlanguage" -> selection.language();
            case "selectionnamespaces" -> selection.namespaces();
            default -> settings.getOrDefault(name, false);
        };
    }

    private Object setProperty(Invocation call) {
        String name = call.text(0).toLowerCase(Locale.ROOT);
        switch (name) {
            case "selectionlanguage" -> selection.setLanguage(call.text(1));
            case "selectionnamespaces" -> selection.setNamespaces(call.text(1));
            default -> settings.put(name, call.argument(1));
        }
        return NOTHING;
    }

    private XmlDocument copy(boolean deep) {
        XmlDocument copy = new XmlDocument(selection.language().equals("XPath"));
        copy.settings.putAll(settings);
        copy.selection.setNamespaces(selection.namespaces());
        if (deep && document().getDocumentElement() != null) {
            copy.parse(XmlWriter.text(document()), url);
        }
        return copy;
    }

    private static int typeOf(Invocation call) {
        return IntStream.range(0, TYPES.size())
                .filter(type -> TYPES.get(type).equalsIgnoreCase(call.text(0)))
                .findFirst()
                .orElseGet(() -> call.integer(0, 0));
    }

    private Node create(Invocation call, int type, String name, String namespace, String text) {
        Document document = document();
        String space = namespace.isEmpty() ? null : namespace;
        legal(call, text);
        return switch (type) {
            case Node.ELEMENT_NODE ->
                space == null && name.contains(":")
                        ? document.createElement(name)
                        : document.createElementNS(space, name);
            case Node.ATTRIBUTE_NODE -> attribute(name, space, "");
            case Node.TEXT_NODE -> document.createTextNode(text);
            case Node.CDATA_SECTION_NODE -> document.createCDATASection(text);
            case Node.PROCESSING_INSTRUCTION_NODE -> document.createProcessingInstruction(name, text);
            case Node.COMMENT_NODE -> document.createComment(text);
            case Node.DOCUMENT_FRAGMENT_NODE -> document.createDocumentFragment();
            default -> throw call.failed(FAILED, "a node of the type " + call.text(0) + " cannot be created");
        };
    }
}
