package dev.tappet.plugin.net.http;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.net.Background;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Downloads by HTTP, HTTPS and FTP. */
@Component(service = FunctionLibrary.class)
@Option(
        name = Internet.TIMEOUT_OPTION,
        initial = "30000",
        doc = "For how many milliseconds a server may be silent before an Inet function gives up.")
public final class InetFunctions implements FunctionLibrary {
    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "InetRead", doc = """
            Returns the bytes at a URL, with their number in @extended. Option 2 accepts any certificate. On failure \
            returns "" with @error 13, and the HTTP status or WinHTTP's code in @extended.""")
    public Object read(ScriptContext context, Object url, @Default("0") int options) {
        Callable<Reply> opener = Internet.of(context).opener(url, options);
        try {
            byte[] bytes = new Background<>(context, () -> {
                        try (Reply reply = opener.call()) {
                            return reply.readAll();
                        }
                    })
                    .result();
            context.setExtended(bytes.length);
            return Binary.wrap(bytes);
        } catch (IOException e) {
            return failed(context, e, "");
        }
    }

    @Builtin(
            name = "_INetGetSource",
            include = "Inet.au3",
            doc = "Returns what InetRead does, as ANSI text unless asText is False.")
    public Object source(ScriptContext context, Object url, @Default("True") boolean asText) {
        Object content = read(context, url, 0);
        return asText && content instanceof Binary bytes ? Ansi.decode(bytes.toByteArray()) : content;
    }

    @Builtin(name = "InetGet", doc = """
            Saves a URL to a file, and returns its length, or 0 with @error as InetRead sets it. In the background it \
            returns a handle for InetGetInfo and InetClose at once. A failed download leaves an older file as it was.""")
    public Object get(
            ScriptContext context,
            Object url,
            String file,
            @Default("0") int options,
            @Default("0") boolean background) {
        Internet internet = Internet.of(context);
        context.flush();
        Download download = new Download(context, internet.opener(url, options), context.resolve(file));
        try {
            return background ? (Object) internet.keep(download) : Values.narrow(download.result());
        } catch (IOException e) {
            return failed(context, e, 0);
        }
    }

    @Builtin(
            name = "InetGetSize",
            doc = "Returns the length that the server gives for a URL, or 0. It fails as InetRead does.")
    public Object size(ScriptContext context, Object url, @Default("0") int options) {
        Callable<Reply> opener = Internet.of(context).opener(url, options);
        try {
            return Values.narrow(new Background<>(context, () -> {
                        try (Reply reply = opener.call()) {
                            return Math.max(reply.length(), 0);
                        }
                    })
                    .result());
        } catch (IOException e) {
            return failed(context, e, 0);
        }
    }

    @Builtin(name = "InetGetInfo", doc = """
            Returns an array of a download's bytes so far, size, whether it is complete, whether it succeeded, error \
            and extended value, or one of these by index. Returns "" with @error 1 for a bad handle or index. With no \
            handle, returns how many downloads are running.""")
    public Object information(ScriptContext context, @Nullable Object handle, @Default("-1") int index) {
        Internet internet = Internet.of(context);
        if (handle == null) {
            return (int) internet.downloads().values().stream()
                    .filter(download -> !download.isDone())
                    .count();
        }
        Download download = internet.downloads().get(Values.toInt(handle));
        ScriptArray report = download == null ? null : download.report();
        if (report == null || (index != -1 && !report.hasIndex(index))) {
            return context.fail(1, "");
        }
        return index == -1 ? report : report.get(index);
    }

    @Builtin(
            name = "InetClose",
            doc = "Forgets a download, cancelling it if it is running. Returns whether it was known.")
    public boolean close(ScriptContext context, int handle) {
        Download download = Internet.of(context).downloads().remove(handle);
        if (download != null) {
            download.cancel();
        }
        return download != null;
    }

    @Builtin(
            name = "HttpSetUserAgent",
            doc = "Sets the Inet functions' user agent, or with \"\" resets it. Returns the previous one.")
    public String setUserAgent(ScriptContext context, String agent) {
        return Internet.of(context).setUserAgent(agent);
    }

    @Builtin(name = "HttpSetProxy", doc = """
            Chooses the Inet functions' proxy: mode 0 uses the system's, 1 uses none, and 2 uses "host:port" or a list \
            such as "http=host:port;https=host:port".""")
    @Support(level = PARTIAL, lacks = "The login is Basic only.")
    public int setHttpProxy(
            ScriptContext context,
            @Default("0") int mode,
            @Default("") String server,
            @Default("") Object user,
            @Default("") Object password) {
        Internet.of(context).setHttpProxy(proxy(mode, server, user, password));
        return 1;
    }

    @Builtin(name = "FtpSetProxy", doc = "Chooses the HTTP proxy for FTP as HttpSetProxy does, with ftp_proxy.")
    public int setFtpProxy(
            ScriptContext context,
            @Default("0") int mode,
            @Default("") String server,
            @Default("") Object user,
            @Default("") Object password) {
        Internet.of(context).setFtpProxy(proxy(mode, server, user, password));
        return 1;
    }

    private static ProxyChoice proxy(int mode, String server, Object user, Object password) {
        String name = Secret.reveal(user);
        return new ProxyChoice(mode, server, "", name.isEmpty() ? "" : name + ":" + Secret.reveal(password));
    }

    @Builtin(name = "_INetExplorerCapable", include = "Inet.au3", doc = """
            Returns ANSI text with spaces, control characters, %, / and all beyond ASCII written as %XX. Returns "" \
            with @error 1 for empty text.""")
    public String escape(ScriptContext context, String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte unit : Ansi.encode(text)) {
            boolean plain = unit > ' ' && unit != '%' && unit != '/';
            escaped.append(
                    plain
                            ? String.valueOf((char) unit)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(unit));
        }
        return text.isEmpty() ? context.fail(1, "") : escaped.toString();
    }

    private static Object failed(ScriptContext context, IOException failure, Object result) {
        return context.fail(Download.FAILED, HttpFailure.of(failure).code(), result);
    }
}
