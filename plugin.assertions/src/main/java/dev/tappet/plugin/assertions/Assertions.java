package dev.tappet.plugin.assertions;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code Assert.au3}. A failed assertion is a fatal error, so its report has the line and the call stack. */
@Component(service = FunctionLibrary.class)
public final class Assertions implements FunctionLibrary {
    private static final String INCLUDE = "Assert.au3";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "AssertEqual", include = INCLUDE, doc = """
            Fails unless two values are the same. Numbers are compared by value, arrays and maps by what they hold, and \
            the rest as text, with case.""")
    public int equal(ScriptContext context, Object actual, Object expected, @Default("") String message) {
        Difference difference = Difference.between(actual, expected);
        return require(context, difference == null, "AssertEqual", message, () -> String.valueOf(difference));
    }

    @Builtin(
            name = "AssertNotEqual",
            include = INCLUDE,
            doc = "Fails if two values are the same, as AssertEqual compares them.")
    public int notEqual(ScriptContext context, Object actual, Object unwanted, @Default("") String message) {
        boolean differs = Difference.between(actual, unwanted) != null;
        return require(
                context,
                differs,
                "AssertNotEqual",
                message,
                () -> expected("anything but " + Difference.show(unwanted), actual));
    }

    @Builtin(name = "AssertTrue", include = INCLUDE, doc = "Fails unless If would take a value for true.")
    public int isTrue(ScriptContext context, Object actual, @Default("") String message) {
        return require(context, Values.toBoolean(actual), "AssertTrue", message, () -> expected("True", actual));
    }

    @Builtin(name = "AssertFalse", include = INCLUDE, doc = "Fails unless If would take a value for false.")
    public int isFalse(ScriptContext context, Object actual, @Default("") String message) {
        return require(context, !Values.toBoolean(actual), "AssertFalse", message, () -> expected("False", actual));
    }

    @Builtin(
            name = "AssertNear",
            include = INCLUDE,
            doc = "Fails unless a value is a number within a tolerance of the expected one.")
    public int near(
            ScriptContext context,
            Object actual,
            double expected,
            @Default("0.000001") double tolerance,
            @Default("") String message) {
        boolean near = actual instanceof Number number && Math.abs(number.doubleValue() - expected) <= tolerance;
        return require(
                context,
                near,
                "AssertNear",
                message,
                () -> expected(Difference.show(expected) + " +/- " + Difference.show(tolerance), actual));
    }

    @Builtin(name = "AssertContains", include = INCLUDE, doc = """
            Fails unless a text contains another, with case, or an array or a map holds a value.""")
    public int contains(ScriptContext context, Object actual, Object part, @Default("") String message) {
        List<Object> members = actual instanceof ScriptArray array
                ? array.asList()
                : actual instanceof ScriptMap map ? map.values() : null;
        boolean found = members == null
                ? !(part instanceof Container) && Secret.reveal(actual).contains(Secret.reveal(part))
                : members.stream().anyMatch(member -> Difference.between(member, part) == null);
        return require(
                context,
                found,
                "AssertContains",
                message,
                () -> expected("something with " + Difference.show(part), actual));
    }

    @Builtin(name = "AssertError", include = INCLUDE, doc = """
            Fails unless the call before it left this @error, or with none given, any but 0.""")
    public int error(ScriptContext context, @Nullable Object expected, @Default("") String message) {
        int error = errorBefore(context);
        if (expected == null || expected == Keyword.DEFAULT) {
            return require(context, error != 0, "AssertError", message, () -> expected("an @error", error));
        }
        boolean same = Difference.between(error, expected) == null;
        return require(
                context, same, "AssertError", message, () -> expected("@error " + Difference.show(expected), error));
    }

    @Builtin(name = "AssertNoError", include = INCLUDE, doc = "Fails if the call before it set @error.")
    public int noError(ScriptContext context, @Default("") String message) {
        int error = errorBefore(context);
        return require(context, error == 0, "AssertNoError", message, () -> expected("@error 0", error));
    }

    @Builtin(name = "AssertFail", include = INCLUDE, doc = "Fails.")
    public int fail(ScriptContext context, @Default("") String message) {
        return require(context, false, "AssertFail", message, () -> "this line should not be reached");
    }

    /** It leaves {@code @error} as it was, so that a test can go on to that. */
    private static int require(
            ScriptContext context, boolean holds, String name, String message, Supplier<String> detail) {
        context.keepError();
        if (!holds) {
            throw new ScriptError(name + ": " + (message.isEmpty() ? "" : message + ": ") + detail.get());
        }
        return 1;
    }

    private static int errorBefore(ScriptContext context) {
        context.keepError();
        return context.error();
    }

    private static String expected(String what, Object actual) {
        return "expected " + what + " but got " + Difference.show(actual);
    }
}
