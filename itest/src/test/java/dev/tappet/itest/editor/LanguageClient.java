package dev.tappet.itest.editor;

import static dev.tappet.itest.harness.Peer.at;
import static dev.tappet.itest.harness.Peer.json;
import static dev.tappet.itest.harness.Peer.text;
import static dev.tappet.itest.harness.Peer.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tappet.itest.harness.Peer;
import dev.tappet.itest.harness.Tappet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A session with {@code tappet lsp} on the working folder. Files are named from there, and lines count from 0. */
final class LanguageClient {
    private final String folder;
    private final Peer peer;
    private int requests;
    private int version;

    LanguageClient(Tappet tappet) {
        this(tappet, tappet.folder().toUri().toString().replaceFirst("/$", ""));
    }

    /** {@code folder} is the working folder's URI. */
    LanguageClient(Tappet tappet, String folder) {
        this.folder = folder;
        peer = new Peer(tappet.start("lsp"));
        request("initialize", "{'capabilities':{},'rootUri':%s}", uri(""));
        notify("initialized", "{}");
    }

    /** Opens a file with a text, which need not be stored, and returns its {@link #faults}. */
    List<String> open(String file, String text) {
        notify(
                "textDocument/didOpen",
                "{'textDocument':{'uri':%s,'languageId':'autoit','version':%s,'text':%s}}",
                uri(file),
                ++version,
                text);
        return faults(file);
    }

    void edit(String file, int line, int column, int endLine, int endColumn, String text) {
        notify(
                "textDocument/didChange",
                "{'textDocument':{'uri':%s,'version':%s},'contentChanges':[{'range':{'start':{'line':%s,'character':%s},'end':{'line':%s,'character':%s}},'text':%s}]}",
                uri(file),
                ++version,
                line,
                column,
                endLine,
                endColumn,
                text);
    }

    /** Those of the last text that was sent, each as its line, its columns and its message. */
    List<String> faults(String file) {
        return faultsOf(peer.take(
                message -> text(message, "params.uri", "params.version").equals(uri(file) + " " + version)));
    }

    /** The next that come for a file, whatever its version. */
    List<String> nextFaults(String file) {
        return faultsOf(peer.take(message -> text(message, "params.uri").equals(uri(file))));
    }

    /** The result of a request about a place. {@code more} is further members, each after a comma. */
    JsonElement ask(String method, String file, int line, int column, String more) {
        JsonObject answer = attempt(method, file, line, column, more);
        assertThat(answer.get("error")).as("the error of %s", method).isNull();
        return answer.get("result");
    }

    JsonElement ask(String method, String file, int line, int column) {
        return ask(method, file, line, column, "");
    }

    JsonObject attempt(String method, String file, int line, int column, String more) {
        String place = "{'line':" + line + ",'character':" + column + "}";
        return request(
                "textDocument/" + method,
                "{'textDocument':{'uri':%s},'position':" + place + ",'range':{'start':" + place + ",'end':" + place
                        + "},'options':{'tabSize':4,'insertSpaces':false}" + more + "}",
                uri(file));
    }

    List<String> completions(String file, int line, int column) {
        return texts(at(ask("completion", file, line, column), "items"), "label");
    }

    /** Each location as its file, line and column. */
    List<String> places(JsonElement locations) {
        return texts(locations, "uri", "range.start.line", "range.start.character").stream()
                .map(place -> place.replace(uri(""), ""))
                .toList();
    }

    /** What a workspace edit makes of a file's text. */
    String apply(JsonElement edit, String file, String text) {
        return apply(at(edit, "changes").getAsJsonObject().get(uri(file)), text);
    }

    static String apply(JsonElement edits, String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("(?<=\n)")));
        List<JsonElement> backwards = new ArrayList<>(edits.getAsJsonArray().asList());
        Collections.reverse(backwards);
        for (JsonElement edit : backwards) {
            int line = at(edit, "range.start.line").getAsInt();
            StringBuilder changed = new StringBuilder(lines.get(line))
                    .replace(
                            at(edit, "range.start.character").getAsInt(),
                            at(edit, "range.end.character").getAsInt(),
                            text(edit, "newText"));
            lines.set(line, changed.toString());
        }
        return String.join("", lines);
    }

    JsonObject request(String method, String parameters, Object... values) {
        String id = String.valueOf(++requests);
        peer.send(json(
                "{'jsonrpc':'2.0','id':" + id + ",'method':'" + method + "','params':" + parameters + "}", values));
        return peer.take(message -> text(message, "id").equals(id));
    }

    void notify(String method, String parameters, Object... values) {
        peer.send(json("{'jsonrpc':'2.0','method':'" + method + "','params':" + parameters + "}", values));
    }

    /** Ends the session, in which the server must have had nothing to complain of. */
    void end() {
        request("shutdown", "null");
        notify("exit", "null");
        assertThat(peer.process().awaitExit().succeeded().err()).isEmpty();
    }

    String uri(String file) {
        return folder + "/" + file;
    }

    private static List<String> faultsOf(JsonObject notice) {
        return texts(
                at(notice, "params.diagnostics"),
                "range.start.line",
                "range.start.character",
                "range.end.character",
                "message");
    }
}
