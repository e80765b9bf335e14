package dev.tappet.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptPathsTest {
    private static final Path ABSENT = Path.of("/tappet-absent/work");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Data\\Bolt.txt",
                "data/BOLT.TXT",
                ".\\DATA\\\\none\\..\\bolt.txt",
                "Data\\Bolt.txt. ",
                "Data\\Bolt.txt\0x"
            })
    void findsAFileHoweverWindowsWouldSpellIt(String spelling) throws IOException {
        Path file =
                Files.createFile(Files.createDirectory(folder.resolve("Data")).resolve("Bolt.txt"));
        assertThat(ScriptPaths.resolve(folder, spelling)).isEqualTo(file);
        assertThat(ScriptPaths.resolve(ABSENT, "\\\\?\\" + folder + "\\" + spelling))
                .isEqualTo(file);
    }

    @Test
    void anExactSpellingWinsAndThenTheLowest() throws IOException {
        Path lower = Files.createFile(folder.resolve("ab"));
        Path upper = Files.createFile(folder.resolve("AB"));
        assertThat(ScriptPaths.resolve(folder, "ab")).isEqualTo(lower);
        assertThat(ScriptPaths.resolve(folder, "aB")).isEqualTo(upper);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "\0a",
                "...",
                ". ",
                "C:\\x",
                "c:",
                "C:x",
                "\\\\server\\share",
                "\\\\?\\UNC\\server\\share",
                "a*b",
                "a|b\\c",
                "\"a\"",
                "a\r\n"
            })
    void namesNothing(String text) {
        assertThat(ScriptPaths.resolve(folder, text, new Spellings(), Map.of())).isNull();
    }

    @Test
    void aPathPastTheLimitNamesNothing() {
        assertThat(ScriptPaths.resolve(folder, "a/".repeat(100_000))).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"what?", "end.", "12:30", " "})
    void anExistingNameThatWindowsForbidsIsReached(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));
        assertThat(ScriptPaths.resolve(folder, "./" + name)).isEqualTo(file);
    }

    @Test
    void aMappedDriveIsAFolderThatDotsCannotLeave() {
        Map<String, String> settings = Map.of("TAPPET_DRIVE_C", folder.toString());
        assertThat(ScriptPaths.resolve(ABSENT, "c:\\..\\Temp\\x", new Spellings(), settings))
                .isEqualTo(folder.resolve("Temp/x"));
        assertThat(ScriptPaths.resolve(ABSENT, "D:\\x", new Spellings(), settings))
                .isNull();
    }

    @Test
    void aKeptListingKnowsTheFilesCreatedSince() throws IOException {
        Spellings spellings = new Spellings();
        for (int i = 0; i < 500; i++) {
            Path created = Files.createFile(ScriptPaths.resolve(folder, "File" + i, spellings));
            assertThat(ScriptPaths.resolve(folder, "FILE" + i, spellings)).isEqualTo(created);
        }
        Files.delete(folder.resolve("File7"));
        assertThat(ScriptPaths.resolve(folder, "FILE7", spellings)).isEqualTo(folder.resolve("FILE7"));
    }

    @Property(seed = "1", tries = 500)
    void anyTextGivesANormalPathOrNothing(
            @ForAll @Chars({'q', 'Q', '.', ' ', '\\', '/', ':', '*', '\0', 'é', '\uD800'}) @StringLength(max = 12)
                    String text) {
        Path path = ScriptPaths.resolve(ABSENT, text, new Spellings(), Map.of());
        if (path != null) {
            assertThat(path).isAbsolute().isEqualTo(path.normalize());
            assertThat(path.toString()).doesNotContain("\\", "*");
            assertThat(ScriptPaths.resolve(ABSENT, path.toString())).isEqualTo(path);
        }
    }
}
