package dev.tappet.cli.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.SecretService;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.RowFile;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The logins of private repositories. Only a secret's name is kept here; its text stays in the secret store. */
public final class Logins {
    private final RowFile file;
    private final Invocation invocation;
    private final List<Login> all = new ArrayList<>();
    private final Map<String, String> revealed = new HashMap<>();

    /**
     * How to log in to the repository with an index at an address.
     *
     * @param user empty if the secret is a token
     */
    public record Login(URI index, String user, String secret) {
        /** Whether an address has the index's scheme, host and port. No other is ever sent the login. */
        boolean isFor(URI address) {
            return index.getScheme().equalsIgnoreCase(address.getScheme())
                    && String.valueOf(index.getHost()).equalsIgnoreCase(address.getHost())
                    && portOf(index) == portOf(address);
        }

        /** The length of its folder's path if an address is within that, and otherwise 0. */
        int closeness(URI address) {
            String folder = index.resolve(".").getPath();
            return address.getPath().startsWith(folder) ? folder.length() : 0;
        }

        private static int portOf(URI address) {
            return address.getPort() >= 0
                    ? address.getPort()
                    : address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        }
    }

    Logins(Home home, Invocation invocation) {
        this.file = new RowFile(home.folder().resolve("logins"), "tappet-logins", 1);
        this.invocation = invocation;
        reload();
    }

    /** The {@code Authorization} header for an address, or {@code null}. Of logins for one host, the nearest is used. */
    @Nullable
    String authorization(URI address) {
        Login login = all.stream()
                .filter(each -> each.isFor(address))
                .max(Comparator.comparingInt(each -> each.closeness(address)))
                .orElse(null);
        if (login == null) {
            return null;
        }
        String secret = revealed.computeIfAbsent(login.secret(), this::reveal);
        if (!login.user().isEmpty()) {
            return "Basic " + Base64.getEncoder().encodeToString((login.user() + ":" + secret).getBytes(UTF_8));
        } else if (!secret.matches("[!-~]+")) {
            throw new CommandException("the secret " + login.secret() + " has characters that a token cannot have");
        }
        return "Bearer " + secret;
    }

    @Nullable
    Login of(URI index) {
        return all.stream()
                .filter(login -> login.index().equals(index))
                .findFirst()
                .orElse(null);
    }

    /** Uses a login from now on, or with {@code null} none, without saving that. */
    void set(URI index, @Nullable Login login) {
        all.removeIf(each -> each.index().equals(index));
        if (login != null) {
            all.add(login);
        }
    }

    /** As {@link #set}, for good. Call it while the home is locked. */
    void save(URI index, @Nullable Login login) {
        reload();
        if (login != null || of(index) != null) {
            set(index, login);
            file.write(all.stream()
                    .map(each -> List.of(each.index().toString(), each.user(), each.secret()))
                    .toList());
        }
    }

    private void reload() {
        all.clear();
        for (List<String> row : file.read()) {
            if (row.size() != 3) {
                throw file.damaged(row);
            }
            all.add(new Login(Downloads.parse(row.get(0)), row.get(1), row.get(2)));
        }
    }

    private String reveal(String secret) {
        try (PluginView view = invocation.openPlugins()) {
            SecretService store = view.service(SecretService.class);
            if (store == null) {
                throw new CommandException("its login needs the plugin secret, which is stopped or removed");
            }
            return store.reveal(invocation, secret);
        } catch (ScriptError e) {
            throw new CommandException(e.getMessage(), e);
        }
    }
}
