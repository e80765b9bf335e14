package dev.tappet.api.value;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Text with parts that must not be shown. As text each of those is {@code ***}, so a function leaks none unless it
 * asks for them with {@link #reveal}. Joining a secret to anything with {@code &} gives another.
 */
public final class Secret implements ScriptObject {
    /**
     * How the name of every function that makes a secret starts. In a script that mentions none, an engine may join
     * text in a faster way that keeps only the {@code ***}.
     */
    public static final String FUNCTION_PREFIX = "Secret";

    private static final String MASK = "***";

    private final CharSequence shown;
    private final CharSequence plain;

    /** Where each hidden part starts and ends within the plain text. */
    private final int[] edges;

    private Secret(CharSequence shown, CharSequence plain, int[] edges) {
        this.shown = shown;
        this.plain = plain;
        this.edges = edges;
    }

    public static Secret of(String text) {
        return new Secret(MASK, text, new int[] {0, text.length()});
    }

    /** As {@link Values#toText}, but with a secret's real text. It is for credentials, never for messages. */
    public static String reveal(Object value) {
        return value instanceof Secret secret ? secret.plain.toString() : Values.toText(value);
    }

    /** The same for text that has a syntax, in which {@code escape} makes each hidden part stand for itself. */
    public static String reveal(Object value, UnaryOperator<String> escape) {
        if (!(value instanceof Secret secret)) {
            return Values.toText(value);
        }
        String plain = secret.plain.toString();
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int i = 0; i < secret.edges.length; i += 2) {
            text.append(plain, start, secret.edges[i]);
            start = secret.edges[i + 1];
            text.append(escape.apply(plain.substring(secret.edges[i], start)));
        }
        return text.append(plain, start, plain.length()).toString();
    }

    /** Whether it starts with a hidden part. */
    public boolean startsHidden() {
        return edges[0] == 0;
    }

    static Secret join(Object left, Object right) {
        Secret start = asSecret(left);
        Secret end = asSecret(right);
        int[] edges = end.edges.length == 0
                ? start.edges
                : IntStream.concat(
                                IntStream.of(start.edges),
                                IntStream.of(end.edges).map(edge -> edge + start.plain.length()))
                        .toArray();
        return new Secret(
                GrowingText.append(start.shown, end.shown.toString()),
                GrowingText.append(start.plain, end.plain.toString()),
                edges);
    }

    private static Secret asSecret(Object value) {
        if (value instanceof Secret secret) {
            return secret;
        }
        String text = Values.toText(value);
        return new Secret(text, text, new int[0]);
    }

    @Override
    public String typeName() {
        return "Secret";
    }

    @Override
    public Object get(ScriptContext context, String member, Object... arguments) {
        throw new ScriptError("a secret has no members", "SecretReveal gives its text");
    }

    @Override
    public String toString() {
        return shown.toString();
    }
}
