package dev.tappet.itest.harness;

import static dev.tappet.itest.harness.Peer.at;
import static dev.tappet.itest.harness.Peer.json;
import static dev.tappet.itest.harness.Peer.text;
import static dev.tappet.itest.harness.Peer.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A session with {@code tappet debug}. Arguments are written as for {@link Peer#json}. */
public final class Debugger {
    private final Peer peer;
    private int requests;

    public Debugger(Running adapter) {
        peer = new Peer(adapter);
        ask("initialize", "{'adapterID':'tappet'}");
        event("initialized");
    }

    /** Sets plain breakpoints, and starts a script. */
    public Debugger launch(Path script, int... lines) {
        ask("launch", "{'program':%s}", script);
        breakAt(script, lines);
        ask("configurationDone", "{}");
        return this;
    }

    public JsonElement breakAt(Path script, int... lines) {
        return ask(
                "setBreakpoints",
                "{'source':{'path':%s},'breakpoints':%s}",
                script,
                IntStream.of(lines).mapToObj(line -> Map.of("line", line)).toList());
    }

    /** The body of the answer, which must be a success. */
    public JsonElement ask(String command, String arguments, Object... values) {
        JsonObject answer = request(command, arguments, values);
        assertThat(text(answer, "success")).as("%s", answer).isEqualTo("true");
        return answer.get("body");
    }

    /** The message of the answer, which must be a failure. */
    public String refusal(String command, String arguments, Object... values) {
        JsonObject answer = request(command, arguments, values);
        assertThat(text(answer, "success")).as("%s", answer).isEqualTo("false");
        return text(answer, "message");
    }

    public boolean succeeds(String command, String arguments) {
        return text(request(command, arguments), "success").equals("true");
    }

    public JsonElement event(String name) {
        return peer.take(message -> text(message, "event").equals(name)).get("body");
    }

    /** Waits for a stop, and gives its reason and its line, such as {@code step 7}. */
    public String stop() {
        return text(event("stopped"), "reason", "text") + " " + text(frames(), "0.line");
    }

    /** Goes on by a command such as {@code next}, and gives the next {@link #stop}. */
    public String go(String command) {
        ask(command, "{'threadId':1}");
        return stop();
    }

    public JsonElement frames() {
        return at(ask("stackTrace", "{'threadId':1}"), "stackFrames");
    }

    /** The number of a scope of the innermost call, or of a variable within it. */
    public int reference(String scope, String... names) {
        int reference = find(at(ask("scopes", "{'frameId':%s}", at(frames(), "0.id")), "scopes"), scope);
        for (String name : names) {
            reference = find(at(ask("variables", "{'variablesReference':%s}", reference), "variables"), name);
        }
        return reference;
    }

    /** Each name with its value. */
    public List<String> variables(String scope, String... names) {
        return texts(
                at(ask("variables", "{'variablesReference':%s}", reference(scope, names)), "variables"),
                "name",
                "value");
    }

    public String evaluate(String context, String expression) {
        return text(ask("evaluate", "{'expression':%s,'context':%s}", expression, context), "result");
    }

    /** Waits for the script to end, and gives its exit code and all that it printed. */
    public String end() {
        String exitCode = text(event("exited"), "exitCode");
        event("terminated");
        return exitCode + " " + printed();
    }

    public String printed() {
        return peer.arrived().stream()
                .map(message -> text(message, "body.output"))
                .collect(Collectors.joining())
                .replace("\r\n", "\n");
    }

    public Running process() {
        return peer.process();
    }

    private JsonObject request(String command, String arguments, Object... values) {
        String number = String.valueOf(++requests);
        peer.send(json(
                "{'seq':" + number + ",'type':'request','command':'" + command + "','arguments':" + arguments + "}",
                values));
        return peer.take(message -> text(message, "request_seq").equals(number));
    }

    private static int find(JsonElement rows, String name) {
        List<String> names = texts(rows, "name");
        assertThat(names).contains(name);
        return at(rows, names.indexOf(name) + ".variablesReference").getAsInt();
    }
}
