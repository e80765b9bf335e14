package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class JScriptTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void scriptControlRunsCodeThatReachesOnlyWhatItIsGiven() {
        assertThat(lines(tappet, """
                $oHandler = ObjEvent("AutoIt.Error", Heard)
                $o = ObjCreate("ScriptControl")
                $o.Language = "JScript"
                $oJson = $o.Eval('({"Name": "Zoë", "list": [1, 2.5, null, true]})')
                Say($oJson.name & $oJson.list.length & $oJson.list(1) & VarGetType($oJson.list(0)) & IsKeyword($oJson.list(2)))
                $oJson.list.push("x")
                For $vItem In $oJson.list
                    ConsoleWrite($vItem & ";")
                Next
                $o.AddCode("function shout(text) { return text.replace(/[aeiou]/g, '*').toUpperCase() }")
                Say($o.Run("shout", "it's") & $o.CodeObject.shout("a") & $o.Run("encodeURIComponent", "é &"))
                $oItems = ObjCreate("Scripting.Dictionary")
                $o.AddObject("items", $oItems)
                $o.ExecuteStatement("items.Add('k', items.Count + 7)")
                Say($oItems("k") & " " & $o.Eval("'" & SecretHide("a'b") & "'.length"))
                Say($o.Eval("[typeof java, typeof Packages, typeof JavaAdapter, typeof XML, typeof items.getClass].join()"))
                Say($o.Eval("try { null.x } catch (e) { typeof (e.rhinoException || {}).getClass }"))
                $o.Timeout = 200
                For $sCode In StringSplit("1 +|missing|try { for (;;); } catch (e) {}|(function f() { f() })()", "|", 2)
                    $o.Eval($sCode)
                Next
                $o.Reset
                Say($o.Eval("typeof shout"))
                $o = ObjCreate("MSScriptControl.ScriptControl")
                $o.Language = "VBScript"
                Func Heard($oError)
                    ConsoleWrite(StringRegExp($oError.description, "syntax|end of file|not defined|Timeout|stack|only JScript", 1)[0] & @LF)
                EndFunc
                """))
                .containsExactly(
                        "Zoë42.5Int322",
                        "1;2.5;;True;x;*T'S*%C3%A9%20%26",
                        "7 3",
                        "undefined,undefined,undefined,undefined,undefined",
                        "undefined",
                        "end of file",
                        "not defined",
                        "Timeout",
                        "stack",
                        "undefined",
                        "only JScript");
    }

    @Test
    void anHtmlFileIsReadDirectlyAndThroughIeFunctions() {
        assertThat(lines(tappet, """
                #include <Array.au3>
                #include <IE.au3>
                $o = ObjCreate("htmlfile")
                $o.open()
                $o.write("<title>T</title><script>function twice(x) { return 2 * x }</script><div id=a class='x y'> One  <b>&amp;</b><br>two<p>three</di")
                $o.write("v><a href=/b data-k=1>B</a><table><tr><td colspan=2>1<tr><td>2<td><table><tr><td>3</table></table><input name=q value=v>")
                $o.close()
                Say($o.title & StringReplace($o.getElementById("a").innerText, @CRLF, "/") & IsObj($o.getElementById("none")))
                For $oLink In $o.getElementsByTagName("A")
                    Say($oLink.href & $oLink.getAttribute("data-k") & $oLink.parentNode.tagName)
                Next
                Say($o.getElementsByClassName("y x").length & $o.querySelector("div > b").outerHTML & $o.all("q").value)
                Say(_ArrayToString(_IETableWriteToArray(_IETableGetCollection($o, 0), True), "|", -1, -1, "/") & _IEFormElementGetValue(_IEGetObjByName($o, "q")))
                $o.parentWindow.execScript("document.found = JSON.parse('[4]'); document.getElementById('a').innerText = '<' + twice(3)")
                Say($o.found(0) & $o.getElementById("a").innerHTML & $o.parentWindow.encodeURIComponent("a b") & $o.Script.twice(5))
                $o.write("<p>new")
                $o.body.appendChild($o.createElement("hr"))
                Say($o.body.innerHTML)
                """))
                .containsExactly(
                        "TOne &/two/three0", "/b1BODY", "1<b>&amp;</b>v", "1|/2|3v", "4&lt;6a%20b10", "<p>new</p><hr>");
    }

    @Test
    void classesAnswerToTheirOtherNames() {
        assertThat(lines(tappet, """
                Say(IsObj(ObjCreate("MSScriptControl.ScriptControl.1")))
                For $sName In StringSplit("InternetExplorer.Application.1 Tappet.Browser", " ", 2)
                    Say(ObjCreate($sName).Visible)
                Next
                """)).containsExactly("1", "False", "False");
    }
}
