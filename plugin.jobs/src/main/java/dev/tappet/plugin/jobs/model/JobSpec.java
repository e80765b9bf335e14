package dev.tappet.plugin.jobs.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a job runs. Its files travel beside this, as a {@link Parcel}.
 *
 * @param variables what is added to the worker's environment
 * @param timeoutMillis 0 for none
 */
public record JobSpec(
        int format,
        Layout layout,
        List<String> arguments,
        Map<String, String> variables,
        long timeoutMillis,
        int retries) {
    public static final int FORMAT = 1;

    private static final int MOST_ARGUMENT_KILOBYTES = 32;

    /**
     * Where things are among the job's files, by paths with {@code /}.
     *
     * @param copies what the script names by a path of the sender's machine, by that path as spelled
     */
    public record Layout(
            String script,
            List<String> includePath,
            boolean preferPlugins,
            Map<String, String> copies,
            List<String> executables) {
        public String scriptName() {
            return script.substring(script.lastIndexOf('/') + 1);
        }
    }

    /** The same with more arguments. It fails if they are too long together. */
    public JobSpec with(List<String> more, Map<String, String> newVariables) {
        List<String> all = Stream.concat(arguments.stream(), more.stream()).toList();
        if (String.join(" ", all).getBytes(UTF_8).length > MOST_ARGUMENT_KILOBYTES << 10) {
            throw new CommandException(
                    "a job's arguments have at most " + MOST_ARGUMENT_KILOBYTES + " KB; send more with --file");
        }
        return new JobSpec(format, layout, all, newVariables, timeoutMillis, retries);
    }

    public void requireKnownFormat() {
        if (format > FORMAT) {
            throw new CommandException("the job is in format " + format
                    + ", from a newer Tappet; this one reads format " + FORMAT + ". Upgrade the plugin jobs");
        }
    }
}
