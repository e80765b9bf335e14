package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IniFunctionsTest extends ScratchRun {
    private final IniFunctions ini = new IniFunctions();

    @Test
    void anEditLeavesTheOtherLinesAlone() throws IOException {
        Path file = put("t.ini", "; top\n[A]\n  size = 1\n\n; about B\n[B]\nx=1\n\n# about C\n[C]\ny=2");
        ini.write(context, "t.ini", "a", "SIZE", "2");
        ini.write(context, "t.ini", "A", "new", "3");
        ini.delete(context, "t.ini", "B", Keyword.DEFAULT);
        ini.write(context, "t.ini", "D", "z", "4");
        assertThat(Files.readString(file))
                .isEqualTo("; top\n[A]\n  size = 2\nnew=3\n\n; about B\n\n# about C\n[C]\ny=2\n[D]\nz=4\n");
    }

    @ParameterizedTest
    @EnumSource
    void theEncodingIsReadAndKept(TextEncoding encoding) throws IOException {
        String mark = encoding.byteOrderMark().length > 0 ? "\uFEFF" : "";
        Path file = put("t.ini", encoding.encode(mark + "[Größe]\r\nk=été\r\n"));
        assertThat(ini.read(context, "t.ini", "GRÖßE", "k", "")).isEqualTo("été");
        ini.write(context, "t.ini", "Größe", "j", "€");
        assertThat(file).hasBinaryContent(encoding.encode(mark + "[Größe]\r\nk=été\r\nj=€\r\n"));
    }

    @Test
    void bytesThatAreNotValidSurviveAnEdit() throws IOException {
        Path file = put("t.ini", Ansi.encode("ï»¿[A]\nk=é!\n"));
        ini.write(context, "t.ini", "A", "j", "1");
        assertThat(file).hasBinaryContent(Ansi.encode("ï»¿[A]\nk=é!\nj=1\n"));
    }

    @Test
    void aRewriteKeepsPermissionsAndLinksAndLeavesNoDraft() throws IOException {
        Path file = put("real/t.ini", "[A]\nk=1\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path symbolic = link("soft.ini", "real/t.ini");
        try (InputStream reader = Files.newInputStream(file)) {
            ini.write(context, "soft.ini", "A", "k", "2");
            assertThat(reader).as("a reader keeps the version that it opened").hasContent("[A]\nk=1\n");
        }
        Path hard = Files.createLink(folder.resolve("hard.ini"), file);
        ini.write(context, "soft.ini", "A", "k", "3");
        assertThat(symbolic).isSymbolicLink();
        assertThat(hard).hasContent("[A]\nk=3\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(namesIn("real")).containsExactly("t.ini");
    }

    @Test
    void aValueCannotAddKeysOrSections() throws IOException {
        ini.write(context, "t.ini", "A", "name", "x\r\nadmin=1\n[B]");
        assertThat(ini.write(context, "t.ini", "A", "k\nadmin", "1")).isZero();
        assertThat(ini.write(context, "t.ini", "A", "[B]", "1")).isZero();
        assertThat(Files.readString(folder.resolve("t.ini"))).isEqualTo("[A]\r\nname=x\r\n;admin=1\r\n;[B]\r\n");
        assertThat(warnings).anyMatch(warning -> warning.contains("written as comments"));
    }

    @Test
    void aRunSeesWhatIsInTheFileAndNotWhatItLastWrote() throws IOException {
        ini.write(context, "t.ini", "A", "k", "one\ntwo");
        assertThat(ini.read(context, "t.ini", "A", "k", "")).isEqualTo("one");
        ini.write(context, "t.ini", "A", "k", "\u4E2D");
        assertThat(ini.read(context, "t.ini", "A", "k", "")).isEqualTo("?");

        Path file = put("t.ini", "[A]\nother=1\n");
        assertThat(ini.read(context, "t.ini", "A", "other", "")).isEqualTo("1");
        ini.write(context, "t.ini", "A", "k", "2");
        assertThat(file).hasContent("[A]\nother=1\nk=2\n");

        put("t.ini", "[A]\nother=1\n");
        assertThat(ini.read(context, "t.ini", "A", "k", "gone")).isEqualTo("gone");
    }

    @Test
    void renamingASectionToItselfKeepsIt() throws IOException {
        Path file = put("t.ini", "[a]\n; why\nk=1\n");
        assertThat(ini.renameSection(context, "t.ini", "a", "A", 1)).isOne();
        assertThat(file).hasContent("[A]\n; why\nk=1\n");
    }

    @Test
    void scriptsSharingAFileLoseNoKey() {
        IntStream.range(0, 4).parallel().forEach(script -> {
            ScriptContext run = newRun();
            IntStream.range(0, 25).forEach(key -> ini.write(run, "t.ini", "A", script + "-" + key, "1"));
        });
        assertThat(((ScriptArray) ini.readSection(context, "t.ini", "A")).get(0, 0))
                .isEqualTo(100);
    }

    @Test
    void aFilePastTheLimitIsRefusedAndKept() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("t.ini").toFile(), "rw")) {
            file.setLength(40 << 20);
        }
        assertThat(ini.write(context, "t.ini", "A", "k", "1")).isZero();
        assertThat(folder.resolve("t.ini")).hasSize(40 << 20);
        assertThat(warnings).anyMatch(warning -> warning.contains("32 MB"));
    }
}
