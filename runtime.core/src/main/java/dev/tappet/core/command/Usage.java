package dev.tappet.core.command;

import java.util.Map;

/** The help of the commands that the core itself has. */
final class Usage {
    private static final String OPTIONS = """
              -I, --include FOLDER   Looks for #include <...> there first, then in TAPPET_INCLUDE. Repeatable.
              --prefer-plugins       Lets a plugin's include win over a file of the same name.
              --attach               Uses the resident container that `tappet serve` started.
              --virtual-display      Runs on a private X server with a window manager, which ends with the script.
              --profile              Prints where the time went, by function and by line, to standard error.
              --debug                Shows Java stack traces.
            """;

    static final String RUN = """
            Usage: tappet [run] [OPTION...] SCRIPT [ARG...]
            Runs a script. The exit code is the script's, or 1 after a fatal error.
            """ + OPTIONS + """

            With --attach, for `tappet debug --attach`:
              --debuggable           Runs more slowly, and lets a debugger attach at any time.
              --wait-for-debugger    Also waits for one before the first line.

            AutoIt3.exe's flags, in any case:
              /ErrorStdOut                 Prints a fatal error to standard output, in the form that editors parse.
              /AutoIt3ExecuteScript SCRIPT Runs a script.
              /AutoIt3ExecuteLine CODE     Runs one line.
            """;

    static final String EVAL = """
            Usage: tappet eval [OPTION...] CODE
            Runs code and prints its value.
            """ + OPTIONS;

    private Usage() {}

    static String overview(Map<String, String> summaries) {
        StringBuilder text = new StringBuilder("""
                Usage: tappet [run] [OPTION...] SCRIPT [ARG...]
                       tappet COMMAND [ARG...]
                Runs AutoIt v3 scripts.

                Commands:
                """);
        summaries.forEach((name, summary) -> text.append(String.format("  %-11s %s\n", name, summary)));
        return text + """

                `tappet help NAME` describes a command, a function or a macro. `tappet --version` prints the version.
                """;
    }
}
