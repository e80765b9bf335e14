package dev.tappet.plugin.net.http;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeMemory;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A session, a connection, a request or a WebSocket of winhttp.dll. Each starts with its parent's settings. */
class WinHttpHandle {
    static final int WRONG_TYPE = 12018, WRONG_STATE = 12019;
    static final int CONNECT_TIMEOUT = 3, SEND_TIMEOUT = 5, RECEIVE_TIMEOUT = 6, SECURITY_FLAGS = 31, CONTEXT = 45;
    static final int DISABLED = 63, REDIRECT_POLICY = 88, MOST_REDIRECTS = 89, UPGRADE = 114, DECOMPRESSION = 118;
    static final int USER_AGENT = 41, USER = 0x1000, PASSWORD = 0x1001, PROXY_USER = 0x1002, PROXY_PASSWORD = 0x1003;
    static final int NO_COOKIES = 1;

    private static final int NO_REDIRECTS = 2;
    private static final int CERTIFICATE_FAULTS = 0x3300;
    private static final int LONGEST_WAIT = 3_600_000;
    private static final int REQUEST_ERROR = 0x200000;

    final @Nullable WinHttpHandle parent;
    final Map<Integer, Long> numbers = new HashMap<>(Map.of(
            CONNECT_TIMEOUT,
            60_000L,
            SEND_TIMEOUT,
            30_000L,
            RECEIVE_TIMEOUT,
            30_000L,
            REDIRECT_POLICY,
            1L,
            MOST_REDIRECTS,
            10L));
    final Map<Integer, String> texts = new HashMap<>();
    final CookieJar cookies;
    ProxyChoice proxy = ProxyChoice.SYSTEM;
    /** The server's name and port, from a connection on. A port of 0 is the scheme's usual one. */
    String host = "";

    int port;
    long address;
    boolean asynchronous;
    long callback;
    int notifications;

    WinHttpHandle(@Nullable WinHttpHandle parent) {
        this.parent = parent;
        this.cookies = parent == null ? new CookieJar() : parent.cookies;
        if (parent != null) {
            numbers.putAll(parent.numbers);
            texts.putAll(parent.texts);
            proxy = parent.proxy;
            host = parent.host;
            port = parent.port;
            asynchronous = parent.asynchronous;
            callback = parent.callback;
            notifications = parent.notifications;
        }
    }

    /** A call that may fail on the network. */
    interface Step {
        void run() throws IOException;
    }

    /** WinHTTP's code for a failure, which is the low half of its HRESULT. */
    static int codeOf(IOException failure) {
        return HttpFailure.of(failure).code() & 0xFFFF;
    }

    final long open(ScriptContext context) {
        address = Dlls.open(context, this);
        return address;
    }

    final int number(int option) {
        return numbers.getOrDefault(option, 0L).intValue();
    }

    /** {@code user:password} from the option for a user and the one after it, or "". */
    final String login(int user) {
        return texts.getOrDefault(user, "").isEmpty() ? "" : texts.get(user) + ":" + texts.getOrDefault(user + 1, "");
    }

    final Request.Policy policy() {
        boolean follows = number(REDIRECT_POLICY) != 0 && (number(DISABLED) & NO_REDIRECTS) == 0;
        return new Request.Policy(
                new ProxyChoice(proxy.mode(), proxy.servers(), proxy.bypass(), login(PROXY_USER)),
                new Timeouts(timeout(CONNECT_TIMEOUT), timeout(SEND_TIMEOUT), timeout(RECEIVE_TIMEOUT)),
                (number(SECURITY_FLAGS) & CERTIFICATE_FAULTS) == 0,
                follows ? number(MOST_REDIRECTS) : 0,
                number(REDIRECT_POLICY) == 2,
                (number(DISABLED) & NO_COOKIES) == 0 ? cookies : new CookieJar());
    }

    /** Runs a step, and returns true. An asynchronous handle learns of a failure through its callback instead. */
    final boolean attempt(ScriptContext context, int function, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            DllError.check(asynchronous, codeOf(e));
            complete(context, REQUEST_ERROR, function, codeOf(e));
        }
        return true;
    }

    /** Tells an asynchronous handle's callback that a call has ended, with a pointer to the given values. */
    final void complete(ScriptContext context, int status, long... values) {
        if (wants(status)) {
            context.post(() -> {
                Buffer details = Buffer.allocate(context, 2L * Long.BYTES, true);
                details.setLongs(values);
                tell(
                        context,
                        status,
                        values.length == 0 ? 0 : details.address(),
                        values.length == 1 ? Integer.BYTES : values.length * Long.BYTES);
                context.service(NativeMemory.class).free(context, details.address());
            });
        }
    }

    final boolean wants(int status) {
        return asynchronous && callback != 0 && (notifications & status) != 0;
    }

    final void tell(ScriptContext context, int status, long details, int length) {
        Dlls.callBack(context, callback, address, numbers.getOrDefault(CONTEXT, 0L), status, details, length);
    }

    /** No wait can be endless. */
    private int timeout(int option) {
        return number(option) <= 0 ? LONGEST_WAIT : number(option);
    }
}
