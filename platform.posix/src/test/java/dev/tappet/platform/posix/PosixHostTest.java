package dev.tappet.platform.posix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService.Folder;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PosixHostTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void foldersFollowTheUsersXdgSettings(@TempDir Path config) throws IOException {
        Files.writeString(
                config.resolve("user-dirs.dirs"),
                "# XDG_DOCUMENTS_DIR=\"/no\"\nXDG_DESKTOP_DIR=\"$HOME/Écran \\$1/\"\n");
        Map<String, String> environment =
                Map.of("HOME", "/home/u", "XDG_CONFIG_HOME", config + "/", "XDG_DATA_HOME", "relative");
        ScriptContext context = (ScriptContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ScriptContext.class},
                (proxy, method, arguments) -> environment.get(arguments[0]));
        PosixHost host = new PosixHost();

        assertThat(host.folder(context, Folder.DESKTOP)).isEqualTo("/home/u/Écran $1");
        assertThat(host.folder(context, Folder.DOCUMENTS)).isEqualTo("/home/u/Documents");
        assertThat(host.folder(context, Folder.STARTUP)).isEqualTo(config + "/autostart");
        assertThat(host.folder(context, Folder.DATA)).isEqualTo("/home/u/.local/share");
    }
}
