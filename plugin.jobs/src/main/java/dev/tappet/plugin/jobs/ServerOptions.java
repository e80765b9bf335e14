package dev.tappet.plugin.jobs;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.SecretService;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.Endpoint;
import dev.tappet.plugin.jobs.worker.Children;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which server a command talks to. Each option has a variable, such as {@code TAPPET_JOBS_TLS_CA} for {@code --tls-ca}. */
final class ServerOptions {
    /** A server that was started in the same breath needs a moment. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    @Option(
            names = "--server",
            paramLabel = "HOST:PORT",
            description = "Temporal's server, if not that of tappet job server.")
    String server = "";

    @Option(names = "--namespace", paramLabel = "NAME", description = "Its namespace, if not default.")
    String namespace = "";

    @Option(names = "--tls", description = "Uses TLS, as each of the next four options does.")
    boolean tls;

    @Option(
            names = "--tls-ca",
            paramLabel = "FILE",
            description = "The authority to trust, if not those that Java trusts.")
    String authority = "";

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "A client certificate.")
    String certificate = "";

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The key of that certificate.")
    String key = "";

    @Option(names = "--tls-server-name", paramLabel = "NAME", description = "The name in the server's certificate.")
    String serverName = "";

    @Option(names = "--api-key-secret", paramLabel = "NAME", description = "The stored secret that is the API key.")
    String apiKeySecret = "";

    @Option(names = "--insecure", description = "Lets a worker, or an API key, go to another machine without TLS.")
    boolean insecure;

    int use(Invocation invocation, ToIntFunction<Connection> command) {
        return use(endpoint(invocation), command);
    }

    static int use(Endpoint endpoint, ToIntFunction<Connection> command) {
        try (Connection connection = new Connection(endpoint)) {
            try {
                connection.retention(PATIENCE);
                return command.applyAsInt(connection);
            } catch (RuntimeException e) {
                throw connection.explain(e);
            }
        }
    }

    /** As {@link #endpoint}, but never one at which anyone on the way could put in a job. */
    Endpoint safeEndpoint(Invocation invocation) {
        Endpoint endpoint = endpoint(invocation);
        if (endpoint.tls() == null
                && !Endpoint.isLoopback(endpoint.address())
                && !isSet(invocation, insecure, "INSECURE")) {
            throw new CommandException(
                    "refused " + endpoint + " without TLS: a worker runs whatever it is sent, and anyone"
                            + " on the way could send it something. Add --tls, or on a network that you trust, --insecure");
        }
        return endpoint;
    }

    private Endpoint endpoint(Invocation invocation) {
        String address = setting(invocation, server, "SERVER");
        if (address.isEmpty()) {
            address = LocalServer.address(invocation.home());
        } else if (!address.matches("([\\w.-]+|\\[[\\p{XDigit}:.]+]):\\d{1,5}")
                || !LocalServer.isPort(Integer.parseInt(address.replaceFirst(".*:", "")))) {
            throw new Syntax.Misuse("the server is \"" + address + "\", which is not HOST:PORT");
        }
        Endpoint.Tls files = new Endpoint.Tls(
                file(invocation, authority, "TLS_CA"),
                file(invocation, certificate, "TLS_CERT"),
                file(invocation, key, "TLS_KEY"),
                setting(invocation, serverName, "TLS_SERVER_NAME"));
        if ((files.certificate() == null) != (files.key() == null)) {
            throw new Syntax.Misuse("--tls-cert and --tls-key go together");
        } else if (!files.serverName().matches("[\\w.-]*")) {
            throw new Syntax.Misuse("--tls-server-name takes the name of a host");
        }
        String apiKey = apiKey(invocation);
        boolean usesTls = isSet(invocation, tls, "TLS")
                || !files.equals(new Endpoint.Tls(null, null, null, ""))
                || (!apiKey.isEmpty() && !Endpoint.isLoopback(address) && !isSet(invocation, insecure, "INSECURE"));
        String space = setting(invocation, namespace, "NAMESPACE");
        return new Endpoint(
                address, space.isEmpty() ? Endpoint.DEFAULT_NAMESPACE : space, usesTls ? files : null, apiKey);
    }

    private String apiKey(Invocation invocation) {
        String name = setting(invocation, apiKeySecret, "API_KEY_SECRET");
        String text = invocation.environment().getOrDefault(Children.API_KEY, "");
        if (!name.isEmpty()) {
            try (PluginView view = invocation.openPlugins()) {
                SecretService store = view.service(SecretService.class);
                if (store == null) {
                    throw new CommandException("--api-key-secret needs the plugin secret, which is stopped or removed");
                }
                text = store.reveal(invocation, name);
            }
        }
        if (!text.strip().matches("[!-~]*")) {
            throw new CommandException("the API key has characters that a key cannot have");
        }
        return text.strip();
    }

    private static @Nullable Path file(Invocation invocation, String option, String variable) {
        String name = setting(invocation, option, variable);
        return name.isEmpty() ? null : invocation.workingDirectory().resolve(name);
    }

    private static boolean isSet(Invocation invocation, boolean option, String variable) {
        String value = setting(invocation, option ? "1" : "", variable).toLowerCase(Locale.ROOT);
        if (!value.matches("|0|1|true|false|yes|no")) {
            throw new Syntax.Misuse("TAPPET_JOBS_" + variable + " must be 1 or 0");
        }
        return Set.of("1", "true", "yes").contains(value);
    }

    private static String setting(Invocation invocation, String option, String variable) {
        return option.isEmpty()
                ? invocation
                        .environment()
                        .getOrDefault("TAPPET_JOBS_" + variable, "")
                        .strip()
                : option;
    }
}
