package dev.tappet.lang.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.runtime.FunctionInfo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoItEngineTest {
    private final AutoItEngine engine = new AutoItEngine();

    @ParameterizedTest
    @ValueSource(strings = {"If 1 Then", "Func A()\nReturn 1", "$a = 1 + _", "#cs", "Do\nWhile 1\nWEnd"})
    void knowsThatMoreLinesCouldFollow(String code) {
        assertThat(engine.isIncomplete(code)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 + 1", "If 1 Then Foo()", "$a = 1 +", "WEnd", "$a = \"open", "While 1\nEndIf"})
    void knowsThatNoLineCouldHelp(String code) {
        assertThat(engine.isIncomplete(code)).isFalse();
    }

    @Test
    void makesHelpFromHeaders() {
        List<FunctionInfo> functions = engine.describe("Text.au3", """
                ; #FUNCTION# ==========================================
                ; Name ..........: _Pad
                ; Description ...: Pads a text
                ;                  on the right.
                ; Syntax ........: _Pad($sText)
                ; Parameters ....: $sText - the text
                ; Return values .: Success: the padded text
                ;                  Failure: ""
                ; Remarks .......:
                ; =====================================================
                Func _Pad(ByRef $sText, $iWidth = Abs(-8) + 1, _
                        $sFill = ' ')
                EndFunc

                ; Says hello.
                Func Hello()
                EndFunc

                ; A remark about the section.

                Func Bare()
                EndFunc
                """.getBytes(UTF_8));

        assertThat(functions)
                .map(FunctionInfo::signature)
                .containsExactly(
                        "_Pad(ByRef $sText [, $iWidth = Abs(-8) + 1 [, $sFill = \" \"]])", "Hello()", "Bare()");
        assertThat(functions).map(FunctionInfo::doc).containsExactly("""
                Pads a text on the right.

                Parameters:
                  $sText - the text

                Return values:
                  Success: the padded text
                  Failure: \"\"""", "Says hello.", "");
    }

    @Test
    void refusesToDescribeWhatWouldNotRun() {
        assertThatThrownBy(() -> engine.describe("Bad.au3", "\nWEnd".getBytes(UTF_8)))
                .hasMessage("Bad.au3:2:1: WEnd without While");
    }
}
