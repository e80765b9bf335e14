package dev.tappet.plugin.jq;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.jq.Options.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.thisptr.jackson.jq.BuiltinFunctionLoader;
import net.thisptr.jackson.jq.JsonQuery;
import net.thisptr.jackson.jq.Scope;
import net.thisptr.jackson.jq.Versions;
import net.thisptr.jackson.jq.exception.JsonQueryException;

/** One invocation of jq. */
final class Jq {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Scope BUILT_INS = builtIns();

    private final ScriptContext context;
    private final String folder;
    private final Options options;
    private final Printer printer;
    private int statusOfLastResult = 4;

    /** What jq printed, errors included, and its exit status. */
    record Outcome(String text, int status) {}

    private Jq(ScriptContext context, String folder, Options options) {
        this.context = context;
        this.folder = folder;
        this.options = options;
        this.printer = new Printer(options);
    }

    /** Files that the options name are relative to {@code folder}, if it is not empty. */
    static Outcome run(ScriptContext context, String input, String filter, String commandLine, String folder) {
        try {
            return new Jq(context, folder, new Options(commandLine)).run(input, filter);
        } catch (JqFailure e) {
            return new Outcome(String.valueOf(e.getMessage()), e.status());
        }
    }

    static String readFile(ScriptContext context, String name) throws IOException {
        Path file = context.resolve(name);
        if (file == null) {
            throw new IOException("it is no file's name");
        }
        context.flush();
        return TextEncoding.read(Files.readAllBytes(file));
    }

    private Outcome run(String input, String filter) {
        try {
            String file = options.filterFile();
            JsonQuery query = compile(file == null ? filter : read(file));
            Scope scope = variables();
            for (JsonNode value : inputs(input)) {
                query.apply(scope, value, this::print);
            }
            return new Outcome(printer.finish(""), options.has(Flag.EXIT_STATUS) ? statusOfLastResult : 0);
        } catch (JqFailure e) {
            return new Outcome(printer.finish(String.valueOf(e.getMessage())), e.status());
        } catch (JsonQueryException | RuntimeException e) {
            return new Outcome(printer.finish("jq: error: " + e.getMessage()), JqFailure.AT_RUN_TIME);
        } catch (StackOverflowError e) {
            return new Outcome(printer.finish("jq: error: the filter recurses too deeply"), JqFailure.AT_RUN_TIME);
        }
    }

    private void print(JsonNode result) {
        context.checkStopped();
        statusOfLastResult = result.isNull() || (result.isBoolean() && !result.booleanValue()) ? 1 : 0;
        printer.print(result);
    }

    private static JsonQuery compile(String filter) throws JqFailure {
        try {
            return JsonQuery.compile(filter.isBlank() ? "." : filter, Versions.JQ_1_6);
        } catch (JsonQueryException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String reason =
                    String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            throw new JqFailure(JqFailure.BAD_FILTER, "jq: error: syntax error: " + reason);
        }
    }

    private Scope variables() throws JqFailure {
        Scope scope = Scope.newChildScope(BUILT_INS);
        scope.setValue("ENV", JSON.<JsonNode>valueToTree(context.environment()));
        for (Options.Variable variable : options.variables()) {
            JsonNode value = switch (variable.kind()) {
                case "arg" -> new TextNode(variable.text());
                case "rawfile" -> new TextNode(read(variable.text()));
                case "slurpfile" -> JSON.createArrayNode().addAll(parse(read(variable.text())));
                default -> parse(variable.text()).stream().findFirst().orElse(NullNode.instance);
            };
            scope.setValue(variable.name(), value);
        }
        return scope;
    }

    private List<? extends JsonNode> inputs(String input) throws JqFailure {
        if (options.has(Flag.NULL_INPUT)) {
            return List.of(NullNode.instance);
        } else if (options.has(Flag.RAW_INPUT)) {
            return options.has(Flag.SLURP)
                    ? List.of(new TextNode(input))
                    : input.lines().map(TextNode::new).toList();
        }
        return options.has(Flag.SLURP) ? List.of(JSON.createArrayNode().addAll(parse(input))) : parse(input);
    }

    private static List<JsonNode> parse(String text) throws JqFailure {
        List<JsonNode> values = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(text)) {
            while (parser.nextToken() != null) {
                values.add(JSON.readTree(parser));
            }
            return values;
        } catch (IOException e) {
            JsonLocation place = e instanceof JacksonException broken ? broken.getLocation() : null;
            String reason = e instanceof JacksonException broken ? broken.getOriginalMessage() : e.getMessage();
            String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
            throw new JqFailure(
                    JqFailure.USAGE,
                    "parse error: "
                            + String.valueOf(reason).replaceFirst("(?s) \\((for|start marker|\\d+, from) .*", "")
                            + where);
        }
    }

    private String read(String name) throws JqFailure {
        boolean absolute = name.matches("([a-zA-Z]:)?[/\\\\].*");
        try {
            return readFile(context, folder.isEmpty() || absolute ? name : folder + "/" + name);
        } catch (IOException e) {
            throw new JqFailure(JqFailure.USAGE, "jq: error: cannot read " + name);
        }
    }

    private static Scope builtIns() {
        Scope scope = Scope.newEmptyScope();
        BuiltinFunctionLoader.getInstance().loadFunctions(Jq.class.getClassLoader(), Versions.JQ_1_6, scope);
        return scope;
    }
}
