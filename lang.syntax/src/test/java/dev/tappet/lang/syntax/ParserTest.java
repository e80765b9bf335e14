package dev.tappet.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    /** AutoIt's precedence, written out again so that the parser's table is not its own witness. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("And", "Or"),
            List.of("=", "==", "<>", "<", "<=", ">", ">="),
            List.of("&"),
            List.of("+", "-"),
            List.of("*", "/"),
            List.of("^"));

    private static final Map<String, List<String>> BLOCKS = Map.of(
            "If $a Then", List.of("EndIf"),
            "While $a", List.of("WEnd"),
            "Do", List.of("Until $a"),
            "For $i = 1 To 2", List.of("Next"),
            "For $i In $a", List.of("Next"),
            "With $a", List.of("EndWith"),
            "Switch $a\nCase 1 To 2, 3", List.of("Case Else", "EndSwitch"),
            "Select\nCase $a", List.of("EndSelect"));

    /** An expression with no more parentheses than it needs, and with all of them. */
    record Sample(String plain, String bracketed, int level) {
        String within(int outerLevel) {
            return level < outerLevel ? "(" + plain + ")" : plain;
        }
    }

    @Property(seed = "1", tries = 500)
    void groupsOperatorsByPrecedenceAndFromTheLeft(@ForAll("expressions") Sample sample) {
        assertThat(shape(expression(sample.plain()))).isEqualTo(shape(expression(sample.bracketed())));
        assertThat(parse("$x = " + sample.plain()).faults()).isEmpty();
    }

    @Property(seed = "2", tries = 300)
    void acceptsAnyNestingOfBlocksAndNoneThatIsLeftOpen(@ForAll("blocks") String block) {
        assertThat(parse(block).script().statements()).hasSize(1);
        assertThat(parse(block).faults()).isEmpty();

        assertThat(parse(block.substring(0, block.lastIndexOf('\n'))).isUnfinished())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2147483647           | Integer 2147483647
            2147483648           | Long 2147483648
            -2147483648          | Integer -2147483648
            99999999999999999999 | Long 9223372036854775807
            -9223372036854775808 | Long -9223372036854775808
            0xFFFFFFFF           | Integer -1
            -0x80000000          | Integer -2147483648
            0x0FFFFFFFF          | Long 4294967295
            -1e3                 | Double -1000.0
            Default              | Keyword DEFAULT
            """)
    void givesLiteralsAutoItsTypes(String written, String expected) {
        Object value = ((Expr.Literal) expression(written)).value();

        assertThat(value.getClass().getSimpleName() + " " + value).isEqualTo(expected);
    }

    @Test
    void nestsBlocksThatSpanFiles() {
        ParsedFile first = parse("While 1\nIf $a Then");
        ParsedFile second = parse("ExitLoop\nEndIf\nWEnd");

        Script both = Parser.nest(
                Stream.concat(first.lines().stream(), second.lines().stream()).toList());

        assertThat(both.faults()).isEmpty();
        assertThat(both.statements())
                .map(ParserTest::shape)
                .containsExactly("While(Literal() If(Branch(Variable() LoopJump(Literal()))))");
    }

    @Test
    void refusesWhatNestsTooDeep() {
        assertThat(parse("While 1\n".repeat(100_000)).faults())
                .map(Fault::toString)
                .containsExactly("test:1001:1: blocks nest more than 1000 deep here");
        assertThat(parse("$a = " + "F( _\n".repeat(100_000)).faults())
                .map(Fault::message)
                .singleElement()
                .asString()
                .startsWith("this expression nests");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            If 1 Then/Foo()                  | 2 | the If on line 1 has no EndIf
            While 1/EndIf                    | 2 | the While on line 1 has no WEnd before this EndIf
            Next                             | 1 | Next without For
            If 1/EndIf                       | 1 | If needs Then after its condition
            If 1 Then If 2 Then Foo()        | 1 | If cannot follow Then in the same line
            If 1 Then/Else Foo()/EndIf       | 2 | expected the end of the line but found "Foo"
            ExitLoop                         | 1 | ExitLoop is not inside a loop
            Func A()/Func B()                | 2 | the Func on line 1 has no EndFunc before this Func
            Func A()/EndFunc/Func a()/EndFunc | 3 | the function a is defined twice
            Func MsgBox()/EndFunc            | 1 | MsgBox is a built-in function, so it cannot be defined
            Func A($x, $X)/EndFunc           | 1 | the parameter $X appears twice
            Func A($x = 1, $y)/EndFunc       | 1 | $y needs a default, since an earlier parameter has one
            Func A(ByRef $x = 1)/EndFunc     | 1 | the ByRef parameter $x cannot have a default
            Foo()/#cs/text                   | 3 | the comment block that starts on line 2 has no #ce
            Foo()/#include plain.au3         | 2 | #include takes one file name, as "name" or <name>
            """)
    void rejectsBrokenStructure(String lines, int line, String message) {
        Fault first = parse(lines.replace('/', '\n')).faults().get(0);

        assertThat(first.message()).isEqualTo(message);
        assertThat(first.position().line()).isEqualTo(line);
        assertThat(first.effect()).isEqualTo(Fault.Effect.REJECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $a = 1 +              | expected a value but found the end of the line
            Foo(1 2)              | expected "," or ")" but found "2"
            $a = (1               | expected ")" but found the end of the line
            just some words       | expected "(" after just but found "some"
            Const $a              | expected "=" and the constant's value but found the end of the line
            Local $a = [1, [2]]   | these brackets nest deeper than the array's dimensions
            ReDim $a[1] = [1]     | ReDim takes no initial values
            If 1 Then/ElseIf 2/EndIf  | ElseIf needs Then after its condition
            If 1 Then/Else/Else/EndIf | this If has an Else on line 3, after its Else
            Select/Case 1, 2/EndSelect | a Case in a Select takes one condition
            Foo(0 And 1 +)        | expected a value but found ")"
            """)
    void leavesAMalformedLineToFailWhenItIsReached(String line, String message) {
        Script script = parse(line.replace('/', '\n')).script();

        assertThat(script.faults()).map(Fault::message).containsExactly(message);
        assertThat(script.faults()).map(Fault::effect).containsExactly(Fault.Effect.FATAL_IF_REACHED);
        assertThat(script.nodes()).anyMatch(Expr.Malformed.class::isInstance);
    }

    @Provide
    Arbitrary<Sample> expressions() {
        Arbitrary<Sample> leaf = Arbitraries.of("$a", "$b[$c]", "F($d)", "$e.f", "2.5", "'s'", "@m", "Not $g", "-$h")
                .map(text -> new Sample(text, "(" + text + ")", LEVELS.size()));
        return Arbitraries.recursive(() -> leaf, inner -> Arbitraries.oneOf(leaf, operation(inner)), 4);
    }

    @Provide
    Arbitrary<String> blocks() {
        return Arbitraries.recursive(
                () -> Arbitraries.of("Foo()", "$a = 1", "If $a Then Foo()", "Local $b[2] = [1]"),
                inner -> Combinators.combine(
                                Arbitraries.of(BLOCKS.keySet().stream().sorted().toList()),
                                inner.list().ofMaxSize(2))
                        .as((opener, body) ->
                                opener + "\n" + String.join("\n", body) + "\n" + String.join("\n", BLOCKS.get(opener))),
                1,
                4);
    }

    private static Arbitrary<Sample> operation(Arbitrary<Sample> operands) {
        return Arbitraries.integers()
                .between(0, LEVELS.size() - 1)
                .flatMap(level -> Combinators.combine(operands, Arbitraries.of(LEVELS.get(level)), operands)
                        .as((left, operator, right) -> new Sample(
                                left.within(level) + " " + operator + " " + right.within(level + 1),
                                "(" + left.bracketed() + " " + operator + " " + right.bracketed() + ")",
                                level)));
    }

    private Expr expression(String text) {
        return ((Stmt.Assign) parse("$x = " + text).script().statements().get(0)).value();
    }

    private static String shape(Node node) {
        if (node instanceof Expr.Group group) {
            return shape(group.inner());
        }
        String name = node instanceof Expr.Binary binary
                ? binary.operator().name()
                : node.getClass().getSimpleName();
        return name + node.children().stream().map(ParserTest::shape).collect(Collectors.joining(" ", "(", ")"));
    }

    private static ParsedFile parse(String text) {
        return Parser.parse(SourceFile.of("test", text));
    }
}
