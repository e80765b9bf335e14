package dev.tappet.platform.linux;

import dev.tappet.api.system.PowerService;
import dev.tappet.api.system.SystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Asks systemd, which decides whether the user may. */
@Component
public final class LinuxPower implements PowerService {
    @Override
    public void request(Action action, Force force, Map<String, String> environment) throws SystemException {
        List<String> command = new ArrayList<>(
                switch (action) {
                    case LOG_OFF -> List.of("loginctl", "terminate-session", session(environment));
                    case POWER_OFF -> List.of("systemctl", "poweroff");
                    case RESTART -> List.of("systemctl", "reboot");
                    case SUSPEND -> List.of("systemctl", "suspend");
                    case HIBERNATE -> List.of("systemctl", "hibernate");
                });
        if (force == Force.ALL && action != Action.LOG_OFF) {
            command.add("--ignore-inhibitors");
        }
        Tools.run(environment, command);
    }

    private static String session(Map<String, String> environment) throws SystemException {
        String session = environment.getOrDefault("XDG_SESSION_ID", "");
        if (!session.matches("\\w+")) {
            throw new SystemException(
                    SystemException.NOT_FOUND, "there is no session to end: XDG_SESSION_ID is not set");
        }
        return session;
    }
}
