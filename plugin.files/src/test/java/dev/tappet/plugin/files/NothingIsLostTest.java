package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsLostTest extends ScratchRun {
    private final FolderFunctions folders = new FolderFunctions();
    private final TransferFunctions files = new TransferFunctions();

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\0"})
    void anEmptyPathIsNotTheWorkingFolder(String empty) throws IOException {
        put("in/a", "1");
        put("b", "2");
        assertThat(List.of(
                        folders.remove(context, empty, 1),
                        folders.move(context, "in", empty, 1),
                        folders.copy(context, "in", empty, 1),
                        files.delete(context, empty),
                        files.move(context, empty, "in", 1),
                        files.move(context, "in/a", empty, 9),
                        new RecycleFunctions().recycle(context, empty)))
                .containsOnly(0);
        assertThat(namesIn(".")).containsExactly("b", "in");
        assertThat(namesIn("in")).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"top", "top\\new", "TOP\\sub\\deep\\new", "alias\\new"})
    void aFolderDoesNotGoIntoItself(String destination) throws IOException {
        put("top/sub/a", "1");
        link("alias", "top/sub");
        assertThat(folders.copy(context, "top", destination, 1)).isZero();
        assertThat(folders.move(context, "top", destination, 1)).isZero();
        assertThat(namesIn("top")).containsExactly("sub");
        assertThat(namesIn("top/sub")).containsExactly("a");
    }

    @Test
    void aMergeDoesNotLeadBackIntoItsSource() throws IOException {
        Path file = put("top/sub/a", "1");
        folders.create(context, "to\\top");
        link("to/top/sub", "top/sub");
        assertThat(folders.move(context, "top", "to", 1)).isZero();
        assertThat(file).hasContent("1");
    }

    @Test
    void aMergeDoesNotReplaceAFileByALinkToIt() throws IOException {
        Path file = put("to/top/a", "1");
        folders.create(context, "top");
        link("top/a", "to/top/a");
        assertThat(folders.copy(context, "top", "to/top", 1)).isOne();
        assertThat(file).hasContent("1");
        assertThat(folders.move(context, "top", "to", 1)).isOne();
        assertThat(file).hasContent("1");
    }

    @Test
    void linksAreCopiedAndRemovedButNeverFollowed() throws IOException {
        Path kept = put("outside/kept", "1");
        put("top/a", "22");
        link("top/door", "outside");
        link("top/loop", "top");
        link("alias", "outside");
        assertThat(folders.size(context, "top", 0)).isEqualTo(2L);
        assertThat(folders.copy(context, "top", "twin", 0)).isOne();
        assertThat(folder.resolve("twin/loop")).isSymbolicLink();
        assertThat(folders.remove(context, "top", 1)).isOne();
        assertThat(folders.remove(context, "alias\\", 1)).isOne();
        assertThat(namesIn(".")).containsExactly("outside", "twin");
        assertThat(kept).hasContent("1");
    }

    @Test
    void namesThatDifferOnlyInCaseStayApart() throws IOException {
        put("from/Makefile", "1");
        put("from/makefile", "2");
        folders.create(context, "merged");
        folders.copy(context, "from", "merged", 1);
        files.move(context, "from\\*", "moved\\", 9);
        assertThat(namesIn("merged")).containsExactly("Makefile", "makefile");
        assertThat(namesIn("moved")).containsExactly("Makefile", "makefile");
    }

    @Test
    void severalFilesAreNotMovedOntoOne() throws IOException {
        put("a.txt", "1");
        put("b.txt", "2");
        assertThat(files.move(context, "*.txt", "one", 1)).isZero();
        assertThat(namesIn(".")).containsExactly("b.txt", "one");
    }

    @Test
    void aMoveDoesNotOverwriteAFileThatIsStillToMove() throws IOException {
        put("a.txt", "1");
        put("xa.txt", "2");
        assertThat(files.move(context, "*.txt", "x*.txt", 1)).isZero();
        assertThat(folder.resolve("xa.txt")).hasContent("2");
    }

    @Test
    void aFileSurvivesBeingCopiedOrMovedOntoItself() throws IOException {
        Path file = put("a", "1");
        link("alias", "a");
        files.copy(context, "a", "alias", 1);
        files.move(context, "alias", "a", 1);
        assertThat(file).hasContent("1");
    }

    @Test
    void deletingSparesALongerExtension() throws IOException {
        put("a.tmp", "");
        put("b.tmpl", "");
        assertThat(files.delete(context, "*.tmp")).isOne();
        assertThat(namesIn(".")).containsExactly("b.tmpl");
    }

    @Test
    void aReadOnlyFileIsNotChanged() throws IOException {
        Path file = put("a", "1");
        put("b", "2");
        new PropertyFunctions().setAttributes(context, "a", "+R", 0);
        assertThat(handles.open(context, "a", 2)).isEqualTo(-1);
        assertThat(List.of(
                        content.write(context, "a", "x"),
                        files.delete(context, "a"),
                        files.copy(context, "b", "a", 1),
                        files.move(context, "b", "a", 1),
                        new IniFunctions().write(context, "a", "s", "k", "v")))
                .containsOnly(0);
        assertThat(file).hasContent("1");
    }

    @Test
    void aDriveLetterCreatesNothingAndSaysWhy() {
        assertThat(folders.create(context, "Q:\\Temp")).isZero();
        assertThat(handles.open(context, "Q:\\Temp\\a.txt", 10)).isEqualTo(-1);
        assertThat(folder).isEmptyDirectory();
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("TAPPET_DRIVE_Q"));
    }

    @Test
    void theTrashKeepsEachFileWithItsOrigin() throws IOException {
        RecycleFunctions bin = new RecycleFunctions();
        put("one/50% é.txt", "1");
        put("two/50% é.txt", "2");
        assertThat(bin.recycle(context, "one\\*.txt")).isOne();
        assertThat(bin.recycle(context, "two\\50% é.txt")).isOne();
        assertThat(bin.recycle(context, "share")).isZero();
        assertThat(Files.readString(folder.resolve("share/Trash/info/50% é.txt.trashinfo")))
                .matches("\\[Trash Info]\nPath=\\Q" + folder
                        + "/one/50%25%20%C3%A9.txt\\E\nDeletionDate=[-0-9]{10}T[:0-9]{8}\n");
        assertThat(bin.empty(context, "one")).isOne();
        assertThat(folder.resolve("share/Trash/files/50% é.txt.2")).hasContent("2");
        assertThat(namesIn("share/Trash/files")).hasSize(1);
        assertThat(bin.empty(context, null)).isOne();
        assertThat(folder.resolve("share/Trash/info")).isEmptyDirectory();
    }
}
