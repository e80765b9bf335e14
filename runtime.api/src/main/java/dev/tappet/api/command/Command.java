package dev.tappet.api.command;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service behind a subcommand. Its plugin is loaded only when the subcommand is used.
 *
 * <pre>
 * &#64;Component
 * &#64;Subcommand(name = "greet", summary = "Prints a greeting.")
 * public final class Greet implements Command {
 *     public int run(Invocation invocation) {
 *         invocation.out().println("Hello, " + String.join(" ", invocation.arguments()));
 *         return 0;
 *     }
 * }
 * </pre>
 *
 * <p>{@code tappet help NAME} calls it with the one argument {@code --help}.
 */
@ConsumerType
public interface Command {
    /** The exit code for arguments that make no sense. */
    int USAGE = 2;

    /**
     * Does the work, perhaps on several threads at once, and returns the exit code.
     *
     * @throws CommandException to print a message and exit with 1
     */
    int run(Invocation invocation);
}
