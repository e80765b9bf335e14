package dev.tappet.plugin.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;

/** {@code MSXML2.XSLTemplate}, and the transforming that documents share with it. */
final class Template extends AutomationObject {
    private Object sheet = NullObject.INSTANCE;

    Template() {
        super("IXSLTemplate");
    }

    /** By the style sheet that is the call's first argument. */
    static String transform(Invocation call, Node input) {
        return run(call, compile(call, call.argument(0)), input);
    }

    /** Puts a result into a document or a stream. */
    static Object deliver(Invocation call, String result, Object target) {
        if (target instanceof XmlDocument document) {
            document.parse(result, "");
        } else if (target instanceof ScriptObject stream) {
            boolean isText = Values.toInt(stream.get(call.context(), "Type")) == 2;
            stream.get(
                    call.context(),
                    isText ? "WriteText" : "Write",
                    isText ? result : Binary.wrap(result.getBytes(UTF_8)));
        } else {
            throw ObjectError.of(ObjectError.TYPE_MISMATCH, "a result goes into a document or a stream");
        }
        return NOTHING;
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "stylesheet" -> sheet;
            case "createprocessor" -> new Processor(compile(call, sheet));
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (!call.name().equals("stylesheet")) {
            throw call.notAssignable();
        }
        sheet = value;
    }

    private static Transformer compile(Invocation call, Object sheet) {
        try {
            // This refuses Java's extension functions, and every other file that a sheet names.
            TransformerFactory factory = TransformerFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "");
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setErrorListener(new Strict());
            Transformer transformer = factory.newTransformer(source(XmlNode.argument(call, sheet)));
            transformer.setErrorListener(new Strict());
            return transformer;
        } catch (TransformerException e) {
            throw XmlNode.refused(call, e);
        }
    }

    private static String run(Invocation call, Transformer transformer, Node input) {
        StringWriter result = new StringWriter();
        try {
            transformer.transform(source(input), new StreamResult(result));
        } catch (TransformerException e) {
            throw XmlNode.refused(call, e);
        }
        return result.toString().replaceAll("\r?\n", "\r\n");
    }

    /** As text, since the declaration is a node here, and a document type may name a file. */
    private static StreamSource source(Node node) {
        List<Node> parts = node instanceof Document ? Layout.children(node) : List.of(node);
        return new StreamSource(new StringReader(parts.stream()
                .filter(part -> !(part instanceof DocumentType)
                        && !(part instanceof ProcessingInstruction
                                && part.getNodeName().equals("xml")))
                .map(XmlWriter::withoutLayout)
                .collect(Collectors.joining())));
    }

    /** Java's own listener prints to the process's standard error. */
    private static final class Strict implements ErrorListener {
        @Override
        public void warning(TransformerException warning) {}

        @Override
        public void error(TransformerException error) throws TransformerException {
            throw error;
        }

        @Override
        public void fatalError(TransformerException error) throws TransformerException {
            throw error;
        }
    }

    private static final class Processor extends AutomationObject {
        private final Transformer transformer;
        private Object input = NullObject.INSTANCE;
        private Object output = "";

        Processor(Transformer transformer) {
            super("IXSLProcessor");
            this.transformer = transformer;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "input" -> input;
                case "output" -> output;
                case "addparameter" -> {
                    Object value = call.argument(1);
                    transformer.setParameter(
                            call.text(0), value instanceof Number || value instanceof Boolean ? value : call.text(1));
                    yield NOTHING;
                }
                case "transform" -> {
                    String result = run(call, transformer, XmlNode.argument(call, input));
                    if (output instanceof ScriptObject) {
                        deliver(call, result, output);
                    } else {
                        output = result;
                    }
                    yield true;
                }
                default -> throw call.unknown();
            };
        }

        @Override
        protected void write(Invocation call, Object value) {
            switch (call.name()) {
                case "input" -> input = value;
                case "output" -> output = value;
                default -> throw call.notAssignable();
            }
        }
    }
}
