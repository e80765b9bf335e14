package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.List;

/** Reads the items that hold no other: characters, classes, anchors and escapes. */
final class AtomParser {
    private final Cursor in;
    private final Groups groups;
    private boolean readsGroups;

    AtomParser(Cursor in, Groups groups) {
        this.in = in;
        this.groups = groups;
    }

    /** Whether a backreference has been read. */
    boolean readsGroups() {
        return readsGroups;
    }

    Node atom() throws RegexSyntaxException {
        if (in.quoting) {
            return literal(in.takeCodePoint());
        } else if (in.peek() == '[') {
            return bracketed();
        }
        int code = in.takeCodePoint();
        return switch (code) {
            case '^' -> in.has(Cursor.MULTILINE) ? Anchor.LINE_START : Anchor.START;
            case '$' -> in.has(Cursor.MULTILINE) ? Anchor.LINE_END : Anchor.LAST_LINE_END;
            case '.' -> in.has(Cursor.DOT_ALL) ? new Node.OneOf(NamedSets.everything()) : notNewline();
            case '\\' -> escape();
            default -> literal(code);
        };
    }

    Node backreference(GroupName group) {
        readsGroups = true;
        return new Node.Backreference(group, in.has(Cursor.CASELESS));
    }

    private Node literal(int code) {
        if (in.has(Cursor.CASELESS)) {
            int[] variants = CaseFolding.variants(code);
            for (int variant : variants) {
                if (variant != code) {
                    return new Node.OneOf(CharSet.of(variants));
                }
            }
        }
        return new Node.Literal(in.mention(code));
    }

    private Node bracketed() throws RegexSyntaxException {
        boolean wordStart = in.take("[[:<:]]");
        if (!wordStart && !in.take("[[:>:]]")) {
            return new Node.OneOf(ClassParser.parse(in));
        }
        Node word = new Node.OneOf(NamedSets.escape('w', in.unicodeClasses));
        return new Node.Sequence(List.of(Anchor.WORD_BOUNDARY, new Node.Look(word, !wordStart)));
    }

    private Node notNewline() {
        if (in.newline == Newline.CRLF) {
            return new Node.Sequence(List.of(new Node.Look(crLf(), true), new Node.OneOf(NamedSets.everything())));
        }
        int[] singles = new int[in.newline.singles().length()];
        for (int i = 0; i < singles.length; i++) {
            singles[i] = in.newline.singles().charAt(i);
        }
        return new Node.OneOf(CharSet.of(singles).complement(), true);
    }

    private static Node crLf() {
        return new Node.Sequence(List.of(new Node.Literal('\r'), new Node.Literal('\n')));
    }

    private Node escape() throws RegexSyntaxException {
        CharSet set = Escapes.set(in);
        if (set != null) {
            return new Node.OneOf(set);
        } else if (in.peek() >= '1' && in.peek() <= '9') {
            return numbered();
        }
        int start = in.at++;
        return switch (in.peek(-1)) {
            case 'A' -> Anchor.START;
            case 'z' -> Anchor.END;
            case 'Z' -> Anchor.LAST_LINE_END;
            case 'G' -> Anchor.SEARCH_START;
            case 'b' -> Anchor.WORD_BOUNDARY;
            case 'B' -> Anchor.NOT_WORD_BOUNDARY;
            case 'K' -> Node.Special.KEEP;
            case 'X' -> Node.Special.GRAPHEME;
            case 'C' -> Node.Special.UNIT;
            case 'R' -> lineBreak();
            case 'N' -> {
                if (in.peek() == '{' && !Quantifier.isAt(in)) {
                    throw in.errorBefore("PCRE has no \\N{name}");
                }
                yield notNewline();
            }
            case 'k' -> named();
            case 'g' -> general();
            default -> {
                in.at = start;
                yield literal(Escapes.character(in));
            }
        };
    }

    private Node lineBreak() {
        CharSet single = in.unicodeLineBreaks ? NamedSets.escape('v', false) : CharSet.of('\r', '\n');
        return new Node.Atomic(new Node.Choice(List.of(crLf(), new Node.OneOf(single))));
    }

    /** Digits are a backreference if they are few enough, and otherwise a character. */
    private Node numbered() throws RegexSyntaxException {
        int start = in.at;
        int number = in.takeNumber();
        if (number < 8 || number <= groups.latest()) {
            return backreference(groups.refer(new GroupName(number, "", in.pattern.length())));
        }
        in.at = start;
        return literal(Escapes.character(in));
    }

    private Node named() throws RegexSyntaxException {
        int opener = "<'{".indexOf(in.peek());
        if (opener < 0) {
            throw in.errorBefore("\\k needs a name in <>, '' or {}");
        }
        in.at++;
        return backreference(groups.refer(in.takeName(">'}".charAt(opener))));
    }

    /** {@code \g}: a call in angle brackets or quotes, and otherwise a backreference. */
    private Node general() throws RegexSyntaxException {
        if (in.take("<") || in.take("'")) {
            return new Node.Call(callee(in.peek(-1) == '<' ? '>' : '\''));
        }
        boolean braced = in.take("{");
        if (braced && in.peek() != '-' && !Cursor.isDigit(in.peek())) {
            return backreference(groups.refer(in.takeName('}')));
        }
        int sign = in.take("-") ? '-' : 0;
        int number = in.takeNumber();
        if (braced && !in.take("}")) {
            throw in.peek() == Cursor.END ? in.error("\\g{ lacks its }") : in.errorBefore("\\g{ needs a number and }");
        } else if (number == 0) {
            throw in.errorBefore("\\g needs a group's name, or its number from 1");
        }
        int absolute =
                sign == 0 ? number : groups.refer(sign, number, in.at - 1).number();
        return backreference(groups.refer(new GroupName(absolute, "", in.pattern.length())));
    }

    /** Reads a group's name, number or signed distance, and the character that closes it. */
    GroupName callee(char terminator) throws RegexSyntaxException {
        int sign = in.peek();
        if (sign == '+' || sign == '-') {
            in.at++;
        } else if (!Cursor.isDigit(sign)) {
            return groups.refer(in.takeName(terminator));
        }
        boolean hasDigits = Cursor.isDigit(in.peek());
        int number = in.takeNumber();
        if (!hasDigits || in.peek() != terminator) {
            throw in.error("expected a group's number and " + terminator);
        }
        return groups.refer(sign, number, in.at++);
    }
}
