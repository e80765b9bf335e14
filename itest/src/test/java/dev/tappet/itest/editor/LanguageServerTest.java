package dev.tappet.itest.editor;

import static dev.tappet.itest.harness.Peer.at;
import static dev.tappet.itest.harness.Peer.text;
import static dev.tappet.itest.harness.Peer.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LanguageServerTest {
    private static final String MAIN = """
            #include <MsgBoxConstants.au3>
            #include "lib\\Tools.au3"
            Global $g_iCount = 0
            Greet("\uD83D\uDE00", Twice(2))
            HotKeySet("a", "Twice")
            Func Greet($sName, $iTimes = 1)
            \tLocal $g_iCount = StringLen($sName)
            \tReturn MsgBox($MB_OK, @ScriptName, $g_iCount)
            EndFunc
            """.replace("\n", "\r\n");

    private static final String TOOLS = """
            #include-once
            ; Doubles a *number*.
            Func Twice($n)
            \t$g_iCount += StringLen("é€") + Twice(0)
            \tReturn 2 * $n
            EndFunc   ;==>Twice
            """;

    private static final String DECLARATIONS = ",'context':{'includeDeclaration':true}";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private LanguageClient editor;

    @BeforeEach
    void start() throws IOException {
        tappet.write("main.au3", MAIN);
        Files.writeString(tappet.write("lib/Tools.au3", ""), TOOLS, Charset.forName("windows-1252"));
        editor = new LanguageClient(tappet);
    }

    @AfterEach
    void end() {
        editor.end();
    }

    @Test
    void findsFaultsAsOneTypesAndMendsThem() {
        assertThat(editor.open("lib/Tools.au3", TOOLS))
                .as("with the main script's global")
                .isEmpty();
        assertThat(editor.open("main.au3", MAIN)).isEmpty();

        editor.edit("main.au3", 3, 12, 3, 17, "Twise");
        assertThat(editor.faults("main.au3")).containsExactly("3 12 17 unknown function Twise (did you mean Twice?)");
        editor.edit("main.au3", 4, 0, 4, 0, "If _ArrayToString($CmdLine) Then\r\n");
        assertThat(editor.faults("main.au3"))
                .containsExactly(
                        "3 12 17 unknown function Twise (did you mean Twice?)",
                        "4 3 17 unknown function _ArrayToString (add #include <Array.au3>)",
                        "6 0 4 the If on line 5 has no EndIf before this Func");
        assertThat(editor.apply(at(fixes("main.au3", 4), "0.edit"), "main.au3", MAIN))
                .isEqualTo(MAIN.replace("Global", "#include <Array.au3>\r\nGlobal"));
        assertThat(editor.apply(at(fixes("main.au3", 3), "0.edit"), "main.au3", MAIN.replace("Twice(", "Twise(")))
                .isEqualTo(MAIN);

        editor.edit("main.au3", 2, 10, 2, 11, "n");
        assertThat(editor.nextFaults("lib/Tools.au3"))
                .containsExactly("3 1 10 $g_iCount is used without being declared (did you mean $g_nCount?)");
        assertThat(editor.open("new.au3", "#include <Aray.au3> ; x\n"))
                .singleElement()
                .asString()
                .startsWith("0 0 19 cannot find");
        assertThat(texts(fixes("new.au3", 0), "title")).containsExactly("Change to <Array.au3>");
        assertThat(editor.open("words.aup", "func Main()\n\tMissing(1)\n"))
                .singleElement()
                .asString()
                .startsWith("1 1 8 unknown function Missing");
    }

    @Test
    void completesAndExplainsNames() {
        editor.open("main.au3", MAIN);

        assertThat(editor.completions("main.au3", 3, 14)).contains("Twice").doesNotContain("Greet");
        assertThat(editor.completions("main.au3", 6, 27)).startsWith("StringLeft", "StringLen");
        assertThat(editor.completions("main.au3", 6, 30)).startsWith("$sName", "$iTimes", "$g_iCount");
        assertThat(editor.completions("main.au3", 7, 21)).contains("$MB_OK", "$MB_OKCANCEL");
        assertThat(editor.completions("main.au3", 7, 30)).contains("@ScriptName", "@ScriptDir");
        assertThat(editor.completions("main.au3", 0, 14)).containsExactly("MsgBoxConstants.au3");
        assertThat(editor.completions("main.au3", 1, 14)).containsExactly("Tools.au3");
        assertThat(editor.completions("main.au3", 4, 12)).as("in a string").isEmpty();
        assertThat(text(editor.ask("hover", "main.au3", 3, 13), "contents.value"))
                .isEqualTo("```autoit\nTwice($n)\n```\nDoubles a \\*number\\*.");
        assertThat(text(editor.ask("hover", "main.au3", 6, 22), "contents.value"))
                .contains("StringLen(", "Returns");
        assertThat(text(editor.ask("hover", "main.au3", 7, 18), "contents.value"))
                .contains("Global Const $MB_OK = 0");

        editor.edit("main.au3", 9, 0, 9, 0, "Greet(Abs(1), [1, 2] & _\r\n_ArrayToStr");
        assertThat(text(editor.ask("signatureHelp", "main.au3", 10, 0), "signatures.0.label", "activeParameter"))
                .isEqualTo("Greet($sName [, $iTimes = 1]) 1");
        JsonElement item = at(editor.ask("completion", "main.au3", 10, 11), "items.0");
        assertThat(text(item, "label", "additionalTextEdits.0.newText"))
                .isEqualTo("_ArrayToString #include <Array.au3>\r\n");
        assertThat(text(editor.request("completionItem/resolve", "%s", item), "result.documentation.value"))
                .isNotEmpty();
    }

    @Test
    void followsAndRenamesNamesAcrossIncludes() {
        String other = "#include 'lib/tools.au3'\nCall('twice', 1)\n";
        tappet.write("other.au3", other);
        tappet.write("unrelated.au3", "Func Twice()\nEndFunc\n");
        editor.open("main.au3", MAIN);

        assertThat(editor.places(editor.ask("definition", "main.au3", 3, 12))).containsExactly("lib/Tools.au3 2 5");
        assertThat(editor.places(editor.ask("definition", "main.au3", 1, 12))).containsExactly("lib/Tools.au3 0 0");
        assertThat(editor.places(editor.ask("definition", "main.au3", 7, 40))).containsExactly("main.au3 6 7");
        assertThat(editor.places(editor.ask("references", "main.au3", 2, 9, DECLARATIONS)))
                .containsExactly("main.au3 2 7", "lib/Tools.au3 3 1");

        JsonElement edit = editor.ask("rename", "main.au3", 3, 12, ",'newName':'Doubled'");
        assertThat(at(edit, "changes").getAsJsonObject().size()).isEqualTo(3);
        assertThat(editor.apply(edit, "main.au3", MAIN)).isEqualTo(MAIN.replace("Twice", "Doubled"));
        assertThat(editor.apply(edit, "lib/Tools.au3", TOOLS)).isEqualTo(TOOLS.replace("Twice", "Doubled"));
        assertThat(editor.apply(edit, "other.au3", other)).isEqualTo(other.replace("twice", "Doubled"));
        assertThat(editor.apply(editor.ask("rename", "main.au3", 6, 9, ",'newName':'$iLength'"), "main.au3", MAIN))
                .contains("Global $g_iCount", "Local $iLength", ", $iLength)");
        assertThat(refusal(3, 12, "Greet")).contains("Greet is in use already, at main.au3:4");
        assertThat(refusal(6, 9, "sName")).contains("$sName is in use already");
        assertThat(refusal(3, 12, "Then")).contains("cannot be a name");
        assertThat(refusal(3, 12, "Abs")).contains("built-in");
        assertThat(refusal(6, 22, "Size")).contains("StringLen is not declared in this script");
    }

    @Test
    void outlinesColoursAndFormatsAFile() {
        String text =
                "#Region\nGlobal Const $A=1\n#EndRegion\n#cs\n\n#ce\nFunc F($p)\nIf $p Then\nAbs(@error)\nElse\n;x\nEndIf\nEndFunc\n";
        editor.open("a.au3", text);

        assertThat(texts(editor.ask("documentSymbol", "a.au3", 0, 0), "name", "kind", "range.end.line"))
                .containsExactly("$A 14 1", "F 12 12");
        assertThat(texts(at(editor.request("workspace/symbol", "{'query':'twi'}"), "result"), "name"))
                .containsExactly("Twice");
        assertThat(texts(editor.ask("foldingRange", "a.au3", 0, 0), "startLine", "endLine", "kind"))
                .containsExactly("0 2 region", "3 5 comment", "6 11", "7 8", "9 10");
        // Five numbers for each token: lines down, columns on, length, type and modifiers.
        assertThat(text(editor.ask("semanticTokens/full", "a.au3", 0, 0), "data"))
                .startsWith(
                        "[1,0,6,0,0,0,7,5,0,0,0,6,2,7,3,0,3,1,3,0,2,0,3,1,0,2,0,3,1,0,1,0,4,0,0,0,5,1,4,1,0,2,2,8,1,")
                .contains(",1,0,3,4,4,0,4,6,5,4,");
        assertThat(LanguageClient.apply(editor.ask("formatting", "a.au3", 0, 0), text))
                .contains("$A = 1\n", "\tIf $p Then\n\t\tAbs(@error)\n\tElse\n\t\t;x\n\tEndIf\n");
    }

    @Test
    void followsAPluginAsItIsInstalled() {
        tappet.write("fresh/Fresh.au3", "Global Const $FRESH_MOST = 3\n; Is new.\nFunc _Fresh($a)\nEndFunc\n");
        assertThat(editor.open("a.au3", "#include <Fresh.au3>\n_Fresh($FRESH_MOST)"))
                .singleElement()
                .asString()
                .contains("cannot find the include");

        tappet.output("plugin", "install", "./fresh");

        assertThat(editor.nextFaults("a.au3")).isEmpty();
        assertThat(editor.completions("a.au3", 1, 6)).contains("_Fresh");
        assertThat(editor.completions("a.au3", 1, 14)).contains("$FRESH_MOST");
        assertThat(text(editor.ask("hover", "a.au3", 1, 2), "contents.value")).contains("_Fresh($a)", "Is new.");
        assertThat(text(editor.ask("definition", "a.au3", 1, 2), "0.uri")).endsWith("Fresh.au3");
        assertThat(text(editor.attempt("rename", "a.au3", 1, 2, ",'newName':'Stale'"), "error.message"))
                .contains("cannot be renamed");
    }

    private JsonElement fixes(String file, int line) {
        return editor.ask("codeAction", file, line, 0, ",'context':{'diagnostics':[]}");
    }

    private String refusal(int line, int column, String name) {
        return text(editor.attempt("rename", "main.au3", line, column, ",'newName':'" + name + "'"), "error.message");
    }
}
