package dev.tappet.platform.linux;

import dev.tappet.api.host.KeyringService;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Opens {@link SecretService}. */
@Component
public final class LinuxKeyrings implements KeyringService {
    private static final String BUS = "DBUS_SESSION_BUS_ADDRESS";

    /** libsecret knows only the process's bus. In a resident container the caller's may be another, or none. */
    @Override
    public @Nullable Keyring open(Path home, Map<String, String> environment) {
        String bus = environment.getOrDefault(BUS, "");
        return !bus.isEmpty() && bus.equals(System.getenv(BUS)) ? SecretService.find(home) : null;
    }
}
