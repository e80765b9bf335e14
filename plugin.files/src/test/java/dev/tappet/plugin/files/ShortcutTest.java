package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.system.Shortcut;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortcutTest extends ScratchRun {
    private static final Shortcut SAMPLE =
            new Shortcut("C:\\Größe\\Ж.exe", "C:\\", "-a \"b c\"", "Note", "i.ico", 3, 7);

    private final ShortcutFunctions shortcuts = new ShortcutFunctions();

    @Test
    void theScriptsTextStaysText() throws IOException {
        String arguments = "\"two words\" $(id) %f a\\b \\\"q";
        String description = " one\nExec=evil";
        assertThat(shortcuts.create(context, "viewer", "Go.lnk", "", arguments, description, "", "", 0, 3))
                .isOne();
        assertThat(Files.readAllLines(folder.resolve("Go.desktop")))
                .contains("Name=Go", "Comment=\\sone\\nExec=evil")
                .filteredOn(line -> line.startsWith("Exec="))
                .containsExactly("Exec=\"viewer\" \"two words\" \"\\\\$(id)\" \"%%f\" \"a\\\\\\\\b\" \"\\\\\"q\"");
        assertThat(((ScriptArray) shortcuts.read(context, "go")).asList())
                .containsExactly("viewer", "", arguments, description, "", 0, 3);
    }

    @Test
    void aLauncherAnswersToTheNameThatTheScriptGave() {
        shortcuts.create(context, "viewer", "Go", "", "", "", "", "", 0, 1);
        assertThat(new SearchFunctions().exists(context, "Go.lnk")).isOne();
        assertThat(new TransferFunctions().delete(context, "Go.lnk")).isOne();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void readsAnotherProgramsLauncher() throws IOException {
        put(
                "x.desktop",
                "[Desktop Entry]\nType=Application\nExec=\"/opt/my app\" --new %U\nIcon=app\n[Desktop Action a]\nExec=no\n");
        assertThat(((ScriptArray) shortcuts.read(context, "x.desktop")).asList())
                .containsExactly("/opt/my app", "", "--new", "", "app", 0, 1);
    }

    @Test
    void aCountedTerminatorIsNoPartOfTheText() throws IOException {
        byte[] link = ShellLink.encode(new Shortcut("C:\\a", "", "", "Note\0", "", 0, 1));
        assertThat(ShellLink.decode(link).description()).isEqualTo("Note");
    }

    @Test
    void aShellLinkReadsBackAndDamageIsAFailure() throws IOException {
        byte[] whole = ShellLink.encode(SAMPLE);
        assertThat(ShellLink.decode(whole)).isEqualTo(SAMPLE);
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            byte[] damaged = Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            put("x.lnk", damaged);
            assertThat(shortcuts.read(context, "x.lnk")).isInstanceOfAny(String.class, ScriptArray.class);
        }
    }
}
