package dev.tappet.api.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryProcessorTest {
    @TempDir
    Path folder;

    @Test
    void indexesWhatALibraryDeclares() throws IOException {
        String messages = compile("""
                @Builtin(name = "Pad", aliases = "Fill", doc = "Pads.", include = "Text.au3")
                public String pad(ScriptContext context, Reference text, @Default("8") int width,
                        @org.jspecify.annotations.Nullable String fill, Object... more) { return ""; }
                @Macro(name = "Answer", doc = "It.") public int answer() { return 42; }
                """);

        LibraryIndex index = LibraryIndex.parse(Files.readString(folder.resolve(LibraryIndex.path("demo.Library"))));
        assertThat(messages).isEmpty();
        assertThat(index.functions())
                .map(FunctionInfo::signature)
                .containsExactly(
                        "Pad(ByRef text [, width = 8 [, fill [, more...]]])",
                        "Fill(ByRef text [, width = 8 [, fill [, more...]]])",
                        "@Answer");
        assertThat(folder.resolve("demo/LibraryCapability.java")).content().contains("Pad,Fill,@Answer", "Text.au3");
    }

    @Test
    void aNameMayBelongToAnotherInclude() throws IOException {
        compile("""
                @Builtin(name = "A", include = "A.au3", elsewhere = @Builtin.Alias(name = "B", include = "B.au3"), doc = "d")
                public int both() { return 0; }
                """);

        LibraryIndex index = LibraryIndex.parse(Files.readString(folder.resolve(LibraryIndex.path("demo.Library"))));
        assertThat(index.functions())
                .map(function -> function.name() + " " + function.include() + " " + function.method())
                .containsExactly("A A.au3 both", "B B.au3 both");
        assertThat(index.includes()).map(IncludeInfo::name).containsExactly("A.au3", "B.au3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Builtin(name = "F", doc = "") public int f() { return 0; }                            | F needs a doc
            @Builtin(name = "1F", doc = "d") public int f() { return 0; }                          | not a name that a script can write
            @Builtin(name = "F", doc = "d") int f() { return 0; }                                  | must be public
            @Builtin(name = "F", doc = "d") public void f() {}                                     | void is not a script value
            @Builtin(name = "F", doc = "d") public int f(java.io.File file) { return 0; }          | cannot be converted to java.io.File
            @Builtin(name = "F", doc = "d") public int f(@Default("1") int a, int b) { return 0; } | cannot follow an optional one
            @Builtin(name = "F", aliases = "f", doc = "d") public int f() { return 0; }            | declared twice
            @Macro(name = "M", doc = "d") public int m(int a) { return 0; }                        | a macro takes no parameter
            @Builtin(name = "F", doc = "d") @Needs("a b") public int f() { return 0; }             | cannot name a function
            @Builtin(name = "F", doc = "d") @Support(level = Support.Level.NONE) public int f() { return 0; } | say what is lacking
            """)
    void refusesWhatScriptsCouldNotCall(String member, String message) throws IOException {
        assertThat(compile(member)).contains("error: ", message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            F() | - | a.dll f | int() | result                               => it needs a name, an include
            F | - | a.dll f | int() | result | Help.                         => is not a name with its parameters
            F(a) | - | a.dll f | int() | result | Help.                      => its call does not use a
            F() | - | a.dll f | int(int a) | result | Help.                  => a is no parameter
            F() | - | a.dll f | integer() | result | Help.                   => integer is not a type
            F(class) | - | a.dll f | int(int class) | result | Help.         => choose another name than class
            F() | - | message 1 | int() | result | Help.                     => a message takes a window
            F() | - | a.dll f | int() | result <> other | Help.              => is not a comparison
            F() | - | a.dll f | int() | result | Help. | mostly              => is not a level of support
            """)
    void namesTheFaultOfARow(String row, String message) throws IOException {
        assertThat(compile("@dev.tappet.api.table.FunctionTable(\"" + row + "\") static class Rows {}"))
                .contains("error: in the row of F: ", message);
    }

    private String compile(String members) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Library.java"),
                "package demo; import dev.tappet.api.*; import dev.tappet.api.value.*;\n"
                        + "public class Library implements FunctionLibrary {\n" + members + "\n}");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = {"-processor", LibraryProcessor.class.getName(), "-d", folder.toString(), source.toString()
        };
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        return messages.toString();
    }
}
