package dev.tappet.itest.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code tappet secret} on its file. Commands that need no process of their own go through one console. */
class SecretStoreTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Path store = tappet.home().resolve("secrets");

    @BeforeEach
    void useTheFile() {
        tappet.environment().remove("DBUS_SESSION_BUS_ADDRESS");
        tappet.environment().put("TAPPET_PASSPHRASE", "süß und sauer");
    }

    @Test
    void writersAtOnceAWrongPassphraseAndDamageLoseNothing() throws IOException {
        List<Running> writers = Stream.of("a", "b", "c")
                .map(name -> tappet.start("secret", "set", name).type("väl{" + name + "}\r\n"))
                .toList();
        // Each waits for the end of its input, so ending all three together starts a race to create the file.
        writers.parallelStream().forEach(writer -> writer.finish().succeeded());
        String whole = Files.readString(store);
        assertThat(whole).startsWith("tappet-secrets\t1\n").doesNotContain("väl");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(store)))
                .isEqualTo("rw-------");

        Console console = new Console(tappet);
        tappet.environment().put("TAPPET_PASSPHRASE", "wrong");
        tappet.start("secret", "set", "a").type("other").finish().failed(1, "the passphrase is wrong");
        assertThat(store).hasContent(whole);

        String flipped = whole.replaceFirst(
                "(\n.*\n.*\n)(.)", "$1" + (whole.lines().toList().get(3).startsWith("A") ? "B" : "A"));
        for (String damaged : List.of(flipped, whole.substring(0, whole.length() / 2), "")) {
            Files.writeString(store, damaged);
            assertThat(console.run("secret remove a")).contains("is damaged", "secrets.copy, which is whole");
            assertThat(Files.readString(store)).isEqualTo(damaged);
        }
        Files.writeString(store, whole.replace("secrets\t1", "secrets\t2"));
        assertThat(console.run("secret list")).contains("newer format");
        Files.delete(store);
        assertThat(console.run("eval SecretGet('a')")).contains("is missing");

        // Restored as a Windows tool might copy it.
        Files.writeString(
                store,
                "\uFEFF"
                        + Files.readString(store.resolveSibling("secrets.copy")).replace("\n", "\r\n"));
        assertThat(console.run(
                        "eval SecretReveal(SecretGet('a') & SecretGet('b') & SecretGet('c')) & SecretExists('d')"))
                .isEqualTo("väl{a}väl{b}väl{c}0\n");
        assertThat(console.run("secret remove b")).isEqualTo("Removed b from the file\n");
        assertThat(console.run("secret list")).isEqualTo("a\tfile\nc\tfile\n");
        assertThat(console.run("eval SecretGet('b')")).contains("no secret named b", "tappet secret set b");
        assertThat(console.run("secret set mail hunter2"))
                .contains("takes only the name")
                .doesNotContain("hunter2");
    }

    @Test
    void onATerminalNeitherTheSecretNorThePassphraseIsShown() {
        tappet.environment().remove("TAPPET_PASSPHRASE");
        tmux("new-session", "-d", "'" + Tappet.COMMAND + "' secret set mail; read line");
        try {
            answer("Secret for mail:", "hunter2");
            answer("Choose a passphrase", "open sesame");
            answer("The same again:", "open sesame");
            Await.until(() -> screen().contains("Stored mail in the file"), this::screen);
            assertThat(screen()).doesNotContain("hunter2", "sesame");
        } finally {
            tmux("kill-server");
        }
        tappet.run("secret", "list").failed(1, "no terminal to ask on", "TAPPET_PASSPHRASE");
        tappet.write("phrase.txt", "open sesame\r\n");
        tappet.environment().put("TAPPET_PASSPHRASE_FILE", "phrase.txt");
        assertThat(tappet.output("eval", "SecretGet('mail') == 'hunter2'")).isEqualTo("True\n");
    }

    @Test
    void theKeyringIsUsedWhereThereIsOne() {
        startKeyring();
        tappet.environment().remove("TAPPET_PASSPHRASE");

        assertThat(tappet.start("secret", "set", "mail").type("grün\n").finish().out())
                .isEqualTo("Stored mail in the keyring\n");

        assertThat(store).doesNotExist();
        assertThat(tappet.startProgram("secret-tool", "lookup", "name", "mail")
                        .finish()
                        .out())
                .isEqualTo("grün");
        Console console = new Console(tappet);
        assertThat(console.run("eval SecretReveal(SecretGet('mail'))")).isEqualTo("grün\n");
        assertThat(console.run("secret list")).isEqualTo("mail\tkeyring\n");
        assertThat(console.run("secret remove mail")).isEqualTo("Removed mail from the keyring\n");
        assertThat(console.run("secret remove mail")).contains("no secret named mail");
    }

    /** GNOME Keyring, on a bus of its own that can start nothing else. */
    private void startKeyring() {
        Map<String, String> environment = tappet.environment();
        environment.keySet().removeIf(name -> name.matches("(XDG|DBUS|GNOME_KEYRING)_.*"));
        environment.put("HOME", tappet.folder().toString());
        environment.put("XDG_RUNTIME_DIR", tappet.folder().toString());
        tappet.write("bus.conf", """
                <busconfig><type>session</type><listen>unix:path=%s/bus</listen>
                <policy context="default"><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
                </busconfig>""".formatted(tappet.folder()));
        Running bus = tappet.startProgram("dbus-daemon", "--config-file=bus.conf", "--print-address")
                .awaitOutput("\n");
        environment.put("DBUS_SESSION_BUS_ADDRESS", bus.out().strip());
        Running keyring = tappet.startProgram(
                "sh", "-c", "printf login | gnome-keyring-daemon --foreground --components=secrets --unlock");
        Await.until(
                () -> tappet.startProgram("secret-tool", "store", "--label=probe", "probe", "1")
                                .type("1")
                                .finish()
                                .exitCode()
                        == 0,
                () -> "the keyring: " + keyring);
    }

    private void answer(String prompt, String text) {
        Await.until(() -> screen().contains(prompt), this::screen);
        tmux("send-keys", text, "Enter");
    }

    private String screen() {
        return tmux("capture-pane", "-p");
    }

    private String tmux(Object... arguments) {
        Stream<Object> server =
                Stream.of("tmux", "-f", "/dev/null", "-S", tappet.folder().resolve("tmux"));
        return tappet.startProgram(Stream.concat(server, Stream.of(arguments)).toArray())
                .finish()
                .out();
    }
}
