package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.UserFunction;
import org.jspecify.annotations.Nullable;

/**
 * What all the JVM methods of one function, top-level stretch or executed expression have in common.
 *
 * @param loader where further parts of it are defined
 * @param function {@code null} outside functions
 * @param tolerant whether a fatal error only skips its line, as it does under {@code Execute}
 * @param layout how its locals lie in a {@link Frame}, or {@code null} if they are JVM locals
 * @param isExecuted whether it is text given to {@code Execute}, whose positions mean nothing to the user
 */
record Body(
        Compiler compiler,
        GeneratedLoader loader,
        CallTargets targets,
        @Nullable UserFunction function,
        boolean tolerant,
        Frame.@Nullable Layout layout,
        boolean isExecuted) {
    Body withLayout(Frame.Layout newLayout) {
        return new Body(compiler, loader, targets, function, tolerant, newLayout, isExecuted);
    }

    boolean isTopLevel() {
        return layout == null ? function == null : layout.isTopLevel();
    }
}
