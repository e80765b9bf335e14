package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.Fault.Effect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a block whose end has not come yet, and the node that they make when it does. */
final class OpenBlock {
    /** The first line or one that divides the block, with the statements after it. */
    private record Section(CodeLine line, List<Stmt> body) {
        Node node() {
            return line.nodes().get(0);
        }

        Span span() {
            return body.isEmpty()
                    ? line.span()
                    : line.span().through(body.get(body.size() - 1).span());
        }
    }

    private final List<Section> sections = new ArrayList<>(2);
    private final List<Fault> faults;

    OpenBlock(CodeLine header, List<Fault> faults) {
        this.faults = faults;
        divide(header);
    }

    /** The keyword that opens the block to which a dividing or closing one belongs. */
    static TokenKind openerOf(TokenKind keyword) {
        return switch (keyword) {
            case ELSE_IF, ELSE, END_IF -> TokenKind.IF;
            case WEND -> TokenKind.WHILE;
            case UNTIL -> TokenKind.DO;
            case NEXT -> TokenKind.FOR;
            case CASE, END_SELECT -> TokenKind.SELECT;
            case END_SWITCH -> TokenKind.SWITCH;
            case END_WITH -> TokenKind.WITH;
            default -> TokenKind.FUNC;
        };
    }

    CodeLine header() {
        return sections.get(0).line;
    }

    TokenKind keyword() {
        return header().keyword();
    }

    TokenKind closer() {
        return switch (keyword()) {
            case IF -> TokenKind.END_IF;
            case WHILE -> TokenKind.WEND;
            case DO -> TokenKind.UNTIL;
            case FOR -> TokenKind.NEXT;
            case SELECT -> TokenKind.END_SELECT;
            case SWITCH -> TokenKind.END_SWITCH;
            case WITH -> TokenKind.END_WITH;
            default -> TokenKind.END_FUNC;
        };
    }

    boolean isLoop() {
        return keyword() == TokenKind.WHILE || keyword() == TokenKind.DO || keyword() == TokenKind.FOR;
    }

    /** Whether a line that divides or closes some block could be this one's. */
    boolean owns(CodeLine line) {
        return openerOf(line.keyword()) == keyword()
                || (line.keyword() == TokenKind.CASE && keyword() == TokenKind.SWITCH);
    }

    /** Where the next statement goes. */
    List<Stmt> body() {
        return sections.get(sections.size() - 1).body;
    }

    void divide(CodeLine line) {
        List<Stmt> body = new ArrayList<>();
        if (line.keyword() == TokenKind.IF) {
            body.addAll(((Stmt.If) line.nodes().get(0)).branches().get(0).body());
        }
        sections.add(new Section(line, body));
    }

    /** A statement or a function. {@code closer} is {@code null} if the block is left open. */
    Node close(@Nullable CodeLine closer) {
        Section first = sections.get(0);
        Span span = header().span()
                .through(closer == null ? sections.get(sections.size() - 1).span() : closer.span());
        return switch (keyword()) {
            case IF -> conditional(span);
            case SELECT, SWITCH -> selection(span);
            case WHILE -> new Stmt.While(span, (Expr) first.node(), first.body);
            case WITH -> new Stmt.With(span, (Expr) first.node(), first.body);
            case DO ->
                new Stmt.DoUntil(
                        span,
                        first.body,
                        closer == null || !owns(closer)
                                ? new Expr.Literal(span.implied(), true)
                                : (Expr) closer.nodes().get(0));
            default -> withBody(first.node(), span, first.body);
        };
    }

    private static Node withBody(Node header, Span span, List<Stmt> body) {
        if (header instanceof FunctionDefinition function) {
            return new FunctionDefinition(
                    span.pointingAt(function.span()), function.name(), function.parameters(), body);
        } else if (header instanceof Stmt.For loop) {
            return new Stmt.For(span, loop.counter(), loop.from(), loop.to(), loop.step(), body);
        } else if (header instanceof Stmt.ForIn loop) {
            return new Stmt.ForIn(span, loop.element(), loop.collection(), body);
        }
        return new Stmt.While(span, ((Stmt.While) header).condition(), body);
    }

    private Stmt conditional(Span span) {
        List<Stmt.Branch> branches = new ArrayList<>();
        Expr condition = ((Stmt.If) sections.get(0).node()).branches().get(0).condition();
        for (int i = 1; i < sections.size() - 1; i++) {
            if (sections.get(i).line.keyword() == TokenKind.ELSE) {
                // AutoIt finds this on reaching the If, whichever way its condition goes.
                CodeLine late = sections.get(i + 1).line;
                String message = "this If has an " + late.keyword().spelling() + " on line "
                        + late.span().position().line() + ", after its Else";
                condition = malformed(header().tokens().get(0).span(), message, condition);
                break;
            }
        }
        for (Section section : sections) {
            TokenKind keyword = section.line.keyword();
            if (keyword == TokenKind.ELSE && branches.size() == sections.size() - 1) {
                return new Stmt.If(span, branches, section.body);
            }
            Expr test = switch (keyword) {
                case IF -> condition;
                case ELSE_IF -> (Expr) section.node();
                default -> new Expr.Literal(section.line.span().implied(), true);
            };
            branches.add(new Stmt.Branch(section.span(), test, section.body));
        }
        return new Stmt.If(span, branches, List.of());
    }

    private Stmt selection(Span span) {
        Expr subject = keyword() == TokenKind.SWITCH ? (Expr) sections.get(0).node() : null;
        List<Stmt.Case> cases = new ArrayList<>();
        // AutoIt passes over whatever stands before the first Case.
        for (Section section : sections.subList(1, sections.size())) {
            List<Stmt.Match> matches = ((Stmt.Case) section.node()).matches();
            cases.add(new Stmt.Case(section.span(), subject == null ? single(matches) : matches, section.body));
        }
        if (cases.isEmpty()) {
            String message = keyword().spelling() + " needs at least one Case";
            return new Stmt.Evaluate(span, malformed(header().tokens().get(0).span(), message, subject));
        }
        return new Stmt.Switch(span, subject, cases);
    }

    /** In a {@code Select}, a list or a range fails once its first value has been evaluated. */
    private List<Stmt.Match> single(List<Stmt.Match> matches) {
        if (matches.isEmpty() || (matches.size() == 1 && matches.get(0).last() == null)) {
            return matches;
        }
        Expr value = matches.get(0).value();
        Expr last = matches.get(0).last();
        Expr second = last == null ? matches.get(1).value() : last;
        Expr failing = second instanceof Expr.Malformed known
                ? new Expr.Malformed(value.span().through(known.span()).pointingAt(known.span()), known.fault(), value)
                : malformed(second.span(), "a Case in a Select takes one condition", value);
        return List.of(new Stmt.Match(failing.span(), failing, null));
    }

    private Expr malformed(Span blamed, String message, @Nullable Expr evaluated) {
        Fault fault = new Fault(blamed, message, Effect.FATAL_IF_REACHED);
        faults.add(fault);
        return new Expr.Malformed(
                evaluated == null ? blamed : blamed.covering(evaluated.span(), evaluated.span()), fault, evaluated);
    }
}
