package dev.tappet.itest.editor;

import static dev.tappet.itest.harness.Peer.at;
import static dev.tappet.itest.harness.Peer.text;
import static dev.tappet.itest.harness.Peer.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Debugger;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DebuggerTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void stepsInOverAndOut() {
        tappet.write("sub/lib.au3", """
                Func Add($a, ByRef $b)
                    Local $sum = $a + $b, $unused
                    Return $sum
                EndFunc
                """);
        Path script = tappet.write("sub/main.au3", """
                #include "lib.au3"
                $total = 0
                For $i = 1 To 2
                    $total = Add($i, $total)
                Next
                ; a comment
                If $total = 0 Then
                    Exit 1
                ElseIf $total = 3 Then
                    ConsoleWrite($CmdLine[1] & $CmdLine[2] & FileExists("lib.au3") & EnvGet("MORE"))
                EndIf
                Exit 7
                """);
        Debugger debugger = start();
        assertThat(debugger.refusal("launch", "{'program':'gone.au3'}")).contains("there is no script", "gone.au3");
        assertThat(texts(at(debugger.breakAt(script, 6, 99), "breakpoints"), "verified", "line"))
                .containsExactly("true 7", "false 99");
        debugger.ask("configurationDone", "{}");
        debugger.ask(
                "launch", "{'program':'main.au3','cwd':'sub','args':['é x',3],'env':{'MORE':'!'},'stopOnEntry':true}");

        assertThat(List.of(
                        debugger.stop(),
                        debugger.go("next"),
                        debugger.go("next"),
                        debugger.go("stepIn"),
                        debugger.go("next")))
                .containsExactly("entry 2", "step 3", "step 4", "step 2", "step 3");
        assertThat(texts(debugger.frames(), "name", "source.name", "line"))
                .containsExactly("Add lib.au3 3", "(the main script) main.au3 4");
        assertThat(debugger.variables("Locals")).containsExactly("$a 1", "$b 0", "$sum 1", "$unused \"\"");
        assertThat(debugger.refusal("evaluate", "{'expression':'$sum','frameId':%s}", at(debugger.frames(), "1.id")))
                .contains("$sum is used without being declared");
        assertThat(Stream.of("stepOut", "next", "next", "continue", "next", "next")
                        .map(debugger::go))
                .containsExactly("step 3", "step 4", "step 3", "breakpoint 7", "step 9", "step 10");
        debugger.ask("continue", "{'threadId':1}");
        assertThat(debugger.end()).isEqualTo("7 é x31!");
        debugger.ask("disconnect", "{}");
        assertThat(debugger.process().awaitExit().succeeded().err()).isEmpty();
    }

    @Test
    void showsAndChangesEveryKindOfValue() {
        Path script = tappet.write("main.au3", """
                Global $grid[2][2] = [[1, 2], [3, "a" & @CRLF]], $map[], $large[100000], $n = 1
                Global Const $FIXED = 1
                $map["list"] = StringSplit("x,y", ",", 2)
                $copy = $map
                $struct = DllStructCreate("int x; char name[4]; short pair[2]")
                $struct.name = "abc"
                $words = ObjCreate("Scripting.Dictionary")
                $words.Add("k", ObjCreate("Scripting.FileSystemObject").GetFile(@ScriptFullPath))
                $secret = SecretHide('sé"same')
                $plain = "is " & SecretReveal($secret)
                SetError(4, 5)
                ConsoleWrite(@error & $grid[1][0] & ($map["list"])[1] & ($copy["list"])[1] & $struct.pair(2) & $words("k") & $n & $plain)
                Func Twice($x)
                    Return 2 * $x
                EndFunc
                """);
        Debugger debugger = start().launch(script, 12, 14);
        debugger.stop();

        assertThat(debugger.variables("Globals"))
                .contains(
                        "$grid [[1, 2], [3, \"a\" & @CRLF]]",
                        "$map {\"list\": [\"x\", \"y\"]}",
                        "$secret ***",
                        "$plain \"is ***\"",
                        "$words Dictionary of 1");
        assertThat(debugger.variables("Globals", "$grid")).containsExactly("[0] [1, 2]", "[1] [3, \"a\" & @CRLF]");
        assertThat(debugger.variables("Globals", "$struct"))
                .containsExactly("x 0", "name \"abc\"", "pair[1] 0", "pair[2] 0");
        assertThat(debugger.variables("Globals", "$words")).containsExactly("(\"k\") IFile");
        assertThat(debugger.variables("Globals", "$words", "(\"k\")"))
                .contains("Name \"main.au3\"", "ParentFolder IFolder");
        assertThat(debugger.variables("Macros")).containsExactly("@error 4", "@extended 5");
        String page = "{'variablesReference':%s,'filter':'indexed','start':99998,'count':100}";
        assertThat(texts(
                        at(debugger.ask("variables", page, debugger.reference("Globals", "$large")), "variables"),
                        "evaluateName"))
                .containsExactly("$large[99998]", "$large[99999]");
        assertThat(debugger.evaluate("watch", "$n = 2")).isEqualTo("False");
        assertThat(debugger.evaluate("repl", "$n = Twice($words.Count) + 1")).isEqualTo("3");
        assertThat(debugger.evaluate("hover", "SecretReveal($secret)")).isEqualTo("\"***\"");
        assertThat(debugger.refusal("evaluate", "{'expression':'1 +'}")).contains("expected a value");
        set(debugger, debugger.reference("Globals", "$grid", "[1]"), "[0]", "$n * 3");
        set(debugger, debugger.reference("Globals", "$map", "[\"list\"]"), "[1]", "'z'");
        set(debugger, debugger.reference("Globals", "$struct"), "pair[2]", "8");
        set(debugger, debugger.reference("Globals", "$words"), "(\"k\")", "6");
        assertThat(debugger.refusal(
                        "setVariable",
                        "{'variablesReference':%s,'name':'$FIXED','value':'2'}",
                        debugger.reference("Globals")))
                .contains("is a constant");

        debugger.ask("continue", "{'threadId':1}");
        assertThat(debugger.end()).isEqualTo("0 49zy863is ***");
    }

    @Test
    @Tag("full")
    void readsEveryPropertyThatAnObjectLists() {
        Path script = tappet.write("main.ts.au3", """
                #include <OO_JSON.au3>
                #include <Excel.au3>
                $Basket = Func(Class)
                    $this.owner = "Ada"
                    @Private $this.total = 1
                EndFunc
                #MAIN
                Global $a = $Basket(), $json = _OO_JSON_Init().parse('{"n":[1]}'), $errors = ObjEvent("AutoIt.Error", "Quiet")
                Global $stream = ObjCreate("Scripting.FileSystemObject").OpenTextFile(@ScriptFullPath)
                Global $book = _Excel_BookNew(_Excel_Open()), $request = ObjCreate("WinHttp.WinHttpRequest.5.1")
                Exit
                Func Quiet()
                EndFunc
                """);
        Debugger debugger = start().launch(script, 11);
        debugger.stop();

        assertThat(debugger.variables("Globals", "$a"))
                .contains("owner \"Ada\"")
                .noneMatch(row -> row.startsWith("total"));
        assertThat(debugger.variables("Globals", "$json", "n")).contains("0 1");
        for (String path : List.of("$errors", "$stream", "$book", "$book ActiveSheet")) {
            assertThat(debugger.variables("Globals", path.split(" ")))
                    .as(path)
                    .isNotEmpty()
                    .noneMatch(row -> row.contains("\"<"));
        }
        assertThat(debugger.variables("Globals", "$request"))
                .as("before it is sent")
                .hasSize(3)
                .allMatch(row -> row.contains("\"<") && !row.contains("member"));
    }

    @Test
    void stopsOnConditionsErrorsAndAFatalError() {
        Path script = tappet.write("main.au3", """
                For $i = 1 To 4
                    $square = $i * $i
                    $last = $square
                Next
                StringSplit("a", ",")
                If Not @error Then Abs(1)
                Fail(3)
                Func Fail($index)
                    Local $pair[2]
                    Return $pair[$index]
                EndFunc
                """);
        Debugger debugger = start();
        debugger.ask("launch", "{'program':%s}", script);
        debugger.ask(
                "setBreakpoints",
                "{'source':{'path':%s},'breakpoints':[{'line':2,'condition':'$i = 3'},{'line':3,'condition':'$i < 3','logMessage':'{$i}: {$square & \\\"}\\\"}'}]}",
                script);
        debugger.ask("setExceptionBreakpoints", "{'filters':['error']}");
        debugger.ask("configurationDone", "{}");

        assertThat(debugger.stop()).isEqualTo("breakpoint 2");
        assertThat(debugger.printed()).isEqualTo("1: 1}\n2: 4}\n");
        assertThat(debugger.go("continue")).isEqualTo("exception @error is 1 5");
        assertThat(debugger.go("continue")).startsWith("exception ").endsWith(" 10");
        assertThat(debugger.variables("Locals")).contains("$index 3");
        assertThat(text(debugger.ask("exceptionInfo", "{'threadId':1}"), "exceptionId"))
                .isEqualTo("fatal error");
        debugger.ask("continue", "{'threadId':1}");
        assertThat(debugger.end()).startsWith("1 ").contains("main.au3:10:");
    }

    @Test
    void pausesAWaitStepsPastAdlibsAndEndsWithTheEditor() {
        Path script = tappet.write("main.au3", """
                OnAutoItExitRegister("Farewell")
                AdlibRegister("Tick", 1)
                Sleep(50)
                AdlibUnRegister("Tick")
                Sleep(0 * ConsoleWrite("waiting") + 1000000)
                Func Tick()
                    Return
                EndFunc
                Func Farewell()
                    FileWrite("farewell", "done")
                EndFunc
                """);
        Debugger debugger = start().launch(script, 3);
        debugger.stop();

        assertThat(debugger.go("stepIn")).isEqualTo("step 4");
        debugger.ask("continue", "{'threadId':1}");
        Await.until(() -> debugger.printed().contains("waiting"), debugger::printed);
        assertThat(debugger.refusal("evaluate", "{'expression':'1'}")).isEqualTo("the script is not paused");
        assertThat(debugger.go("pause")).isEqualTo("pause 5");
        debugger.process().finish().succeeded();
        assertThat(tappet.folder().resolve("farewell")).hasContent("done");
    }

    @Test
    void showsADialectsOwnLines() {
        Path script = tappet.write("main.aup", """
                func Sum(list)
                \tdim total = 0

                \tfor n in list
                \t\ttotal += n
                \treturn total

                ConsoleWrite(Sum([1, 2]))
                """);
        Debugger debugger = start().launch(script, 5);

        assertThat(List.of(debugger.stop(), debugger.go("continue"))).containsOnly("breakpoint 5");
        assertThat(texts(debugger.frames(), "source.name", "line")).containsExactly("main.aup 5", "main.aup 8");
        assertThat(debugger.variables("Locals")).contains("$total 1", "$n 2");
        assertThat(List.of(debugger.go("next"), debugger.go("next"))).containsExactly("step 4", "step 6");
        debugger.ask("terminate", "{}");
        assertThat(debugger.end()).isEqualTo("130 ");
    }

    @Test
    void attachesToAResidentScriptAndLetsItRunOn() {
        Path script = tappet.write("main.au3", """
                Global $done = False
                ConsoleWrite("started ")
                While Not $done
                    Sleep(10)
                WEnd
                ConsoleWrite("ended")
                """);
        tappet.serve();
        tappet.run("run", "--debuggable", script).failed(2, "--attach");
        Debugger first = new Debugger(tappet.start("debug", "--attach"));
        assertThat(first.refusal("attach", "{}")).contains("tappet run --attach --debuggable");
        Running running =
                tappet.start("run", "--attach", "--debuggable", script).awaitOutput("started");

        first.ask("attach", "{'program':%s}", script);
        first.breakAt(script, 4, 6);
        first.ask("configurationDone", "{}");
        assertThat(first.stop()).isEqualTo("breakpoint 4");
        Debugger second = new Debugger(tappet.start("debug", "--attach"));
        assertThat(second.refusal("attach", "{}")).contains("another debugger");
        first.evaluate("repl", "$done = True");
        first.ask("disconnect", "{}");
        assertThat(running.finish()).isEqualTo(new Result(0, "started ended", ""));
        first.process().awaitExit().succeeded();

        Running waiting = tappet.start("run", "--attach", "--wait-for-debugger", script);
        Await.until(() -> second.succeeds("attach", "{'stopOnEntry':true}"), waiting::toString);
        second.ask("configurationDone", "{}");
        assertThat(second.stop()).isEqualTo("entry 1");
        second.ask("disconnect", "{'terminateDebuggee':true}");
        assertThat(waiting.finish()).isEqualTo(new Result(130, "", ""));
    }

    private Debugger start() {
        return new Debugger(tappet.start("debug"));
    }

    private static void set(Debugger debugger, int reference, String name, String value) {
        debugger.ask("setVariable", "{'variablesReference':%s,'name':%s,'value':%s}", reference, name, value);
    }
}
