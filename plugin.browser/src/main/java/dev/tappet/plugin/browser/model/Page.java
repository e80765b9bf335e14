package dev.tappet.plugin.browser.model;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.Browser;
import dev.tappet.plugin.browser.engine.BrowserFailure;
import dev.tappet.plugin.browser.engine.Resources;
import dev.tappet.plugin.browser.engine.Tab;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The way to a tab's objects. Requests go as JSON to {@code bridge.js}, so a script's text is never read as code. */
final class Page {
    static final String BRIDGE = "globalThis[Symbol.for('tappet')]";
    private static final String SOURCE = Resources.text("bridge.js");
    private static final int TITLE_MILLISECONDS = 3000;
    private static final Gson GSON = new Gson();
    private static final Pattern TAKES_HTML = Pattern.compile("(?i).*html|write(ln)?");
    private static final Pattern TAKES_CODE = Pattern.compile("(?i)execScript|eval|setTimeout|setInterval");

    final Browser browser;
    final Tab tab;
    final PageEvents events;
    /** Its control, if it is in a script's window. */
    @Nullable
    Embedding embedding;
    /** The event that a function of the script is being told of. */
    Object event = NullObject.INSTANCE;

    private final ScriptContext context;

    Page(ScriptContext context, Browser browser, Tab tab) {
        this.context = context;
        this.browser = browser;
        this.tab = tab;
        this.events = new PageEvents(this, Browsers.of(context).mailbox());
    }

    /** The top window, which outlasts the pages that it shows. */
    PageObject window() {
        return new PageObject(this, "HTMLWindow2", "window");
    }

    /** The handle of the desktop's window that shows it, or 0. A browser does not tell, so the title is marked for a moment. */
    Object findWindow() {
        ScriptObject document = (ScriptObject) window().get(context, "document");
        Object title = document.get(context, "title");
        String mark = UUID.randomUUID().toString();
        Supplier<Object> marked = () -> context.call("WinGetHandle", "[REGEXPTITLE:" + mark + "]");
        document.set(context, "title", new Object[0], mark);
        context.await(() -> Values.toLong(marked.get()) != 0, 20, TITLE_MILLISECONDS);
        Object found = marked.get();
        document.set(context, "title", new Object[0], title);
        context.await(() -> Values.toLong(marked.get()) == 0, 20, TITLE_MILLISECONDS);
        return found;
    }

    /** Runs one of the bridge's operations on a member of the object with a key. */
    JsonElement request(String operation, String key, String member, List<Object> arguments) {
        String call = "("
                + GSON.toJson(List.of(
                        operation,
                        key,
                        member,
                        arguments.stream().map(value -> encode(member, value)).toList()))
                + ")";
        long patience = Browsers.of(context).patience();
        String text = browser.evaluate(tab, BRIDGE + "?." + call, patience);
        if (text.isEmpty()) {
            text = browser.evaluate(tab, "(" + BRIDGE + " ??= " + SOURCE + ")" + call, patience);
        }
        if (!(JsonParser.parseString(text) instanceof JsonObject reply)) {
            throw BrowserFailure.of(BrowserFailure.FAILED, "the page cannot be scripted");
        } else if (reply.has("error")) {
            boolean secret = arguments.stream().anyMatch(Secret.class::isInstance);
            throw failure(
                    reply.get("error").getAsString(),
                    member,
                    secret ? "the page refused a secret" : reply.get("message").getAsString());
        } else {
            if (reply.get("acted").getAsBoolean()) {
                browser.acted(tab);
            }
            return reply.get("value");
        }
    }

    Object decode(JsonElement value) {
        if (value instanceof JsonObject object) {
            return object.has("key")
                    ? new PageObject(
                            this,
                            object.get("type").getAsString(),
                            object.get("key").getAsString())
                    : NullObject.INSTANCE;
        } else if (!(value instanceof JsonPrimitive plain)) {
            return Keyword.NULL;
        } else if (plain.isNumber()) {
            double number = plain.getAsDouble();
            return number == (long) number ? Values.narrow((long) number) : (Object) number;
        } else {
            return plain.isBoolean() ? (Object) plain.getAsBoolean() : plain.getAsString();
        }
    }

    private static Object encode(String member, Object value) {
        if (value instanceof PageObject object) {
            return Map.of("key", object.key());
        } else if (value instanceof ScriptArray array) {
            return array.asList().stream().map(each -> encode(member, each)).toList();
        } else if (value instanceof Keyword || value == NullObject.INSTANCE) {
            return JsonNull.INSTANCE;
        } else if (value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            return value;
        }
        // Within HTML or code, a secret's characters stand for themselves.
        return Secret.reveal(
                value,
                hidden -> TAKES_HTML.matcher(member).matches()
                        ? hidden.codePoints()
                                .mapToObj(point -> "&#" + point + ";")
                                .collect(Collectors.joining())
                        : TAKES_CODE.matcher(member).matches()
                                ? hidden.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining())
                                : hidden);
    }

    private static ObjectError failure(String kind, String member, String message) {
        return switch (kind) {
            case "Unknown" -> ObjectError.of(ObjectError.UNKNOWN_NAME, message + " has no member " + member);
            case "Stale" ->
                BrowserFailure.of(
                        BrowserFailure.FAILED, "the object belongs to a page that has been left; find it again");
            case "SecurityError" -> BrowserFailure.of(BrowserFailure.ACCESS_DENIED, "access is denied: " + message);
            default -> BrowserFailure.of(BrowserFailure.FAILED, member + ": " + message);
        };
    }
}
