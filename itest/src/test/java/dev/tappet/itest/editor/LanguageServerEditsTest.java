package dev.tappet.itest.editor;

import static dev.tappet.itest.harness.Peer.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Random edits of valid scripts. {@code -Dedits.seed=N} and {@code -Dedits.files=N} try others, and more. */
@Tag("full")
class LanguageServerEditsTest {
    private static final int EDITS_A_FILE = 12;
    private static final int REQUEST_FAILED = -32803;
    private static final List<String> PIECES =
            List.of(("|\"|'|(|)|[|]|,|$|@|.|#|;| _\n|\r\n|\r|\n|\0|\uD83D\uDE00|ß|Func |\nFunc\n|Volatile|\nEndFunc\n"
                            + "|\nIf | Then|\nCase |\nNext\n|\nLocal $|\nGlobal Enum |\n#cs\n|\n#ce\n|\n#include \"|\n#include \"f.au3\"\n|\n#include <|\n#forceref "
                            + "|\n#requires x 1\n|\n#EndRegion\n|Call(\"|0x|" + "(".repeat(1500))
                    .split("\\|"));
    private static final List<String> REQUESTS = List.of(
            "completion",
            "hover",
            "signatureHelp",
            "definition",
            "references",
            "prepareRename",
            "rename",
            "documentSymbol",
            "foldingRange",
            "semanticTokens/full",
            "formatting",
            "codeAction");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void noEditCrashesOrHangsTheServer() throws IOException {
        Random random = new Random(Long.getLong("edits.seed", 24));
        List<Path> scripts;
        try (Stream<Path> files = Files.list(Tappet.CHECKOUT.resolve("itest/src/test/conformance/language"))) {
            scripts = files.filter(file -> file.toString().endsWith(".au3"))
                    .sorted()
                    .toList();
        }
        LanguageClient editor = new LanguageClient(tappet);
        for (int round = Integer.getInteger("edits.files", 6); round > 0; round--) {
            String script = new String(Files.readAllBytes(scripts.get(random.nextInt(scripts.size()))), UTF_8);
            List<String> faults = editor.open("f.au3", script);
            for (int edit = 0; edit < EDITS_A_FILE; edit++) {
                int line = random.nextInt((int) script.lines().count() + 2);
                int column = random.nextInt(30);
                editor.edit(
                        "f.au3",
                        line,
                        column,
                        line + random.nextInt(6) / 4,
                        column + random.nextInt(5),
                        PIECES.get(random.nextInt(PIECES.size())));
                for (String request : REQUESTS) {
                    String more = ",'newName':'Other','context':{'triggerKind':1,'diagnostics':[]}";
                    assertThat(text(
                                    editor.attempt(request, "f.au3", line, column + random.nextInt(3), more),
                                    "error.code"))
                            .as("the error of %s", request)
                            .isIn("", request.endsWith("ename") ? String.valueOf(REQUEST_FAILED) : "");
                }
                editor.faults("f.au3");
            }
            editor.edit("f.au3", 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, script);
            assertThat(editor.faults("f.au3")).as("with the first text back").isEqualTo(faults);
        }
        editor.end();
    }
}
