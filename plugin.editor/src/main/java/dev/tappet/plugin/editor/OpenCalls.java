package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows the tokens of a line, and knows which argument of which call comes next. */
final class OpenCalls {
    /** {@code name} is empty for brackets that call no function by name. {@code argument} counts from 0. */
    record Call(String name, int argument) {}

    private final Deque<Call> open = new ArrayDeque<>();
    private String word = "";

    void pass(Token token) {
        switch (token.kind()) {
            case OPEN_PAREN -> open.push(new Call(word, 0));
            case OPEN_BRACKET -> open.push(new Call("", 0));
            case CLOSE_PAREN, CLOSE_BRACKET -> open.poll();
            case COMMA -> {
                Call call = open.poll();
                if (call != null) {
                    open.push(new Call(call.name(), call.argument() + 1));
                }
            }
            default -> {}
        }
        word = token.kind() == TokenKind.WORD ? token.text() : "";
    }

    /** The innermost brackets, whatever they belong to. */
    @Nullable
    Call innermost() {
        return open.peek();
    }

    @Nullable
    Call innermostNamed() {
        return open.stream().filter(call -> !call.name().isEmpty()).findFirst().orElse(null);
    }
}
