package dev.tappet.itest.json;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JsonTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void typesAndKeysSurviveAndAMissingPathDiffersFromAnEmptyValue() {
        String document = "{\"b\":[true,1,\"1\",false,0,\"\",null],\"a\":9007199254740993,\"A\":{\"empty\":\"\"}}";

        assertThat(lines(tappet, """
                #include <Json.au3>
                Local $mMap = _JSON_Parse($CmdLine[1]), $oDictionary = Json_Decode($CmdLine[1])
                Say(_JSON_GenerateCompact($mMap))
                Say(Json_Encode($oDictionary))
                Say(_JSON_Get($mMap, "A.empty"))
                Say(_JSON_Get($mMap, "A.absent"))
                Say(Json_Get($oDictionary, ".A.empty"))
                Say(Json_Get($oDictionary, ".A.absent"))
                """, document)).containsExactly(document, document, "", " !3", "", " !1");
    }

    @Test
    void aValueThatHoldsItselfIsBlamedOnTheCall() {
        tappet.write("main.au3", """
                #include <Json.au3>
                Local $oLoop = Json_ObjCreate()
                Json_ObjPut($oLoop, "self", $oLoop)
                Json_Encode($oLoop)
                """);

        assertThat(tappet.run("main.au3").err()).startsWith("main.au3:4:1: error: a value that nests more than 1000");
    }

    @Test
    void filesAsPeopleSaveThemReadLikeCleanOnes() throws IOException {
        List<String> encodings = List.of("UTF-8", "UTF-16LE", "UTF-16BE");
        for (int i = 0; i < encodings.size(); i++) {
            Files.write(tappet.folder().resolve(i + ".json"), "\uFEFF{\"é\":\r\n[1]}\r\n".getBytes(encodings.get(i)));
        }

        assertThat(lines(tappet, """
                #include <Json.au3>
                For $i = 0 To 2
                    Local $dBytes = FileRead(FileOpen($i & ".json", 16)), $aForms = [$dBytes, BinaryToString($dBytes), FileRead($i & ".json")]
                    For $vForm In $aForms
                        Say(_JSON_GenerateCompact(_JSON_Parse($vForm)))
                        Say(Json_Encode(Json_Decode($vForm), $JSON_UNESCAPED_UNICODE))
                    Next
                Next
                """)).hasSize(18).containsOnly("{\"é\":[1]}");
    }

    @Test
    void brokenAndTooDeepDocumentsGiveTheirPosition() {
        assertThat(lines(tappet, """
                #include <Json.au3>
                Local $sDeep = "["
                For $i = 1 To 20
                    $sDeep &= $sDeep
                Next
                Say(_JSON_Parse('{"a":[1,2}') & @extended)
                Say(Json_Decode('{"a":[1,2}') & @extended)
                Say(_JSON_Parse($sDeep) & @extended)
                Say(Json_Decode($sDeep) & @extended)
                """)).containsExactly("6 !3", "10 !-2", "1001 !6", "1001 !-1");
    }

    @Test
    void objectsAnswerJsonPathAndRefuseJScript() {
        assertThat(lines(tappet, """
                #include <OO_JSON.au3>
                Global $g_oHandler = ObjEvent("AutoIt.Error", SayObjectError)
                Local $o = _OO_JSON_Init().parse('{"shelf":[{"name":"a","price":8},{"name":"b","price":12,"isbn":"x"}]}')
                $o.shelf.item(0).price += 1
                Say($o.shelf.length & " " & $o.keys($o).stringify())
                For $sPath In StringSplit("$..price|$.shelf[?(@.price<10)].name|$.shelf[?(@.isbn)].name|$.shelf[(@.length-1)].name|$.shelf[-1:].*", "|", 2)
                    Say($o.jsonPath($sPath).stringify())
                Next
                Say($o.jsonPath("$.absent"))
                $o.methAdd("twice", "Function('y','return y*2')")
                """))
                .containsExactly(
                        "2 [\"shelf\"]",
                        "[9,12]",
                        "[\"a\"]",
                        "[\"b\"]",
                        "[\"b\"]",
                        "[\"b\",12,\"x\"]",
                        "False",
                        "800A01BD JScriptTypeInfo.methAdd: it would evaluate JScript, which Tappet does not have");
    }

    @Test
    void anyValueDumpsAsATreeEvenIfItHoldsItself() {
        assertThat(lines(tappet, """
                #include <Dump.au3>
                Local $o = ObjCreate("Scripting.Dictionary"), $a = [1.5, "x"]
                $o.Add("list", $a)
                $o.Add("self", $o)
                ConsoleWrite(_VarDump($o))
                """))
                .containsExactly(
                        "Object(2)",
                        "|-- list: Array[2]",
                        "|   |-- [0]: Double 1.5",
                        "|   `-- [1]: String \"x\"",
                        "`-- self: Object(2) (as above)");
    }

    @Test
    void messagePackHasItsSpecifiedBytesAndAFileBecomesAnObject() {
        tappet.write("a.json", "{\"größe\":[4,5]}");

        assertThat(lines(tappet, """
                #include <MsgPack.au3>
                #include <OO_JSON.au3>
                Local $aValues = [1, "a", True, Null]
                Say(MsgPack_Pack($aValues))
                Say(MsgPack_Unpack(Binary("0x81A16ECD0100")).Item("n"))
                Say(_JS_obj_create(_OO_JSON_Read_File("a.json")).stringify())
                Say(_OO_JSON_Quit())
                """)).containsExactly("0x9401A161C3C0", "256", "{\"größe\":[4,5]}", "0");
    }
}
