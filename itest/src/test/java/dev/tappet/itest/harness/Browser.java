package dev.tappet.itest.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;

/** One tab of headless Chromium, driven through its DevTools protocol with real key and mouse events. */
public final class Browser implements WebSocket.Listener {
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;
    private String session = "";
    private int requests;

    /** It ends with {@code tappet}. */
    public Browser(Tappet tappet, URI page) {
        List<Object> command =
                new ArrayList<>(List.of(("chromium --headless --disable-gpu --disable-quic --no-first-run"
                                + " --disable-background-networking --disable-component-update --disable-sync --password-store=basic"
                                + " --window-size=1100,1100 --remote-debugging-port=0"
                                + " --user-data-dir=browser")
                        .split(" ")));
        command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        tappet.environment().remove("DBUS_SESSION_BUS_ADDRESS");
        Running chromium = tappet.startProgram(command.toArray()).awaitError("/devtools/browser/");
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(find("(ws://\\S+)", chromium.err())), this)
                .join();
        String target = field("targetId", send("Target.createTarget", "'url':'" + page + "'"));
        session = ",'sessionId':'%s'"
                .formatted(field(
                        "sessionId", send("Target.attachToTarget", "'flatten':true,'targetId':'" + target + "'")));
    }

    /** The value of an expression, in which strings stand in backticks. It must hold no quotes. */
    public String evaluate(String expression) {
        String reply = send("Runtime.evaluate", "'expression':'encodeURIComponent(" + expression + ")'");
        return reply.contains("\"value\"") ? URLDecoder.decode(field("value", reply), UTF_8) : reply;
    }

    public void awaitPage(String name) {
        Await.until(
                () -> evaluate("location.href + document.readyState").endsWith(name + "complete"),
                () -> name + " in place of " + evaluate("location.href"));
    }

    public void type(String keys) {
        keys.chars()
                .forEach(key -> send(
                        "Input.dispatchKeyEvent",
                        key == '\n'
                                ? "'type':'keyDown','key':'Enter'"
                                : "'type':'keyDown','key':'%c','text':'%c'".formatted(key, key)));
    }

    /** Presses a function key. */
    public void pressF(int number) {
        for (String event : List.of("rawKeyDown", "keyUp")) {
            send(
                    "Input.dispatchKeyEvent",
                    "'type':'%s','key':'F%2$d','code':'F%2$d','windowsVirtualKeyCode':%3$d"
                            .formatted(event, number, 111 + number));
        }
    }

    /** Clicks the visible link with this text. */
    public void click(String text) {
        clickOn("[...document.links].find(link => link.offsetParent && link.textContent == `" + text + "`)");
    }

    /** Clicks near the top left corner of the element that an expression gives. */
    public void clickOn(String element) {
        String place = evaluate("(found => { found.scrollIntoViewIfNeeded(); const box = found.getClientRects()[0];"
                + " return `${box.x + 3} ${box.y + 3}` })(" + element + ")");
        for (String event : List.of("mousePressed", "mouseReleased")) {
            send(
                    "Input.dispatchMouseEvent",
                    "'type':'" + event + "','button':'left','clickCount':1,'x':" + place.replace(" ", ",'y':"));
        }
    }

    public void screenshot(Path file) throws IOException {
        Files.write(file, Base64.getDecoder().decode(field("data", send("Page.captureScreenshot", ""))));
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            if (partial.indexOf("{\"id\":") == 0) {
                replies.add(partial.toString());
            }
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    /** {@code parameters} is JSON with single quotes. */
    private String send(String method, String parameters) {
        String request =
                "{'id':" + ++requests + ",'method':'" + method + "','params':{" + parameters + "}" + session + "}";
        socket.sendText(request.replace('\'', '"'), true).join();
        Await.until(() -> !replies.isEmpty(), () -> "the reply to " + request);
        return replies.remove();
    }

    private static String field(String name, String json) {
        return find('"' + name + "\":\"([^\"]*)\"", json);
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(text))
                .group(1);
    }
}
