package dev.tappet.itest.json;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JqTest {
    private static final String PEOPLE = """
            #include <jq.au3>
            Local $sJson = '{"team":[{"name":"Zoë","age":30.0,"on call":false},{"name":"Al","age":2.5e-7,"tags":[]}]}'
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void filtersAndOptionsWorkAsInJq() {
        tappet.write("filter.jq", "\uFEFF.team | length");

        assertThat(lines(tappet, PEOPLE + """
                Say(_jqExec($sJson, '.team[] | select(.name | test("^z"; "i")) | [.name, .age] | @csv', Default))
                Say(_jqExec($sJson, '.team[] | {name, age}', "-acS"))
                Say(_jqExec("", '{($a): $b}', '-nc --arg a "x \\"y\\"" --argjson b [1]'))
                Say(_jqExec("1 2 3", "add", "-s") & _jqExec($sJson, "", "-f filter.jq"))
                Say(_jqPrettyPrintJson('{"a":[1,{}]}', 1))
                Say(_jqDump($sJson))
                Say(_jqDump('{"a":[null]}', $_jq_NOTATION_TYPE_BRACKET))
                """))
                .containsExactly(
                        "\"Zoë\",30",
                        "{\"age\":30,\"name\":\"Zo\\u00eb\"}",
                        "{\"age\":2.5e-07,\"name\":\"Al\"}",
                        "{\"x \\\"y\\\"\":[1]}",
                        "62",
                        "{",
                        " \"a\": [",
                        "  1,",
                        "  {}",
                        " ]",
                        "}",
                        ".team[0].name = Zoë",
                        ".team[0].age = 30",
                        ".team[0].\"on call\" = false",
                        ".team[1].name = Al",
                        ".team[1].age = 2.5e-7",
                        "[\"a\",0] = null");
    }

    @Test
    void failuresGiveTheMessageAndStatus() {
        assertThat(lines(tappet, PEOPLE + """
                Say(_jqExec($sJson, ".team[") & " " & @extended)
                Say(_jqExec($sJson, ".team.name") & " " & @extended)
                Say(_jqCompactPrintJson('{"a":' & @LF & '}'))
                Say(_jqExec($sJson, ".", "--stream"))
                Say(_jqExecFile("absent.json", "."))
                Say(_jqExec("null", ".", "-e"))
                """))
                .satisfiesExactly(
                        line -> assertThat(line).contains("syntax error").endsWith(" 3 !2"),
                        line -> assertThat(line).contains("Cannot index array").endsWith(" 5 !2"),
                        line -> assertThat(line).startsWith("parse error").endsWith("at line 2, column 1 !1"),
                        line -> assertThat(line).isEqualTo("jq: the option --stream is not supported !2"),
                        line -> assertThat(line).isEqualTo("cannot read absent.json !3"),
                        line -> assertThat(line).isEqualTo("null !2"));
    }

    @Test
    void filesAreReformattedAndFiltersAreLoggedOnRequest() {
        tappet.write("a.json", "{ \"a\" : [ 1 ] }");

        assertThat(lines(tappet, PEOPLE + """
                Say(_jqInit() & " " & _jqVersion() & " " & _jqUdfVersion())
                _jqEnableDebugLogging()
                Say(_jqCompactPrintJsonFile("a.json"))
                _jqDisableDebugLogging()
                Say(StringReplace(_jqPrettyPrintJsonFile("a.json", 1), @CRLF, "/"))
                Say(_jqDumpFile("a.json"))
                Say(_jqDumpFile("absent.json"))
                """))
                .containsExactly(
                        "jq jq-1.6 1.7.4",
                        "{\"a\":[1]}",
                        "{/ \"a\": [/  1/ ]/}",
                        ".a[0] = 1",
                        "cannot read absent.json !3");
        assertThat(tappet.folder().resolve("jq_debug_log.txt")).hasContent("jq -c .\n{\"a\":[1]}\nstatus 0\n\n");
    }
}
