package dev.tappet.plugin.net.http;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.text.Utf8;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.net.Background;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code WinHttp.WinHttpRequest} and {@code MSXML2.XMLHTTP}, which differ in little but their names. */
final class RequestObject extends AutomationObject implements Inspectable {
    private static final int SERVER_OPTION_CERTIFICATE_ERRORS = 2;

    private final Kind kind;
    private final RequestOptions options = new RequestOptions();
    private @Nullable Request request;
    private @Nullable Background<Response> sent;
    private boolean asynchronous;
    private boolean hasSecretAddress;

    enum Kind {
        WIN_HTTP("WinHttpRequest", "WinHttp.WinHttpRequest.5.1"),
        /** The browser's client, which alone decodes what a server has compressed. */
        XML_HTTP("IXMLHTTPRequest", "MSXML2.XMLHTTP"),
        SERVER_XML_HTTP("IXMLHTTPRequest", "MSXML2.ServerXMLHTTP");

        private final String className;
        private final String progId;

        Kind(String className, String progId) {
            this.className = className;
            this.progId = progId;
        }
    }

    RequestObject(Kind kind) {
        super(kind.className);
        this.kind = kind;
    }

    @Override
    public String progId() {
        return kind.progId;
    }

    @Override
    public List<String> properties() {
        return List.of("Status", "StatusText", "ResponseText");
    }

    @Override
    protected Object read(Invocation call) {
        try {
            return switch (call.name()) {
                case "status" -> response().status();
                case "statustext" -> response().statusText();
                case "responsetext" -> response().text();
                case "responsebody" -> response().body();
                case "responsexml" -> document(call);
                case "getallresponseheaders" -> response().headers().text();
                case "getresponseheader" -> header(call.text(0));
                case "readystate" -> sent != null && sent.isDone() ? 4 : sent != null || request != null ? 1 : 0;
                case "waitforresponse" -> waitFor(call.integer(0, -1));
                case "option" -> option(call.integer(0, 0));
                default -> act(call);
            };
        } catch (IOException e) {
            HttpFailure failure = HttpFailure.of(e);
            throw call.failed(failure.code(), failure.reason());
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (!call.name().equals("option")) {
            throw call.notAssignable();
        }
        options.set(call.integer(0, 0), value);
    }

    /** It is empty, with a {@code parseError}, if the response is no XML. */
    private Object document(Invocation call) throws IOException {
        if (kind == Kind.WIN_HTTP) {
            throw call.unknown();
        }
        ScriptObject document = (ScriptObject) call.context().call("MSXML2.DOMDocument");
        document.get(call.context(), "loadXML", response().text());
        return document;
    }

    private Object act(Invocation call) throws IOException {
        switch (call.name()) {
            case "open" -> open(call);
            case "send" -> send(call);
            case "abort" -> abort();
            case "setrequestheader" -> opened().addHeader(call.text(0), Secret.reveal(call.argument(1)));
            case "settimeouts" -> options.setTimeouts(call);
            case "setproxy" ->
                options.setProxy(
                        call.integer(0, 0), Values.toText(call.argument(1, "")), Values.toText(call.argument(2, "")));
            case "setproxycredentials" -> options.setProxyCredentials(credentials(call, 0));
            case "setcredentials" -> setCredentials(credentials(call, 0), call.flag(2, false));
            case "setoption" -> setServerOption(call.integer(0, 0), call.argument(1));
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private void open(Invocation call) throws HttpFailure {
        abort();
        request = new Request(call.context(), call.text(0), Addresses.parse(Addresses.reveal(call.argument(1))));
        hasSecretAddress = call.argument(1) instanceof Secret;
        options.set(RequestOptions.ADDRESS, call.text(1));
        asynchronous = call.flag(2, false);
        if (call.has(4) && !call.text(3).isEmpty()) {
            setCredentials(credentials(call, 3), false);
        }
    }

    private void send(Invocation call) throws IOException {
        Request ready = opened();
        Object body = call.argument(0, "");
        if (body instanceof Binary bytes) {
            ready.setBody(bytes.toByteArray());
        } else if (body != Keyword.NULL && !Values.toText(body).isEmpty()) {
            ready.setBody(Utf8.encode(Secret.reveal(body)));
            ready.setDefaultHeader("Content-Type", "text/plain; Charset=UTF-8");
        }
        ready.setDefaultHeader("Accept", "*/*");
        ready.setDefaultHeader("User-Agent", Values.toText(options.get(RequestOptions.USER_AGENT)));
        if (kind == Kind.XML_HTTP) {
            ready.setDefaultHeader("Accept-Encoding", "gzip, deflate");
        }
        Request.Policy policy = options.policy();
        request = null;
        sent = new Background<>(call.context(), () -> {
            try (Reply reply = ready.send(policy)) {
                byte[] bytes = kind == Kind.XML_HTTP ? reply.readDecoded() : reply.readAll();
                return new Response(
                        reply.address(), reply.status(), reply.reason(), reply.headers(), Binary.wrap(bytes));
            }
        });
        if (!asynchronous) {
            sent.result();
        }
    }

    private void abort() {
        if (sent != null) {
            sent.cancel();
        }
        sent = null;
        request = null;
    }

    private boolean waitFor(int seconds) throws IOException {
        boolean done = pending().await(seconds * 1000L);
        if (done) {
            response();
        }
        return done;
    }

    private Object option(int option) throws IOException {
        boolean redirected = option == RequestOptions.ADDRESS && sent != null && sent.isDone() && !hasSecretAddress;
        return redirected ? response().address().toString() : options.get(option);
    }

    private void setServerOption(int option, Object value) {
        if (option == SERVER_OPTION_CERTIFICATE_ERRORS) {
            options.set(RequestOptions.IGNORED_CERTIFICATE_ERRORS, value);
        }
    }

    private void setCredentials(String credentials, boolean forProxy) throws HttpFailure {
        if (forProxy) {
            options.setProxyCredentials(credentials);
        } else {
            opened().setLogin(credentials);
        }
    }

    private static String credentials(Invocation call, int first) {
        return Secret.reveal(call.argument(first)) + ":" + Secret.reveal(call.argument(first + 1));
    }

    private String header(String name) throws IOException {
        String value = response().headers().first(name).orElse(kind == Kind.WIN_HTTP ? null : "");
        if (value == null) {
            throw new HttpFailure(HttpFailure.NO_SUCH_HEADER, "the response has no header " + name);
        }
        return value;
    }

    private Request opened() throws HttpFailure {
        if (request == null) {
            throw new HttpFailure(HttpFailure.NOT_OPEN, "call Open first");
        }
        return request;
    }

    private Background<Response> pending() throws HttpFailure {
        if (sent == null) {
            throw new HttpFailure(HttpFailure.NOT_SENT, "call Send first");
        }
        return sent;
    }

    private Response response() throws IOException {
        if (!pending().isDone()) {
            throw new HttpFailure(HttpFailure.PENDING, "the response has not arrived; call WaitForResponse first");
        }
        return pending().result();
    }
}
